#include "cli/steps.h"
#include "reports/text/reduction.h"

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    const char *path = rb_argument(arguments, RB_OPTION_OUTPUT);
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    rb_drawing drawing;
    FILE *chart, *csv;
    if (!cell || !rb_drawing_for(arguments, path, false, &drawing, error) ||
        !rb_output_open(arguments, path, &chart, error) ||
        !rb_output_open(arguments, rb_argument(arguments, RB_OPTION_CSV), &csv, error))
        return RB_STOPPED;
    g_autoptr(rb_measurements) data = rb_load_data(arguments, 1, cell, error);
    if (!data)
        return RB_STOPPED;

    g_autoptr(rb_reduction) reduction = rb_reduce(data, rb_progress_bar);
    g_autoptr(rb_sentences) warnings = rb_word_reduction(reduction);
    if (!rb_reduction_has_rows(reduction, error)) {
        rb_print_warnings(warnings);
        return RB_STOPPED;
    }
    if (chart && !rb_write_bytes(chart, rb_draw_reduction(reduction, &drawing, error)))
        return RB_STOPPED;
    if (csv)
        rb_csv_reduction(csv, reduction, rb_progress_for(csv));
    if (!rb_outputs_commit(error))
        return RB_STOPPED;
    if (arguments->given[RB_JSON])
        rb_json_reduction(stdout, reduction, rb_progress_for(stdout));
    if (rb_wants_summary(arguments))
        rb_print_reduction(stdout, reduction, rb_wants_rows(data->rows, csv || chart));
    rb_print_ending(arguments, "", warnings);
    return RB_DONE;
}

const rb_command rb_reduce_command = {
    .name = "reduce",
    .operands = "CELL DATA",
    .least = 2,
    .most = 2,
    .question = "What Ra, Pr and Nu did I measure?",
    .example = "rbplan reduce cell.yaml data.csv --csv reduced.csv -o nusselt.pdf",
    .options = {RB_OPTION_PLATEAUS, RB_OPTION_CSV, RB_OPTION_OUTPUT, RB_OPTION_PAPER, RB_SET,
                RB_JSON},
    .run = run,
};
