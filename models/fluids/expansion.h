/* The expansion coefficient from a table of densities that are printed to a few digits. */
#pragma once

#include "models/curve.h"

typedef struct {
    double temperature;      /* K */
    double density;          /* kg/m³ */
    double temperature_step; /* K: the value of its last digit; 0 if it is exact */
    double density_step;     /* likewise, as a fraction of the density */
} rb_density_row;

enum { RB_EXPANSION_LEAST_ROWS = 3, RB_EXPANSION_MOST_SAMPLES = 1000 };

/* Gives α = −d ln ρ/dT (1/K), and an estimate of its relative error, from rows of one phase in
 * rising temperature. Each array needs room for RB_EXPANSION_MOST_SAMPLES. Returns how many were
 * written; 0 if there are too few rows, or memory runs out. */
size_t rb_fit_expansion(const rb_density_row *rows, size_t count, rb_sample *alpha,
                        rb_sample *error);
