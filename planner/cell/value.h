/* One key's value, parsed and checked. A value never changes, so specs share it. */
#pragma once

#include "models/curve.h"
#include "planner/cell/column_choice.h"
#include "planner/cell/keys.h"
#include "planner/cell/tolerances.h"

typedef struct {
    char *yaml;     /* as typed, on one line, quoted where YAML needs it */
    char *text;     /* of a text, or the catalog's spelling of a name */
    rb_range range; /* of a quantity, both ends are equal */
    bool relative;  /* of an uncertainty */
    rb_sample *samples;
    size_t count;
    rb_column_choice *columns;
    rb_tolerances *tolerances;
    rb_place place;
} rb_value;

rb_value *rb_value_parse(const rb_key *key, const rb_node *node, rb_place place, GError **error);

/* One quantity in SI units, for a key of any numeric kind. */
rb_value *rb_value_of_number(const rb_key *key, double number, rb_place place, GError **error);

/* Tolerances, added to those of `earlier`, which may be NULL. */
rb_value *rb_value_of_tolerances(const rb_node *node, const rb_value *earlier, rb_place place,
                                 GError **error);

/* A numeric value with each of its numbers x made factor · x + offset. It has no YAML. */
rb_value *rb_value_moved(const rb_key *key, const rb_value *value, double factor, double offset,
                         GError **error);

rb_value *rb_value_ref(rb_value *value);
void rb_value_unref(rb_value *value);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_value, rb_value_unref)
