/* There are two searches. One takes the line with the most known names. The other finds where the
 * rows of figures start and takes the line above, which serves for columns between spaces, for
 * names that are not known, and for no header at all. */
#include "planner/input/layout.h"

#include "planner/input/header.h"
#include "planner/input/names.h"

#include <string.h>

enum {
    SEARCHED_LINES = 1000,
    HEADER_LINES = 3, /* names, units and a rule */
    ENOUGH_NAMES = 3, /* to be sure of a header whatever follows it */
};

static const double MOSTLY = 0.5;

static const char SEPARATORS[] = {';',           '\t', ',', '|', RB_SPACES, RB_SPACES_BUT_DATE,
                                  RB_WIDE_SPACES};

typedef struct {
    rb_layout layout;
    size_t known, width; /* of the header, or else of the rows */
    bool has_number;     /* in the header */
    double figures;      /* their share of the first row; or, by names, of the header */
} candidate;

/* The separator that Excel's first line "sep=;" declares, or 0. */
static char declared_separator(const char *text)
{
    text += *text == '"';
    if (g_ascii_strncasecmp(text, "sep=", 4) != 0 || !(g_ascii_ispunct(text[4]) || text[4] == '\t'))
        return 0;
    return text[4];
}

/* Improves on `best` if it can. The first wins a tie, so that one column may have decimal commas.
 */
static void search_names(const char *text, const rb_table_hints *hints, char separator,
                         bool in_comments, candidate *best)
{
    g_auto(rb_records) records;
    rb_records_open(&records, text, separator);
    candidate found = {0};
    while (rb_records_next(&records) && records.line <= SEARCHED_LINES) {
        if (records.is_comment && !in_comments)
            continue;
        const size_t known = rb_count_known(&records, hints);
        if (known > found.known)
            found = (candidate){{separator, separator, records.line, records.line},
                                known,
                                records.filled,
                                rb_records_has_number(&records),
                                rb_records_figures(&records)};
        /* Data follow, and a wider header further down must not hide them. */
        if (known == 0 && found.known > 1 && rb_holds_numbers(&records) &&
            (!found.has_number || rb_records_figures(&records) >= MOSTLY))
            break;
    }
    if (found.known > best->known)
        *best = found;
}

static candidate find_by_names(const char *text, const rb_table_hints *hints)
{
    candidate best = {0};
    for (int in_comments = 0; in_comments < 2 && best.known == 0; in_comments++) {
        if (declared_separator(text))
            search_names(text, hints, declared_separator(text), in_comments, &best);
        for (const char *separator = SEPARATORS; !rb_is_spacing(*separator); separator++)
            search_names(text, hints, *separator, in_comments, &best);
    }
    return best;
}

typedef struct {
    const char *start;
    int line;
} position;

/* A row of figures, unless it is one of those with which LabVIEW describes its channels. */
static bool is_row(const rb_records *record)
{
    return !record->is_comment && rb_records_figures(record) >= MOSTLY &&
           !rb_name_in(rb_records_field(record, 0), "Samples|Date|Time|X0|Delta_X");
}

/* As in "time,101,102": a word over figures, and no number but whole ones. */
static bool names_channels(const rb_records *record, const rb_records *next)
{
    return g_ascii_isalpha(*rb_records_field(record, 0)) &&
           g_ascii_isdigit(*rb_records_field(next, 0)) &&
           !memchr(record->fields->str, '.', record->fields->len);
}

/* Moves `row` on to the first row that the next is like, and leaves `above` with the records before
 * it, the nearest first. */
static bool find_like_rows(rb_records *row, position above[HEADER_LINES])
{
    g_auto(rb_records) next;
    rb_records_open(&next, row->next, row->separator);
    for (bool more = rb_records_next(&next); more && rb_records_next(row);) {
        more = rb_records_next(&next);
        const bool is_like =
            !more || next.is_comment || (is_row(&next) && next.count == row->count);
        if (row->line > SEARCHED_LINES)
            break;
        if (is_row(row) && is_like && !(more && names_channels(row, &next)))
            return true;
        memmove(above + 1, above, (HEADER_LINES - 1) * sizeof *above);
        above[0] = (position){row->start, row->line};
    }
    return false;
}

/* A scanner lists its channels above its table: rows of another width, with more words in them. */
static bool find_rows(rb_records *row, position above[HEADER_LINES])
{
    if (!find_like_rows(row, above))
        return false;
    g_auto(rb_records) later;
    rb_records_open(&later, row->next, row->separator);
    rb_records_seek(&later, row->start, row->line, row->separator);
    position between[HEADER_LINES] = {0};
    while (later.count == row->count && is_row(&later) && later.line <= SEARCHED_LINES)
        if (!rb_records_next(&later))
            return true;
    between[0] = (position){later.start, later.line};
    if (!is_row(&later) && find_like_rows(&later, between) && later.count != row->count &&
        rb_records_figures(&later) > rb_records_figures(row)) {
        rb_records_seek(row, later.start, later.line, row->separator);
        memcpy(above, between, sizeof between);
    }
    return true;
}

/* 2 where a header has a name for each cell; 1 where it lacks one for R's row names, or has one
 * more for a remark; else 0. */
