/* Pages drawn into memory. The same calls give the same bytes. */
#pragma once

#include "reports/plot/drawing/path.h"

#include <cairo.h>

#define RB_PLOT_ERROR rb_plot_error_quark() /* its codes are cairo_status_t */
GQuark rb_plot_error_quark(void);

#define RB_POINTS_PER_MM (72 / 25.4)
#define RB_PAPER_A4 ((rb_xy){595.276, 841.89})
#define RB_PAPER_LETTER ((rb_xy){612, 792})

typedef enum { RB_CANVAS_PDF, RB_CANVAS_SVG, RB_CANVAS_PNG } rb_canvas_kind;

typedef struct {
    rb_canvas_kind kind;
    rb_xy size; /* points */
    double dpi; /* of a PNG; 0 for 400 */
    /* A PDF's metadata: plain text with any bytes, or NULL. */
    const char *title, *subject, *creator, *keywords;
    gint64 created; /* seconds since 1970 */
} rb_canvas_setup;

typedef struct rb_canvas rb_canvas;

/* Never NULL: whatever goes wrong, now or while drawing, rb_canvas_finish reports. */
rb_canvas *rb_canvas_new(const rb_canvas_setup *setup);
void rb_canvas_free(rb_canvas *canvas);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_canvas, rb_canvas_free)

/* The file's bytes, or NULL and an error. Call it once, last. */
GBytes *rb_canvas_finish(rb_canvas *canvas, GError **error);

/* Only a PDF may have a second page. Pages count from 1. */
void rb_canvas_next_page(rb_canvas *canvas);
int rb_canvas_page(const rb_canvas *canvas);
rb_box rb_canvas_box(const rb_canvas *canvas);

/* A bookmark to height `y` of this page. A nested one goes under the last that was not. */
void rb_canvas_bookmark(rb_canvas *canvas, const char *text, double y, bool nested);

/* For what draw.h cannot draw. Transparency and gradients may turn a page into pixels. */
cairo_t *rb_canvas_cairo(rb_canvas *canvas);

/* For text.c. */
struct rb_typesetter *rb_canvas_typesetter(rb_canvas *canvas);
