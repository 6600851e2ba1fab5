#include "planner/point/limits.h"

#include "models/departures.h"
#include "models/root.h"
#include "planner/point/layer.h"

static const double TOLERANCE = 1e-7, ROUGH_TOLERANCE = 3e-4; /* of a limit that needs a solve */
static const double LENIENCE = 1e-6; /* so that a point at a limit does not break it */

/* Properties may pass through a peak, so ΔT grows by steps of this much αΔT. */
static const double EXPANSION_STEP = 0.2001;

/* The excess of a layer in which a plate is at the critical point, where α diverges. */
static const double DIVERGENT = 100;

/* Every rule has the same arguments, and few need them all. */
#define STATE const rb_mean_state *mean G_GNUC_UNUSED, const rb_limits *limits G_GNUC_UNUSED

static double boussinesq(STATE)
{
    return mean->fluid.alpha > 0 ? limits->alpha_delta_t / mean->fluid.alpha : NAN;
}

static double phase_change(STATE)
{
    return rb_delta_t_to_phase_change(mean, limits->phase_margin);
}

static double material_temperature(STATE)
{
    return 2 * (mean->cell->wall.max_temperature - mean->fluid.temperature);
}

static double fluid_range(STATE)
{
    return rb_delta_t_to_range_end(mean, limits->freezing_margin);
}

static double max_delta_t(STATE)
{
    return limits->max_delta_t;
}

static double top_plate_at_bath(STATE)
{
    return 2 * (mean->fluid.temperature - mean->cell->cooling.bath_temperature);
}

static double top_plate_at_coldest(STATE)
{
    const rb_curve capacity = mean->cell->cooling.capacity;
    return capacity.count ? 2 * (mean->fluid.temperature - capacity.samples->temperature) : NAN;
}

static double stable(STATE)
{
    return mean->fluid.alpha <= 0 ? -INFINITY : NAN;
}

static double max_pressure(STATE)
{
    return mean->fluid.pressure > limits->max_pressure * (1 + LENIENCE) ? -INFINITY : NAN;
}

static double resolution(STATE)
{
    return limits->min_delta_t;
}

static double adiabatic_gradient(STATE)
{
    return mean->delta_t_adiabatic / limits->adiabatic_fraction;
}

static double onset(STATE)
{
    return mean->delta_t_onset;
}

/* Below it, warm surroundings would leave the bottom plate in need of cooling. */
static double heater_off(STATE)
{
    return rb_counts_leaks(mean->cell) ? rb_delta_t_at_power(mean, 0) : NAN;
}

static double heater_excess(STATE, rb_demand demand)
{
    return demand.heat->heater_power / limits->max_heater_power - 1;
}

static double cooling_excess(STATE, rb_demand demand)
{
    const double drop =
        demand.heat->delta_t / 2 + demand.heat->cooler_load * mean->cell->cooling.resistance;
    const double available = mean->fluid.temperature - mean->cell->cooling.bath_temperature;
    return available <= 0 && !isnan(drop) ? 1 : drop / available - 1;
}

/* Bounded, since a load curve may start at 0 W. */
static double capacity_excess(STATE, rb_demand demand)
{
    const double load = demand.heat->cooler_load,
                 capacity = rb_cooling_capacity(mean, demand.heat->delta_t);
    return 2 * (load - capacity) / (fabs(load) + capacity + G_MINDOUBLE);
}

/* The logarithm keeps this nearly straight in ΔT where properties diverge. */
static double variation_excess(STATE, rb_demand demand)
{
    return log1p(demand.property_variation) / log1p(limits->property_variation) - 1;
}

typedef struct {
    const rb_limit_rule *rule;
    const rb_mean_state *mean;
    const rb_limits *limits;
    rb_layer layer;
} root_problem;

static double excess_of_heat(double delta_t, void *context)
{
    const root_problem *p = context;
    const rb_heat heat = rb_heat_predict(p->mean, delta_t);
    return p->rule->excess(p->mean, p->limits, (rb_demand){&heat, NAN});
}

static double solve_for_heat(const rb_limit_rule *rule, STATE, double horizon)
{
    if (!rb_has_power_limit(mean->cell))
        return INFINITY;
    const rb_heat none = rb_heat_predict(mean, 0);
    const double at_rest = rule->excess(mean, limits, (rb_demand){&none, NAN});
    if (!(at_rest < 0))
        return isnan(at_rest) ? INFINITY : 0;
    root_problem p = {.rule = rule, .mean = mean, .limits = limits};
    const double at_horizon = excess_of_heat(horizon, &p);
    if (at_horizon <= 0)
        return INFINITY;
    return rb_root_in(excess_of_heat, &p, (rb_bracket){0, at_rest, horizon, at_horizon}, TOLERANCE);
}

static double excess_of_layer(double delta_t, void *context)
{
    root_problem *p = context;
    rb_layer_move(&p->layer, p->mean, delta_t);
    const double variation =
        rb_property_variation(&p->layer.top, &p->mean->fluid, &p->layer.bottom);
    if (!isnan(variation))
        return p->rule->excess(p->mean, p->limits, (rb_demand){NULL, variation});
    p->layer = rb_layer_at_rest(p->mean);
    return DIVERGENT;
}

