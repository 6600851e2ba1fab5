/* How far a design is from being barred by each verdict. Each slack is a logarithm that changes
 * smoothly with the design, and is negative where its verdict bars it. */
#pragma once

#include "planner/design/verdicts.h"

/* The greatest slack of a set anywhere in one state's window. */
double rb_state_slack(const rb_mean_state *mean, rb_conditions set);

/* The state at which that is greatest. Its value is the slack. */
rb_answer rb_most_slack(const rb_survey *survey, rb_conditions set);

/* Against breaking, in use and pumped out. INFINITY where it cannot be judged. */
double rb_load_slack(const rb_cell *cell, rb_load_kind kind, rb_pressures pressures);

/* Whether a verdict is of a load that can break its part. */
static inline bool rb_is_breaking_load(rb_verdict_id id)
{
    return rb_verdict_rules[id].can_fail && rb_verdict_rules[id].of_hardware &&
           id != RB_VERDICT_COMPATIBILITY;
}

typedef struct {
    double of[RB_VERDICT_COUNT]; /* within ±RB_AMPLE_SLACK */
} rb_slacks;

#define RB_AMPLE_SLACK 8.0

rb_slacks rb_slacks_of(const rb_survey *survey);

/* How far a design is from not working, as a logarithm: negative where some verdict bars it, or one
 * of the `safe` parts is not so. Much quicker than the verdicts themselves. */
double rb_design_margin(const rb_cell *cell, unsigned options, rb_parts safe);
