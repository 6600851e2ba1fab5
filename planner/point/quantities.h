/* Every result of a point. JSON, CSV, the terminal, axis labels, the library and the manual all
 * read this one table. */
#pragma once

#include "planner/point/point.h"

/* Which outputs a quantity belongs to. */
typedef enum {
    RB_OF_FLUID = 1,
    RB_OF_MAP = 2, /* those that rb_point_core sets */
    RB_OF_POINT = 4,
    RB_OF_RUN = 8,
    RB_OF_REDUCTION = 16,
    RB_OF_PLATEAU = 32,
} rb_group;

typedef enum { RB_IS_NUMBER, RB_IS_COUNT, RB_IS_FLAG, RB_IS_NAME, RB_IS_LIMITS } rb_type;

typedef struct {
    const char *key;
    rb_type type;
    unsigned groups;
    size_t offset;                         /* in rb_point, of a number or a flag */
    const char *(*name)(const rb_point *); /* of a name; it returns NULL if undefined */
    const char *symbol;                    /* with '_' before a subscript: "ΔT_max" */
    const char *unit;                      /* SI */
    rb_dimension dimension;                /* RB_NUMBER for a unit that is shown as it is */
    const char *description;
    const char *heading; /* on the first of a run of one subject's rows */
} rb_quantity;

/* Then a row with no key. */
extern const rb_quantity rb_quantities[];

/* The row after this one in reading order, which brings each subject's rows together. */
const rb_quantity *rb_quantity_next(const rb_quantity *quantity);

/* The heading that a row comes under. */
const char *rb_quantity_subject(const rb_quantity *quantity);

/* NULL if there is no such key. */
const rb_quantity *rb_quantity_at(const char *key);

/* NAN where it is undefined; 0 or 1 for a flag. */
double rb_quantity_number(const rb_quantity *quantity, const rb_point *point);

/* A name, "true" or "false", or names joined by spaces; NULL for a number or where undefined.
 * The caller frees it. */
char *rb_quantity_text(const rb_quantity *quantity, const rb_point *point);
