/* The questions that plans, verdicts and run sheets share. */
#pragma once

#include "planner/point/loads.h"
#include "planner/point/quantities.h"
#include "planner/survey/search.h"

/* The lowest or the highest Ra at which a set holds. `outer` is the same answer for fewer
 * conditions, which this one cannot pass; `start` is where the set is known to hold. Either may be
 * NULL. */
rb_answer rb_find_end(const rb_survey *survey, rb_conditions set, rb_end end,
                      const rb_answer *outer, const rb_answer *start);

/* The usable state with the least or the most of a positive quantity of RB_OF_MAP, at its greatest
 * ΔT. All zero if no state is usable. */
rb_point rb_find_extreme(const rb_survey *survey, const char *key, rb_end end);

/* The least and the most of such a quantity; NAN if no state is usable. */
rb_range rb_find_range(const rb_survey *survey, const char *key);

/* The least and the most Ra over the bulk onset, in any window; NAN for a cell at rest. */
rb_range rb_find_supercriticality(const rb_survey *survey);

/* The usable states whose load is greatest each way, and those loads; NAN if no state is usable. */
typedef struct {
    rb_answer outward, inward;
    rb_pressures pressures;
} rb_worst_loads;

rb_worst_loads rb_find_loads(const rb_survey *survey, const rb_answer *start);

/* The greatest slack of a set, among the points that a question allows. */
rb_answer rb_find_slack(const rb_survey *survey, rb_conditions set, rb_question among);

/* Why a set holds nowhere: the first of its conditions that cannot be added to those before it, and
 * the point where that one comes nearest to its bound. */
typedef struct {
    rb_condition condition;
    rb_answer nearest; /* its value is that condition's slack */
} rb_miss;

/* `start` is a usable state. Looking condition by condition may yet find where they all hold: the
 * last one's slack is then not negative. */
rb_miss rb_explain_miss(const rb_survey *survey, rb_conditions set, const rb_answer *start);

/* The whole point of an answer at one Ra, with its strict window. */
rb_point rb_answer_point(const rb_answer *answer, double rayleigh);

/* The same at its greatest ΔT. */
rb_point rb_answer_top(const rb_answer *answer);
