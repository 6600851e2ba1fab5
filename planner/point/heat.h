/* The heat through a cell: forward from ΔT, and backward from a measurement. */
#pragma once

#include "planner/point/leaks.h"

typedef struct {
    double delta_t, rayleigh;
    rb_flow flow;                  /* of an ideal cell */
    double plate_ratio;            /* X */
    double plate_factor;           /* f(X) */
    double nusselt_wall_corrected; /* Nu_p: with the real plates, without the wall */
    double wall_correction;        /* f(W) */
    double nusselt_apparent;
    double nusselt_at_rest; /* the law's, without rotation */

    /* Where the heater's power goes, in W. */
    double heater_power;
    double conducted_power; /* Q0: the fluid's, the wall's and the losses */
    double radiation;
    rb_leaks leaks;
    double cooler_load;
    double heat_leak; /* the leaks that the heater feels, over Q0 */
} rb_heat;

/* By the cell's law and corrections. */
rb_heat rb_heat_predict(const rb_mean_state *mean, double delta_t);

/* From a measured power. The Reynolds number stays the law's. Nu is NAN where the wall and the
 * losses alone would carry that much. */
rb_heat rb_heat_reduce(const rb_mean_state *mean, double delta_t, double heater_power);

/* That Nu alone, which needs no law. */
double rb_reduced_nusselt(const rb_mean_state *mean, double delta_t, double heater_power);

/* Roche et al. (2004), eq. 5, with the wall's share of the adiabatic flux, the losses, the
 * radiation and the leaks. */
double rb_heater_power(const rb_mean_state *mean, double delta_t, double nusselt_apparent);

/* The power that keeps ΔT at zero: negative where heat leaks in. */
double rb_idle_power(const rb_mean_state *mean);

/* The ΔT that a heater power gives; NAN if it does not exceed that. */
double rb_delta_t_at_power(const rb_mean_state *mean, double heater_power);

/* What to size a heater for: perfect plates and, past the early onset, Kraichnan's law. */
double rb_ultimate_power(const rb_mean_state *mean, const rb_heat *heat);

/* The temperature of the cooler's end of the link, under a load. */
static inline double rb_cold_end(const rb_mean_state *mean, double delta_t, double load)
{
    return mean->fluid.temperature - delta_t / 2 - load * mean->cell->cooling.resistance;
}

/* The cooler's load with a transition's excess. */
static inline double rb_ultimate_load(const rb_heat *heat, double ultimate_power)
{
    return heat->cooler_load + ultimate_power - heat->heater_power;
}

/* The most heat that the cooler takes from the top plate at this ΔT, by its capacity alone; and the
 * most heater power that it, the bath and the heater allow together. INFINITY where none is stated.
 */
double rb_cooling_capacity(const rb_mean_state *mean, double delta_t);
double rb_available_power(const rb_mean_state *mean, const rb_heat *heat);

/* The part of Q0 that the fluid carries, the part that the wall adds, and the file's losses. */
typedef struct {
    double fluid, wall, losses; /* W */
} rb_conducted;
rb_conducted rb_conducted_parts(const rb_mean_state *mean, const rb_heat *heat);

/* K/W: how much more than the fluid's ΔT the thermometers inside the plates read. */
double rb_thermometer_resistance(const rb_mean_state *mean);
