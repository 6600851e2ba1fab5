/* The verdicts on a cell as a whole: its window, its loads and its goal. */
#include "planner/design/verdicts.h"

static const double SAFE_STRESS = 0.5; /* of the strength */
static const double SAFE_BOW = 0.01;   /* of the height */
static const double SPARE = 1.1;       /* in Ra */

static const char *what_bars(const rb_mean_state *mean)
{
    if (mean->fluid.phase == RB_TWO_PHASE)
        return "are two-phase: move the envelope out of the dome";
    if (mean->fluid.phase == RB_OUT_OF_RANGE)
        return "are outside the fluid's range: 'rbplan fluid' lists it";
    if (mean->near_critical)
        return "are near the critical point: move the envelope away, or lower "
               "limits.critical_margin";
    switch (mean->window.limited_by) {
    case RB_STABLE:
        return "do not expand on heating: raise the temperature";
    case RB_MAX_PRESSURE:
        return "are above limits.max_pressure: lower the fill, or raise the limit";
    case RB_PHASE_CHANGE:
        return "are within limits.phase_margin of boiling or condensing: move the envelope, or "
               "lower the margin";
    case RB_MATERIAL_TEMPERATURE:
        return "are above wall.max_temperature: lower the temperature, or change the wall";
    case RB_COOLING:
        return "are too cold for the bath: raise the temperature, or lower "
               "cooling.bath_temperature";
    case RB_MAX_HEATER_POWER:
        return "lose all the heater's power: raise limits.max_heater_power";
    default:
        return "are at the end of the fluid's range: move the envelope inward";
    }
}

static const char *commonest_bar(const rb_survey *survey)
{
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    const char *commonest = NULL;
    int most = 0;
    for (size_t i = 0; i < survey->rows * survey->columns; i++) {
        const char *bar = what_bars(&survey->sites[i]);
        const int count = GPOINTER_TO_INT(g_hash_table_lookup(counts, bar)) + 1;
        g_hash_table_insert(counts, (char *)bar, GINT_TO_POINTER(count));
        if (count > most) {
            most = count;
            commonest = bar;
        }
    }
    return commonest;
}

rb_verdict rb_judge_window(const rb_survey *survey, const rb_assessment *assessment)
{
    rb_verdict verdict = {"window", "a state is usable",  RB_FAIL, 0,
                          NAN,      assessment->rayleigh, true,    NULL};
    const rb_mean_state *mean = &assessment->highest.mean;
    const rb_window *window = &mean->window;
    if (assessment->has_best) {
        verdict.status = RB_PASS;
        verdict.value = log10(verdict.ra_range.high / verdict.ra_range.low);
        verdict.message = g_strdup_printf("The usable states cover Ra %s.",
                                          rb_say_range(verdict.ra_range, RB_NUMBER).text);
    } else if (window->delta_t_max > 0 && !mean->near_critical) {
        verdict.message =
            g_strdup_printf("No state is usable. At best, at %s, %s stops ΔT at %s, while %s needs "
                            "%s. Ease one of the two.",
                            rb_say_state(mean).text, rb_limit_phrase(window->limited_by),
                            rb_say(window->delta_t_max, RB_TEMPERATURE_DIFFERENCE).text,
                            rb_limit_phrase(window->floor_set_by),
                            rb_say(window->delta_t_min, RB_TEMPERATURE_DIFFERENCE).text);
    } else {
        verdict.message =
            g_strdup_printf("No state is usable. Most or all of them %s.", commonest_bar(survey));
    }
    return verdict;
}

rb_verdict rb_judge_wall_stress(const rb_point *loaded)
{
    const rb_cell *cell = loaded->mean.cell;
    const double stress = fabs(loaded->engineering.hoop_stress), strength = cell->wall.strength;
    if (isnan(stress + strength))
        return (rb_verdict){0};
    const rb_status status = stress > strength                 ? RB_FAIL
                             : stress > SAFE_STRESS * strength ? RB_WARN
                                                               : RB_PASS;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "At %s the hoop stress is %s against a strength of %s",
                    rb_say(loaded->mean.fluid.pressure, RB_PRESSURE).text,
                    rb_say_stress(stress).text, rb_say_stress(strength).text);
    if (status != RB_PASS)
        g_string_append_printf(
            text, "; a wall of %s would keep it under half of that",
            rb_say_rounded(cell->wall.thickness * stress / (SAFE_STRESS * strength), RB_LENGTH, 2,
                           +1)
                .text);
    g_string_append(text, ". This is a screening figure, not a pressure-vessel calculation.");
    return (rb_verdict){
        "wall_stress", "stress ≤ half the strength", status, stress, strength, {NAN, NAN},
        false,         g_string_free(text, FALSE)};
}

rb_verdict rb_judge_plate_bow(const rb_point *loaded)
{
    const rb_cell *cell = loaded->mean.cell;
    const double bow = fabs(loaded->engineering.plate_bow),
                 limit = SAFE_BOW * cell->geometry.height;
    if (isnan(bow))
        return (rb_verdict){0};
    GString *text = g_string_new(NULL);
    g_string_printf(text, "At %s a simply supported plate bows by %s against at most %s",
                    rb_say(loaded->mean.fluid.pressure, RB_PRESSURE).text,
                    rb_say(bow, RB_LENGTH).text, rb_say(limit, RB_LENGTH).text);
    if (bow > limit) {
        const double stiffness = fmin(cell->top.young_modulus * rb_cube(cell->top.thickness),
                                      cell->bottom.young_modulus * rb_cube(cell->bottom.thickness));
        const double thickness = cbrt(stiffness * bow / limit /
                                      fmin(cell->top.young_modulus, cell->bottom.young_modulus));
        g_string_append_printf(text, "; plates of %s, or a backing, would mend it",
                               rb_say_rounded(thickness, RB_LENGTH, 2, +1).text);
    }
    g_string_append_c(text, '.');
    return (rb_verdict){"plate_bow",
                        "bow ≤ 1 % of the height",
                        bow > limit ? RB_WARN : RB_PASS,
                        bow,
                        limit,
                        {NAN, NAN},
                        false,
                        g_string_free(text, FALSE)};
}

