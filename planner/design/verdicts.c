#include "planner/design/verdicts.h"

#include "planner/parallel.h"

static const double ROUNDING = 1e-9; /* in a slack, of a point that lies on an edge */

const char *rb_status_name(rb_status status)
{
    return (const char *[]){[RB_PASS] = "pass", [RB_WARN] = "warn", [RB_FAIL] = "fail"}[status];
}

static void quote(rb_verdict *verdict, rb_point point, rb_condition condition)
{
    verdict->point = point;
    verdict->reading = rb_condition_read(condition, &point);
}

static void quote_miss(rb_verdict *verdict, const rb_miss *miss)
{
    quote(verdict, rb_answer_point(&miss->nearest, miss->nearest.rayleigh), miss->condition);
}

/* Of a coarse grid of barred states, one that is barred for the commonest reason. */
static rb_mean_state typical_state(const rb_cell *cell)
{
    enum { STEPS = 12, REASONS = RB_LIMIT_COUNT + 2 * (RB_OUT_OF_RANGE + 1) };
    int counts[REASONS] = {0}, most = 0;
    rb_mean_state typical = {0};
    for (int i = 0; i < STEPS * STEPS; i++) {
        const int row = i / STEPS, column = i % STEPS;
        const rb_fill fill = {rb_cell_by_density(cell),
                              rb_along(rb_cell_fill_range(cell), column / (STEPS - 1.0))};
        rb_mean_state mean;
        rb_mean_state_lookup(cell, rb_along(cell->envelope.temperature, row / (STEPS - 1.0)), fill,
                             &mean, NULL);
        const unsigned reason = mean.window.limited_by && !mean.near_critical
                                    ? mean.window.limited_by
                                    : RB_LIMIT_COUNT + 2 * mean.fluid.phase + mean.near_critical;
        if (++counts[reason] > most) {
            most = counts[reason];
            typical = mean;
        }
    }
    return typical;
}

static bool judge_window(const rb_verdict_rule *rule G_GNUC_UNUSED, const rb_assessment *a,
                         rb_verdict *verdict)
{
    verdict->status = a->has_best ? RB_PASS : RB_FAIL;
    verdict->ra_range = a->rayleigh;
    verdict->value = a->has_best ? log10(a->rayleigh.high / a->rayleigh.low) : 0;
    verdict->margin = a->highest.slack;
    if (!a->has_best)
        verdict->point.mean =
            a->highest.mean.window.delta_t_max > 0 ? a->highest.mean : typical_state(a->cell);
    return true;
}

/* Where a set holds; if nowhere, the verdict quotes the nearest miss. */
static void find_range(rb_conditions set, const rb_assessment *a, rb_verdict *verdict)
{
    rb_answer high = rb_find_end(a->survey, set, RB_HIGHEST, &a->highest, NULL);
    if (!rb_is_found(&high)) {
        const rb_miss miss = rb_explain_miss(a->survey, set, &a->highest);
        if (!(miss.nearest.value >= 0)) {
            quote_miss(verdict, &miss);
            verdict->margin = high.slack - RB_DECADES_TO_PASS * M_LN10;
            return;
        }
        high = rb_find_end(a->survey, set, RB_HIGHEST, &a->highest, &miss.nearest);
    }
    const rb_answer low = rb_find_end(a->survey, set, RB_LOWEST, &a->lowest, &high);
    verdict->ra_range =
        (rb_range){fmax(low.rayleigh, a->rayleigh.low), fmin(high.rayleigh, a->rayleigh.high)};
}

static void judge_at_goal_point(const rb_verdict_rule *rule, const rb_assessment *a,
                                rb_verdict *verdict)
{
    const double Ra = a->goal_point.heat.rayleigh;
    quote(verdict, a->goal_point, rule->quoted);
    verdict->margin = rb_slack(&a->goal_point.mean, rule->conditions, Ra) + ROUNDING;
    /* Plates are judged by f(X) itself, not by what it lacks. */
    const bool is_factor = rule->quoted == RB_SMALL_PLATES;
    verdict->value = is_factor ? 1 - verdict->reading.value : verdict->reading.value;
    verdict->limit = is_factor ? 1 - verdict->reading.bound : verdict->reading.bound;
    if (verdict->margin >= 0)
        verdict->ra_range =
            (rb_range){fmin(verdict->ra_range.low, Ra), fmax(verdict->ra_range.high, Ra)};
}

static void judge_by_decades(const rb_verdict_rule *rule, const rb_assessment *a,
                             rb_verdict *verdict)
{
    const rb_range range = verdict->ra_range;
    verdict->limit = RB_DECADES_TO_PASS;
    verdict->value = isnan(range.low) ? 0 : log10(range.high / range.low);
    if (isnan(range.low))
        return;
    const double below_best =
        rule->of_ultimate_regime ? -INFINITY : log10(a->best.heat.rayleigh / range.high);
    verdict->margin =
        M_LN10 * fmin(verdict->value - RB_DECADES_TO_PASS, RB_DECADES_TO_PASS - below_best);
    quote(verdict, a->best, rule->quoted);
}

