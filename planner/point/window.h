/* The limits on ΔT at one state. */
#pragma once

#include "planner/point/heat.h"

#define RB_CLOSED_WINDOW ((rb_window){NAN, NAN, NAN, NAN, RB_NO_LIMIT, RB_NO_LIMIT, false})

/* Finds the mean state's window under the cell's limits. */
void rb_find_window(rb_mean_state *mean);

/* Then its strict window: with alpha_delta_t and property_variation halved. */
void rb_find_strict_window(rb_mean_state *mean);

/* The ΔT at which each limit is met if no other stops it first; INFINITY or NAN if never. Limits
 * that need a solve are sought only up to `horizon`. */
void rb_limit_bounds(const rb_mean_state *mean, double horizon, double bounds[RB_LIMIT_COUNT]);

/* The limits that an operating point breaks, as bits 1 << limit. */
unsigned rb_violations(const rb_mean_state *mean, const rb_heat *heat, double property_variation);

/* The name in results, such as "phase_change"; NULL for none. */
const char *rb_limit_name(rb_limit limit);

/* For a sentence: "boiling or condensation at a plate". */
const char *rb_limit_phrase(rb_limit limit);
