/* The short run sheet that is filled in at the bench. */
#pragma once

#include "planner/input/table.h"

bool rb_is_bench_sheet(const rb_table *table);

/* Fails if the file holds anything but a sheet on which nothing has been entered. */
bool rb_check_sheet_replaceable(const char *path, GError **error);
