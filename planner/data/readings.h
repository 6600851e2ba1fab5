/* The columns of a measurement file that rbplan reads, and their numbers. */
#pragma once

#include "planner/cell/cell.h"
#include "planner/input/table.h"

typedef struct {
    size_t index;
    char *unit; /* from `columns` or from the end of the name; NULL for the header's own */
} rb_source_column;

/* What is kept of each row. */
typedef enum {
    RB_VALUES, /* the mean of the reading's columns */
    RB_SPREAD, /* the highest of them less the lowest, if there are several */
    RB_RIVAL,  /* a column that has another name for the same thing, if there is one */
    RB_SERIES_COUNT
} rb_series;

/* How sure it is that the file has a reading. The surer of two wins. */
typedef enum { RB_ABSENT, RB_DOUBTFUL, RB_FOUND, RB_CHOSEN } rb_standing;

typedef struct {
    GArray *columns; /* of rb_source_column; NULL if there is none */
    GArray *rival;
    bool is_chosen, is_guessed, has_values;
    double *series[RB_SERIES_COUNT]; /* in SI units; NAN for a cell that cannot be read */
    GError *error;                   /* why it cannot be read, which matters only if it is needed */
} rb_file_reading;

const char *rb_reading_name(rb_reading_kind kind);
rb_dimension rb_reading_dimension(rb_reading_kind kind);
rb_standing rb_reading_standing(const rb_file_reading *reading);

static inline const rb_source_column *rb_source_at(const GArray *columns, size_t i)
{
    return &g_array_index(columns, rb_source_column, i);
}

/* What the table's reader needs to find the header. The caller frees `names` with g_free. */
rb_table_hints rb_reading_hints(const rb_cell *cell);

/* The columns that `columns.KEY` names. NULL, with an error, unless each is in the table once. */
GArray *rb_chosen_columns(const rb_table *table, const rb_column_choice *choice, const char *key,
                          GError **error);

/* The unit that a column's header gives, in brackets or at the end of its name, if it is of this
 * dimension; else NULL. The caller frees it. */
char *rb_header_unit(const rb_column *column, rb_dimension dimension);

/* Finds every reading's columns, by the cell's `columns` or else by their names. */
bool rb_readings_find(rb_file_reading readings[RB_READING_COUNT], const rb_cell *cell,
                      const rb_table *table, GError **error);

/* Reads the table's rows into the series, after the `before` rows that they have. */
void rb_reading_append(rb_file_reading *reading, rb_reading_kind kind, const rb_table *table,
                       size_t before);

/* Why a row has no value for a reading. Returns false. */
bool rb_reading_explain(const rb_file_reading *reading, rb_reading_kind kind, const rb_table *table,
                        size_t row, GError **error);

void rb_reading_clear(rb_file_reading *reading);
