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
    double boil_off;                                                          /* m³/s */
    double hoop_stress, wall_bending_stress, plate_stress, buckling_pressure; /* Pa */
    double plate_bow;                                                         /* m */
    double end_load;                                                          /* N */
} rb_engineering;

typedef enum {
    RB_ERROR_OF_TEMPERATURE,
    RB_ERROR_OF_FILL,
    RB_ERROR_OF_DELTA_T,
    RB_ERROR_OF_POWER,
    RB_ERROR_OF_LEAK,
    RB_ERROR_COUNT
} rb_error_source;

typedef struct {
    double rayleigh, nusselt;                     /* relative */
    const char *rayleigh_source, *nusselt_source; /* what adds the most */
    double nusselt_terms[RB_ERROR_COUNT];         /* 0 where one adds nothing */
} rb_error_bars;

/* All NAN for a cell with no rate. */
typedef struct {
    double taylor, rossby, froude;
    double supercriticality; /* Ra over the bulk onset */
    double columns_across;
    double column_width, ekman_layer; /* m */
    double spin_up;                   /* s */
} rb_rotation;

typedef struct {
    double time_start, time_end; /* s from the log's first row */
    double samples;
    double drift, nusselt_error; /* relative */
} rb_plateau_figures;

typedef struct {
    rb_mean_state mean;
    rb_heat heat;

    /* Set by rb_point_core. */
    double t_top, t_bottom, alpha_delta_t;
    double plate_factor_bound;
    double reynolds_chavanne, plate_criterion, plate_regime, ra_ultimate_early;
    rb_scales scales;
    rb_rotation rotation;

    /* Set by rb_point_complete. */
    double delta_t_measured;
    double ra_onset_conducting;
    double property_variation, busse_q, wu_libchaber_x, stratification;
    rb_range nusselt_band;
    bool nusselt_extrapolated; /* beyond the data of the law, or of the model of rotation */
    double ra_ultimate_late, ultimate_decades, heater_power_ultimate;
    double helium_model_spread;
    unsigned violations; /* bits 1 << rb_limit */
    rb_engineering engineering;
    rb_error_bars errors;

    /* Set for a row of a run sheet, and for a reduced one. */
    struct {
        double fill, settle, average, time;
    } run;
    struct {
        double nusselt_predicted, heater_power_predicted;
    } reduced;
    rb_plateau_figures plateau;
} rb_point;

/* The heat, the plates and the times. The rest is left unset. */
void rb_point_core(rb_point *point, const rb_mean_state *mean, const rb_heat *heat);
