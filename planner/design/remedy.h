/* The change to a cell that would make a condition hold. */
#pragma once

#include "planner/point/conditions.h"

typedef struct {
    const rb_site *site; /* the state, which stays as it is */
    rb_condition missed;
    rb_conditions set; /* all that must hold, with the one missed */
    double rayleigh;   /* NAN for anywhere in the window */

} rb_aim;

/* Each single change that is enough, tried on a copy of the cell and rounded to the safe side:
 * "plates of 31 mm, or RRR 180,". NULL if none is. The caller frees it.
 * A change after which the wall could not hold `pressure_difference` says so. */
char *rb_remedies(rb_aim aim, double pressure_difference);
