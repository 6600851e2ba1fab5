/* The region of the Ra–Pr plane that a cell's usable states cover. */
#pragma once

#include "planner/cell/cell.h"

enum { RB_COVERAGE_STEPS = 96 };

typedef struct {
    size_t count;                      /* 0 if no state is usable; 1 if all share one Pr */
    double prandtl[RB_COVERAGE_STEPS]; /* even in its logarithm, ends included */
    double ra_min[RB_COVERAGE_STEPS],
        ra_max[RB_COVERAGE_STEPS]; /* NAN where no state has that Pr */
} rb_coverage;

/* Interpolated from a survey of that fineness: 1 for a region shown for scale, 2 for a cell's own.
 */
rb_coverage rb_coverage_of(const rb_cell *cell, int fineness);
