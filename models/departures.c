#include "models/departures.h"

static double spread(double top, double mean, double bottom)
{
    /* The three distances along a line add up to twice its length. */
    return 0.5 * (fabs(top - mean) + fabs(mean - bottom) + fabs(bottom - top)) / fabs(mean);
}

double rb_property_variation(const rb_state *top, const rb_state *mean, const rb_state *bottom)
{
    const double spreads[] = {
        spread(top->alpha, mean->alpha, bottom->alpha),
        spread(top->density, mean->density, bottom->density),
        spread(top->cp, mean->cp, bottom->cp),
        spread(top->viscosity, mean->viscosity, bottom->viscosity),
        spread(top->conductivity, mean->conductivity, bottom->conductivity),
    };
    double largest = spreads[0]; /* α is undefined if any is */
    for (size_t i = 1; i < RB_COUNT(spreads); i++)
        largest = spreads[i] > largest ? spreads[i] : largest;
    return largest;
}

/* Busse's coefficients. */
double rb_busse_q(const rb_state *top, const rb_state *mean, const rb_state *bottom)
{
#define CHANGE(y) ((bottom->y - top->y) / mean->y)
    const double Pr = mean->prandtl;
    const double buoyancy_change = (bottom->density * bottom->alpha - top->density * top->alpha) /
                                   (mean->density * mean->alpha);
    return -CHANGE(density) * (2.676 - 0.361 / Pr) - 0.5 * buoyancy_change * (6.631 + 0.772 / Pr) +
           2.765 * CHANGE(kinematic_viscosity) + 9.540 * CHANGE(conductivity) +
           CHANGE(cp) * (0.3857 / Pr - 6.225);
#undef CHANGE
}

double rb_wu_libchaber_x(const rb_state *top, const rb_state *bottom)
{
    const double ratio = bottom->alpha * top->kinematic_viscosity * top->thermal_diffusivity /
                         (top->alpha * bottom->kinematic_viscosity * bottom->thermal_diffusivity);
    return ratio > 0 ? bottom->conductivity / top->conductivity * cbrt(ratio) : NAN;
}

double rb_stratification(const rb_state *mean, double height, double gravity)
{
    return mean->density * gravity * height * mean->compressibility;
}
