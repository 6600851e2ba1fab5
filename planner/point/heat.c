#include "planner/point/heat.h"

#include "models/cooler.h"
#include "models/root.h"

static double wall_correction(const rb_mean_state *mean, double nusselt)
{
    const rb_cell *cell = mean->cell;
    return cell->wall_model->correction(mean->wall_number, cell->geometry.aspect_ratio, nusselt);
}

static double losses(const rb_mean_state *mean, double delta_t)
{
    return mean->hardware.loss_conductance * delta_t + mean->cell->losses.power;
}

static double conducted_power(const rb_mean_state *mean, double delta_t, double nusselt_apparent)
{
    const double W = mean->cell->wall_model->counts_wall ? mean->wall_number : 0;
    const double adiabatic = mean->delta_t_adiabatic;
    return mean->fluid_conductance *
               (nusselt_apparent * (delta_t - adiabatic) + (1 + W) * adiabatic) +
           losses(mean, delta_t);
}

static void add_budget(const rb_mean_state *mean, double conducted, rb_heat *heat)
{
    const rb_leaks leaks = heat->leaks = rb_leaks_at(mean, heat->delta_t);
    const rb_leaks known = rb_counts_leaks(mean->cell) ? leaks : (rb_leaks){0, 0};
    const double felt = rb_felt_leak((rb_leaks){fabs(leaks.side), fabs(leaks.bottom)});
    heat->conducted_power = conducted;
    heat->radiation = rb_radiation_at(mean, heat->delta_t, NAN);
    heat->heater_power = conducted + heat->radiation + rb_felt_leak(known);
    heat->cooler_load = conducted + heat->radiation - known.side / 2;
    heat->heat_leak = conducted > 0 ? felt / conducted : NAN;
}

static double power_with(const rb_mean_state *mean, double delta_t, double conducted)
{
    rb_heat heat = {.delta_t = delta_t};
    add_budget(mean, conducted, &heat);
    return heat.heater_power;
}

double rb_heater_power(const rb_mean_state *mean, double delta_t, double nusselt_apparent)
{
    return power_with(mean, delta_t, conducted_power(mean, delta_t, nusselt_apparent));
}

double rb_idle_power(const rb_mean_state *mean)
{
    return power_with(mean, 0, losses(mean, 0));
}

/* Nu, or the end of its band that a study of margins asks for. At rest the band steps in where a
 * law's data end. A search would flee there, though the doubt is no less, so it keeps the width
 * that it has as drawn. */
static double biased(const rb_cell *cell, rb_flow_parameters at, double nusselt)
{
    if (!cell->bias.nusselt)
        return nusselt;
    const rb_range band = rb_nusselt_band(&cell->law, at);
    const double kept =
        at.ekman > 0 || rb_is_single(band) ? NAN : cell->bias.nusselt_factor * nusselt;
    return cell->bias.nusselt < 0 ? fmax(1, fmin(band.low, kept)) : fmax(band.high, kept);
}

static rb_heat ideal_flow(const rb_mean_state *mean, double delta_t)
{
    const rb_flow_parameters at = rb_flow_parameters_at(mean, rb_rayleigh_at(mean, delta_t));
    const rb_flow at_rest = rb_law_bridged(&mean->cell->law, at);
    rb_flow flow = rb_flow_with_rotation(at_rest, at);
    flow.nusselt = biased(mean->cell, at, flow.nusselt);
    const rb_flow_parameters still = {at.rayleigh, at.prandtl, at.ra_onset, 0, at.ra_onset};
    return (rb_heat){.delta_t = delta_t,
                     .rayleigh = at.rayleigh,
                     .flow = flow,
                     .nusselt_at_rest = rb_rotates(mean)
                                            ? biased(mean->cell, still, at_rest.nusselt)
                                            : flow.nusselt};
}

static void add_corrections(const rb_mean_state *mean, double real_nusselt, rb_heat *heat)
{
    heat->nusselt_wall_corrected = real_nusselt;
    heat->plate_ratio = mean->resting_plate_ratio / real_nusselt;
    heat->plate_factor = rb_plate_factor(&mean->cell->plate_model, heat->plate_ratio);
    heat->wall_correction = wall_correction(mean, real_nusselt);
}

rb_heat rb_heat_predict(const rb_mean_state *mean, double delta_t)
{
    rb_heat heat = ideal_flow(mean, delta_t);
    add_corrections(
        mean,
        rb_plate_nusselt(&mean->cell->plate_model, mean->resting_plate_ratio, heat.flow.nusselt),
        &heat);
    heat.nusselt_apparent = heat.nusselt_wall_corrected * (1 + heat.wall_correction);
    add_budget(mean, conducted_power(mean, delta_t, heat.nusselt_apparent), &heat);
    return heat;
}

