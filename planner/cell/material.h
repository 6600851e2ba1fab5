/* A material's properties at one temperature. What is not known holds NAN. */
#pragma once

#include "models/solids/solid.h"
#include "planner/input/error.h"

typedef struct {
    const rb_solid *solid;
    double temperature, rrr;
    double conductivity, heat_capacity, thermal_diffusivity;
    double strength, max_temperature;
} rb_material;

/* `rrr` is copper's, or NAN for the default. Fails where the conductivity is not known. */
bool rb_lookup_material(const rb_solid *solid, double temperature, double rrr,
                        rb_material *material, GError **error);
