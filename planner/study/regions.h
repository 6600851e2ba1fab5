/* Where each verdict bars the designs of a sweep, on a grid so fine that its edges are smooth. */
#pragma once

#include "planner/study/slacks.h"
#include "planner/study/sweep.h"

typedef struct {
    size_t counts[RB_MAX_SWEPT]; /* the second is 1 for one key */
    double *values[RB_MAX_SWEPT];
    rb_slacks *nodes; /* the first key varies slowest. All NAN where there is no cell */

    /* The least design that works, as `size` finds it. */
    bool has_least;
    double least[RB_MAX_SWEPT], least_volume;
} rb_regions;

rb_regions *rb_regions_new(const rb_sweep *sweep, rb_progress *progress);
void rb_regions_free(rb_regions *regions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_regions, rb_regions_free)

/* How far a value is from one end to the other, on the scale along which slacks and power laws are
 * nearly straight. */
static inline double rb_share_between(const double *ends, double value)
{
    return fmin(ends[0], value) > 0 ? log(value / ends[0]) / log(ends[1] / ends[0])
                                    : (value - ends[0]) / (ends[1] - ends[0]);
}
