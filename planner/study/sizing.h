/* What must I build to meet the goal? */
#pragma once

#include "planner/cell/variation.h"
#include "planner/design/assessment.h"
#include "planner/progress.h"

enum { RB_MAX_VARIED = 6 };

typedef struct {
    size_t count;
    rb_variation varied[RB_MAX_VARIED];
    bool feasible;
    /* The working design of least fluid volume, then of the smallest values, but with each
     * thickness safe if it can be; else the nearest miss. */
    double design[RB_MAX_VARIED];
    rb_cell *cell;
    rb_assessment *assessment;
    /* Of rb_range: where each key works, to 0.1 %, with the others at their design values. */
    GArray *intervals[RB_MAX_VARIED];
} rb_sizing;

/* A design works if it meets the goal, fails no verdict, and neither breaks nor buckles when it is
 * pumped out. The cell must outlive the result. */
rb_sizing *rb_size(const rb_cell *cell, const rb_variation *varied, size_t count,
                   rb_progress *progress, GError **error);
void rb_sizing_free(rb_sizing *sizing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_sizing, rb_sizing_free)
