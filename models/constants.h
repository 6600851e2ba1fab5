/* Constants in SI units. Throughout rbplan, a quantity that is undefined holds NAN. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

/* All exact, by the definitions of the SI. */
#define RB_STANDARD_GRAVITY 9.80665 /* m/s² */
#define RB_ATMOSPHERE 101325.0      /* Pa */
#define RB_ZERO_CELSIUS 273.15      /* K */
#define RB_BOLTZMANN 1.380649e-23   /* J/K */
#define RB_HOUR 3600.0              /* s */
#define RB_DAY 86400.0              /* s */
#define RB_RPM (M_PI / 30)          /* rad/s */

#define RB_COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef struct {
    double low, high; /* in the unit of the quantity */
} rb_range;

/* Whether `x` is in a positive range, allowing for the rounding in a change of units. */
static inline bool rb_within(double x, rb_range range)
{
    const double rounding = 1e-12; /* relative; a few thousand times DBL_EPSILON */
    return x >= range.low * (1 - rounding) && x <= range.high * (1 + rounding);
}

static inline double rb_square(double x)
{
    return x * x;
}

static inline double rb_cube(double x)
{
    return x * x * x;
}

/* x^n for a small n >= 0. A call of pow or gsl_pow_int costs several times as much. */
static inline double rb_whole_power(double x, int n)
{
    double product = 1;
    for (; n > 0; n--)
        product *= x;
    return product;
}

static inline double rb_clamp(double x, double low, double high)
{
    return x < low ? low : x > high ? high : x;
}

/* The value a `fraction` of the way along a range, with both ends exact. */
static inline double rb_along(rb_range range, double fraction)
{
    return fraction >= 1 ? range.high : range.low + fraction * (range.high - range.low);
}

/* The same on a logarithmic scale. */
static inline double rb_along_log(rb_range range, double fraction)
{
    return fraction >= 1 ? range.high : range.low * pow(range.high / range.low, fraction);
}
