#include "reports/text/verdicts.h"

#include "reports/text/findings.h"
#include "reports/text/loads.h"
#include "reports/text/remedies.h"

#define SAY(value, dimension) rb_say(value, dimension).text
#define NUMBER(value) rb_say_number(value).text

typedef void wording(GString *text, const rb_assessment *assessment, const rb_verdict *verdict);

static const char *const BARS[RB_LIMIT_COUNT] = {
    [RB_STABLE] = "do not expand on heating: raise the temperature",
    [RB_MAX_PRESSURE] = "are above limits.max_pressure: lower the fill, or raise the limit",
    [RB_PHASE_CHANGE] = "are within limits.phase_margin of boiling or condensing: move the "
                        "envelope, or lower the margin",
    [RB_MATERIAL_TEMPERATURE] =
        "are above wall.max_temperature: lower the temperature, or change the wall",
    [RB_COOLING] =
        "are too cold for the bath: raise the temperature, or lower cooling.bath_temperature",
    [RB_COOLING_CAPACITY] = "are too cold for the cooler, or overload it at rest: raise the "
                            "temperature, or cooling.capacity",
    [RB_MAX_HEATER_POWER] = "lose all the heater's power: raise limits.max_heater_power",
};

static const char *what_bars(const rb_mean_state *mean)
{
    if (mean->fluid.phase == RB_TWO_PHASE)
        return "are two-phase: move the envelope out of the dome";
    if (mean->fluid.phase == RB_OUT_OF_RANGE)
        return "are outside the fluid's range: 'rbplan fluid' lists it";
    if (mean->near_critical)
        return "are near the critical point: move the envelope away, or lower "
               "limits.critical_margin";
    const char *bar = BARS[mean->window.limited_by];
    return bar ? bar : "are at the end of the fluid's range: move the envelope inward";
}

static void word_window(GString *text, const rb_assessment *assessment, const rb_verdict *verdict)
{
    const rb_mean_state *mean = &verdict->point.mean;
    const rb_window *window = &mean->window;
    if (assessment->has_best)
        g_string_append_printf(text, "The usable states cover Ra %s.",
                               rb_say_range(verdict->ra_range, RB_NUMBER).text);
    else if (window->delta_t_max > 0 && !mean->near_critical)
        g_string_append_printf(text,
                               "No state is usable. At best, at %s, %s stops ΔT at %s, while %s "
                               "needs %s. Ease one of the two.",
                               rb_say_state(mean).text, rb_limit_phrase(window->limited_by),
                               SAY(window->delta_t_max, RB_TEMPERATURE_DIFFERENCE),
                               rb_limit_phrase(window->floor_set_by),
                               SAY(window->delta_t_min, RB_TEMPERATURE_DIFFERENCE));
    else
        g_string_append_printf(text, "No state is usable. Most or all of them %s.",
                               what_bars(mean));
}

static void word_decades(GString *text, const rb_verdict *verdict)
{
    if (isnan(verdict->ra_range.low)) {
        g_string_append(text, "Holds nowhere.");
        rb_append_nearest_miss(text, "", verdict);
        return;
    }
    const rb_words decades = rb_say_rounded(verdict->value, RB_NUMBER, 2, -1);
    g_string_append_printf(text, "Holds for Ra %s: %s decade%s",
                           rb_say_range(verdict->ra_range, RB_NUMBER).text, decades.text,
                           g_str_equal(decades.text, "1") ? "" : "s");
    if (verdict->value < verdict->limit)
        g_string_append_printf(text, ", where %s would pass", NUMBER(verdict->limit));
    else if (verdict->status != RB_PASS)
        g_string_append_printf(text, ", but ending over %s times below the best point",
                               NUMBER(pow(10, verdict->limit)));
    g_string_append_c(text, '.');
    const rb_reading *r = &verdict->reading;
    if (verdict->status != RB_PASS && (r->is_ceiling ? r->value > r->bound : r->value < r->bound))
        rb_append_reading(text, "At the best point", verdict);
}

