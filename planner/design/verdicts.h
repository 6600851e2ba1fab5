/* Is the design sound, and its goal met? reports/text/verdicts.c has the words for each verdict. */
#pragma once

#include "planner/cell/variation.h"
#include "planner/design/goal.h"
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
    RB_VERDICT_ULTIMATE_POWER,
    RB_VERDICT_TIMES,
    RB_VERDICT_HEAT_LEAK,
    RB_VERDICT_PRECISION,
    RB_VERDICT_BULK_CONVECTION,
    RB_VERDICT_CENTRIFUGAL,
    RB_VERDICT_COLUMNS_ACROSS,
    RB_VERDICT_WALL_STRESS,
    RB_VERDICT_WALL_BUCKLING,
    RB_VERDICT_PLATE_STRESS,
    RB_VERDICT_PLATE_BOW,
    RB_VERDICT_COMPATIBILITY,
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

enum { RB_MAX_CHANGES = 16, RB_MAX_FURTHER = 6 };

/* A change of one key: to a number, or to a name. The name "" removes the key. */
typedef struct {
    const rb_key *key;
    double number;
    const char *name;
    rb_dimension dimension; /* the key's, but for an uncertainty in % */
} rb_change;

/* A key that was tried, from its present value up to a change. */
typedef struct {
    rb_change to;
    double from;
} rb_attempt;

typedef struct {
    rb_change changes[RB_MAX_CHANGES]; /* with these the verdict passes, and no other fails anew */
    size_t count;                      /* 0 if none were found */
    rb_verdict_set warn_anew;          /* of the goal, its point and the parts: those that passed */
    rb_verdict_set worsened;           /* those that did not pass, and would fare worse */
    rb_attempt tried[RB_MAX_CHANGES];
    size_t tried_count;
    rb_variation further[RB_MAX_FURTHER]; /* wider ranges, for `size` to search */
    size_t further_count;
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
    rb_load in_use, pumped_out; /* of a load */
    rb_remedy remedy;

    /* For one that warns at the goal point: a state in which it holds with the goal, and the
     * verdicts that would warn there instead. Empty if there is no such state. */
    rb_answer alternative;
    rb_verdict_set instead;
} rb_verdict;

typedef struct {
    const rb_cell *cell;
    rb_survey *survey;
    bool has_best, has_goal_point;
    rb_answer lowest, highest; /* the ends of all usable windows, whatever the goal */
    rb_range rayleigh;         /* and their Ra */
    rb_goal_result goal;
    rb_point best, goal_point;
    rb_point outward, inward; /* with a best point: the usable states of greatest load each way */
    rb_pressures pressures;   /* and those loads, if a verdict on one is wanted */
    rb_point nearest_late_onset; /* or one that passes it. Set by rb_assess */
    unsigned close_limits;       /* of the best point, as bits. Likewise */
    rb_verdict verdicts[RB_VERDICT_COUNT];
    size_t verdict_count;
    rb_warnings warnings;
} rb_assessment;

typedef struct rb_verdict_rule {
    const char *name;
    /* Either returns false where the verdict does not apply. The second may be NULL. */
    bool (*judge)(const struct rb_verdict_rule *rule, const rb_assessment *assessment,
                  rb_verdict *verdict);
    bool (*applies)(const rb_cell *cell);
    bool can_fail;
    bool of_hardware;        /* it is not about Ra */
    bool of_design_point;    /* it is judged at the goal point, if there is one */
    bool of_ultimate_regime; /* its range may end anywhere */

    rb_conditions conditions; /* for one that holds over a range of Ra */
    rb_condition quoted;
    rb_load_kind load; /* for a load */
} rb_verdict_rule;

extern const rb_verdict_rule rb_verdict_rules[RB_VERDICT_COUNT];

/* What must hold for a verdict to pass in this cell; none if it does not apply. */
rb_conditions rb_verdict_conditions(const rb_cell *cell, rb_verdict_id id);

/* Of the verdicts that hold over a range of Ra, those that do not at this state and Ra. */
rb_verdict_set rb_verdicts_broken_at(const rb_mean_state *state, double rayleigh);

/* The load that decides its verdict. */
static inline const rb_load *rb_deciding_load(const rb_verdict *verdict)
{
    const rb_load *in_use = &verdict->in_use, *pumped_out = &verdict->pumped_out;
    return MIN(pumped_out->fate, RB_UNSAFE) > in_use->fate ? pumped_out : in_use;
}

/* The usable state of greatest load. Needs a best point. */
static inline const rb_point *rb_most_loaded(const rb_assessment *a)
{
    return rb_worse_pressure(a->pressures) < 0 ? &a->inward : &a->outward;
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

/* Those of the parts that could fail, and warn. */
static inline rb_verdict_set rb_unsafe_verdicts(const rb_assessment *assessment)
{
    return rb_verdicts_with(assessment, RB_WARN) & rb_decisive_verdicts() &
           ~RB_ONLY(RB_VERDICT_GOAL);
}

/* Those that keep a design from working: they fail, or their part breaks when it is pumped out. */
rb_verdict_set rb_barring_verdicts(const rb_assessment *assessment);
