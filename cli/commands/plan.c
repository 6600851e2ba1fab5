#include "cli/steps.h"

#include <string.h>

/* The cell's stem, in the current folder. */
static char *default_report(const rb_arguments *arguments)
{
    const char *cell = arguments->operands[0], *chart = rb_argument(arguments, RB_OPTION_CHART);
    g_autofree char *stem = g_path_get_basename(g_str_equal(cell, "-") ? "cell" : cell);
    char *dot = strrchr(stem, '.');
    if (dot && dot != stem)
        *dot = '\0';
    return g_strconcat(stem, chart ? "-" : "", chart ? chart : "", ".pdf", NULL);
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    const bool other_output = arguments->given[RB_OPTION_CSV] || arguments->given[RB_JSON];
    g_autofree char *path = g_strdup(rb_argument(arguments, RB_OPTION_OUTPUT));
    if (!path && (!other_output || arguments->given[RB_OPTION_CHART]))
        path = default_report(arguments);

    rb_drawing drawing;
    if (!rb_drawing_for(arguments, path, true, &drawing, error))
        return RB_STOPPED;
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    FILE *report, *csv;
    if (!cell || !rb_output_open(arguments, path, &report, error) ||
        !rb_output_open(arguments, rb_argument(arguments, RB_OPTION_CSV), &csv, error))
        return RB_STOPPED;

    g_autoptr(rb_plan) plan = rb_plan_new(cell);
    if (report && !rb_write_bytes(report, rb_draw_plan(plan, &drawing, error)))
        return RB_STOPPED;
    if (csv)
        rb_csv_map(csv, cell, drawing.grid, rb_progress_for(csv));
    if (!rb_outputs_commit(error))
        return RB_STOPPED;

    g_autoptr(rb_sentences) warnings = rb_word_warnings(&plan->assessment->warnings);
    rb_print_json(arguments, rb_json_plan(plan), warnings);
    if (rb_wants_summary(arguments))
        rb_print_plan(stdout, plan);
    rb_print_ending(arguments, "'rbplan check' says what to change.", warnings);
    return RB_DONE;
}

const rb_command rb_plan_command = {
    .name = "plan",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "What can this cell do? Prints a summary and writes the report.",
    .example = "rbplan plan cell.yaml --set 'geometry.height=20 cm' -o review.pdf",
    .options = {RB_OPTION_OUTPUT, RB_OPTION_CHART, RB_OPTION_PAPER, RB_OPTION_CSV, RB_OPTION_GRID,
                RB_SET, RB_JSON},
    .run = run,
};
