#include "planner/cell/material.h"

#include "planner/words.h"

bool rb_lookup_material(const rb_solid *solid, double temperature, double rrr,
                        rb_material *material, GError **error)
{
    const bool by_rrr = !solid->conductivity.count;
    if (!by_rrr && !isnan(rrr))
        return rb_fail(error, "an RRR applies only to copper, not to %s.", solid->name);
    if (by_rrr && isnan(rrr))
        rrr = RB_RRR_DEFAULT;
    const double conductivity = rb_solid_conductivity(solid->conductivity, rrr, temperature);
    const double heat_capacity = rb_curve_at(solid->heat_capacity, temperature);
    *material = (rb_material){solid,
                              temperature,
                              rrr,
                              conductivity,
                              heat_capacity,
                              conductivity / (solid->density * heat_capacity),
                              solid->strength > 0 ? solid->strength : NAN,
                              solid->max_temperature > 0 ? solid->max_temperature : NAN};
    return !isnan(conductivity) ||
           rb_fail(
               error, "the table for %s covers %s, not %s. It is never extrapolated.", solid->name,
               rb_say_limits(rb_solid_conductivity_range(solid->conductivity), RB_TEMPERATURE).text,
               rb_say(temperature, RB_TEMPERATURE).text);
}
