#include "planner/input/fields.h"

#include "planner/input/number.h"

#include <glib.h>
#include <string.h>

bool rb_is_number(const char *field)
{
    rb_number number;
    return rb_scan_number(field, &number) == RB_SCAN_OK && *number.rest == '\0';
}

bool rb_is_stamp(const char *field, size_t length)
{
    size_t marks = 0;
    for (size_t i = 0; i < length; i++) {
        if (!g_ascii_isdigit(field[i]) && (i == 0 || !strchr(":-/.,+ TZAPM", field[i])))
            return false;
        marks += field[i] == ':' ? 2 : field[i] == '-' || field[i] == '/' || field[i] == '.';
    }
    return marks >= 2;
}

static bool is_blank(char character)
{
    return character == ' ' || character == '\t';
}

/* Up to the next blank that is outside quotes and brackets. */
static const char *word_end(const char *at, const char *end)
{
    const char *closing = *at == '"' ? memchr(at + 1, '"', (size_t)(end - at - 1)) : NULL;
    for (at = closing ? closing : at; at < end && !is_blank(*at); at++) {
        if (*at != '(' && *at != '[')
            continue;
        closing = memchr(at, *at == '(' ? ')' : ']', (size_t)(end - at));
        at = closing ? closing : at;
    }
    return at;
}

/* Whether the word from `next` goes on with the field, which so far ends at `end`. */
static bool continues(const char *field, const char *end, const char *next, const char *next_end,
                      char separator)
{
    if (separator == RB_WIDE_SPACES)
        return next == end + 1 && *end == ' ';
    if (strchr("[(</", *next) || end[-1] == '/') /* a row of units has none but such words */
        return !strchr("[(", *field) && !strchr("])", end[-1]);
    const size_t length = (size_t)(next_end - next);
    const bool is_half_day = length == 2 && (!strncmp(next, "AM", 2) || !strncmp(next, "PM", 2));
    const bool is_time = separator == RB_SPACES_BUT_DATE && memchr(next, ':', length);
    return (is_half_day || is_time) && rb_is_stamp(field, (size_t)(end - field));
}

const char *rb_spaced_field_end(const char *field, const char *line_end, char separator)
{
    const char *end = word_end(field, line_end);
    for (;;) {
        const char *next = end;
        while (next < line_end && is_blank(*next))
            next++;
        if (next == line_end)
            return end;
        const char *next_end = word_end(next, line_end);
        if (!continues(field, end, next, next_end, separator))
            return end;
        end = next_end;
    }
}
