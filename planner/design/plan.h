/* What can this cell do? */
#pragma once

#include "planner/design/assessment.h"

/* The greatest ra_max up to a Pr. */
typedef struct {
    double prandtl_max; /* INFINITY for any */
    rb_point point;
    unsigned close_limits; /* as bits */
    bool has_strict;
    rb_point strict_point; /* under the strict limits, which its window shows */
} rb_reach;

enum { RB_MAX_REACH = 5 };
extern const double rb_reach_prandtl[RB_MAX_REACH];

typedef struct {
    const rb_cell *cell;
    rb_assessment *assessment; /* with the warnings for the whole plan */
    /* At Pr <= 1, 2, 5, 10 and any. A row that adds nothing to the one before is left out. */
    rb_reach reach[RB_MAX_REACH];
    size_t reach_count;
    rb_range prandtl;          /* of the usable states */
    rb_range supercriticality; /* their Ra over the bulk onset; NAN at rest */
} rb_plan;

/* The plan takes over the assessment, whose survey has its strict windows. The cell must outlive
 * both. */
rb_plan *rb_plan_from(rb_assessment *assessment);
static inline rb_plan *rb_plan_new(const rb_cell *cell)
{
    return rb_plan_from(rb_assess(cell));
}

void rb_plan_free(rb_plan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_plan, rb_plan_free)

/* Whether a goal has left the best point short of the highest Ra. */
static inline bool rb_best_is_apart(const rb_plan *plan)
{
    return plan->assessment->best.heat.rayleigh <
           (1 - RB_ROUGH) * plan->assessment->highest.rayleigh;
}

/* Whether a verdict applies to any of several plans. */
bool rb_any_plan_has(rb_plan *const *plans, size_t count, rb_verdict_id id);

/* The reach at one of rb_reach_prandtl, which is the last row within it; NULL if there is none. */
const rb_reach *rb_reach_within(const rb_plan *plan, double prandtl_max);
