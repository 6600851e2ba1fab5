/* Private to reports/plot: what is free inside a frame, for placing labels. */
#pragma once

#include "reports/plot/axes/layer.h"

/* A label's rectangle, which may slant. */
typedef struct {
    rb_xy centre;
    rb_xy along; /* a unit vector in the direction of reading */
    double half_width, half_height;
} rb_plaque;

enum { RB_PLAQUE_CORNERS = 4 };
void rb_plaque_corners(rb_plaque plaque, rb_xy corners[RB_PLAQUE_CORNERS]);

typedef struct {
    rb_box frame;
    const GArray *layers; /* on the page */
    GArray *occupied;     /* rb_box; the one list that every label and marker is entered in */
    guint16 *marks;       /* a coarse picture of which layer's line passes where */
    int columns, rows;
} rb_label_space;

/* Enters the markers and the lines. */
void rb_space_init(rb_label_space *space, rb_box frame, const GArray *layers, GArray *occupied);
void rb_space_clear(rb_label_space *space);

/* Inside the ticks, and clear of all that is occupied. */
bool rb_space_is_free(const rb_label_space *space, rb_plaque plaque);
void rb_space_take(rb_label_space *space, rb_plaque plaque);

/* The length, roughly and in points, of other layers' lines under the plaque. */
double rb_space_lines_under(const rb_label_space *space, rb_plaque plaque, size_t layer);

/* Whether a later layer's fill covers the point, or part of the plaque. */
bool rb_space_hides(const rb_label_space *space, rb_xy point, size_t layer);
bool rb_space_hides_plaque(const rb_label_space *space, rb_plaque plaque, size_t layer);
