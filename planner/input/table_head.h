/* The top of a table. Private to this folder. */
#pragma once

#include "planner/input/header.h"
#include "planner/input/table_store.h"

/* Makes the columns, and leaves `records`, which are at the start of the text, before the rows. */
bool rb_table_read_head(rb_table *table, rb_records *records, GError **error);

/* Takes a row of units below the header. */
void rb_table_read_units(rb_table *table, const rb_records *record);

/* LabVIEW's line of units, above the header. */
bool rb_is_unit_line(const rb_records *record);
