/* How does the answer change with one or two keys, and where does the design work? */
#pragma once

#include "planner/cell/variation.h"
#include "planner/design/verdicts.h"
#include "planner/progress.h"

enum { RB_MAX_SWEPT = 2, RB_SWEEP_DEFAULT = 15, RB_MAX_DESIGNS = 40000 };

typedef struct {
    double values[RB_MAX_SWEPT];
    rb_cell *cell;
    GError *reason;         /* why there is no cell; nothing below is then set */
    rb_verdict_set failing; /* those that bar the design */
    rb_verdict_set warning; /* the parts that hold, but are not safe */
    rb_verdict_set broken;  /* at the goal point, of those that place it */
    rb_condition missed;    /* the part of the goal that is to blame, where it is not met */
    double reach;           /* the greatest Ra at the goal's Pr, or at any; NAN if there is none */
    double load_shares[RB_LOAD_COUNT]; /* of what is safe; 0 for a load that is not judged */
    bool has_best, has_goal_point;
    rb_point best, goal_point;
} rb_sweep_row;

static inline bool rb_row_works(const rb_sweep_row *row)
{
    return row->cell && !row->failing;
}

/* The goal point, or else the best point; NULL if no state is usable. */
static inline const rb_point *rb_row_point(const rb_sweep_row *row)
{
    return row->has_goal_point ? &row->goal_point : row->has_best ? &row->best : NULL;
}

/* The heater power at the goal point or, in a cell with no goal, at the best; or NAN. */
double rb_sweep_power(const rb_sweep_row *row);

/* Whether the goal point jumps between two rows: it is another state, where other verdicts hold and
 * the power is far from the same. */
bool rb_goal_point_jumps(const rb_sweep_row *a, const rb_sweep_row *b);

typedef struct {
    const rb_cell *cell;
    const rb_cell *example; /* the first row's that has one */
    bool has_goal;
    size_t count; /* of keys */
    rb_variation varied[RB_MAX_SWEPT];
    size_t points, row_count;
    rb_sweep_row *rows; /* the first key varies slowest */
    size_t working;
    const rb_sweep_row
        *least; /* of the working rows of least volume, the first that is safest; or NULL */
    rb_warnings warnings;
} rb_sweep;

/* Each key takes `points` values, evenly spaced, ends included. Fails at once past RB_MAX_DESIGNS,
 * or if no row makes a cell. The cell must outlive the result. */
rb_sweep *rb_sweep_new(const rb_cell *cell, const rb_variation *varied, size_t count, size_t points,
                       rb_progress *progress, GError **error);
void rb_sweep_free(rb_sweep *sweep);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_sweep, rb_sweep_free)
