#include "models/solids/solid.h"

#include <string.h>

extern const rb_solid rb_copper, rb_aluminium_6061, rb_aluminium_1100, rb_stainless_304,
    rb_stainless_316, rb_brass, rb_titanium_6al_4v, rb_g10, rb_ptfe, rb_plexiglas, rb_polycarbonate,
    rb_hdpe, rb_peek, rb_borosilicate_glass, rb_sapphire, rb_silicon;

const rb_solid *const rb_solids[] = {
    &rb_copper,
    &rb_aluminium_6061,
    &rb_aluminium_1100,
    &rb_stainless_304,
    &rb_stainless_316,
    &rb_brass,
    &rb_titanium_6al_4v,
    &rb_g10,
    &rb_ptfe,
    &rb_plexiglas,
    &rb_polycarbonate,
    &rb_hdpe,
    &rb_peek,
    &rb_borosilicate_glass,
    &rb_sapphire,
    &rb_silicon,
    NULL,
};

bool rb_solid_is(const rb_solid *solid, const char *family)
{
    return solid && solid->family && strcmp(solid->family, family) == 0;
}

/* Every constant of copper is from Hust and Lankford, NBSIR 84-3007 (1984), in SI units. */
static const rb_range COPPER_TEMPERATURES = {2, 600}; /* K */

/* The thermal resistivity (m K/W) of copper with no impurities. */
static double intrinsic_resistivity(double T)
{
    const double P1 = 1.754e-08, P2 = 2.763, P3 = 1102, P4 = -0.165, P5 = 70, P6 = 1.765;
    static const struct {
        double a, u, v, w; /* m K/W, K, K and dimensionless */
    } corrections[] = {{-0.00012, 420, 470, 0.7}, {-0.00016, 73, 87, 0.45}, {-2e-05, 18, 21, 0.5}};

    double sum = P1 * pow(T, P2) / (1 + P1 * P3 * pow(T, P2 + P4) * exp(-pow(P5 / T, P6)));
    for (size_t i = 0; i < RB_COUNT(corrections); i++)
        sum += corrections[i].a * log(T / corrections[i].u) *
               exp(-rb_square(log(T / corrections[i].v) / corrections[i].w));
    return sum;
}

double rb_copper_conductivity(double T, double rrr)
{
    const double resistivity_273 = 1.54e-08, lorenz_number = 2.443e-08; /* Ω m; V²/K² */
    if (!rb_within(T, COPPER_TEMPERATURES))
        return NAN;
    const double beta = resistivity_273 / (lorenz_number * (rrr - 1));
    const double W0 = beta / T, Wi = intrinsic_resistivity(T);
    const double coupling = 0.838 / pow(beta / 0.0003, 0.1661);
    return 1 / (W0 + Wi + coupling * Wi * W0 / (Wi + W0));
}

double rb_solid_conductivity(rb_curve curve, double rrr, double temperature)
{
    return curve.count ? rb_curve_at(curve, temperature) : rb_copper_conductivity(temperature, rrr);
}

rb_range rb_solid_conductivity_range(rb_curve curve)
{
    return curve.count ? rb_curve_range(curve) : COPPER_TEMPERATURES;
}
