#include "reports/plot/axes/scale.h"

#include "reports/plot/drawing/markup.h"
#include "reports/plot/fields/levels.h"

#include <glib.h>
#include <math.h>

static const double NARROWEST = 1e-11; /* relative; beyond it the labels run out of digits */
static const double SMALLEST = 1e-150, LARGEST = 1e150;     /* keep every ratio finite */
static const double LINEAR_OPENING = 0.05, LOG_OPENING = 2; /* around a single value */
static const double DECADES_WITHOUT_A_FLOOR = 3;
static const double ROUNDING = 1e-6;
static const double LEAST_PLAIN = 1e-3, MOST_PLAIN = 1e5, LEAST_PLAIN_DECADE = 0.05,
                    MOST_PLAIN_DECADE = 500;

/* Up to these many decades a log axis has: even steps, labels at 1-2-5, a tick at each digit. */
static const double DECADES_EVEN = 0.85, DECADES_SUBDIVIDED = 2.1, DECADES_WITH_DIGITS = 12.5;

enum { MOST_LABELS = 20, MOST_DECADE_TICKS = 60 };

static double factor_of(const rb_scale *scale)
{
    return scale->factor > 0 ? scale->factor : 1;
}

double rb_scale_shown(const rb_scale *scale, double value)
{
    return value * factor_of(scale) + scale->offset;
}

static void set_shown_range(rb_scale *scale, double low, double high)
{
    scale->min = (low - scale->offset) / factor_of(scale);
    scale->max = (high - scale->offset) / factor_of(scale);
}

static void mend_linear(double *low, double *high, double offset)
{
    double size = fmax(fabs(*low), fabs(*high));
    if (*high - *low > fmax(NARROWEST * fmax(size, fabs(offset)), SMALLEST))
        return;
    double opening = size > fmax(ROUNDING * fabs(offset), SMALLEST) ? LINEAR_OPENING * size : 1;
    *low -= opening;
    *high += opening;
}

static void mend_log(double *low, double *high)
{
    if (*high < SMALLEST)
        *low = *high = 1;
    if (*low < SMALLEST)
        *low = *high * pow(10, -DECADES_WITHOUT_A_FLOOR);
    if (*high - *low <= NARROWEST * *high) {
        *low /= LOG_OPENING;
        *high *= LOG_OPENING;
    }
}

void rb_scale_mend(rb_scale *scale)
{
    double a = rb_scale_shown(scale, scale->min), b = rb_scale_shown(scale, scale->max);
    if (!isfinite(a))
        a = isfinite(b) ? b : 0;
    if (!isfinite(b))
        b = a;
    double low = CLAMP(MIN(a, b), -LARGEST, LARGEST), high = CLAMP(MAX(a, b), -LARGEST, LARGEST);
    if (scale->log)
        mend_log(&low, &high);
    else
        mend_linear(&low, &high, scale->offset);
    set_shown_range(scale, low, high);
}

void rb_scale_fit(rb_scale *scale, double low, double high, double margin)
{
    scale->min = low;
    scale->max = high;
    rb_scale_mend(scale);
    low = rb_scale_shown(scale, scale->min);
    high = rb_scale_shown(scale, scale->max);
    double ratio = scale->log ? pow(high / low, margin) : 1;
    double spare = scale->log ? 0 : margin * (high - low);
    set_shown_range(scale, low == 0 ? 0 : low / ratio - spare, high * ratio + spare);
}

static double shown_fraction(const rb_scale *scale, double shown)
{
    double low = rb_scale_shown(scale, scale->min), high = rb_scale_shown(scale, scale->max);
    if (!scale->log)
        return (shown - low) / (high - low);
    return shown <= 0 ? -INFINITY : log(shown / low) / log(high / low);
}

double rb_scale_fraction(const rb_scale *scale, double value)
{
    return shown_fraction(scale, rb_scale_shown(scale, value));
}

/* Returns NULL for a value that is off the axis. */
static rb_tick *add_tick(const rb_scale *scale, double shown, rb_ticks *ticks)
{
    double fraction = shown_fraction(scale, shown);
    if (!(fraction >= -ROUNDING && fraction <= 1 + ROUNDING) || ticks->count == RB_MOST_TICKS)
        return NULL;
    ticks->tick[ticks->count] = (rb_tick){shown, CLAMP(fraction, 0, 1), NULL};
    return &ticks->tick[ticks->count++];
}

static int exponent_of(double value)
{
    return (int)floor(log10(value) + ROUNDING);
}

