#include "planner/input/number.h"

#include "planner/input/fold.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Room for any double that printf's %f writes, and for an exponent after it. */
enum { MAX_MANTISSA = 400, EXPONENT_SPACE = 16, HUGE_EXPONENT = 100000 };

static size_t count_digits(const char *text)
{
    size_t count = 0;
    while (g_ascii_isdigit(text[count]))
        count++;
    return count;
}

static bool is_decimal_mark(char character)
{
    return character == '.' || character == ',';
}

/* The end of the digits and of the marks between them. A space belongs to the number only before
 * a group of three, ahead of the decimal mark. */
static const char *mantissa_end(const char *text)
{
    const char *end = text + count_digits(text);
    bool space_may_group = end > text && end - text <= 3;
    while (*end) {
        size_t digits = count_digits(end + 1);
        bool is_mark = is_decimal_mark(*end) || *end == '\'' || *end == '_';
        if (!(is_mark && digits > 0) && !(*end == ' ' && space_may_group && digits == 3))
            break;
        space_may_group = space_may_group && *end == ' ';
        end += 1 + digits;
    }
    return end;
}

/* The last mark is the decimal one, unless it is a repeat, as in 1,250,000. `end` if none is. */
static const char *find_decimal_mark(const char *text, const char *end)
{
    const char *mark = end - 1;
    while (mark > text && g_ascii_isdigit(*mark))
        mark--;
    return is_decimal_mark(*mark) && !memchr(text, *mark, (size_t)(mark - text)) ? mark : end;
}

static bool may_lead_groups(const char *text)
{
    size_t digits = count_digits(text);
    return digits >= 1 && digits <= 3 && *text != '0';
}

/* Checks that the whole part is plain digits, or groups of three with one kind of mark. */
static bool read_groups(const char *text, const char *end, char *group_mark)
{
    const char *mark = text + count_digits(text);
    if (mark >= end)
        return true;
    *group_mark = *mark;
    for (; mark < end; mark += 4) {
        if (*mark != *group_mark || count_digits(mark + 1) != 3)
            return false;
    }
    return may_lead_groups(text);
}

/* A signed integer; NULL if there is none. */
static const char *scan_integer(const char *text, int *value)
{
    bool negative = *text == '-';
    if (negative || *text == '+')
        text = rb_skip_spaces(text + 1);
    if (!g_ascii_isdigit(*text))
        return NULL;
    int size = 0;
    for (; g_ascii_isdigit(*text); text++)
        size = MIN(10 * size + (*text - '0'), HUGE_EXPONENT);
    *value = negative ? -size : size;
    return text;
}

/* "10^11", "10**11", "10^(-3)" or "10^{11}"; NULL if it is none of them. */
static const char *scan_power_of_ten(const char *text, int *exponent)
{
    if (text[0] != '1' || text[1] != '0')
        return NULL;
    text = rb_skip_spaces(text + 2);
    if (*text != '^' && strncmp(text, "**", 2) != 0)
        return NULL;
    text = rb_skip_spaces(text + (*text == '^' ? 1 : 2));
    if (*text != '(' && *text != '{')
        return scan_integer(text, exponent);
    const char *end = scan_integer(text + 1, exponent);
    return end && *end == (*text == '(' ? ')' : '}') ? end + 1 : NULL;
}

/* What scales a mantissa: "e6", " E +6", Fortran's "D5" or " x 10^11"; NULL if nothing does.
 * A small d is left alone, since "1d12h" is a time. */
static const char *scan_exponent(const char *text, int *exponent)
{
    if (*text == 'D')
        return scan_integer(text + 1, exponent);
    text = rb_skip_spaces(text);
    if (*text == 'e' || *text == 'E')
        return scan_integer(rb_skip_spaces(text + 1), exponent);
    if (*text == '*' || *text == 'x' || *text == 'X')
        text = rb_skip_spaces(text + 1);
    return scan_power_of_ten(text, exponent);
}

/* Up to 15 digits and a power of ten up to 22 are exact in a double, so one operation rounds as
 * strtod does (Clinger 1990), in a fifth of the time. A log has tens of millions of numbers. */
