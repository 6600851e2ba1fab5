/* All that `check` says of a cell: every verdict, with its remedy, and the warnings. */
#pragma once

#include "planner/design/verdicts.h"

/* The cell must outlive the result. */
rb_assessment *rb_assess(const rb_cell *cell);

static inline bool rb_assessment_fails(const rb_assessment *assessment)
{
    return rb_verdicts_with(assessment, RB_FAIL);
}
