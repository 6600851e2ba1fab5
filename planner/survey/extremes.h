/* The searches that plans, verdicts and designs share. */
#pragma once

#include "planner/point/conditions.h"
#include "planner/point/point.h"
#include "planner/survey/search.h"

/* A survey for searching. It also notes the state of greatest ra_max, from which every search then
 * tries a climb: the ridges that lead there can be narrower than the grid. */
rb_survey *rb_explore(const rb_cell *cell, bool with_strict);

/* The usable state of greatest ra_max at Pr <= prandtl_max, which may be INFINITY. With `strict`,
 * under the strict limits: the mean state's window is then its strict one. */
rb_found rb_find_highest(const rb_survey *survey, double prandtl_max, bool strict);

/* A state where a set of conditions holds. If there is none, the score is the greatest slack. */
rb_found rb_find_holding(const rb_survey *survey, rb_conditions set, const rb_found *hint);

/* The lowest or highest Ra at which a set holds inside a usable state's window; NAN if none. */
double rb_find_extreme(const rb_survey *survey, rb_conditions set, rb_end end,
                       const rb_found *hint);

/* The usable states of greatest and least pressure at the foot of the wall. */
rb_found rb_find_greatest_pressure(const rb_survey *survey);
rb_found rb_find_least_pressure(const rb_survey *survey);

/* The least and greatest Pr of the usable states. */
rb_range rb_find_prandtl_range(const rb_survey *survey);

/* A merit that rises toward one end of the Ra at which a set holds. */
rb_merit rb_merit_of_end(const rb_mean_state *mean, rb_conditions set, rb_end end);

static inline bool rb_needs_strict(rb_conditions set)
{
    return set & RB_ONLY(RB_STRICT_LIMITS);
}
