#include "models/curve.h"

rb_range rb_curve_range(rb_curve curve)
{
    if (curve.count < 2)
        return (rb_range){0, INFINITY};
    return (rb_range){curve.samples[0].temperature, curve.samples[curve.count - 1].temperature};
}

double rb_curve_at(rb_curve curve, double temperature)
{
    if (curve.count == 0 || !rb_within(temperature, rb_curve_range(curve)))
        return NAN;
    if (curve.count == 1)
        return curve.samples[0].value;

    size_t below = 0, above = curve.count - 1;
    while (above - below > 1) {
        const size_t middle = (below + above) / 2;
        if (curve.samples[middle].temperature <= temperature)
            below = middle;
        else
            above = middle;
    }
    const rb_sample a = curve.samples[below], b = curve.samples[above];
    const double fraction = log(temperature / a.temperature) / log(b.temperature / a.temperature);
    const rb_range values = {a.value, b.value};
    return a.value > 0 && b.value > 0 ? rb_along_log(values, fraction) : rb_along(values, fraction);
}
