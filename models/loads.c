#include "models/loads.h"

#include "models/constants.h"

double rb_hoop_stress(double p, double diameter, double thickness)
{
    return p * diameter / (2 * thickness);
}

double rb_plate_bow(double p, double diameter, double thickness, double young_modulus)
{
    return 0.696 * p * rb_square(rb_square(diameter / 2)) / (young_modulus * rb_cube(thickness));
}

double rb_plate_stress(double p, double diameter, double thickness)
{
    return 1.24 * p * rb_square(diameter / 2 / thickness);
}

double rb_panel_bow(double p, double side, double other_side, double thickness,
                    double young_modulus)
{
    const double b = fmin(side, other_side), r = rb_cube(b / fmax(side, other_side));
    return 0.142 * p * rb_square(b * b) / (young_modulus * rb_cube(thickness) * (1 + 2.21 * r));
}

double rb_panel_stress(double p, double side, double other_side, double thickness)
{
    const double b = fmin(side, other_side), r = rb_cube(b / fmax(side, other_side));
    return 0.75 * p * rb_square(b / thickness) / (1 + 1.61 * r);
}

double rb_buckling_pressure(double diameter, double height, double thickness, double young_modulus)
{
    const double t = thickness / diameter, length = height / diameter - 0.45 * sqrt(t);
    return length > 0 ? young_modulus * fmax(2.6 * pow(t, 2.5) / length, 2.2 * rb_cube(t)) : NAN;
}
