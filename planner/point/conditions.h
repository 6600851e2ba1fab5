/* What goals and verdicts ask of an operating point, and where in a window they hold. */
#pragma once

#include "planner/point/core.h"

/* A goal's parts come first, in the order in which a miss is explained. */
typedef enum {
    RB_GOAL_PRANDTL,
    RB_GOAL_RAYLEIGH, /* fixes Ra at the goal's, and asks that the window hold it */
    RB_ABOVE_EARLY_ONSET,
    RB_ABOVE_LATE_ONSET,
    RB_GOOD_CR,
    RB_GOAL_WALL,
    RB_GOAL_PLATES,
    RB_STRICT_LIMITS, /* needs the mean state's strict window */
    RB_SMALL_ADIABATIC,
    RB_SMALL_WALL,
    RB_SMALL_PLATES,
    RB_WITHIN_A_DAY,
    RB_CONDITION_COUNT
} rb_condition;

/* A set of conditions, as bits. */
typedef unsigned rb_conditions;
#define RB_ONLY(condition) (1U << (condition))
#define RB_PASSING_PLATES (RB_ONLY(RB_ABOVE_EARLY_ONSET) | RB_ONLY(RB_GOOD_CR))

/* The parts of a cell's goal; none if it has no goal. */
rb_conditions rb_goal_conditions(const rb_cell *cell);

/* A condition's number at a point, and the bound on it. */
typedef struct {
    const char *symbol;
    rb_dimension dimension;
    double value, bound;
    bool is_ceiling;
} rb_reading;

rb_reading rb_condition_read(rb_condition condition, const rb_point *point);

/* The least slack of a set at one Ra: the logarithm of how far inside its bound each number is.
 * The set holds where this is not negative. */
double rb_slack(const rb_mean_state *mean, rb_conditions set, double rayleigh);

typedef struct {
    double slack;    /* not negative if the set holds somewhere; else the nearest miss */
    double rayleigh; /* where */
} rb_hold;

typedef enum { RB_ANYWHERE, RB_LOWEST, RB_HIGHEST } rb_end;

/* Where a set holds inside a usable mean state's window. */
rb_hold rb_holding(const rb_mean_state *mean, rb_conditions set, rb_end end);

/* The decades of the mean state's window in which a set holds. NAN if it has no window. */
double rb_holding_decades(const rb_mean_state *mean, rb_conditions set);
