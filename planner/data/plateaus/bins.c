#include "planner/data/plateaus/bins.h"

#include "planner/data/plateaus/statistics.h"
#include "planner/data/ways.h"

#include <gsl/gsl_statistics.h>
#include <string.h>

enum { MOST_BINS = 65536, MOST_TRACED = 1500, SPIKE_WINDOW = 9 };

static const double SPIKE = 5;         /* standard deviations */
static const double LEAST_STEP = 5e-3; /* of ΔT, the heat, the fill or the rotation */
static const double LEAST_WARMING = 0.02, LEAST_WARMING_ABSOLUTE = 1e-4; /* of ΔT, and of T */
static const double LEAST_SPIN = 0.005;                                  /* rad/s */
static const double FLICKER = 2.5;       /* last digits; ΔT has those of two plates */
static const double MOST_FLICKER = 0.04; /* more is a step in a column that has no noise */
static const double GAP = 5;             /* usual steps, at which a chart's line breaks */

/* Hampel's filter. A median passes a step or a steady rise unchanged. */
static void remove_spikes(double *values, size_t count)
{
    g_autofree double *raw = g_memdup2(values, count * sizeof *values);
    const size_t width = MIN(count, SPIKE_WINDOW);
    for (size_t i = 0; i < count; i++) {
        double window[SPIKE_WINDOW];
        memcpy(window, raw + MIN(i - MIN(i, width / 2), count - width), width * sizeof *raw);
        const rb_scatter near = rb_robust_scatter(window, width);
        if (fabs(raw[i] - near.median) > SPIKE * near.deviation)
            values[i] = near.median;
    }
}

static void bin_measure(rb_bins *bins, const rb_measurements *data, rb_measure measure)
{
    double *medians = bins->values[measure] = g_new(double, bins->count);
    g_autofree double *rows = g_new(double, 2 * bins->rows_each);
    double resolution = INFINITY, previous = NAN;
    for (size_t bin = 0, row = 0; bin < bins->count; bin++) {
        const size_t count = bin + 1 < bins->count ? bins->rows_each : data->rows - row;
        for (size_t i = 0; i < count; i++) {
            rows[i] = rb_way_value(data, data->ways[measure], row++);
            const double change = fabs(rows[i] - previous);
            if (change < resolution && change > 1e-11 * fabs(previous)) /* more than rounding */
                resolution = change;
            previous = rows[i];
        }
        medians[bin] = gsl_stats_median(rows, 1, count);
    }
    bins->resolution[measure] = isinf(resolution) ? 0 : resolution;
    remove_spikes(medians, bins->count);
}

rb_bins rb_bins_new(const rb_measurements *data, const double *times)
{
    rb_bins bins = {.rows_each = (data->rows + MOST_BINS - 1) / MOST_BINS};
    bins.count = data->rows / bins.rows_each;
    bins.time = g_new(double, bins.count);
    g_autofree double *steps = g_new(double, bins.count);
    for (size_t bin = 0; bin < bins.count; bin++) {
        bins.time[bin] = times[bin * bins.rows_each + bins.rows_each / 2];
        steps[bin] = bin > 0 ? bins.time[bin] - bins.time[bin - 1] : 0;
    }
    bins.usual_step = gsl_stats_median(steps, 1, bins.count);
    if (bins.usual_step == 0) /* the clock is coarser than the rows */
        bins.usual_step = times[data->rows - 1];
    for (rb_measure measure = 0; measure < RB_MEASURE_COUNT; measure++)
        if (data->ways[measure])
            bin_measure(&bins, data, measure);
    return bins;
}

void rb_bins_clear(rb_bins *bins)
{
    g_free(bins->time);
    for (rb_measure measure = 0; measure < RB_MEASURE_COUNT; measure++)
        g_free(bins->values[measure]);
}

double rb_flicker(const rb_bins *bins, rb_measure measure, const double levels[RB_MEASURE_COUNT])
{
    const double scale = levels[measure == RB_MEASURE_TEMPERATURE ? RB_MEASURE_DELTA_T : measure];
    return fmin(FLICKER * bins->resolution[measure], MOST_FLICKER * fabs(scale));
}

double rb_least_step(const rb_bins *bins, rb_measure measure, const double levels[RB_MEASURE_COUNT])
{
    const double least = measure == RB_MEASURE_TEMPERATURE
                             ? fmax(LEAST_WARMING * fabs(levels[RB_MEASURE_DELTA_T]),
                                    LEAST_WARMING_ABSOLUTE * fabs(levels[measure]))
                             : LEAST_STEP * fabs(levels[measure]);
    return fmax(fmax(least, measure == RB_MEASURE_ROTATION ? LEAST_SPIN : 0),
                rb_flicker(bins, measure, levels));
}

static void trace_series(const rb_bins *bins, const double *values, size_t stride, GArray *traced)
{
    for (size_t bin = 0, count; bin < bins->count; bin += count) {
        const double longest = GAP * (double)stride * bins->usual_step;
        for (count = 1; count < stride && bin + count < bins->count; count++)
            if (bins->time[bin + count] - bins->time[bin + count - 1] > longest)
                break;
        if (bin > 0 && bins->time[bin] - bins->time[bin - 1] > longest)
            g_array_append_vals(traced, &(double){NAN}, 1);
        g_array_append_vals(traced, &(double){gsl_stats_mean(values + bin, 1, count)}, 1);
    }
}

rb_trace rb_bins_trace(const rb_bins *bins)
{
    rb_trace trace = {0};
    for (size_t i = 0; i <= RB_MEASURE_COUNT; i++) {
        const double *values = i < RB_MEASURE_COUNT ? bins->values[i] : bins->time;
        if (!values)
            continue;
        GArray *traced = g_array_new(FALSE, FALSE, sizeof(double));
        trace_series(bins, values, (bins->count + MOST_TRACED - 1) / MOST_TRACED, traced);
        trace.count = traced->len;
        double **series = i < RB_MEASURE_COUNT ? &trace.values[i] : &trace.time;
        *series = (double *)(void *)g_array_free(traced, FALSE);
    }
    return trace;
}
