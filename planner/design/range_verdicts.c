/* The verdicts that hold for some Ra and not for others. */
#include "planner/design/verdicts.h"

const rb_range_rule rb_range_rules[RB_RANGE_RULES] = {
    {"boussinesq", "the strict limits hold", RB_ONLY(RB_STRICT_LIMITS), RB_STRICT_LIMITS},
    {"adiabatic_gradient", "ΔT_ad ≤ 1 % of ΔT", RB_ONLY(RB_SMALL_ADIABATIC), RB_SMALL_ADIABATIC},
    {"side_wall", "f(W) ≤ 2 %", RB_ONLY(RB_SMALL_WALL), RB_SMALL_WALL},
    {"plates", "f(X) ≥ 0.98", RB_ONLY(RB_SMALL_PLATES), RB_SMALL_PLATES},
    {"ultimate_regime", "Ra is above the early onset", RB_ONLY(RB_ABOVE_EARLY_ONSET),
     RB_ABOVE_EARLY_ONSET},
    {"plate_criterion", "Cr passes above that onset", RB_PASSING_PLATES, RB_GOOD_CR},
    {"times", "a point takes under a day", RB_ONLY(RB_WITHIN_A_DAY), RB_WITHIN_A_DAY},
};

static const double DECADE = 10;

void rb_append_reading(GString *text, rb_reading reading)
{
    /* Enough digits to tell the number from its bound. */
    int digits = 3;
    while (digits < 6 && reading.value != reading.bound &&
           g_str_equal(rb_say_digits(reading.value, reading.dimension, digits).text,
                       rb_say_digits(reading.bound, reading.dimension, digits).text))
        digits++;
    g_string_append_printf(text, "%s is %s against at %s %s", reading.symbol,
                           rb_say_digits(reading.value, reading.dimension, digits).text,
                           reading.is_ceiling ? "most" : "least",
                           rb_say_digits(reading.bound, reading.dimension, digits).text);
}

void rb_append_remedy(GString *text, const rb_assessment *assessment, rb_aim aim)
{
    const rb_condition missed = aim.missed;
    g_autofree char *remedies = rb_remedies(aim, &assessment->loaded.mean);
    if (remedies && missed == RB_GOOD_CR)
        g_string_append_printf(text, "; %s would reach Cr = %s.", remedies,
                               rb_say_number(assessment->cell->limits.plate_criterion).text);
    else if (remedies)
        g_string_append_printf(text, "; %s would mend it.", remedies);
    else
        g_string_append_printf(text, "; no one change of %s would mend it.",
                               missed == RB_GOOD_CR ? "the plates" : "height, wall or plates");
}

static bool about_ultimate(const rb_range_rule *rule)
{
    return rule->set & RB_ONLY(RB_ABOVE_EARLY_ONSET);
}

/* The verdict's own terms: plates are judged by f(X) itself, not by what it lacks. */
static void set_numbers(rb_verdict *verdict, const rb_range_rule *rule, rb_reading reading)
{
    const bool is_factor = rule->decisive == RB_SMALL_PLATES;
    verdict->value = is_factor ? 1 - reading.value : reading.value;
    verdict->limit = is_factor ? 1 - reading.bound : reading.bound;
}

static void judge_at_goal(rb_verdict *verdict, const rb_range_rule *rule,
                          const rb_assessment *assessment, GString *text)
{
    const rb_point *point = &assessment->goal_point;
    const double Ra = point->heat.rayleigh;
    const rb_reading reading = rb_condition_read(rule->decisive, point);
    verdict->status = rb_slack(&point->mean, rule->set, Ra) >= -1e-9 ? RB_PASS : RB_WARN;
    set_numbers(verdict, rule, reading);
    g_string_append(text, "At the goal point ");
    rb_append_reading(text, reading);
    if (verdict->status == RB_PASS)
        g_string_append_c(text, '.');
    else if (about_ultimate(rule) && Ra < point->ra_ultimate_early)
        g_string_append_printf(text,
                               "; at this Pr the ultimate regime needs a goal of Ra = %s or more.",
                               rb_say_rounded(point->ra_ultimate_early, RB_NUMBER, 2, +1).text);
    else
        rb_append_remedy(
            text, assessment,
            (rb_aim){&point->mean, rule->decisive, rule->set, RB_AT_RAYLEIGH, Ra, NULL});
}

