/* Smooth interpolation of a liquid's tables. */
#pragma once

#include "models/fluids/substance.h"

typedef struct rb_liquid rb_liquid;

/* NULL if memory runs out. */
rb_liquid *rb_liquid_new(const rb_liquid_table *table);
void rb_liquid_free(rb_liquid *liquid);

/* Fills in ρ, α, cp, η and λ at the state's temperature, which must be inside the tables. */
void rb_liquid_fill(const rb_liquid *liquid, rb_state *state);
