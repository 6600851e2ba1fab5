/* A laboratory's raw data, and what each row reduces to. */
#pragma once

#include "planner/data/readings.h"
#include "planner/data/sheet.h"
#include "planner/point/warnings.h"
#include "planner/progress.h"
#include "planner/words.h"

/* What a row must or may say. */
typedef enum {
    RB_MEASURE_DELTA_T,
    RB_MEASURE_HEAT,
    RB_MEASURE_TEMPERATURE,
    RB_MEASURE_FILL,
    RB_MEASURE_ROTATION,
    RB_MEASURE_COUNT
} rb_measure;

/* One way to a measure from one reading or two, as ΔT follows from the two plates. */
typedef struct {
    rb_measure measure;
    rb_reading_kind first, second; /* the same where there is one */
    double (*formula)(double first, double second);
    double tolerance; /* by which it may differ from another way, as a fraction */
} rb_way;

/* Two things in a file that should agree. */
typedef struct {
    const rb_way *way;    /* one that is not used; or NULL, for a series of a reading that is: */
    rb_reading_kind kind; /* that reading */
    rb_series series;
} rb_cross_check;

enum { RB_MOST_CROSS_CHECKS = 24 };

typedef struct rb_log rb_log;

typedef struct {
    const rb_cell *cell;
    char *source;
    rb_table *table; /* of a log, only its header and its last rows */
    rb_table_hints hints;
    size_t rows;
    rb_file_reading readings[RB_READING_COUNT];
    const rb_way *ways[RB_MEASURE_COUNT]; /* those that are used; NULL for what is not measured */
    const rb_way *stand_ins[RB_MEASURE_COUNT]; /* in a table, for rows that give it another way */
    rb_cross_check checks[RB_MOST_CROSS_CHECKS];
    size_t check_count;
    bool *is_summary;     /* for each row of a table: it is an average or the like of the others */
    double *set_rayleigh; /* for each row of a run sheet; else NULL */
    rb_foreign_sheet foreign;
    rb_log *log; /* where each row is a plateau of a log; else NULL */
} rb_measurements;

/* Fails if the file lacks a column that every row needs. The cell must outlive the result. */
rb_measurements *rb_measurements_load(const rb_cell *cell, const char *path, GError **error);
rb_measurements *rb_measurements_parse(const rb_cell *cell, const char *text, const char *source,
                                       GError **error);
void rb_measurements_free(rb_measurements *data);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_measurements, rb_measurements_free)

/* The line of the file on which a row, or a plateau, starts. */
int rb_measurements_line(const rb_measurements *data, size_t row);

bool rb_measurements_use(const rb_measurements *data, rb_reading_kind kind);

/* Whether the file has rates of rotation, but none for this row, which then takes the cell's. */
bool rb_row_lacks_rotation(const rb_measurements *data, size_t row);

/* What a row says, in SI units and as the instruments read it. What it lacks is NAN. */
typedef struct {
    double temperature, delta_t;
    double power, nusselt_apparent; /* one of the two */
    rb_fill fill;                   /* the envelope's, where the file has none */
    double rotation;                /* rad/s, in either sense */
} rb_measurement;

rb_measurement rb_measurement_at(const rb_measurements *data, size_t row);

/* If it cannot be reduced, the error is the reason, and the point keeps what was read. */
bool rb_reduce_measurement(const rb_cell *cell, rb_measurement r, rb_point *point, GError **error);

/* A point with what was read, and no results. */
void rb_keep_measurement(const rb_cell *cell, rb_measurement r, rb_point *point);

/* rb_reduce_measurement for a row, which may also be one that cannot be read. */
bool rb_reduce_row(const rb_measurements *data, size_t row, rb_point *point, GError **error);

/* What the two sides of a cross-check give for a reduced row. For a spread, `other` is that. */
typedef struct {
    double used, other;
    rb_dimension dimension;
    bool disagree;
} rb_comparison;

rb_comparison rb_compare_columns(const rb_measurements *data, const rb_cross_check *check,
                                 size_t row, const rb_point *point);

/* As much of a reduced row as fits and charts need. All NAN for one that cannot be reduced. */
typedef struct {
    double rayleigh, prandtl;
    double nusselt_apparent, nusselt_wall_corrected, nusselt;
    double nusselt_predicted, plate_ratio, temperature;
    double ra_onset;      /* away from the wall */
    double ekman, rossby; /* NAN at rest */
    bool is_unsettled;
} rb_reduced;

/* What may be amiss with a row. */
typedef enum {
    RB_ROW_BREAKS_LIMITS,
    RB_ROW_STRAYS_FROM_LAW,
    RB_ROW_STRAYS_FROM_SHEET,
    RB_ROW_LACKS_ROTATION,
    RB_ROW_UNSETTLED,
    RB_ROW_FAILS,
    RB_REMARK_COUNT
} rb_remark;

typedef struct {
    const rb_measurements *data;
    rb_reduced *rows;
    rb_tally remarks[RB_REMARK_COUNT];
    rb_tally conflicts[RB_MOST_CROSS_CHECKS];
    bool is_altered[RB_READING_COUNT]; /* in some row, no result repeats the reading */
    bool has_radiation;                /* between the plates, in some row */
    rb_warnings warnings;
} rb_reduction;

rb_reduction *rb_reduce(const rb_measurements *data, rb_progress *progress);
void rb_reduction_free(rb_reduction *reduction);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_reduction, rb_reduction_free)

/* Fails, with the first row's reason, if no row could be reduced. */
bool rb_reduction_has_rows(const rb_reduction *reduction, GError **error);
