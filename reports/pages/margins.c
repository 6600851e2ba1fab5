/* Margins, as a document of their own and as a page of the design review. */
#include "reports/pages/review.h"

#include "reports/charts/tornado.h"
#include "reports/text/margins.h"

static const double ROW_HEIGHT = 21, AXIS_SPACE = 60, TEXT_SPACE = 150; /* points */

static double chart_height(const rb_margins *margins)
{
    return AXIS_SPACE + ROW_HEIGHT * (double)(margins->count + 1);
}

static void add_table(rb_document *document, const rb_margins *margins)
{
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Doubt|Low end|Ra|High end|Ra");
    for (const rb_margin_row *row = margins->rows; row < margins->rows + margins->count; row++) {
        rb_cells_add(cells, "%s", rb_doubt_title(&row->doubt));
        rb_cells_add(cells, "%s", rb_say_end(margins, row, false).text);
        rb_cells_add(cells, "%s", rb_say_outcome_rayleigh(margins, row->rayleigh_low).text);
        rb_cells_add(cells, "%s", rb_say_end(margins, row, true).text);
        rb_cells_add(cells, "%s", rb_say_outcome_rayleigh(margins, row->rayleigh_high).text);
    }
    rb_document_table(document, "lllll", cells);
}

static void add_margins(rb_document *document, const rb_margins *margins)
{
    g_autofree char *nominal = rb_word_nominal(margins);
    rb_document_say(document, "%s", nominal);
    g_autoptr(GString) caption = g_string_new(NULL);
    g_autoptr(rb_axes) axes = rb_plot_tornado(margins, caption);
    rb_document_chart(document, axes, chart_height(margins), caption->str);
    g_autoptr(rb_sentences) worst = rb_word_worst(margins);
    for (guint i = 0; i < worst->len; i++)
        rb_document_say(document, "%s", (const char *)worst->pdata[i]);
    rb_page_need(document->flow, AXIS_SPACE + ROW_HEIGHT * (double)margins->count);
    rb_page_subheading(document->flow, "Each doubt at its two ends");
    add_table(document, margins);
    if (!rb_cell_has(margins->cell, rb_key_at("tolerances")))
        rb_document_note(document, "These doubts are rbplan's own. The cell's file gives no "
                                   "tolerances, so its values are taken as exact.");
}

void rb_review_margins(rb_document *document, const rb_chart_data *data)
{
    if (!rb_goal_conditions(data->cell) && !rb_cell_has(data->cell, rb_key_at("tolerances")))
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(rb_margins) margins = rb_margins_new(data->cell, data->progress, &error);
    rb_page_need(document->flow, TEXT_SPACE + (margins ? chart_height(margins) : 0));
    rb_page_heading(document->flow, "Margins");
    if (margins) {
        add_margins(document, margins);
        return;
    }
    g_autofree char *reason = rb_markup_escape(error->message);
    rb_document_say(document, "The margins cannot be worked out.");
    rb_page_paragraph(document->flow, reason);
}

GBytes *rb_draw_margins(const rb_margins *margins, const rb_drawing *drawing, GError **error)
{
    if (rb_is_one_chart(drawing)) {
        g_autoptr(GString) caption = g_string_new(NULL);
        g_autoptr(rb_axes) axes = rb_plot_tornado(margins, caption);
        return rb_draw_axes_alone(axes, drawing, margins->cell->name, caption->str, error);
    }
    rb_document document = rb_document_begin(drawing, margins->cell->name, "Margins");
    add_margins(&document, margins);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&margins->warnings);
    rb_document_warnings(&document, margins->cell, warnings, NULL);
    return rb_document_end(&document, error);
}
