#include "planner/study/slacks.h"

static const double TOLERANCE = 1e-4, RESOLUTION = 1e-6; /* in ln Ra */

typedef struct {
    const rb_mean_state *mean;
    rb_conditions set;
} in_window;

static rb_trial try_rayleigh(double log_rayleigh, void *context)
{
    const in_window *w = context;
    return (rb_trial){log_rayleigh, rb_slack(w->mean, w->set, exp(log_rayleigh)), 0};
}

double rb_state_slack(const rb_mean_state *mean, rb_conditions set)
{
    enum { SAMPLES = 4 };
    const double slack = rb_holding(mean, set, RB_ANYWHERE).slack;
    if (slack < 0 || !set || set & RB_ONLY(RB_GOAL_RAYLEIGH))
        return slack;

    /* That is the slack of the first Ra that will do, which need not be the best. */
    const rb_range window = {log(mean->window.ra_min) + RESOLUTION, log(mean->window.ra_max)};
    in_window w = {mean, set};
    rb_trial samples[SAMPLES];
    for (size_t i = 0; i < SAMPLES; i++)
        samples[i] = try_rayleigh(rb_along(window, (double)i / (SAMPLES - 1)), &w);
    const rb_line line = {try_rayleigh,       &w, TOLERANCE,     RESOLUTION, -INFINITY,
                          mean->window.slack, 0,  10 * TOLERANCE};
    return fmax(slack, fmin(rb_maximise(&line, samples, SAMPLES).value, mean->window.slack));
}

static double more_slack(const rb_mean_state *mean, double rayleigh G_GNUC_UNUSED, const void *set)
{
    return rb_state_slack(mean, *(const rb_conditions *)set);
}

/* The first search is the one by which a design works or not, so it decides the sign. */
rb_answer rb_most_slack(const rb_survey *survey, rb_conditions set)
{
    rb_answer first = rb_search(survey, (rb_question){.conditions = set});
    first.value = first.slack;
    rb_answer most = rb_search(survey, (rb_question){.objective = more_slack,
                                                     .context = &set,
                                                     .starts = {&first},
                                                     .enough = &(double){RB_AMPLE_SLACK}});
    if (!rb_is_found(&most) || most.value < first.value)
        return first;
    if (!rb_is_found(&first))
        most.value = fmin(most.value, -G_MINDOUBLE);
    return most;
}

double rb_load_slack(const rb_cell *cell, rb_load_kind kind, rb_pressures pressures)
{
    const rb_load loads[] = {rb_load_in_use(cell, kind, pressures), rb_load_pumped_out(cell, kind)};
    double slack = INFINITY;
    for (size_t i = 0; i < RB_COUNT(loads); i++)
        slack = fmin(slack, log(loads[i].breaking / fabs(loads[i].value)));
    return slack;
}

rb_slacks rb_slacks_of(const rb_survey *survey)
{
    const rb_cell *cell = survey->cell;
    const rb_answer open = rb_most_slack(survey, 0);
    const rb_pressures pressures = rb_find_loads(survey, &open).pressures;
    rb_slacks slacks;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        slacks.of[id] = rb_is_breaking_load(id)
                            ? rb_load_slack(cell, rb_verdict_rules[id].load, pressures)
                            : INFINITY;
    slacks.of[RB_VERDICT_WINDOW] = open.value;
    if (rb_goal_conditions(cell))
        slacks.of[RB_VERDICT_GOAL] = rb_most_slack(survey, rb_goal_conditions(cell)).value;
    if (rb_corrosion_of(cell).fate == RB_BROKEN)
        slacks.of[RB_VERDICT_COMPATIBILITY] = -INFINITY;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        slacks.of[id] = rb_clamp(slacks.of[id], -RB_AMPLE_SLACK, RB_AMPLE_SLACK);
    return slacks;
}

/* Shortfalls add up, so that a search can tell when it mends either. */
static double joint_margin(double a, double b)
{
    return a < 0 && b < 0 ? a + b : fmin(a, b);
}

double rb_design_margin(const rb_cell *cell, unsigned options, rb_parts safe)
{
    g_autoptr(rb_survey) survey = rb_survey_new(cell, options);
    const rb_answer goal = rb_search(survey, (rb_question){.conditions = rb_goal_conditions(cell)});
    const double loads = rb_load_margin(cell, rb_find_loads(survey, &goal).pressures, safe);
    return joint_margin(joint_margin(goal.slack, loads),
                        rb_corrosion_of(cell).fate == RB_BROKEN ? -1 : INFINITY) -
           (options & RB_DRAFT ? RB_DRAFT_DOUBT : 0);
}
