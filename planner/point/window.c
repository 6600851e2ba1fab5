#include "planner/point/window.h"

#include "models/departures.h"
#include "models/root.h"
#include "planner/point/layer.h"

static const double TOLERANCE = 1e-7; /* of a limit that needs a solve */
static const double LENIENCE = 1e-6;  /* so that a point at a limit does not break it */

/* Properties may pass through a peak, so ΔT grows by steps of this much αΔT. */
static const double EXPANSION_STEP = 0.2001;

static const struct {
    const char *name, *phrase;
} LIMITS[RB_LIMIT_COUNT] = {
    [RB_NO_LIMIT] = {NULL, "no limit"},
    [RB_BOUSSINESQ] = {"boussinesq", "the Boussinesq criterion"},
    [RB_PROPERTY_VARIATION] = {"property_variation", "the variation of properties"},
    [RB_PHASE_CHANGE] = {"phase_change", "boiling or condensation at a plate"},
    [RB_MATERIAL_TEMPERATURE] = {"material_temperature", "the wall's greatest temperature"},
    [RB_FLUID_RANGE] = {"fluid_range", "freezing, or the end of the fluid's range"},
    [RB_MAX_DELTA_T] = {"max_delta_t", "the greatest ΔT allowed"},
    [RB_MAX_HEATER_POWER] = {"max_heater_power", "the heater's power"},
    [RB_COOLING] = {"cooling", "the cooling of the top plate"},
    [RB_STABLE] = {"stable", "a fluid that does not expand on heating"},
    [RB_MAX_PRESSURE] = {"max_pressure", "the greatest pressure allowed"},
    [RB_RESOLUTION] = {"resolution", "the least measurable ΔT"},
    [RB_ADIABATIC_GRADIENT] = {"adiabatic_gradient", "the adiabatic gradient"},
    [RB_ONSET] = {"onset", "the onset of convection"},
};

const char *rb_limit_name(rb_limit limit)
{
    return LIMITS[limit].name;
}

const char *rb_limit_phrase(rb_limit limit)
{
    return LIMITS[limit].phrase;
}

/* The limits that need no solve. */
static void direct_bounds(const rb_mean_state *mean, double bounds[RB_LIMIT_COUNT])
{
    const rb_cell *cell = mean->cell;
    const rb_limits *limits = &cell->limits;
    const bool expands = mean->fluid.alpha > 0;
    const double to_melting = 2 * (cell->wall.max_temperature - mean->fluid.temperature);
    for (int limit = 0; limit < RB_LIMIT_COUNT; limit++)
        bounds[limit] = NAN;
    bounds[RB_BOUSSINESQ] = expands ? limits->alpha_delta_t / mean->fluid.alpha : NAN;
    bounds[RB_PHASE_CHANGE] = rb_delta_t_to_phase_change(mean, limits->phase_margin);
    bounds[RB_MATERIAL_TEMPERATURE] = to_melting < 0 ? 0 : to_melting;
    bounds[RB_FLUID_RANGE] = rb_delta_t_to_range_end(mean);
    bounds[RB_MAX_DELTA_T] = limits->max_delta_t;
    bounds[RB_STABLE] = mean->fluid.alpha <= 0 ? 0 : NAN;
    bounds[RB_MAX_PRESSURE] = mean->fluid.pressure > limits->max_pressure * (1 + 1e-12) ? 0 : NAN;
    bounds[RB_RESOLUTION] = limits->min_delta_t;
    bounds[RB_ADIABATIC_GRADIENT] = mean->delta_t_adiabatic / limits->adiabatic_fraction;
    bounds[RB_ONSET] = mean->delta_t_onset;
}

/* How far past the heater's or the bath's limit a heat flow is, as a fraction; NAN if it has none.
 */
static double overload(const rb_mean_state *mean, rb_limit limit, double delta_t, double power)
{
    const rb_cell *cell = mean->cell;
    if (limit == RB_MAX_HEATER_POWER)
        return power / cell->limits.max_heater_power - 1;
    const double room = mean->fluid.temperature - cell->cooling.bath_temperature;
    return room <= 0 ? 1 : (delta_t / 2 + power * cell->cooling.resistance) / room - 1;
}

typedef struct {
    const rb_mean_state *mean;
    rb_limit limit;
} load_search;

static double load_excess(double delta_t, void *context)
{
    const load_search *search = context;
    return overload(search->mean, search->limit, delta_t,
                    rb_heat_predict(search->mean, delta_t).heater_power);
}

static double load_bound(const rb_mean_state *mean, rb_limit limit, double horizon)
{
    load_search search = {mean, limit};
    const double at_rest = overload(mean, limit, 0, mean->cell->losses.power);
    if (isnan(at_rest))
        return INFINITY;
    if (at_rest >= 0)
        return 0;
    const double at_horizon = load_excess(horizon, &search);
    if (at_horizon <= 0)
        return INFINITY;
    return rb_root_in(load_excess, &search, (rb_bracket){0, at_rest, horizon, at_horizon},
                      TOLERANCE);
}

typedef struct {
    const rb_mean_state *mean;
    double limit;
    rb_layer layer;
} variation_search;

/* The logarithm keeps this nearly straight in ΔT where properties diverge. */
static double variation_excess(double delta_t, void *context)
{
    variation_search *search = context;
    rb_layer *layer = &search->layer;
    rb_layer_move(layer, search->mean, delta_t);
    const double variation =
        rb_property_variation(&layer->top, &search->mean->fluid, &layer->bottom);
    if (isnan(variation)) { /* a plate is at the critical point */
        *layer = rb_layer_at_rest(search->mean);
        return 100;
    }
    return log1p(variation) / log1p(search->limit) - 1;
}

