/* A document that runs down the pages of a canvas, turning them as it needs. All text is markup. */
#pragma once

#include "reports/plot/drawing/text.h"

typedef struct rb_page_flow rb_page_flow;

/* `margin` is in points, and 0 gives 20 mm. Each page gets its number and the footer, which may be
 * NULL. The canvas must outlive the flow. */
rb_page_flow *rb_page_flow_new(rb_canvas *canvas, double margin, const char *footer);
void rb_page_flow_free(rb_page_flow *flow);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_page_flow, rb_page_flow_free)

void rb_page_title(rb_page_flow *flow, const char *markup);

/* Headings make bookmarks, and stay with the lines that follow them. */
void rb_page_heading(rb_page_flow *flow, const char *markup);
void rb_page_subheading(rb_page_flow *flow, const char *markup);

void rb_page_paragraph(rb_page_flow *flow, const char *markup);
void rb_page_small_print(rb_page_flow *flow, const char *markup);

/* Reserves a box of the text's width, and sets the caption (or NULL) under it on the same page.
 * A height of 0 takes the rest of the page, and no box is taller than a page allows. */
rb_box rb_page_figure(rb_page_flow *flow, double height, const char *caption);

/* A centred table with rules above, under the head and below. `columns` has an l, c or r for each
 * column. `cells` holds `rows` rows of them, the first being the head, which each further page
 * repeats. Cells wrap, up to half a page each, and may be NULL. */
void rb_page_table(rb_page_flow *flow, const char *columns, const char *const *cells, size_t rows);

/* Starts a page, unless this one is still blank; or only if less than `height` is left. */
void rb_page_turn(rb_page_flow *flow);
void rb_page_need(rb_page_flow *flow, double height);

void rb_page_skip(rb_page_flow *flow, double height);

/* What is left of this page. */
rb_box rb_page_rest(const rb_page_flow *flow);
