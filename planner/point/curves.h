/* Curves of the models, sampled for charts. */
#pragma once

#include "planner/point/mean_state.h"

enum { RB_CURVE_STEPS = 121 };

/* A law along a range of Ra, evenly in its logarithm. */
typedef struct {
    double rayleigh[RB_CURVE_STEPS];
    double nusselt[RB_CURVE_STEPS];
    bool covered[RB_CURVE_STEPS]; /* by its data */
    rb_range band[RB_CURVE_STEPS];
} rb_law_curve;

/* The parameters other than Ra are those of `at`. The band is left out unless it is asked for. */
rb_law_curve rb_law_along(const rb_law *law, rb_range rayleigh, rb_flow_parameters at,
                          bool with_band);

/* The borders of the regimes of rotation, as Ra over the bulk onset, against Ek. */
typedef struct {
    double ekman[RB_CURVE_STEPS];
    double onset[RB_CURVE_STEPS];     /* of any convection; at most 1 */
    double dominated[RB_CURVE_STEPS]; /* the top of that regime; at least 1 */
    double affected[RB_CURVE_STEPS];
    double window_low[RB_CURVE_STEPS], window_high[RB_CURVE_STEPS]; /* NAN past the Froude limit */
    double fastest_rate, least_ekman;                               /* at that limit */
} rb_regimes;

/* For one rotating state, turned from slowly to beyond its Froude limit. */
rb_regimes rb_regimes_of(const rb_mean_state *mean);

/* A closed outline in the envelope's plane: up one side and down the other. */
typedef struct {
    size_t count; /* 0 for none */
    double fill[2 * RB_CURVE_STEPS], temperature[2 * RB_CURVE_STEPS];
} rb_outline;

/* For a fluid that has an equation of state. In pressure, the dome's two sides are one line. */
rb_outline rb_critical_outline(const rb_cell *cell);
rb_outline rb_dome_outline(const rb_cell *cell, rb_range temperatures);
