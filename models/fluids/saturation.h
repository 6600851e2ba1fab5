/* The liquid–vapour dome of an equation of state. */
#pragma once

#include "models/fluids/helmholtz.h"

typedef struct {
    double pressure;                       /* Pa */
    double density_vapour, density_liquid; /* kg/m³ */
} rb_saturation;

/* Splines through solved points, from just below `coldest` to the critical point. */
typedef struct rb_dome rb_dome;

/* NULL if memory runs out. */
rb_dome *rb_dome_new(const rb_helmholtz *terms, double coldest);
void rb_dome_free(rb_dome *dome);

/* From the splines: to 1e-5 except within 0.1 % of Tc. All NAN at and above Tc. */
rb_saturation rb_dome_estimate(const rb_dome *dome, double temperature);

/* Solved from that estimate: equal pressure and Gibbs energy on both sides. */
rb_saturation rb_dome_solve(const rb_dome *dome, const rb_tau_factors *tau);

/* The boiling temperature at a pressure; NAN at and above Pc. Below the coldest point it follows
 * Clausius and Clapeyron, which serves only to keep a margin from it. */
double rb_dome_temperature(const rb_dome *dome, double pressure);
