/* A state that can be typed or dialled, in place of one that a search has found. */
#pragma once

#include "planner/point/mean_state.h"

/* Whether a rounded state, which is usable, will serve for the exact one. */
typedef bool rb_state_test(const rb_mean_state *rounded, const void *context);

/* Rounds the temperature and the fill, in the units that are shown, to the fewest digits from
 * `least` on that pass the test, and returns their count. A search often ends on the edge of a
 * limit, so both directions are tried. Returns 0, and leaves the state as it is, if 7 will not do.
 */
int rb_round_state(rb_mean_state *mean, int least, rb_state_test *serves, const void *context);

/* The same, for a state that is quoted: typed back in, its window ends within 0.5 % of the same
 * place, and starts no higher than `rayleigh`, which may be NAN. */
int rb_round_quoted_state(rb_mean_state *mean, int least, double rayleigh);