static void word_success(rb_verdict *verdict, const rb_goal_result *result, GString *text)
{
    const double wanted = result->mean.cell->goal.rayleigh,
                 top = fmax(result->span.high, result->rayleigh);
    const double base = isnan(wanted) ? result->span.low : wanted;
    verdict->ra_range = (rb_range){fmin(result->span.low, result->rayleigh), top};
    verdict->value = top;
    verdict->limit = base;
    verdict->status = top < SPARE * base ? RB_WARN : RB_PASS;
    g_string_append_printf(
        text, "Met at %s and ΔT = %s. ", rb_say_state(&result->mean).text,
        rb_say(rb_delta_t_at(&result->mean, result->rayleigh), RB_TEMPERATURE_DIFFERENCE).text);
    if (isnan(wanted))
        g_string_append_printf(text, "It holds for Ra %s",
                               rb_say_range(verdict->ra_range, RB_NUMBER).text);
    else
        g_string_append_printf(text, "It would be met up to Ra = %s", rb_say_number(top).text);
    if (verdict->status == RB_WARN)
        g_string_append_printf(text, ", which leaves %s to spare against at least 10 %%",
                               rb_say(floor(1000 * (top / base - 1)) / 1000, RB_RATIO).text);
    if (verdict->status == RB_WARN && !isnan(wanted))
        g_string_append_printf(text, "; sizing for Ra = %s would mend it",
                               rb_say_rounded(SPARE * wanted, RB_NUMBER, 3, +1).text);
    g_string_append_c(text, '.');
}

static void word_miss(rb_verdict *verdict, const rb_assessment *assessment,
                      const rb_goal_result *result, GString *text)
{
    static const char *const parts[] = {
        [RB_GOAL_PRANDTL] = "goal.prandtl is not met",
        [RB_GOAL_RAYLEIGH] = "goal.rayleigh is not met",
        [RB_ABOVE_EARLY_ONSET] =
            "goal.ultimate_regime is not met, as Ra stays below the early onset",
        [RB_ABOVE_LATE_ONSET] = "goal.ultimate_regime is not met, as Ra stays below the late onset",
        [RB_GOOD_CR] = "goal.ultimate_regime is not met, because of the plates",
        [RB_GOAL_WALL] = "goal.wall_correction is not met, because of the side wall",
        [RB_GOAL_PLATES] = "goal.plate_correction is not met, because of the plates",
    };
    const rb_mean_state *mean = &result->mean;
    const rb_condition missed = result->missed;
    const double wanted = mean->cell->goal.rayleigh;
    const rb_point point = rb_point_at(mean, rb_delta_t_at(mean, result->rayleigh));
    rb_reading reading = rb_condition_read(missed, &point);
    const bool pr_bound = missed != RB_GOAL_PRANDTL && !isnan(mean->cell->goal.prandtl.low);
    g_string_append_printf(text, "%s. At best%s, at %s", parts[missed],
                           pr_bound ? " within goal.prandtl" : "", rb_say_state(mean).text);
    if (missed == RB_GOAL_RAYLEIGH) { /* the window is what falls short of the goal */
        const bool too_high = reading.is_ceiling;
        reading = (rb_reading){too_high ? "Ra_max" : "Ra_min", RB_NUMBER, reading.bound, wanted,
                               !too_high};
        g_string_append_printf(
            text, ", where %s sets it",
            rb_limit_phrase(too_high ? mean->window.limited_by : mean->window.floor_set_by));
    } else if (missed >= RB_GOOD_CR) {
        g_string_append_printf(text, " and Ra = %s", rb_say_number(result->rayleigh).text);
    }
    g_string_append(text, ", ");
    rb_append_reading(text, reading);
    verdict->value = reading.value;
    verdict->limit = reading.bound;

    const rb_conditions so_far = rb_goal_conditions(mean->cell) & (2 * RB_ONLY(missed) - 1);
    if (missed == RB_GOAL_PRANDTL)
        g_string_append(text, "; widen the envelope, or change the fluid.");
    else if (!isnan(wanted) && (missed == RB_ABOVE_EARLY_ONSET || missed == RB_ABOVE_LATE_ONSET))
        g_string_append(text, "; raise goal.rayleigh to that, or allow a lower Pr.");
    else
        rb_append_remedy(text, assessment,
                         (rb_aim){mean, missed, so_far, RB_AT_RAYLEIGH, wanted, NULL});
}

rb_verdict rb_judge_goal(const rb_assessment *assessment, const rb_goal_result *result)
{
    const rb_cell *cell = assessment->cell;
    rb_verdict verdict = {"goal",
                          isnan(cell->goal.rayleigh) ? "the goal is met"
                                                     : "a goal at this Ra is met",
                          RB_FAIL,
                          NAN,
                          cell->goal.rayleigh,
                          {NAN, NAN},
                          true,
                          NULL};
    GString *text = g_string_new(NULL);
    if (!assessment->has_best)
        g_string_append(text, "Not met, as no state is usable.");
    else if (result->met)
        word_success(&verdict, result, text);
    else
        word_miss(&verdict, assessment, result, text);
    if (cell->goal.ultimate_regime && (result->met || result->missed == RB_GOOD_CR))
        g_string_append(text, RB_CR_CAVEAT);
    verdict.message = g_string_free(text, FALSE);
    return verdict;
}
