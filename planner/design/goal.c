#include "planner/design/goal.h"

/* Between states that reach the same Ra, the weight of a greater ra_max. */
static const double TIE_BREAK = 1e-3;

/* In ln Ra: well past what a goal needs to pass. */
static const double AMPLE_SPAN = 0.2;

rb_goal_result rb_goal_seek(const rb_survey *survey, const rb_answer *highest)
{
    const rb_conditions goal = rb_goal_conditions(survey->cell);
    rb_goal_result result = {.span = {NAN, NAN}};
    rb_answer first = rb_search(survey, (rb_question){.conditions = goal});
    if (!rb_is_found(&first)) {
        result.miss = rb_explain_miss(survey, goal, highest);
        first = result.miss.nearest;
        if (!(first.value >= 0))
            return result;
    }
    result.met = true;
    result.best = rb_search(
        survey, (rb_question){.objective = rb_higher_window,
                              .conditions = goal,
                              .starts = {&first, highest},
                              .enough = &(double){rb_higher_window(&highest->mean, NAN, NULL)}});
    const rb_conditions at_any_rayleigh = rb_rest_of_goal(survey->cell);
    const double Ra = result.best.rayleigh,
                 far = survey->options & RB_SHORT_SPAN ? AMPLE_SPAN : INFINITY;
    const rb_answer lowest = {.value = far - log(Ra)};
    rb_answer ceiling = *highest;
    ceiling.value = fmin(highest->value, far + log(fmax(Ra, survey->cell->goal.rayleigh)));
    result.span = (rb_range){
        fmin(Ra, rb_find_end(survey, at_any_rayleigh, RB_LOWEST, &lowest, &result.best).rayleigh),
        fmax(Ra,
             rb_find_end(survey, at_any_rayleigh, RB_HIGHEST, &ceiling, &result.best).rayleigh)};
    return result;
}

/* Which subsets of the verdicts can hold together with the goal. A subset is a pattern of bits. */
typedef struct {
    rb_conditions goal;
    const rb_conditions *sets;
    size_t count;
    const rb_answer **examples; /* of each subset: a state where it holds, or NULL */
    GPtrArray *answers;
} subsets;

static rb_conditions conditions_of(const subsets *s, unsigned subset)
{
    rb_conditions set = s->goal;
    for (size_t i = 0; i < s->count; i++)
        set |= subset & RB_ONLY(i) ? s->sets[i] : 0;
    return set;
}

/* A state that serves one subset serves every part of whatever else holds there. */
static void add_example(subsets *s, const rb_answer *answer, unsigned subset)
{
    rb_answer *example = g_memdup2(answer, sizeof *answer);
    g_ptr_array_add(s->answers, example);
    rb_find_strict_window(&example->mean);
    for (size_t i = 0; i < s->count; i++)
        if (rb_holding(&example->mean, conditions_of(s, subset | RB_ONLY(i)), RB_ANYWHERE).slack >=
            0)
            subset |= RB_ONLY(i);
    for (unsigned part = 0; part < RB_ONLY(s->count); part++)
        if ((part & subset) == part && !s->examples[part])
            s->examples[part] = example;
}

/* A subset can hold only if all its parts do, and counting upward meets those first. */
static bool is_undecided(const subsets *s, unsigned subset)
{
    for (size_t i = 0; i < s->count; i++)
        if (subset & RB_ONLY(i) && !s->examples[subset & ~RB_ONLY(i)])
            return false;
    return !s->examples[subset];
}

static int size_of(unsigned subset)
{
    return subset ? 1 + size_of(subset & (subset - 1)) : 0;
}

static double higher_point(const rb_mean_state *mean, double rayleigh, const void *unused)
{
    const double weight = isnan(mean->cell->goal.rayleigh) ? TIE_BREAK : 1;
    return log(rayleigh) + weight * rb_higher_window(mean, rayleigh, unused);
}

rb_answer rb_goal_point(const rb_survey *survey, const rb_goal_result *goal,
                        const rb_conditions *sets, size_t count)
{
    g_autoptr(GPtrArray) answers = g_ptr_array_new_with_free_func(g_free);
    g_autofree const rb_answer **examples = g_new0(const rb_answer *, RB_ONLY(count));
    subsets s = {rb_goal_conditions(survey->cell), sets, count, examples, answers};
    add_example(&s, &goal->best, 0);
    int most = 0;
    for (unsigned subset = 1; subset < RB_ONLY(count); subset++) {
        if (is_undecided(&s, subset)) {
            const rb_answer answer =
                rb_search(survey, (rb_question){.conditions = conditions_of(&s, subset)});
            if (rb_is_found(&answer))
                add_example(&s, &answer, subset);
        }
        most = MAX(most, examples[subset] ? size_of(subset) : 0);
    }
    rb_answer point = {.value = -INFINITY};
    for (unsigned subset = 0; subset < RB_ONLY(count); subset++) {
        if (!examples[subset] || size_of(subset) < most)
            continue;
        const rb_answer answer =
            rb_search(survey, (rb_question){.objective = higher_point,
                                            .conditions = conditions_of(&s, subset),
                                            .end = RB_HIGHEST,
                                            .starts = {examples[subset], &goal->best}});
        if (answer.value > point.value)
            point = answer;
    }
    return point;
}
