#include "planner/design/assessment.h"

#include "planner/design/remedy.h"
#include "planner/parallel.h"

static void add_alternative(const rb_assessment *a, rb_verdict *verdict)
{
    const rb_conditions set =
        rb_goal_conditions(a->cell) | rb_verdict_rules[verdict->id].conditions;
    rb_answer *state = &verdict->alternative;
    *state = rb_search(a->survey, (rb_question){.objective = rb_higher_window,
                                                .conditions = set,
                                                .end = RB_HIGHEST,
                                                .tolerance = RB_ROUGH});
    if (rb_is_found(state))
        verdict->instead =
            rb_verdicts_broken_at(&state->mean, state->rayleigh) & rb_verdicts_with(a, RB_PASS);
}

static void add_advice(size_t index, void *context)
{
    rb_assessment *a = context;
    rb_verdict *verdict = &a->verdicts[index];
    verdict->remedy = rb_find_remedy(a, verdict);
    if (a->has_goal_point && verdict->status != RB_PASS && rb_verdict_rules[verdict->id].conditions)
        add_alternative(a, verdict);
}

static void add_warnings(rb_assessment *a)
{
    if (a->has_goal_point)
        rb_warn_of_design_point(&a->warnings, &a->goal_point);
    rb_warn_of_design_point(&a->warnings, &a->best);
    if (!a->has_goal_point) /* which is the only Ra that then matters */
        rb_warn_of_range(&a->warnings, a->cell, a->rayleigh);
    else if (a->best.heat.rayleigh > (1 + RB_ROUGH) * a->goal_point.heat.rayleigh)
        a->warnings.best_rayleigh = a->best.heat.rayleigh;
}

rb_assessment *rb_assess(const rb_cell *cell)
{
    rb_assessment *a = rb_judge(cell, RB_ALL_VERDICTS, 0);
    if (!a->has_best)
        return a;
    rb_parallel(a->verdict_count, add_advice, a, NULL, NULL);
    const rb_answer late =
        rb_explain_miss(a->survey, RB_ONLY(RB_ABOVE_LATE_ONSET), &a->highest).nearest;
    a->nearest_late_onset = rb_answer_top(&late);
    a->close_limits = rb_close_limits(&a->best.mean);
    add_warnings(a);
    return a;
}
