/* What the three documents share: the canvas, numbered figures and tables. */
#pragma once

#include "reports/charts/chart.h"
#include "reports/pages/report.h"
#include "reports/text/warnings.h"

typedef struct {
    rb_canvas *canvas;
    rb_page_flow *flow;
    int figures;
    const char *heading; /* plain text, waiting to go on the same page as what follows it */
} rb_document;

/* Starts the first page with its title. `title` is a user's text, and `kind` is ours. */
rb_document rb_document_begin(const rb_drawing *drawing, const char *title, const char *kind);
GBytes *rb_document_end(rb_document *document, GError **error);

/* Reserves a box over the next figure's number and caption (markup). */
rb_box rb_document_figure(rb_document *document, double height, const char *caption);

/* A figure of one chart; or only its caption, as a paragraph, where `axes` is NULL. */
void rb_document_chart(rb_document *document, rb_axes *axes, double height, const char *caption);

/* A paragraph from plain text, in the body's size or the small one. */
void rb_document_say(rb_document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);
void rb_document_note(rb_document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Each warning as a paragraph. Those about the cell's file, which come first, are left as typed,
 * and so are those that begin with `file`, which may be NULL. */
void rb_document_warnings(rb_document *document, const rb_cell *cell, const rb_sentences *warnings,
                          const char *file);

/* A table's cells, row by row from the head. */
typedef GPtrArray rb_cells;
rb_cells *rb_cells_new(void);
void rb_cells_add(rb_cells *cells, const char *format, ...) G_GNUC_PRINTF(2, 3);
void rb_cells_add_row(rb_cells *cells, const char *plain);                      /* joined by '|' */
void rb_cells_add_typed(rb_cells *cells, const char *text);                     /* a user's text */
void rb_cells_add_value(rb_cells *cells, double value, rb_dimension dimension); /* NAN is a dash */
void rb_cells_add_markup(rb_cells *cells, const char *markup);
void rb_cells_add_status(rb_cells *cells, rb_status status);

/* Sets the table, with an l, c or r for each column, and frees the cells. */
void rb_document_table(rb_document *document, const char *columns, rb_cells *cells);

/* Whether the drawing is one chart alone, and a canvas for it with the box to draw in. */
bool rb_is_one_chart(const rb_drawing *drawing);
rb_canvas *rb_chart_canvas(const rb_drawing *drawing, const char *title, const char *caption,
                           rb_box *box);

/* A whole file of one chart. Without axes it fails, and the caption is the reason. */
GBytes *rb_draw_axes_alone(rb_axes *axes, const rb_drawing *drawing, const char *title,
                           const char *caption, GError **error);
