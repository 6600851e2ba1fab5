/* Which spans between steps are plateaus. A gap, a burst of bad readings or a large fluctuation
 * looks like a step too, so neighbours with the same setting are joined. */
#include "planner/data/plateaus/bins.h"

#include "planner/data/plateaus/statistics.h"

#include <gsl/gsl_statistics.h>

enum { LEAST_BINS = 8, LEAST_BATCHES = 8 };

static const double SIGNIFICANCE = 5; /* standard deviations */
static const double SAME_SPEED = 1.5;
static const double GAP = 2;        /* usual steps */
static const double BURST = 0.05;   /* the longest, as a share of the stretch around it */
static const double PRELUDE = 0.15; /* the longest, as a share of the next stretch's settling */
static const double BRIEF =
    0.25; /* as a share of the next stretch: too short for a state of its own */

static size_t averaged(const rb_stretch *s)
{
    return s->end - s->settled;
}

static size_t length(const rb_stretch *s)
{
    return s->end - s->start;
}

static bool is_brief(const rb_stretch *s, const rb_stretch *next)
{
    return (double)length(s) < BRIEF * (double)length(next);
}

/* Judged by how means as long as the shorter stretch scatter within the longer. */
static bool differ_in(const rb_bins *bins, const rb_stretch *a, const rb_stretch *b, rb_measure m)
{
    if (!bins->values[m])
        return false;
    const rb_stretch *longer = averaged(a) > averaged(b) ? a : b, *shorter = longer == a ? b : a;
    const size_t wanted =
        CLAMP(averaged(longer) / averaged(shorter), LEAST_BATCHES, RB_MOST_BATCHES);
    const size_t batches = MIN(wanted, averaged(longer));
    double means[RB_MOST_BATCHES];
    rb_batch_means(bins->values[m] + longer->settled, averaged(longer), means, batches);
    return fabs(a->levels[m] - b->levels[m]) > fmax(rb_least_step(bins, m, longer->levels),
                                                    SIGNIFICANCE * gsl_stats_sd(means, 1, batches));
}

static bool have_one_setting(const rb_bins *bins, const rb_stretch *a, const rb_stretch *b,
                             bool apart_from_moving)
{
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++)
        if (!(apart_from_moving && a->is_moving[m]) && differ_in(bins, a, b, m))
            return false;
    return true;
}

/* Whether the same power, or the same ΔT, is held in both. One plate may be held, and then the mean
 * temperature follows half of any change in ΔT. */
static bool have_one_drive(const rb_bins *bins, const rb_stretch *a, const rb_stretch *b)
{
    const double warming = b->levels[RB_MEASURE_TEMPERATURE] - a->levels[RB_MEASURE_TEMPERATURE],
                 widening = b->levels[RB_MEASURE_DELTA_T] - a->levels[RB_MEASURE_DELTA_T];
    if ((differ_in(bins, a, b, RB_MEASURE_TEMPERATURE) && fabs(warming) > fabs(widening)) ||
        differ_in(bins, a, b, RB_MEASURE_FILL) || differ_in(bins, a, b, RB_MEASURE_ROTATION))
        return false;
    for (rb_measure m = RB_MEASURE_DELTA_T; m <= RB_MEASURE_HEAT; m++)
        if (!a->is_moving[m] && !differ_in(bins, a, b, m))
            return true;
    return false;
}

static bool has_gap(const rb_bins *bins, const rb_stretch *a, const rb_stretch *b)
{
    for (size_t bin = a->end; bin <= b->start + 1; bin++)
        if (bins->time[bin] - bins->time[bin - 1] > GAP * bins->usual_step)
            return true;
    return false;
}

/* Whether ΔT goes on across the step as it did before, so that the step was only noise. */
static bool settles_on(const rb_bins *bins, const rb_stretch *a, const rb_stretch *b)
{
    const size_t width = MIN(length(a) / 2, length(b));
    const double *delta_t = bins->values[RB_MEASURE_DELTA_T];
    const double earlier = gsl_stats_mean(delta_t + a->end - 2 * width, 1, width),
                 before = gsl_stats_mean(delta_t + a->end - width, 1, width),
                 after = gsl_stats_mean(delta_t + b->start, 1, width);
    const double speeding_up = (after - before) / (before - earlier);
    return a->is_moving[RB_MEASURE_DELTA_T] && speeding_up > 0 && speeding_up < SAME_SPEED;
}

