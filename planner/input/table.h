/* A measurement file: a table of text under a header, as spreadsheets and loggers save it. */
#pragma once

#include "planner/input/quantity.h"

typedef struct {
    const char *header; /* as typed, with a unit from a row of units joined on as " [unit]" */
    const char *name;   /* the header without its unit */
    const char *unit;   /* "" if it has none */
    rb_place place;
} rb_column;

typedef struct rb_table rb_table;

/* Tells whether a name is a column that the caller knows. The header is found by these names. */
typedef bool rb_known_column(const char *name);

/* Parses decoded text. Titles above the header and empty rows are dropped, and so are the lines
 * that rb_table_lines counts. More than 1,000,000 rows is an error. */
rb_table *rb_table_parse(const char *text, const char *source, rb_known_column *known,
                         GError **error);

typedef struct {
    rb_known_column *known;
    const char *const *names; /* more that are known, ending in NULL; they outlive the table */
    bool takes_any;           /* a header with no known name, or none at all, will do */
} rb_table_hints;

/* The same, with more to go by. */
rb_table *rb_table_open(const char *text, const char *source, const rb_table_hints *hints,
                        GError **error);

/* Replaces the rows by those of the file's next whole lines. */
bool rb_table_continue(rb_table *table, const char *text, GError **error);

void rb_table_free(rb_table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_table, rb_table_free)

size_t rb_table_width(const rb_table *table);
size_t rb_table_height(const rb_table *table);
const rb_column *rb_table_column(const rb_table *table, size_t column);

rb_place rb_header_place(const rb_table *table);

/* "Its columns are 1 'Scan', 2 'Time'." The caller frees it. */
char *rb_list_columns(const rb_table *table);

/* Without a header, the columns are called "column 1" and so on. */
bool rb_table_has_header(const rb_table *table);

/* True if no cell has more than a dash, NaN or the like. */
bool rb_table_column_is_empty(const rb_table *table, size_t column);

/* How many, and the first of them. */
typedef struct {
    size_t count, first;
} rb_tally;

static inline void rb_tally_add(rb_tally *tally, size_t index)
{
    if (tally->count++ == 0)
        tally->first = index;
}

/* Lines that a reader should be told of. The first three kinds are left out. */
typedef enum {
    RB_LINE_COMMENT,
    RB_LINE_REPEATS_HEADER, /* or the lines above it, as a new segment does */
    RB_LINE_ABOVE_TABLE,    /* and looks like one of its rows */
    RB_LINE_HASH_LABEL,     /* a row, though it starts like "#1" */
    RB_LINE_ROW_NUMBER,     /* its first cell is taken for the row's name, as are those below */
    RB_LINE_KINDS
} rb_line_kind;

rb_tally rb_table_lines(const rb_table *table, rb_line_kind kind);

/* The line of the file on which a row starts. */
int rb_table_line(const rb_table *table, size_t row);

/* A cell as typed; "" where the row is too short. */
const char *rb_table_text(const rb_table *table, size_t row, size_t column);

/* Reads a column into `values`, one for each row, in SI units. A cell that is empty or no number
 * gives NaN, and so does every cell of a row that has more cells than the header.
 * Fails on a missing or wrong unit, and where the file does not settle whether "1,250" has a
 * decimal comma. */
bool rb_table_read_column(const rb_table *table, size_t column, rb_dimension dimension,
                          double *values, GError **error);

/* The same in `unit`, whatever the header says, unless that is NULL. */
bool rb_table_read_in_unit(const rb_table *table, size_t column, rb_dimension dimension,
                           const char *unit, double *values, GError **error);

/* Whether a cell is a number alone. */
bool rb_table_has_number(const rb_table *table, size_t row, size_t column);

/* True if the row has more cells than the header, or between spaces fewer, so that its columns
 * cannot be trusted. */
bool rb_table_row_overflows(const rb_table *table, size_t row);

/* Sets a flag for each row that sums up the others: an average, a total or the like. */
void rb_table_find_summaries(const rb_table *table, bool *flags);

/* What may stand between a name and its unit. */
#define RB_SUFFIX_MARKS "/_ ,."

/* "T/K", "power_W" or "T in K" into its parts, which the caller frees. False if it has no unit. */
bool rb_split_suffix(const char *name, char **stem, char **unit);

/* The "top" of a scanner's "101 <top>", or NULL. The caller frees it. */
char *rb_channel_label(const char *name);

/* Whether `wanted` is a column's header, or its name, channel or label. */
bool rb_is_called(const rb_column *column, const char *wanted);
