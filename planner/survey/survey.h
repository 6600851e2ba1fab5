/* The envelope, cut into patches and sampled. Every search starts from it, and it owes nothing to
 * --grid.
 *
 * A patch is a range of temperatures, on one side of the critical density, over which the same two
 * things end every isotherm. So its edges and corners are the envelope's own, and the dome's. */
#pragma once

#include "planner/survey/fill_line.h"

/* One isotherm, with its states in rising x. */
typedef struct {
    rb_fill_line line;
    size_t count;
    double *x;
    rb_mean_state *states;
} rb_sampled_line;

typedef struct {
    rb_side side;
    size_t first, count; /* of the survey's lines, in rising temperature */
} rb_patch;

enum {
    RB_WITH_STRICT = 1, /* the states have their strict windows */
    RB_DRAFT = 2,       /* it and its searches are coarse: to steer by, and never to report */
    RB_SHORT_SPAN = 4,  /* a goal's span of Ra is followed only until it has ample to spare */
};

typedef struct {
    const rb_cell *cell;
    unsigned options;
    GArray *patches; /* of rb_patch */
    size_t line_count;
    rb_sampled_line *lines;
} rb_survey;

rb_survey *rb_survey_new(const rb_cell *cell, unsigned options);
void rb_survey_free(rb_survey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_survey, rb_survey_free)

/* Samples one more isotherm in the same way. It may be empty. */
void rb_sampled_line_init(rb_sampled_line *sampled, const rb_survey *survey, rb_side side,
                          double temperature, bool with_strict);
void rb_sampled_line_clear(rb_sampled_line *sampled);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(rb_sampled_line, rb_sampled_line_clear)

static inline double rb_line_temperature(const rb_sampled_line *sampled)
{
    return sampled->line.shared.isotherm.temperature;
}

/* How far a draft's slack may be off, where a constraint is only just met. */
#define RB_DRAFT_DOUBT 2e-3
