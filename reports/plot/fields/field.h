/* Values on a rectilinear grid, read where they lie. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* A value that is not finite is a hole, and so is one that is not positive in a log field.
 * Nothing is drawn in a cell that has a hole at a corner. */
typedef struct {
    size_t nx, ny;
    const double *x, *y; /* monotonic, in any spacing */

    /* The value at (x[i], y[j]) is values[i * stride_x + j * stride_y]. Zero strides stand for 1
     * and nx * stride_x. */
    const float *values;
    size_t stride_x, stride_y;
    /* Or, where `values` is NULL, it is at(data, i, j). */
    double (*at)(const void *data, size_t i, size_t j);
    const void *data;

    bool log;          /* interpolate the value's logarithm */
    bool log_x, log_y; /* interpolate along log x or log y; log axes set these themselves */
    bool stepped; /* a mask or categories: edges are smoothed, since values cannot place them */
    int extended; /* cells along the holes that an overlay will hide; rb_field_extend sets it */
} rb_field;

/* One value, or the nx values of a row, with NaN for each hole. */
double rb_field_value(const rb_field *field, size_t i, size_t j);
void rb_field_row(const rb_field *field, size_t j, double *row);

/* A copy that is extrapolated `cells` deep into its holes, so that an overlay with a smooth edge
 * hides the ragged one. It shares x and y with `field`. Free it with g_free. */
rb_field *rb_field_extend(const rb_field *field, int cells);
