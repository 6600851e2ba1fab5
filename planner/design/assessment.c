#include "planner/design/verdicts.h"

#include "models/loads.h"
#include "planner/parallel.h"
#include "planner/point/engineering.h"

static const double NO_WINDOW = -100; /* below any slack */

const char *rb_status_name(rb_status status)
{
    return (const char *[]){"pass", "warn", "fail"}[status];
}

static void add(rb_assessment *assessment, rb_verdict verdict)
{
    if (verdict.id)
        assessment->verdicts[assessment->verdict_count++] = verdict;
}

static rb_point top_of(rb_mean_state mean)
{
    rb_find_strict_window(&mean);
    return rb_point_at(&mean, rb_delta_t_max(&mean));
}

static rb_verdict seek_goal(rb_assessment *assessment, const rb_survey *survey)
{
    if (!assessment->has_best)
        return rb_judge_goal(assessment, &(rb_goal_result){.met = false});
    rb_conditions sets[RB_RANGE_RULES];
    for (size_t i = 0; i < RB_RANGE_RULES; i++)
        sets[i] = rb_range_rules[i].set;
    const rb_goal_result goal = rb_goal_seek(survey, sets, RB_RANGE_RULES);
    assessment->has_goal_point = goal.met;
    if (goal.met) {
        assessment->best = top_of(goal.best.mean);
        assessment->goal_point = rb_point_at(&goal.mean, rb_delta_t_at(&goal.mean, goal.rayleigh));
    }
    return rb_judge_goal(assessment, &goal);
}

typedef struct {
    const rb_survey *survey;
    const rb_assessment *assessment;
    rb_verdict verdicts[RB_RANGE_RULES];
} judging;

static void judge_range(size_t rule, void *context)
{
    judging *job = context;
    job->verdicts[rule] = rb_judge_range(&rb_range_rules[rule], job->survey, job->assessment);
}

static void judge_usable_cell(rb_assessment *assessment, const rb_survey *survey)
{
    judging job = {.survey = survey, .assessment = assessment};
    rb_parallel(RB_RANGE_RULES, judge_range, &job, NULL, NULL);
    for (size_t i = 0; i < RB_RANGE_RULES; i++) {
        const rb_range range = job.verdicts[i].ra_range;
        assessment->rayleigh = (rb_range){fmin(assessment->rayleigh.low, range.low),
                                          fmax(assessment->rayleigh.high, range.high)};
        add(assessment, job.verdicts[i]);
    }

    add(assessment, rb_judge_wall_stress(&assessment->loaded));
    add(assessment, rb_judge_plate_bow(&assessment->loaded));

    const rb_cell *cell = survey->cell;
    rb_warn_of_loads(&assessment->warnings, &assessment->loaded);
    if (cell->wall.outside_pressure > 0 || cell->envelope.temperature.high >= RB_CRYOGENIC) {
        const rb_point emptiest = top_of(rb_find_least_pressure(survey).mean);
        rb_warn_of_loads(&assessment->warnings, &emptiest);
    }
    if (assessment->has_goal_point)
        rb_warn_of_point(&assessment->warnings, &assessment->goal_point);
    rb_warn_of_point(&assessment->warnings, &assessment->best);
    if (!assessment->has_goal_point) /* which is the only Ra that then matters */
        rb_warn_of_range(&assessment->warnings, cell, assessment->rayleigh);
}

rb_assessment *rb_assess_survey(const rb_survey *survey)
{
    rb_assessment *assessment = g_new0(rb_assessment, 1);
    assessment->cell = survey->cell;
    assessment->warnings = rb_warnings_new(survey->cell);
    assessment->highest = rb_find_highest(survey, INFINITY, false);
    assessment->has_best = assessment->highest.merit.admissible;
    assessment->rayleigh = (rb_range){NAN, NAN};
    if (assessment->has_best) {
        assessment->best = top_of(assessment->highest.mean);
        assessment->loaded = top_of(rb_find_greatest_pressure(survey).mean);
        assessment->rayleigh =
            (rb_range){rb_find_extreme(survey, 0, RB_LOWEST, NULL), assessment->best.heat.rayleigh};
    }
    const rb_verdict goal =
        rb_goal_conditions(survey->cell) ? seek_goal(assessment, survey) : (rb_verdict){0};
    assessment->verdict_count = 1; /* the window's comes first, and is known last */
    if (assessment->has_best)
        judge_usable_cell(assessment, survey);
    assessment->verdicts[0] = rb_judge_window(survey, assessment);
    add(assessment, goal);
    return assessment;
}

rb_assessment *rb_assess(const rb_cell *cell)
{
    g_autoptr(rb_survey) survey = rb_explore(cell, true);
    return rb_assess_survey(survey);
}

void rb_assessment_free(rb_assessment *assessment)
{
    if (!assessment)
        return;
    for (size_t i = 0; i < assessment->verdict_count; i++)
        g_free(assessment->verdicts[i].message);
    rb_warnings_clear(&assessment->warnings);
    g_free(assessment);
}

const rb_verdict *rb_assessment_verdict(const rb_assessment *assessment, const char *id)
{
    for (size_t i = 0; i < assessment->verdict_count; i++)
        if (g_str_equal(assessment->verdicts[i].id, id))
            return &assessment->verdicts[i];
    return NULL;
}

bool rb_assessment_fails(const rb_assessment *assessment)
{
    for (size_t i = 0; i < assessment->verdict_count; i++)
        if (assessment->verdicts[i].status == RB_FAIL)
            return true;
    return false;
}

double rb_soundness(const rb_cell *cell)
{
    g_autoptr(rb_survey) survey = rb_explore(cell, false);
    const rb_found found = rb_find_holding(survey, rb_goal_conditions(cell), NULL);
    if (!found.mean.window.usable)
        return NO_WINDOW +
               fmax(NO_WINDOW, log(found.mean.window.delta_t_max / found.mean.window.delta_t_min));
    if (cell->is_box || isnan(cell->wall.strength + cell->wall.thickness))
        return found.merit.score;
    const rb_found loaded = rb_find_greatest_pressure(survey);
    const double stress = rb_hoop_stress(rb_pressure_difference(&loaded.mean),
                                         cell->geometry.diameter, cell->wall.thickness);
    const double goal = found.merit.score, wall = log(cell->wall.strength / fabs(stress));
    return goal < 0 && wall < 0 ? goal + wall : fmin(goal, wall);
}
