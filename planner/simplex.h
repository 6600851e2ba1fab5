/* GSL's Nelder–Mead minimiser, restarted until it stops gaining. It needs no derivatives, and
 * follows the ridges where one limit gives way to another. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { RB_MAX_DIMENSIONS = 6 };

typedef struct {
    size_t dimensions;
    /* Finite everywhere. The caller keeps the best that it has seen; setting *stop ends the search.
     */
    double (*cost)(const double *x, void *context, bool *stop);
    void *context;
    double size; /* at which a simplex has converged; it starts at x = 0, with size 1 */
    double gain; /* in cost, under which a restart was not worth it */
    int max_evaluations;
} rb_simplex;

void rb_simplex_minimise(const rb_simplex *problem);
