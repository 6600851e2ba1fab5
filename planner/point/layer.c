#include "planner/point/layer.h"

double rb_delta_t_to_phase_change(const rb_site *site, double margin)
{
    const double T = site->fluid.temperature;
    const double boiling = rb_fluid_boiling_point(site->cell->fluid, site->fluid.pressure);
    if (isnan(boiling))
        return INFINITY;
    const double room = site->fluid.phase == RB_LIQUID ? boiling - T : T - boiling;
    return 2 * fmax(0, room - margin);
}

double rb_delta_t_to_range_end(const rb_site *site)
{
    const double T = site->fluid.temperature;
    const rb_range range = rb_fluid_temperatures(site->cell->fluid, site->fluid.pressure);
    return 2 * fmax(0, fmin(T - range.low, range.high - T));
}

double rb_layer_delta_t_max(const rb_site *site)
{
    return fmin(rb_delta_t_to_phase_change(site, 0), rb_delta_t_to_range_end(site));
}

rb_layer rb_layer_at_rest(const rb_site *site)
{
    return (rb_layer){site->fluid, site->fluid};
}

static void move_plate(rb_state *plate, const rb_site *site, double temperature)
{
    const rb_fluid *fluid = site->cell->fluid;
    rb_isotherm isotherm;
    rb_isotherm_init(
        &isotherm, fluid,
        rb_clamp(temperature, fmax(fluid->temperatures.low, 1e-9), fluid->temperatures.high));
    const double expansion = rb_clamp(plate->alpha * (temperature - plate->temperature), -0.5, 1);
    *plate = rb_state_along_isobar(&isotherm, &site->fluid, plate->density / (1 + expansion));
}

void rb_layer_move(rb_layer *layer, const rb_site *site, double delta_t)
{
    move_plate(&layer->top, site, site->fluid.temperature - delta_t / 2);
    move_plate(&layer->bottom, site, site->fluid.temperature + delta_t / 2);
}
