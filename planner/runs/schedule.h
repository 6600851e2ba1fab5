/* Which set points do I dial, and how long will it take? */
#pragma once

#include "planner/design/verdicts.h"

enum { RB_RUNS_DEFAULT = 10, RB_RUNS_MAX = 1000 };

typedef struct {
    rb_range rayleigh; /* set points are even in its logarithm, ends included */
    size_t points;
    rb_range prandtl;                  /* NAN for any */
    double settle, average, fill_time; /* the least to allow, in s */
    double ekman; /* each fill turns at the rate that gives it; 0 for the cell's own rate */
} rb_request;

/* A set point that no state offers. */
typedef struct {
    double rayleigh;
    enum { RB_NO_USABLE_STATE, RB_NO_SUCH_PRANDTL, RB_PAST_A_LIMIT } cause;
    rb_limit limit;
    double nearest; /* the nearest Ra that the limit allows, or the nearest Pr */
} rb_barred;

typedef struct {
    rb_cell *cell; /* the cell, held at that Ek */
    rb_request request;
    GArray *rows;   /* of rb_point, with `run` set, in rising Ra. A fill is one mean state. */
    GArray *barred; /* of rb_barred */
    size_t fills;
    double total_time;
    rb_warnings warnings;
} rb_schedule;

/* As few fills as will do, each at the state where the largest correction to its rows is least.
 * One does not do if a set point leaks notably, and far more than it would alone.
 * A warning names each verdict, and each part of the goal, that some row breaks. */
rb_schedule *rb_schedule_new(const rb_cell *original, rb_request request);
void rb_schedule_free(rb_schedule *schedule);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_schedule, rb_schedule_free)
