/* The heat that a side wall adds to the fluid's. */
#pragma once

#include "models/constants.h"

typedef struct {
    const char *name;
    bool counts_wall; /* false leaves the wall out of the heater power altogether */
    /* f(W): the extra heat, as a fraction of the fluid's. */
    double (*correction)(double wall_number, double aspect_ratio, double nusselt);
} rb_wall_model;

/* Every model, the default first, then NULL. */
extern const rb_wall_model *const rb_wall_models[];

/* Roche et al. (2004), eq. 9, but never less than the empty cell's W/Nu.
 * For a thin, uniform wall; tested up to W = 4. */
extern const rb_wall_model rb_wall_roche2004;
#define RB_WALL_NUMBER_TESTED 4.0

/* The Nu that, with its wall correction, appears as `nusselt_apparent`. NAN if none is positive. */
double rb_wall_remove(const rb_wall_model *model, double wall_number, double aspect_ratio,
                      double nusselt_apparent);
