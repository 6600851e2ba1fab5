/* The records of a CSV text, one at a time, with their lines. Private to this folder. */
#pragma once

#include <csv.h>
#include <glib.h>
#include <stdbool.h>

/* As many columns as a spreadsheet has. Further fields are counted but not kept. */
enum { RB_MAX_FIELDS = 16384 };

typedef struct {
    int line;      /* on which the record starts */
    size_t count;  /* of its fields */
    size_t filled; /* the count without the empty fields at the end */

    struct csv_parser parser;
    const char *next;
    int next_line;
    bool ended;
    GString *fields; /* each ends in a NUL */
    GArray *starts;  /* of size_t, into `fields` */
} rb_records;

void rb_records_open(rb_records *records, const char *text, char separator);
void rb_records_close(rb_records *records);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(rb_records, rb_records_close)

/* Moves to the next record that is not empty; false at the end. Lines that start with '#' are
 * skipped, or with `uncomment` read without it. So are Markdown's code fences. */
bool rb_records_next(rb_records *records, bool uncomment);

/* A field without the spaces round it; "" past the last. */
const char *rb_records_field(const rb_records *records, size_t index);
