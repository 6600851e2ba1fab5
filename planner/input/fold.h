/* Typographic characters as their ASCII equivalents. Private to this folder. */
#pragma once

#include <glib.h>

/* Text that may not be valid UTF-8 is read with this: a bad byte is U+FFFD. Advances `text`. */
gunichar rb_next_character(const char **text);

/* Any space becomes ' ', any dash '-' and a full-width form its ASCII twin. An invisible
 * character becomes 0. */
gunichar rb_plain_character(gunichar character);

/* A quantity or unit in the spelling that the scanners read, without spaces at its ends:
 * "1.2×10⁻³ µW/°C" is "1.2*10^-3 uW/ deg C". The caller frees it. */
char *rb_fold_symbols(const char *text);

/* The start of `text` as valid UTF-8, short enough to quote in a message. The caller frees it. */
char *rb_excerpt(const char *text);

static inline const char *rb_skip_spaces(const char *text)
{
    while (*text == ' ')
        text++;
    return text;
}
