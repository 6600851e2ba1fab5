/* Where a set point was changed. A step starts where the mean of some measure over a window differs
 * from that over the window before: by more than its noise, and by much more than it did just
 * before, which settling or a ramp never does. The windows double from one bin, so a sharp step is
 * placed exactly and a slow one is still found. */
#include "planner/data/plateaus/bins.h"

#include "planner/data/plateaus/statistics.h"

#include <gsl/gsl_statistics.h>
#include <string.h>

enum {
    WINDOWS_BEFORE = 3, /* that must be free of steps */
    NOISE_WINDOWS = 64, /* around a place, from which its noise is judged */
    NOISE_STRIDE = 16,  /* windows that share that judgment */
};

static const double SIGNIFICANCE = 7; /* standard deviations */
static const double SPEEDING_UP = 3;

/* The median of a Gaussian's size, in standard deviations. */
static const double MEDIAN_SIZE = 0.6745;

typedef struct {
    const rb_bins *bins;
    size_t width;                    /* of a window */
    double *sums[RB_MEASURE_COUNT];  /* of the bins before each, less the first bin's value */
    double *noise[RB_MEASURE_COUNT]; /* of a change, for each NOISE_STRIDE windows */
    size_t *step_widths;             /* for each bin, of the window that found a step there, or 0 */
} scan;

static double mean_from(const scan *s, rb_measure measure, size_t bin)
{
    return (s->sums[measure][bin + s->width] - s->sums[measure][bin]) / (double)s->width;
}

static double change_at(const scan *s, rb_measure measure, size_t bin)
{
    return mean_from(s, measure, bin) - mean_from(s, measure, bin - s->width);
}

/* From second differences, which a smooth trend hardly enters. Those of white noise have three
 * times the variance of the first. */
static void judge_noise(const scan *s, rb_measure measure)
{
    const size_t windows = s->bins->count / s->width, count = MIN(windows - 2, NOISE_WINDOWS);
    for (size_t i = 0; i * NOISE_STRIDE <= windows; i++) {
        const size_t middle = i * NOISE_STRIDE + NOISE_STRIDE / 2;
        const size_t first = MIN(middle - MIN(middle, count / 2), windows - 2 - count);
        double sizes[NOISE_WINDOWS];
        for (size_t j = 0; j < count; j++)
            sizes[j] = fabs(change_at(s, measure, (first + j + 2) * s->width) -
                            change_at(s, measure, (first + j + 1) * s->width));
        s->noise[measure][i] = gsl_stats_median(sizes, 1, count) / MEDIAN_SIZE / sqrt(3);
    }
}

static bool starts_step(const scan *s, size_t bin)
{
    double levels[RB_MEASURE_COUNT] = {0};
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++)
        if (s->sums[m])
            levels[m] = s->bins->values[m][0] + mean_from(s, m, bin - s->width);
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++) {
        if (!s->sums[m])
            continue;
        const double change = fabs(change_at(s, m, bin));
        const double before =
            fmax(fabs(change_at(s, m, bin - s->width)), fabs(change_at(s, m, bin - 2 * s->width)));
        const double rounding = 1e-9 * fabs(s->bins->values[m][0]);
        if (change > SIGNIFICANCE * s->noise[m][bin / s->width / NOISE_STRIDE] &&
            change > SPEEDING_UP * before && change > rb_least_step(s->bins, m, levels) + rounding)
            return true;
    }
    return false;
}

static bool is_near_step(const scan *s, size_t bin)
{
    for (size_t i = bin - WINDOWS_BEFORE * s->width + 1;
         i < MIN(bin + 2 * s->width, s->bins->count); i++)
        if (s->step_widths[i])
            return true;
    return false;
}

static void scan_at_width(scan *s)
{
    for (rb_measure measure = 0; measure < RB_MEASURE_COUNT; measure++)
        if (s->sums[measure])
            judge_noise(s, measure);
    const size_t stride = MAX(1, s->width / 8);
    for (size_t bin = WINDOWS_BEFORE * s->width; bin + s->width <= s->bins->count; bin += stride)
        if (starts_step(s, bin) && !is_near_step(s, bin))
            s->step_widths[bin] = s->width;
}

/* A step may start up to two windows before the place where it is found. */
static GArray *list_spans(const scan *s)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(rb_span));
    rb_span span = {0, s->bins->count};
    for (size_t bin = 0; bin < s->bins->count; bin++) {
        const size_t width = s->step_widths[bin];
        if (width == 0)
            continue;
        const rb_span before = {span.start, MAX(span.start, bin + 1 - 2 * width)};
        g_array_append_val(spans, before);
        span.start = bin + width - 1;
    }
    return g_array_append_val(spans, span);
}

GArray *rb_spans_between_steps(const rb_bins *bins)
{
    g_autofree size_t *step_widths = g_new0(size_t, bins->count);
    scan s = {.bins = bins, .step_widths = step_widths};
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++) {
        if (!bins->values[m])
            continue;
        s.noise[m] = g_new0(double, bins->count / NOISE_STRIDE + 1);
        s.sums[m] = g_new0(double, bins->count + 1);
        for (size_t bin = 0; bin < bins->count; bin++)
            s.sums[m][bin + 1] = s.sums[m][bin] + (bins->values[m][bin] - bins->values[m][0]);
    }
    for (s.width = 1; 2 * (size_t)WINDOWS_BEFORE * s.width <= bins->count; s.width *= 2)
        scan_at_width(&s);
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++) {
        g_free(s.noise[m]);
        g_free(s.sums[m]);
    }
    return list_spans(&s);
}