/* The labels of one axis share their decimals and their power of ten. */
static char *even_label(double shown, double step, double largest)
{
    if (shown == 0)
        return g_strdup("0");
    if (largest >= LEAST_PLAIN && largest < MOST_PLAIN)
        return rb_markup_fixed(shown, -exponent_of(step));
    int exponent = exponent_of(largest);
    g_autofree char *mantissa =
        rb_markup_fixed(rb_times_ten(shown, -exponent), exponent - exponent_of(step));
    return rb_markup_times_ten(mantissa, exponent);
}

static void even_ticks(const rb_scale *scale, double low, double high, int most, rb_ticks *ticks)
{
    double step = rb_round_step((high - low) / most);
    while (floor(high / step + ROUNDING) - ceil(low / step - ROUNDING) + 1 > most)
        step = rb_round_step(1.5 * step);
    int parts = lround(rb_times_ten(step, -exponent_of(step))) == 2 ? 4 : 5;
    gint64 last = (gint64)ceil(high / step * parts);
    for (gint64 n = (gint64)floor(low / step * parts); n <= last; n++) {
        rb_tick *tick = add_tick(scale, (double)n * step / parts, ticks);
        if (tick && n % parts == 0)
            tick->label = even_label(tick->shown, step, fmax(fabs(low), fabs(high)));
    }
}

/* Which ticks of a log axis are labelled: these leading digits, in every `stride`th decade. */
typedef struct {
    unsigned digits;
    int stride;
} log_labelling;

enum { ONES = 1 << 1, ONE_THREE = ONES | 1 << 3, ONE_TWO_FIVE = ONES | 1 << 2 | 1 << 5 };

/* Returns the count of labels. */
static int log_ticks(const rb_scale *scale, double low, double high, log_labelling labelling,
                     rb_ticks *ticks)
{
    double decades = log10(high / low);
    bool plain = low > LEAST_PLAIN_DECADE && high < MOST_PLAIN_DECADE;
    if (decades <= DECADES_SUBDIVIDED)
        plain = low >= LEAST_PLAIN && high < MOST_PLAIN;
    unsigned marked = decades > DECADES_WITH_DIGITS ? ONES
                      : labelling.stride > 1        ? ONE_TWO_FIVE
                                                    : ~0u;
    int labels = 0;
    for (int decade = exponent_of(low); decade <= exponent_of(high); decade++) {
        bool major = decade % labelling.stride == 0;
        for (int digit = 1; digit <= 9 && (major || decades < MOST_DECADE_TICKS); digit++) {
            if (!(marked & 1u << digit))
                continue;
            rb_tick *tick = add_tick(scale, rb_times_ten(digit, decade), ticks);
            if (!tick || !major || !(labelling.digits & 1u << digit))
                continue;
            tick->label = (plain ? rb_markup_number : rb_markup_scientific)(tick->shown, 1);
            labels++;
        }
    }
    return labels;
}

static log_labelling sparser(log_labelling labelling)
{
    if (labelling.digits != ONES)
        return (log_labelling){labelling.digits == ONE_TWO_FIVE ? ONE_THREE : ONES, 1};
    int stride = labelling.stride;
    return (log_labelling){ONES, stride < 5 ? stride + 1 : (int)rb_round_step(1.5 * stride)};
}

static void named_ticks(const rb_scale *scale, rb_ticks *ticks)
{
    for (int n = 0; scale->names[n]; n++) {
        rb_tick *tick = add_tick(scale, n, ticks);
        if (tick)
            tick->label = g_strdup(scale->names[n]);
    }
}

void rb_ticks_choose(const rb_scale *scale, int most_labels, rb_ticks *ticks)
{
    double low = rb_scale_shown(scale, scale->min), high = rb_scale_shown(scale, scale->max);
    int most = CLAMP(most_labels, 1, MOST_LABELS);
    ticks->count = 0;
    if (scale->names) {
        named_ticks(scale, ticks);
    } else if (!scale->log || log10(high / low) <= DECADES_EVEN) {
        even_ticks(scale, low, high, most, ticks);
    } else {
        log_labelling labelling = {log10(high / low) <= DECADES_SUBDIVIDED ? ONE_TWO_FIVE : ONES,
                                   1};
        for (; log_ticks(scale, low, high, labelling, ticks) > most; labelling = sparser(labelling))
            rb_ticks_clear(ticks);
    }
}

void rb_ticks_clear(rb_ticks *ticks)
{
    for (size_t i = 0; i < ticks->count; i++)
        g_free(ticks->tick[i].label);
    ticks->count = 0;
}
