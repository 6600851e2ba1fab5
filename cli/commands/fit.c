#include "cli/steps.h"
#include "reports/text/reduction.h"

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    if (arguments->count % 2) {
        rb_fail(error,
                "'%s' has no partner. Give each cell file with its data: CELL DATA [CELL DATA]...",
                arguments->operands[arguments->count - 1]);
        return RB_STOPPED;
    }
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func((GDestroyNotify)rb_cell_free);
    g_autoptr(GPtrArray) files =
        g_ptr_array_new_with_free_func((GDestroyNotify)rb_measurements_free);
    g_autoptr(GPtrArray) sets = g_ptr_array_new_with_free_func((GDestroyNotify)rb_reduction_free);
    g_autoptr(rb_sentences) warnings = rb_sentences_new();
    for (size_t i = 0; i < arguments->count; i += 2) {
        rb_cell *cell = rb_load_operand(arguments, i, error);
        g_ptr_array_add(cells, cell);
        rb_measurements *data = cell ? rb_load_data(arguments, i + 1, cell, error) : NULL;
        if (!data)
            return RB_STOPPED;
        g_ptr_array_add(files, data);
        rb_reduction *reduction = rb_reduce(data, rb_progress_bar);
        g_ptr_array_add(sets, reduction);
        g_autoptr(rb_sentences) own = rb_word_reduction(reduction);
        rb_merge_warnings(warnings, data->source, own);
    }
    rb_fit fit;
    const bool fitted = rb_fit_power_law((rb_reduction *const *)sets->pdata, sets->len,
                                         arguments->given[RB_OPTION_FIT_PRANDTL], &fit, error);
    rb_word_fit(warnings, &fit);
    if (fitted)
        rb_print_json(arguments, rb_json_fit(&fit), warnings);
    if (fitted && rb_wants_summary(arguments))
        rb_print_fit(stdout, &fit);
    rb_print_warnings(warnings);
    return fitted ? RB_DONE : RB_STOPPED;
}

const rb_command rb_fit_command = {
    .name = "fit",
    .operands = "CELL DATA [CELL DATA]...",
    .least = 2,
    .most = RB_ANY_NUMBER,
    .question = "Which power law, and which plate correction, do my data give?",
    .example = "rbplan fit copper.yaml copper.csv aluminium.yaml aluminium.csv",
    .options = {RB_OPTION_FIT_PRANDTL, RB_OPTION_PLATEAUS, RB_SET, RB_JSON},
    .run = run,
};
