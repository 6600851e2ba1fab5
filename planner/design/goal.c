#include "planner/design/goal.h"

#include "planner/words.h"

enum { MAX_VERDICTS = 8 };

/* Between states that reach the same Ra, the weight of a greater ra_max. */
static const double TIE_BREAK = 1e-3;

typedef struct {
    rb_conditions kept, tried;
} trial;

/* The slack of one part, where those before it hold. */
static rb_hold nearest(const rb_mean_state *mean, const trial *t, double *kept_slack)
{
    const rb_hold all = rb_holding(mean, t->kept | t->tried, RB_ANYWHERE);
    rb_hold best = {-INFINITY, all.rayleigh};
    *kept_slack = rb_holding(mean, t->kept, RB_ANYWHERE).slack;
    for (rb_end end = RB_LOWEST; end <= RB_HIGHEST; end++) {
        const double Ra = t->tried & RB_ONLY(RB_GOAL_RAYLEIGH)
                              ? all.rayleigh
                              : rb_holding(mean, t->kept, end).rayleigh;
        const double slack = rb_slack(mean, t->tried, Ra);
        if (slack > best.slack)
            best = (rb_hold){slack, Ra};
    }
    return best;
}

static rb_merit nearness(const rb_mean_state *mean, const void *context)
{
    double kept_slack;
    const double slack = nearest(mean, context, &kept_slack).slack;
    return rb_subject_to(slack, kept_slack);
}

/* Adds the goal's parts one by one, to find the first that cannot be had. */
static rb_goal_result explain_miss(const rb_survey *survey, rb_conditions goal)
{
    rb_goal_result result = {.met = false};
    trial t = {0, 0};
    rb_found witness = rb_find_holding(survey, 0, NULL);
    for (rb_condition part = 0; t.kept != goal; part++) {
        if (!(goal & RB_ONLY(part)))
            continue;
        t.tried = RB_ONLY(part);
        result.missed = part;
        if ((t.kept | t.tried) == goal)
            break;
        const rb_found found = rb_find_holding(survey, t.kept | t.tried, &witness);
        if (!found.merit.admissible)
            break;
        witness = found;
        t.kept |= t.tried;
    }
    double kept_slack;
    result.mean = rb_search(survey, (rb_quest){nearness, &t, RB_FINE, false, &witness}).mean;
    result.rayleigh = nearest(&result.mean, &t, &kept_slack).rayleigh;
    return result;
}

static rb_merit widest(const rb_mean_state *mean, const void *set)
{
    return rb_subject_to(log(mean->window.ra_max),
                         rb_holding(mean, *(const rb_conditions *)set, RB_ANYWHERE).slack);
}

static rb_merit highest(const rb_mean_state *mean, const void *context)
{
    const rb_conditions set = *(const rb_conditions *)context;
    if (set & RB_ONLY(RB_GOAL_RAYLEIGH))
        return widest(mean, context);
    rb_merit merit = rb_merit_of_end(mean, set, RB_HIGHEST);
    merit.score += TIE_BREAK * log(mean->window.ra_max);
    return merit;
}

/* Which choices of verdicts can hold together with the goal. A choice is a set of bits. */
typedef struct {
    const rb_survey *survey;
    rb_conditions goal;
    const rb_conditions *verdicts;
    size_t count;
    const rb_found *witnesses[1 << MAX_VERDICTS]; /* NULL until one is known */
    GPtrArray *found;
} lattice;

static rb_conditions conditions_of(const lattice *l, unsigned choice)
{
    rb_conditions set = l->goal;
    for (size_t i = 0; i < l->count; i++)
        set |= choice & 1U << i ? l->verdicts[i] : 0;
    return set;
}

/* A state that serves one choice serves every part of whatever else holds there. */
static void record(lattice *l, const rb_found *found, unsigned choice)
{
    rb_found *witness = g_memdup2(found, sizeof *found);
    g_ptr_array_add(l->found, witness);
    rb_find_strict_window(&witness->mean);
    for (size_t i = 0; i < l->count; i++)
        if (rb_holding(&witness->mean, conditions_of(l, choice | 1U << i), RB_ANYWHERE).slack >= 0)
            choice |= 1U << i;
    for (unsigned part = 0; part < 1U << l->count; part++)
        if ((part & choice) == part && !l->witnesses[part])
            l->witnesses[part] = witness;
}

