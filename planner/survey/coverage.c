#include "planner/survey/coverage.h"

#include "planner/survey/survey.h"

/* Near the critical point Ra is no power of Pr between two states of a survey. So a segment that
 * comes this close to the region's edge, as a factor in Ra, is halved until its ends' Pr agree. */
static const double NEAR_EDGE = 2, SAME_PRANDTL = 1.3;

/* What the region needs of a state. */
typedef struct {
    rb_position position;
    rb_window window;
    rb_phase phase;
    double prandtl;
} sample;

typedef struct {
    const rb_survey *survey;
    rb_coverage region;
    const rb_coverage *rough; /* from straight segments alone; NULL while that is being made */
} covering;

static sample sample_of(const rb_mean_state *mean, rb_position position)
{
    return (sample){position, mean->window, mean->fluid.phase, mean->fluid.prandtl};
}

static bool joined(const sample *a, const sample *b)
{
    const bool across_dome = (a->phase == RB_LIQUID && b->phase == RB_GAS) ||
                             (a->phase == RB_GAS && b->phase == RB_LIQUID);
    return a->window.usable && b->window.usable && !across_dome;
}

/* The window at a Pr on the straight line between two states; false if the line lacks that Pr. */
static bool window_between(const sample *a, const sample *b, double prandtl, rb_range *window)
{
    const double from = a->prandtl, to = b->prandtl;
    if (!rb_within(prandtl, (rb_range){MIN(from, to), MAX(from, to)}))
        return false;
    const double fraction = from == to ? 0 : rb_clamp(log(prandtl / from) / log(to / from), 0, 1);
    *window = (rb_range){rb_along_log((rb_range){a->window.ra_min, b->window.ra_min}, fraction),
                         rb_along_log((rb_range){a->window.ra_max, b->window.ra_max}, fraction)};
    return true;
}

static bool needs_halving(const rb_coverage *rough, const sample *a, const sample *b)
{
    if (MAX(a->prandtl, b->prandtl) < SAME_PRANDTL * MIN(a->prandtl, b->prandtl))
        return false;
    rb_range window;
    for (size_t i = 0; i < rough->count; i++)
        if (window_between(a, b, rough->prandtl[i], &window) &&
            (window.low < NEAR_EDGE * rough->ra_min[i] ||
             NEAR_EDGE * window.high > rough->ra_max[i]))
            return true;
    return false;
}

/* Widens the region by the windows between two neighbouring states, or between one and the
 * place where the usable states end. */
static void add_segment(covering *job, const sample *a, const sample *b, int halvings)
{
    const bool whole = joined(a, b), cut_short = !whole && (a->window.usable || b->window.usable);
    if (halvings > 0 && (cut_short || (whole && needs_halving(job->rough, a, b)))) {
        const rb_position position = {(a->position.temperature + b->position.temperature) / 2,
                                      (a->position.fraction + b->position.fraction) / 2};
        const rb_mean_state mean = rb_survey_site(job->survey, position, false);
        const sample middle = sample_of(&mean, position);
        add_segment(job, a, &middle, halvings - 1);
        add_segment(job, &middle, b, halvings - 1);
        return;
    }
    rb_coverage *c = &job->region;
    rb_range window;
    for (size_t i = 0; whole && i < c->count; i++)
        if (window_between(a, b, c->prandtl[i], &window)) {
            c->ra_min[i] = fmin(c->ra_min[i], window.low);
            c->ra_max[i] = fmax(c->ra_max[i], window.high);
        }
}

static void add_neighbours(covering *job, size_t first, size_t second, int halvings)
{
    const rb_survey *survey = job->survey;
    const sample a = sample_of(&survey->sites[first], survey->positions[first]),
                 b = sample_of(&survey->sites[second], survey->positions[second]);
    add_segment(job, &a, &b, halvings);
}

static rb_coverage empty_region(const rb_survey *survey)
{
    rb_range prandtl = {NAN, NAN};
    for (const rb_mean_state *mean = survey->sites;
         mean < survey->sites + survey->rows * survey->columns; mean++)
        if (mean->window.usable)
            prandtl = (rb_range){fmin(prandtl.low, mean->fluid.prandtl),
                                 fmax(prandtl.high, mean->fluid.prandtl)};
    rb_coverage c = {.count = isnan(prandtl.low)      ? 0
                              : rb_is_single(prandtl) ? 1
                                                      : RB_COVERAGE_STEPS};
    for (size_t i = 0; i < c.count; i++) {
        c.prandtl[i] = rb_along_log(prandtl, (double)i / (RB_COVERAGE_STEPS - 1));
        c.ra_min[i] = c.ra_max[i] = NAN;
    }
    return c;
}

static rb_coverage cover(const rb_survey *survey, const rb_coverage *rough, int halvings)
{
    covering job = {survey, empty_region(survey), rough};
    const size_t columns = survey->columns;
    for (size_t row = 0; row < survey->rows; row++)
        for (size_t column = 0; column < columns; column++) {
            const size_t i = row * columns + column;
            add_neighbours(&job, i, i, 0);
            if (column + 1 < columns)
                add_neighbours(&job, i, i + 1, halvings);
            if (row + 1 < survey->rows)
                add_neighbours(&job, i, i + columns, halvings);
        }
    return job.region;
}

rb_coverage rb_coverage_of(const rb_cell *cell, int fineness)
{
    g_autoptr(rb_survey) survey = rb_survey_new(cell, false, fineness);
    const rb_coverage rough = cover(survey, NULL, 0);
    return cover(survey, &rough, 2 * fineness);
}
