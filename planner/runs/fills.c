#include "planner/runs/fills.h"

#include "planner/point/round_state.h"

/* A set point at the very end of its window, or at the Froude limit, counts as a correction of this
 * size. */
static const double AT_WINDOW_END = 0.01;

/* No formula corrects for varying properties. A ΔT that is well past the strict limits, by this
 * share of theirs, counts as a correction of this size. */
static const double WELL_PAST = 0.25, PAST_STRICT = 0.2;

/* Fills are made to overlap where that raises their corrections by no more than this logarithm,
 * even if a row then passes the strict limits. */
static const double PRICE_OF_OVERLAP = 0.1;

/* Leaks are only estimated. A notable one may be this many times what its set point would have in
 * a fill of its own. */
static const double MOST_EXTRA_LEAK = 3;

enum { LEAST_DIGITS = 3 }; /* of a fill's temperature, and of its density or pressure */

typedef struct {
    const rb_survey *survey;
    rb_range prandtl; /* all zero for any */
    const double *targets;
    size_t count;
    rb_conditions wished; /* the goal's Ek, which a fill keeps if any state can */
} planning;

/* All that must be taken off a measurement at one Ra, as a fraction. */
static double correction(const rb_mean_state *mean, double rayleigh)
{
    const rb_window *window = &mean->window;
    const rb_heat heat = rb_heat_predict(mean, rb_delta_t_at(mean, rayleigh));
    rb_point p;
    rb_point_core(&p, mean, &heat);
    const double use = window->delta_t_min / heat.delta_t +
                       heat.delta_t / fmax(window->delta_t_min, window->delta_t_max);
    const double spin = rb_rotates(mean) ? p.rotation.froude / mean->cell->limits.froude : 0;
    return heat.wall_correction + 1 - p.plate_factor_bound + fmax(0, heat.heat_leak) +
           mean->delta_t_adiabatic / heat.delta_t + AT_WINDOW_END * (use + spin);
}

/* Each correction rises or falls with Ra, so the largest is at an end. */
static double largest_correction(const rb_mean_state *mean, rb_range ends)
{
    return fmax(correction(mean, ends.low), correction(mean, ends.high));
}

static double smaller_corrections(const rb_mean_state *mean, double rayleigh G_GNUC_UNUSED,
                                  const void *context)
{
    const rb_range *ends = context;
    rb_mean_state strict = *mean;
    rb_find_strict_window(&strict);
    const double excess = rb_delta_t_at(mean, ends->high) / strict.strict.delta_t_max - 1;
    return -log(largest_correction(mean, *ends) +
                PAST_STRICT * fmin(fmax(excess / WELL_PAST, 0), 1));
}

static double nearer_window(const rb_mean_state *mean, double rayleigh G_GNUC_UNUSED,
                            const void *ends)
{
    return rb_window_slack(&mean->window, *(const rb_range *)ends);
}

static rb_range rayleigh_of(const planning *p, size_t first, size_t last)
{
    return (rb_range){p->targets[first], p->targets[last]};
}

static rb_conditions kept_by(const planning *p, const rb_answer *state)
{
    return rb_slack(&state->mean, p->wished, NAN) >= 0 ? p->wished : 0;
}

/* The state of least correction for a series, among those whose window holds a range of Ra. */
static rb_answer best_state(const planning *p, const rb_series *s, rb_range held)
{
    const rb_range ends = rayleigh_of(p, s->first, s->last);
    return rb_search(p->survey, (rb_question){.objective = smaller_corrections,
                                              .context = &ends,
                                              .conditions = kept_by(p, &s->answer),
                                              .prandtl = p->prandtl,
                                              .rayleigh = held,
                                              .starts = {&s->answer},
                                              .tolerance = RB_ROUGH});
}

static rb_series placed(const planning *p, size_t first, size_t last, const rb_answer *start)
{
    rb_series s = {first, last, *start};
    s.answer = best_state(p, &s, rayleigh_of(p, first, last));
    return s;
}

