/* A cell's quantities on a grid, for charts and for the CSV of a plan. */
#pragma once

#include "planner/point/quantities.h"
#include "planner/progress.h"

#include <stdint.h>

enum { RB_GRID_MIN = 8, RB_GRID_DEFAULT = 200, RB_GRID_MAX = 2000 };

/* Evenly spaced values, ends included. A range of one value has one step, whatever `count` says. */
typedef struct {
    rb_range range;
    size_t count;
    bool logarithmic;
} rb_steps;

size_t rb_steps_count(rb_steps steps);
double rb_steps_at(rb_steps steps, size_t index);

/* Calls `visit` for each fill of one temperature, with a core point at its delta_t_max. */
void rb_map_row(const rb_cell *cell, double temperature, rb_steps fills,
                void (*visit)(size_t column, const rb_point *point, void *context), void *context);

/* What a node has that is no number. */
typedef struct {
    uint8_t phase;                    /* rb_phase */
    uint8_t limited_by, floor_set_by; /* rb_limit */
    bool usable : 1, near_critical : 1;
} rb_tag;

/* Values are stored row by row: node (row, column) is at row * columns + column. */
typedef struct {
    size_t rows, columns;
    double *row_values, *column_values;
    rb_tag *tags;
    const rb_quantity **quantities; /* ends in NULL */
    float **fields;
    double (*bounds)[RB_LIMIT_COUNT]; /* against ΔT only: each row's rb_limit_delta_t */
} rb_map;

/* Rows are temperatures and columns are fills (the envelope's kind), each node at its
 * delta_t_max. `keys` are of numbers in RB_OF_MAP, and end in NULL. */
rb_map *rb_map_plane(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                     const char *const *keys, rb_progress *progress);

/* The same with the fills spaced between evenly and logarithmically, so that one map suits both
 * kinds of axis. */
rb_map *rb_map_graded(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                      const char *const *keys, rb_progress *progress);

/* The same as rb_map_plane with no window opened, which is many times quicker. What needs a ΔT is
 * undefined, and no node is usable. */
rb_map *rb_map_without_windows(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                               const char *const *keys);

/* One of the first two steps is a single value. Rows are the other, and columns are ΔT.
 * Nodes outside the window are computed too, while both plates keep the fluid's phase and range. */
rb_map *rb_map_against_delta_t(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                               rb_steps delta_ts, const char *const *keys, rb_progress *progress);

/* One quantity of RB_OF_MAP between a map's nodes, with no more work than it needs: at a ΔT or,
 * with NAN, at delta_t_max. The window of a near-critical state is not sought. */
double rb_map_value(const rb_cell *cell, const rb_quantity *quantity, double temperature,
                    double fill, double delta_t);

/* A field that the map was asked for. NAN where undefined. */
const float *rb_map_field(const rb_map *map, const char *key);

void rb_map_free(rb_map *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_map, rb_map_free)
