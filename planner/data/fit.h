/* Which power law, and which plate correction, do the data give? */
#pragma once

#include "planner/data/measurements.h"

/* A fitted number and its standard error; NAN where it was not fitted. */
typedef struct {
    double value, error;
} rb_estimate;

typedef struct {
    rb_estimate prefactor, exponent, prandtl_exponent, a, b;
    size_t rows;
    rb_range rayleigh;
    double residual;    /* rms, in ln Nu */
    size_t below_onset; /* rows that are left out for that */
    bool has_rotation;  /* in one of those */
    size_t rotating;    /* rows of the fit that rotation affects */
    rb_range ekman;     /* of those */
} rb_fit;

/* Least squares in ln Nu over the pooled rows that are above the onset and have settled:
 * Nu = N0 Ra^γ, times Pr^β if asked.
 * Where the cells' plates differ in resistance, Nu_p = N0 Ra^γ f(X) with a and b free as well
 * (Brown et al. 2005, eq. 10). Fails, saying why, where the data cannot determine the fit. */
bool rb_fit_power_law(rb_reduction *const *sets, size_t count, bool with_prandtl, rb_fit *fit,
                      GError **error);
