/* The change to a cell that would make a condition hold. */
#pragma once

#include "planner/point/conditions.h"

typedef enum {
    RB_AT_RAYLEIGH,   /* at `rayleigh`; anywhere in the window if that is NAN */
    RB_OVER_A_DECADE, /* over a decade of the mean state's window */
    RB_FROM_THE_TOP,  /* at the top of its window, and a decade below that at the `lower` mean state
                       */
} rb_extent;

typedef struct {
    const rb_mean_state *mean; /* the state, which stays as it is */
    rb_condition missed;
    rb_conditions set; /* all that must hold, with the one missed */
    rb_extent extent;
    double rayleigh;
    const rb_mean_state *lower;
} rb_aim;

/* A decade, with enough to spare for the searches' own error. */
#define RB_FULL_DECADE 10.3

/* Each single change that is enough, tried on a copy of the cell and rounded to the safe side:
 * "plates of 31 mm, or RRR 180,". NULL if none is. The caller frees it.
 * A change after which the wall could not hold the pressure at `loaded` says so. */
char *rb_remedies(rb_aim aim, const rb_mean_state *loaded);
