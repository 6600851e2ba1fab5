/* Where the settling after a step ends, and whether it does. */
#include "planner/data/plateaus/bins.h"

#include "planner/data/plateaus/statistics.h"

#include <gsl/gsl_statistics.h>

enum { BATCHES = 100, LEAST_AVERAGED = 5, SETTLING_TIMES = 30 };

/* The tail that hides in the noise would still bias the mean, so the cut is moved on by half. */
static const double SAFETY = 1.5, MOST_CUT = 0.75;

static const double TEMPERATURE_WEIGHT = 0.3; /* of T's scatter over ΔT, beside ΔT's own */
static const double NEGLIGIBLE = 1e-5;        /* relative scatter, in a log without noise */
static const double MOVING = 0.4;             /* of the least step: 0.2 % of ΔT */
static const double SIGNIFICANCE = 6;         /* standard errors */
static const double BORNE_OUT = 0.3;          /* of the drift that a fitted decay predicts */
static const double STRAIGHT = 0.7; /* a ramp's last quarter moves this much as its second does */

/* ΔT, the heat and the temperature settle; the fill and the rotation follow or are held. */
enum { SETTLING_MEASURES = RB_MEASURE_TEMPERATURE + 1 };

typedef struct {
    size_t count;
    double time[BATCHES], values[SETTLING_MEASURES][BATCHES];
} batches;

/* White's marginal standard error rule: the cut after which the variance of the mean is least.
 * Returns the share of the span before it. */
static double least_variance_cut(const batches *b)
{
    const size_t tail = b->count / 4 + 1;
    double weights[SETTLING_MEASURES];
    for (size_t m = 0; m < SETTLING_MEASURES; m++) {
        const double *late = b->values[m == RB_MEASURE_TEMPERATURE ? RB_MEASURE_DELTA_T : m];
        const double scale = gsl_stats_mean(late + b->count - tail, 1, tail);
        weights[m] =
            scale == 0 ? 0 : (m == RB_MEASURE_TEMPERATURE ? TEMPERATURE_WEIGHT : 1) / scale;
    }
    double least = INFINITY;
    size_t best = 0;
    for (size_t cut = 0; cut + MAX(tail, 3) <= b->count; cut++) {
        const size_t count = b->count - cut;
        double variance = rb_square(NEGLIGIBLE);
        for (size_t m = 0; m < SETTLING_MEASURES; m++)
            variance += rb_square(weights[m]) * gsl_stats_variance(b->values[m] + cut, 1, count);
        if (variance / (double)count < least) {
            least = variance / (double)count;
            best = cut;
        }
    }
    return (double)best / (double)b->count;
}

/* amplitude exp(−t/time), above a constant. */
typedef struct {
    double amplitude, time;
} decay;

static decay fit_decay(const batches *b, const double *values)
{
    const double length = b->time[b->count - 1] - b->time[0];
    decay best = {0, 1};
    double most_explained = 0;
    for (size_t i = 0; i < SETTLING_TIMES && length > 0; i++) {
        const double time =
            length * rb_along_log((rb_range){0.01, 3}, (double)i / (SETTLING_TIMES - 1));
        double shape[BATCHES];
        for (size_t j = 0; j < b->count; j++)
            shape[j] = exp(-(b->time[j] - b->time[0]) / time);
        const double amplitude = rb_slope(shape, values, b->count);
        const double explained = rb_square(amplitude) * gsl_stats_variance(shape, 1, b->count);
        if (explained > most_explained) {
            most_explained = explained;
            best = (decay){amplitude, time};
        }
    }
    return best;
}

/* A measure is still moving if it drifts beyond its noise. A short, noisy end can hide that, so it
 * also is if the decay through the whole span is far from over, and the end bears it out. */
static bool is_moving(const rb_bins *bins, const rb_stretch *s, const batches *b,
                      rb_measure measure)
{
    const size_t count = s->end - s->settled;
    const double *time = bins->time + s->settled, *values = bins->values[measure] + s->settled;
    const double slope = rb_slope(time, values, count), drift = slope * (time[count - 1] - time[0]);
    g_autofree double *residuals = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        residuals[i] = values[i] - slope * (time[i] - time[0]);
    const double error = rb_standard_error(residuals, count);
    const double least = MOVING * rb_least_step(bins, measure, s->levels);
    if (fabs(drift) > fmax(least, SIGNIFICANCE * sqrt(12) * error))
        return true;

    const decay fit = fit_decay(b, b->values[measure]);
    const double first = fit.amplitude * exp(-(time[0] - b->time[0]) / fit.time),
                 last = fit.amplitude * exp(-(time[count - 1] - b->time[0]) / fit.time);
    return fabs(fit.amplitude - last) > 2 * SIGNIFICANCE * gsl_stats_sd(residuals, 1, count) &&
           fabs(first + last) / 2 > fmax(least, 2 * error) && drift / (last - first) > BORNE_OUT;
}

static bool is_straight(const batches *b, rb_measure measure)
{
    double quarters[4];
    rb_batch_means(b->values[measure], b->count, quarters, 4);
    return (quarters[3] - quarters[2]) / (quarters[1] - quarters[0]) > STRAIGHT;
}

static rb_stretch judge(const rb_bins *bins, const batches *b, rb_span span, size_t settled)
{
    rb_stretch s = {.start = span.start, .end = span.end, .is_settled = true};
    s.settled = MIN(settled, span.end - LEAST_AVERAGED);
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++)
        if (bins->values[m])
            s.levels[m] = gsl_stats_mean(bins->values[m] + s.settled, 1, s.end - s.settled);
    for (rb_measure m = 0; m <= RB_MEASURE_TEMPERATURE; m++) {
        s.is_moving[m] = is_moving(bins, &s, b, m);
        s.is_settled = s.is_settled && !s.is_moving[m];
    }
    return s;
}

rb_stretch rb_stretch_of(const rb_bins *bins, rb_span span, size_t earliest)
{
    const size_t count = span.end - span.start;
    batches b = {.count = MIN(count, BATCHES)};
    rb_batch_means(bins->time + span.start, count, b.time, b.count);
    for (size_t m = 0; m < SETTLING_MEASURES; m++)
        rb_batch_means(bins->values[m] + span.start, count, b.values[m], b.count);
    const size_t cut =
        (size_t)ceil(fmin(SAFETY * least_variance_cut(&b), MOST_CUT) * (double)count);

    rb_stretch s = judge(bins, &b, span, MAX(span.start + cut, earliest));
    /* A quiet log can show a tail that outlasts the cut, and is gone in the second half. */
    if (!s.is_settled && s.settled < span.start + count / 2)
        s = judge(bins, &b, span, span.start + count / 2);
    s.is_ramp = s.is_moving[RB_MEASURE_DELTA_T] && is_straight(&b, RB_MEASURE_DELTA_T) &&
                s.is_moving[RB_MEASURE_HEAT] && is_straight(&b, RB_MEASURE_HEAT);
    return s;
}