static void add_measurement(const rb_mean_state *mean, double heater_power, rb_heat *heat)
{
    const rb_cell *cell = mean->cell;
    const double delta_t = heat->delta_t;
    add_budget(mean, heater_power - power_with(mean, delta_t, 0), heat);
    heat->heater_power = heater_power;
    heat->nusselt_apparent = (heat->conducted_power - conducted_power(mean, delta_t, 0)) /
                             (mean->fluid_conductance * (delta_t - mean->delta_t_adiabatic));
    add_corrections(mean,
                    rb_wall_remove(cell->wall_model, mean->wall_number, cell->geometry.aspect_ratio,
                                   heat->nusselt_apparent),
                    heat);
    heat->flow.nusselt = heat->nusselt_wall_corrected / heat->plate_factor;
}

rb_heat rb_heat_reduce(const rb_mean_state *mean, double delta_t, double heater_power)
{
    rb_heat heat = ideal_flow(mean, delta_t);
    add_measurement(mean, heater_power, &heat);
    return heat;
}

double rb_reduced_nusselt(const rb_mean_state *mean, double delta_t, double heater_power)
{
    rb_heat heat = {.delta_t = delta_t};
    add_measurement(mean, heater_power, &heat);
    return heat.flow.nusselt;
}

typedef struct {
    const rb_mean_state *mean;
    double idle, wanted; /* W */
} power_search;

static double power_mismatch(double log_delta_t, void *context)
{
    const power_search *search = context;
    const double power = rb_heat_predict(search->mean, exp(log_delta_t)).heater_power;
    return (power - search->wanted) / (power + search->wanted - 2 * search->idle);
}

double rb_delta_t_at_power(const rb_mean_state *mean, double heater_power)
{
    power_search search = {mean, rb_idle_power(mean), heater_power};
    if (!(heater_power > search.idle))
        return NAN;
    /* Conduction alone gives the most ΔT. The bracket reaches a little past it. */
    const double conductance =
        conducted_power(mean, 1, 1 + wall_correction(mean, 1)) - losses(mean, 0);
    const double most = log((heater_power - search.idle) / conductance) + 0.1;
    return exp(rb_root(power_mismatch, &search, most - 20, most, 1e-12));
}

double rb_ultimate_power(const rb_mean_state *mean, const rb_heat *heat)
{
    const double Ra = heat->rayleigh, onset = rb_early_onset(mean->cell, mean->fluid.prandtl);
    double Nu = heat->flow.nusselt;
    if (Ra > onset && Ra > rb_bulk_onset(mean)) {
        const rb_flow there = rb_law_bridged(&mean->cell->law, rb_flow_parameters_at(mean, onset));
        Nu = fmax(Nu, rb_kraichnan_nusselt(Ra, onset, there.nusselt));
    }
    return rb_heater_power(mean, heat->delta_t, Nu * (1 + wall_correction(mean, Nu)));
}

double rb_cooling_capacity(const rb_mean_state *mean, double delta_t)
{
    const rb_cell *cell = mean->cell;
    if (!cell->cooling.capacity.count)
        return INFINITY;
    return rb_cooler_capacity(cell->cooling.capacity, cell->cooling.resistance,
                              mean->fluid.temperature - delta_t / 2);
}

double rb_available_power(const rb_mean_state *mean, const rb_heat *heat)
{
    const rb_cell *cell = mean->cell;
    const double above_bath =
        mean->fluid.temperature - heat->delta_t / 2 - cell->cooling.bath_temperature;
    const double to_bath =
        cell->cooling.resistance > 0 ? above_bath / cell->cooling.resistance : NAN;
    const double load = fmin(to_bath, rb_cooling_capacity(mean, heat->delta_t));
    return fmin(cell->limits.max_heater_power, load + heat->heater_power - heat->cooler_load);
}

rb_conducted rb_conducted_parts(const rb_mean_state *mean, const rb_heat *heat)
{
    const double adiabatic = mean->delta_t_adiabatic, lost = losses(mean, heat->delta_t);
    const double fluid = mean->fluid_conductance *
                         (heat->nusselt_wall_corrected * (heat->delta_t - adiabatic) + adiabatic);
    const double wall =
        mean->cell->wall_model->counts_wall ? heat->conducted_power - fluid - lost : 0;
    return (rb_conducted){fluid, wall, lost};
}

double rb_thermometer_resistance(const rb_mean_state *mean)
{
    const rb_cell *cell = mean->cell;
    return (cell->top.thermometer_depth / mean->hardware.top.conductivity +
            cell->bottom.thermometer_depth / mean->hardware.bottom.conductivity) /
           cell->section;
}
