/* The cells that varying some keys gives. Private to planner/study/. */
#pragma once

#include "planner/study/sizing.h"

typedef struct {
    const rb_cell *cell;
    const rb_variation *varied;
    size_t count;
    unsigned options; /* of each survey */
    rb_parts safe;    /* a design counts only where these pass their verdicts outright */
    rb_aim aim;
    const rb_doubts *doubts;
    GArray *corners; /* of rb_corner: those in which a design must work too; or NULL */
} rb_space;

/* A design: a fraction of the way along each key's range. */
typedef struct {
    double at[RB_MAX_VARIED];
    double margin,
        cost; /* set by rb_space_judge. The cost is the logarithm of what is to be least */
} rb_design;

/* The key's value there. It has six digits, so that a written file is the very cell that was tried.
 */
double rb_space_value(const rb_space *space, size_t key, double fraction);

rb_cell *rb_space_cell(const rb_space *space, const rb_design *design, GError **error);
void rb_space_judge(const rb_space *space, rb_design *design);
void rb_space_judge_all(const rb_space *space, rb_design *designs, size_t count,
                        rb_progress *progress);

/* Of rb_range: the fractions along one key at which a design works. `nearest` becomes the
 * design of greatest margin that was tried, if that is greater. */
GArray *rb_space_intervals(const rb_space *space, const rb_design *design, size_t key,
                           rb_design *nearest, rb_progress *progress);

/* Moves a key to its cheapest value within those intervals. */
void rb_space_cheapest(const rb_space *space, rb_design *design, size_t key,
                       const GArray *intervals);

/* Adds each corner in which a design fails, if it is the worst for its verdict. Returns whether
 * there was a new one. */
bool rb_space_add_corners(const rb_space *space, const rb_design *design);

/* Of what makes varying these keys mean less than it seems to. */
void rb_space_warn(const rb_space *space, rb_warnings *warnings);

/* The verdicts that can bar a design, with the goal point that `check` gives. Any verdict of the
 * design point has it placed, and this one costs nothing more. */
static inline rb_assessment *rb_judge_with_goal_point(const rb_cell *cell, unsigned options)
{
    return rb_judge(cell, rb_decisive_verdicts() | RB_ONLY(RB_VERDICT_COLUMNS_ACROSS), options);
}
