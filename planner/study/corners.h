/* The worst corner of a cell's doubts: for Ra, for the goal, and for each load. */
#pragma once

#include "planner/study/doubts.h"
#include "planner/study/slacks.h"

/* Up to this many doubts, every corner is considered. */
enum { RB_ALL_CORNERS_UP_TO = 12 };

/* What a corner is judged by: a verdict's slack, or this for ln rb_highest_for_goal. The goal's
 * stands for the window's too. */
#define RB_BY_RAYLEIGH RB_VERDICT_COUNT

/* −INFINITY where there is no such Ra. */
double rb_corner_score(const rb_cell *cell, rb_verdict_id by);

typedef struct {
    rb_corner corner;
    double score;
} rb_worst;

typedef struct {
    /* INFINITY for a verdict that has no corner. For the goal, any corner will do where all hold.
     */
    rb_worst by[RB_VERDICT_COUNT + 1];
    rb_corner invalid; /* on failure, the one that makes no cell */
} rb_worst_corners;

bool rb_find_worst_corners(const rb_doubts *doubts, const rb_cell *cell, bool with_rayleigh,
                           rb_worst_corners *worst, GError **error);
