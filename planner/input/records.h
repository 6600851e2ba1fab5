/* The records of a table's text, one at a time, with their lines. Private to this folder. */
#pragma once

#include "planner/input/fields.h"

#include <csv.h>
#include <glib.h>

/* As many columns as a spreadsheet has. Further fields are counted but not kept. */
enum { RB_MAX_FIELDS = 16384 };

typedef struct {
    int line;            /* on which the record starts */
    const char *start;   /* in the text */
    size_t count;        /* of its fields */
    size_t filled;       /* the count without the empty fields at the end */
    bool is_comment;     /* it starts with '#' or the like, and is read without that */
    bool has_hash_label; /* it starts like "#1", and goes on as a row of data */
    char separator;

    struct csv_parser parser;
    const char *next;
    int next_line;
    bool ended, has_swallowed;
    GString *fields; /* each ends in a NUL */
    guint32 *starts; /* into `fields` */
} rb_records;

void rb_records_open(rb_records *records, const char *text, char separator);
void rb_records_close(rb_records *records);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(rb_records, rb_records_close)

/* Moves to the next record that is not empty; false at the end. */
bool rb_records_next(rb_records *records);

/* Reads the record that starts at `start`, on `line`, with this separator from then on. */
void rb_records_seek(rb_records *records, const char *start, int line, char separator);

/* A field without the spaces round it; "" past the last. */
const char *rb_records_field(const rb_records *records, size_t index);

/* The share of its filled fields that are numbers, dates or times; 0 if fewer than two are. */
double rb_records_figures(const rb_records *records);

bool rb_records_has_number(const rb_records *records);
