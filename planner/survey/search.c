#include "planner/survey/search.h"

#include "planner/survey/simplex.h"

enum { SEEDS_OF_ANY_KIND = 2, MOST_ISLANDS = 2, MAX_EVALUATIONS = 1200 };

/* Steeper than any score, so that the best of the penalised score lies on the constraint. */
static const double PENALTY = 30;
/* A simplex travels further along a gentler ridge, so a first climb takes this instead. */
static const double GENTLE_PENALTY = 5;
static const double UNUSABLE = -1e5, CLOSED = -2e5;
static const double NEARLY_OPEN = 0.3; /* delta_t_max over delta_t_min */

/* A peak of the survey this far below the best so far is not worth climbing, and a rough summit
 * this close to it is worth refining. */
static const double HOPELESS = 1.5, CLOSE = 0.03;

rb_merit rb_subject_to(double score, double slack)
{
    return (rb_merit){score + PENALTY * fmin(slack, 0), slack >= 0, -fmin(slack, 0)};
}

static rb_merit judge(const rb_quest *quest, const rb_mean_state *mean)
{
    if (mean->window.usable)
        return quest->merit(mean, quest->context);
    const double opening = mean->window.delta_t_max / mean->window.delta_t_min;
    return (rb_merit){opening > 0 && !mean->near_critical ? UNUSABLE + log(opening) : CLOSED, false,
                      0};
}

static bool better(rb_merit a, rb_merit b)
{
    return a.admissible != b.admissible ? a.admissible : a.score > b.score;
}

typedef struct {
    const rb_survey *survey;
    const rb_quest *quest;
    rb_position origin, step;
    rb_fills ruler; /* the origin's */
    rb_found best;
    bool refined, gentle;
} climb;

static bool satisfied(const climb *c)
{
    return c->quest->effort == RB_FIRST_WILL_DO && c->best.merit.admissible;
}

/* Outside the envelope the cost is that of its edge, and a little more. */
static double cost(const double *x, void *context, bool *stop)
{
    climb *c = context;
    const rb_range temperatures = c->survey->temperatures;
    const double along = c->survey->rows > 1 ? x[0] : 0,
                 across = c->survey->columns > 1 ? x[c->survey->rows > 1] : 0;
    const rb_position wanted = {c->origin.temperature + along * c->step.temperature,
                                c->origin.fraction + across * c->step.fraction};
    rb_position at = {rb_clamp(wanted.temperature, temperatures.low, temperatures.high),
                      wanted.fraction};
    double overshoot;
    const rb_mean_state mean =
        rb_survey_site_along(c->survey, c->ruler, &at, &overshoot, c->quest->needs_strict);
    const rb_merit merit = judge(c->quest, &mean);
    if (better(merit, c->best.merit))
        c->best = (rb_found){mean, at, merit};
    *stop = *stop || satisfied(c);
    const double outside = fabs(wanted.temperature - at.temperature) / c->step.temperature +
                           overshoot / c->step.fraction;
    /* On level ground a simplex only turns about its best corner, so all ground slopes a little. */
    const double slope = merit.score <= CLOSED ? 1 : 1e-9;
    return 0.01 * outside + slope * hypot(along, across) - merit.score -
           (c->gentle ? PENALTY - GENTLE_PENALTY : 0) * merit.shortfall;
}

/* The survey's spacing about a position. */
static rb_position spacing(const rb_survey *survey, rb_position at)
{
    rb_position step = {1, 1};
    const size_t columns = survey->columns;
    size_t row = 0, column = 0;
    while (row + 1 < survey->rows && survey->positions[row * columns].temperature < at.temperature)
        row++;
    const rb_position *line = &survey->positions[row * columns];
    while (column + 1 < columns && line[column].fraction < at.fraction)
        column++;
    if (survey->rows > 1)
        step.temperature =
            0.5 * (survey->positions[MIN(row + 1, survey->rows - 1) * columns].temperature -
                   survey->positions[(row ? row - 1 : 0) * columns].temperature);
    if (columns > 1)
        step.fraction = 0.25 * (line[MIN(column + 2, columns - 1)].fraction -
                                line[column > 2 ? column - 2 : 0].fraction);
    return (rb_position){fmax(step.temperature, 1e-12), fmax(step.fraction, 1e-6)};
}

/* `scale` is that of the first simplex, in steps of the survey. */
static void climb_from(climb *c, rb_position origin, bool rough, double scale)
{
    const rb_simplex problem = {(size_t)(c->survey->rows > 1) + (size_t)(c->survey->columns > 1),
                                cost,
                                c,
                                (rough ? 2e-2 : 3e-4) / scale,
                                rough ? 5e-3 : 3e-5,
                                MAX_EVALUATIONS};
    const rb_position step = spacing(c->survey, origin);
    c->origin = origin;
    c->ruler = rb_survey_fills(c->survey, origin.temperature);
    c->step = (rb_position){scale * step.temperature, scale * step.fraction};
    if (problem.dimensions && !satisfied(c))
        rb_simplex_minimise(&problem);
}

