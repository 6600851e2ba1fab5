#include "planner/point/curves.h"

#include "models/rotation.h"
#include "planner/point/window.h"

static double share_of(size_t step)
{
    return (double)step / (RB_CURVE_STEPS - 1);
}

rb_law_curve rb_law_along(const rb_law *law, rb_range rayleigh, rb_flow_parameters at,
                          bool with_band)
{
    rb_law_curve curve = {0};
    for (size_t i = 0; i < RB_CURVE_STEPS; i++) {
        curve.rayleigh[i] = at.rayleigh = rb_along_log(rayleigh, share_of(i));
        curve.nusselt[i] = rb_flow_with_rotation(rb_law_bridged(law, at), at).nusselt;
        curve.covered[i] = rb_law_covers(law, at) && rb_rotation_covers(at);
        if (with_band)
            curve.band[i] = rb_nusselt_band(law, at);
    }
    return curve;
}

static void add_regimes_at(rb_regimes *r, size_t i, rb_mean_state mean, double ekman)
{
    const double nu = mean.fluid.kinematic_viscosity;
    rb_mean_state_rotate(&mean, rb_rate_at_ekman(ekman, nu, mean.cell->geometry.height));
    rb_find_window(&mean);
    const double bulk = mean.rotation.ra_onset_bulk,
                 at_onset = rb_rossby(ekman, bulk, mean.fluid.prandtl); /* and Ra goes as Ro² */
    const bool covered = mean.window.usable && ekman >= r->least_ekman;
    r->ekman[i] = ekman;
    r->onset[i] = mean.ra_onset / bulk;
    r->dominated[i] = fmax(1, rb_square(RB_ROSSBY_DOMINATED / at_onset));
    r->affected[i] = fmax(1, rb_square(RB_ROSSBY_AFFECTED / at_onset));
    r->window_low[i] = covered ? mean.window.ra_min / bulk : NAN;
    r->window_high[i] = covered ? mean.window.ra_max / bulk : NAN;
}

rb_regimes rb_regimes_of(const rb_mean_state *mean)
{
    enum { FASTER_STEPS = 20 };
    const double beyond = 3, slower = 1000; /* factors in Ek */
    const rb_cell *cell = mean->cell;
    const double rate = mean->rotation.rate, Ek = mean->rotation.ekman;
    const double speed_up = sqrt(cell->limits.froude /
                                 rb_froude(rate, cell->geometry.diameter, cell->geometry.gravity));
    rb_regimes r = {.fastest_rate = rate * speed_up, .least_ekman = Ek / speed_up};
    const rb_range fast = {fmin(Ek, r.least_ekman) / beyond, r.least_ekman},
                   slow = {r.least_ekman, fmax(beyond * Ek, slower * r.least_ekman)};
    for (size_t i = 0; i < RB_CURVE_STEPS; i++)
        add_regimes_at(&r, i, *mean,
                       i < FASTER_STEPS
                           ? rb_along_log(fast, (double)i / FASTER_STEPS)
                           : rb_along_log(slow, (double)(i - FASTER_STEPS) /
                                                    (RB_CURVE_STEPS - 1 - FASTER_STEPS)));
    return r;
}

static void add_rung(rb_outline *outline, size_t step, double temperature, rb_range fills)
{
    const size_t back = outline->count - 1 - step;
    outline->temperature[step] = outline->temperature[back] = temperature;
    outline->fill[step] = fills.low;
    outline->fill[back] = fills.high;
}

static double fill_at(const rb_cell *cell, double temperature, double density)
{
    if (rb_cell_by_density(cell))
        return density;
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, cell->fluid, temperature);
    return rb_state_at_density(&isotherm, density).pressure;
}

rb_outline rb_critical_outline(const rb_cell *cell)
{
    const size_t steps = 24;
    const rb_equation *equation = cell->fluid->substance->equation;
    const double margin = cell->limits.critical_margin, Tc = equation->critical_temperature;
    const rb_range temperatures = {fmax(Tc * (1 - margin), cell->fluid->temperatures.low),
                                   fmin(Tc * (1 + margin), cell->fluid->temperatures.high)};
    rb_outline outline = {.count = temperatures.low < temperatures.high ? 2 * steps : 0};
    for (size_t i = 0; 2 * i < outline.count; i++) {
        const double T = rb_along(temperatures, (double)i / (double)(steps - 1));
        add_rung(
            &outline, i, T,
            (rb_range){
                fill_at(cell, T, equation->critical_density * (1 - RB_CRITICAL_DENSITY_MARGIN)),
                fill_at(cell, T, equation->critical_density * (1 + RB_CRITICAL_DENSITY_MARGIN))});
    }
    return outline;
}

/* In steps that shrink toward the flat top. */
rb_outline rb_dome_outline(const rb_cell *cell, rb_range temperatures)
{
    const size_t steps = 80;
    const rb_equation *equation = cell->fluid->substance->equation;
    const double Tc = equation->critical_temperature;
    const rb_range downward = {fmin(Tc, temperatures.high),
                               fmax(temperatures.low, cell->fluid->temperatures.low)};
    rb_outline outline = {.count =
                              cell->fluid->dome && downward.high < downward.low ? 2 * steps : 0};
    for (size_t i = 0; 2 * i < outline.count; i++) {
        const double T = rb_along(downward, rb_cube(1 - (double)i / (double)(steps - 1)));
        const rb_saturation at =
            T < Tc ? rb_dome_estimate(cell->fluid->dome, T)
                   : (rb_saturation){equation->critical_pressure, equation->critical_density,
                                     equation->critical_density};
        add_rung(&outline, i, T,
                 rb_cell_by_density(cell) ? (rb_range){at.density_vapour, at.density_liquid}
                                          : (rb_range){at.pressure, at.pressure});
    }
    return outline;
}