/* Counting upward meets every part of a choice before the choice itself. */
static void explore(lattice *l)
{
    for (unsigned choice = 1; choice < 1U << l->count; choice++) {
        bool open = !l->witnesses[choice];
        for (size_t i = 0; i < l->count; i++)
            open = open && (!(choice & 1U << i) || l->witnesses[choice & ~(1U << i)]);
        if (!open)
            continue;
        const rb_found found = rb_find_holding(l->survey, conditions_of(l, choice),
                                               l->witnesses[choice & (choice - 1)]);
        if (found.merit.admissible)
            record(l, &found, choice);
    }
}

static int bits(unsigned choice)
{
    return choice ? 1 + bits(choice & (choice - 1)) : 0;
}

static void place_goal_point(lattice *l, rb_goal_result *result)
{
    int most = 0;
    for (unsigned choice = 0; choice < 1U << l->count; choice++)
        if (l->witnesses[choice])
            most = MAX(most, bits(choice));
    double top = -INFINITY;
    for (unsigned choice = 0; choice < 1U << l->count; choice++) {
        if (!l->witnesses[choice] || bits(choice) < most)
            continue;
        const rb_conditions set = conditions_of(l, choice);
        const rb_found found =
            rb_search(l->survey, (rb_quest){highest, &set, RB_FINE, rb_needs_strict(set),
                                            l->witnesses[choice]});
        if (found.merit.score > top) {
            top = found.merit.score;
            result->mean = found.mean;
            rb_find_strict_window(&result->mean);
            result->rayleigh = rb_holding(&result->mean, set, RB_HIGHEST).rayleigh;
        }
    }
}

rb_goal_result rb_goal_seek(const rb_survey *survey, const rb_conditions *verdicts, size_t count)
{
    g_assert(count <= MAX_VERDICTS);
    const rb_conditions goal = rb_goal_conditions(survey->cell);
    const rb_found first = rb_find_holding(survey, goal, NULL);
    if (!first.merit.admissible)
        return explain_miss(survey, goal);

    rb_goal_result result = {.met = true};
    result.best = rb_search(survey, (rb_quest){widest, &goal, RB_FINE, false, &first});
    const rb_conditions at_any_rayleigh = goal & ~RB_ONLY(RB_GOAL_RAYLEIGH);
    result.span = (rb_range){rb_find_extreme(survey, at_any_rayleigh, RB_LOWEST, &first),
                             rb_find_extreme(survey, at_any_rayleigh, RB_HIGHEST, &result.best)};

    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    lattice l = {survey, goal, verdicts, count, {NULL}, found};
    record(&l, &result.best, 0);
    explore(&l);
    place_goal_point(&l, &result);
    return result;
}

char *rb_goal_describe(const rb_cell *cell)
{
    const rb_goal *goal = &cell->goal;
    GString *text = g_string_new(NULL);
    if (!isnan(goal->rayleigh))
        g_string_append_printf(text, ", Ra = %s", rb_say_digits(goal->rayleigh, RB_NUMBER, 4).text);
    if (!isnan(goal->prandtl.low))
        g_string_append_printf(text, ", Pr %s", rb_say_range(goal->prandtl, RB_NUMBER).text);
    if (goal->ultimate_regime)
        g_string_append_printf(text, ", above the %s onset with Cr ≥ %s", goal->ultimate_regime,
                               rb_say_number(cell->limits.plate_criterion).text);
    if (!isnan(goal->wall_correction))
        g_string_append_printf(text, ", f(W) ≤ %s", rb_say(goal->wall_correction, RB_RATIO).text);
    if (!isnan(goal->plate_correction))
        g_string_append_printf(text, ", 1 − f(X) ≤ %s",
                               rb_say(goal->plate_correction, RB_RATIO).text);
    g_string_erase(text, 0, text->len ? 2 : 0);
    return g_string_free(text, FALSE);
}
