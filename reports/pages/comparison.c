/* Several cells side by side: one Ra–Pr chart, and a table. */
#include "reports/pages/document.h"

#include "reports/charts/coverage.h"
#include "reports/charts/marks.h"

enum { CELLS_ACROSS = 5 };

static const double CHART_HEIGHT = 420, TABLE_SPACE = 400; /* points */
static const char TITLE[] = "Comparison of cells";

static const struct {
    const char *key, *name;
} BEST_ROWS[] = {
    {"rayleigh", "Best point: Ra"},
    {"prandtl", "\u2003Pr"},
    {"temperature", "\u2003T"},
    {"pressure", "\u2003P"},
    {"delta_t", "\u2003ΔT"},
    {"heater_power", "\u2003Q"},
    {"wall_correction", "\u2003f(W)"},
    {"plate_factor_bound", "\u2003f(X)"},
    {"plate_criterion", "\u2003Cr"},
    {"time_turnover", "\u2003turnover time"},
    {"helium_model_spread", "\u2003other helium model's Ra"},
};

/* The cells of one table. */
typedef struct {
    rb_plan *const *plans;
    size_t first, end;
    rb_cells *cells;
} block;

static void add_cells(const block *table)
{
    rb_cells_add_markup(table->cells, "");
    for (size_t i = table->first; i < table->end; i++) {
        g_autofree char *name = rb_markup_escape(table->plans[i]->cell->name);
        g_autofree char *head = g_strdup_printf("<b>%zu: %s</b>", i + 1, name);
        rb_cells_add_markup(table->cells, head);
    }
    rb_cells_add(table->cells, "Fluid");
    for (size_t i = table->first; i < table->end; i++)
        rb_cells_add_typed(table->cells, table->plans[i]->cell->fluid->substance->name);
    rb_cells_add(table->cells, "h, Γ");
    for (size_t i = table->first; i < table->end; i++)
        rb_cells_add(table->cells, "%s, %s",
                     RB_SAY(table->plans[i]->cell->geometry.height, RB_LENGTH),
                     RB_FIGURES(table->plans[i]->cell->geometry.aspect_ratio));
}

/* The row of the reach that answers for a Pr; NULL if no usable state has so low a Pr. */
static const rb_reach *reach_at(const rb_plan *plan, double prandtl_max)
{
    const rb_reach *found = NULL;
    for (size_t i = 0; i < plan->reach_count && plan->reach[i].prandtl_max <= prandtl_max; i++)
        found = &plan->reach[i];
    return found;
}

static void add_reach(const block *table, const char *name, double prandtl_max, bool strict)
{
    rb_cells_add(table->cells, "%s", name);
    for (size_t i = table->first; i < table->end; i++) {
        const rb_reach *row = reach_at(table->plans[i], prandtl_max);
        const bool known = row && (!strict || row->has_strict);
        rb_cells_add_value(table->cells,
                           known ? (strict ? &row->strict_point : &row->point)->heat.rayleigh : NAN,
                           RB_NUMBER);
    }
}

static void add_best(const block *table, const char *name, const rb_quantity *quantity)
{
    double values[CELLS_ACROSS];
    bool any = false;
    for (size_t i = table->first; i < table->end; i++) {
        const rb_assessment *assessment = table->plans[i]->assessment;
        values[i - table->first] =
            assessment->has_best ? rb_quantity_number(quantity, &assessment->best) : NAN;
        any |= !isnan(values[i - table->first]);
    }
    if (!any)
        return;
    rb_cells_add(table->cells, "%s", name);
    for (size_t i = table->first; i < table->end; i++)
        rb_cells_add_value(table->cells, values[i - table->first], quantity->dimension);
}

static void add_verdict(const block *table, rb_verdict_id id)
{
    rb_cells_add(table->cells, "%s", rb_verdict_title(table->plans[table->first]->cell, id).text);
    for (size_t i = table->first; i < table->end; i++) {
        const rb_verdict *verdict = rb_assessment_verdict(table->plans[i]->assessment, id);
        if (verdict)
            rb_cells_add_status(table->cells, verdict->status);
        else
            rb_cells_add_value(table->cells, NAN, RB_NUMBER);
    }
}

static void add_verdicts(const block *table)
{
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (rb_any_plan_has(table->plans + table->first, table->end - table->first, id))
            add_verdict(table, id);
}

static void add_table(rb_document *document, rb_plan *const *plans, size_t first, size_t end)
{
    const block table = {plans, first, end, rb_cells_new()};
    add_cells(&table);
    add_reach(&table, "Reach: Ra at Pr ≤ 1", 1, false);
    add_reach(&table, "\u2003at Pr ≤ 5", 5, false);
    add_reach(&table, "\u2003at any Pr", INFINITY, false);
    add_reach(&table, "\u2003at any Pr, under strict limits", INFINITY, true);
    for (size_t row = 0; row < RB_COUNT(BEST_ROWS); row++)
        add_best(&table, BEST_ROWS[row].name, rb_quantity_at(BEST_ROWS[row].key));
    add_verdicts(&table);
    g_autofree char *columns = g_strnfill(1 + end - first, 'r');
    columns[0] = 'l';
    rb_page_need(document->flow, TABLE_SPACE);
    rb_document_table(document, columns, table.cells);
}

static void add_warnings(rb_document *document, const rb_plan *plan, size_t number)
{
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&plan->assessment->warnings);
    if (warnings->len == 0)
        return;
    g_autofree char *name = rb_markup_escape(plan->cell->name);
    g_autofree char *heading = g_strdup_printf("Warnings for %zu: %s", number, name);
    rb_page_subheading(document->flow, heading);
    rb_document_warnings(document, plan->cell, warnings, NULL);
}

GBytes *rb_draw_comparison(rb_plan *const *plans, size_t count, const rb_drawing *drawing,
                           GError **error)
{
    g_autoptr(GString) caption = g_string_new(NULL);
    g_autoptr(rb_axes) axes = rb_plot_comparison(plans, count, caption);
    if (rb_is_one_chart(drawing))
        return rb_draw_axes_alone(axes, drawing, TITLE, caption->str, error);
    rb_document document = rb_document_begin(drawing, TITLE, "Rayleigh–Bénard convection");
    document.heading = "The Ra–Pr plane";
    rb_document_chart(&document, axes, CHART_HEIGHT, caption->str);
    if (axes)
        rb_page_turn(document.flow);
    rb_page_heading(document.flow, "Side by side");
    const size_t tables = (count + CELLS_ACROSS - 1) / CELLS_ACROSS;
    for (size_t i = 0; i < tables; i++)
        add_table(&document, plans, i * count / tables, (i + 1) * count / tables);
    rb_document_note(
        &document,
        "Strict limits halve the allowed αΔT and variation of properties. Where a "
        "cell meets its goal, its best point is among the states that do. " RB_CR_IS_A_HYPOTHESIS
        " Stresses are screening figures, not a pressure-vessel "
        "calculation.");
    for (size_t i = 0; i < count; i++)
        add_warnings(&document, plans[i], i + 1);
    return rb_document_end(&document, error);
}