static void append_alternative(GString *text, const rb_verdict *verdict)
{
    const rb_answer *state = &verdict->alternative;
    g_autofree char *instead = rb_list_verdicts(verdict->instead);
    if (*instead)
        g_string_append_printf(
            text, " It holds with the goal at %s (Ra = %s, Pr = %s), but there %s would warn.",
            rb_say_state(&state->mean).text, NUMBER(state->rayleigh),
            NUMBER(state->mean.fluid.prandtl), instead);
}

static void word_range(GString *text, const rb_assessment *assessment, const rb_verdict *verdict)
{
    const rb_point *p = &verdict->point;
    if (!assessment->has_goal_point) {
        word_decades(text, verdict);
        return;
    }
    rb_append_reading(text, "At the goal point", verdict);
    append_alternative(text, verdict);
    const rb_reading onset = rb_condition_read(RB_ABOVE_EARLY_ONSET, p);
    if (rb_verdict_rules[verdict->id].of_ultimate_regime && onset.value < onset.bound)
        g_string_append_printf(text,
                               " At this Pr the ultimate regime needs a goal of Ra = %s or more.",
                               rb_say_rounded(onset.bound, RB_NUMBER, 2, +1).text);
}

static void word_boussinesq(GString *text, const rb_assessment *assessment,
                            const rb_verdict *verdict)
{
    word_range(text, assessment, verdict);
    const rb_limit limit = verdict->point.mean.strict.limited_by;
    if (assessment->has_goal_point && limit && !rb_limit_rules[limit].is_halved)
        g_string_append_printf(text, " There %s stops ΔT before the halved limits do.",
                               rb_limit_phrase(limit));
}

static void word_side_wall(GString *text, const rb_assessment *assessment,
                           const rb_verdict *verdict)
{
    word_range(text, assessment, verdict);
    if (!assessment->cell->wall_model->counts_wall)
        g_string_append_printf(text, " That is because wall.correction is none; W is %s.",
                               NUMBER(verdict->point.mean.wall_number));
}

static void append_rotation_caveat(GString *text, const rb_verdict *verdict)
{
    const rb_point *p = &verdict->point;
    if (p->mean.rotation.ra_onset_bulk > p->ra_ultimate_early)
        g_string_append(text, " There rotation delays that onset to the bulk's own.");
    else if (p->rotation.rossby < RB_ROSSBY_AFFECTED)
        g_string_append(text, " These figures are those of a cell at rest.");
}

static void word_ultimate_regime(GString *text, const rb_assessment *assessment,
                                 const rb_verdict *verdict)
{
    word_range(text, assessment, verdict);
    append_rotation_caveat(text, verdict);
    const rb_point *p = &assessment->nearest_late_onset;
    const rb_reading late = rb_condition_read(RB_ABOVE_LATE_ONSET, p);
    if (late.value >= late.bound)
        g_string_append_printf(text, " The cell passes the late onset too (%s at Pr = %s).",
                               NUMBER(late.bound), NUMBER(p->mean.fluid.prandtl));
    else
        g_string_append_printf(
            text, " The late onset is %s times beyond reach where it is nearest, at Pr = %s.",
            rb_say_rounded(late.bound / late.value, RB_NUMBER, 2, +1).text,
            NUMBER(p->mean.fluid.prandtl));
    if (verdict->status != RB_PASS && !(rb_goal_conditions(assessment->cell) & RB_ONLY(RB_GOOD_CR)))
        g_string_append(
            text, " If you do not seek this regime, add 'ultimate_regime: ignore' to the goal.");
}

/* Whether the goal point is below the early onset. If so, it tells that and what follows. */
static bool word_below_onset(GString *text, const rb_assessment *assessment,
                             const rb_verdict *verdict, const char *consequence)
{
    if (!assessment->has_goal_point ||
        verdict->point.heat.rayleigh >= verdict->point.ra_ultimate_early)
        return false;
    g_string_append_printf(text, "The goal point is below the early onset, where %s.", consequence);
    append_alternative(text, verdict);
    return true;
}

