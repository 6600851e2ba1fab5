/* Finding a table's header and telling it from data. Private to this folder. */
#pragma once

#include "planner/input/records.h"
#include "planner/input/table.h"

typedef struct {
    char separator;
    int line;
    bool in_comment; /* as numpy.savetxt writes it */
} rb_header;

/* The header is the line near the top with the most known names, under the separator that gives
 * the most. */
bool rb_find_header(const char *text, const char *source, rb_known_column *known, rb_header *header,
                    GError **error);

/* "name [unit]" or "name (unit)" into its parts, which the caller frees. */
void rb_split_header(const char *header, char **name, char **unit);

/* A cell of a row of units without its brackets; "" for a dash or n/a. The caller frees it. */
char *rb_bare_unit(const char *cell);

size_t rb_count_known(const rb_records *record, rb_known_column *known);

/* True if a field starts with a number, other than the 1 of a unit such as "1/K". */
bool rb_holds_numbers(const rb_records *record);

/* Below a header, a row of dashes says that no column has a unit; elsewhere it is missing data. */
typedef enum { RB_ROW_DATA, RB_ROW_UNITS, RB_ROW_DASHES } rb_row_kind;

rb_row_kind rb_classify_row(const rb_records *record);
