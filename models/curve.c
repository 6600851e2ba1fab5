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

/* Between two samples the curve is a power of T, so T times the value is an exponential of ln T. */
static double piece_integral(rb_curve curve, double from, double to)
{
    const double a = from * rb_curve_at(curve, from), b = to * rb_curve_at(curve, to);
    return log(to / from) * (a == b ? a : (b - a) / log(b / a));
}

double rb_curve_integral(rb_curve curve, rb_range temperatures)
{
    double sum = 0, from = temperatures.low;
    for (size_t i = 0; i < curve.count; i++) {
        const double to = curve.samples[i].temperature;
        if (to > from && to < temperatures.high) {
            sum += piece_integral(curve, from, to);
            from = to;
        }
    }
    return sum + piece_integral(curve, from, temperatures.high);
}
