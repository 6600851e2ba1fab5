/* The greatest value of a function of one variable, under a constraint. Every search is made of
 * this one: along Ra, along an isotherm, across temperatures, and along a key of the design. */
#pragma once

#include "models/constants.h"

#include <glib.h>

/* Both numbers should be continuous in x, and of the order of a logarithm. */
typedef struct {
    double x;
    double value; /* may be NAN where x is not feasible */
    double slack; /* of the constraint: x is feasible where it is not negative */
} rb_trial;

/* The slack of what is undefined. */
#define RB_HOPELESS (-50.0)

typedef struct {
    rb_trial (*evaluate)(double x, void *context);
    void *context;
    double tolerance;  /* of the value */
    double resolution; /* of x, where a function jumps */
    double rival;      /* a feasible value that is known elsewhere, or −INFINITY */
    double enough;     /* a feasible value that ends the search, or INFINITY */
    double ripple;     /* how far either number may rise between two samples with no sign of it */
    double negligible; /* a gain that is not worth a trial where it is merely possible */
} rb_line;

/* A feasible trial beats one that is not. Then the value decides, or else the slack. */
static inline bool rb_beats(rb_trial a, rb_trial b)
{
    return a.slack >= 0 && b.slack >= 0 && a.value != b.value ? a.value > b.value
                                                              : a.slack > b.slack;
}

/* Starts from samples in rising x, which include both ends. Returns the best trial, but with the
 * greatest slack of any: that is the slack of the line as a whole. The further the line falls short
 * of its rival, or of being feasible, the less exactly it is searched. */
rb_trial rb_maximise(const rb_line *line, const rb_trial *samples, size_t count);

/* Of rb_range: each stretch of x that is feasible. The values are not read. */
GArray *rb_feasible_ranges(const rb_line *line, const rb_trial *samples, size_t count);