static rb_barred why_barred(double Ra, const rb_answer *nearest)
{
    const rb_window *window = &nearest->mean.window;
    if (!window->usable)
        return (rb_barred){Ra, RB_NO_USABLE_STATE, RB_NO_LIMIT, NAN};
    if (!rb_is_found(nearest))
        return (rb_barred){Ra, RB_NO_SUCH_PRANDTL, RB_NO_LIMIT, nearest->mean.fluid.prandtl};
    return Ra > window->ra_max
               ? (rb_barred){Ra, RB_PAST_A_LIMIT, window->limited_by, window->ra_max}
               : (rb_barred){Ra, RB_PAST_A_LIMIT, window->floor_set_by, window->ra_min};
}

/* `size` leaves a design on its goal's edge, nearer than two searches agree. So the state that
 * meets the goal is found as `check` finds it. All zero if there is none. */
static rb_answer goal_state(const rb_survey *survey)
{
    if (!rb_goal_conditions(survey->cell))
        return (rb_answer){0};
    const rb_answer highest = rb_find_end(survey, 0, RB_HIGHEST, NULL, NULL);
    return rb_is_found(&highest) ? rb_goal_seek(survey, &highest).best : (rb_answer){0};
}

/* Of the states that hold a set point, the one whose window goes furthest. */
static rb_answer furthest_from(const planning *p, size_t first, rb_conditions kept,
                               const rb_answer *near, const rb_answer *high)
{
    return rb_search(p->survey, (rb_question){.objective = rb_higher_window,
                                              .conditions = kept,
                                              .prandtl = p->prandtl,
                                              .rayleigh = rayleigh_of(p, first, first),
                                              .starts = {near, high}});
}

static double lowest_wished(const planning *p)
{
    const rb_answer lowest = rb_search(p->survey, (rb_question){.objective = rb_lower_rayleigh,
                                                                .conditions = p->wished,
                                                                .end = RB_LOWEST,
                                                                .prandtl = p->prandtl});
    return rb_is_found(&lowest) ? lowest.rayleigh : NAN;
}

/* From the lowest set point up, each fill goes as far as any state can: that needs the fewest. */
static GArray *cover(const planning *p, GArray *barred)
{
    const rb_answer any = rb_search(p->survey, (rb_question){0});
    const rb_answer goal = goal_state(p->survey);
    const rb_question within_prandtl = {
        .objective = rb_higher_window, .prandtl = p->prandtl, .starts = {&any, &goal}};
    const rb_answer highest = rb_search(p->survey, within_prandtl);
    const double wished_from = p->wished ? lowest_wished(p) : NAN;
    GArray *fills = g_array_new(FALSE, FALSE, sizeof(rb_series));
    rb_answer nearest = {0};
    for (size_t first = 0; first < p->count; first++) {
        const rb_range Ra = rayleigh_of(p, first, first);
        if (!rb_is_found(&highest) || Ra.low > highest.mean.window.ra_max)
            nearest = rb_is_found(&any) && !highest.mean.window.usable
                          ? (rb_answer){any.mean, NAN, NAN, -1}
                          : highest;
        else if (!(Ra.low < nearest.mean.window.ra_min &&
                   nearest.value < 0)) /* else the same state is the nearest */
            nearest = rb_search(p->survey, (rb_question){.objective = nearer_window,
                                                         .context = &Ra,
                                                         .prandtl = p->prandtl,
                                                         .starts = {&highest, &goal},
                                                         .enough = &(double){0}});
        if (!rb_is_found(&nearest) || rb_window_slack(&nearest.mean.window, Ra) < 0) {
            g_array_append_vals(barred, (rb_barred[]){why_barred(Ra.low, &nearest)}, 1);
            continue;
        }
        rb_answer furthest = furthest_from(p, first, p->wished, &nearest, &highest);
        double end = furthest.mean.window.ra_max;
        if (!rb_is_found(&furthest)) { /* this fill ends where one that keeps the wish can begin */
            furthest = furthest_from(p, first, 0, &nearest, &highest);
            end = fmin(furthest.mean.window.ra_max, wished_from > Ra.low ? wished_from : INFINITY);
        }
        size_t last = first;
        while (last + 1 < p->count && p->targets[last + 1] <= end)
            last++;
        g_array_append_vals(fills, (rb_series[]){placed(p, first, last, &furthest)}, 1);
        first = last;
    }
    return fills;
}

