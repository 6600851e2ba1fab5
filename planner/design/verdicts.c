#include "planner/design/verdicts.h"

#include "planner/parallel.h"

static const double LEAST_COLUMNS = 10;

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

static bool judge_transition(const rb_verdict_rule *rule, const rb_assessment *a,
                             rb_verdict *verdict)
{
    const rb_answer onset =
        rb_search(a->survey, (rb_question){.conditions = RB_ONLY(RB_ABOVE_EARLY_ONSET),
                                           .starts = {&a->highest}});
    return rb_is_found(&onset) && judge_range(rule, a, verdict);
}

static bool warn_beyond(rb_verdict *verdict, const rb_assessment *a, double margin)
{
    verdict->margin = margin;
    verdict->status = margin >= 0 ? RB_PASS : RB_WARN;
    return a->has_best;
}

static bool judge_froude(const rb_verdict_rule *rule G_GNUC_UNUSED, const rb_assessment *a,
                         rb_verdict *verdict)
{
    verdict->point = a->best;
    verdict->value = a->best.rotation.froude;
    verdict->limit = a->cell->limits.froude;
    return warn_beyond(verdict, a, log(verdict->limit / verdict->value));
}

static bool judge_columns(const rb_verdict_rule *rule G_GNUC_UNUSED, const rb_assessment *a,
                          rb_verdict *verdict)
{
    verdict->point = a->has_goal_point ? a->goal_point : a->best;
    verdict->value = verdict->point.rotation.columns_across;
    verdict->limit = LEAST_COLUMNS;
    return warn_beyond(verdict, a, log(verdict->value / verdict->limit));
}

static rb_status status_of(rb_fate fate)
{
    return fate == RB_BROKEN ? RB_FAIL : fate > RB_SAFE ? RB_WARN : RB_PASS;
}

static bool judge_load(const rb_verdict_rule *rule, const rb_assessment *a, rb_verdict *verdict)
{
    if (!a->has_best)
        return false;
    verdict->in_use = rb_load_in_use(a->cell, rule->load, a->pressures);
    verdict->pumped_out = rb_load_pumped_out(a->cell, rule->load);
    const rb_load *load = rb_deciding_load(verdict);
    verdict->point = verdict->in_use.pressure < 0 ? a->inward : a->outward;
    verdict->value = fabs(load->value);
    verdict->limit = rule->can_fail ? load->breaking : load->safe;
    verdict->margin =
        -log(fmax(rb_load_share(&verdict->in_use), rb_load_share(&verdict->pumped_out)));
    verdict->status = MIN(status_of(load->fate), load == &verdict->in_use ? RB_FAIL : RB_WARN);
    return load->fate != RB_UNLOADED;
}

