/* Plane geometry. On a page the unit is the point (1/72 inch), and y grows downward. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    double x, y;
} rb_xy;

typedef struct {
    double left, top, right, bottom;
} rb_box;

rb_box rb_box_grow(rb_box box, double margin);
bool rb_box_overlaps(rb_box a, rb_box b);
bool rb_box_holds(rb_box outer, rb_box inner);

/* Panel `index`, counted along the rows, of a box cut into `columns` by `rows`. */
rb_box rb_box_panel(rb_box box, int columns, int rows, int index);

/* A path is an array of rb_xy in which a NaN ends one piece and begins the next. As an area, each
 * piece is a closed ring, and a point is inside when an odd number of rings surround it. */
typedef GArray rb_path;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_path, g_array_unref)

typedef struct {
    const rb_xy *points;
    size_t count;
} rb_piece;

rb_path *rb_path_new(void);
void rb_path_add(rb_path *path, rb_xy point);
void rb_path_break(rb_path *path);

/* for (size_t cursor = 0; rb_path_next(path, &cursor, &piece);) visits each piece. */
bool rb_path_next(const rb_path *path, size_t *cursor, rb_piece *piece);

rb_box rb_path_bounds(const rb_path *path);
bool rb_path_encloses(const rb_path *area, rb_xy point);
double rb_path_distance(const rb_path *area, rb_xy point); /* to the nearest edge */

/* Each of these returns a new path. */
rb_path *rb_path_simplify(const rb_path *path, double tolerance);
rb_path *rb_path_clip_lines(const rb_path *lines, rb_box box);
rb_path *rb_path_clip_area(const rb_path *area, rb_box box);
rb_path *rb_lines_inside(const rb_path *lines, const rb_path *area);
rb_path *rb_lines_outside(const rb_path *lines, const rb_path *area);

static inline rb_xy rb_xy_between(rb_xy from, rb_xy to, double fraction)
{
    return (rb_xy){from.x + fraction * (to.x - from.x), from.y + fraction * (to.y - from.y)};
}

/* Unlike fmin and fmax, which are calls, this compiles to two instructions. NaN stays NaN. */
static inline double rb_plot_clamp(double value, double low, double high)
{
    return value < low ? low : value > high ? high : value;
}