/* Climbs roughly, then finely if the summit rivals the best so far. */
static void try_peak(climb *all, rb_position peak)
{
    climb one = {.survey = all->survey,
                 .quest = all->quest,
                 .best = {.position = peak, .merit = {-INFINITY, false, 0}}};
    if (satisfied(all))
        return;
    one.gentle = all->quest->effort == RB_FINE;
    climb_from(&one, peak, true, 1);
    one.gentle = false;
    const bool same_summit =
        all->refined &&
        fabs(one.best.position.temperature - all->best.position.temperature) <
            0.1 * one.step.temperature &&
        fabs(one.best.position.fraction - all->best.position.fraction) < 0.1 * one.step.fraction;
    const bool rivals = one.best.merit.score > all->best.merit.score - CLOSE ||
                        better(one.best.merit, all->best.merit);
    if (all->quest->effort != RB_ROUGH && rivals && !same_summit) {
        climb_from(&one, one.best.position, false, 0.6);
        all->refined = true;
    }
    if (better(one.best.merit, all->best.merit))
        all->best = one.best;
}

/* The dome, the critical band and a change of scale part the states into regions that a climb
 * seldom leaves. */
static unsigned region_of(const rb_mean_state *mean)
{
    const rb_equation *equation = mean->cell->fluid->substance->equation;
    if (!equation)
        return 0;
    const double warm = equation->critical_temperature * (1 + mean->cell->limits.critical_margin);
    return (mean->fluid.density > equation->critical_density ? 1U : 0U) +
           (mean->fluid.temperature >= warm ? 2U : 0U) +
           (rb_cell_by_density(mean->cell) || rb_survey_near_tc(mean->cell, mean->fluid.temperature)
                ? 0U
                : 4U);
}

/* Whether no neighbour scores more. Of equal neighbours, only the first counts. */
static bool is_peak(const rb_survey *survey, const double *scores, size_t at)
{
    const size_t row = at / survey->columns, column = at % survey->columns;
    for (size_t r = row ? row - 1 : 0; r <= row + 1 && r < survey->rows; r++) {
        for (size_t c = column ? column - 1 : 0; c <= column + 1 && c < survey->columns; c++) {
            const size_t other = r * survey->columns + c;
            if (scores[other] > scores[at] || (scores[other] == scores[at] && other < at))
                return false;
        }
    }
    return true;
}

static int by_falling_score(const void *a, const void *b, void *scores)
{
    const double x = ((double *)scores)[*(const size_t *)a],
                 y = ((double *)scores)[*(const size_t *)b];
    return (x < y) - (x > y);
}

rb_found rb_search(const rb_survey *survey, rb_quest quest)
{
    g_assert(survey->has_strict || !quest.needs_strict);
    const size_t count = survey->rows * survey->columns;
    climb c = {.survey = survey, .quest = &quest, .best.merit = {-INFINITY, false, 0}};
    if (quest.hint) {
        const rb_mean_state mean = rb_survey_site(survey, quest.hint->position, quest.needs_strict);
        c.best = (rb_found){mean, quest.hint->position, judge(&quest, &mean)};
    }
    g_autofree double *scores = g_new0(double, count);
    g_autofree bool *admissible = g_new0(bool, count);
    for (size_t i = 0; i < count && !satisfied(&c); i++) {
        const rb_merit merit = judge(&quest, &survey->sites[i]);
        scores[i] = merit.score;
        admissible[i] = merit.admissible;
        if (better(merit, c.best.merit))
            c.best = (rb_found){survey->sites[i], survey->positions[i], merit};
    }
    if (satisfied(&c))
        return c.best;

    g_autoptr(GArray) peaks = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t i = 0; i < count; i++)
        if (scores[i] > CLOSED && is_peak(survey, scores, i))
            g_array_append_val(peaks, i);
    g_array_sort_with_data(peaks, by_falling_score, scores);
    if (quest.hint)
        try_peak(&c, quest.hint->position);
    if (survey->has_summit)
        try_peak(&c, survey->summit);
    unsigned regions_tried = 0, islands = 0;
    for (guint i = 0; i < peaks->len; i++) {
        const size_t peak = g_array_index(peaks, size_t, i);
        const rb_mean_state *mean = &survey->sites[peak];
        const bool is_new = !(regions_tried & 1U << region_of(mean));
        /* A penalised score says little of how high its peak is. */
        const bool hopeless =
            c.best.merit.admissible &&
            scores[peak] < c.best.merit.score - (admissible[peak] ? HOPELESS : 0.3 * PENALTY);
        /* A window that is all but open, with none nearer to it around, marks an island. */
        const bool island = !mean->window.usable && scores[peak] > UNUSABLE + log(NEARLY_OPEN) &&
                            islands++ < MOST_ISLANDS;
        if (island || ((is_new || i < SEEDS_OF_ANY_KIND) && !hopeless))
            try_peak(&c, survey->positions[peak]);
        regions_tried |= 1U << region_of(mean);
    }
    return c.best;
}
