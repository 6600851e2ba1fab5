#include "planner/design/remedy.h"

#include "models/root.h"
#include "planner/design/levers.h"
#include "planner/words.h"

/* A remedy aims at a margin between none and twice this. */
static const double SPARE = 0.02, SHARE_RESOLUTION = 0.02;

/* Without a goal, a cell's purpose is its reach. A remedy leaves it at least this share. */
static const double LEAST_REACH = 0.5;

/* A lever that overshoots at its end is tried this far along, and then where the gain so far says
 * that it would be enough. */
static const double PART_WAY = 0.35;
enum { MOST_PART_WAYS = 3 };

/* A verdict whose margin falls by more is named beside a remedy, as is any loss in one that fails.
 */
static const double NOTABLE_LOSS = 0.1;

/* Beside those that can fail, these tell a remedy's price. The last has the goal point placed. */
#define PRICED                                                                                     \
    (RB_ONLY(RB_VERDICT_CENTRIFUGAL) | RB_ONLY(RB_VERDICT_PLATE_BOW) |                             \
     RB_ONLY(RB_VERDICT_COLUMNS_ACROSS))

char *rb_change_setting(const rb_change *change)
{
    return g_strconcat(change->key->path, "=",
                       change->name ? change->name
                                    : rb_say_digits(change->number, change->dimension, 4).text,
                       NULL);
}

/* Through the very settings that are printed. NULL if they make no cell. */
static rb_cell *changed(const rb_cell *cell, const rb_remedy *remedy)
{
    g_autoptr(rb_spec) spec = rb_spec_copy(cell->spec);
    for (size_t i = 0; i < remedy->count; i++) {
        g_autofree char *setting = rb_change_setting(&remedy->changes[i]);
        if (!rb_spec_set(spec, setting, NULL))
            return NULL;
    }
    return rb_cell_variant(cell, g_steal_pointer(&spec), NULL);
}

typedef struct {
    const rb_assessment *before;
    const rb_verdict *verdict;
    /* The goal point jumps as a verdict comes to hold there, and the verdict's margin with it. So
     * the guide is then its best slack where these hold: the goal, and what else is to be kept. */
    rb_conditions kept;
    bool minds_froude;     /* the Froude number may not rise past its limit, or further past it */
    rb_verdict_set priced; /* none for what is only a part of a remedy */
    rb_levers levers;
    double aim;       /* the least margin that will do */
    double at_start;  /* the margin with no lever moved */
    rb_range bracket; /* of the share that gives it */
} task;

static double margin_beside_goal(const task *t, const rb_survey *survey)
{
    const rb_verdict_rule *rule = &rb_verdict_rules[t->verdict->id];
    const rb_conditions others = rule->conditions & ~RB_ONLY(rule->quoted);
    const rb_answer best = rb_find_slack(
        survey, RB_ONLY(rule->quoted),
        (rb_question){.conditions = t->kept | others, .end = rb_easier_end(rule->quoted)});
    if (best.slack >= -RB_DRAFT_DOUBT)
        return best.value;
    /* A lever that mends the verdict and loses what held before has gone too far. */
    const rb_point *start = &t->before->goal_point;
    const bool overshoots =
        best.value >= 0 && rb_slack(&start->mean, others, start->heat.rayleigh) >= 0;
    return overshoots ? RB_HOPELESS : fmin(best.value, best.slack);
}

static double margin_of(const task *t, const rb_cell *cell)
{
    if (t->kept) {
        g_autoptr(rb_survey) survey = rb_survey_new(
            cell, RB_DRAFT | (t->kept & RB_ONLY(RB_STRICT_LIMITS) ? RB_WITH_STRICT : 0));
        return margin_beside_goal(t, survey);
    }
    g_autoptr(rb_assessment) after =
        rb_judge(cell, RB_ONLY(t->verdict->id),
                 RB_DRAFT | (t->verdict->id == RB_VERDICT_GOAL ? 0 : RB_SHORT_SPAN));
    return after->verdict_count ? after->verdicts[0].margin : RB_HOPELESS;
}