static bool judge_range(const rb_verdict_rule *rule, const rb_assessment *a, rb_verdict *verdict)
{
    if (!a->has_best)
        return false;
    find_range(rule->conditions, a, verdict);
    (a->has_goal_point ? judge_at_goal_point : judge_by_decades)(rule, a, verdict);
    verdict->status = verdict->margin >= 0 ? RB_PASS : RB_WARN;
    return true;
}

static bool judge_load(const rb_verdict_rule *rule, const rb_assessment *a, rb_verdict *verdict)
{
    const rb_load load = a->has_best ? rule->load(&a->loaded.mean) : (rb_load){NAN, NAN};
    const double share = rb_load_share(load);
    verdict->point = a->loaded;
    verdict->value = fabs(load.value);
    verdict->limit = load.allowed * (rule->fails_above > 0 ? rule->fails_above : rule->warns_above);
    verdict->margin = log(rule->warns_above / share);
    verdict->status = rule->fails_above > 0 && share > rule->fails_above ? RB_FAIL
                      : share > rule->warns_above                        ? RB_WARN
                                                                         : RB_PASS;
    return !isnan(share);
}

static bool judge_goal(const rb_verdict_rule *rule G_GNUC_UNUSED, const rb_assessment *a,
                       rb_verdict *verdict)
{
    const double wanted = a->cell->goal.rayleigh, spare = log1p(RB_GOAL_SPARE);
    verdict->status = RB_FAIL;
    verdict->limit = wanted;
    if (a->goal.met) {
        const double Ra = a->has_goal_point ? a->goal_point.heat.rayleigh : NAN;
        verdict->point = a->goal_point;
        verdict->ra_range = (rb_range){fmin(a->goal.span.low, Ra), fmax(a->goal.span.high, Ra)};
        verdict->value = verdict->ra_range.high;
        verdict->limit = isnan(wanted) ? verdict->ra_range.low : wanted;
        verdict->margin = log(verdict->value / verdict->limit) - spare;
        verdict->status = verdict->margin >= 0 ? RB_PASS : RB_WARN;
    } else if (a->has_best && rb_goal_conditions(a->cell)) {
        quote_miss(verdict, &a->goal.miss);
        verdict->value = verdict->reading.value;
        verdict->limit = verdict->reading.bound;
        verdict->margin = a->goal.miss.nearest.value - spare;
    }
    return rb_goal_conditions(a->cell);
}

#define HOLDS(condition) judge_range, .conditions = RB_ONLY(condition), .quoted = (condition)

const rb_verdict_rule rb_verdict_rules[RB_VERDICT_COUNT] = {
    [RB_VERDICT_WINDOW] = {"window", .judge = judge_window},
    [RB_VERDICT_BOUSSINESQ] = {"boussinesq", HOLDS(RB_STRICT_LIMITS)},
    [RB_VERDICT_ADIABATIC_GRADIENT] = {"adiabatic_gradient", HOLDS(RB_SMALL_ADIABATIC)},
    [RB_VERDICT_SIDE_WALL] = {"side_wall", HOLDS(RB_SMALL_WALL)},
    [RB_VERDICT_PLATES] = {"plates", HOLDS(RB_SMALL_PLATES)},
    [RB_VERDICT_ULTIMATE_REGIME] = {"ultimate_regime", HOLDS(RB_ABOVE_EARLY_ONSET),
                                    .of_ultimate_regime = true},
    [RB_VERDICT_PLATE_CRITERION] = {"plate_criterion", judge_range,
                                    .conditions =
                                        RB_ONLY(RB_ABOVE_EARLY_ONSET) | RB_ONLY(RB_GOOD_CR),
                                    .quoted = RB_GOOD_CR, .of_ultimate_regime = true},
    [RB_VERDICT_TIMES] = {"times", HOLDS(RB_WITHIN_A_DAY)},
    [RB_VERDICT_WALL_STRESS] = {"wall_stress", judge_load, .load = rb_wall_stress,
                                .warns_above = 0.5, .fails_above = 1},
    [RB_VERDICT_PLATE_BOW] = {"plate_bow", judge_load, .load = rb_plates_bow, .warns_above = 0.01},
    [RB_VERDICT_GOAL] = {"goal", .judge = judge_goal},
};

rb_verdict_set rb_decisive_verdicts(void)
{
    rb_verdict_set set = 0;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        set |= rb_verdict_rules[id].conditions ? 0 : RB_ONLY(id);
    return set;
}

static double pressure_at_foot(const rb_mean_state *mean, double rayleigh G_GNUC_UNUSED,
                               const void *context G_GNUC_UNUSED)
{
    return log(mean->fluid.pressure +
               mean->fluid.density * mean->cell->geometry.gravity * mean->cell->geometry.height);
}

