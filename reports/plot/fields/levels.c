#include "reports/plot/fields/levels.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

static const double LADDER_FROM = 5; /* the ratio of a log field's ends */

enum { USUAL_LEVELS = 12, FEWEST_LEVELS = 3, MOST_SAMPLES = 1536, MOST_MANTISSAS = 6 };

/* Thinning by three does not fall into step with rows whose length is a power of two or ten. */
enum { THINNING = 3 };

static const double FLAT = 1e-5; /* relative; a float's rounding shows in any finer contour */
static const double ROUNDING = 1e-9;

/* The bulk of a field is all but this share at each end. Levels go on beyond it, by at most a
 * share of its own extent. */
static const double TAIL = 0.02, LINEAR_REACH = 0.5, LOG_REACH = 0.5;

static const struct {
    int count;
    double mantissa[MOST_MANTISSAS];
} LADDERS[] = {{6, {1, 1.5, 2, 3, 5, 7}}, {3, {1, 2, 5}}, {2, {1, 3}}, {1, {1}}};

typedef struct {
    double least, most;
    double sample[MOST_SAMPLES];
    size_t count, stride, wait;
} survey;

double rb_times_ten(double mantissa, int exponent)
{
    return exponent < 0 ? mantissa / pow(10, -exponent) : mantissa * pow(10, exponent);
}

double rb_round_step(double rough)
{
    int exponent = (int)floor(log10(rough));
    double mantissa = rough / rb_times_ten(1, exponent) - ROUNDING;
    return rb_times_ten(mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10, exponent);
}

static void take_sample(survey *seen, double value)
{
    if (seen->count == MOST_SAMPLES) {
        seen->count /= THINNING;
        seen->stride *= THINNING;
        for (size_t i = 0; i < seen->count; i++)
            seen->sample[i] = seen->sample[i * THINNING];
    }
    seen->sample[seen->count++] = value;
    seen->wait = seen->stride;
}

static int ascending(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static void survey_field(const rb_field *field, survey *seen)
{
    *seen = (survey){.least = INFINITY, .most = -INFINITY, .stride = 1, .wait = 1};
    g_autofree double *row = g_new(double, field->nx);
    for (size_t j = 0; j < field->ny; j++) {
        rb_field_row(field, j, row);
        for (size_t i = 0; i < field->nx; i++) {
            if (isnan(row[i]))
                continue;
            seen->least = MIN(seen->least, row[i]);
            seen->most = MAX(seen->most, row[i]);
            if (--seen->wait == 0)
                take_sample(seen, row[i]);
        }
    }
    qsort(seen->sample, seen->count, sizeof(double), ascending);
}

static bool is_flat(double low, double high)
{
    return high - low <= FLAT * fmax(fabs(low), fabs(high));
}

static void range_without_spikes(const survey *seen, bool logarithmic, double *low, double *high)
{
    size_t tail = (size_t)(TAIL * (double)seen->count);
    double from = seen->sample[tail], to = seen->sample[seen->count - 1 - tail];
    *low = seen->least;
    *high = seen->most;
    if (is_flat(from, to))
        return;
    double ratio = logarithmic ? pow(to / from, LOG_REACH) : 1, margin = LINEAR_REACH * (to - from);
    *low = fmax(*low, logarithmic ? from / ratio : from - margin);
    *high = fmin(*high, logarithmic ? to * ratio : to + margin);
}

/* Counts every level that falls in the range, and stores those that there is room for. */
static void offer(rb_levels *levels, double value, double low, double high)
{
    if (value <= low || value >= high)
        return;
    if (levels->count < RB_MOST_LEVELS)
        levels->value[levels->count] = value;
    levels->count++;
}

static void even_levels(rb_levels *levels, double low, double high, size_t most)
{
    double step = rb_round_step((high - low) / (double)(most + 1));
    do {
        levels->count = 0;
        double first = floor(low / step);
        for (size_t n = 0; n <= most + 2; n++)
            offer(levels, (first + (double)n) * step, low, high);
        step = rb_round_step(1.5 * step);
    } while (levels->count > most);
}

/* Tries ever sparser ladders, then every second decade, every third, and so on. */
static void ladder_levels(rb_levels *levels, double low, double high, size_t most)
{
    int first = (int)floor(log10(low)), last = (int)floor(log10(high));
    size_t ladder = 0;
    for (int stride = 1;;) {
        levels->count = 0;
        for (int decade = first; decade <= last; decade++)
            for (int i = 0; decade % stride == 0 && i < LADDERS[ladder].count; i++)
                offer(levels, rb_times_ten(LADDERS[ladder].mantissa[i], decade), low, high);
        if (levels->count <= most)
            return;
        if (ladder + 1 < G_N_ELEMENTS(LADDERS))
            ladder++;
        else
            stride++;
    }
}

rb_levels rb_levels_choose(const rb_field *field, int most, double factor, double offset)
{
    survey seen;
    survey_field(field, &seen);
    if (seen.count == 0)
        return (rb_levels){.relief = RB_FIELD_EMPTY, .least = NAN, .most = NAN};
    rb_levels levels = {.least = seen.least, .most = seen.most};
    double low, high;
    range_without_spikes(&seen, field->log, &low, &high);
    factor = factor > 0 ? factor : 1;
    low = low * factor + offset;
    high = high * factor + offset;
    if (is_flat(seen.least, seen.most) || !isnormal(high - low)) {
        levels.relief = RB_FIELD_FLAT;
        return levels;
    }
    size_t limit = (size_t)(most > 0 ? CLAMP(most, FEWEST_LEVELS, RB_MOST_LEVELS) : USUAL_LEVELS);
    if (field->log && low > 0 && high > LADDER_FROM * low)
        ladder_levels(&levels, low, high, limit);
    else
        even_levels(&levels, low, high, limit);
    for (size_t i = 0; i < levels.count; i++)
        levels.value[i] = (levels.value[i] - offset) / factor;
    return levels;
}
