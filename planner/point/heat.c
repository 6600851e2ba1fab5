#include "planner/point/heat.h"

#include "models/root.h"

static double wall_correction(const rb_mean_state *mean, double nusselt)
{
    const rb_cell *cell = mean->cell;
    return cell->wall_model->correction(mean->wall_number, cell->geometry.aspect_ratio, nusselt);
}

double rb_heater_power(const rb_mean_state *mean, double delta_t, double nusselt_apparent)
{
    const rb_cell *cell = mean->cell;
    const double W = cell->wall_model->counts_wall ? mean->wall_number : 0;
    const double adiabatic = mean->delta_t_adiabatic;
    return mean->fluid_conductance *
               (nusselt_apparent * (delta_t - adiabatic) + (1 + W) * adiabatic) +
           mean->hardware.loss_conductance * delta_t + cell->losses.power;
}

double rb_heater_power_with_wall(const rb_mean_state *mean, double delta_t, double nusselt)
{
    return rb_heater_power(mean, delta_t, nusselt * (1 + wall_correction(mean, nusselt)));
}

static rb_heat ideal_flow(const rb_mean_state *mean, double delta_t)
{
    const rb_cell *cell = mean->cell;
    const double Ra = rb_rayleigh_at(mean, delta_t);
    return (rb_heat){.delta_t = delta_t,
                     .rayleigh = Ra,
                     .flow = rb_law_bridged(&cell->law, rb_flow_parameters_at(mean, Ra))};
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
    heat.heater_power = rb_heater_power(mean, delta_t, heat.nusselt_apparent);
    return heat;
}

rb_heat rb_heat_reduce(const rb_mean_state *mean, double delta_t, double heater_power)
{
    const rb_cell *cell = mean->cell;
    rb_heat heat = ideal_flow(mean, delta_t);
    heat.heater_power = heater_power;
    heat.nusselt_apparent = (heater_power - rb_heater_power(mean, delta_t, 0)) /
                            (mean->fluid_conductance * (delta_t - mean->delta_t_adiabatic));
    add_corrections(mean,
                    rb_wall_remove(cell->wall_model, mean->wall_number, cell->geometry.aspect_ratio,
                                   heat.nusselt_apparent),
                    &heat);
    heat.flow.nusselt = heat.nusselt_wall_corrected / heat.plate_factor;
    return heat;
}

typedef struct {
    const rb_mean_state *mean;
    double useful_power; /* without the constant loss */
} power_search;

static double power_mismatch(double log_delta_t, void *context)
{
    const power_search *search = context;
    const double power = rb_heat_predict(search->mean, exp(log_delta_t)).heater_power;
    return log((power - search->mean->cell->losses.power) / search->useful_power);
}

double rb_delta_t_at_power(const rb_mean_state *mean, double heater_power)
{
    const double losses = mean->cell->losses.power;
    power_search search = {mean, heater_power - losses};
    if (!(search.useful_power > 0))
        return NAN;
    /* Conduction alone gives the most ΔT. The bracket reaches a little past it. */
    const double conductance = rb_heater_power_with_wall(mean, 1, 1) - losses;
    const double most = log(search.useful_power / conductance) + 0.1;
    return exp(rb_root(power_mismatch, &search, most - 20, most, 1e-12));
}

double rb_thermometer_resistance(const rb_mean_state *mean)
{
    const rb_cell *cell = mean->cell;
    return (cell->top.thermometer_depth / mean->hardware.top.conductivity +
            cell->bottom.thermometer_depth / mean->hardware.bottom.conductivity) /
           cell->section;
}
