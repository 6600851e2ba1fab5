/* Inventory and loads. */
#pragma once

#include "planner/point/core.h"

#define RB_CRYOGENIC 200.0 /* K. A colder cell stands in vacuum. */

/* Across the foot of the wall: P + ρgh, less the pressure outside. */
double rb_pressure_difference(const rb_mean_state *mean);

/* A stress or a deflection, signed like that pressure, and the most that the part can take.
 * Either is NAN where it is not known. */
typedef struct {
    double value, allowed;
} rb_load;

static inline double rb_load_share(rb_load load)
{
    return fabs(load.value) / load.allowed;
}

/* Against the strength; of the two plates, the one nearer to it. */
rb_load rb_wall_stress(const rb_mean_state *mean);
rb_load rb_plates_stress(const rb_mean_state *mean);

/* Of the weaker plate, against the cell's height. */
rb_load rb_plates_bow(const rb_mean_state *mean);

rb_engineering rb_engineering_at(const rb_mean_state *mean, double heater_power);
