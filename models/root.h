/* Roots of one variable, by GSL's Brent solver. */
#pragma once

typedef double rb_function(double x, void *context);

/* Two arguments, and the function's values there. */
typedef struct {
    double a, at_a, b, at_b;
} rb_bracket;

/* An x in the bracket where |f| <= tolerance, or where f jumps through zero. So scale f to be of
 * order 1. NAN if the values do not straddle zero, or if f is not finite on the way. */
double rb_root_in(rb_function *f, void *context, rb_bracket bracket, double tolerance);

/* The same, for ends whose values are not yet known. */
double rb_root(rb_function *f, void *context, double a, double b, double tolerance);
