/* What to tell someone whose file lacks a column. Private to this folder. */
#pragma once

#include "planner/data/readings.h"

/* Fails, saying that the header lacks `what`, with its columns and a `columns` to start from. */
bool rb_refuse_lack(const rb_cell *cell, const rb_table *table,
                    const rb_file_reading readings[RB_READING_COUNT], const char *what,
                    GError **error);
