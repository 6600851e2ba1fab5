#include "planner/survey/extremes.h"

rb_answer rb_find_end(const rb_survey *survey, rb_conditions set, rb_end end,
                      const rb_answer *outer, const rb_answer *start)
{
    const double enough = outer ? outer->value - RB_FINE / 100 : INFINITY;
    return rb_search(survey, (rb_question){.objective = end == RB_LOWEST ? rb_lower_rayleigh
                                                                         : rb_higher_rayleigh,
                                           .conditions = set,
                                           .end = end,
                                           .starts = {outer, start},
                                           .enough = &enough,
                                           .tolerance = end == RB_LOWEST ? RB_ROUGH : RB_FINE});
}

typedef struct {
    const rb_quantity *quantity;
    double sign;
} extreme;

static double signed_quantity(const rb_mean_state *mean, double rayleigh, const void *context)
{
    const extreme *wanted = context;
    const rb_heat heat = rb_heat_predict(mean, rb_delta_t_at(mean, rayleigh));
    rb_point point;
    rb_point_core(&point, mean, &heat);
    return wanted->sign * log(fmax(rb_quantity_number(wanted->quantity, &point), G_MINDOUBLE));
}

rb_point rb_find_extreme(const rb_survey *survey, const char *key, rb_end end)
{
    const extreme wanted = {rb_quantity_at(key), end == RB_LOWEST ? -1 : 1};
    const rb_answer answer = rb_search(
        survey, (rb_question){.objective = signed_quantity, .context = &wanted, .end = RB_HIGHEST});
    return rb_is_found(&answer) ? rb_answer_top(&answer) : (rb_point){0};
}

rb_range rb_find_range(const rb_survey *survey, const char *key)
{
    const rb_point least = rb_find_extreme(survey, key, RB_LOWEST),
                   most = rb_find_extreme(survey, key, RB_HIGHEST);
    const rb_quantity *quantity = rb_quantity_at(key);
    return least.mean.cell && most.mean.cell ? (rb_range){rb_quantity_number(quantity, &least),
                                                          rb_quantity_number(quantity, &most)}
                                             : (rb_range){NAN, NAN};
}

static double nearer_onset(const rb_mean_state *mean, double rayleigh G_GNUC_UNUSED,
                           const void *context G_GNUC_UNUSED)
{
    return log(rb_bulk_onset(mean) / mean->window.ra_min);
}

rb_range rb_find_supercriticality(const rb_survey *survey)
{
    if (!rb_cell_rotates(survey->cell))
        return (rb_range){NAN, NAN};
    const rb_answer least = rb_search(survey, (rb_question){.objective = nearer_onset});
    const rb_point most = rb_find_extreme(survey, "supercriticality", RB_HIGHEST);
    return most.mean.cell ? (rb_range){exp(-least.value), most.rotation.supercriticality}
                          : (rb_range){NAN, NAN};
}

/* A logarithm that goes on through zero. */
static double greater_load(const rb_mean_state *mean, double rayleigh G_GNUC_UNUSED,
                           const void *inward)
{
    const rb_pressures p = rb_pressures_at(mean);
    return asinh(*(const bool *)inward ? p.inward : p.outward);
}

rb_worst_loads rb_find_loads(const rb_survey *survey, const rb_answer *start)
{
    const rb_cell *cell = survey->cell;
    rb_question question = {
        .objective = greater_load, .context = &(bool){false}, .starts = {start}};
    rb_worst_loads worst = {.outward = rb_search(survey, question), .pressures = {NAN, NAN}};
    if (!rb_is_found(&worst.outward))
        return worst;
    question.context = &(bool){true};
    question.starts[0] = &worst.outward;
    const bool pressed = rb_outside_pressure(cell, cell->envelope.temperature.high, 0) > 0;
    worst.inward = pressed ? rb_search(survey, question) : worst.outward;
    worst.pressures = (rb_pressures){rb_pressures_at(&worst.outward.mean).outward,
                                     rb_pressures_at(&worst.inward.mean).inward};
    return worst;
}

static double slack_of(const rb_mean_state *mean, double rayleigh, const void *context)
{
    const rb_conditions set = *(const rb_conditions *)context;
    if (!(set & RB_ONLY(RB_STRICT_LIMITS)))
        return rb_slack(mean, set, rayleigh);
    rb_mean_state strict = *mean;
    rb_find_strict_window(&strict);
    return rb_slack(&strict, set, rayleigh);
}

rb_answer rb_find_slack(const rb_survey *survey, rb_conditions set, rb_question among)
{
    among.objective = slack_of;
    among.context = &set;
    return rb_search(survey, among);
}

rb_miss rb_explain_miss(const rb_survey *survey, rb_conditions set, const rb_answer *start)
{
    rb_miss miss = {.nearest = *start};
    rb_conditions kept = 0;
    for (rb_condition next = 0; kept != set; next++) {
        if (!(set & RB_ONLY(next)))
            continue;
        const rb_answer before = miss.nearest;
        miss.condition = next;
        miss.nearest = rb_find_slack(survey, RB_ONLY(next),
                                     (rb_question){.conditions = kept,
                                                   .end = rb_easier_end(next),
                                                   .starts = {&before},
                                                   .enough = &(double){0}});
        if (!(miss.nearest.value >= 0))
            break;
        kept |= RB_ONLY(next);
    }
    return miss;
}

static rb_point point_at(const rb_answer *answer, double delta_t)
{
    rb_mean_state mean = answer->mean;
    rb_find_strict_window(&mean);
    return rb_point_at(&mean, delta_t);
}

rb_point rb_answer_point(const rb_answer *answer, double rayleigh)
{
    return point_at(answer, rb_delta_t_at(&answer->mean, rayleigh));
}

rb_point rb_answer_top(const rb_answer *answer)
{
    return point_at(answer, rb_delta_t_max(&answer->mean));
}
