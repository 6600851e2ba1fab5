/* Hollands's law for wide layers, from the onset up. It has no Re of its own, so takes gl2013's. */
#include "models/laws/law.h"

static rb_flow solve(const void *unused, rb_flow_parameters at)
{
    (void)unused;
    const double Ra = at.rayleigh, Pr = at.prandtl;
    const double x = cbrt(Ra) / (75 * exp(1.5 / sqrt(Pr)));
    const double rolls = fmax(1 - at.ra_onset / Ra, 0) *
                         (1.44 / (1 + 0.018 / Pr + 0.00136 / (Pr * Pr)) + 2 * pow(x, 1 - log(x)));
    const double boundary_layers =
        fmax(cbrt(Ra / 5803) - 1, 0) * (1 - exp(-0.95 * fmax(cbrt(Ra / at.ra_onset) - 1, 0)));
    return (rb_flow){1 + rolls + boundary_layers, rb_law_raw(&rb_gl2013, at).reynolds};
}

const rb_law rb_hollands1984 = {
    .name = "hollands1984",
    .source = "Hollands (1984), for wide layers, second-hand",
    .rayleigh = {1708, 1e6},
    .prandtl = {0.02, 100},
    .in_band = true,
    .reaches_onset = true,
    .solve = solve,
};
