/* A whole operating point, at a ΔT or at a user's setting. */
#pragma once

#include "planner/point/core.h"

/* Adds all that rb_point_core leaves unset. */
void rb_point_complete(rb_point *point);

/* A whole point, as predicted at a ΔT. With NAN, whatever needs a ΔT is undefined. */
rb_point rb_point_at(const rb_mean_state *mean, double delta_t);

/* What a user asks of a cell. What is not given holds NAN. */
typedef struct {
    double temperature, density, pressure; /* what the envelope fixes may be left out */
    double delta_t, rayleigh, power;       /* one at most; with none, delta_t_max */
    double rotation, ekman;                /* one at most; with none, the cell's rate */
} rb_setting;
#define RB_NO_SETTING ((rb_setting){NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN})

/* The state that a setting asks for. Fails, whatever its values, if it gives too few or too many.
 */
bool rb_setting_state(const rb_cell *cell, rb_setting setting, double *temperature, rb_fill *fill,
                      GError **error);

/* Past a limit the point is still computed. Fails on a state or setting that cannot be. */
bool rb_point_for(const rb_cell *cell, rb_setting setting, rb_point *point, GError **error);

/* Reduced from a measurement, not predicted. */
static inline bool rb_is_measured(const rb_point *point)
{
    return !isnan(point->reduced.nusselt_predicted);
}

/* A liquid that would be a gas in the room. */
static inline bool rb_is_liquefied(const rb_point *point)
{
    return point->mean.fluid.phase == RB_LIQUID && !isnan(point->engineering.gas_volume);
}
