/* Private to reports/plot: what the axes hold until they are drawn. */
#pragma once

#include "reports/plot/axes/axes.h"

/* In the order in which their labels are placed. */
typedef enum {
    RB_LAYER_MARKERS,
    RB_LAYER_NOTE,
    RB_LAYER_AREA,
    RB_LAYER_LINE,
    RB_LAYER_CONTOUR,
    RB_LAYER_KINDS,
} rb_layer_kind;

typedef struct {
    rb_layer_kind kind;
    rb_style style;
    rb_path *points; /* the line, the outline or the markers */
    rb_path *area;
} rb_axes_layer;

typedef struct {
    const char *title; /* NULL for no bar */
    size_t count;      /* of levels; there is one more band */
    const char *label[RB_MOST_LEVELS];
} rb_colour_bar;

/* The data's extent along one axis, and the part of it that grids cover. */
typedef struct {
    double low, high;
    bool gridded;
} rb_data_extent;

struct rb_axes {
    rb_axes_setup setup;
    GArray *layers;
    GStringChunk *strings;
    char **x_names, **y_names;
    rb_data_extent x_extent, y_extent;
    rb_colour_bar bar;
    const char *notice;
    rb_box frame;
    GArray *occupied; /* rb_box */
};

/* Takes the paths; NULL is an empty one. */
void rb_axes_add(rb_axes *axes, rb_layer_kind kind, rb_style style, rb_path *points, rb_path *area);
void rb_axes_cover_grid(rb_axes *axes, const rb_field *field);
const char *rb_axes_keep(rb_axes *axes, const char *text);
GArray *rb_layers_new(void);

rb_colour rb_band_colour(size_t band, size_t levels);
