/* A cell at one mean state: all that does not depend on ΔT. */
#pragma once

#include "models/ultimate.h"
#include "planner/cell/cell.h"
#include "planner/cell/lookup.h"

typedef enum {
    RB_NO_LIMIT,
    /* What ends a growing ΔT. */
    RB_BOUSSINESQ,
    RB_PROPERTY_VARIATION,
    RB_PHASE_CHANGE,
    RB_MATERIAL_TEMPERATURE,
    RB_FLUID_RANGE,
    RB_MAX_DELTA_T,
    RB_MAX_HEATER_POWER,
    RB_COOLING,
    /* What bars the state. */
    RB_STABLE,
    RB_MAX_PRESSURE,
    /* What sets the least ΔT. */
    RB_RESOLUTION,
    RB_ADIABATIC_GRADIENT,
    RB_ONSET,
    RB_LIMIT_COUNT
} rb_limit;

/* The ΔT and Ra that a state allows. */
typedef struct {
    double delta_t_min, delta_t_max, ra_min, ra_max;
    rb_limit floor_set_by, limited_by;
    bool usable;
} rb_window;

/* The solids at one mean temperature. */
typedef struct {
    double wall_conductance, loss_conductance; /* W/K */
    double plate_resistance;                   /* R_p, m² K/W */
    rb_slab top, bottom;
} rb_hardware;

/* All that the states at one temperature share. */
typedef struct {
    const rb_cell *cell;
    rb_isotherm isotherm;
    rb_hardware hardware;
} rb_cell_isotherm;

typedef struct {
    const rb_cell *cell;
    rb_state fluid;
    rb_hardware hardware;
    bool near_critical;
    double fluid_conductance; /* K_f, W/K */
    double wall_number;
    double resting_plate_ratio; /* X0 */
    double delta_t_adiabatic, delta_t_onset;
    double ra_per_kelvin;
    double ra_max_boussinesq;
    rb_window window; /* set by rb_find_window */
    rb_window strict; /* set by rb_find_strict_window */
} rb_mean_state;

void rb_cell_isotherm_init(rb_cell_isotherm *row, const rb_cell *cell, double temperature);

/* For any state of the row, even one that is two-phase or out of range. Its windows are closed. */
rb_mean_state rb_mean_state_new(const rb_cell_isotherm *row, const rb_state *state);

/* A mean state for a user's values, with its window open. Fails, giving the nearest valid values,
 * on a state that is two-phase or out of range, or where a solid is not known. */
bool rb_mean_state_lookup(const rb_cell *cell, double temperature, rb_fill fill,
                          rb_mean_state *mean, GError **error);

/* The mean state's density or pressure, whichever its cell's envelope has. */
rb_fill rb_fill_of(const rb_mean_state *mean);

/* Roche et al. (2004), eqs. 1 and 4, and its inverse. */
static inline double rb_rayleigh_at(const rb_mean_state *mean, double delta_t)
{
    return mean->ra_per_kelvin * (delta_t - mean->delta_t_adiabatic);
}

static inline double rb_delta_t_at(const rb_mean_state *mean, double rayleigh)
{
    return mean->delta_t_adiabatic + rayleigh / mean->ra_per_kelvin;
}
