#include "tests/models/states.h"

#include "tests/support/check.h"

rb_fluid *named(const char *name)
{
    for (const rb_substance *const *s = rb_substances; *s; s++)
        if (g_str_equal((*s)->name, name))
            return rb_fluid_new(*s, NULL);
    fail_msg("no fluid %s", name);
    return NULL;
}

rb_state at_density(const rb_fluid *fluid, double T, double rho)
{
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, fluid, T);
    return rb_state_at_density(&isotherm, rho);
}

rb_state at_pressure(const rb_fluid *fluid, double T, double P)
{
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, fluid, T);
    return rb_state_at_pressure(&isotherm, P);
}
