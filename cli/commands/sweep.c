#include "reports/text/sweep.h"
#include "cli/steps.h"

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    g_autoptr(GArray) varied =
        cell ? rb_load_variations(arguments, RB_OPTION_SWEPT, rb_variation_read, error) : NULL;
    const char *path = rb_argument(arguments, RB_OPTION_OUTPUT);
    size_t points = RB_SWEEP_DEFAULT;
    rb_drawing drawing;
    FILE *chart, *csv;
    if (!varied ||
        !rb_argument_count(arguments, RB_OPTION_STEPS, 2, RB_MAX_DESIGNS, &points, error) ||
        !rb_drawing_for(arguments, path, false, &drawing, error) ||
        !rb_output_open(arguments, path, &chart, error) ||
        !rb_output_open(arguments, rb_argument(arguments, RB_OPTION_CSV), &csv, error))
        return RB_STOPPED;

    g_autoptr(rb_sweep) sweep = rb_sweep_new(cell, (const rb_variation *)varied->data, varied->len,
                                             points, rb_progress_bar, error);
    if (!sweep || (chart && !rb_write_bytes(chart, rb_draw_sweep(sweep, &drawing, error))))
        return RB_STOPPED;
    rb_progress_erase();
    if (csv)
        rb_csv_sweep(csv, sweep);
    if (!rb_outputs_commit(error))
        return RB_STOPPED;

    g_autoptr(rb_sentences) warnings = rb_word_sweep_warnings(sweep);
    if (arguments->given[RB_JSON])
        rb_json_sweep(stdout, sweep, warnings);
    if (rb_wants_summary(arguments))
        rb_print_sweep(stdout, sweep, rb_wants_rows(sweep->row_count, chart || csv));
    rb_print_ending(arguments,
                    chart && sweep->least ? "The chart marks the design that 'size' finds." : "",
                    warnings);
    return RB_DONE;
}

const rb_command rb_sweep_command = {
    .name = "sweep",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "How does the answer change with one or two keys, and where does it work?",
    .example = "rbplan sweep cell.yaml --vary 'geometry.height=2..50 cm' --points 7 -o sweep.pdf",
    .options = {RB_OPTION_SWEPT, RB_OPTION_STEPS, RB_OPTION_CSV, RB_OPTION_OUTPUT, RB_OPTION_PAPER,
                RB_SET, RB_JSON},
    .run = run,
};
