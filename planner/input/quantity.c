#include "planner/input/quantity.h"

#include "planner/input/fold.h"
#include "planner/input/number.h"
#include "planner/input/unit.h"

#include <math.h>
#include <string.h>

/* No range is longer, and the bound keeps the search for its dash short. */
enum { LONGEST_RANGE = 200 };

/* A number whose unit is still text. */
typedef struct {
    const char *typed; /* for messages */
    double number;
    const char *unit; /* folded */
    bool is_fraction;
} reading;

static bool refuse_scan(const char *typed, rb_scan_status status, rb_dimension dimension,
                        GError **error)
{
    g_autofree char *quoted = rb_excerpt(typed);
    if (status == RB_SCAN_BAD_GROUPS)
        return rb_fail(error,
                       "'%s' has marks between its digits that are neither one decimal mark nor "
                       "groups of three. Write the number like 1250.5.",
                       quoted);
    if (status == RB_SCAN_OUT_OF_RANGE)
        return rb_fail(error, "'%s' is too large or too small to compute with. Check its exponent.",
                       quoted);
    return rb_fail(error, "'%s' does not start with a number. Expected %s, such as %s.", quoted,
                   rb_dimension_noun(dimension), rb_dimension_example(dimension));
}

static bool refuse_comma(const char *typed, double value, GError **error)
{
    g_autofree char *quoted = rb_excerpt(typed);
    char decimal[G_ASCII_DTOSTR_BUF_SIZE];
    return rb_fail(error,
                   "'%s' is ambiguous: its comma may be a decimal comma or separate thousands. "
                   "Write %s or %ld.",
                   quoted, g_ascii_formatd(decimal, sizeof decimal, "%.3f", value),
                   lround(1000 * value));
}

static bool read_number(const char *folded, const char *typed, rb_dimension dimension,
                        reading *result, GError **error)
{
    *result = (reading){.typed = typed, .unit = ""};
    rb_number number;
    rb_scan_status status = rb_scan_number(folded, &number);
    if (status != RB_SCAN_OK)
        return refuse_scan(typed, status, dimension, error);
    if (number.mark_may_group && number.decimal_mark == ',')
        return refuse_comma(typed, number.value, error);
    result->is_fraction = rb_scan_fraction(&number);
    result->number = number.value;
    result->unit = number.rest;
    return true;
}

static bool is_inch(rb_dimension dimension, rb_unit unit)
{
    return dimension == RB_LENGTH && fabs(unit.scale - 0.0254) < 1e-12;
}

static bool convert(const reading *given, rb_dimension dimension, double *value, GError **error)
{
    rb_unit unit;
    if (!rb_resolve_unit(given->unit, given->typed, dimension, &unit, error))
        return false;
    /* "4/5 K" may as well be two temperatures. */
    if (given->is_fraction && rb_dimension_needs_unit(dimension) && !is_inch(dimension, unit)) {
        g_autofree char *quoted = rb_excerpt(given->typed);
        return rb_fail(error,
                       "'%s' has a fraction, which only plain numbers and inches may have. Write "
                       "it as a decimal.",
                       quoted);
    }
    double converted = rb_to_si(given->number, unit);
    if (!isfinite(converted))
        return refuse_scan(given->typed, RB_SCAN_OUT_OF_RANGE, dimension, error);
    *value = converted;
    return true;
}

bool rb_parse_quantity(const char *text, rb_dimension dimension, double *value, GError **error)
{
    g_autofree char *folded = rb_fold_symbols(text);
    reading given;
    return read_number(folded, text, dimension, &given, error) &&
           convert(&given, dimension, value, error);
}

/* A unit at the second end serves for both. Messages quote `range`, or else the end at fault. */
static bool parse_ends(const char *first, const char *second, const char *range,
                       rb_dimension dimension, double *low, double *high, GError **error)
{
    g_autofree char *first_folded = rb_fold_symbols(first);
    g_autofree char *second_folded = rb_fold_symbols(second);
    reading from, to;
    if (!read_number(first_folded, range ? range : first, dimension, &from, error) ||
        !read_number(second_folded, range ? range : second, dimension, &to, error))
        return false;
    if (*from.unit && !*to.unit && dimension != RB_NUMBER) {
        g_autofree char *quoted = rb_excerpt(to.typed);
        return rb_fail(error, "'%s' has no unit at the end of the range. Give both ends a unit.",
                       quoted);
    }
    if (!*from.unit)
        from.unit = to.unit;
    double a = 0, b = 0;
    if (!convert(&to, dimension, &b, error) || !convert(&from, dimension, &a, error))
        return false;
    *low = fmin(a, b);
    *high = fmax(a, b);
    return true;
}

bool rb_parse_ends(const char *first, const char *second, rb_dimension dimension, double *low,
                   double *high, GError **error)
{
    return parse_ends(first, second, NULL, dimension, low, high, error);
}

/* The ".." or "to" between the ends, and its length; NULL if there is none. */
static const char *find_separator(const char *folded, size_t *length)
{
    const char *dots = strstr(folded, "..");
    if (dots) {
        *length = dots[2] == '.' ? 3 : 2;
        return dots;
    }
    *length = strlen(" to ");
    for (const char *at = folded; *at; at++) {
        if (g_ascii_strncasecmp(at, " to ", *length) == 0)
            return at;
    }
    return NULL;
}

static bool parse_split(const char *folded, const char *separator, size_t length, const char *typed,
                        rb_dimension dimension, double *low, double *high, GError **error)
{
    g_autofree char *first = g_strndup(folded, (size_t)(separator - folded));
    const char *second = separator + length;
    bool shares_a_point = length == 3 && *folded == '.' && g_ascii_isdigit(*second); /* .1...5 */
    if (!*first || !*second || shares_a_point) {
        g_autofree char *quoted = rb_excerpt(typed);
        const char *unit = rb_dimension_example_unit(dimension);
        return rb_fail(error, "'%s' does not show both ends of a range. Write it like 0.5..7%s%s.",
                       quoted, *unit ? " " : "", unit);
    }
    return parse_ends(first, second, typed, dimension, low, high, error);
}

/* A dash may also be a sign or part of a unit, so it separates only where both sides then read. */
static bool parse_dashed(const char *folded, const char *typed, rb_dimension dimension, double *low,
                         double *high, GError **error)
{
    rb_number first;
    if (strlen(folded) <= LONGEST_RANGE && rb_scan_number(folded, &first) == RB_SCAN_OK) {
        if (*first.rest == '-')
            return parse_split(folded, first.rest, 1, typed, dimension, low, high, error);
        for (const char *dash = strchr(first.rest, '-'); dash; dash = strchr(dash + 1, '-')) {
            if (parse_split(folded, dash, 1, typed, dimension, low, high, NULL))
                return true;
        }
    }
    return rb_parse_quantity(typed, dimension, low, error); /* for its message */
}

bool rb_parse_range(const char *text, rb_dimension dimension, double *low, double *high,
                    GError **error)
{
    if (rb_parse_quantity(text, dimension, low, NULL)) {
        *high = *low;
        return true;
    }
    g_autofree char *folded = rb_fold_symbols(text);
    size_t length;
    const char *separator = find_separator(folded, &length);
    if (separator)
        return parse_split(folded, separator, length, text, dimension, low, high, error);
    return parse_dashed(folded, text, dimension, low, high, error);
}
