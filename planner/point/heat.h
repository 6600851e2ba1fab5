/* The heat through a cell: forward from ΔT, and backward from a measurement. */
#pragma once

#include "planner/point/mean_state.h"

typedef struct {
    double delta_t, rayleigh;
    rb_flow flow;                  /* of an ideal cell */
    double plate_ratio;            /* X */
    double plate_factor;           /* f(X) */
    double nusselt_wall_corrected; /* Nu_p: with the real plates, without the wall */
    double wall_correction;        /* f(W) */
    double nusselt_apparent;
    double heater_power;
} rb_heat;

/* By the cell's law and corrections. */
rb_heat rb_heat_predict(const rb_mean_state *mean, double delta_t);

/* From a measured power. The Reynolds number stays the law's. Nu is NAN where the wall and the
 * losses alone would carry that much. */
rb_heat rb_heat_reduce(const rb_mean_state *mean, double delta_t, double heater_power);

/* Roche et al. (2004), eq. 5, with the wall's share of the adiabatic flux and the losses. */
double rb_heater_power(const rb_mean_state *mean, double delta_t, double nusselt_apparent);

/* The same from Nu_p, adding the wall's heat. */
double rb_heater_power_with_wall(const rb_mean_state *mean, double delta_t, double nusselt);

/* The ΔT that a heater power gives; NAN if it does not exceed the losses. */
double rb_delta_t_at_power(const rb_mean_state *mean, double heater_power);

/* K/W: how much more than the fluid's ΔT the thermometers inside the plates read. */
double rb_thermometer_resistance(const rb_mean_state *mean);
