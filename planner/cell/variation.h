/* A numeric key of a cell, and a range to vary it over. */
#pragma once

#include "planner/cell/cell.h"

typedef struct {
    const rb_key *key;
    rb_range range;
} rb_variation;

/* "geometry.height=0.5..3 m". Both ends must be valid values of the key. */
bool rb_variation_parse(const char *text, rb_variation *variation, GError **error);

/* The same, whatever the ends are. */
bool rb_variation_read(const char *text, rb_variation *variation, GError **error);

/* The cell with each of these keys at a value. */
rb_cell *rb_varied_cell(const rb_cell *cell, const rb_variation *varied, const double *values,
                        size_t count, GError **error);

/* Fails if a change of this key would change nothing in the cell. */
bool rb_check_key_matters(const rb_cell *cell, const rb_key *key, GError **error);

/* The same for each key of a cell from rb_varied_cell; and if one repeats or excludes another. */
bool rb_check_varied(const rb_cell *cell, const rb_variation *varied, size_t count, GError **error);

/* Whether the wall's conductance would follow this key, if it were not given. */
static inline bool rb_shapes_wall(const rb_key *key)
{
    return rb_path_inside(key->path, "geometry") || g_str_equal(key->path, "wall.thickness");
}
