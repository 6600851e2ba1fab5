#include "models/cooler.h"

/* Seen from the plate, each point of the curve is warmer by the drop across the link. */
double rb_cooler_capacity(rb_curve load_curve, double resistance, double plate_temperature)
{
    rb_sample below = {load_curve.samples->temperature, 0};
    if (isnan(below.temperature))
        return load_curve.samples->value;
    if (!rb_within(plate_temperature, (rb_range){below.temperature, INFINITY}))
        return 0;
    const double T = fmax(plate_temperature, below.temperature);
    for (const rb_sample *point = load_curve.samples; point < load_curve.samples + load_curve.count;
         point++) {
        const rb_sample above = {point->temperature + resistance * point->value, point->value};
        if (T < above.temperature)
            return rb_along((rb_range){below.value, above.value},
                            (T - below.temperature) / (above.temperature - below.temperature));
        below = above;
    }
    return below.value;
}
