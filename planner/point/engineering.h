/* The inventory and the loads of one state, and what it takes to cool a cell down. */
#pragma once

#include "planner/point/core.h"

#define RB_ROOM_TEMPERATURE 295.0 /* K */
#define RB_LIQUID_NITROGEN 77.0   /* K */

rb_engineering rb_engineering_at(const rb_mean_state *mean, double cooler_load);

typedef struct {
    double plates, wall; /* J; NAN where no table of heat capacity covers the temperatures */
} rb_cool_down;

/* The heat to take out of the solids between two temperatures. */
rb_cool_down rb_cool_down_heat(const rb_cell *cell, rb_range temperatures);
