#include "reports/plot/drawing/draw.h"
#include "reports/plot/drawing/markup.h"
#include "reports/plot/pages/cursor.h"

#include <math.h>

/* Points. */
static const double USUAL_MARGIN = 20 * RB_POINTS_PER_MM, FOOTER_DROP = 20, NUMBER_SPACE = 30;
static const double TITLE_SIZE = 18, HEADING_SIZE = 13;
static const double PARAGRAPH_GAP = 6, CAPTION_GAP = 6, FIGURE_GAP = 12, HEADING_GAP = 8;
static const double KEPT_WITH_HEADING = 60, LEAST_FIGURE = 140;
static const double ROUNDING = 1e-6;

enum { MOST_HEADING_LINES = 4, FEWEST_LINES_LEFT = 2 };

static double body_width(const rb_page_flow *flow)
{
    return flow->body.right - flow->body.left;
}

static void draw_footer(const rb_page_flow *flow)
{
    double y = flow->body.bottom + FOOTER_DROP;
    rb_text_draw(flow->canvas, (rb_xy){flow->body.left, y}, flow->footer,
                 (rb_text_style){.size = RB_SIZE_LABEL,
                                 .stroke = RB_GREY,
                                 .width = body_width(flow) - NUMBER_SPACE,
                                 .max_lines = 1});
    g_autofree char *number = g_strdup_printf("%d", rb_canvas_page(flow->canvas));
    rb_text_draw(flow->canvas, (rb_xy){flow->body.right, y}, number,
                 (rb_text_style){.across = RB_RIGHT});
}

rb_page_flow *rb_page_flow_new(rb_canvas *canvas, double margin, const char *footer)
{
    rb_page_flow *flow = g_new(rb_page_flow, 1);
    rb_box body = rb_box_grow(rb_canvas_box(canvas), margin > 0 ? -margin : -USUAL_MARGIN);
    *flow = (rb_page_flow){canvas, body, body.top, g_strdup(footer)};
    draw_footer(flow);
    return flow;
}

void rb_page_flow_free(rb_page_flow *flow)
{
    if (flow)
        g_free(flow->footer);
    g_free(flow);
}

void rb_page_turn(rb_page_flow *flow)
{
    if (flow->y == flow->body.top)
        return;
    rb_canvas_next_page(flow->canvas);
    flow->y = flow->body.top;
    draw_footer(flow);
}

void rb_page_need(rb_page_flow *flow, double height)
{
    if (flow->y + height > flow->body.bottom + ROUNDING)
        rb_page_turn(flow);
}

void rb_page_skip(rb_page_flow *flow, double height)
{
    flow->y += height;
}

rb_box rb_page_rest(const rb_page_flow *flow)
{
    rb_box rest = flow->body;
    rest.top = fmin(flow->y, rest.bottom);
    return rest;
}

static rb_text_style running_text(const rb_page_flow *flow, double size)
{
    return (rb_text_style){.size = size, .down = RB_TOP, .width = body_width(flow)};
}

static void set_lines(rb_page_flow *flow, const char *markup, rb_text_style style)
{
    int lines = rb_text_measure(flow->canvas, markup, style).lines;
    double pitch = rb_text_pitch(style);
    for (int first = 0; first < lines;) {
        rb_page_need(flow, pitch * MIN(lines - first, FEWEST_LINES_LEFT));
        int space = (int)((flow->body.bottom + ROUNDING - flow->y) / pitch);
        int count = MIN(MAX(space, 1), lines - first);
        rb_text_draw_lines(flow->canvas, (rb_xy){flow->body.left, flow->y}, markup, style, first,
                           count);
        flow->y += count * pitch;
        first += count;
    }
    if (lines > 0)
        flow->y += PARAGRAPH_GAP;
}

void rb_page_paragraph(rb_page_flow *flow, const char *markup)
{
    set_lines(flow, markup, running_text(flow, RB_SIZE_BODY));
}

void rb_page_small_print(rb_page_flow *flow, const char *markup)
{
    set_lines(flow, markup, running_text(flow, RB_SIZE_SMALL));
}

void rb_page_title(rb_page_flow *flow, const char *markup)
{
    set_lines(flow, markup, running_text(flow, TITLE_SIZE));
}

static void set_heading(rb_page_flow *flow, const char *markup, double size, bool nested)
{
    g_autofree char *bold = g_strconcat("<b>", markup ? markup : "", "</b>", NULL);
    g_autofree char *plain = rb_markup_plain(markup);
    rb_text_style style = running_text(flow, size);
    style.max_lines = MOST_HEADING_LINES;
    if (flow->y > flow->body.top)
        flow->y += nested ? HEADING_GAP / 2 : HEADING_GAP;
    rb_page_need(flow, rb_text_measure(flow->canvas, bold, style).height + KEPT_WITH_HEADING);
    rb_canvas_bookmark(flow->canvas, plain, flow->y - HEADING_GAP, nested);
    set_lines(flow, bold, style);
    flow->y -= nested ? PARAGRAPH_GAP / 2 : 0;
}

void rb_page_heading(rb_page_flow *flow, const char *markup)
{
    set_heading(flow, markup, HEADING_SIZE, false);
}

void rb_page_subheading(rb_page_flow *flow, const char *markup)
{
    set_heading(flow, markup, RB_SIZE_BODY, true);
}

rb_box rb_page_figure(rb_page_flow *flow, double height, const char *caption)
{
    rb_text_style style = running_text(flow, RB_SIZE_SMALL);
    double page = flow->body.bottom - flow->body.top;
    double below =
        fmin(CAPTION_GAP + rb_text_measure(flow->canvas, caption, style).height, page / 2);
    rb_page_need(flow, (height > 0 ? height : LEAST_FIGURE) + below);
    rb_box box = rb_page_rest(flow);
    box.bottom = fmin(box.bottom - below, height > 0 ? box.top + height : INFINITY);
    flow->y = box.bottom + CAPTION_GAP;
    set_lines(flow, caption, style);
    flow->y += FIGURE_GAP - PARAGRAPH_GAP;
    return box;
}
