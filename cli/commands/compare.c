#include "cli/steps.h"

/* Variants of one design often share its name, and then go by their files'. */
static void tell_apart(rb_cell **cells, size_t count)
{
    g_autofree bool *shared = g_new0(bool, count);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count; j++)
            shared[i] = shared[i] || (i != j && g_str_equal(cells[i]->name, cells[j]->name));
    for (size_t i = 0; i < count; i++)
        if (shared[i])
            cells[i]->name = cells[i]->spec->source;
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    const char *path = rb_argument(arguments, RB_OPTION_OUTPUT);
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func((GDestroyNotify)rb_cell_free);
    for (size_t i = 0; i < arguments->count; i++) {
        g_ptr_array_add(cells, rb_load_operand(arguments, i, error));
        if (!cells->pdata[i])
            return RB_STOPPED;
    }
    tell_apart((rb_cell **)cells->pdata, cells->len);
    rb_drawing drawing;
    FILE *file;
    if (!rb_drawing_for(arguments, path, false, &drawing, error) ||
        !rb_output_open(arguments, path, &file, error))
        return RB_STOPPED;

    g_autoptr(GPtrArray) owned = g_ptr_array_new_with_free_func((GDestroyNotify)rb_plan_free);
    g_autoptr(rb_sentences) warnings = rb_sentences_new();
    for (size_t i = 0; i < cells->len; i++) {
        rb_plan *plan = rb_plan_new(cells->pdata[i]);
        g_ptr_array_add(owned, plan);
        g_autoptr(rb_sentences) own = rb_word_warnings(&plan->assessment->warnings);
        rb_merge_warnings(warnings, plan->cell->name, own);
        rb_report(rb_progress_bar, "planning", i + 1, cells->len);
    }
    rb_plan *const *plans = (rb_plan *const *)owned->pdata;
    if ((file && !rb_write_bytes(file, rb_draw_comparison(plans, owned->len, &drawing, error))) ||
        !rb_outputs_commit(error))
        return RB_STOPPED;
    rb_print_json(arguments, rb_json_comparison(plans, owned->len), warnings);
    if (rb_wants_summary(arguments))
        rb_print_comparison(stdout, plans, owned->len);
    rb_print_ending(arguments, "", warnings);
    return RB_DONE;
}

const rb_command rb_compare_command = {
    .name = "compare",
    .operands = "CELL CELL...",
    .least = 2,
    .most = RB_ANY_NUMBER,
    .question = "Which of these designs is better, and at what?",
    .example = "rbplan compare cell.yaml taller.yaml -o comparison.pdf",
    .options = {RB_OPTION_OUTPUT, RB_OPTION_PAPER, RB_SET, RB_JSON},
    .run = run,
};