static double total_correction(const rb_series *a, const rb_series *b)
{
    return exp(-a->answer.value) + exp(-b->answer.value);
}

/* Covering from below leaves the last fill idle. Hands set points up while the corrections fall. */
static void balance(const planning *p, rb_series *lower, rb_series *upper)
{
    for (size_t stride = (lower->last - lower->first + 1) / 2; stride > 0;) {
        const size_t last = lower->last - MIN(stride, lower->last - lower->first);
        const rb_series above =
            last < lower->last ? placed(p, last + 1, upper->last, &upper->answer) : *upper;
        const rb_series below = above.first < upper->first && rb_is_found(&above.answer)
                                    ? placed(p, lower->first, last, &lower->answer)
                                    : *lower;
        if (below.last < lower->last &&
            total_correction(&below, &above) < total_correction(lower, upper)) {
            *lower = below;
            *upper = above;
        } else {
            stride /= 2;
        }
    }
}

/* Lets a fill's window take in its neighbours' nearest set points, so that they can be compared. */
static void overlap(const planning *p, rb_series *s, size_t first, size_t last)
{
    const rb_range tries[] = {rayleigh_of(p, first, last), rayleigh_of(p, s->first, last),
                              rayleigh_of(p, first, s->last)};
    const rb_range ends = rayleigh_of(p, s->first, s->last);
    const size_t count = first < s->first && last > s->last ? RB_COUNT(tries) : 1;
    for (size_t i = 0; i < count; i++) {
        const rb_answer wider = best_state(p, s, tries[i]);
        if (rb_is_found(&wider) &&
            log(largest_correction(&wider.mean, ends) / largest_correction(&s->answer.mean, ends)) <
                PRICE_OF_OVERLAP) {
            s->answer = wider;
            return;
        }
    }
}

static double lowest_row_leak(const planning *p, const rb_series *s)
{
    const rb_mean_state *mean = &s->answer.mean;
    return rb_heat_predict(mean, rb_delta_t_at(mean, p->targets[s->first])).heat_leak;
}

/* The state that reaches a fill's highest Ra may leak more heat than its lowest set point carries.
 */
static bool leaks_needlessly(const planning *p, const rb_series *s)
{
    const double leak = lowest_row_leak(p, s);
    if (!(leak > RB_NOTABLE_LEAK) || s->first == s->last)
        return false;
    const rb_series alone = placed(p, s->first, s->first, &s->answer);
    return leak > MOST_EXTRA_LEAK * lowest_row_leak(p, &alone);
}

/* The longest upper part of such a fill that does not, by bisection. */
static rb_series upper_part(const planning *p, const rb_series *whole)
{
    rb_series part = placed(p, whole->last, whole->last, &whole->answer);
    for (size_t too_low = whole->first; too_low + 1 < part.first;) {
        const rb_series longer = placed(p, (too_low + part.first) / 2, whole->last, &whole->answer);
        if (leaks_needlessly(p, &longer))
            too_low = longer.first;
        else
            part = longer;
    }
    return part;
}

static void split_leaking(const planning *p, GArray *fills)
{
    for (guint i = fills->len; i-- > 0;) {
        rb_series lower = g_array_index(fills, rb_series, i);
        while (leaks_needlessly(p, &lower)) {
            const rb_series upper = upper_part(p, &lower);
            lower = placed(p, lower.first, upper.first - 1, &lower.answer);
            g_array_index(fills, rb_series, i) = lower;
            g_array_insert_val(fills, i + 1, upper);
        }
    }
}

