/* The operating window of a mean state: the ΔT and Ra that every limit allows. */
#pragma once

#include "planner/point/limits.h"

/* Sets the state's window, under the cell's limits. */
void rb_find_window(rb_mean_state *mean);

/* Then its strict window: with alpha_delta_t and property_variation halved. */
void rb_find_strict_window(rb_mean_state *mean);

/* The window's greatest ΔT; NAN where that does not exceed the adiabatic difference. */
static inline double rb_delta_t_max(const rb_mean_state *mean)
{
    return isnan(mean->window.ra_max) ? NAN : mean->window.delta_t_max;
}

/* A mean state for a user's values, with its window. Fails, giving the nearest valid values,
 * on a state that is two-phase or out of range, or where a solid is not known. */
bool rb_mean_state_lookup(const rb_cell *cell, double temperature, rb_fill fill,
                          rb_mean_state *mean, GError **error);
