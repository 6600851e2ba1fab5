/* Telling a table's header and units from its data. Private to this folder. */
#pragma once

#include "planner/input/records.h"
#include "planner/input/table.h"

/* "name [unit]" or "name (unit)" into its parts, which the caller frees. */
void rb_split_header(const char *header, char **name, char **unit);

/* A cell of a row of units without its brackets; "" for a dash or n/a. The caller frees it. */
char *rb_bare_unit(const char *cell);

size_t rb_count_known(const rb_records *record, const rb_table_hints *hints);

/* True if a field starts with a number, other than the 1 of a unit such as "1/K". */
bool rb_holds_numbers(const rb_records *record);

/* Below a header, a row of dashes says that no column has a unit; elsewhere it is missing data. */
typedef enum { RB_ROW_DATA, RB_ROW_UNITS, RB_ROW_DASHES } rb_row_kind;

rb_row_kind rb_classify_row(const rb_records *record);
