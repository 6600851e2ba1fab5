/* An operating point, which is a cell at one mean state and one ΔT, and the part of it that maps
 * and searches need. planner/point/quantities.c names its fields. */
#pragma once

#include "models/rotation.h"
#include "models/times.h"
#include "planner/point/window.h"

typedef struct {
    double fluid_mass, fluid_volume;
    double gas_volume;    /* at 1 atm and 15 °C */
    double liquid_volume; /* of helium, boiling at 1 atm */
    double warm_pressure; /* sealed, at 295 K; INFINITY above the fluid's range */
    bool warm_above_range;
    double boil_off; /* m³/s */
    double hoop_stress, plate_bow, plate_stress, end_load;
} rb_engineering;

typedef struct {
    double rayleigh, nusselt;                     /* relative */
    const char *rayleigh_source, *nusselt_source; /* the instrument that adds the most */
} rb_error_bars;

typedef struct {
    rb_mean_state mean;
    rb_heat heat;

    /* Set by rb_point_core. */
    double t_top, t_bottom, alpha_delta_t;
    double plate_factor_bound;
    double reynolds_chavanne, plate_criterion, plate_regime, ra_ultimate_early;
    rb_scales scales;

    /* Set by rb_point_complete. */
    double delta_t_measured;
    double ra_onset_conducting;
    double property_variation, busse_q, wu_libchaber_x, stratification;
    rb_range nusselt_band;
    double ra_ultimate_late, ultimate_decades, heater_power_ultimate;
    double helium_model_spread;
    unsigned violations; /* bits 1 << rb_limit */
    rb_engineering engineering;
    rb_error_bars errors;
    rb_rotation rotation;

    /* Set for a row of a run sheet, and for a reduced one. */
    struct {
        double fill, settle, average, time;
    } run;
    struct {
        double nusselt_predicted, heater_power_predicted;
    } reduced;
} rb_point;

/* The heat, the plates and the times. The rest is left unset. */
void rb_point_core(rb_point *point, const rb_mean_state *mean, const rb_heat *heat);
