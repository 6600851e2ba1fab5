#include "planner/survey/coverage.h"

#include "planner/survey/survey.h"

/* Widens the region by the windows along the straight line between two neighbouring states. */
static void add_segment(rb_coverage *c, const rb_site *a, const rb_site *b)
{
    if (!a->window.usable || !b->window.usable)
        return;
    const bool across_dome = (a->fluid.phase == RB_LIQUID && b->fluid.phase == RB_GAS) ||
                             (a->fluid.phase == RB_GAS && b->fluid.phase == RB_LIQUID);
    if (across_dome)
        return;
    const double from = a->fluid.prandtl, to = b->fluid.prandtl;
    for (size_t i = 0; i < c->count; i++) {
        if (!rb_within(c->prandtl[i], (rb_range){MIN(from, to), MAX(from, to)}))
            continue;
        const double fraction =
            from == to ? 0 : rb_clamp(log(c->prandtl[i] / from) / log(to / from), 0, 1);
        c->ra_min[i] = fmin(c->ra_min[i],
                            rb_along_log((rb_range){a->window.ra_min, b->window.ra_min}, fraction));
        c->ra_max[i] = fmax(c->ra_max[i],
                            rb_along_log((rb_range){a->window.ra_max, b->window.ra_max}, fraction));
    }
}

rb_coverage rb_coverage_of(const rb_cell *cell, int fineness)
{
    g_autoptr(rb_survey) survey = rb_survey_new(cell, false, fineness);
    const rb_site *sites = survey->sites;
    const size_t columns = survey->columns, count = survey->rows * columns;
    rb_range prandtl = {NAN, NAN};
    for (size_t i = 0; i < count; i++)
        if (sites[i].window.usable)
            prandtl = (rb_range){fmin(prandtl.low, sites[i].fluid.prandtl),
                                 fmax(prandtl.high, sites[i].fluid.prandtl)};

    rb_coverage c = {.count = isnan(prandtl.low)      ? 0
                              : rb_is_single(prandtl) ? 1
                                                      : RB_COVERAGE_STEPS};
    for (size_t i = 0; i < c.count; i++) {
        c.prandtl[i] = rb_along_log(prandtl, (double)i / (RB_COVERAGE_STEPS - 1));
        c.ra_min[i] = c.ra_max[i] = NAN;
    }
    for (size_t i = 0; i < count; i++) {
        add_segment(&c, &sites[i], &sites[i]);
        if ((i + 1) % columns)
            add_segment(&c, &sites[i], &sites[i + 1]);
        if (i + columns < count)
            add_segment(&c, &sites[i], &sites[i + columns]);
    }
    return c;
}
