/* Lines, areas and markers in page coordinates, and the style that they share with the axes. */
#pragma once

#include "reports/plot/drawing/canvas.h"
#include "reports/plot/drawing/colour.h"

typedef enum {
    RB_SOLID,
    RB_DASHED,
    RB_DASH_DOT,
    RB_DOTTED,
    RB_LONG_DASHED,
    RB_DASH_DOT_DOT,
} rb_dash;

typedef enum {
    RB_NO_HATCH,
    RB_HATCH_RISING,
    RB_HATCH_FALLING,
    RB_HATCH_VERTICAL,
    RB_HATCH_HORIZONTAL,
    RB_HATCH_CROSS,
    RB_HATCH_GRID,
} rb_hatch;

typedef enum {
    RB_CIRCLE,
    RB_SQUARE,
    RB_TRIANGLE,
    RB_DIAMOND,
    RB_TRIANGLE_DOWN,
    RB_STAR,
    RB_PLUS,
    RB_CROSS,
} rb_marker;

/* Zero is a sound default for every member: (rb_style){0} is a black line or an open circle. */
typedef struct {
    rb_colour stroke; /* of the line, outline, hatching and label */
    double width;     /* points; 0 gives a line the usual width, and an area no outline */
    rb_dash dash;
    rb_colour fill; /* of an area or a marker */
    rb_hatch hatch;
    rb_marker marker;
    double marker_size; /* points across; 0 for 5 */
    /* Markup that only the axes use, and copy. Either may be NULL. */
    const char *label;  /* along a line, beside the first marker, or inside an area */
    const char *legend; /* listed once, and only if something with it is in view */
} rb_style;

/* The style of the nth of several things. Each has its own colour, and for a grey printer its own
 * dash and marker, or hatching. Seven differ in colour; past those the pairings change. */
rb_style rb_style_series(size_t n);
rb_style rb_style_area(size_t n);

void rb_draw_line(rb_canvas *canvas, rb_xy from, rb_xy to, rb_style style);
void rb_draw_arrow(rb_canvas *canvas, rb_xy from, rb_xy to, bool both_ends, rb_style style);
void rb_draw_box(rb_canvas *canvas, rb_box box, rb_style style);
void rb_draw_polygon(rb_canvas *canvas, const rb_xy *corners, size_t count, rb_style style);
void rb_draw_marker(rb_canvas *canvas, rb_xy at, rb_style style);

/* The parts of the above, for paths. Hatching leaves out the area `gaps`, which may be NULL. */
void rb_draw_stroke(rb_canvas *canvas, const rb_path *lines, rb_style style);
void rb_draw_fill(rb_canvas *canvas, const rb_path *area, rb_colour fill);
void rb_draw_hatch(rb_canvas *canvas, const rb_path *area, const rb_path *gaps, rb_style style);
double rb_marker_radius(rb_style style);
