/* How a table is held, for the files that fill it and read it. Private to this folder. */
#pragma once

#include "planner/input/layout.h"

typedef struct {
    guint32 first_cell, cell_count;
    int line;
    bool overflows;
} rb_row;

/* What numbers show of their writer's habits, as a set of flags. */
enum { RB_DECIMAL_POINT = 1, RB_DECIMAL_COMMA = 2, RB_THOUSANDS_COMMA = 4 };

struct rb_table {
    const char *source;
    rb_layout layout;
    rb_table_hints hints;
    GStringChunk *names; /* owns the source's and the columns' texts */
    GArray *columns;     /* of rb_column */
    GPtrArray *rivals;   /* for each column, the unit below a header that has one too, or NULL */
    GArray *rows;        /* of rb_row */
    GArray *cells;       /* of guint32, into `text` */
    GString *text;       /* every cell, each ending in a NUL */
    unsigned habits;     /* of the whole file */
    rb_tally lines[RB_LINE_KINDS];

    /* What the reader carries from one block of text to the next. */
    int next_line;
    GPtrArray *header, *units; /* their fields, to know them if they come again */
    char *header_line;         /* as typed */
    GHashTable *preamble;      /* the first words of the lines above the header */
    size_t known_count;
    size_t width; /* up to the last column that has a name or a value */
    bool after_header, has_rows, has_labels, units_above, header_is_comment;
};

rb_table *rb_table_new(const char *source, rb_layout layout, const rb_table_hints *hints);

/* The habits that the cells of all columns show. */
unsigned rb_table_find_habits(const rb_table *table);
