#include "reports/plot/fields/rings.h"

#include <math.h>

/* Cells. A shortcut is kept short because it is straight in indices, and may not be on the page. */
enum { LEAST_HIDDEN_DEPTH = 2, LONGEST_SHORTCUT = 24 };
static const double HIDDEN_SLACK = 0.9, ROUNDING = 1e-9;

/* The segments, in an open hash table by the name of their start. A slot holds an index plus 1. */
typedef struct {
    const rb_ring_segment *segments;
    guint *slots;
    guint bits;
    bool *used;
    rb_xy *ring; /* the one being walked */
    bool *border;
} ring_walker;

static size_t first_slot(const ring_walker *walker, guint64 name)
{
    const guint64 golden_ratio = 0x9e3779b97f4a7c15;
    return (size_t)(name * golden_ratio >> (64 - walker->bits));
}

static size_t next_slot(const ring_walker *walker, size_t slot)
{
    return (slot + 1) & (((size_t)1 << walker->bits) - 1);
}

static bool find_unused(const ring_walker *walker, guint64 name, size_t *index)
{
    for (size_t slot = first_slot(walker, name); walker->slots[slot];
         slot = next_slot(walker, slot)) {
        *index = walker->slots[slot] - 1;
        if (walker->segments[*index].from == name && !walker->used[*index])
            return true;
    }
    return false;
}

static size_t walk_ring(const ring_walker *walker, size_t index)
{
    size_t length = 0;
    do {
        walker->used[index] = true;
        walker->ring[length] = walker->segments[index].start;
        walker->border[length++] = walker->segments[index].border;
    } while (find_unused(walker, walker->segments[index].to, &index));
    return length;
}

static double coordinate(const double *nodes, size_t count, bool logarithmic, double index)
{
    index = rb_plot_clamp(index, 0, (double)(count - 1));
    size_t below = (size_t)index;
    double fraction = index - (double)below, from = nodes[below];
    if (fraction == 0)
        return from;
    double to = nodes[below + 1];
    return logarithmic && from > 0 && to > 0 ? from * pow(to / from, fraction)
                                             : from + fraction * (to - from);
}

typedef enum { ON_CONTOUR, ON_GRID_EDGE, ON_HOLE } point_kind;

static point_kind kind_of(const rb_field *field, const ring_walker *walker, size_t i)
{
    rb_xy at = walker->ring[i];
    if (!walker->border[i - 1] || !walker->border[i])
        return ON_CONTOUR;
    return at.x == 0 || at.y == 0 || at.x == (double)(field->nx - 1) ||
                   at.y == (double)(field->ny - 1)
               ? ON_GRID_EDGE
               : ON_HOLE;
}

/* A straight border needs only its ends, and one that an overlay hides needs none of its steps,
 * which every band of a map would repeat. Returns the ring's new length. */
static size_t thin_borders(const rb_field *field, const ring_walker *walker, size_t length)
{
    size_t kept = 0;
    for (size_t first = 0, last = 1; first < length; first = last++) {
        point_kind kind = last < length ? kind_of(field, walker, last) : ON_CONTOUR;
        bool hidden = kind == ON_HOLE && field->extended >= LEAST_HIDDEN_DEPTH;
        size_t limit = hidden ? MIN(first + LONGEST_SHORTCUT, length - 1) : length - 1;
        while (kind != ON_CONTOUR && last < limit && kind_of(field, walker, last) == kind)
            last++;
        if (last == first + 1) {
            walker->ring[kept] = walker->ring[first];
            walker->border[kept++] = walker->border[first];
            continue;
        }
        g_autoptr(rb_path) run =
            g_array_append_vals(rb_path_new(), walker->ring + first, (guint)(last - first + 1));
        g_autoptr(rb_path) thin = rb_path_simplify(run, hidden ? HIDDEN_SLACK : ROUNDING);
        for (guint i = 0; i + 2 < thin->len; i++) { /* all but the last point and the break */
            walker->ring[kept] = g_array_index(thin, rb_xy, i);
            walker->border[kept++] = true;
        }
    }
    return kept;
}

static void add_ring(const rb_field *field, const rb_xy *ring, const bool *border, size_t length,
                     rb_contour contour)
{
    for (size_t i = 0; i <= length; i++) {
        rb_xy index = ring[i < length ? i : 0];
        rb_xy point = {coordinate(field->x, field->nx, field->log_x, index.x),
                       coordinate(field->y, field->ny, field->log_y, index.y)};
        bool arrives = i > 0 && !border[i - 1], leaves = i < length && !border[i];
        rb_path_add(contour.area, point);
        if (arrives || leaves)
            rb_path_add(contour.lines, point);
        if (!leaves)
            rb_path_break(contour.lines);
    }
    rb_path_break(contour.area);
}

rb_contour rb_rings_join(const rb_field *field, const rb_ring_segment *segments, size_t count)
{
    rb_contour contour = {rb_path_new(), rb_path_new()};
    guint bits = g_bit_storage(count) + 1;
    g_autofree guint *slots = g_new0(guint, (size_t)1 << bits);
    g_autofree bool *used = g_new0(bool, count);
    g_autofree bool *border = g_new(bool, count);
    g_autofree rb_xy *ring = g_new(rb_xy, count);
    ring_walker walker = {segments, slots, bits, used, ring, border};
    for (size_t i = 0; i < count; i++) {
        size_t slot = first_slot(&walker, segments[i].from);
        while (slots[slot])
            slot = next_slot(&walker, slot);
        slots[slot] = (guint)i + 1;
    }
    /* A ring that has a border starts there, so that none of its lines is cut in two. */
    for (int from_border = 1; from_border >= 0; from_border--)
        for (size_t i = 0; i < count; i++) {
            if (used[i] || segments[i].border != from_border)
                continue;
            size_t length = thin_borders(field, &walker, walk_ring(&walker, i));
            if (field->stepped)
                rb_rings_smooth(ring, border, length);
            add_ring(field, ring, border, length, contour);
        }
    return contour;
}
