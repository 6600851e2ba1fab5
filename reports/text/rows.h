/* Results that come in rows, streamed so that memory does not grow with the output.
 * A failed write stops the work, and shows in ferror(). */
#pragma once

#include "planner/data/measurements.h"
#include "planner/runs/schedule.h"

#include <stdio.h>

/* Each state of the grid, at its delta_t_max. */
void rb_csv_map(FILE *file, const rb_cell *cell, size_t grid, rb_progress *progress);

void rb_csv_schedule(FILE *file, const rb_schedule *schedule);

/* A short sheet for the bench: the set points, and empty columns for what is measured. It is in
 * SI units, or else in those of a laboratory's instruments. */
void rb_csv_bench_sheet(FILE *file, const rb_schedule *schedule, bool lab_units);

/* The file's own columns that no result replaces; release 1.0.0's results and `note`; the later
 * results; then each reading that a result replaced, as NAME_measured. */
void rb_csv_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress);
void rb_json_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress);
