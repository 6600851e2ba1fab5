/* What goals and verdicts ask of an operating point, and where in a window it holds. */
#pragma once

#include "planner/point/core.h"

/* The rows of the table in conditions.c. */
typedef enum {
    RB_GOAL_PRANDTL,
    RB_GOAL_FROUDE,
    RB_GOAL_EKMAN,
    RB_GOAL_RAYLEIGH, /* the window holds the goal's Ra, and the others are asked there */
    RB_ABOVE_EARLY_ONSET,
    RB_ABOVE_LATE_ONSET,
    RB_ABOVE_BULK_ONSET,
    RB_GOOD_CR,
    RB_GOAL_WALL,
    RB_GOAL_PLATES,
    RB_GOAL_PRECISION,
    RB_STRICT_LIMITS, /* needs the state's strict window */
    RB_SMALL_ADIABATIC,
    RB_SMALL_WALL,
    RB_SMALL_PLATES,
    RB_WITHIN_A_DAY,
    RB_SMALL_LEAK,
    RB_SMALL_ERROR,
    RB_CARRIES_TRANSITION,
    RB_CONDITION_COUNT
} rb_condition;

/* A set of conditions, as bits. */
typedef unsigned rb_conditions;
#define RB_ONLY(row) (1U << (row))

/* The parts of a cell's goal; none if it has no goal. */
rb_conditions rb_goal_conditions(const rb_cell *cell);

/* The goal's parts other than its Ra. */
rb_conditions rb_rest_of_goal(const rb_cell *cell);

/* An end of a range of Ra. */
typedef enum { RB_ANYWHERE, RB_LOWEST, RB_HIGHEST } rb_end;

/* The end of a window at which a condition is most easily met, as a rule. */
rb_end rb_easier_end(rb_condition condition);

/* A condition's number at a point, and the bound on it. */
typedef struct {
    rb_condition condition;
    double value, bound;
    bool is_ceiling;
} rb_reading;

rb_reading rb_condition_read(rb_condition condition, const rb_point *point);

/* The bound alone, of a condition whose bound is the same at every point. */
double rb_condition_bound(rb_condition condition, const rb_cell *cell);

/* The least slack of a set at one Ra: the logarithm of how far inside its bound each number is.
 * The set holds where this is not negative. */
double rb_slack(const rb_mean_state *mean, rb_conditions set, double rayleigh);

/* The window in which a set is sought. */
static inline const rb_window *rb_window_for(const rb_mean_state *mean, rb_conditions set)
{
    return set & RB_ONLY(RB_STRICT_LIMITS) ? &mean->strict : &mean->window;
}

typedef struct {
    double slack;    /* not negative if the state is usable and the set holds in its window */
    double rayleigh; /* where, at the end asked for; or else the nearest miss */
} rb_hold;

rb_hold rb_holding(const rb_mean_state *mean, rb_conditions set, rb_end end);

/* The decades of a window that lie above the early onset with passing plates. NAN without one. */
double rb_ultimate_decades(const rb_mean_state *mean);