static rb_merit past_onset(const rb_mean_state *mean, const void *unused)
{
    (void)unused;
    return (rb_merit){rb_slack(mean, RB_ONLY(RB_ABOVE_EARLY_ONSET), mean->window.ra_max), true, 0};
}

/* What would give a decade above the early onset, at the state that goes furthest past it. */
static void advise_on_ultimate(const rb_range_rule *rule, const rb_survey *survey,
                               const rb_assessment *assessment, GString *text)
{
    const rb_mean_state mean =
        rb_search(survey, (rb_quest){past_onset, NULL, RB_ROUGH, false, NULL}).mean;
    const double onset = rb_ultimate_early(mean.fluid.prandtl), top = mean.window.ra_max;
    const double wanted = DECADE * fmax(onset, mean.window.ra_min);
    const rb_point point = rb_point_at(&mean, rb_delta_t_at(&mean, fmin(top, wanted)));
    const bool plates_at_fault =
        rule->decisive == RB_GOOD_CR && point.plate_criterion < mean.cell->limits.plate_criterion;
    g_string_append_printf(text, " At %s", rb_say_state(&mean).text);
    if (rule->decisive == RB_GOOD_CR) {
        g_string_append_printf(text, " and Ra = %s, ", rb_say_number(point.heat.rayleigh).text);
        rb_append_reading(text, rb_condition_read(RB_GOOD_CR, &point));
        if (plates_at_fault)
            rb_append_remedy(text, assessment,
                             (rb_aim){&mean, RB_GOOD_CR, RB_ONLY(RB_GOOD_CR), RB_AT_RAYLEIGH,
                                      point.heat.rayleigh, NULL});
        else
            g_string_append(text, ": it is Ra that falls short, not the plates.");
        return;
    }
    g_string_append_printf(text, " Ra reaches %s and the onset is %s", rb_say_number(top).text,
                           rb_say_number(onset).text);
    g_autofree char *remedy =
        rb_remedies((rb_aim){&mean, rule->decisive, rule->set, RB_OVER_A_DECADE, NAN, NULL},
                    &assessment->loaded.mean);
    g_string_append_printf(
        text, remedy ? "; %s would give a decade above it." : "; %s gives a decade above it there.",
        remedy ? remedy : "no height");
}

typedef struct {
    rb_conditions set;
    double rayleigh;
} target;

static rb_merit slack_at_target(const rb_mean_state *mean, const void *context)
{
    const target *t = context;
    const double room =
        log(fmin(t->rayleigh / mean->window.ra_min, mean->window.ra_max / t->rayleigh));
    return rb_subject_to(
        rb_slack(mean, t->set, rb_clamp(t->rayleigh, mean->window.ra_min, mean->window.ra_max)),
        room);
}

/* What would make it hold at the best point and a decade below, which is enough to pass. */
static void advise_at_top(const rb_range_rule *rule, const rb_survey *survey,
                          const rb_assessment *assessment, GString *text)
{
    const rb_point *best = &assessment->best;
    const target below = {rule->set, best->heat.rayleigh / RB_FULL_DECADE};
    const rb_found lower = rb_search(
        survey, (rb_quest){slack_at_target, &below, RB_ROUGH, rb_needs_strict(rule->set), NULL});
    const double slack_at_best = rb_slack(&best->mean, rule->set, best->heat.rayleigh);
    if (!lower.merit.admissible || fmin(slack_at_best, lower.merit.score) >= 0) {
        g_string_append(text, " The cell's own windows do not span its top decade: widen the "
                              "envelope or the limits.");
        return;
    }
    const rb_point worse =
        slack_at_best < lower.merit.score
            ? *best
            : rb_point_at(&lower.mean, rb_delta_t_at(&lower.mean, below.rayleigh));
    g_string_append_printf(text, " At %s and Ra = %s, ", rb_say_state(&worse.mean).text,
                           rb_say_number(worse.heat.rayleigh).text);
    rb_append_reading(text, rb_condition_read(rule->decisive, &worse));
    rb_append_remedy(
        text, assessment,
        (rb_aim){&best->mean, rule->decisive, rule->set, RB_FROM_THE_TOP, NAN, &lower.mean});
}

