#include "models/rotation.h"

#include "models/constants.h"

double rb_ekman(double rate, double kinematic_viscosity, double height)
{
    return kinematic_viscosity / (2 * fabs(rate) * rb_square(height));
}

double rb_taylor(double ekman)
{
    return 1 / rb_square(ekman);
}

double rb_rossby(double ekman, double rayleigh, double prandtl)
{
    return ekman * sqrt(rayleigh / prandtl);
}

double rb_froude(double rate, double diameter, double gravity)
{
    return rb_square(rate) * diameter / (2 * gravity);
}
