#include "reports/pages/document.h"

#include <string.h>

#define PROGRAM "rbplan " RB_VERSION

/* Points. The width is the text's in the Journal of Fluid Mechanics. */
static const rb_xy CHART_SIZE = {384, 300};
static const double CHART_MARGIN = 3, HEADING_SPACE = 38, KEPT_WITH_SENTENCE = 100,
                    CAPTION_ROOM = 7;

static const double LEAST_SHARE = 0.72; /* of its height, to which a figure shrinks to fit a page */

static rb_canvas *canvas_for(const rb_drawing *drawing, rb_xy size, const char *title,
                             const char *subject)
{
    static const rb_canvas_kind kinds[] = {
        [RB_AS_PDF] = RB_CANVAS_PDF, [RB_AS_SVG] = RB_CANVAS_SVG, [RB_AS_PNG] = RB_CANVAS_PNG};
    return rb_canvas_new(&(rb_canvas_setup){.kind = kinds[drawing->type],
                                            .size = size,
                                            .title = title,
                                            .subject = subject,
                                            .creator = PROGRAM,
                                            .keywords = "Rayleigh-Bénard convection",
                                            .created = drawing->date});
}

rb_document rb_document_begin(const rb_drawing *drawing, const char *title, const char *kind)
{
    const rb_xy size = drawing->paper == RB_LETTER ? RB_PAPER_LETTER : RB_PAPER_A4;
    g_autoptr(GDateTime) date = g_date_time_new_from_unix_utc(drawing->date);
    g_autofree char *day = date ? g_date_time_format(date, ", %Y-%m-%d") : g_strdup("");
    g_autofree char *name = rb_markup_escape(title);
    g_autofree char *footer = g_strdup_printf(PROGRAM "%s · %s", day, name);
    g_autofree char *subtitle = g_strdup_printf("<i>%s</i>", kind);
    rb_document document = {.canvas = canvas_for(drawing, size, title, kind)};
    document.flow = rb_page_flow_new(document.canvas, 0, footer);
    rb_page_title(document.flow, name);
    rb_page_paragraph(document.flow, subtitle);
    return document;
}

GBytes *rb_document_end(rb_document *document, GError **error)
{
    GBytes *bytes = rb_canvas_finish(document->canvas, error);
    rb_page_flow_free(document->flow);
    rb_canvas_free(document->canvas);
    return bytes;
}

static void set_waiting_heading(rb_document *document, double space)
{
    if (!document->heading)
        return;
    rb_page_need(document->flow, HEADING_SPACE + space);
    rb_page_heading(document->flow, rb_prose("%s", document->heading).text);
    document->heading = NULL;
}

rb_box rb_document_figure(rb_document *document, double height, const char *caption)
{
    g_autofree char *numbered =
        g_strdup_printf("<b>Figure %d.</b> %s", ++document->figures, caption);
    const rb_box page = rb_page_rest(document->flow);
    const rb_text_style style = {.down = RB_TOP, .width = page.right - page.left};
    const double below = rb_text_measure(document->canvas, numbered, style).height + CAPTION_ROOM;
    const double space = page.bottom - page.top - below - (document->heading ? HEADING_SPACE : 0);
    if (space >= LEAST_SHARE * height)
        height = fmin(height, space);
    set_waiting_heading(document, height + below);
    return rb_page_figure(document->flow, height, numbered);
}

void rb_document_chart(rb_document *document, rb_axes *axes, double height, const char *caption)
{
    if (axes) {
        rb_axes_draw(axes, document->canvas, rb_document_figure(document, height, caption));
        return;
    }
    set_waiting_heading(document, KEPT_WITH_SENTENCE);
    rb_page_paragraph(document->flow, caption);
}

G_GNUC_PRINTF(1, 0) static char *markup_of(const char *format, va_list arguments)
{
    g_autofree char *plain = g_strdup_vprintf(format, arguments);
    return rb_prose_markup(plain);
}

void rb_document_say(rb_document *document, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = markup_of(format, arguments);
    va_end(arguments);
    rb_page_paragraph(document->flow, markup);
}

void rb_document_note(rb_document *document, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = markup_of(format, arguments);
    va_end(arguments);
    rb_page_small_print(document->flow, markup);
}

void rb_document_warnings(rb_document *document, const rb_cell *cell, const rb_sentences *warnings,
                          const char *file)
{
    for (guint i = 0; i < warnings->len; i++) {
        const char *text = warnings->pdata[i];
        const bool as_typed = i < cell->notes->len || (file && g_str_has_prefix(text, file));
        g_autofree char *markup = as_typed ? rb_markup_escape(text) : rb_prose_markup(text);
        g_autofree char *item = g_strconcat("• ", markup, NULL);
        rb_page_small_print(document->flow, item);
    }
}

rb_cells *rb_cells_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

void rb_cells_add(rb_cells *cells, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(cells, markup_of(format, arguments));
    va_end(arguments);
}

void rb_cells_add_row(rb_cells *cells, const char *plain)
{
    g_auto(GStrv) parts = g_strsplit(plain, "|", -1);
    for (char **part = parts; *part; part++)
        g_ptr_array_add(cells, rb_prose_markup(*part));
}

void rb_cells_add_typed(rb_cells *cells, const char *text)
{
    g_ptr_array_add(cells, rb_markup_escape(text));
}

void rb_cells_add_value(rb_cells *cells, double value, rb_dimension dimension)
{
    rb_cells_add(cells, "%s", isfinite(value) ? RB_SAY(value, dimension) : "—");
}

void rb_cells_add_markup(rb_cells *cells, const char *markup)
{
    g_ptr_array_add(cells, g_strdup(markup));
}

void rb_cells_add_status(rb_cells *cells, rb_status status)
{
    g_ptr_array_add(
        cells, g_strdup_printf(status == RB_PASS ? "%s" : "<b>%s</b>", rb_status_name(status)));
}

void rb_document_table(rb_document *document, const char *columns, rb_cells *cells)
{
    rb_page_table(document->flow, columns, (const char *const *)cells->pdata,
                  cells->len / strlen(columns));
    g_ptr_array_unref(cells);
}

bool rb_is_one_chart(const rb_drawing *drawing)
{
    return drawing->chart || drawing->type != RB_AS_PDF;
}

rb_canvas *rb_chart_canvas(const rb_drawing *drawing, const char *title, const char *caption,
                           rb_box *box)
{
    g_autofree char *subject = rb_markup_plain(caption);
    rb_canvas *canvas = canvas_for(drawing, CHART_SIZE, title, subject);
    *box = rb_box_grow(rb_canvas_box(canvas), -CHART_MARGIN);
    return canvas;
}

GBytes *rb_draw_axes_alone(rb_axes *axes, const rb_drawing *drawing, const char *title,
                           const char *caption, GError **error)
{
    if (!axes) {
        g_autofree char *reason = rb_markup_plain(caption);
        rb_fail(error, "there is no such chart to draw here. %s", reason);
        return NULL;
    }
    rb_box box;
    g_autoptr(rb_canvas) canvas = rb_chart_canvas(drawing, title, caption, &box);
    rb_axes_draw(axes, canvas, box);
    return rb_canvas_finish(canvas, error);
}
