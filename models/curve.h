/* A property against temperature: a constant, or a table that is never extrapolated. */
#pragma once

#include "models/constants.h"

typedef struct {
    double temperature; /* K */
    double value;       /* in the property's SI unit */
} rb_sample;

typedef struct {
    const rb_sample *samples; /* in rising temperature */
    size_t count;             /* 0: no curve; 1: a constant */
} rb_curve;

#define RB_CURVE(array)                                                                            \
    {                                                                                              \
        array, RB_COUNT(array)                                                                     \
    }

/* The temperatures that a curve covers. */
rb_range rb_curve_range(rb_curve curve);

/* Interpolates ln(value) linearly in ln T; the value itself beside a zero. NAN outside the table.
 */
double rb_curve_at(rb_curve curve, double temperature);

/* Its integral over a range of T, for positive values. NAN where the table does not reach. */
double rb_curve_integral(rb_curve curve, rb_range temperatures);