static size_t fit(const rb_records *header, const rb_records *row)
{
    if (header->filled >= row->filled && header->filled <= row->count)
        return 2;
    return header->filled > 1 &&
           (header->filled + 1 == row->filled || header->filled == row->count + 1);
}

/* The rank of a header is its known names, and then its fit. */
static size_t try_header(const rb_records *header, const rb_records *row,
                         const rb_table_hints *hints, size_t best_rank, candidate *best)
{
    const size_t fits = fit(header, row), known = fits ? rb_count_known(header, hints) : 0;
    const size_t rank = 3 * known + fits;
    if (rank <= best_rank ||
        (known == 0 && (is_row(header) || rb_classify_row(header) != RB_ROW_DATA ||
                        header->separator != row->separator)))
        return best_rank;
    *best = (candidate){{row->separator, header->separator, header->line, header->line},
                        known,
                        header->filled,
                        false,
                        rb_records_figures(row)};
    return rank;
}

/* numpy.savetxt writes a header as it was given, whatever separates the rows. */
static double search_shape(const char *text, const rb_table_hints *hints, char separator,
                           candidate *found)
{
    g_auto(rb_records) row, header;
    rb_records_open(&row, text, separator);
    rb_records_open(&header, text, separator);
    position above[HEADER_LINES] = {0};
    if (!find_rows(&row, above))
        return 0;
    *found = (candidate){
        {separator, separator, 0, row.line}, 0, row.filled, false, rb_records_figures(&row)};
    size_t rank = 0;
    for (size_t i = 0; i < HEADER_LINES && above[i].start; i++) {
        for (size_t j = 0; j <= sizeof SEPARATORS; j++) {
            rb_records_seek(&header, above[i].start, above[i].line,
                            (char)(j == 0 ? separator : SEPARATORS[j - 1]));
            rank = try_header(&header, &row, hints, rank, found);
        }
    }
    const bool is_numbered = rank == 0 && above[0].start;
    if (is_numbered)
        rb_records_seek(&header, above[0].start, above[0].line, separator);
    if (is_numbered && fit(&header, &row) == 2 && names_channels(&header, &row))
        found->layout.header_line = found->layout.first_line = header.line;
    return (double)rank + found->figures;
}

static candidate find_by_shape(const char *text, const rb_table_hints *hints)
{
    candidate best = {0};
    double best_score = 0;
    for (size_t i = 0; i < sizeof SEPARATORS; i++) {
        candidate found = {0};
        const double score = search_shape(text, hints, SEPARATORS[i], &found);
        if (score > best_score) {
            best_score = score;
            best = found;
        }
    }
    return best;
}

/* Whether the first row of figures below a header has its cells where the header's separator would
 * put them. Tabs that only align do not. */
static bool rows_follow(const char *text, const candidate *named)
{
    g_auto(rb_records) header, row;
    rb_records_open(&header, text, named->layout.separator);
    rb_records_open(&row, text, named->layout.separator);
    while (rb_records_next(&header) && header.line < named->layout.header_line)
        continue;
    row.next = header.next;
    while (rb_records_next(&row) && row.line <= SEARCHED_LINES)
        if (is_row(&row))
            return fit(&header, &row) == 2;
    return false;
}

static bool shape_wins(const char *text, const candidate *named, const candidate *shaped)
{
    if (shaped->width == 0 || named->known == 0)
        return shaped->width > 0;
    const bool has_rows = rows_follow(text, named);
    if (shaped->layout.first_line <= named->layout.header_line)
        return shaped->known > named->known ||
               (shaped->layout.header_line == named->layout.header_line &&
                shaped->known == named->known && !has_rows);
    if (has_rows && named->figures < MOSTLY)
        return named->known == 1 && shaped->known > 1;
    /* A list of channels or settings above the table may have a few known names. */
    return shaped->known > named->known || named->known < ENOUGH_NAMES || named->has_number;
}

/* An instrument's own replies have no header, and a unit in each cell: "+3.8012E+01C". */
static bool find_bare_readings(const char *text, rb_layout *layout)
{
    for (size_t i = 0; i < sizeof SEPARATORS; i++) {
        g_auto(rb_records) first;
        rb_records_open(&first, text, SEPARATORS[i]);
        if (rb_records_next(&first) && !first.is_comment && first.filled > 2 &&
            rb_holds_numbers(&first)) {
            *layout = (rb_layout){SEPARATORS[i], SEPARATORS[i], 0, first.line};
            return true;
        }
    }
    return false;
}

bool rb_find_layout(const char *text, const char *source, const rb_table_hints *hints,
                    rb_layout *layout, GError **error)
{
    const candidate named = find_by_names(text, hints), shaped = find_by_shape(text, hints);
    const bool by_shape =
        (hints->takes_any || shaped.known > 0) && shape_wins(text, &named, &shaped);
    *layout = by_shape ? shaped.layout : named.layout;
    if (by_shape || named.known > 0 || (hints->takes_any && find_bare_readings(text, layout)))
        return true;
    return rb_fail_at(error, (rb_place){source, 0, 0},
                      "%s. Start it with a header such as 'temperature [K],delta_t [mK]', with "
                      "commas, semicolons, tabs or spaces between the names.",
                      text[strspn(text, " \t\n")]
                          ? "no line among the file's first 1000 names a known column"
                          : "the file is empty");
}
