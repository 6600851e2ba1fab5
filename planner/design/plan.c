#include "planner/design/plan.h"

#include "planner/parallel.h"

const double rb_reach_prandtl[RB_MAX_REACH] = {1, 2, 5, 10, INFINITY};

typedef struct {
    const rb_plan *plan;
    rb_answer rows[2][RB_MAX_REACH]; /* by the cell's limits, then the strict ones */
} reaching;

/* From any Pr downward: a state that is best under one bound is best under each that it meets. */
static void find_reach(size_t strict, void *context)
{
    reaching *job = context;
    const rb_assessment *a = job->plan->assessment;
    const rb_conditions set = strict ? RB_ONLY(RB_STRICT_LIMITS) : 0;
    rb_answer *rows = job->rows[strict];
    rows[RB_MAX_REACH - 1] = rb_find_end(a->survey, set, RB_HIGHEST, &a->highest, NULL);
    for (size_t i = RB_MAX_REACH - 1; i-- > 0;) {
        rows[i] = rows[i + 1];
        if (rb_is_found(&rows[i]) && rows[i].mean.fluid.prandtl > rb_reach_prandtl[i])
            rows[i] = rb_search(a->survey, (rb_question){.objective = rb_higher_rayleigh,
                                                         .conditions = set,
                                                         .end = RB_HIGHEST,
                                                         .prandtl = {0, rb_reach_prandtl[i]}});
    }
}

static bool adds(const rb_answer *row, const rb_answer *before)
{
    return rb_is_found(row) && (!rb_is_found(before) || row->value > before->value);
}

static void add_reach(rb_plan *plan)
{
    reaching job = {.plan = plan};
    rb_parallel(2, find_reach, &job, NULL, NULL);
    for (size_t i = 0; i < RB_MAX_REACH; i++) {
        rb_answer *plain = &job.rows[0][i], *strict = &job.rows[1][i];
        if (!rb_is_found(plain) || (i > 0 && !adds(plain, plain - 1) && !adds(strict, strict - 1)))
            continue;
        rb_reach *row = &plan->reach[plan->reach_count++];
        row->prandtl_max = rb_reach_prandtl[i];
        row->point = rb_answer_top(plain);
        row->close_limits = rb_close_limits(&plain->mean);
        row->has_strict = rb_is_found(strict);
        strict->mean.window = strict->mean.strict;
        if (row->has_strict)
            row->strict_point = rb_answer_top(strict);
        rb_warn_of_design_point(&plan->assessment->warnings, &row->point);
    }
}

const rb_reach *rb_reach_within(const rb_plan *plan, double prandtl_max)
{
    const rb_reach *row = NULL;
    for (size_t i = 0; i < plan->reach_count; i++)
        if (plan->reach[i].prandtl_max <= prandtl_max)
            row = &plan->reach[i];
    return row;
}

rb_plan *rb_plan_from(rb_assessment *assessment)
{
    rb_plan *plan = g_new0(rb_plan, 1);
    plan->cell = assessment->cell;
    plan->assessment = assessment;
    plan->prandtl = rb_find_range(plan->assessment->survey, "prandtl");
    plan->supercriticality = rb_find_supercriticality(assessment->survey);
    if (plan->assessment->has_best)
        add_reach(plan);
    return plan;
}

void rb_plan_free(rb_plan *plan)
{
    if (!plan)
        return;
    rb_assessment_free(plan->assessment);
    g_free(plan);
}

bool rb_any_plan_has(rb_plan *const *plans, size_t count, rb_verdict_id id)
{
    for (size_t i = 0; i < count; i++)
        if (rb_assessment_verdict(plans[i]->assessment, id))
            return true;
    return false;
}
