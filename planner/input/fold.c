#include "planner/input/fold.h"

#include <stdbool.h>
#include <string.h>

enum { REPLACEMENT = 0xFFFD, MINUS_SIGN = 0x2212, EXCERPT_CHARACTERS = 60 };

/* Unicode's own folding, NFKC, will not do: it turns 10¹¹ into 1011 and 1½ into 11⁄2. */
static const struct {
    const char *characters, *ascii;
} symbols[] = {
    {"°º˚∘", " deg "},
    {"℃", " deg C"},
    {"℉", " deg F"},
    {"\u212A", "K"},
    {"\u00B5\u03BC\u039C", "u"},
    {"×·⋅∙•✕", "*"},
    {"⁄∕", "/"},
    {"″”“", "\""},
    {"′’‘", "'"},
    {"…", " .. "},
    {"ℓ", "L"},
    {"\u03A9\u2126", "ohm"},
    {"\u0394\u2206", "delta_"},
    {"₂", "2"},
    {"½", " 1/2"},
    {"¼", " 1/4"},
    {"¾", " 3/4"},
    {"⅛", " 1/8"},
    {"⅜", " 3/8"},
    {"⅝", " 5/8"},
    {"⅞", " 7/8"},
    {"⅓", " 1/3"},
    {"⅔", " 2/3"},
    {"㎜", "mm"},
    {"㎝", "cm"},
    {"㎏", "kg"},
    {"㎥", "m3"},
};

gunichar rb_next_character(const char **text)
{
    if ((guchar) * *text < 0x80)
        return (guchar) * (*text)++;
    gunichar character = g_utf8_get_char_validated(*text, -1);
    if (!g_unichar_validate(character)) {
        ++*text;
        return REPLACEMENT;
    }
    *text = g_utf8_next_char(*text);
    return character;
}

gunichar rb_plain_character(gunichar character)
{
    if (character < 0x80)
        return g_ascii_isspace(character) ? ' ' : character;
    if (character >= 0xFF01 && character <= 0xFF5E)
        return character - 0xFF01 + '!';
    if (g_unichar_isspace(character))
        return ' ';
    GUnicodeType type = g_unichar_type(character);
    if (type == G_UNICODE_DASH_PUNCTUATION || character == MINUS_SIGN)
        return '-';
    return type == G_UNICODE_FORMAT ? 0 : character;
}

/* The ASCII character that a superscript raises, or 0. */
static char lowered(gunichar character)
{
    static const char raised[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    const char *found = character < 0x80 ? NULL : g_utf8_strchr(raised, -1, character);
    if (!found)
        return 0;
    return "0123456789+-"[g_utf8_pointer_to_offset(raised, found)];
}

static void append_symbol(GString *folded, gunichar character)
{
    for (size_t i = 0; character >= 0x80 && i < G_N_ELEMENTS(symbols); i++) {
        if (g_utf8_strchr(symbols[i].characters, -1, character)) {
            g_string_append(folded, symbols[i].ascii);
            return;
        }
    }
    g_string_append_unichar(folded, character);
}

char *rb_fold_symbols(const char *text)
{
    GString *folded = g_string_new(NULL);
    bool in_superscript = false;
    while (*text) {
        gunichar character = rb_plain_character(rb_next_character(&text));
        char digit = lowered(character);
        /* A superscript that runs into an ordinary digit must not take it in. */
        if (in_superscript && g_unichar_isdigit(character))
            g_string_append_c(folded, '^');
        if (digit && !in_superscript)
            g_string_append_c(folded, '^');
        if (digit)
            g_string_append_c(folded, digit);
        else if (character)
            append_symbol(folded, character);
        in_superscript = digit != 0;
    }
    return g_strstrip(g_string_free(folded, FALSE));
}

char *rb_excerpt(const char *text)
{
    GString *excerpt = g_string_new(NULL);
    for (int i = 0; *text && i < EXCERPT_CHARACTERS; i++) {
        gunichar character = rb_next_character(&text);
        g_string_append_unichar(excerpt, g_unichar_iscntrl(character) ? ' ' : character);
    }
    if (*text)
        g_string_append(excerpt, "...");
    return g_string_free(excerpt, FALSE);
}
