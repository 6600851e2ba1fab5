/* What must I build to meet the goal? */
#pragma once

#include "planner/cell/variation.h"
#include "planner/design/assessment.h"
#include "planner/study/margins.h"

enum { RB_MAX_VARIED = 6 };

/* All zero asks for the least fluid volume, with the cell's values taken as exact. */
typedef struct {
    bool robust; /* a design must also work in every corner of its doubts */
    /* What is to be least: one of the varied keys, or a quantity of the design point. */
    const rb_key *key;
    const rb_quantity *quantity;
} rb_aim;

/* Sets the key or the quantity from a name. */
bool rb_aim_parse(const char *typed, const rb_variation *varied, size_t count, rb_aim *aim,
                  GError **error);

typedef struct {
    size_t count;
    rb_variation varied[RB_MAX_VARIED];
    rb_aim aim;
    bool feasible;
    /* The working design that is least by the aim, then of least fluid volume, then of the smallest
     * values, but with each thickness safe if it can be; else the nearest miss. */
    double design[RB_MAX_VARIED];
    rb_cell *cell;
    rb_assessment *assessment;
    rb_margins *margins; /* where it is robust */
    /* Of rb_range: where each key works, to 0.1 %, with the others at their design values. */
    GArray *intervals[RB_MAX_VARIED];
} rb_sizing;

/* A design works if it meets the goal, fails no verdict, and neither breaks nor buckles when it is
 * pumped out. The cell must outlive the result. */
rb_sizing *rb_size_for(const rb_cell *cell, const rb_variation *varied, size_t count, rb_aim aim,
                       rb_progress *progress, GError **error);

static inline rb_sizing *rb_size(const rb_cell *cell, const rb_variation *varied, size_t count,
                                 rb_progress *progress, GError **error)
{
    return rb_size_for(cell, varied, count, (rb_aim){0}, progress, error);
}

void rb_sizing_free(rb_sizing *sizing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_sizing, rb_sizing_free)

/* The goal point, or else the best point. */
static inline const rb_point *rb_design_point(const rb_assessment *assessment)
{
    return assessment->has_goal_point ? &assessment->goal_point : &assessment->best;
}
