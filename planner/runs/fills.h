/* Which states to fill the cell to, for a list of set points. Private to planner/runs/. */
#pragma once

#include "planner/runs/schedule.h"

/* Consecutive set points that share a state. */
typedef struct {
    size_t first, last;
    rb_answer answer;
} rb_series;

/* Of rb_series, for `targets`, which are in rising Ra. Those that no state offers go to `barred`.
 */
GArray *rb_place_fills(const rb_cell *cell, const rb_request *request, const double *targets,
                       size_t count, GArray *barred);

/* The goal's conditions and the verdicts'. A row below the early onset breaks no verdict on the
 * ultimate regime. */
rb_conditions rb_asked_of_row(const rb_mean_state *mean, double rayleigh);
