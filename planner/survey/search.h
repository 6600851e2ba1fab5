/* The one search that answers every question about an envelope: which usable state has the most
 * of something, among those that meet some conditions? */
#pragma once

#include "planner/maximum.h"
#include "planner/point/conditions.h"
#include "planner/survey/survey.h"

typedef struct {
    rb_mean_state mean; /* all zero if the envelope has no state at all */
    double rayleigh;    /* where in its window the conditions hold */
    double value;
    double slack; /* negative if no state will do; the rest then tell of the nearest miss */
} rb_answer;

static inline bool rb_is_found(const rb_answer *answer)
{
    return answer->slack >= 0;
}

/* What is maximised: a logarithm, or of that order. It is also asked of states that are not usable,
 * and should go on smoothly there, or be NAN. */
typedef double rb_objective(const rb_mean_state *mean, double rayleigh, const void *context);

/* What is left out, and so zero, asks nothing. */
typedef struct {
    rb_objective *objective; /* without one, any state that will do is the answer */
    const void *context;

    rb_conditions conditions; /* must hold together at one Ra of the window */
    rb_end end;               /* which of those Ra the objective is given */
    rb_range prandtl;         /* must hold the state's Pr */
    rb_range rayleigh;        /* must lie inside the window */

    const rb_answer *starts[2]; /* are tried first, so that the answer is no worse */
    const double *enough;       /* a value that ends the search */
    double tolerance;           /* of the value; RB_FINE by default */
} rb_question;

#define RB_FINE 2e-4
#define RB_ROUGH 4e-3

rb_answer rb_search(const rb_survey *survey, rb_question question);

/* Objectives: ln Ra, −ln Ra, and ln ra_max. */
rb_objective rb_higher_rayleigh, rb_lower_rayleigh, rb_higher_window;

/* The slack of a range of Ra inside a window: negative if it sticks out. */
double rb_window_slack(const rb_window *window, rb_range rayleigh);
