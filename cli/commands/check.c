#include "cli/steps.h"

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    if (!cell)
        return RB_STOPPED;
    g_autoptr(rb_assessment) assessment = rb_assess(cell);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&assessment->warnings);
    rb_print_json(arguments, rb_json_check(assessment), warnings);
    if (rb_wants_summary(arguments))
        rb_print_verdicts(stdout, assessment, RB_ALL_VERDICTS, true);
    rb_print_warnings(warnings);
    return rb_assessment_fails(assessment) ? RB_OUT_OF_REACH : RB_DONE;
}

const rb_command rb_check_command = {
    .name = "check",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "Is the design sound and its goal met? Exits 1 if a verdict fails.",
    .example = "rbplan check cell.yaml --set goal.rayleigh=1e11",
    .options = {RB_SET, RB_JSON},
    .run = run,
};
