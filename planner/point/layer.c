#include "planner/point/layer.h"

static const double PRECISION = 1e-9, ROUGH_PRECISION = 1e-5; /* of the density at a plate */

double rb_delta_t_to_phase_change(const rb_mean_state *mean, double margin)
{
    const double T = mean->fluid.temperature;
    const double boiling = rb_fluid_boiling_point(mean->cell->fluid, mean->fluid.pressure);
    if (isnan(boiling))
        return INFINITY;
    return 2 * ((mean->fluid.phase == RB_LIQUID ? boiling - T : T - boiling) - margin);
}

double rb_delta_t_to_range_end(const rb_mean_state *mean, double margin)
{
    const double T = mean->fluid.temperature;
    const rb_range range = rb_fluid_temperatures(mean->cell->fluid, mean->fluid.pressure);
    return 2 * fmin(T - range.low - margin, range.high - T);
}

double rb_layer_delta_t_max(const rb_mean_state *mean)
{
    return fmax(0, fmin(rb_delta_t_to_phase_change(mean, 0), rb_delta_t_to_range_end(mean, 0)));
}

rb_layer rb_layer_at_rest(const rb_mean_state *mean)
{
    return (rb_layer){mean->fluid, mean->fluid};
}

static void move_plate(rb_state *plate, const rb_mean_state *mean, double temperature)
{
    const rb_fluid *fluid = mean->cell->fluid;
    rb_isotherm isotherm;
    rb_isotherm_init(
        &isotherm, fluid,
        rb_clamp(temperature, fmax(fluid->temperatures.low, 1e-9), fluid->temperatures.high));
    const double expansion = rb_clamp(plate->alpha * (temperature - plate->temperature), -0.5, 1);
    *plate = rb_state_along_isobar(&isotherm, &mean->fluid, plate->density / (1 + expansion),
                                   mean->is_rough ? ROUGH_PRECISION : PRECISION);
}

void rb_layer_move(rb_layer *layer, const rb_mean_state *mean, double delta_t)
{
    move_plate(&layer->top, mean, mean->fluid.temperature - delta_t / 2);
    move_plate(&layer->bottom, mean, mean->fluid.temperature + delta_t / 2);
}
