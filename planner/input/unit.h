/* Units for the other readers of this folder. Private to it. */
#pragma once

#include "planner/input/quantity.h"

/* For messages: "a length", "20 mm" and "mm". */
const char *rb_dimension_noun(rb_dimension dimension);
const char *rb_dimension_example(rb_dimension dimension);
const char *rb_dimension_example_unit(rb_dimension dimension);

bool rb_dimension_needs_unit(rb_dimension dimension);

/* rb_parse_unit for a unit that is folded already. An error quotes `typed`. */
bool rb_resolve_unit(const char *folded, const char *typed, rb_dimension dimension, rb_unit *unit,
                     GError **error);

/* True if `text` is a unit of any dimension that has one, or %. */
bool rb_is_unit(const char *text);
