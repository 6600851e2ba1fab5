/* A chart: make the axes, add things in the data's units from back to front, then draw.
 *
 *     g_autoptr(rb_axes) axes = rb_axes_new(&(rb_axes_setup){
 *         .x = {.title = "<i>t</i> (ms)", .factor = 1e3},
 *         .y = {.title = "<i>E</i> (J)", .log = true}});
 *     rb_axes_line(axes, t, energy, count, (rb_style){.stroke = RB_BLUE, .legend = "measured"});
 *     rb_axes_rule_y(axes, 1e-3, (rb_style){.dash = RB_DASHED, .label = "noise"});
 *     rb_axes_draw(axes, canvas, box);
 *
 * Everything passed in is copied. Labels are placed last, clear of each
 * other, the markers and the frame, and lines break under them. One with no room is left out, so
 * what must be named needs a legend. */
#pragma once

#include "reports/plot/axes/scale.h"
#include "reports/plot/drawing/draw.h"
#include "reports/plot/fields/contour.h"
#include "reports/plot/fields/levels.h"

typedef enum { RB_LEGEND_BELOW, RB_LEGEND_ABOVE, RB_LEGEND_NONE } rb_legend_side;

typedef struct {
    rb_scale x, y;
    const char *heading; /* markup above the left corner, such as "(<i>a</i>)" */
    rb_legend_side legend;
    double left, right; /* least margins beside the frame, in points, to line up stacked panels */
} rb_axes_setup;

typedef struct rb_axes rb_axes;

rb_axes *rb_axes_new(const rb_axes_setup *setup);
void rb_axes_free(rb_axes *axes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_axes, rb_axes_free)

/* Draws it all inside `box`, with its titles, legend and colour bar. Returns the frame. */
rb_box rb_axes_draw(rb_axes *axes, rb_canvas *canvas, rb_box box);

/* Draws charts side by side, over one legend, and each under its heading (markup). Their contours
 * keep their labels, and lose their colour bars. */
void rb_axes_draw_row(rb_axes *const *row, const char *const *headings, size_t count,
                      rb_canvas *canvas, rb_box box);

/* After drawing: where data fell on the page, and the boxes that labels and markers took. */
rb_xy rb_axes_locate(const rb_axes *axes, double x, double y);
const rb_box *rb_axes_occupied(const rb_axes *axes, size_t *count);

/* Lines and markers. A line breaks where a value is not finite, or not positive on a log axis. */
void rb_axes_line(rb_axes *axes, const double *x, const double *y, size_t count, rb_style style);
void rb_axes_rule_x(rb_axes *axes, double x, rb_style style); /* vertical */
void rb_axes_rule_y(rb_axes *axes, double y, rb_style style);
void rb_axes_markers(rb_axes *axes, const double *x, const double *y, size_t count, rb_style style);
void rb_axes_marker(rb_axes *axes, double x, double y, rb_style style);

/* Areas. ±INFINITY reaches the frame, so a rectangle also makes a span. A band breaks at NaN. */
void rb_axes_rectangle(rb_axes *axes, double x0, double x1, double y0, double y1, rb_style style);
void rb_axes_polygon(rb_axes *axes, const double *x, const double *y, size_t count, rb_style style);
void rb_axes_band(rb_axes *axes, const double *x, const double *low, const double *high,
                  size_t count, rb_style style);

/* Text as near a point as there is room; and a sentence in the middle, to say why it is bare. */
void rb_axes_note(rb_axes *axes, double x, double y, const char *markup, rb_colour stroke);
void rb_axes_notice(rb_axes *axes, const char *markup);

/* Zero gives thin black labelled lines at round levels. */
typedef struct {
    bool filled;           /* bands in the sequential colours */
    const char *bar_title; /* markup; gives the bands a colour bar */
    rb_style line;         /* its label is not used */
    double factor, offset; /* of the unit that levels are round and labelled in, as in rb_scale */
    const char *prefix, *suffix; /* markup around each label's number */
    bool unlabelled;
    int most_levels;      /* 0 for 12 */
    const double *levels; /* ascending, in the field's unit, in place of the automatic ones */
    size_t level_count;
    size_t least_cells;     /* a piece of a line that crosses fewer is left out */
    int extend;             /* cells to extend into the holes, for an overlay to cover */
    rb_contour_check check; /* with a function, the lines go through rb_contour_resolved */
} rb_contour_style;

/* Returns the levels, which say if the field is flat (one band, no lines) or empty. */
rb_levels rb_axes_contours(rb_axes *axes, const rb_field *field, rb_contour_style style);

/* One line at one level. */
void rb_axes_isoline(rb_axes *axes, const rb_field *field, double level, rb_style style);

/* The area where a field is at least, or at most, a level: 0 for a signed field, and 0.5 for a
 * stepped mask of 0 and 1. The outline leaves out holes and the grid's edge. */
void rb_axes_above(rb_axes *axes, const rb_field *field, double level, rb_style style);
void rb_axes_below(rb_axes *axes, const rb_field *field, double level, rb_style style);

/* Smooth areas that meet without gaps, for a field of whole numbers: styles[k] where it is k, and
 * nothing where it is negative. They are opaque, so a style without a fill is white. */
void rb_axes_categories(rb_axes *axes, const rb_field *field, const rb_style *styles, size_t count);
