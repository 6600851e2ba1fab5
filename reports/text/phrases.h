/* The planner's states, limits and quantities, as parts of a sentence. */
#pragma once

#include "planner/point/conditions.h"
#include "planner/point/quantities.h"
#include "planner/words.h"

/* "5.2473 K, 69.6 kg/m³" or "40 °C, 1.013 bar", as the cell's envelope has it. A usable state has
 * the digits that it needs to be typed back in. */
rb_words rb_say_state(const rb_mean_state *mean);

typedef struct {
    rb_words temperature, fill, both;
    rb_words delta_t_max; /* rounded down, to hold in the state as printed and the exact one */
} rb_state_words;

/* The same and its parts, rounded so that `rayleigh`, unless NAN, stays above the window's start.
 */
rb_state_words rb_quote_state(const rb_mean_state *mean, double rayleigh);

/* "boiling or condensation at a plate" */
const char *rb_limit_phrase(rb_limit limit);

/* What stands before an item of "a, b and c". */
const char *rb_list_separator(size_t index, size_t count);

/* A state's close limits and the critical margin, if it is near that; NULL for none. The caller
 * frees it. */
char *rb_word_close_limits(const rb_mean_state *mean, unsigned close);

/* In a unit that suits it, or its text. */
rb_words rb_say_quantity(const rb_quantity *quantity, const rb_point *point, int digits);

/* "the side wall adds 13.6 % to Nu; the limit is 2 %". The caller frees it. */
char *rb_word_reading(rb_reading reading);

/* "instruments.delta_t" or "the heat leak", from an error's source. */
rb_words rb_say_error_source(const char *source);

/* The verdict or the goal's key that a condition belongs to. */
const char *rb_condition_owner(rb_condition condition);
