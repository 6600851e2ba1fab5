/* Dates and times of day, as loggers and spreadsheets write them. */
#pragma once

#include <stdbool.h>

typedef enum { RB_DAY_FIRST, RB_MONTH_FIRST, RB_YEAR_FIRST, RB_DATE_ORDERS } rb_date_order;

typedef struct {
    int parts[3];    /* as written */
    unsigned orders; /* bits 1 << rb_date_order that make them a date; 0 if there is none */
} rb_date;

typedef struct {
    rb_date date;
    double seconds; /* from the date's midnight, in UTC if it has a zone; NAN without a time */
    double period;  /* s after which a clock without a date starts again */
} rb_stamp;

/* "10:00:00.125", "3/1/2024 10:00:00:460 AM", "2024-03-01T10:00:00Z", "Fri Mar 1 10:00:00 2024",
 * "20240301_100000", "2 days 03:00:00" or a date alone. False for anything else. */
bool rb_parse_stamp(const char *text, rb_stamp *stamp);

/* Days from the year 1, or 0 if there is no such date in that order. */
unsigned rb_day_number(const rb_date *date, rb_date_order order);

/* "dmy", "mdy" or "ymd"; RB_DATE_ORDERS for any other name. */
rb_date_order rb_date_order_named(const char *name);