static bool judge_corrosion(const rb_verdict_rule *rule G_GNUC_UNUSED, const rb_assessment *a,
                            rb_verdict *verdict)
{
    const rb_fate fate = rb_corrosion_of(a->cell).fate;
    verdict->status = status_of(fate);
    verdict->margin = fate > RB_SAFE ? -1 : 1;
    return fate != RB_UNLOADED;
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

#define HOLDS(condition)                                                                           \
    .conditions = RB_ONLY(condition), .quoted = (condition), .of_design_point = true
#define IN_ULTIMATE_REGIME(condition)                                                              \
    .conditions = RB_ONLY(RB_ABOVE_EARLY_ONSET) | RB_ONLY(condition), .quoted = (condition),       \
    .of_design_point = true, .of_ultimate_regime = true
#define LOAD(kind) judge_load, .load = (kind), .of_hardware = true

const rb_verdict_rule rb_verdict_rules[RB_VERDICT_COUNT] = {
    [RB_VERDICT_WINDOW] = {"window", judge_window, .can_fail = true},
    [RB_VERDICT_BOUSSINESQ] = {"boussinesq", judge_range, HOLDS(RB_STRICT_LIMITS)},
    [RB_VERDICT_ADIABATIC_GRADIENT] = {"adiabatic_gradient", judge_range,
                                       HOLDS(RB_SMALL_ADIABATIC)},
    [RB_VERDICT_SIDE_WALL] = {"side_wall", judge_range, HOLDS(RB_SMALL_WALL)},
    [RB_VERDICT_PLATES] = {"plates", judge_range, HOLDS(RB_SMALL_PLATES)},
    [RB_VERDICT_ULTIMATE_REGIME] = {"ultimate_regime", judge_range,
                                    IN_ULTIMATE_REGIME(RB_ABOVE_EARLY_ONSET)},
    [RB_VERDICT_PLATE_CRITERION] = {"plate_criterion", judge_range, IN_ULTIMATE_REGIME(RB_GOOD_CR)},
    [RB_VERDICT_ULTIMATE_POWER] = {"ultimate_power", judge_transition, rb_has_power_limit,
                                   IN_ULTIMATE_REGIME(RB_CARRIES_TRANSITION)},
    [RB_VERDICT_TIMES] = {"times", judge_range, HOLDS(RB_WITHIN_A_DAY)},
    [RB_VERDICT_HEAT_LEAK] = {"heat_leak", judge_range, rb_has_surroundings, HOLDS(RB_SMALL_LEAK)},
    [RB_VERDICT_PRECISION] = {"precision", judge_range, rb_has_instruments, HOLDS(RB_SMALL_ERROR)},
    [RB_VERDICT_BULK_CONVECTION] = {"bulk_convection", judge_range, rb_cell_rotates,
                                    HOLDS(RB_ABOVE_BULK_ONSET)},
    [RB_VERDICT_CENTRIFUGAL] = {"centrifugal", judge_froude, rb_cell_rotates, .of_hardware = true},
    [RB_VERDICT_COLUMNS_ACROSS] = {"columns_across", judge_columns, rb_cell_rotates,
                                   .of_hardware = true, .of_design_point = true},
    [RB_VERDICT_WALL_STRESS] = {"wall_stress", LOAD(RB_WALL_STRESS), .can_fail = true},
    [RB_VERDICT_WALL_BUCKLING] = {"wall_buckling", LOAD(RB_BUCKLING), .can_fail = true},
    [RB_VERDICT_PLATE_STRESS] = {"plate_stress", LOAD(RB_PLATE_STRESS), .can_fail = true},
    [RB_VERDICT_PLATE_BOW] = {"plate_bow", LOAD(RB_PLATE_BOW)},
    [RB_VERDICT_COMPATIBILITY] = {"compatibility", judge_corrosion, .of_hardware = true,
                                  .can_fail = true},
    [RB_VERDICT_GOAL] = {"goal", judge_goal, .can_fail = true},
};

static bool applies(const rb_verdict_rule *rule, const rb_cell *cell)
{
    return (!rule->applies || rule->applies(cell)) &&
           !(rule->of_ultimate_regime && rb_ignores_ultimate_regime(cell));
}

rb_conditions rb_verdict_conditions(const rb_cell *cell, rb_verdict_id id)
{
    return applies(&rb_verdict_rules[id], cell) ? rb_verdict_rules[id].conditions : 0;
}

rb_verdict_set rb_verdicts_broken_at(const rb_mean_state *state, double rayleigh)
{
    rb_mean_state mean = *state;
    rb_find_strict_window(&mean);
    rb_verdict_set set = 0;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (rb_slack(&mean, rb_verdict_conditions(mean.cell, id), rayleigh) < -RB_DRAFT_DOUBT)
            set |= RB_ONLY(id);
    return set;
}

rb_verdict_set rb_decisive_verdicts(void)
{
    rb_verdict_set set = 0;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        set |= rb_verdict_rules[id].can_fail ? RB_ONLY(id) : 0;
    return set;
}

static void place_goal_point(rb_assessment *a)
{
    rb_conditions sets[RB_VERDICT_COUNT];
    size_t count = 0;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (rb_verdict_conditions(a->cell, id))
            sets[count++] = rb_verdict_conditions(a->cell, id);
    const rb_answer point = rb_goal_point(a->survey, &a->goal, sets, count);
    a->has_goal_point = true;
    a->goal_point = rb_answer_point(&point, point.rayleigh);
}

/* All that the wanted verdicts share. */
static void find_points(rb_assessment *a, bool with_ranges, bool with_loads)
{
    a->highest = rb_find_end(a->survey, 0, RB_HIGHEST, NULL, NULL);
    a->has_best = rb_is_found(&a->highest);
    if (!a->has_best)
        return;
    const rb_answer onset = {.value = -log(a->cell->onset_at_rest.insulating) - RB_FINE};
    a->lowest = rb_find_end(a->survey, 0, RB_LOWEST, &onset, &a->highest);
    if (with_loads) {
        const rb_worst_loads worst = rb_find_loads(a->survey, &a->highest);
        a->pressures = worst.pressures;
        a->outward = rb_answer_top(&worst.outward);
        a->inward = rb_answer_top(&worst.inward);
    }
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
    job->applies[id] = job->wanted & RB_ONLY(id) && applies(rule, job->assessment->cell) &&
                       rule->judge(rule, job->assessment, verdict);
}

rb_assessment *rb_judge(const rb_cell *cell, rb_verdict_set wanted, unsigned options)
{
    bool with_ranges = false, with_loads = false;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++) {
        with_ranges |= wanted & RB_ONLY(id) && rb_verdict_rules[id].of_design_point;
        with_loads |= wanted & RB_ONLY(id) && rb_verdict_rules[id].judge == judge_load;
    }
    const bool with_strict =
        wanted & RB_ONLY(RB_VERDICT_BOUSSINESQ) || (with_ranges && rb_goal_conditions(cell));
    rb_assessment *a = g_new0(rb_assessment, 1);
    a->cell = cell;
    a->survey = rb_survey_new(cell, options | (with_strict ? RB_WITH_STRICT : 0));
    a->rayleigh = (rb_range){NAN, NAN};
    a->warnings = rb_warnings_new(cell);
    find_points(a, with_ranges, with_loads);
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

rb_verdict_set rb_barring_verdicts(const rb_assessment *assessment)
{
    rb_verdict_set set = rb_verdicts_with(assessment, RB_FAIL);
    for (size_t i = 0; i < assessment->verdict_count; i++)
        if (assessment->verdicts[i].pumped_out.fate == RB_BROKEN)
            set |= RB_ONLY(assessment->verdicts[i].id);
    return set;
}
