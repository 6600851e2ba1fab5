/* The cell file's `columns`: which columns of a measurement file hold a quantity. */
#pragma once

#include "planner/input/quantity.h"
#include "planner/input/tree.h"

/* What a measurement file may hold. */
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
    RB_READ_VOLTAGE,
    RB_READ_CURRENT,
    RB_READ_RESISTANCE,
    RB_READ_ROTATION,
    RB_READING_COUNT
} rb_reading_kind;

/* With a unit alone, the columns are found by their usual names. */
typedef struct {
    size_t count;
    bool is_none;      /* an empty list: no column holds it, whatever its name */
    char **names;      /* or NULL */
    size_t *positions; /* from 1; or NULL */
    char *unit;        /* or NULL */
    char *yaml;        /* always in the form with braces */
} rb_column_choice;

/* A name, a list of names, or a map of `names` or `positions` and `unit`. */
rb_column_choice *rb_column_choice_parse(const rb_node *node, rb_dimension dimension,
                                         GError **error);
void rb_column_choice_free(rb_column_choice *choice);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_column_choice, rb_column_choice_free)
