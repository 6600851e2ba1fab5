#include "reports/text/reduction.h"

#include "planner/point/quantities.h"

static const char *const REMARKS[RB_REMARK_COUNT] = {
    [RB_ROW_BREAKS_LIMITS] = "lie outside the cell's limits",
    [RB_ROW_CONTRADICTS_ITSELF] = "have columns that disagree",
    [RB_ROW_STRAYS_FROM_LAW] = "are far from the cell's law",
    [RB_ROW_FAILS] = "could not be reduced",
};

/* What there is to say of the first row that has a remark. The caller frees it. */
static char *detail(const rb_measurements *data, size_t row, rb_remark which)
{
    rb_point p;
    g_autoptr(GError) reason = NULL;
    if (!rb_reduce_row(data, row, &p, &reason))
        return g_strdup(reason->message);
    g_autofree char *limits = rb_quantity_text(rb_quantity_at("violations"), &p);
    if (which == RB_ROW_BREAKS_LIMITS)
        return g_strdup_printf("it breaks %s.", limits);
    if (which == RB_ROW_STRAYS_FROM_LAW)
        return g_strdup_printf(
            "Nu is %s, where the law gives %s. Check its numbers and their units.",
            rb_say_number(p.heat.flow.nusselt).text,
            rb_say_number(p.reduced.nusselt_predicted).text);
    return g_strdup("delta_t and density are used, not t_top, t_bottom or pressure. Remove the "
                    "columns that are stale.");
}

rb_sentences *rb_word_reduction(const rb_reduction *reduction)
{
    const rb_measurements *data = reduction->data;
    rb_sentences *sentences = rb_word_warnings(&reduction->warnings);
    for (rb_remark which = 0; which < RB_REMARK_COUNT; which++) {
        const rb_tally rows = reduction->remarks[which];
        if (!rows.count)
            continue;
        g_autofree char *text = detail(data, rows.first, which);
        rb_sentences_add(sentences, "%s: %zu of %zu rows %s. The first is on line %d: %s",
                         data->source, rows.count, data->rows, REMARKS[which],
                         rb_table_line(data->table, rows.first), text);
    }
    return sentences;
}

rb_words rb_say_corrections(const rb_cell *cell)
{
    const bool losses = cell->losses.conductance.count || cell->losses.power != 0;
    const bool depth = rb_cell_has_deep_thermometers(cell);
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "adiabatic gradient%s%s, wall %s, plates %s",
               depth ? ", thermometer depth" : "", losses ? ", losses" : "", cell->wall_model->name,
               cell->plate_model.name);
    return words;
}