static double solve_for_layer(const rb_limit_rule *rule, STATE, double horizon)
{
    root_problem p = {rule, mean, limits, rb_layer_at_rest(mean)};
    rb_bracket step = {.b = 0, .at_b = -1};
    while (step.b < horizon) {
        step = (rb_bracket){step.b, step.at_b,
                            fmin(horizon, step.b + EXPANSION_STEP / mean->fluid.alpha), NAN};
        step.at_b = excess_of_layer(step.b, &p);
        if (step.at_b > 0)
            return rb_root_in(excess_of_layer, &p, step,
                              mean->is_rough ? ROUGH_TOLERANCE : TOLERANCE);
    }
    return INFINITY;
}

const rb_limit_rule rb_limit_rules[RB_LIMIT_COUNT] = {
    [RB_BOUSSINESQ] = {.name = "boussinesq", .is_halved = true, .formula = boussinesq},
    [RB_PROPERTY_VARIATION] = {.name = "property_variation",
                               .is_halved = true,
                               .excess = variation_excess,
                               .solve = solve_for_layer},
    [RB_PHASE_CHANGE] = {.name = "phase_change", .formula = phase_change},
    [RB_MATERIAL_TEMPERATURE] = {.name = "material_temperature", .formula = material_temperature},
    [RB_FLUID_RANGE] = {.name = "fluid_range", .formula = fluid_range},
    [RB_MAX_DELTA_T] = {.name = "max_delta_t", .formula = max_delta_t},
    [RB_MAX_HEATER_POWER] = {.name = "max_heater_power",
                             .excess = heater_excess,
                             .solve = solve_for_heat},
    [RB_COOLING] = {.name = "cooling",
                    .formula = top_plate_at_bath,
                    .excess = cooling_excess,
                    .solve = solve_for_heat},
    [RB_COOLING_CAPACITY] = {.name = "cooling_capacity",
                             .formula = top_plate_at_coldest,
                             .excess = capacity_excess,
                             .solve = solve_for_heat},
    [RB_STABLE] = {.name = "stable", .formula = stable},
    [RB_MAX_PRESSURE] = {.name = "max_pressure", .formula = max_pressure},
    [RB_RESOLUTION] = {.name = "resolution", .is_floor = true, .formula = resolution},
    [RB_ADIABATIC_GRADIENT] = {.name = "adiabatic_gradient",
                               .is_floor = true,
                               .formula = adiabatic_gradient},
    [RB_ONSET] = {.name = "onset", .is_floor = true, .formula = onset},
    [RB_HEAT_LEAK] = {.name = "heat_leak", .is_floor = true, .formula = heater_off},
};

double rb_limit_delta_t(const rb_mean_state *mean, rb_limit limit, double horizon)
{
    const rb_limit_rule *rule = &rb_limit_rules[limit];
    const rb_limits *limits = &mean->cell->limits;
    double delta_t = rule->formula ? rule->formula(mean, limits) : NAN;
    if (rule->solve == solve_for_layer)
        horizon = fmin(horizon, rb_layer_delta_t_max(mean));
    if (rule->solve && mean->fluid.alpha > 0)
        delta_t = fmin(delta_t, rule->solve(rule, mean, limits, horizon));
    return delta_t < 0 ? 0 : delta_t;
}

unsigned rb_close_limits(const rb_mean_state *mean)
{
    const double near = (1 + RB_CLOSE_LIMIT) * mean->window.delta_t_max;
    unsigned close = 0;
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++) {
        const double delta_t = rb_limit_delta_t(mean, limit, near);
        if (rb_limit_rules[limit].is_floor
                ? (1 + RB_CLOSE_LIMIT) * delta_t >= mean->window.delta_t_max
                : delta_t <= near)
            close |= 1U << limit;
    }
    if ((1 + RB_CLOSE_LIMIT) * mean->fluid.pressure >= mean->cell->limits.max_pressure)
        close |= 1U << RB_MAX_PRESSURE;
    return close & ~(1U << mean->window.limited_by);
}

bool rb_on_critical_margin(const rb_mean_state *mean)
{
    const rb_equation *equation = mean->cell->fluid->substance->equation;
    return equation &&
           fabs(mean->fluid.temperature / equation->critical_temperature - 1) <
               (1 + RB_CLOSE_LIMIT) * mean->cell->limits.critical_margin &&
           fabs(mean->fluid.density / equation->critical_density - 1) <
               (1 + RB_CLOSE_LIMIT) * RB_CRITICAL_DENSITY_MARGIN;
}

static bool breaks(const rb_limit_rule *rule, const rb_mean_state *mean, rb_demand demand)
{
    const rb_limits *limits = &mean->cell->limits;
    /* Past a change of phase the variation is undefined, but may have passed its limit on the way.
     */
    if (rule->solve == solve_for_layer && isnan(demand.property_variation))
        return demand.heat->delta_t >
               rb_limit_delta_t(mean, RB_PROPERTY_VARIATION, demand.heat->delta_t);
    if (rule->excess)
        return rule->excess(mean, limits, demand) > 10 * LENIENCE;
    const double bound = rule->formula ? rule->formula(mean, limits) : NAN;
    if (rule->is_floor)
        return demand.heat->delta_t < bound * (1 - LENIENCE);
    return bound == -INFINITY || demand.heat->delta_t > bound * (1 + LENIENCE);
}

unsigned rb_violations(const rb_mean_state *mean, rb_demand demand)
{
    unsigned broken = 0;
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++)
        if (breaks(&rb_limit_rules[limit], mean, demand))
            broken |= 1U << limit;
    return broken;
}
