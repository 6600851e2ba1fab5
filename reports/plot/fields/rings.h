/* Private to reports/plot: joins the segments that bound one level's area into rings. */
#pragma once

#include "reports/plot/fields/contour.h"

/* Every segment has the area on its left, so one begins wherever another ends. */
typedef struct {
    guint64 from, to; /* the names of its ends, each a node of the grid or a side of a cell */
    rb_xy start;      /* in grid indices */
    bool border;      /* runs along a hole or the grid's edge, and so is no contour */
} rb_ring_segment;

rb_contour rb_rings_join(const rb_field *field, const rb_ring_segment *segments, size_t count);

/* Takes the grid's steps out of a ring of mid-side points, moving none by more than half a cell
 * along either index. `border[i]` pins both ends of the segment that starts at point i. */
void rb_rings_smooth(rb_xy *ring, const bool *border, size_t count);
