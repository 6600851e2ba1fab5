/* Is the design sound, and its goal met? */
#pragma once

#include "planner/design/goal.h"
#include "planner/point/warnings.h"

typedef enum { RB_PASS, RB_WARN, RB_FAIL } rb_status;

typedef struct {
    const char *id;
    const char *title; /* what holds, in a few words: "f(W) ≤ 2 %" */
    rb_status status;
    double value, limit;
    rb_range ra_range; /* NAN where it holds nowhere, or is not about Ra */
    bool about_rayleigh;
    char *message;
} rb_verdict;

enum { RB_MAX_VERDICTS = 12 };

typedef struct {
    const rb_cell *cell;
    bool has_best, has_goal_point;
    rb_point best, goal_point;
    rb_found highest;  /* the usable state of greatest ra_max, whatever the goal */
    rb_point loaded;   /* with a best point: the usable state of greatest pressure */
    rb_range rayleigh; /* of all usable windows */
    rb_verdict verdicts[RB_MAX_VERDICTS];
    size_t verdict_count;
    rb_warnings warnings;
} rb_assessment;

/* The survey is from rb_explore, with its strict windows. The cell must outlive the result. */
rb_assessment *rb_assess_survey(const rb_survey *survey);
rb_assessment *rb_assess(const rb_cell *cell);
void rb_assessment_free(rb_assessment *assessment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_assessment, rb_assessment_free)

/* NULL if that verdict does not apply. */
const rb_verdict *rb_assessment_verdict(const rb_assessment *assessment, const char *id);

bool rb_assessment_fails(const rb_assessment *assessment);

/* How far a cell is from failing a verdict, as a logarithm: negative exactly where
 * rb_assessment_fails would be true. Much quicker than an assessment. */
double rb_soundness(const rb_cell *cell);

const char *rb_status_name(rb_status status);
