/* Which assumption could sink the design, and does it survive them all? */
#pragma once

#include "planner/progress.h"
#include "planner/study/corners.h"

/* Each Ra here is the highest at which the rest of the goal holds, and NAN if there is none. */
typedef struct {
    size_t index; /* among the doubts */
    rb_doubt doubt;
    rb_ends ends; /* those of helium's model and of Nu are their factors at the nominal point */
    double rayleigh_low, rayleigh_high;
    bool is_turned; /* its low end is the doubt's high one */
} rb_margin_row;

/* The worst corner for the goal or for one load. */
typedef struct {
    rb_verdict_id id;
    double slack;
    rb_corner corner; /* where it fails, less the doubts that play no part */
    size_t decisive;  /* where it fails, the doubt that plays the greatest; or G_MAXSIZE */
    rb_cell *cell;
    rb_assessment *assessment; /* of the verdicts that can bar it */
} rb_worst_case;

typedef struct {
    const char *onset; /* "early" or "late" where the goal is the ultimate regime, or NULL */
    double rayleigh, worst_rayleigh;
    rb_verdict_set failing_as_drawn, failing;
    rb_worst_case cases[RB_LOAD_COUNT + 1]; /* the goal's first */
    size_t case_count;
} rb_outcome;

typedef struct {
    const rb_cell *cell;
    rb_doubts *doubts;
    rb_margin_row rows[RB_MAX_DOUBTS]; /* widest effect first */
    size_t count;
    rb_outcome outcome;     /* by the goal as it is, which decides */
    rb_outcome other_onset; /* where the first has an onset */

    /* The doubt most worth measuring, or NULL; and the case that it sinks, if there is one. */
    const rb_margin_row *to_measure;
    const rb_worst_case *at_stake;
    rb_warnings warnings;
} rb_margins;

/* A doubt that takes less than this share off Ra is not worth measuring. */
#define RB_NEGLIGIBLE_LOSS 0.01

/* Fails if a tolerance cannot apply, or allows a cell that is not valid. The cell must outlive the
 * result. */
rb_margins *rb_margins_new(const rb_cell *cell, rb_progress *progress, GError **error);
void rb_margins_free(rb_margins *margins);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_margins, rb_margins_free)

/* The lower of a row's two Ra; NAN if either is. */
static inline double rb_row_least(const rb_margin_row *row)
{
    return isnan(row->rayleigh_low + row->rayleigh_high)
               ? NAN
               : fmin(row->rayleigh_low, row->rayleigh_high);
}

/* −1 or 1 for the end of its row at which a doubt is in a corner, and 0 for neither. */
static inline int rb_row_end(const rb_margin_row *row, rb_corner corner)
{
    const int sign = (int)(corner.high >> row->index & 1) - (int)(corner.low >> row->index & 1);
    return row->is_turned ? -sign : sign;
}
