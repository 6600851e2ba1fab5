#include "cli/steps.h"
#include "reports/text/margins.h"

static void write_design(FILE *file, const char *path, const rb_cell *cell, rb_sentences *warnings)
{
    g_autofree char *yaml = rb_cell_rewrite(cell, path);
    if (!yaml) {
        yaml = rb_cell_write(cell, path);
        rb_sentences_add(warnings, "The values could not be changed in place, so the design is "
                                   "written without your comments.");
    }
    fputs(yaml, file);
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    const char *path = rb_argument(arguments, RB_OPTION_DESIGN),
               *least = rb_argument(arguments, RB_OPTION_MINIMIZE);
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    g_autoptr(GArray) list =
        cell ? rb_load_variations(arguments, RB_OPTION_VARY, rb_variation_parse, error) : NULL;
    if (!list)
        return RB_STOPPED;
    const rb_variation *varied = (const rb_variation *)list->data;
    rb_aim aim = {.robust = arguments->given[RB_OPTION_ROBUST]};
    FILE *file;
    if ((least && !rb_aim_parse(least, varied, list->len, &aim, error)) ||
        !rb_output_open(arguments, path, &file, error))
        return RB_STOPPED;
    g_autoptr(rb_sizing) sizing = rb_size_for(cell, varied, list->len, aim, rb_progress_bar, error);
    if (!sizing)
        return RB_STOPPED;

    rb_progress_erase();
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&sizing->assessment->warnings);
    if (file && sizing->feasible) {
        write_design(file, path, sizing->cell, warnings);
        if (!rb_outputs_commit(error))
            return RB_STOPPED;
    }
    json_t *body = rb_json_sizing(sizing);
    json_object_set_new(body, "worst", aim.robust ? rb_json_worst(sizing->margins) : json_null());
    rb_print_json(arguments, body, warnings);
    if (rb_wants_summary(arguments))
        rb_print_sizing(stdout, sizing);
    else if (!sizing->feasible)
        rb_print_sizing(stderr, sizing);
    rb_print_ending(arguments, "", warnings);
    return sizing->feasible ? RB_DONE : RB_OUT_OF_REACH;
}

const rb_command rb_size_command = {
    .name = "size",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "What must I build to meet the goal? Exits 1 if nothing does.",
    .example = "rbplan size cell.yaml --set goal.rayleigh=1e13 --vary 'geometry.height=2..50 cm'",
    .options = {RB_OPTION_VARY, RB_OPTION_MINIMIZE, RB_OPTION_ROBUST, RB_OPTION_DESIGN, RB_SET,
                RB_JSON},
    .run = run,
};
