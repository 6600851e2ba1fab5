/* What to tell someone whose file lacks a column. Private to this folder. */
#pragma once

#include "planner/data/readings.h"

rb_place rb_header_place(const rb_table *table);

/* "Its columns are 1 'Scan', 2 'Time'." The caller frees it. */
char *rb_list_columns(const rb_table *table);

/* Fails, saying that the header lacks `what`, with its columns and a `columns` to start from. */
bool rb_refuse_lack(const rb_cell *cell, const rb_table *table,
                    const rb_file_reading readings[RB_READING_COUNT], const char *what,
                    GError **error);
