/* A slow reference for the search, which shares none of its code: a dense grid over the envelope,
 * a walk along every edge that the grid shows, and a closer look about each best state. */
#pragma once

#include "planner/design/plan.h"

typedef struct {
    double reach[2][RB_MAX_REACH];    /* by the cell's limits, then the strict ones; 0 for none */
    rb_range holds[RB_VERDICT_COUNT]; /* the Ra at which each verdict was seen to hold; or NAN */
    double pressure, heater_power;    /* the greatest of any usable state */
    rb_pressures loads;               /* likewise */
    bool meets_goal;                  /* with 1 % to spare in each part */
} dense_result;

dense_result dense_search(const rb_cell *cell);
