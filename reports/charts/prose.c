#include "reports/charts/prose.h"

#include "reports/plot/drawing/markup.h"

#include <stdlib.h>
#include <string.h>

#define NO_BREAK_SPACE "\u00a0"
#define DIGITS "0123456789"
#define EXPONENT DIGITS "-/."

static const char SYMBOLS[] = " Ra Pr Nu Re Cr Ek Ro Fr W X Q T P D f h cp ";
static const char UNITS[] =
    " % K mK µK °C m mm cm µm kg g mg L mL m³ Pa kPa mbar bar MPa GPa atm W "
    "mW µW kW s min h days N kN J kJ MJ rpm ";

static bool listed(const char *list, const char *word, size_t length)
{
    for (const char *at = list; at[1]; at = strchr(at + 1, ' '))
        if (strncmp(at + 1, word, length) == 0 && at[length + 1] == ' ')
            return true;
    return false;
}

static bool is_greek(gunichar c)
{
    return c >= 0x391 && c <= 0x3c9;
}

static bool in_word(const char *at)
{
    return g_unichar_isalnum(g_utf8_get_char(at)) || *at == '_' ||
           (*at == '.' && g_ascii_isalpha(at[1]));
}

static const char *word_end(const char *at)
{
    while (in_word(at))
        at = g_utf8_next_char(at);
    return at;
}

/* A unit runs on through its slashes, so that the W of "K/W" is no symbol. */
static const char *add_unit(GString *out, const char *at)
{
    if (*at != ' ' || !listed(UNITS, at + 1, strcspn(at + 1, " /,.;:)")))
        return at;
    const size_t length = strcspn(at + 1, " ,.;:)<&");
    g_string_append(out, NO_BREAK_SPACE);
    g_string_append_printf(
        out, memchr(at + 1, '/', length) ? "<span allow_breaks='false'>%.*s</span>" : "%.*s",
        (int)length, at + 1);
    return at + 1 + length;
}

static const char *add_number(GString *out, const char *at)
{
    const char *end = at + strspn(at, DIGITS);
    if (*end == '.' && g_ascii_isdigit(end[1]))
        end += 1 + strspn(end + 1, DIGITS);
    const bool has_power = *end == 'e' && g_ascii_isdigit(end[end[1] == '-' ? 2 : 1]);
    if (!has_power) {
        g_string_append_len(out, at, end - at);
        return add_unit(out, end);
    }
    g_autofree char *mantissa = g_strndup(at, (size_t)(end - at));
    char *after = NULL;
    g_autofree char *number = rb_markup_times_ten(mantissa, (int)strtol(end + 1, &after, 10));
    g_string_append(out, g_str_equal(mantissa, "1") ? strstr(number, "10<sup>") : number);
    return add_unit(out, after);
}

/* Δ and δ before a symbol are operators, and Δ stays upright. */
static void add_symbol(GString *out, const char *at, const char *end)
{
    const char *delta = g_strstr_len(at, end - at, "Δ");
    if (delta) {
        if (delta > at)
            g_string_append_printf(out, "<i>%.*s</i>", (int)(delta - at), at);
        g_string_append(out, "Δ");
        at = delta + strlen("Δ");
    }
    if (g_str_has_prefix(at, "cp"))
        g_string_append(out, "<i>c</i><sub>p</sub>");
    else
        g_string_append_printf(out, "<i>%.*s</i>", (int)(end - at), at);
}

static const char *add_word(GString *out, const char *at)
{
    const char *end = word_end(at);
    const char *mark = memchr(at, '_', (size_t)(end - at)), *base_end = mark ? mark : end;
    const bool is_symbol =
        is_greek(g_utf8_get_char(at)) || listed(SYMBOLS, at, (size_t)(base_end - at));
    if (!is_symbol || (*end == '/' && (end[1] == 'K' || end[1] == 'm'))) {
        g_string_append_len(out, at, end - at);
        return end;
    }
    add_symbol(out, at, base_end);
    if (mark)
        g_string_append_printf(out, "<sub>%.*s</sub>", (int)(end - mark - 1), mark + 1);
    return end;
}

static const char *add_quotation(GString *out, const char *at, const char *end)
{
    g_autofree char *inside = g_markup_escape_text(at + 1, end - at - 1);
    g_string_append_printf(out, "‘%s’", inside);
    return end + 1;
}

static const char *add_exponent(GString *out, const char *at)
{
    const char *end = strchr(at, '}'), *digits = at + (*at == '-');
    g_string_append_printf(out, "<sup>%s%.*s</sup>", *at == '-' ? "−" : "", (int)(end - digits),
                           digits);
    return end + 1;
}

static const char *add_sign(GString *out, const char *at, bool starts_word)
{
    if (*at == '\'' && starts_word && strchr(at + 1, '\''))
        return add_quotation(out, at, strchr(at + 1, '\''));
    if (g_str_has_prefix(at, " = ") || g_str_has_prefix(at, " ≤ ") || g_str_has_prefix(at, " ≥ ")) {
        const char *after = g_utf8_next_char(at + 1);
        g_string_append_printf(out, NO_BREAK_SPACE "%.*s" NO_BREAK_SPACE, (int)(after - at - 1),
                               at + 1);
        return after + 1;
    }
    if (*at == '-' && starts_word && g_ascii_isdigit(at[1]))
        g_string_append(out, "−");
    else if (*at == '\'')
        g_string_append(out, "’");
    else if (*at == '<' || *at == '&')
        g_string_append(out, *at == '<' ? "&lt;" : "&amp;");
    else
        g_string_append_unichar(out, g_utf8_get_char(at));
    return g_utf8_next_char(at);
}

char *rb_prose_markup(const char *plain)
{
    g_autofree char *text = rb_markup_clean(plain);
    GString *out = g_string_new(NULL);
    for (const char *at = text; *at;) {
        if (g_str_has_prefix(at, "^{") && at[2 + strspn(at + 2, EXPONENT)] == '}') {
            at = add_exponent(out, at + 2);
        } else if (g_ascii_isdigit(*at)) {
            at = add_number(out, at);
        } else if (g_unichar_isalpha(g_utf8_get_char(at))) {
            at = add_word(out, at);
        } else {
            at = add_sign(out, at, at == text || strchr(" ({[", at[-1]));
        }
    }
    return g_string_free(out, FALSE);
}

rb_phrase rb_prose(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *plain = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *markup = rb_prose_markup(plain);
    rb_phrase phrase;
    g_strlcpy(phrase.text, strlen(markup) < sizeof phrase.text ? markup : plain,
              sizeof phrase.text);
    return phrase;
}

void rb_prose_add(GString *markup, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *plain = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *sentence = rb_prose_markup(plain);
    g_string_append_printf(markup, "%s%s", markup->len ? " " : "", sentence);
}
