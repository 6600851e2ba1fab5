#include "planner/input/header.h"

#include "planner/input/fold.h"
#include "planner/input/unit.h"

#include <string.h>

enum { SEARCHED_LINES = 1000, LONGEST_HEADER = 1000 };

static gunichar plain_at(const char *text)
{
    return rb_plain_character(g_utf8_get_char(text));
}

/* The bracket that the text's last character closes, or NULL. */
static const char *find_opening(const char *text, const char *last)
{
    gunichar closer = plain_at(last), opener = closer == ']' ? '[' : '(';
    if (closer != ']' && closer != ')')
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
    *name = copy_trimmed(header, opening ? opening : end);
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

size_t rb_count_known(const rb_records *record, rb_known_column *known)
{
    size_t count = 0;
    for (size_t i = 0; i < MIN(record->filled, RB_MAX_FIELDS); i++) {
        const char *field = rb_records_field(record, i);
        if (!*field || strlen(field) > LONGEST_HEADER)
            continue;
        g_autofree char *name = NULL, *unit = NULL;
        rb_split_header(field, &name, &unit);
        count += known(name);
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

/* Returns the most known names on one line, and that line in `header`. */
static size_t search(const char *text, rb_known_column *known, rb_header *header)
{
    g_auto(rb_records) records;
    rb_records_open(&records, text, header->separator);
    size_t most = 0;
    while (rb_records_next(&records, header->in_comment) && records.line <= SEARCHED_LINES) {
        size_t count = rb_count_known(&records, known);
        if (count > most) {
            most = count;
            header->line = records.line;
        }
        /* Data follow, and a wider header further down must not hide them. */
        if (count == 0 && most > 1 && rb_holds_numbers(&records))
            break;
    }
    return most;
}

/* The separator that Excel's first line "sep=;" declares, or 0. */
static char declared_separator(const char *text)
{
    text += *text == '"';
    if (g_ascii_strncasecmp(text, "sep=", 4) != 0 || !(g_ascii_ispunct(text[4]) || text[4] == '\t'))
        return 0;
    return text[4];
}

static bool search_separators(const char *text, rb_known_column *known, bool in_comment,
                              rb_header *header)
{
    /* The first wins a tie, so that a single column may have decimal commas. */
    const char separators[] = {declared_separator(text), ';', '\t', ','};
    size_t most = 0;
    for (size_t i = separators[0] ? 0 : 1; i < G_N_ELEMENTS(separators); i++) {
        rb_header candidate = {separators[i], 0, in_comment};
        size_t count = search(text, known, &candidate);
        if (count > most) {
            most = count;
            *header = candidate;
        }
    }
    return most > 0;
}

bool rb_find_header(const char *text, const char *source, rb_known_column *known, rb_header *header,
                    GError **error)
{
    if (search_separators(text, known, false, header) ||
        search_separators(text, known, true, header))
        return true;
    return rb_fail_at(error, (rb_place){source, 0, 0},
                      "%s. Start it with a header such as 'temperature [K],delta_t [mK]', with "
                      "commas, semicolons or tabs between the names.",
                      text[strspn(text, " \t\n")]
                          ? "no line among the file's first 1000 names a known column"
                          : "the file is empty");
}
