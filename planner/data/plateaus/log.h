/* A log against time, reduced to its plateaus. */
#pragma once

#include "planner/data/measurements.h"
#include "planner/input/stamp.h"

typedef struct {
    rb_plateau_figures figures;
    int line; /* of its first averaged row */
    bool is_settled, is_heated;
    bool is_erratic; /* too many of its rows stand apart for them to be spikes */
} rb_plateau;

/* The log, thinned for a chart and without its spikes. Each series is NAN across a gap. */
typedef struct {
    size_t count;
    double *time, *values[RB_MEASURE_COUNT]; /* NULL for what is not measured */
} rb_trace;

/* What was assumed of the log's times. */
typedef struct {
    bool lacks_unit;          /* they were taken for seconds */
    rb_date_order date_order; /* that was taken, where another would do too; else RB_DATE_ORDERS */
    rb_tally steps_back;      /* lines on which the clock does */
} rb_clock_notes;

struct rb_log {
    GArray *plateaus; /* of rb_plateau */
    size_t rows, averaged;
    rb_tally unreadable, spikes; /* of lines. All other rows are settling, or between plateaus. */
    rb_clock_notes clock;
    rb_trace trace;
};

/* As rb_measurements_load and rb_measurements_parse, with a row for each plateau. They fail if
 * there is none. */
rb_measurements *rb_log_load(const rb_cell *cell, const char *path, rb_progress *progress,
                             GError **error);
rb_measurements *rb_log_parse(const rb_cell *cell, const char *text, const char *source,
                              GError **error);
void rb_log_free(rb_log *log);

static inline const rb_plateau *rb_log_plateau(const rb_log *log, size_t index)
{
    return &g_array_index(log->plateaus, rb_plateau, index);
}

static inline size_t rb_log_settling_rows(const rb_log *log)
{
    return log->rows - log->averaged - log->unreadable.count - log->spikes.count;
}
