/* Results that come in rows, streamed so that memory does not grow with the output.
 * A failed write stops the work, and shows in ferror(). */
#pragma once

#include "planner/data/measurements.h"
#include "planner/design/schedule.h"

#include <stdio.h>

/* Each state of the grid, at its delta_t_max. */
void rb_csv_map(FILE *file, const rb_cell *cell, size_t grid, rb_progress *progress);

void rb_csv_schedule(FILE *file, const rb_schedule *schedule);

/* The file's own columns that no result replaces, then the results, then `note`. */
void rb_csv_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress);
void rb_json_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress);
