/* Power laws fitted to experiments. None has a Re of its own, so each takes gl2013's. */
#include "models/laws/law.h"

static rb_flow with_nusselt(double nusselt, rb_flow_parameters at)
{
    return (rb_flow){nusselt, rb_law_raw(&rb_gl2013, at).reynolds};
}

static rb_flow power(const void *constants, rb_flow_parameters at)
{
    const rb_power_law *c = constants;
    return with_nusselt(
        c->prefactor * pow(at.rayleigh, c->exponent) * pow(at.prandtl, c->prandtl_exponent), at);
}

/* Nikolaenko et al. (2005): their fits at low and high Ra at 40 °C, and their Pr exponent. */
static rb_flow nikolaenko(const void *unused, rb_flow_parameters at)
{
    (void)unused;
    const double at_40_celsius =
        fmax(0.0797 * pow(at.rayleigh, 0.3222), 0.0602 * cbrt(at.rayleigh));
    return with_nusselt(at_40_celsius * pow(at.prandtl / 4.38, -0.044), at);
}

/* Roche et al. (2001), as Chillà et al. (2004) quote it. */
static rb_flow rough(const void *unused, rb_flow_parameters at)
{
    (void)unused;
    const rb_flow smooth = rb_law_raw(&rb_gl2013, at);
    return (rb_flow){fmax(smooth.nusselt, 6e-4 * sqrt(at.rayleigh)), smooth.reynolds};
}

rb_law rb_law_from_power(const rb_power_law *constants)
{
    return (rb_law){.name = "user's power law",
                    .source = "the cell file",
                    .rayleigh = {0, INFINITY},
                    .prandtl = {0, INFINITY},
                    .solve = power,
                    .constants = constants};
}

const rb_law rb_nikolaenko2005 = {
    .name = "nikolaenko2005",
    .source = "Nikolaenko et al., J. Fluid Mech. 523, 251 (2005)",
    .rayleigh = {5e9, 1.2e12},
    .prandtl = {3.6, 5.5},
    .in_band = true,
    .solve = nikolaenko,
};

const rb_law rb_niemela2000 = {
    .name = "niemela2000",
    .source = "Niemela et al. (2000), second-hand; Chillà et al. (2004) misprint its prefactor",
    .rayleigh = {1e6, 1e17},
    .prandtl = {0.6, 30},
    .in_band = true,
    .solve = power,
    .constants = &(const rb_power_law){0.124, 0.309, 0},
};

const rb_law rb_glazier1999 = {
    .name = "glazier1999",
    .source = "Glazier et al. (1999), for mercury, as Chillà et al. (2004) quote it",
    .rayleigh = {1e5, 1e11},
    .prandtl = {0.02, 0.03},
    .in_band = true,
    .solve = power,
    .constants = &(const rb_power_law){0.111, 0.29, 0},
};

const rb_law rb_rough_plates = {
    .name = "rough-plates",
    .source = "Roche et al. (2001), as Chillà et al. (2004) quote it",
    .rayleigh = {1e12, 1e14},
    .prandtl = {0.5, 2}, /* "near 1", taken as within a factor of two */
    .solve = rough,
};
