#include "planner/survey/extremes.h"

static const double NOWHERE = -500; /* below any ln Ra */

typedef struct {
    double prandtl_max;
    bool strict;
} reach;

static rb_merit highest(const rb_mean_state *mean, const void *context)
{
    const reach *r = context;
    const rb_window *window = r->strict ? &mean->strict : &mean->window;
    if (!window->usable)
        return (rb_merit){NOWHERE + log(window->delta_t_max / window->delta_t_min), false, 0};
    return rb_subject_to(log(window->ra_max), log(r->prandtl_max / mean->fluid.prandtl));
}

rb_survey *rb_explore(const rb_cell *cell, bool with_strict)
{
    rb_survey *survey = rb_survey_new(cell, with_strict, 1);
    const rb_found found =
        rb_search(survey, (rb_quest){highest, &(reach){INFINITY, false}, RB_ROUGH, false, NULL});
    survey->summit = found.position;
    survey->has_summit = found.merit.admissible;
    return survey;
}

rb_found rb_find_highest(const rb_survey *survey, double prandtl_max, bool strict)
{
    const reach r = {prandtl_max, strict};
    rb_found found = rb_search(survey, (rb_quest){highest, &r, RB_FINE, strict, NULL});
    if (strict)
        found.mean.window = found.mean.strict;
    return found;
}

static rb_merit slack(const rb_mean_state *mean, const void *set)
{
    const double least = rb_holding(mean, *(const rb_conditions *)set, RB_ANYWHERE).slack;
    return (rb_merit){least, least >= 0, 0};
}

rb_found rb_find_holding(const rb_survey *survey, rb_conditions set, const rb_found *hint)
{
    return rb_search(survey, (rb_quest){slack, &set, RB_FIRST_WILL_DO, rb_needs_strict(set), hint});
}

rb_merit rb_merit_of_end(const rb_mean_state *mean, rb_conditions set, rb_end end)
{
    const rb_hold hold = rb_holding(mean, set, end);
    return rb_subject_to(end == RB_LOWEST ? -log(hold.rayleigh) : log(hold.rayleigh), hold.slack);
}

typedef struct {
    rb_conditions set;
    rb_end end;
} extreme;

static rb_merit toward_end(const rb_mean_state *mean, const void *context)
{
    const extreme *e = context;
    return rb_merit_of_end(mean, e->set, e->end);
}

double rb_find_extreme(const rb_survey *survey, rb_conditions set, rb_end end, const rb_found *hint)
{
    const extreme e = {set, end};
    const rb_found found =
        rb_search(survey, (rb_quest){toward_end, &e, RB_ROUGH, rb_needs_strict(set), hint});
    return found.merit.admissible ? exp(end == RB_LOWEST ? -found.merit.score : found.merit.score)
                                  : NAN;
}

static rb_merit pressure(const rb_mean_state *mean, const void *sign)
{
    const double head =
        mean->fluid.density * mean->cell->geometry.gravity * mean->cell->geometry.height;
    return (rb_merit){*(const double *)sign * log(mean->fluid.pressure + head), true, 0};
}

rb_found rb_find_greatest_pressure(const rb_survey *survey)
{
    return rb_search(survey, (rb_quest){pressure, &(double){+1}, RB_FINE, false, NULL});
}

rb_found rb_find_least_pressure(const rb_survey *survey)
{
    return rb_search(survey, (rb_quest){pressure, &(double){-1}, RB_ROUGH, false, NULL});
}

static rb_merit prandtl(const rb_mean_state *mean, const void *sign)
{
    return (rb_merit){*(const double *)sign * log(mean->fluid.prandtl), true, 0};
}

rb_range rb_find_prandtl_range(const rb_survey *survey)
{
    double ends[2];
    for (int i = 0; i < 2; i++) {
        const double sign = i ? 1 : -1;
        const rb_found found = rb_search(survey, (rb_quest){prandtl, &sign, RB_ROUGH, false, NULL});
        ends[i] = found.merit.admissible ? found.mean.fluid.prandtl : NAN;
    }
    return (rb_range){ends[0], ends[1]};
}