static rb_point most_loaded(const rb_survey *survey)
{
    const rb_answer answer = rb_search(survey, (rb_question){.objective = pressure_at_foot});
    return rb_answer_top(&answer);
}

static void place_goal_point(rb_assessment *a)
{
    rb_conditions sets[RB_VERDICT_COUNT];
    size_t count = 0;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (rb_verdict_rules[id].conditions)
            sets[count++] = rb_verdict_rules[id].conditions;
    const rb_answer point = rb_goal_point(a->survey, &a->goal, sets, count);
    a->has_goal_point = true;
    a->goal_point = rb_answer_point(&point, point.rayleigh);
}

/* All that the wanted verdicts share. */
static void find_points(rb_assessment *a, bool with_ranges)
{
    a->highest = rb_find_end(a->survey, 0, RB_HIGHEST, NULL, NULL);
    a->has_best = rb_is_found(&a->highest);
    if (!a->has_best)
        return;
    const rb_answer onset = {.value = -log(a->cell->onset_at_rest.insulating) - RB_FINE};
    a->lowest = rb_find_end(a->survey, 0, RB_LOWEST, &onset, &a->highest);
    a->loaded = most_loaded(a->survey);
    if (rb_goal_conditions(a->cell))
        a->goal = rb_goal_seek(a->survey, &a->highest);
    a->best = rb_answer_top(a->goal.met ? &a->goal.best : &a->highest);
    a->rayleigh =
        (rb_range){a->lowest.mean.window.ra_min, fmax(a->highest.rayleigh, a->best.heat.rayleigh)};
    if (a->goal.met && with_ranges)
        place_goal_point(a);
}

typedef struct {
    rb_assessment *assessment;
    rb_verdict_set wanted;
    bool applies[RB_VERDICT_COUNT];
} judging;

static void judge_one(size_t id, void *context)
{
    judging *job = context;
    const rb_verdict_rule *rule = &rb_verdict_rules[id];
    rb_verdict *verdict = &job->assessment->verdicts[id];
    *verdict = (rb_verdict){.id = (rb_verdict_id)id,
                            .value = NAN,
                            .limit = NAN,
                            .margin = RB_HOPELESS,
                            .ra_range = {NAN, NAN}};
    job->applies[id] = job->wanted & RB_ONLY(id) && rule->judge(rule, job->assessment, verdict);
}

rb_assessment *rb_judge(const rb_cell *cell, rb_verdict_set wanted, unsigned options)
{
    const bool with_ranges = wanted & ~rb_decisive_verdicts();
    const bool with_strict =
        wanted & RB_ONLY(RB_VERDICT_BOUSSINESQ) || (with_ranges && rb_goal_conditions(cell));
    rb_assessment *a = g_new0(rb_assessment, 1);
    a->cell = cell;
    a->survey = rb_survey_new(cell, options | (with_strict ? RB_WITH_STRICT : 0));
    a->rayleigh = (rb_range){NAN, NAN};
    a->warnings = rb_warnings_new(cell);
    find_points(a, with_ranges);
    judging job = {a, wanted, {false}};
    rb_parallel(RB_VERDICT_COUNT, judge_one, &job, NULL, NULL);
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (job.applies[id])
            a->verdicts[a->verdict_count++] = a->verdicts[id];
    return a;
}

void rb_assessment_free(rb_assessment *assessment)
{
    if (!assessment)
        return;
    rb_survey_free(assessment->survey);
    rb_warnings_clear(&assessment->warnings);
    g_free(assessment);
}

const rb_verdict *rb_assessment_verdict(const rb_assessment *assessment, rb_verdict_id id)
{
    for (size_t i = 0; i < assessment->verdict_count; i++)
        if (assessment->verdicts[i].id == id)
            return &assessment->verdicts[i];
    return NULL;
}

rb_verdict_set rb_verdicts_with(const rb_assessment *assessment, rb_status status)
{
    rb_verdict_set set = 0;
    for (size_t i = 0; i < assessment->verdict_count; i++)
        set |= assessment->verdicts[i].status == status ? RB_ONLY(assessment->verdicts[i].id) : 0;
    return set;
}

double rb_design_margin(const rb_cell *cell, unsigned options)
{
    g_autoptr(rb_survey) survey = rb_survey_new(cell, options);
    const rb_answer goal = rb_search(survey, (rb_question){.conditions = rb_goal_conditions(cell)});
    const rb_answer loaded = rb_search(survey, (rb_question){.objective = pressure_at_foot});
    double margin = goal.slack;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT && rb_is_found(&loaded); id++) {
        const rb_verdict_rule *rule = &rb_verdict_rules[id];
        const double own = rule->fails_above > 0
                               ? log(rule->fails_above / rb_load_share(rule->load(&loaded.mean)))
                               : NAN;
        margin = margin < 0 && own < 0 ? margin + own : fmin(margin, own);
    }
    return margin;
}
