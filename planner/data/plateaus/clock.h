/* The time of each row of a log. Private to planner/data/. */
#pragma once

#include "planner/data/plateaus/log.h"

typedef struct {
    const rb_table *table;
    size_t column, date_column; /* the second is G_MAXSIZE unless the date stands apart */
    char *unit;                 /* of a column of numbers; NULL for stamps */
    unsigned orders;            /* bits 1 << rb_date_order that suit every date so far */
    double period;              /* of a clock without a date */
    GArray *dates;              /* each new date, with its first row */

    size_t rows;
    double *times; /* NAN for one that cannot be read */
    int *lines;
    rb_clock_notes notes;
} rb_clock;

/* Finds the column of times, or fails. */
rb_clock *rb_clock_new(const rb_measurements *data, GError **error);
void rb_clock_free(rb_clock *clock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_clock, rb_clock_free)

/* Adds the rows that the table now holds. */
bool rb_clock_read(rb_clock *clock, GError **error);

/* After the last rows: adds the dates. Returns whether the newest row comes first. */
bool rb_clock_add_dates(rb_clock *clock);

/* Once the rows are in order: makes the times seconds from the first, and never decreasing. */
void rb_clock_unwind(rb_clock *clock);
