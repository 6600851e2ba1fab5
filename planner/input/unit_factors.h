/* A folded unit as a product of words raised to powers. Private to this folder.
 *
 * All that follows a slash divides, as people mean "W/m K". The strict reading has another
 * dimension, so neither can be taken for the other. Numbers, offsets and logarithms, which
 * UDUNITS-2 would accept, have no place in this grammar. */
#pragma once

#include <stddef.h>

enum { RB_MAX_FACTORS = 8, RB_MAX_WORD = 31 };

typedef struct {
    char word[RB_MAX_WORD + 1];
    int power;
} rb_factor;

typedef struct {
    rb_factor items[RB_MAX_FACTORS];
    size_t count;
} rb_factors;

typedef enum { RB_FACTORS_OK, RB_FACTORS_NUMBER, RB_FACTORS_MALFORMED } rb_factors_status;

rb_factors_status rb_read_factors(const char *text, rb_factors *factors);