static void word_ultimate_power(GString *text, const rb_assessment *assessment,
                                const rb_verdict *verdict)
{
    if (!word_below_onset(text, assessment, verdict, "there is no transition to carry"))
        word_range(text, assessment, verdict);
}

static void word_plate_criterion(GString *text, const rb_assessment *assessment,
                                 const rb_verdict *verdict)
{
    if (word_below_onset(text, assessment, verdict, "Cr plays no part"))
        return;
    word_range(text, assessment, verdict);
    append_rotation_caveat(text, verdict);
    g_string_append(text, " " RB_CR_IS_A_HYPOTHESIS);
}

static void word_precision(GString *text, const rb_assessment *assessment,
                           const rb_verdict *verdict)
{
    word_range(text, assessment, verdict);
    rb_append_error_source(text, verdict);
}

static void word_centrifugal(GString *text, const rb_assessment *assessment,
                             const rb_verdict *verdict)
{
    g_string_append_printf(text, "At %s the Froude number is %s; the limit is %s.",
                           SAY(assessment->cell->rotation.rate, RB_ROTATION),
                           NUMBER(verdict->value), NUMBER(verdict->limit));
    if (verdict->status != RB_PASS)
        g_string_append(text, " Centrifugal buoyancy, which no model here has, will drive a flow.");
    if (verdict->status != RB_PASS && isnan(assessment->cell->goal.froude))
        g_string_append_printf(text,
                               " To hold 'rbplan size' to the limit, add 'froude: %s' to the goal.",
                               NUMBER(verdict->limit));
}

static void word_columns(GString *text, const rb_assessment *assessment, const rb_verdict *verdict)
{
    g_string_append_printf(text, "At the %s point a column is %s wide, so %s fit across the cell",
                           assessment->has_goal_point ? "goal" : "best",
                           SAY(verdict->point.rotation.column_width, RB_LENGTH),
                           rb_say_rounded(verdict->value, RB_NUMBER, 3, -1).text);
    g_string_append_printf(text, "; the least is %s.", NUMBER(verdict->limit));
}

static void word_load(GString *text, const rb_assessment *assessment G_GNUC_UNUSED,
                      const rb_verdict *verdict)
{
    rb_append_load_verdict(text, verdict);
}

static void word_compatibility(GString *text, const rb_assessment *assessment,
                               const rb_verdict *verdict G_GNUC_UNUSED)
{
    g_autofree char *finding = rb_word_corrosion(assessment->cell);
    g_string_append(text, finding);
}

/* The rule's threshold stands between a title's two parts, where it has a second. */
static const struct {
    wording *message;
    const char *title, *after;
    rb_dimension dimension;
} WORDS[RB_VERDICT_COUNT] = {
    [RB_VERDICT_WINDOW] = {word_window, .title = "Operating window"},
    [RB_VERDICT_BOUSSINESQ] = {word_boussinesq, .title = "Boussinesq, strict limits"},
    [RB_VERDICT_ADIABATIC_GRADIENT] = {word_range, "ΔT_ad ≤ ", " of ΔT", RB_RATIO},
    [RB_VERDICT_SIDE_WALL] = {word_side_wall, "Wall correction ≤ ", "", RB_RATIO},
    [RB_VERDICT_PLATES] = {word_range, "Plate correction ≤ ", "", RB_RATIO},
    [RB_VERDICT_ULTIMATE_REGIME] = {word_ultimate_regime, .title = "Ra above the early onset"},
    [RB_VERDICT_PLATE_CRITERION] = {word_plate_criterion, "Cr ≥ ", " above that onset", RB_NUMBER},
    [RB_VERDICT_TIMES] = {word_range, "Time for a point ≤ ", "", RB_TIME},
    [RB_VERDICT_ULTIMATE_POWER] = {word_ultimate_power, .title = "Power for a transition"},
    [RB_VERDICT_HEAT_LEAK] = {word_range, "Heat leak ≤ ", "", RB_RATIO},
    [RB_VERDICT_PRECISION] = {word_precision, "Error of Nu ≤ ", "", RB_RATIO},
    [RB_VERDICT_BULK_CONVECTION] = {word_range, .title = "Ra above the bulk onset"},
    [RB_VERDICT_CENTRIFUGAL] = {word_centrifugal, .title = "Froude number"},
    [RB_VERDICT_COLUMNS_ACROSS] = {word_columns, .title = "Columns across the cell"},
    [RB_VERDICT_WALL_STRESS] = {word_load, .title = "Stress in the wall"},
    [RB_VERDICT_WALL_BUCKLING] = {word_load, .title = "Buckling of the wall"},
    [RB_VERDICT_PLATE_STRESS] = {word_load, .title = "Stress in the plates"},
    [RB_VERDICT_PLATE_BOW] = {word_load, .title = "Bow of the plates"},
    [RB_VERDICT_COMPATIBILITY] = {word_compatibility, .title = "Fluid and materials"},
    [RB_VERDICT_GOAL] = {rb_word_goal, .title = "Goal"},
};

