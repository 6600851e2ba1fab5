/* What the charts of one plan share. */
#pragma once

#include "planner/design/plan.h"

typedef struct {
    const rb_plan *plan;
} rb_atlas;
