/* The region of the Ra–Pr plane that a cell's usable states cover. */
#pragma once

#include "planner/survey/survey.h"

enum { RB_COVERAGE_STEPS = 96 };

typedef struct {
    size_t count;                      /* 0 if no state is usable; 1 if all share one Pr */
    double prandtl[RB_COVERAGE_STEPS]; /* even in its logarithm, ends included */
    double ra_min[RB_COVERAGE_STEPS],
        ra_max[RB_COVERAGE_STEPS]; /* NAN where no state has that Pr */
} rb_coverage;

/* Interpolated between states, to draw it. `prandtl` is the range of the usable ones. */
rb_coverage rb_coverage_of(const rb_survey *survey, rb_range prandtl);
