/* A cell at one mean state: all that does not depend on ΔT. */
#pragma once

#include "models/ultimate.h"
#include "planner/cell/cell.h"
#include "planner/cell/lookup.h"

/* The rows of the table in limits.c. */
typedef enum {
    RB_NO_LIMIT,
    RB_BOUSSINESQ,
    RB_PROPERTY_VARIATION,
    RB_PHASE_CHANGE,
    RB_MATERIAL_TEMPERATURE,
    RB_FLUID_RANGE,
    RB_MAX_DELTA_T,
    RB_MAX_HEATER_POWER,
    RB_COOLING,
    RB_COOLING_CAPACITY,
    RB_STABLE,
    RB_MAX_PRESSURE,
    RB_RESOLUTION,
    RB_ADIABATIC_GRADIENT,
    RB_ONSET,
    RB_HEAT_LEAK,
    RB_LIMIT_COUNT
} rb_limit;

/* The ΔT and Ra that a state allows. */
typedef struct {
    double delta_t_min, delta_t_max, ra_min, ra_max;
    rb_limit floor_set_by, limited_by;
    bool usable;
    /* About ln(delta_t_max/delta_t_min). It goes on falling where no ΔT at all is allowed, so that
     * a search can follow it toward a usable state. */
    double slack;
} rb_window;

#define RB_NO_WINDOW ((rb_window){NAN, NAN, NAN, NAN, RB_NO_LIMIT, RB_NO_LIMIT, false, NAN})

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
    double resting_plate_ratio;              /* X0 */
    double delta_t_adiabatic, delta_t_onset; /* K */
    double ra_onset;
    struct {
        double rate;                                /* rad/s; NAN where none is given */
        double ekman, ra_onset_bulk, ra_onset_wall; /* NAN at rest */
    } rotation;
    double ra_per_kelvin;
    double ra_max_boussinesq;
    bool is_rough;    /* for a picture or a draft: its window is solved less exactly */
    rb_window window; /* set by rb_find_window */
    rb_window strict; /* set by rb_find_strict_window */
} rb_mean_state;

void rb_cell_isotherm_init(rb_cell_isotherm *row, const rb_cell *cell, double temperature);

/* For any state of the isotherm, even one that is two-phase or out of range. It has no windows yet.
 */
rb_mean_state rb_mean_state_new(const rb_cell_isotherm *row, const rb_state *state);

/* Turns it at another rate (rad/s) than its cell's. Its windows must then be found again. */
void rb_mean_state_rotate(rb_mean_state *mean, double rate);

static inline bool rb_rotates(const rb_mean_state *mean)
{
    return mean->rotation.rate > 0;
}

/* The two ends of the ultimate regime's onset, in a cell of this shape at rest. */
static inline double rb_early_onset(const rb_cell *cell, double prandtl)
{
    return cell->ultimate_delay * rb_ultimate_early(prandtl);
}

static inline double rb_late_onset(const rb_cell *cell, double prandtl)
{
    return cell->ultimate_delay * rb_ultimate_late(prandtl);
}

/* Where the fluid starts to convect away from the wall, whether it rotates or not. */
static inline double rb_bulk_onset(const rb_mean_state *mean)
{
    return rb_rotates(mean) ? mean->rotation.ra_onset_bulk : mean->ra_onset;
}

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

/* What a law of heat transport needs, at one Ra. */
static inline rb_flow_parameters rb_flow_parameters_at(const rb_mean_state *mean, double rayleigh)
{
    return (rb_flow_parameters){rayleigh, mean->fluid.prandtl, mean->cell->onset_at_rest.insulating,
                                rb_rotates(mean) ? mean->rotation.ekman : 0, rb_bulk_onset(mean)};
}