/* What lay between the two must not pass for settling. Its rows will be set aside as spikes. */
static rb_stretch join(rb_bins *bins, const rb_stretch *a, const rb_stretch *b, size_t earliest)
{
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++)
        for (size_t bin = a->end; bins->values[m] && bin < b->start; bin++)
            bins->values[m][bin] = bins->values[m][a->end - 1];
    return rb_stretch_of(bins, (rb_span){a->start, b->end}, earliest);
}

/* Whether ΔT or the heat is held all through a stretch, well away from its next level. */
static bool has_own_drive(const rb_bins *bins, const rb_stretch *s, const rb_stretch *next)
{
    for (rb_measure m = RB_MEASURE_DELTA_T; m <= RB_MEASURE_HEAT; m++)
        if (differ_in(bins, s, next, m) &&
            fabs(s->levels[m] - next->levels[m]) >
                2 * SIGNIFICANCE * gsl_stats_sd(bins->values[m] + s->start, 1, length(s)))
            return true;
    return false;
}

/* Whether a stretch is only the start of the next one's settling: it broke off, or one knob was
 * turned a little before another. A few bins cannot show that they have not settled. */
static bool is_prelude(const rb_bins *bins, const rb_stretch *s, const rb_stretch *next,
                       bool is_interrupted)
{
    const double share = (double)length(s) / (double)(next->settled - next->start + 1);
    if (is_interrupted && !has_own_drive(bins, s, next))
        return (share < 1 || is_brief(s, next)) &&
               (!s->is_settled || averaged(s) < 2 * (size_t)LEAST_BINS);
    return share < PRELUDE && !s->is_settled;
}

/* Takes the last stretch found into `next`, or the last two, if they belong to it. */
static bool absorb(rb_bins *bins, GArray *found, rb_stretch *next, bool follows_burst)
{
    const rb_stretch *last = &g_array_index(found, rb_stretch, found->len - 1);
    const rb_stretch *before = last - (found->len > 1);
    const bool is_interrupted =
        follows_burst || has_gap(bins, last, next) || settles_on(bins, last, next);
    if (have_one_setting(bins, last, next, is_interrupted)) {
        *next = join(bins, last, next, last->settled);
    } else if (before != last &&
               (double)length(last) < BURST * (double)(length(before) + length(next)) &&
               have_one_setting(bins, before, next, true)) {
        *next = join(bins, before, next, before->settled);
        g_array_set_size(found, found->len - 1);
    } else if ((!last->is_settled || is_brief(last, next)) && have_one_drive(bins, last, next) &&
               !has_own_drive(bins, last, next)) {
        *next = join(bins, last, next, next->settled);
    } else if (is_prelude(bins, last, next, is_interrupted)) {
        next->start = last->start;
    } else {
        return false;
    }
    g_array_set_size(found, found->len - 1);
    return true;
}

GArray *rb_find_stretches(rb_bins *bins)
{
    g_autoptr(GArray) spans = rb_spans_between_steps(bins);
    GArray *found = g_array_new(FALSE, FALSE, sizeof(rb_stretch));
    bool follows_burst = false;
    for (guint i = 0; i < spans->len; i++) {
        const rb_span span = g_array_index(spans, rb_span, i);
        if (span.end < span.start + LEAST_BINS) {
            follows_burst = true;
            continue;
        }
        rb_stretch next = rb_stretch_of(bins, span, 0);
        while (found->len > 0 && absorb(bins, found, &next, follows_burst))
            follows_burst = false;
        follows_burst = false;
        g_array_append_val(found, next);
    }
    for (guint i = found->len; i-- > 0;)
        if (g_array_index(found, rb_stretch, i).is_ramp)
            g_array_remove_index(found, i);
    return found;
}
