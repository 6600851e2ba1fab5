/* What people mean by each word of a unit. Private to this folder. */
#pragma once

#include "planner/input/quantity.h"

typedef struct {
    const char *multiple; /* of the prefix, as text: "1e-3", or "" */
    const char *unit;     /* as UDUNITS-2 spells it; may point into the word */
    bool has_angle;
} rb_unit_word;

typedef enum {
    RB_WORD_KNOWN,
    RB_WORD_UNKNOWN,
    RB_WORD_MILLI_OR_MEGA, /* the letter case leaves it open; `unit` starts with the symbol */
} rb_word_status;

rb_word_status rb_look_up_word(const char *word, rb_dimension dimension, rb_unit_word *meaning);

/* "deg" or "degrees". */
bool rb_is_degree_word(const char *word);

/* "C", "K", "Fahrenheit" and the like. */
bool rb_is_temperature_word(const char *word);