static double variation_bound(const rb_mean_state *mean, double limit, double horizon)
{
    variation_search search = {mean, limit, rb_layer_at_rest(mean)};
    rb_bracket step = {.b = 0, .at_b = -1};
    while (step.b < horizon) {
        step = (rb_bracket){step.b, step.at_b,
                            fmin(horizon, step.b + EXPANSION_STEP / mean->fluid.alpha), NAN};
        step.at_b = variation_excess(step.b, &search);
        if (step.at_b > 0)
            return rb_root_in(variation_excess, &search, step, TOLERANCE);
    }
    return INFINITY;
}

void rb_limit_bounds(const rb_mean_state *mean, double horizon, double bounds[RB_LIMIT_COUNT])
{
    direct_bounds(mean, bounds);
    if (!(mean->fluid.alpha > 0))
        return;
    bounds[RB_MAX_HEATER_POWER] = load_bound(mean, RB_MAX_HEATER_POWER, horizon);
    bounds[RB_COOLING] = load_bound(mean, RB_COOLING, horizon);
    bounds[RB_PROPERTY_VARIATION] = variation_bound(mean, mean->cell->limits.property_variation,
                                                    fmin(horizon, rb_layer_delta_t_max(mean)));
}

static void lower_ceiling(rb_window *window, rb_limit limit, double delta_t)
{
    if (delta_t < window->delta_t_max) {
        window->delta_t_max = delta_t;
        window->limited_by = limit;
    }
}

static void add_rayleigh(const rb_mean_state *mean, rb_window *window)
{
    const bool flows = mean->fluid.alpha > 0 && window->delta_t_max > mean->delta_t_adiabatic;
    window->ra_min = rb_rayleigh_at(mean, window->delta_t_min);
    window->ra_max = flows ? rb_rayleigh_at(mean, window->delta_t_max) : NAN;
    window->usable = flows && !mean->near_critical && window->delta_t_min < window->delta_t_max;
}

void rb_find_window(rb_mean_state *mean)
{
    if (isnan(mean->fluid.alpha))
        return;
    double bounds[RB_LIMIT_COUNT];
    direct_bounds(mean, bounds);
    rb_window *window = &mean->window;
    window->delta_t_max = INFINITY;
    lower_ceiling(window, RB_STABLE, bounds[RB_STABLE]);
    lower_ceiling(window, RB_MAX_PRESSURE, bounds[RB_MAX_PRESSURE]);
    for (rb_limit limit = RB_BOUSSINESQ; limit <= RB_COOLING; limit++)
        lower_ceiling(window, limit, bounds[limit]);
    if (window->limited_by == RB_STABLE)
        return;

    /* Each solve looks no further than the ceiling so far. The dearest comes last. */
    lower_ceiling(window, RB_MAX_HEATER_POWER,
                  load_bound(mean, RB_MAX_HEATER_POWER, window->delta_t_max));
    lower_ceiling(window, RB_COOLING, load_bound(mean, RB_COOLING, window->delta_t_max));
    lower_ceiling(
        window, RB_PROPERTY_VARIATION,
        variation_bound(mean, mean->cell->limits.property_variation, window->delta_t_max));

    window->floor_set_by = RB_RESOLUTION;
    for (rb_limit limit = RB_ADIABATIC_GRADIENT; limit <= RB_ONSET; limit++)
        if (bounds[limit] > bounds[window->floor_set_by])
            window->floor_set_by = limit;
    window->delta_t_min = bounds[window->floor_set_by];
    add_rayleigh(mean, window);
}

void rb_find_strict_window(rb_mean_state *mean)
{
    const rb_limits *limits = &mean->cell->limits;
    rb_window *strict = &mean->strict;
    *strict = mean->window;
    if (!(strict->delta_t_max > 0))
        return;
    lower_ceiling(strict, RB_BOUSSINESQ, limits->alpha_delta_t / 2 / mean->fluid.alpha);
    lower_ceiling(strict, RB_PROPERTY_VARIATION,
                  variation_bound(mean, limits->property_variation / 2, strict->delta_t_max));
    add_rayleigh(mean, strict);
}

unsigned rb_violations(const rb_mean_state *mean, const rb_heat *heat, double property_variation)
{
    const double delta_t = heat->delta_t;
    double bounds[RB_LIMIT_COUNT];
    direct_bounds(mean, bounds);
    unsigned broken = 0;
    for (rb_limit limit = RB_BOUSSINESQ; limit < RB_LIMIT_COUNT; limit++) {
        bool breaks = delta_t > bounds[limit] * (1 + LENIENCE);
        if (limit >= RB_RESOLUTION)
            breaks = delta_t < bounds[limit] * (1 - LENIENCE);
        else if (limit == RB_STABLE)
            breaks = bounds[limit] == 0;
        else if (limit == RB_MAX_PRESSURE)
            breaks = mean->fluid.pressure > mean->cell->limits.max_pressure * (1 + LENIENCE);
        else if (limit == RB_PROPERTY_VARIATION)
            breaks =
                property_variation > mean->cell->limits.property_variation * (1 + 10 * LENIENCE);
        else if (limit == RB_MAX_HEATER_POWER || limit == RB_COOLING)
            breaks =
                !isnan(delta_t) && overload(mean, limit, delta_t, heat->heater_power) > LENIENCE;
        broken |= breaks ? 1U << limit : 0;
    }
    return broken;
}