static bool convert_short(const char *text, const char *end, const char *decimal_mark, int exponent,
                          double *value)
{
    enum { EXACT_TENS = 22 };
    if (end - text > DBL_DIG)
        return false;
    double digits = 0, power = 1;
    for (; text < end; text++) {
        if (!g_ascii_isdigit(*text))
            continue;
        digits = 10 * digits + (*text - '0');
        exponent -= decimal_mark && text > decimal_mark;
    }
    if (abs(exponent) > EXACT_TENS)
        return false;
    for (int i = abs(exponent); i > 0; i--)
        power *= 10;
    *value = exponent < 0 ? digits / power : digits * power;
    return true;
}

/* The digits go to strtod in one piece with their exponent, so the result is rounded once. */
static rb_scan_status convert(const char *text, const char *end, const char *decimal_mark,
                              int exponent, double *value)
{
    if (convert_short(text, end, decimal_mark, exponent, value))
        return RB_SCAN_OK;
    if (end - text > MAX_MANTISSA)
        return RB_SCAN_OUT_OF_RANGE;
    char plain[MAX_MANTISSA + EXPONENT_SPACE];
    size_t length = 0;
    bool is_zero = true;
    for (; text < end; text++) {
        if (text == decimal_mark) {
            plain[length++] = '.';
        } else if (g_ascii_isdigit(*text)) {
            plain[length++] = *text;
            is_zero = is_zero && *text == '0';
        }
    }
    plain[length] = '\0';
    if (exponent != 0)
        g_snprintf(plain + length, EXPONENT_SPACE, "e%d", exponent);
    *value = g_ascii_strtod(plain, NULL);
    return is_zero || (*value >= DBL_MIN && isfinite(*value)) ? RB_SCAN_OK : RB_SCAN_OUT_OF_RANGE;
}

static rb_scan_status scan_unsigned(const char *text, rb_number *number)
{
    int exponent = 0;
    const char *after = scan_power_of_ten(text, &exponent);
    if (after) {
        static const char one[] = "1";
        number->has_exponent = true;
        number->rest = rb_skip_spaces(after);
        return convert(one, one + 1, NULL, exponent, &number->value);
    }
    if (!g_ascii_isdigit(text[*text == '.']))
        return RB_SCAN_NO_NUMBER;

    const char *end = mantissa_end(text), *mark = find_decimal_mark(text, end);
    if (!read_groups(text, mark, &number->group_mark))
        return RB_SCAN_BAD_GROUPS;
    bool bare_point = mark == end && end[0] == '.' && end[1] != '.'; /* "5." and "5.e3" */
    after = scan_exponent(end + bare_point, &exponent);
    number->has_exponent = after != NULL;
    number->rest = rb_skip_spaces(after ? after : end + bare_point);
    if (mark < end) {
        number->decimal_mark = *mark;
        number->mark_may_group =
            !after && !number->group_mark && end - mark == 4 && may_lead_groups(text);
    }
    return convert(text, end, mark, after ? exponent : 0, &number->value);
}

rb_scan_status rb_scan_number(const char *text, rb_number *number)
{
    *number = (rb_number){.rest = text};
    bool negative = *text == '-';
    if (negative || *text == '+')
        text = rb_skip_spaces(text + 1);
    rb_scan_status status = scan_unsigned(text, number);
    if (negative)
        number->value = -number->value;
    return status;
}

/* A positive number with no sign and nothing in doubt. */
static bool scan_term(const char *text, rb_number *term)
{
    return g_ascii_isdigit(*text) && rb_scan_number(text, term) == RB_SCAN_OK && term->value > 0 &&
           !(term->mark_may_group && term->decimal_mark == ',');
}

static bool is_integer(const rb_number *number)
{
    return !number->decimal_mark && !number->group_mark && !number->has_exponent;
}

bool rb_scan_fraction(rb_number *number)
{
    bool is_mixed = *number->rest != '/';
    rb_number above = *number, below;
    if (is_mixed && !scan_term(number->rest + (*number->rest == '-'), &above))
        return false;
    /* "1 100/128" could be mixed or have a thousands group. */
    if (above.group_mark || *above.rest != '/' ||
        !scan_term(rb_skip_spaces(above.rest + 1), &below))
        return false;
    double fraction = above.value / below.value;
    if (is_mixed &&
        !(is_integer(number) && is_integer(&above) && is_integer(&below) && fraction < 1))
        return false;
    number->value = is_mixed ? number->value + copysign(fraction, number->value) : fraction;
    number->rest = below.rest;
    return true;
}