static void judge_by_range(rb_verdict *verdict, const rb_range_rule *rule, const rb_survey *survey,
                           const rb_assessment *assessment, GString *text)
{
    const rb_range range = verdict->ra_range;
    verdict->value = isnan(range.low) ? 0 : log10(range.high / range.low);
    verdict->limit = 1;
    const bool ends_high =
        about_ultimate(rule) || range.high * DECADE >= assessment->best.heat.rayleigh;
    verdict->status = verdict->value >= verdict->limit && ends_high ? RB_PASS : RB_WARN;
    if (isnan(range.low))
        g_string_append(text, "Holds nowhere.");
    else
        g_string_append_printf(text, "Holds for Ra %s: %s decade%s%s.",
                               rb_say_range(range, RB_NUMBER).text,
                               rb_say_rounded(verdict->value, RB_NUMBER, 2, -1).text,
                               floor(10 * verdict->value) == 10 ? "" : "s",
                               verdict->value < verdict->limit ? ", where 1 would pass"
                               : ends_high                     ? ""
                                           : ", but ending over a decade below the best point");
    if (verdict->status == RB_PASS)
        return;
    if (about_ultimate(rule))
        advise_on_ultimate(rule, survey, assessment, text);
    else
        advise_at_top(rule, survey, assessment, text);
}

static void add_caveat(const rb_range_rule *rule, const rb_survey *survey, const rb_point *point,
                       GString *text)
{
    if (rule->decisive == RB_GOOD_CR)
        g_string_append(text, RB_CR_CAVEAT);
    if (rule->decisive == RB_SMALL_WALL && !survey->cell->wall_model->counts_wall)
        g_string_append_printf(text, " That is because wall.correction is none; W is %s.",
                               rb_say_number(point->mean.wall_number).text);
    if (rule->decisive != RB_ABOVE_EARLY_ONSET)
        return;
    const rb_found late = rb_find_holding(survey, RB_ONLY(RB_ABOVE_LATE_ONSET), NULL);
    if (late.merit.admissible)
        g_string_append_printf(text, " The cell passes the late onset too (%s at Pr = %s).",
                               rb_say_number(rb_ultimate_late(late.mean.fluid.prandtl)).text,
                               rb_say_number(late.mean.fluid.prandtl).text);
    else
        g_string_append_printf(text, " The late onset is %s times beyond reach.",
                               rb_say_digits(exp(-late.merit.score), RB_NUMBER, 2).text);
}

rb_verdict rb_judge_range(const rb_range_rule *rule, const rb_survey *survey,
                          const rb_assessment *assessment)
{
    rb_verdict verdict = {
        .id = rule->id, .title = rule->title, .about_rayleigh = true, .ra_range = {NAN, NAN}};
    const rb_point *point =
        assessment->has_goal_point ? &assessment->goal_point : &assessment->best;
    const rb_found witness = rb_find_holding(survey, rule->set, NULL);
    if (witness.merit.admissible)
        verdict.ra_range = (rb_range){rb_find_extreme(survey, rule->set, RB_LOWEST, &witness),
                                      rb_find_extreme(survey, rule->set, RB_HIGHEST, &witness)};
    GString *text = g_string_new(NULL);
    if (assessment->has_goal_point)
        judge_at_goal(&verdict, rule, assessment, text);
    else
        judge_by_range(&verdict, rule, survey, assessment, text);
    if (assessment->has_goal_point && verdict.status == RB_PASS)
        verdict.ra_range = (rb_range){fmin(verdict.ra_range.low, point->heat.rayleigh),
                                      fmax(verdict.ra_range.high, point->heat.rayleigh)};
    add_caveat(rule, survey, point, text);
    verdict.message = g_string_free(text, FALSE);
    return verdict;
}
