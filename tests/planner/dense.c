#include "tests/planner/dense.h"

#include "planner/point/error_bars.h"

enum {
    GRID = 64,
    LINE = 1500,
    EDGE_HALVINGS = 12,
    ZOOMS = 14,
    ZOOM_TRIES = 24,
    RAYLEIGH_STEPS = 4
};

/* Each from 0 to 1 across the envelope. */
typedef struct {
    double t, f;
} place;

typedef struct {
    const rb_cell *cell;
    dense_result result;
    place best[2][RB_MAX_REACH];
} walk;

/* Half even, and half crowded toward a centre. */
static double spread(rb_range range, double centre, double width, double share)
{
    if (share <= 0 || share >= 1 || rb_is_single(range))
        return share <= 0 ? range.low : range.high;
    const rb_range crowded = {asinh((range.low - centre) / width),
                              asinh((range.high - centre) / width)};
    const double even = rb_along_log(range, share),
                 near = centre + width * sinh(rb_along(crowded, share));
    return rb_clamp(isnan(centre) ? even : 0.25 * even + 0.75 * near, range.low, range.high);
}

static rb_mean_state state_at(const rb_cell *cell, place at)
{
    const rb_equation *equation = cell->fluid->substance->equation;
    const double Tc = equation ? equation->critical_temperature : NAN;
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, spread(cell->envelope.temperature, Tc, 0.02 * Tc, at.t));
    rb_range fills = rb_cell_fill_range(cell);
    rb_fill fill = {rb_cell_by_density(cell), 0};
    /* Near Tc only density resolves an isotherm. */
    if (!fill.by_density && fabs(row.isotherm.temperature / Tc - 1.1) < 0.15 && at.f > 0 &&
        at.f < 1 && !rb_is_single(fills)) {
        const rb_range densities = {rb_state_at_pressure(&row.isotherm, fills.low).density,
                                    rb_state_at_pressure(&row.isotherm, fills.high).density};
        fill.by_density = densities.low < densities.high;
        fills = fill.by_density ? densities : fills;
    }
    fill.value = 0.5 * (rb_along(fills, at.f * at.f) + rb_along_log(fills, at.f));
    const rb_state state = rb_state_at(&row.isotherm, fill);
    rb_mean_state mean = rb_mean_state_new(&row, &state);
    rb_find_window(&mean);
    rb_find_strict_window(&mean);
    return mean;
}

static void try_conditions(walk *w, const rb_mean_state *mean)
{
    const rb_window *window = &mean->window;
    const rb_conditions goal = rb_goal_conditions(w->cell);
    for (int step = 0; step <= RAYLEIGH_STEPS; step++) {
        const double Ra = rb_along_log((rb_range){1.00001 * window->ra_min, window->ra_max},
                                       (double)step / RAYLEIGH_STEPS);
        const rb_heat heat = rb_heat_predict(mean, rb_delta_t_at(mean, Ra));
        rb_point p;
        rb_point_core(&p, mean, &heat);
        const bool in_bulk = !(Ra <= mean->rotation.ra_onset_bulk),
                   above = in_bulk && Ra >= p.ra_ultimate_early;
        const bool holds[RB_VERDICT_COUNT] = {
            [RB_VERDICT_WINDOW] = true,
            [RB_VERDICT_BOUSSINESQ] = mean->strict.usable && Ra <= mean->strict.ra_max,
            [RB_VERDICT_ADIABATIC_GRADIENT] = mean->delta_t_adiabatic <= 0.01 * heat.delta_t,
            [RB_VERDICT_SIDE_WALL] = heat.wall_correction <= 0.02,
            [RB_VERDICT_PLATES] = p.plate_factor_bound >= 0.98,
            [RB_VERDICT_ULTIMATE_REGIME] = above,
            [RB_VERDICT_PLATE_CRITERION] =
                above && p.plate_criterion >= w->cell->limits.plate_criterion,
            [RB_VERDICT_TIMES] = p.scales.settle + p.scales.average <= RB_DAY,
            [RB_VERDICT_ULTIMATE_POWER] =
                above && rb_ultimate_power(mean, &heat) <= rb_available_power(mean, &heat),
            [RB_VERDICT_HEAT_LEAK] = heat.heat_leak <= 0.02,
            [RB_VERDICT_PRECISION] =
                rb_error_bars_at(mean, &heat).nusselt <=
                (isnan(w->cell->goal.precision) ? 0.01 : w->cell->goal.precision),
            [RB_VERDICT_BULK_CONVECTION] = in_bulk,
        };
        for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
            if (holds[id])
                w->result.holds[id] = (rb_range){fmin(w->result.holds[id].low, Ra),
                                                 fmax(w->result.holds[id].high, Ra)};
        w->result.heater_power = fmax(w->result.heater_power, heat.heater_power);
        if (goal && !w->result.meets_goal)
            w->result.meets_goal =
                rb_slack(mean, goal, isnan(w->cell->goal.rayleigh) ? Ra : w->cell->goal.rayleigh) >
                0.01;
    }
}

