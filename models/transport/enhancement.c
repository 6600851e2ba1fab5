/* Olchowy and Sengers's simplified crossover, as Lemmon and Jacobsen (2004) use it. */
#include "models/transport/transport.h"

double rb_critical_enhancement(const rb_enhancement *c, const rb_equation *equation,
                               const rb_state *state, double reference_slope)
{
    const double negligible = 1e-14; /* of χ: a rounding error */
    const double T = state->temperature, rho = state->density;
    const double delta = rho / equation->critical_density;
    const double chi =
        equation->critical_pressure * delta / equation->critical_density *
        (rho * state->compressibility - c->reference_temperature / T / reference_slope);
    if (!(chi > negligible))
        return 0;

    const double xi = c->xi0 * pow(chi / c->Gamma, c->nu / c->gamma); /* the correlation length */
    const double y = c->qD * xi, ratio = state->cv / state->cp;
    const double crossover =
        (1 - ratio) * atan(y) + ratio * y + expm1(-1 / (1 / y + y * y / (3 * delta * delta)));
    return rho * state->cp * c->R0 * RB_BOLTZMANN * T / (6 * M_PI * state->viscosity * xi) *
           M_2_PI * crossover;
}