static double surplus(double share, void *context)
{
    const task *t = context;
    rb_remedy remedy = {.count = 0};
    rb_levers_move(t->before->cell, t->levers, share, false, &remedy);
    g_autoptr(rb_cell) cell = changed(t->before->cell, &remedy);
    return (cell ? fmax(margin_of(t, cell), RB_HOPELESS) : RB_HOPELESS) - t->aim - SPARE;
}

/* Keeps the least share that is enough, and stops once the rounding would hide any gain. */
static double narrow(double share, void *context)
{
    task *t = context;
    const double value = surplus(share, t);
    if (value >= -SPARE)
        t->bracket.high = share;
    else
        t->bracket.low = share;
    return t->bracket.high - t->bracket.low < SHARE_RESOLUTION ? 0 : value;
}

/* The least share of the levers' way that is enough; NAN if none was found. */
static double least_share(task *t, double at_end)
{
    rb_bracket bracket = {0, fmin(t->at_start - t->aim - SPARE, -2 * SPARE), 1, at_end};
    double next = bracket.at_b < bracket.at_a - SPARE ? PART_WAY : NAN;
    for (int i = 0; i < MOST_PART_WAYS && next < 1 && bracket.at_b < -SPARE; i++) {
        bracket.b = next;
        bracket.at_b = surplus(next, t);
        next =
            bracket.at_b > bracket.at_a ? next * bracket.at_a / (bracket.at_a - bracket.at_b) : NAN;
    }
    if (bracket.at_b < -SPARE)
        return NAN;
    t->bracket = (rb_range){0, bracket.b};
    rb_root_in(narrow, t, bracket, SPARE);
    return t->bracket.high;
}

static bool keeps_purpose(const rb_assessment *before, const rb_assessment *after)
{
    return after->goal.met || after->best.heat.rayleigh >= LEAST_REACH * before->best.heat.rayleigh;
}

static bool spins_too_fast(const rb_assessment *before, const rb_assessment *after)
{
    const rb_verdict *now = rb_assessment_verdict(after, RB_VERDICT_CENTRIFUGAL);
    return now && now->status != RB_PASS && !(now->value <= before->best.rotation.froude);
}

static bool find(const rb_assessment *before, const rb_verdict *verdict, const rb_remedy *earlier,
                 rb_remedy *remedy);

/* Adds the remedy of a verdict that the change has made fail. The greater thickness stays. */
static bool reinforce(const rb_assessment *after, const rb_verdict *failed, rb_remedy *remedy)
{
    rb_remedy more = {.count = 0};
    if (!find(after, failed, remedy, &more) || remedy->count + more.count > RB_MAX_CHANGES)
        return false;
    for (size_t i = 0; i < more.count; i++) {
        size_t k = 0;
        while (k < remedy->count && remedy->changes[k].key != more.changes[i].key)
            k++;
        if (k == remedy->count || more.changes[i].number > remedy->changes[k].number)
            remedy->changes[k] = more.changes[i];
        remedy->count += k == remedy->count;
    }
    return true;
}

/* Of a part, or at the goal point; else NAN. The ultimate regime's count only inside it. */
static double price_margin(const rb_assessment *a, rb_verdict_id id)
{
    const rb_verdict_rule *rule = &rb_verdict_rules[id];
    const rb_verdict *verdict = rb_assessment_verdict(a, id);
    const rb_point *p = &a->goal_point;
    if (rule->conditions && a->has_goal_point &&
        (!rule->of_ultimate_regime || p->heat.rayleigh >= p->ra_ultimate_early))
        return rb_slack(&p->mean, rule->conditions, p->heat.rayleigh);
    return verdict && rule->of_hardware ? verdict->margin : NAN;
}

static void note_price(const rb_assessment *before, const rb_assessment *after, rb_remedy *remedy)
{
    rb_verdict_set warning = rb_verdicts_with(after, RB_WARN);
    if (before->has_goal_point && after->has_goal_point)
        warning |= rb_verdicts_broken_at(&after->goal_point.mean, after->goal_point.heat.rayleigh);
    remedy->warn_anew = warning & rb_verdicts_with(before, RB_PASS);
    remedy->worsened = 0;
    for (const rb_verdict *v = before->verdicts; v < before->verdicts + before->verdict_count; v++)
        if (v->status != RB_PASS &&
            price_margin(after, v->id) <
                price_margin(before, v->id) - (v->status == RB_FAIL ? RB_FINE : NOTABLE_LOSS))
            remedy->worsened |= RB_ONLY(v->id);
}