/* Returns a number that differs across any edge. */
static unsigned visit(walk *w, place at, bool with_conditions)
{
    const rb_mean_state mean = state_at(w->cell, at);
    unsigned kind = (mean.fluid.phase * 2 + mean.near_critical) * 4 + mean.window.usable * 2 +
                    mean.strict.usable;
    kind =
        (kind * RB_LIMIT_COUNT + mean.window.limited_by) * RB_LIMIT_COUNT + mean.strict.limited_by;
    for (size_t row = 0; row < RB_MAX_REACH; row++) {
        const bool within = mean.fluid.prandtl <= rb_reach_prandtl[row];
        kind = 2 * kind + within;
        for (size_t strict = 0; strict < 2 && within; strict++) {
            const rb_window *window = strict ? &mean.strict : &mean.window;
            if (window->usable && window->ra_max > w->result.reach[strict][row]) {
                w->result.reach[strict][row] = window->ra_max;
                w->best[strict][row] = at;
            }
        }
    }
    if (mean.window.usable) {
        const rb_pressures here = rb_pressures_at(&mean), most = w->result.loads;
        w->result.pressure = fmax(w->result.pressure, mean.fluid.pressure);
        w->result.loads =
            (rb_pressures){fmax(most.outward, here.outward), fmax(most.inward, here.inward)};
    }
    if (mean.window.usable && with_conditions)
        try_conditions(w, &mean);
    return kind;
}

static void walk_to_edges(walk *w, place a, unsigned kind_a, place b, unsigned kind_b, int halvings)
{
    if (kind_a == kind_b || halvings == 0)
        return;
    const place middle = {(a.t + b.t) / 2, (a.f + b.f) / 2};
    const unsigned kind = visit(w, middle, halvings <= 2);
    walk_to_edges(w, a, kind_a, middle, kind, halvings - 1);
    walk_to_edges(w, middle, kind, b, kind_b, halvings - 1);
}

static void zoom_in(walk *w, const place *best)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < ZOOMS * ZOOM_TRIES; i++) {
        const double reach = pow(0.6, (double)i / ZOOM_TRIES) * 2 / GRID;
        const double t = best->t + g_rand_double_range(random, -reach, reach);
        const double f = best->f + g_rand_double_range(random, -reach, reach);
        visit(w, (place){rb_clamp(t, 0, 1), rb_clamp(f, 0, 1)}, false);
    }
}

dense_result dense_search(const rb_cell *cell)
{
    walk w = {.cell = cell};
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        w.result.holds[id] = (rb_range){NAN, NAN};
    const bool one_t = rb_is_single(cell->envelope.temperature),
               one_f = rb_is_single(rb_cell_fill_range(cell));
    const size_t rows = one_t ? 0 : one_f ? LINE : GRID, columns = one_f ? 0 : one_t ? LINE : GRID;
    g_autofree unsigned *kinds = g_new0(unsigned, columns + 1);
    for (size_t row = 0; row <= rows; row++) {
        for (size_t column = 0; column <= columns; column++) {
            const place at = {(double)row / fmax((double)rows, 1),
                              (double)column / fmax((double)columns, 1)};
            const unsigned kind = visit(&w, at, true);
            if (row > 0)
                walk_to_edges(&w, (place){at.t - 1 / (double)rows, at.f}, kinds[column], at, kind,
                              EDGE_HALVINGS);
            if (column > 0)
                walk_to_edges(&w, (place){at.t, at.f - 1 / (double)columns}, kinds[column - 1], at,
                              kind, EDGE_HALVINGS);
            kinds[column] = kind;
        }
    }
    for (size_t strict = 0; strict < 2 && rows && columns; strict++)
        for (size_t row = 0; row < RB_MAX_REACH; row++)
            if (w.result.reach[strict][row] > (row ? w.result.reach[strict][row - 1] : 0))
                zoom_in(&w, &w.best[strict][row]);
    return w.result;
}
