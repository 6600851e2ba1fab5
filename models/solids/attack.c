#include "models/solids/attack.h"

#include <string.h>

/* A material is named, or its family is. */
static const struct {
    const rb_substance *fluids[3];
    rb_attack attack;
    const char *materials[2];
} ATTACKS[] = {
    {{&rb_gallium, &rb_gainsn, &rb_mercury}, RB_DESTROYS, {"aluminium"}},
    {{&rb_gallium, &rb_gainsn, &rb_mercury}, RB_ATTACKS_SLOWLY, {"copper", "brass"}},
    {{&rb_sodium}, RB_DESTROYS, {"plastic", "g10"}},
    {{&rb_sodium}, RB_ATTACKS_SLOWLY, {"aluminium", "glass"}},
    {{&rb_acetone}, RB_DESTROYS, {"plexiglas", "polycarbonate"}},
    {{&rb_methanol, &rb_ethanol, &rb_propanol}, RB_ATTACKS_SLOWLY, {"plexiglas"}},
};

static bool lists_fluid(size_t row, const rb_substance *fluid)
{
    for (size_t i = 0; i < RB_COUNT(ATTACKS[row].fluids); i++)
        if (fluid && ATTACKS[row].fluids[i] == fluid)
            return true;
    return false;
}

static bool lists_solid(size_t row, const rb_solid *solid)
{
    for (size_t i = 0; i < RB_COUNT(ATTACKS[row].materials); i++) {
        const char *name = ATTACKS[row].materials[i];
        if (name && (strcmp(name, solid->name) == 0 || rb_solid_is(solid, name)))
            return true;
    }
    return false;
}

rb_attack rb_attack_on(const rb_substance *fluid, const rb_solid *solid)
{
    for (size_t row = 0; row < RB_COUNT(ATTACKS); row++)
        if (lists_fluid(row, fluid) && lists_solid(row, solid))
            return ATTACKS[row].attack;
    return RB_HARMLESS;
}

bool rb_is_aggressive(const rb_substance *fluid)
{
    for (size_t row = 0; row < RB_COUNT(ATTACKS); row++)
        if (lists_fluid(row, fluid))
            return true;
    return false;
}
