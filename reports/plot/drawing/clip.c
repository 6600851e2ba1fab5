/* Paths are cut here and not by Cairo, which writes a clip out again for each thing drawn under it,
 * and whose coordinates overflow far from the page. */
#include "reports/plot/drawing/path.h"

enum { BOX_SIDES = 4 };

/* How far inside one side of the box a point is. */
static double depth(rb_xy point, rb_box box, int side)
{
    const double depths[BOX_SIDES] = {point.x - box.left, point.y - box.top, box.right - point.x,
                                      box.bottom - point.y};
    return depths[side];
}

/* Sutherland and Hodgman's step. A line breaks where it leaves; a ring follows the side. */
static void cut_piece(rb_piece piece, bool ring, rb_box box, int side, rb_path *result)
{
    rb_xy before = piece.points[ring ? piece.count - 1 : 0];
    for (size_t i = 0; i < piece.count; before = piece.points[i++]) {
        double from = depth(before, box, side), to = depth(piece.points[i], box, side);
        if ((from >= 0) != (to >= 0))
            rb_path_add(result, rb_xy_between(before, piece.points[i], from / (from - to)));
        if (to >= 0)
            rb_path_add(result, piece.points[i]);
        else if (!ring)
            rb_path_break(result);
    }
    rb_path_break(result);
}

static rb_path *clip(const rb_path *path, bool rings, rb_box box)
{
    rb_path *result = rb_path_new();
    g_array_append_vals(result, path->data, path->len);
    if (rb_box_holds(box, rb_path_bounds(path)))
        return result;
    for (int side = 0; side < BOX_SIDES; side++) {
        rb_path *source = result;
        result = rb_path_new();
        rb_piece piece;
        for (size_t cursor = 0; rb_path_next(source, &cursor, &piece);)
            cut_piece(piece, rings, box, side, result);
        g_array_unref(source);
    }
    return result;
}

rb_path *rb_path_clip_lines(const rb_path *lines, rb_box box)
{
    return clip(lines, false, box);
}

rb_path *rb_path_clip_area(const rb_path *area, rb_box box)
{
    return clip(area, true, box);
}

typedef struct {
    const rb_path *area;
    bool keep_inside;
    GArray *edges; /* of area_edge */
    double *cuts;  /* fractions of a segment, with room for one on each edge and one more */
    rb_path *result;
} line_cutter;

typedef struct {
    rb_xy from, to;
    rb_box bounds;
} area_edge;

static rb_box bounds_of(rb_xy a, rb_xy b)
{
    return (rb_box){MIN(a.x, b.x), MIN(a.y, b.y), MAX(a.x, b.x), MAX(a.y, b.y)};
}

static GArray *list_edges(const rb_path *area)
{
    GArray *edges = g_array_sized_new(FALSE, FALSE, sizeof(area_edge), area->len);
    rb_piece ring;
    for (size_t cursor = 0; rb_path_next(area, &cursor, &ring);)
        for (size_t i = 0, before = ring.count - 1; i < ring.count; before = i++) {
            rb_xy from = ring.points[before], to = ring.points[i];
            area_edge edge = {from, to, bounds_of(from, to)};
            g_array_append_val(edges, edge);
        }
    return edges;
}

/* Twice the signed area of a triangle. */
static double turn(rb_xy a, rb_xy b, rb_xy c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Lists in order where the segment meets an edge, and returns how often. */
static size_t find_cuts(const line_cutter *cutter, rb_xy from, rb_xy to)
{
    rb_box box = bounds_of(from, to);
    const area_edge *edges = (const area_edge *)cutter->edges->data;
    size_t count = 0;
    for (guint e = 0; e < cutter->edges->len; e++) {
        const area_edge *edge = &edges[e];
        if (edge->bounds.right < box.left || edge->bounds.left > box.right ||
            edge->bounds.bottom < box.top || edge->bounds.top > box.bottom ||
            turn(from, to, edge->from) * turn(from, to, edge->to) > 0)
            continue;
        double start = turn(edge->from, edge->to, from);
        double fraction = start / (start - turn(edge->from, edge->to, to));
        if (!(fraction >= 0 && fraction <= 1))
            continue;
        size_t k = count++;
        for (; k > 0 && cutter->cuts[k - 1] > fraction; k--)
            cutter->cuts[k] = cutter->cuts[k - 1];
        cutter->cuts[k] = fraction;
    }
    return count;
}

/* Each stretch after a cut is tested at its middle. Counting crossings instead would go wrong for
 * the rest of a line that grazes a corner. */
static void cut_line(const line_cutter *cutter, rb_piece line)
{
    bool kept = false, known = false;
    for (size_t i = 1; i < line.count; i++) {
        rb_xy from = line.points[i - 1], to = line.points[i];
        size_t count = find_cuts(cutter, from, to);
        cutter->cuts[count] = 1;
        for (size_t k = 0; k <= count; k++) {
            double start = k > 0 ? cutter->cuts[k - 1] : 0, end = cutter->cuts[k];
            known = known && k == 0;
            if (end <= start)
                continue;
            rb_xy middle = rb_xy_between(from, to, (start + end) / 2);
            bool keep =
                known ? kept : rb_path_encloses(cutter->area, middle) == cutter->keep_inside;
            if (keep && !kept)
                rb_path_add(cutter->result, rb_xy_between(from, to, start));
            if (keep)
                rb_path_add(cutter->result, end < 1 ? rb_xy_between(from, to, end) : to);
            else
                rb_path_break(cutter->result);
            kept = keep;
            known = true;
        }
    }
    rb_path_break(cutter->result);
}

static rb_path *cut_lines(const rb_path *lines, const rb_path *area, bool keep_inside)
{
    g_autoptr(GArray) edges = list_edges(area);
    g_autofree double *cuts = g_new(double, edges->len + 1);
    line_cutter cutter = {area, keep_inside, edges, cuts, rb_path_new()};
    rb_piece line;
    for (size_t cursor = 0; rb_path_next(lines, &cursor, &line);)
        cut_line(&cutter, line);
    return cutter.result;
}

rb_path *rb_lines_inside(const rb_path *lines, const rb_path *area)
{
    return cut_lines(lines, area, true);
}

rb_path *rb_lines_outside(const rb_path *lines, const rb_path *area)
{
    return cut_lines(lines, area, false);
}
