#include "planner/survey/coverage.h"

/* Ra is no power of Pr between two states of a survey. So a segment that comes this close to the
 * region's edge, as a factor in Ra, is halved until the Pr and Ra of its ends agree. */
static const double NEAR_EDGE = 2, SAME_PRANDTL = 1.15, SAME_RAYLEIGH = 1.5;
enum { MOST_HALVINGS = 5 };

/* A state, by its place in a patch. */
typedef struct {
    double temperature, share; /* of the way along its isotherm */
    rb_window window;
    double prandtl;
} node;

typedef struct {
    const rb_cell *cell;
    rb_side side;
    rb_coverage region;
} covering;

static node node_of(const rb_sampled_line *sampled, size_t i)
{
    const rb_range x = sampled->line.x;
    return (node){rb_line_temperature(sampled), i ? (sampled->x[i] - x.low) / (x.high - x.low) : 0,
                  sampled->states[i].window, sampled->states[i].fluid.prandtl};
}

static node node_between(const covering *job, const node *a, const node *b)
{
    const double T = (a->temperature + b->temperature) / 2, share = (a->share + b->share) / 2;
    rb_fill_line line;
    rb_fill_line_init(&line, job->cell, job->side, T);
    const rb_mean_state mean = rb_fill_line_state(&line, rb_along(line.x, share), false);
    return (node){T, share, mean.window, mean.fluid.prandtl};
}

static void widen(rb_coverage *c, size_t step, double ra_min, double ra_max)
{
    c->ra_min[step] = fmin(c->ra_min[step], ra_min);
    c->ra_max[step] = fmax(c->ra_max[step], ra_max);
}

/* Where a Pr lies among the region's, in steps. */
static double step_of(const rb_coverage *c, double prandtl)
{
    const double last = (double)c->count - 1;
    return last > 0 ? rb_clamp(last * log(prandtl / c->prandtl[0]) /
                                   log(c->prandtl[c->count - 1] / c->prandtl[0]),
                               0, last)
                    : 0;
}

static bool is_near_edge(const rb_coverage *c, const node *n)
{
    const size_t step = (size_t)lround(step_of(c, n->prandtl));
    return !(n->window.ra_min > NEAR_EDGE * c->ra_min[step] &&
             NEAR_EDGE * n->window.ra_max < c->ra_max[step]);
}

/* Widens the region by the windows on the straight line between two states. */
static void trace(rb_coverage *c, const node *a, const node *b)
{
    const double from = step_of(c, a->prandtl), to = step_of(c, b->prandtl);
    widen(c, (size_t)lround(from), a->window.ra_min, a->window.ra_max);
    for (size_t i = (size_t)ceil(fmin(from, to)); (double)i < fmax(from, to); i++) {
        const double share = ((double)i - from) / (to - from);
        widen(c, i, rb_along_log((rb_range){a->window.ra_min, b->window.ra_min}, share),
              rb_along_log((rb_range){a->window.ra_max, b->window.ra_max}, share));
    }
}

static bool agree(double a, double b, double factor)
{
    return fmax(a, b) < factor * fmin(a, b);
}

static void add_segment(covering *job, const node *a, const node *b, int halvings)
{
    const bool whole = a->window.usable && b->window.usable;
    const bool straight = whole && agree(a->prandtl, b->prandtl, SAME_PRANDTL) &&
                          agree(a->window.ra_max, b->window.ra_max, SAME_RAYLEIGH);
    const bool cut_short = a->window.usable != b->window.usable;
    const bool matters = whole && (is_near_edge(&job->region, a) || is_near_edge(&job->region, b));
    if (halvings > 0 && (cut_short || (matters && !straight))) {
        const node middle = node_between(job, a, b);
        add_segment(job, a, &middle, halvings - 1);
        add_segment(job, &middle, b, halvings - 1);
    } else if (whole) {
        trace(&job->region, a, b);
    }
}

/* Joins each state to the next on its isotherm, and to its like on the next isotherm. */
static void add_patch(covering *job, const rb_sampled_line *lines, size_t count, int halvings)
{
    for (const rb_sampled_line *line = lines; line < lines + count; line++) {
        const rb_sampled_line *next = line + 1 < lines + count && line[1].count ? line + 1 : line;
        for (size_t i = 0; i < line->count; i++) {
            const node here = node_of(line, i), along = node_of(line, MIN(i + 1, line->count - 1));
            const node across = node_of(next, i * (next->count - 1) / MAX(line->count - 1, 1));
            add_segment(job, &here, &along, halvings);
            add_segment(job, &here, &across, halvings);
        }
    }
}

rb_coverage rb_coverage_of(const rb_survey *survey, rb_range prandtl)
{
    covering job = {.cell = survey->cell};
    rb_coverage *c = &job.region;
    c->count = isnan(prandtl.low) ? 0 : rb_is_single(prandtl) ? 1 : RB_COVERAGE_STEPS;
    for (size_t i = 0; i < c->count; i++) {
        c->prandtl[i] = rb_along_log(prandtl, (double)i / (RB_COVERAGE_STEPS - 1));
        c->ra_min[i] = c->ra_max[i] = NAN;
    }
    /* A first pass without halving shows where the edge is. */
    for (int halvings = 0; halvings <= MOST_HALVINGS && c->count; halvings += MOST_HALVINGS) {
        for (guint i = 0; i < survey->patches->len; i++) {
            const rb_patch *patch = &g_array_index(survey->patches, rb_patch, i);
            job.side = patch->side;
            add_patch(&job, &survey->lines[patch->first], patch->count, halvings);
        }
    }
    return job.region;
}
