/* Whether a cell meets its goal, and where. */
#pragma once

#include "planner/survey/extremes.h"

typedef struct {
    bool met;
    rb_miss miss;   /* where it is not */
    rb_answer best; /* the state of greatest ra_max that meets it */
    rb_range span;  /* the Ra at which all its parts but goal.rayleigh hold */
} rb_goal_result;

/* For a cell that has a goal. `highest` is its usable state of greatest ra_max. */
rb_goal_result rb_goal_seek(const rb_survey *survey, const rb_answer *highest);

/* Of the states and Ra that meet the goal, where most of these sets hold; then of highest Ra; then
 * of greatest ra_max. The survey has its strict windows. */
rb_answer rb_goal_point(const rb_survey *survey, const rb_goal_result *goal,
                        const rb_conditions *sets, size_t count);
