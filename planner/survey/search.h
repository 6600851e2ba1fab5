/* The best usable state of an envelope by any measure, refined off the survey's grid. */
#pragma once

#include "planner/survey/survey.h"

typedef struct {
    double score;     /* the higher the better; of the order of a logarithm */
    bool admissible;  /* false where a constraint fails; the score then leads back toward it */
    double shortfall; /* of that constraint, for which the score is penalised */
} rb_merit;

/* A score held to a constraint whose slack must not be negative. */
rb_merit rb_subject_to(double score, double slack);

typedef struct {
    rb_mean_state mean;
    rb_position position;
    rb_merit merit; /* admissible if any state tried was; else of the nearest to it */
} rb_found;

typedef enum {
    RB_FINE,          /* to about 0.01 % */
    RB_ROUGH,         /* to about 1 % */
    RB_FIRST_WILL_DO, /* stops at any admissible state */
} rb_effort;

typedef struct {
    rb_merit (*merit)(const rb_mean_state *mean,
                      const void *context); /* sees only usable mean states */
    const void *context;
    rb_effort effort;
    bool needs_strict;
    const rb_found *hint; /* one more place to start from, or NULL */
} rb_quest;

/* If no state is usable, the mean state is the nearest to being so. */
rb_found rb_search(const rb_survey *survey, rb_quest quest);
