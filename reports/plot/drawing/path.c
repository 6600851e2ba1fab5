#include "reports/plot/drawing/path.h"

#include <math.h>

static const double PANEL_GAP = 10;

rb_box rb_box_grow(rb_box box, double margin)
{
    return (rb_box){box.left - margin, box.top - margin, box.right + margin, box.bottom + margin};
}

bool rb_box_overlaps(rb_box a, rb_box b)
{
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

bool rb_box_holds(rb_box outer, rb_box inner)
{
    return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top &&
           inner.bottom <= outer.bottom;
}

rb_box rb_box_panel(rb_box box, int columns, int rows, int index)
{
    int column = index % columns, row = index / columns;
    double across = (box.right - box.left + PANEL_GAP) / columns;
    double down = (box.bottom - box.top + PANEL_GAP) / rows;
    double left = box.left + column * across, top = box.top + row * down;
    return (rb_box){left, top, left + across - PANEL_GAP, top + down - PANEL_GAP};
}

rb_path *rb_path_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(rb_xy));
}

void rb_path_add(rb_path *path, rb_xy point)
{
    g_array_append_val(path, point);
}

static bool is_break(rb_xy point)
{
    return isnan(point.x) || isnan(point.y);
}

void rb_path_break(rb_path *path)
{
    if (path->len > 0 && !is_break(g_array_index(path, rb_xy, path->len - 1)))
        rb_path_add(path, (rb_xy){NAN, NAN});
}

bool rb_path_next(const rb_path *path, size_t *cursor, rb_piece *piece)
{
    const rb_xy *points = (const rb_xy *)path->data;
    size_t start = *cursor;
    while (start < path->len && is_break(points[start]))
        start++;
    size_t end = start;
    while (end < path->len && !is_break(points[end]))
        end++;
    *cursor = end;
    if (end == start)
        return false;
    *piece = (rb_piece){points + start, end - start};
    return true;
}

rb_box rb_path_bounds(const rb_path *path)
{
    rb_box box = {INFINITY, INFINITY, -INFINITY, -INFINITY};
    for (guint i = 0; i < path->len; i++) {
        rb_xy p = g_array_index(path, rb_xy, i);
        if (!is_break(p))
            box = (rb_box){MIN(box.left, p.x), MIN(box.top, p.y), MAX(box.right, p.x),
                           MAX(box.bottom, p.y)};
    }
    return box;
}

bool rb_path_encloses(const rb_path *area, rb_xy point)
{
    bool inside = false;
    rb_piece ring;
    for (size_t cursor = 0; rb_path_next(area, &cursor, &ring);)
        for (size_t i = 0, before = ring.count - 1; i < ring.count; before = i++) {
            rb_xy a = ring.points[before], b = ring.points[i];
            if ((a.y > point.y) != (b.y > point.y) &&
                point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x))
                inside = !inside;
        }
    return inside;
}

static inline double squared_distance(rb_xy point, rb_xy from, rb_xy to)
{
    double dx = to.x - from.x, dy = to.y - from.y, length = dx * dx + dy * dy;
    double along = length > 0 ? ((point.x - from.x) * dx + (point.y - from.y) * dy) / length : 0;
    rb_xy foot = rb_xy_between(from, to, rb_plot_clamp(along, 0, 1));
    return (point.x - foot.x) * (point.x - foot.x) + (point.y - foot.y) * (point.y - foot.y);
}

double rb_path_distance(const rb_path *area, rb_xy point)
{
    double least = INFINITY;
    rb_piece ring;
    for (size_t cursor = 0; rb_path_next(area, &cursor, &ring);)
        for (size_t i = 0, before = ring.count - 1; i < ring.count; before = i++) {
            double squared = squared_distance(point, ring.points[before], ring.points[i]);
            least = MIN(least, squared);
        }
    return sqrt(least);
}

/* The point between `first` and `last` that strays most from their chord, or `first` if all are
 * within the tolerance. */
static size_t worst_point(const rb_xy *points, size_t first, size_t last, double tolerance)
{
    size_t worst = first;
    double most = tolerance * tolerance;
    for (size_t i = first + 1; i < last; i++) {
        double squared = squared_distance(points[i], points[first], points[last]);
        if (squared > most) {
            most = squared;
            worst = i;
        }
    }
    return worst;
}

/* Douglas and Peucker's method, with a stack of chord ends in place of recursion. */
static void simplify_piece(rb_piece piece, double tolerance, rb_path *result)
{
    g_autofree size_t *ends = g_new(size_t, piece.count);
    size_t first = 0, pending = 0;
    rb_path_add(result, piece.points[0]);
    if (piece.count > 1)
        ends[pending++] = piece.count - 1;
    while (pending > 0) {
        size_t worst = worst_point(piece.points, first, ends[pending - 1], tolerance);
        if (worst != first) {
            ends[pending++] = worst;
        } else {
            first = ends[--pending];
            rb_path_add(result, piece.points[first]);
        }
    }
    rb_path_break(result);
}

rb_path *rb_path_simplify(const rb_path *path, double tolerance)
{
    rb_path *result = rb_path_new();
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(path, &cursor, &piece);)
        simplify_piece(piece, tolerance, result);
    return result;
}
