/* Whether a cell meets its goal, and where. */
#pragma once

#include "planner/survey/extremes.h"

typedef struct {
    bool met;
    /* Where it is met: */
    rb_found best; /* the state of greatest ra_max that meets it */
    rb_range span; /* the Ra at which all its parts but goal.rayleigh hold */
    /* The goal point or, where it is not met, the nearest miss: */
    rb_mean_state mean;
    double rayleigh;
    rb_condition missed; /* the first part that cannot be met along with those before it */
} rb_goal_result;

/* For a cell that has a goal and a usable state. `verdicts` are the conditions of each verdict
 * that the goal point should pass if it can. */
rb_goal_result rb_goal_seek(const rb_survey *survey, const rb_conditions *verdicts, size_t count);

/* "Ra = 1e14, Pr 0.7 to 2, above the early onset with passing plates". The caller frees it. */
char *rb_goal_describe(const rb_cell *cell);
