/* A log cut into bins of equally many rows, in which plateaus are sought. Private to this folder.
 */
#pragma once

#include "planner/data/plateaus/log.h"

typedef struct {
    size_t count, rows_each; /* the last bin takes the rows that are left over */
    double *time;
    double *values[RB_MEASURE_COUNT]; /* medians, without spikes; NULL for what is not measured */
    double resolution[RB_MEASURE_COUNT]; /* the least change from one row to the next */
    double usual_step;                   /* in time, from one bin to the next */
} rb_bins;

/* There must be a row, and every row must have all its values. */
rb_bins rb_bins_new(const rb_measurements *data, const double *times);
void rb_bins_clear(rb_bins *bins);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(rb_bins, rb_bins_clear)

/* The least change of a measure that makes another point, where the measures are at `levels`. */
double rb_least_step(const rb_bins *bins, rb_measure measure,
                     const double levels[RB_MEASURE_COUNT]);

/* How far the last digit of a measure may flicker, at a level. */
double rb_flicker(const rb_bins *bins, rb_measure measure, const double levels[RB_MEASURE_COUNT]);

rb_trace rb_bins_trace(const rb_bins *bins);

/* The bins from `start` to before `end`. */
typedef struct {
    size_t start, end;
} rb_span;

/* The spans between the steps of the set points, in order. */
GArray *rb_spans_between_steps(const rb_bins *bins);

/* A span with one setting, which is averaged from `settled`. */
typedef struct {
    size_t start, settled, end;
    double levels[RB_MEASURE_COUNT];
    bool is_moving[RB_MEASURE_COUNT];
    bool is_settled, is_ramp;
} rb_stretch;

/* Finds where a span's settling ends, but not before `earliest`, and whether it does. */
rb_stretch rb_stretch_of(const rb_bins *bins, rb_span span, size_t earliest);

/* The log's plateaus, settled or not, as rb_stretch. Overwrites the bins of what it bridges. */
GArray *rb_find_stretches(rb_bins *bins);
