/* Heat that leaves a cell, or crosses it, without the fluid carrying it. */
#pragma once

#include "planner/point/mean_state.h"

typedef struct {
    double side, bottom; /* W; negative where heat comes in */
} rb_leaks;

/* The heater makes up all of the bottom's leak and half of the side's. The cooler is spared the
 * other half. */
static inline double rb_felt_leak(rb_leaks leaks)
{
    return leaks.bottom + leaks.side / 2;
}

static inline bool rb_is_in_vacuum(const rb_mean_state *mean)
{
    return rb_outside_pressure(mean->cell, mean->fluid.temperature, mean->fluid.pressure) <
           RB_VACUUM;
}

/* None without surroundings. Behind shields, only their size is known. */
rb_leaks rb_leaks_at(const rb_mean_state *mean, double delta_t);

/* The same with no insulation and no shield, in a room at this temperature. */
rb_leaks rb_bare_leaks(const rb_mean_state *mean, double delta_t);
#define RB_BARE_ROOM (RB_ZERO_CELSIUS + 20)

/* Whether the leaks have a known sign, and so count in the heater's power and the cooler's load. */
static inline bool rb_counts_leaks(const rb_cell *cell)
{
    return !isnan(cell->surroundings.temperature) && isnan(cell->surroundings.shield);
}

/* From plate to plate (W); 0 in a liquid. Plates with no emissivity are given `fallback`, or with
 * NAN do not radiate. */
double rb_radiation_at(const rb_mean_state *mean, double delta_t, double fallback);
