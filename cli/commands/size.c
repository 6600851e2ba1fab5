#include "cli/steps.h"

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    g_autoptr(GArray) varied =
        cell ? rb_load_variations(arguments, RB_OPTION_VARY, rb_variation_parse, error) : NULL;
    FILE *file;
    if (!varied ||
        !rb_output_open(arguments, rb_argument(arguments, RB_OPTION_DESIGN), &file, error))
        return RB_STOPPED;
    g_autoptr(rb_sizing) sizing =
        rb_size(cell, (const rb_variation *)varied->data, varied->len, rb_progress_bar, error);
    if (!sizing)
        return RB_STOPPED;

    rb_progress_erase();
    if (file && sizing->feasible) {
        g_autofree char *yaml =
            rb_cell_write(sizing->cell, rb_argument(arguments, RB_OPTION_DESIGN));
        fputs(yaml, file);
        if (!rb_outputs_commit(error))
            return RB_STOPPED;
    }
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&sizing->assessment->warnings);
    rb_print_json(arguments, rb_json_sizing(sizing), warnings);
    if (rb_wants_summary(arguments))
        rb_print_sizing(stdout, sizing);
    else if (!sizing->feasible)
        rb_print_sizing(stderr, sizing);
    rb_print_warnings(warnings);
    return sizing->feasible ? RB_DONE : RB_OUT_OF_REACH;
}

const rb_command rb_size_command = {
    .name = "size",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "What must I build to meet the goal? Exits 1 if nothing does.",
    .example = "rbplan size cell.yaml --set goal.rayleigh=1e13 --vary 'geometry.height=2..50 cm'",
    .options = {RB_OPTION_VARY, RB_OPTION_DESIGN, RB_SET, RB_JSON},
    .run = run,
};
