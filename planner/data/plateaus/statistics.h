/* Statistics of a series in time. Private to this folder. */
#pragma once

#include <stddef.h>

typedef struct {
    double median, deviation; /* the second is the standard one, for Gaussian noise */
} rb_scatter;

/* From the median absolute deviation, which spikes do not move. Overwrites the values. */
rb_scatter rb_robust_scatter(double *values, size_t count);

/* Fills `means` with those of `batches` equal parts, of which there are at most `count`. */
void rb_batch_means(const double *values, size_t count, double *means, size_t batches);

enum { RB_MOST_BATCHES = 256 };

/* The standard error of the mean of at least four values, which may be correlated. */
double rb_standard_error(const double *values, size_t count);

/* The slope of a straight line through the values; 0 if the times are all the same. */
double rb_slope(const double *times, const double *values, size_t count);
