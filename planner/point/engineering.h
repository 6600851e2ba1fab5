/* Inventory and loads. */
#pragma once

#include "planner/point/point.h"

#define RB_CRYOGENIC 200.0 /* K. A colder cell stands in vacuum. */

/* Across the foot of the wall: P + ρgh, less the pressure outside. */
double rb_pressure_difference(const rb_mean_state *mean);

rb_engineering rb_engineering_at(const rb_mean_state *mean, double heater_power);
