/* A laboratory's raw data, and what each row reduces to. */
#pragma once

#include "planner/input/table.h"
#include "planner/point/warnings.h"
#include "planner/progress.h"
#include "planner/words.h"

typedef enum {
    RB_READ_TEMPERATURE,
    RB_READ_DELTA_T,
    RB_READ_T_TOP,
    RB_READ_T_BOTTOM,
    RB_READ_DENSITY,
    RB_READ_PRESSURE,
    RB_READ_POWER,
    RB_READ_HEATER_POWER,
    RB_READ_NUSSELT_APPARENT,
    RB_READ_DELTA_T_MEASURED,
    RB_READING_COUNT
} rb_reading_kind;

typedef struct {
    const rb_cell *cell;
    char *source;
    rb_table *table;
    size_t rows;
    double *values[RB_READING_COUNT]; /* in SI units; NULL for what is absent or not used */
    double *spares[RB_READING_COUNT]; /* present but not used, as t_top is beside delta_t */
    size_t columns[RB_READING_COUNT];
} rb_measurements;

/* Fails if the file lacks a column that every row needs. The cell must outlive the result. */
rb_measurements *rb_measurements_load(const rb_cell *cell, const char *path, GError **error);
rb_measurements *rb_measurements_parse(const rb_cell *cell, const char *text, const char *source,
                                       GError **error);
void rb_measurements_free(rb_measurements *data);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_measurements, rb_measurements_free)

/* Reduces one row. If it cannot be, the error is the reason, and the point keeps what was read. */
bool rb_reduce_row(const rb_measurements *data, size_t row, rb_point *point, GError **error);

/* As much of a reduced row as fits and charts need. All NAN for one that cannot be reduced. */
typedef struct {
    double rayleigh, prandtl;
    double nusselt_apparent, nusselt_wall_corrected, nusselt;
    double nusselt_predicted, plate_ratio, temperature, ra_onset;
} rb_reduced;

/* What may be amiss with a row. */
typedef enum {
    RB_ROW_BREAKS_LIMITS,
    RB_ROW_CONTRADICTS_ITSELF,
    RB_ROW_STRAYS_FROM_LAW,
    RB_ROW_FAILS,
    RB_REMARK_COUNT
} rb_remark;

/* How many rows, and the first of them. */
typedef struct {
    size_t count, first;
} rb_tally;

typedef struct {
    const rb_measurements *data;
    rb_reduced *rows;
    rb_tally remarks[RB_REMARK_COUNT];
    rb_warnings warnings;
} rb_reduction;

rb_reduction *rb_reduce(const rb_measurements *data, rb_progress *progress);
void rb_reduction_free(rb_reduction *reduction);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_reduction, rb_reduction_free)
