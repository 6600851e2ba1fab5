/* A laboratory's data, reduced. */
#include "reports/pages/document.h"

#include "reports/charts/log.h"
#include "reports/charts/reduced.h"
#include "reports/text/reduction.h"

static const double CHART_HEIGHT = 300, RESIDUAL_HEIGHT = 150, LOG_HEIGHT = 420; /* points */

static void describe_data(rb_document *document, const rb_reduction *reduction)
{
    const rb_measurements *data = reduction->data;
    g_autofree char *file = g_path_get_basename(data->source);
    g_autofree char *name = rb_markup_escape(file);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *summary = rb_sum_up_reduction(reduction);
    g_string_printf(text, "From %s.", name);
    rb_prose_add(text, "%s", summary);
    if (data->cell->wall_model == &rb_wall_roche2004)
        rb_prose_add(text, "The wall's f(W) is for a thin, uniform wall: flanges and O-rings at "
                           "the plates void it.");
    rb_page_paragraph(document->flow, text->str);
}

static void add_log(rb_document *document, const rb_reduction *reduction)
{
    g_autoptr(GString) caption = g_string_new(NULL);
    rb_caption_log(reduction, caption);
    document->heading = "The log";
    rb_draw_log(reduction, document->canvas,
                rb_document_figure(document, LOG_HEIGHT, caption->str));
}

static GBytes *draw_log_alone(const rb_reduction *reduction, const rb_drawing *drawing,
                              GError **error)
{
    g_autoptr(GString) caption = g_string_new(NULL);
    rb_caption_log(reduction, caption);
    rb_box box;
    g_autoptr(rb_canvas) canvas =
        rb_chart_canvas(drawing, reduction->data->cell->name, caption->str, &box);
    rb_draw_log(reduction, canvas, box);
    return rb_canvas_finish(canvas, error);
}

GBytes *rb_draw_reduction(const rb_reduction *reduction, const rb_drawing *drawing, GError **error)
{
    if (reduction->data->log && rb_is_one_chart(drawing))
        return draw_log_alone(reduction, drawing, error);
    const rb_cell *cell = reduction->data->cell;
    g_autoptr(GString) caption = g_string_new(NULL);
    g_autoptr(rb_axes) axes = rb_plot_reduction(reduction, caption);
    if (rb_is_one_chart(drawing))
        return rb_draw_axes_alone(axes, drawing, cell->name, caption->str, error);
    rb_document document = rb_document_begin(drawing, cell->name, "Reduced measurements");
    describe_data(&document, reduction);
    g_autoptr(rb_sentences) warnings = rb_word_reduction(reduction);
    rb_document_warnings(&document, cell, warnings, reduction->data->source);
    if (reduction->data->log)
        add_log(&document, reduction);
    document.heading = "Heat transport";
    rb_document_chart(&document, axes, CHART_HEIGHT, caption->str);
    if (axes) {
        g_autoptr(rb_axes) residuals = rb_plot_residuals(reduction, g_string_truncate(caption, 0));
        rb_document_chart(&document, residuals, RESIDUAL_HEIGHT, caption->str);
    }
    return rb_document_end(&document, error);
}
