#include "reports/text/margins.h"
#include "cli/steps.h"

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    const char *path = rb_argument(arguments, RB_OPTION_OUTPUT);
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    rb_drawing drawing;
    FILE *chart;
    if (!cell || !rb_drawing_for(arguments, path, false, &drawing, error) ||
        !rb_output_open(arguments, path, &chart, error))
        return RB_STOPPED;
    g_autoptr(rb_margins) margins = rb_margins_new(cell, rb_progress_bar, error);
    if (!margins || (chart && !rb_write_bytes(chart, rb_draw_margins(margins, &drawing, error))) ||
        !rb_outputs_commit(error))
        return RB_STOPPED;

    g_autoptr(rb_sentences) warnings = rb_word_warnings(&margins->warnings);
    rb_print_json(arguments, rb_json_margins(margins), warnings);
    if (rb_wants_summary(arguments))
        rb_print_margins(stdout, margins);
    rb_print_ending(arguments, "", warnings);
    return margins->outcome.failing ? RB_OUT_OF_REACH : RB_DONE;
}

const rb_command rb_margins_command = {
    .name = "margins",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "Which doubt could sink the design? Exits 1 if together they do.",
    .example = "rbplan margins cell.yaml --set 'tolerances.geometry.height=1 %' -o margins.pdf",
    .options = {RB_OPTION_OUTPUT, RB_OPTION_PAPER, RB_SET, RB_JSON},
    .run = run,
};
