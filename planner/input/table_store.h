/* How a table is held, for the files that fill it and read it. Private to this folder. */
#pragma once

#include "planner/input/table.h"

typedef struct {
    guint32 first_cell, cell_count;
    int line;
    bool overflows;
} rb_row;

/* What numbers show of their writer's habits, as a set of flags. */
enum { RB_DECIMAL_POINT = 1, RB_DECIMAL_COMMA = 2, RB_THOUSANDS_COMMA = 4 };

struct rb_table {
    const char *source;
    char separator;
    GStringChunk *names; /* owns the source's and the columns' texts */
    GArray *columns;     /* of rb_column */
    GPtrArray *rivals;   /* for each column, the unit below a header that has one too, or NULL */
    GArray *rows;        /* of rb_row */
    GArray *cells;       /* of guint32, into `text` */
    GString *text;       /* every cell, each ending in a NUL */
    unsigned habits;     /* of the whole file */
};

/* The habits that the cells of all columns show. */
unsigned rb_table_find_habits(const rb_table *table);
