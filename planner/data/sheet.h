/* The short run sheet that is filled in at the bench. */
#pragma once

#include "planner/cell/cell.h"
#include "planner/input/table.h"

bool rb_is_bench_sheet(const rb_table *table);

/* A column of set points, in SI units. NULL if there is none that can be read. The caller frees it.
 */
double *rb_read_set_column(const rb_table *table, const char *name, rb_dimension dimension);

/* A set point that the cell would not give: the sheet was made for another. */
typedef struct {
    bool is_found;
    size_t row;
    double set_rayleigh, set_power;
    double rayleigh, power; /* in this cell, at the set state and ΔT */
} rb_foreign_sheet;

/* `Ra` is its column set_rayleigh. */
rb_foreign_sheet rb_find_foreign_sheet(const rb_cell *cell, const rb_table *table,
                                       const double *Ra);

/* Fails if the file holds anything but a sheet on which nothing has been entered. */
bool rb_check_sheet_replaceable(const char *path, GError **error);
