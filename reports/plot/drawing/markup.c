#include "reports/plot/drawing/markup.h"

#include <math.h>
#include <pango/pango.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define MINUS "\u2212"
#define NO_BREAK_SPACE "\u00a0"
#define LEFT_TO_RIGHT_MARK "\u200e"

enum {
    REPLACEMENT_CHARACTER = 0xfffd,
    FIRST_RIGHT_TO_LEFT = 0x0590,
    MOST_DIGITS = 17,
    MOST_DECIMALS = 30,
    LEAST_PLAIN_EXPONENT = -3,
    MOST_PLAIN_EXPONENT = 4,
    NUMBER_BYTES = 400, /* holds DBL_MAX with every decimal */
};

/* One of these left open would reverse the sentence around the user's text. */
static bool overrides_direction(gunichar c)
{
    return (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
}

/* GLib lets these through, and Cairo fails the whole document on one. */
static bool is_noncharacter(gunichar c)
{
    return (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) == 0xfffe;
}

char *rb_markup_clean(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    GString *clean = g_string_sized_new(strlen(valid));
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c == '\r' || overrides_direction(c))
            continue;
        if (c == '\t')
            c = ' ';
        else if (c != '\n' && (g_unichar_iscntrl(c) || is_noncharacter(c)))
            c = REPLACEMENT_CHARACTER;
        g_string_append_unichar(clean, c);
    }
    return g_string_free(clean, FALSE);
}

static bool may_run_right_to_left(const char *text)
{
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        if (g_utf8_get_char(at) >= FIRST_RIGHT_TO_LEFT && g_unichar_isalpha(g_utf8_get_char(at)))
            return true;
    return false;
}

char *rb_markup_escape(const char *text)
{
    g_autofree char *clean = rb_markup_clean(text);
    g_autofree char *escaped = g_markup_escape_text(clean, -1);
    /* Without the mark, a number that follows Hebrew or Arabic would be drawn before it. */
    return g_strconcat(escaped, may_run_right_to_left(clean) ? LEFT_TO_RIGHT_MARK : "", NULL);
}

char *rb_markup_plain(const char *markup)
{
    g_autofree char *clean = rb_markup_clean(markup);
    char *plain = NULL;
    return pango_parse_markup(clean, -1, 0, NULL, &plain, NULL, NULL) ? plain
                                                                      : g_steal_pointer(&clean);
}

static void print_number(char text[NUMBER_BYTES], double value, int decimals, char conversion)
{
    char format[sizeof "%.99f"];
    g_snprintf(format, sizeof format, "%%.%d%c", CLAMP(decimals, 0, MOST_DECIMALS), conversion);
    g_ascii_formatd(text, NUMBER_BYTES, format, value);
}

static char *trim_zeros(char *number)
{
    if (!strchr(number, '.'))
        return number;
    size_t length = strlen(number);
    while (number[length - 1] == '0')
        length--;
    number[number[length - 1] == '.' ? length - 1 : length] = '\0';
    return number;
}

char *rb_markup_fixed(double value, int decimals)
{
    if (isnan(value))
        return g_strdup("\u2014");
    if (isinf(value))
        return g_strdup(value < 0 ? MINUS "\u221e" : "\u221e");
    char text[NUMBER_BYTES];
    print_number(text, fabs(value), decimals, 'f');
    return g_strconcat(value < 0 && strpbrk(text, "123456789") ? MINUS : "", text, NULL);
}

static char *power_of_ten(const char *before, int exponent)
{
    return g_strdup_printf("%s10<sup>%s%d</sup>", before, exponent < 0 ? MINUS : "", abs(exponent));
}

char *rb_markup_times_ten(const char *mantissa, int exponent)
{
    g_autofree char *before = g_strconcat(mantissa, NO_BREAK_SPACE "\u00d7" NO_BREAK_SPACE, NULL);
    return power_of_ten(before, exponent);
}

/* printf rounds first, so that 9.99 to two digits has the exponent of 10. */
static char *significant(double value, int digits, bool allow_plain)
{
    if (!isfinite(value) || value == 0)
        return rb_markup_fixed(value, 0);
    int decimals = CLAMP(digits, 1, MOST_DIGITS) - 1;
    char text[NUMBER_BYTES];
    print_number(text, fabs(value), decimals, 'e');
    size_t mantissa_length = strcspn(text, "e");
    int exponent = (int)g_ascii_strtoll(text + mantissa_length + 1, NULL, 10);
    if (allow_plain && exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT) {
        double rounded = copysign(g_ascii_strtod(text, NULL), value);
        return trim_zeros(rb_markup_fixed(rounded, decimals - exponent));
    }
    text[mantissa_length] = '\0';
    const char *sign = value < 0 ? MINUS : "";
    if (strcmp(trim_zeros(text), "1") == 0)
        return power_of_ten(sign, exponent);
    g_autofree char *mantissa = g_strconcat(sign, text, NULL);
    return rb_markup_times_ten(mantissa, exponent);
}

char *rb_markup_number(double value, int digits)
{
    return significant(value, digits, true);
}

char *rb_markup_scientific(double value, int digits)
{
    return significant(value, digits, false);
}
