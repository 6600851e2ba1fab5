/* Is the design sound, and its goal met? reports/text/verdicts.c has the words for each verdict. */
#pragma once

#include "planner/design/goal.h"
#include "planner/point/engineering.h"
#include "planner/point/warnings.h"

/* The rows of the table in verdicts.c, in the order in which they are shown. */
typedef enum {
    RB_VERDICT_WINDOW,
    RB_VERDICT_BOUSSINESQ,
    RB_VERDICT_ADIABATIC_GRADIENT,
    RB_VERDICT_SIDE_WALL,
    RB_VERDICT_PLATES,
    RB_VERDICT_ULTIMATE_REGIME,
    RB_VERDICT_PLATE_CRITERION,
    RB_VERDICT_TIMES,
    RB_VERDICT_WALL_STRESS,
    RB_VERDICT_PLATE_BOW,
    RB_VERDICT_GOAL,
    RB_VERDICT_COUNT
} rb_verdict_id;

/* A set of verdicts, as bits RB_ONLY(id). */
typedef unsigned rb_verdict_set;
#define RB_ALL_VERDICTS (RB_ONLY(RB_VERDICT_COUNT) - 1)

typedef enum { RB_PASS, RB_WARN, RB_FAIL } rb_status;
const char *rb_status_name(rb_status status);

/* A verdict with no goal point passes where it holds over this many decades, and up to as near the
 * best point. A goal passes with this much to spare in Ra. */
#define RB_DECADES_TO_PASS 1.0
#define RB_GOAL_SPARE 0.1

enum { RB_MAX_CHANGES = 16 };

/* A change of one key: to a number, or to a name. The name "" removes the key. */
typedef struct {
    const rb_key *key;
    double number;
    const char *name;
} rb_change;

/* A key that was tried, from its present value up to a change. */
typedef struct {
    rb_change to;
    double from;
} rb_attempt;

typedef struct {
    rb_change changes[RB_MAX_CHANGES]; /* with these the verdict passes, and no other fails anew */
    size_t count;                      /* 0 if none were found */
    rb_attempt tried[RB_MAX_CHANGES];
    size_t tried_count;
} rb_remedy;

typedef struct {
    rb_verdict_id id;
    rb_status status;
    double value, limit;
    double margin;     /* a logarithm, which is negative where it does not pass */
    rb_range ra_range; /* NAN where it holds nowhere, or is not about Ra */

    /* The point that it quotes, which is all zero if there is none, and what is read there. */
    rb_point point;
    rb_reading reading;
    rb_remedy remedy;
} rb_verdict;

typedef struct {
    const rb_cell *cell;
    rb_survey *survey;
    bool has_best, has_goal_point;
    rb_answer lowest, highest; /* the ends of all usable windows, whatever the goal */
    rb_range rayleigh;         /* and their Ra */
    rb_goal_result goal;
    rb_point best, goal_point;
    rb_point loaded;             /* with a best point: the usable state of greatest pressure */
    rb_point nearest_late_onset; /* or one that passes it. Set by rb_assess */
    rb_verdict verdicts[RB_VERDICT_COUNT];
    size_t verdict_count;
    rb_warnings warnings;
} rb_assessment;

typedef struct rb_verdict_rule {
    const char *name;
    /* Returns false where the verdict does not apply. */
    bool (*judge)(const struct rb_verdict_rule *rule, const rb_assessment *assessment,
                  rb_verdict *verdict);

    /* For one that holds over a range of Ra: */
    rb_conditions conditions;
    rb_condition quoted;
    bool of_ultimate_regime; /* its range may end anywhere */

    /* For a load, as shares of what is allowed; 0 for never: */
    rb_load (*load)(const rb_mean_state *mean);
    double warns_above, fails_above;
} rb_verdict_rule;

extern const rb_verdict_rule rb_verdict_rules[RB_VERDICT_COUNT];

static inline bool rb_is_about_rayleigh(rb_verdict_id id)
{
    return !rb_verdict_rules[id].load;
}

/* The verdicts that can fail, and so are all that decides whether a design works. */
rb_verdict_set rb_decisive_verdicts(void);

/* Some of a cell's verdicts, without remedies or warnings. Each is the same whichever others are
 * wanted. The options are a survey's. The cell must outlive the result. */
rb_assessment *rb_judge(const rb_cell *cell, rb_verdict_set wanted, unsigned options);
void rb_assessment_free(rb_assessment *assessment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_assessment, rb_assessment_free)

/* NULL if that verdict does not apply. */
const rb_verdict *rb_assessment_verdict(const rb_assessment *assessment, rb_verdict_id id);

/* Those that have this status. */
rb_verdict_set rb_verdicts_with(const rb_assessment *assessment, rb_status status);

/* How far a design is from not working, as a logarithm: negative where some verdict fails. Much
 * quicker than the verdicts themselves. */
double rb_design_margin(const rb_cell *cell, unsigned options);
