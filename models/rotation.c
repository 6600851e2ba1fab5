#include "models/rotation.h"

const rb_range rb_rotating_ekman_tested = {2e-8, 1e-5}, rb_rotating_prandtl_tested = {3, 8};

double rb_ekman(double rate, double kinematic_viscosity, double height)
{
    return kinematic_viscosity / (2 * fabs(rate) * rb_square(height));
}

double rb_rate_at_ekman(double ekman, double kinematic_viscosity, double height)
{
    return kinematic_viscosity / (2 * ekman * rb_square(height));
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

double rb_onset_steady(double ekman)
{
    const double e = pow(ekman, 2.0 / 3);
    return 1708 + (8.696 - 9.63 * sqrt(sqrt(e)) / (1 + 151 * e)) / (e * e * (1 + 6.41 * e));
}

double rb_onset_oscillatory(double ekman, double prandtl)
{
    const double Pr = prandtl;
    if (Pr >= 0.68)
        return INFINITY;
    return 3960 + 17.39 * pow(Pr / ekman, 4.0 / 3) / cbrt(1 + Pr) *
                      (1 + 1.32 * pow(1 + Pr, 1.69) * pow(ekman, 0.193) * pow(Pr, -0.625));
}

double rb_onset_of_wall_modes(double ekman)
{
    return 31.82 / ekman + 46.49 / rb_square(cbrt(ekman));
}

double rb_column_width(double ekman, double height)
{
    return 2.4 * cbrt(ekman) * height;
}

double rb_ekman_layer(double ekman, double height)
{
    return sqrt(ekman) * height;
}

double rb_spin_up_time(double rate, double kinematic_viscosity, double height)
{
    return height / sqrt(kinematic_viscosity * rate);
}

double rb_rotating_nusselt(double nusselt_at_rest, double rayleigh, double ekman,
                           double ra_onset_bulk)
{
    const double A = rb_cube(rayleigh / ra_onset_bulk) - 1;
    const double B = nusselt_at_rest * pow(1 + 0.019 / (rayleigh * rb_square(ekman)), -0.24) - 1;
    return A > 0 && B > 0 ? 1 + A * B / hypot(A, B) : 1;
}
