#include "planner/design/plan.h"

#include "planner/parallel.h"

const double rb_reach_prandtl[RB_MAX_REACH] = {1, 2, 5, 10, INFINITY};
static const double SAME = 5e-3; /* in ln Ra */

typedef struct {
    const rb_survey *survey;
    const rb_plan *plan;
    rb_found found[2][RB_MAX_REACH]; /* by the cell's limits, then the strict ones */
} reaching;

/* From any Pr downward: a state that is best under one bound is best under each that it meets. */
static void find_reach(size_t strict, void *context)
{
    reaching *job = context;
    rb_found *found = job->found[strict];
    for (size_t i = RB_MAX_REACH; i-- > 0;) {
        if (i + 1 == RB_MAX_REACH)
            found[i] = strict ? rb_find_highest(job->survey, INFINITY, true)
                              : job->plan->assessment->highest;
        else if (!found[i + 1].merit.admissible ||
                 found[i + 1].mean.fluid.prandtl <= rb_reach_prandtl[i])
            found[i] = found[i + 1];
        else if (rb_reach_prandtl[i] >= 0.98 * job->plan->prandtl.low)
            found[i] = rb_find_highest(job->survey, rb_reach_prandtl[i], strict);
    }
    for (size_t i = 1; i < RB_MAX_REACH; i++)
        if (found[i - 1].merit.admissible && found[i - 1].merit.score > found[i].merit.score)
            found[i] = found[i - 1];
}

static bool adds(const rb_found *row, const rb_found *before)
{
    return row->merit.admissible &&
           (!before->merit.admissible || row->merit.score > before->merit.score + SAME);
}

static void add_reach(rb_plan *plan, const rb_survey *survey)
{
    g_autofree reaching *job = g_new0(reaching, 1);
    job->survey = survey;
    job->plan = plan;
    rb_parallel(2, find_reach, job, NULL, NULL);
    for (size_t i = 0; i < RB_MAX_REACH; i++) {
        const rb_found *plain = &job->found[0][i], *strict = &job->found[1][i];
        if (!plain->merit.admissible ||
            (i > 0 && !adds(plain, plain - 1) && !adds(strict, strict - 1)))
            continue;
        rb_reach *row = &plan->reach[plan->reach_count++];
        row->prandtl_max = rb_reach_prandtl[i];
        row->point = rb_point_at(&plain->mean, rb_delta_t_max(&plain->mean));
        row->has_strict = strict->merit.admissible;
        if (row->has_strict)
            row->strict_point = rb_point_at(&strict->mean, rb_delta_t_max(&strict->mean));
        rb_warn_of_point(&plan->assessment->warnings, &row->point);
    }
}

rb_plan *rb_plan_new(const rb_cell *cell)
{
    g_autoptr(rb_survey) survey = rb_explore(cell, true);
    rb_plan *plan = g_new0(rb_plan, 1);
    plan->cell = cell;
    plan->assessment = rb_assess_survey(survey);
    plan->prandtl = rb_find_prandtl_range(survey);
    if (plan->assessment->has_best)
        add_reach(plan, survey);
    return plan;
}

void rb_plan_free(rb_plan *plan)
{
    if (!plan)
        return;
    rb_assessment_free(plan->assessment);
    g_free(plan);
}
