#include "planner/input/header.h"

#include "planner/input/fold.h"
#include "planner/input/names.h"
#include "planner/input/unit.h"

#include <string.h>

enum { LONGEST_HEADER = 1000 };

static gunichar plain_at(const char *text)
{
    return rb_plain_character(g_utf8_get_char(text));
}

/* The bracket that the text's last character closes, or NULL. */
static const char *find_opening(const char *text, const char *last)
{
    gunichar closer = plain_at(last), opener = closer == ']' ? '[' : closer == '}' ? '{' : '(';
    if (closer != ']' && closer != ')' && closer != '}')
        return NULL;
    int depth = 0;
    for (const char *at = last; at; at = g_utf8_find_prev_char(text, at)) {
        depth += (plain_at(at) == closer) - (plain_at(at) == opener);
        if (depth == 0)
            return at;
    }
    return NULL;
}

static char *copy_trimmed(const char *start, const char *end)
{
    while (start < end && plain_at(g_utf8_prev_char(end)) == ' ')
        end = g_utf8_prev_char(end);
    return g_strchug(g_strndup(start, (size_t)(end - start)));
}

void rb_split_header(const char *header, char **name, char **unit)
{
    const char *end = strchr(header, '\0'), *last = g_utf8_find_prev_char(header, end);
    const char *opening = last ? find_opening(header, last) : NULL;
    /* The slash of "rho/(kg/m3)" is no part of the name. */
    *name = copy_trimmed(header, opening ? opening : end);
    if (opening && g_str_has_suffix(*name, "/"))
        *strrchr(*name, '/') = '\0';
    g_strchomp(*name);
    *unit = opening ? copy_trimmed(g_utf8_next_char(opening), last) : g_strdup("");
}

/* As a unit, this would be newtons a year. */
static bool is_not_available(const char *cell)
{
    return g_ascii_strcasecmp(cell, "n/a") == 0;
}

char *rb_bare_unit(const char *cell)
{
    g_autofree char *before = NULL, *inside = NULL;
    rb_split_header(cell, &before, &inside);
    const char *unit = *before ? cell : inside;
    g_autofree char *folded = rb_fold_symbols(unit);
    return g_strdup(folded[strspn(folded, "-")] && !is_not_available(unit) ? unit : "");
}

static bool is_known(const char *header, const rb_table_hints *hints)
{
    g_autofree char *name = NULL, *unit = NULL;
    rb_split_header(header, &name, &unit);
    for (const char *const *wanted = hints->names; wanted && *wanted; wanted++)
        if (rb_is_called(&(rb_column){.header = header, .name = name}, *wanted))
            return true;
    return hints->known(name);
}

size_t rb_count_known(const rb_records *record, const rb_table_hints *hints)
{
    size_t count = 0;
    for (size_t i = 0; i < MIN(record->filled, RB_MAX_FIELDS); i++) {
        const char *field = rb_records_field(record, i);
        count += *field && strlen(field) <= LONGEST_HEADER && is_known(field, hints);
    }
    return count;
}

static bool starts_with_number(const char *field)
{
    if (field[0] == '1' && (field[1] == '\0' || *rb_skip_spaces(field + 1) == '/'))
        return false;
    while (*field && (plain_at(field) == '-' || *field == '+' || *field == '.'))
        field = g_utf8_next_char(field);
    return g_unichar_isdigit(g_utf8_get_char(field));
}

bool rb_holds_numbers(const rb_records *record)
{
    for (size_t i = 0; i < MIN(record->filled, RB_MAX_FIELDS); i++) {
        if (starts_with_number(rb_records_field(record, i)))
            return true;
    }
    return false;
}

/* "10^8" or "1e-3", which a row of units may hold for a column that is scaled. */
static bool is_factor(const char *unit)
{
    g_autofree char *folded = rb_fold_symbols(unit);
    return strncmp(folded, "10^", 3) == 0 || g_ascii_strncasecmp(folded, "1e", 2) == 0;
}

rb_row_kind rb_classify_row(const rb_records *record)
{
    bool has_unit = false, only_dashes = true;
    for (size_t i = 0; i < MIN(record->filled, RB_MAX_FIELDS); i++) {
        const char *field = rb_records_field(record, i);
        g_autofree char *unit = rb_bare_unit(field);
        if (starts_with_number(unit) && !is_factor(unit))
            return RB_ROW_DATA;
        has_unit = has_unit || (strlen(unit) <= LONGEST_HEADER && rb_is_unit(unit));
        only_dashes = only_dashes && !*unit && !is_not_available(field);
    }
    if (has_unit)
        return RB_ROW_UNITS;
    return only_dashes ? RB_ROW_DASHES : RB_ROW_DATA;
}