rb_words rb_verdict_title(const rb_cell *cell, rb_verdict_id id)
{
    const double threshold = rb_condition_bound(rb_verdict_rules[id].quoted, cell);
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "%s%s%s", WORDS[id].title,
               WORDS[id].after ? SAY(threshold, WORDS[id].dimension) : "",
               WORDS[id].after ? WORDS[id].after : "");
    if (id == RB_VERDICT_GOAL && !isnan(cell->goal.rayleigh))
        g_snprintf(words.text, sizeof words.text, "Goal of Ra = %s", NUMBER(cell->goal.rayleigh));
    return words;
}

rb_words rb_verdict_extent(const rb_verdict *verdict)
{
    const rb_verdict_rule *rule = &rb_verdict_rules[verdict->id];
    const rb_load *load = rb_deciding_load(verdict);
    rb_words words = {"nowhere"};
    if (load->missing)
        g_snprintf(words.text, sizeof words.text, "needs %s", load->missing);
    else if (load->part)
        g_snprintf(words.text, sizeof words.text, "%s of %s%s",
                   rb_say_load(rule->load, verdict->value).text,
                   rb_say_load(rule->load, verdict->limit).text,
                   load == &verdict->pumped_out ? ", pumped out" : "");
    else if (rule->of_hardware)
        words = isnan(verdict->value) ? (verdict->status == RB_PASS ? (rb_words){"compatible"}
                                                                    : (rb_words){"at risk"})
                                      : rb_say_number(verdict->value);
    else if (!isnan(verdict->ra_range.low))
        g_snprintf(words.text, sizeof words.text, "Ra %s to %s",
                   rb_say_digits(verdict->ra_range.low, RB_NUMBER, 2).text,
                   rb_say_digits(verdict->ra_range.high, RB_NUMBER, 2).text);
    return words;
}

char *rb_verdict_message(const rb_assessment *assessment, const rb_verdict *verdict)
{
    GString *text = g_string_new(NULL);
    WORDS[verdict->id].message(text, assessment, verdict);
    rb_append_remedy(text, &verdict->remedy,
                     assessment->goal.met && verdict->id != RB_VERDICT_GOAL);
    const rb_verdict_rule *rule = &rb_verdict_rules[verdict->id];
    if (verdict->remedy.count && rule->conditions && !rule->of_ultimate_regime &&
        !assessment->has_goal_point)
        g_string_append(text, " The verdict then holds to within a decade of the best point.");
    return g_string_free(text, FALSE);
}

char *rb_word_unsafe(rb_verdict_set parts)
{
    g_autofree char *names = rb_list_verdicts(parts);
    return parts ? g_strdup_printf("That design is not safe to build as it is: 'rbplan "
                                   "check' warns of %s, and says what to change.",
                                   names)
                 : NULL;
}
