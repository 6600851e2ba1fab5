/* The design review of one cell, or one of its charts. */
#include "reports/pages/document.h"

static rb_entry chart_entry(size_t index)
{
    const rb_chart *chart = rb_charts[index];
    return (rb_entry){chart ? chart->name : NULL, NULL, chart};
}

const rb_catalog rb_chart_catalog = {"chart", chart_entry};

static void add_verdicts(rb_document *document, const rb_assessment *assessment)
{
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Verdict||Finding");
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        rb_cells_add(cells, "%s", assessment->verdicts[i].title);
        rb_cells_add_status(cells, assessment->verdicts[i].status);
        rb_cells_add(cells, "%s", assessment->verdicts[i].message);
    }
    rb_document_table(document, "lll", cells);
}

GBytes *rb_draw_plan(const rb_plan *plan, const rb_drawing *drawing, GError **error)
{
    if (rb_is_one_chart(drawing)) {
        const rb_chart *chart =
            rb_catalog_find(&rb_chart_catalog, drawing->chart ? drawing->chart : "", error).thing;
        g_autoptr(GString) caption = g_string_new(NULL);
        g_autoptr(rb_axes) axes = chart ? chart->plot(&(rb_atlas){plan}, caption) : NULL;
        if (chart && !axes)
            rb_fail(error, "%s", caption->str);
        return axes ? rb_draw_axes_alone(axes, drawing, chart->title, caption->str, error) : NULL;
    }
    rb_document document = rb_document_begin(drawing, plan->cell->name, "Design review");
    add_verdicts(&document, plan->assessment);
    rb_document_warnings(&document, plan->cell, &plan->assessment->warnings);
    return rb_document_end(&document, error);
}

GBytes *rb_draw_comparison(rb_plan *const *plans, size_t count, const rb_drawing *drawing,
                           GError **error)
{
    rb_document document = rb_document_begin(drawing, "Comparison", "Verdicts of each cell");
    for (size_t i = 0; i < count; i++) {
        g_autofree char *name = rb_markup_escape(plans[i]->cell->name);
        rb_page_heading(document.flow, name);
        add_verdicts(&document, plans[i]->assessment);
    }
    return rb_document_end(&document, error);
}

GBytes *rb_draw_reduction(const rb_reduction *reduction, const rb_drawing *drawing, GError **error)
{
    const rb_cell *cell = reduction->data->cell;
    rb_document document = rb_document_begin(drawing, cell->name, "Reduced measurements");
    rb_document_say(&document, "Corrections: %s.", reduction->corrections);
    rb_document_warnings(&document, cell, &reduction->warnings);
    return rb_document_end(&document, error);
}
