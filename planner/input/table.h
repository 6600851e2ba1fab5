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

/* Parses decoded text. Titles above the header, empty rows and lines that start with '#' are
 * dropped. More than 1,000,000 rows is an error. */
rb_table *rb_table_parse(const char *text, const char *source, rb_known_column *known,
                         GError **error);

void rb_table_free(rb_table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_table, rb_table_free)

size_t rb_table_width(const rb_table *table);
size_t rb_table_height(const rb_table *table);
const rb_column *rb_table_column(const rb_table *table, size_t column);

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

/* True if the row has more cells than the header, so that its columns cannot be trusted. */
bool rb_table_row_overflows(const rb_table *table, size_t row);
