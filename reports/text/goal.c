/* The words of a goal, and of whether it is met. */
#include "reports/text/findings.h"

#define SAY(value, dimension) rb_say(value, dimension).text
#define NUMBER(value) rb_say_number(value).text

const char *rb_goal_part(rb_condition missed)
{
    return missed == RB_ABOVE_EARLY_ONSET || missed == RB_ABOVE_LATE_ONSET || missed == RB_GOOD_CR
               ? "goal.ultimate_regime"
               : rb_condition_owner(missed);
}

static void word_goal_met(GString *text, const rb_cell *cell, const rb_verdict *verdict)
{
    g_string_append_printf(
        text, "Met at %s, Pr = %s and ΔT = %s: the goal point, where the most verdicts hold. ",
        rb_quote_state(&verdict->point.mean, verdict->point.heat.rayleigh).both.text,
        NUMBER(verdict->point.mean.fluid.prandtl),
        SAY(verdict->point.heat.delta_t, RB_TEMPERATURE_DIFFERENCE));
    if (rb_is_liquefied(&verdict->point))
        g_string_append(text, "That state is liquid. ");
    if (isnan(cell->goal.rayleigh))
        g_string_append_printf(text, "It holds for Ra %s",
                               rb_say_range(verdict->ra_range, RB_NUMBER).text);
    else
        g_string_append_printf(text, "It would be met up to Ra = %s%s", NUMBER(verdict->value),
                               verdict->value > (1 + RB_ROUGH) * verdict->point.mean.window.ra_max
                                   ? " in another state"
                                   : "");
    if (verdict->status == RB_WARN)
        g_string_append_printf(
            text, ", which leaves %s to spare where %s would pass",
            SAY(floor(1000 * (verdict->value / verdict->limit - 1)) / 1000, RB_RATIO),
            SAY(RB_GOAL_SPARE, RB_RATIO));
    g_string_append_c(text, '.');
}

static void word_goal_missed(GString *text, const rb_cell *cell, const rb_verdict *verdict)
{
    const rb_condition missed = verdict->reading.condition;
    const rb_window *window = &verdict->point.mean.window;
    const bool is_onset = missed == RB_ABOVE_EARLY_ONSET || missed == RB_ABOVE_LATE_ONSET;
    if (missed == RB_GOAL_EKMAN && !rb_cell_rotates(cell)) {
        g_string_append(text, "goal.ekman is not met: the cell is at rest.");
        return;
    }
    g_string_append_printf(text, "%s is not met%s.", rb_goal_part(missed),
                           missed == RB_GOOD_CR ? ", because of the plates" : "");
    rb_append_nearest_miss(
        text,
        missed != RB_GOAL_PRANDTL && !isnan(cell->goal.prandtl.low) ? " within goal.prandtl" : "",
        verdict);
    if (missed == RB_GOAL_RAYLEIGH)
        g_string_append_printf(text, " That end is set by %s.",
                               rb_limit_phrase(verdict->reading.is_ceiling ? window->floor_set_by
                                                                           : window->limited_by));
    if (missed == RB_GOAL_PRECISION)
        rb_append_error_source(text, verdict);
    if (missed == RB_GOAL_PRANDTL)
        g_string_append(text, " Widen the envelope, or change the fluid.");
    if (is_onset && !isnan(cell->goal.rayleigh))
        g_string_append(text, " Raise goal.rayleigh to that, or allow a lower Pr.");
}

void rb_word_goal(GString *text, const rb_assessment *assessment, const rb_verdict *verdict)
{
    if (!assessment->has_best) {
        g_string_append(text, "Not met, as no state is usable.");
        return;
    }
    (assessment->goal.met ? word_goal_met : word_goal_missed)(text, assessment->cell, verdict);
    if (rb_goal_conditions(assessment->cell) & RB_ONLY(RB_GOOD_CR) &&
        (assessment->goal.met || verdict->reading.condition == RB_GOOD_CR))
        g_string_append(text, " " RB_CR_IS_A_HYPOTHESIS);
}

char *rb_goal_describe(const rb_cell *cell)
{
    const rb_goal *goal = &cell->goal;
    GString *text = g_string_new(NULL);
    if (!isnan(goal->rayleigh))
        g_string_append_printf(text, ", Ra = %s", rb_say_digits(goal->rayleigh, RB_NUMBER, 4).text);
    if (!isnan(goal->prandtl.low))
        g_string_append_printf(text, ", Pr %s", rb_say_range(goal->prandtl, RB_NUMBER).text);
    if (!isnan(goal->ekman))
        g_string_append_printf(text, ", Ek ≤ %s", NUMBER(goal->ekman));
    if (!isnan(goal->froude))
        g_string_append_printf(text, ", Fr ≤ %s", NUMBER(goal->froude));
    if (rb_goal_conditions(cell) & RB_ONLY(RB_GOOD_CR))
        g_string_append_printf(text, ", above the %s onset with Cr ≥ %s", goal->ultimate_regime,
                               rb_say_number(cell->limits.plate_criterion).text);
    if (!isnan(goal->wall_correction))
        g_string_append_printf(text, ", f(W) ≤ %s", rb_say(goal->wall_correction, RB_RATIO).text);
    if (!isnan(goal->plate_correction))
        g_string_append_printf(text, ", 1 − f(X) ≤ %s",
                               rb_say(goal->plate_correction, RB_RATIO).text);
    if (!isnan(goal->precision))
        g_string_append_printf(text, ", Nu to %s", SAY(goal->precision, RB_RATIO));
    g_string_erase(text, 0, text->len ? 2 : 0);
    return g_string_free(text, FALSE);
}