typedef enum { MENDS, FALLS_SHORT, HARMS } outcome;

static outcome check(const task *t, bool may_reinforce, rb_remedy *remedy)
{
    g_autoptr(rb_cell) cell = changed(t->before->cell, remedy);
    if (!cell)
        return HARMS;
    g_autoptr(rb_assessment) after =
        rb_judge(cell, RB_ONLY(t->verdict->id) | rb_decisive_verdicts() | t->priced, RB_SHORT_SPAN);
    const rb_verdict *verdict = rb_assessment_verdict(after, t->verdict->id);
    if (!verdict || verdict->status > (t->aim < 0 ? RB_WARN : RB_PASS))
        return FALLS_SHORT;
    const rb_verdict_set anew =
        (rb_verdicts_with(after, RB_FAIL) & ~rb_verdicts_with(t->before, RB_FAIL)) |
        (rb_barring_verdicts(after) & ~rb_barring_verdicts(t->before));
    note_price(t->before, after, remedy);
    if (!keeps_purpose(t->before, after) || (t->minds_froude && spins_too_fast(t->before, after)))
        return HARMS;
    /* The search for a part's remedy does not watch the goal, and no search watches the parts. */
    const bool of_part = rb_verdict_rules[verdict->id].of_hardware;
    for (const rb_verdict *v = after->verdicts; v < after->verdicts + after->verdict_count; v++)
        if (may_reinforce && anew & RB_ONLY(v->id) &&
            (rb_verdict_rules[v->id].of_hardware || (of_part && v->id == RB_VERDICT_GOAL)) &&
            !reinforce(after, v, remedy))
            return HARMS;
    return !anew || (may_reinforce && check(t, false, remedy) == MENDS) ? MENDS : HARMS;
}

static outcome try_share(const task *t, double share, bool may_reinforce, rb_remedy *remedy)
{
    remedy->count = 0;
    if (!isnan(share))
        rb_levers_move(t->before->cell, t->levers, share, true, remedy);
    return remedy->count ? check(t, may_reinforce, remedy) : HARMS;
}

/* The least share, past one that falls short, at which the verdict holds at the goal point. That
 * point often lies on the verdict's edge, so the margin is no guide, and this bisects. */
static double later_share(task t, double short_of)
{
    t.kept = 0;
    rb_range way = {short_of, rb_along((rb_range){short_of, 1}, PART_WAY)};
    if (surplus(way.high, &t) < -SPARE) {
        if (surplus(1, &t) < -SPARE)
            return NAN;
        way = (rb_range){way.high, 1};
    }
    while (way.high - way.low > SHARE_RESOLUTION) {
        const double share = rb_along(way, 0.5);
        way =
            surplus(share, &t) >= -SPARE ? (rb_range){way.low, share} : (rb_range){share, way.high};
    }
    return way.high;
}

/* `at_end` is the surplus at the end of the levers' way. */
static bool try_levers(task t, double at_end, bool may_reinforce, rb_remedy *remedy)
{
    const double least = least_share(&t, at_end);
    outcome found = try_share(&t, least, may_reinforce, remedy);
    /* The least makes the verdict hold in some state. The goal point may go there only later. */
    if (found == FALLS_SHORT && t.kept && least < 1)
        found = try_share(&t, later_share(t, least), may_reinforce, remedy);
    remedy->count = found == MENDS ? remedy->count : 0;
    return found == MENDS;
}

/* All the levers at once, less each that can be spared; the most disruptive goes first. */
static bool try_together(task t, bool may_reinforce, rb_remedy *remedy)
{
    const rb_levers all = t.levers;
    double at_end = all & (all - 1) ? surplus(1, &t) : -INFINITY;
    if (at_end < -SPARE)
        return false;
    for (rb_levers one = ~(~0U >> 1); one; one >>= 1) {
        task fewer = t;
        fewer.levers &= ~one;
        const double without =
            all & one && fewer.levers & (fewer.levers - 1) ? surplus(1, &fewer) : -INFINITY;
        if (without >= -SPARE) {
            t = fewer;
            at_end = without;
        }
    }
    return try_levers(t, at_end, may_reinforce, remedy);
}