static void arrange(const planning *p, GArray *list)
{
    rb_series *fills = (rb_series *)list->data;
    for (size_t i = list->len; i-- > 1;)
        if (fills[i - 1].last + 1 == fills[i].first &&
            kept_by(p, &fills[i - 1].answer) == kept_by(p, &fills[i].answer))
            balance(p, &fills[i - 1], &fills[i]);
    split_leaking(p, list);
    fills = (rb_series *)list->data;
    for (size_t i = 0; i < list->len && list->len > 1; i++)
        overlap(p, &fills[i], i > 0 ? fills[i - 1].last : fills[i].first,
                i + 1 < list->len ? fills[i + 1].first : fills[i].last);
}

rb_conditions rb_asked_of_row(const rb_mean_state *mean, double rayleigh)
{
    rb_conditions set = rb_rest_of_goal(mean->cell);
    const bool past_onset = rb_slack(mean, RB_ONLY(RB_ABOVE_EARLY_ONSET), rayleigh) >= 0;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (!rb_verdict_rules[id].of_ultimate_regime || past_onset)
            set |= rb_verdict_conditions(mean->cell, id);
    if (past_onset && rb_has_power_limit(mean->cell)) /* even where that regime is ignored */
        set |= RB_ONLY(RB_CARRIES_TRANSITION);
    return set;
}

/* Of what is asked of a row. */
static rb_conditions broken_at(const rb_mean_state *state, double rayleigh)
{
    rb_mean_state mean = *state;
    rb_find_strict_window(&mean);
    const rb_conditions asked = rb_asked_of_row(&mean, rayleigh);
    rb_conditions broken = 0;
    for (rb_condition condition = 0; condition < RB_CONDITION_COUNT; condition++)
        broken |=
            rb_slack(&mean, asked & RB_ONLY(condition), rayleigh) < 0 ? RB_ONLY(condition) : 0;
    return broken;
}

typedef struct {
    const planning *plan;
    const rb_series *exact;
} rounding;

/* A rounded fill keeps its Pr and its corrections, and loses nothing at its own or its neighbours'
 * nearest set points. */
static bool serves_as_well(const rb_mean_state *mean, const void *context)
{
    const planning *p = ((const rounding *)context)->plan;
    const rb_series *s = ((const rounding *)context)->exact;
    const rb_range ends = rayleigh_of(p, s->first, s->last);
    bool serves = (p->prandtl.high == 0 || rb_within(mean->fluid.prandtl, p->prandtl)) &&
                  smaller_corrections(mean, NAN, &ends) > s->answer.value - RB_ROUGH;
    for (size_t i = MAX(s->first, 1) - 1; serves && i < MIN(s->last + 2, p->count); i++)
        serves = rb_window_slack(&s->answer.mean.window, rayleigh_of(p, i, i)) < 0 ||
                 (rb_window_slack(&mean->window, rayleigh_of(p, i, i)) >= 0 &&
                  !(broken_at(mean, p->targets[i]) & ~broken_at(&s->answer.mean, p->targets[i])));
    return serves;
}

GArray *rb_place_fills(const rb_cell *cell, const rb_request *request, const double *targets,
                       size_t count, GArray *barred)
{
    g_autoptr(rb_survey) survey = rb_survey_new(cell, 0);
    const planning p = {survey, isnan(request->prandtl.low) ? (rb_range){0, 0} : request->prandtl,
                        targets, count,
                        request->ekman > 0 ? 0 : rb_goal_conditions(cell) & RB_ONLY(RB_GOAL_EKMAN)};
    GArray *fills = cover(&p, barred);
    arrange(&p, fills);
    for (guint i = 0; i < fills->len; i++) {
        rb_series *s = &g_array_index(fills, rb_series, i);
        rb_round_state(&s->answer.mean, LEAST_DIGITS, serves_as_well, &(rounding){&p, s});
    }
    return fills;
}
