/* What attacks what. From general laboratory practice, not from a source that was opened. */
#pragma once

#include "models/fluids/substance.h"
#include "models/solids/solid.h"

typedef enum { RB_HARMLESS, RB_ATTACKS_SLOWLY, RB_DESTROYS } rb_attack;

rb_attack rb_attack_on(const rb_substance *fluid, const rb_solid *solid);

/* Whether a fluid is known to attack any material. */
bool rb_is_aggressive(const rb_substance *fluid);