/* No hardware supplies a missing key, moves a Pr, or brings the ultimate regime down to a goal's
 * Ra. */
static bool is_beyond_hardware(const rb_assessment *a, const rb_verdict *verdict)
{
    if (rb_deciding_load(verdict)->missing)
        return true;
    if (verdict->id == RB_VERDICT_COMPATIBILITY)
        return rb_corrosion_of(a->cell).fate == RB_UNKNOWN;
    if (verdict->id == RB_VERDICT_GOAL)
        return verdict->status == RB_FAIL && verdict->reading.condition == RB_GOAL_PRANDTL;
    return a->has_goal_point && !isnan(a->cell->goal.rayleigh) &&
           rb_verdict_rules[verdict->id].of_ultimate_regime &&
           a->goal_point.heat.rayleigh < a->goal_point.ra_ultimate_early;
}

/* Each lever alone, then all together. */
static bool attempt(task t, rb_levers all, bool may_reinforce, rb_remedy *remedy)
{
    const rb_verdict *verdict = t.verdict;
    t.at_start = t.kept ? margin_beside_goal(&t, t.before->survey) : verdict->margin;
    /* Where one condition is missed everywhere, a single key must mend that one. */
    const bool one_is_missed =
        !rb_verdict_rules[verdict->id].of_hardware && !t.kept && isnan(verdict->ra_range.low);
    const rb_levers alone =
        one_is_missed ? rb_levers_for(t.before, verdict, RB_ONLY(verdict->reading.condition)) & all
                      : all;
    for (t.levers = 1; t.levers <= alone; t.levers <<= 1)
        if (t.levers & alone && try_levers(t, surplus(1, &t), may_reinforce, remedy))
            return true;
    t.levers = all;
    return try_together(t, may_reinforce, remedy);
}

/* First it asks for the most: a goal with Ra to spare and no centrifugal flow, or a goal point that
 * loses no other verdict. Then it settles for less. A goal that is to make up for an `earlier`
 * remedy leaves its keys alone. */
static bool find(const rb_assessment *before, const rb_verdict *verdict, const rb_remedy *earlier,
                 rb_remedy *remedy)
{
    const rb_conditions goal = rb_goal_conditions(before->cell),
                        own = rb_verdict_rules[verdict->id].conditions;
    task most = {.before = before, .verdict = verdict, .priced = earlier ? 0 : PRICED}, less = most;
    if (before->has_goal_point && own) {
        most.kept = less.kept = goal;
        for (size_t i = 0; i < before->verdict_count; i++)
            if (before->verdicts[i].status == RB_PASS)
                most.kept |= rb_verdict_rules[before->verdicts[i].id].conditions;
    }
    if (verdict->id == RB_VERDICT_GOAL && verdict->status == RB_FAIL) {
        most.minds_froude = true;
        less.aim = -log1p(RB_GOAL_SPARE);
    }
    const bool may_reinforce = !earlier;
    rb_levers all = rb_levers_for(before, verdict, verdict->id == RB_VERDICT_GOAL ? goal : own);
    if (earlier && verdict->id == RB_VERDICT_GOAL)
        all &= ~rb_levers_of(earlier);
    if (attempt(most, all, may_reinforce, remedy) ||
        ((less.kept != most.kept || less.aim < 0) && attempt(less, all, may_reinforce, remedy)))
        return true;
    rb_levers_list(before->cell, all, remedy);
    return false;
}

rb_remedy rb_find_remedy(const rb_assessment *assessment, const rb_verdict *verdict)
{
    rb_remedy remedy = {.count = 0};
    if (verdict->status != RB_PASS && assessment->has_best &&
        !is_beyond_hardware(assessment, verdict))
        find(assessment, verdict, NULL, &remedy);
    return remedy;
}
