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
