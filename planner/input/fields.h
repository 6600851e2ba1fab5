/* What a field of a table looks like, and where it ends if only spaces part it from the next.
 * Private to this folder. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Separators beside the printable ones. */
enum {
    RB_SPACES = ' ',        /* any run of spaces and tabs */
    RB_SPACES_BUT_DATE = 1, /* the same, but for that between a date and its time */
    RB_WIDE_SPACES = 2,     /* a tab, or two spaces or more */
};

static inline bool rb_is_spacing(char separator)
{
    return separator == RB_SPACES || separator == RB_SPACES_BUT_DATE || separator == RB_WIDE_SPACES;
}

/* The end of the field that starts at `field`. Quotes and brackets hold their spaces, and a unit
 * stays with its name. */
const char *rb_spaced_field_end(const char *field, const char *line_end, char separator);

/* A number and nothing else. */
bool rb_is_number(const char *field);

/* A date or a time of day, in figures. */
bool rb_is_stamp(const char *field, size_t length);
