#include "planner/point/point.h"

#include "models/departures.h"
#include "planner/point/conditions.h"
#include "planner/point/engineering.h"
#include "planner/point/error_bars.h"
#include "planner/point/layer.h"

static void add_plate_criterion(rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    p->reynolds_chavanne = p->plate_criterion = p->plate_regime = NAN;
    if (!(p->heat.flow.reynolds > 0 && p->heat.flow.nusselt > 0))
        return;
    p->reynolds_chavanne = rb_reynolds_chavanne(p->heat.rayleigh, mean->fluid.prandtl);

    const rb_slab top = mean->hardware.top, bottom = mean->hardware.bottom;
    const bool alike = top.thickness == bottom.thickness &&
                       top.conductivity == bottom.conductivity &&
                       top.volumetric_heat == bottom.volumetric_heat;
    for (int side = 0; side < (alike ? 1 : 2); side++) {
        const rb_plate_response response = rb_plate_criterion(
            side ? top : bottom, &mean->fluid, mean->cell->geometry.height,
            mean->cell->geometry.aspect_ratio, p->heat.flow.nusselt, p->reynolds_chavanne);
        if (side == 0 || response.criterion < p->plate_criterion) {
            p->plate_criterion = response.criterion;
            p->plate_regime = response.regime;
        }
    }
}

void rb_point_core(rb_point *p, const rb_mean_state *mean, const rb_heat *heat)
{
    const rb_cell *cell = mean->cell;
    const rb_slab bottom = mean->hardware.bottom;
    p->mean = *mean;
    p->heat = *heat;
    p->t_top = mean->fluid.temperature - heat->delta_t / 2;
    p->t_bottom = mean->fluid.temperature + heat->delta_t / 2;
    p->alpha_delta_t = mean->fluid.alpha * heat->delta_t;
    p->plate_factor_bound = rb_plate_factor(&rb_plates_brown_large, heat->plate_ratio);
    p->ra_ultimate_early = rb_ultimate_early(mean->fluid.prandtl);
    add_plate_criterion(p);
    const double plate_capacity = bottom.volumetric_heat * bottom.thickness * cell->section;
    p->scales = rb_flow_scales(
        &mean->fluid, cell->geometry.height, heat->rayleigh, heat->flow,
        heat->heater_power > 0 ? plate_capacity * heat->delta_t / heat->heater_power : NAN);
}

static void add_departures(rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    const rb_state *fluid = &mean->fluid;
    const double delta_t = p->heat.delta_t;
    p->stratification = fluid->density * mean->cell->geometry.gravity *
                        mean->cell->geometry.height * fluid->compressibility;
    p->property_variation = p->busse_q = p->wu_libchaber_x = NAN;
    if (isnan(fluid->alpha) ||
        !(delta_t >= 0 && delta_t <= rb_layer_delta_t_max(mean) * (1 + 1e-9)))
        return;
    rb_layer layer = rb_layer_at_rest(mean);
    rb_layer_move(&layer, mean, delta_t / 2);
    p->wu_libchaber_x = rb_wu_libchaber_x(&layer.top, &layer.bottom);
    rb_layer_move(&layer, mean, delta_t);
    p->property_variation = rb_property_variation(&layer.top, fluid, &layer.bottom);
    p->busse_q = rb_busse_q(&layer.top, fluid, &layer.bottom);
}

static double ultimate_power(const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    const double Ra = p->heat.rayleigh, onset = p->ra_ultimate_early;
    double Nu = p->heat.flow.nusselt;
    if (Ra > onset) {
        const rb_flow at_onset =
            rb_law_bridged(&cell->law, onset, p->mean.fluid.prandtl, cell->ra_onset);
        Nu = fmax(Nu, rb_kraichnan_nusselt(Ra, onset, at_onset.nusselt));
    }
    return rb_heater_power_with_wall(&p->mean, p->heat.delta_t, Nu);
}

static double helium_model_spread(const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    if (cell->fluid->substance != &rb_helium || !(p->heat.rayleigh > 0))
        return NAN;
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, p->mean.fluid.temperature);
    row.isotherm.slope_model = cell->fluid->slope_model ? NULL : rb_helium_roche2004;
    const rb_state state = rb_state_at_density(&row.isotherm, p->mean.fluid.density);
    const rb_mean_state other = rb_mean_state_new(&row, &state);
    return rb_rayleigh_at(&other, p->heat.delta_t) / p->heat.rayleigh - 1;
}

void rb_point_complete(rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    const rb_cell *cell = mean->cell;
    p->delta_t_measured = p->heat.delta_t + p->heat.heater_power * rb_thermometer_resistance(mean);
    p->ra_onset = cell->ra_onset;
    p->ra_onset_conducting = cell->ra_onset_conducting;
    add_departures(p);
    p->nusselt_band =
        rb_nusselt_band(&cell->law, p->heat.rayleigh, mean->fluid.prandtl, cell->ra_onset);
    p->ra_ultimate_late = rb_ultimate_late(mean->fluid.prandtl);
    p->ultimate_decades = rb_holding_decades(mean, RB_PASSING_PLATES);
    p->heater_power_ultimate = ultimate_power(p);
    p->helium_model_spread = helium_model_spread(p);
    p->violations =
        isnan(mean->fluid.alpha) ? 0 : rb_violations(mean, &p->heat, p->property_variation);
    p->engineering = rb_engineering_at(mean, p->heat.heater_power);
    p->errors = rb_error_bars_at(mean, &p->heat);
    rb_point_rotate(p, NAN);
    p->run.fill = p->run.settle = p->run.average = p->run.time = NAN;
    p->reduced.nusselt_predicted = p->reduced.heater_power_predicted = NAN;
}

rb_point rb_point_at(const rb_mean_state *mean, double delta_t)
{
    const rb_heat heat = rb_heat_predict(mean, delta_t);
    rb_point point;
    rb_point_core(&point, mean, &heat);
    rb_point_complete(&point);
    return point;
}

double rb_delta_t_max(const rb_mean_state *mean)
{
    return isnan(mean->window.ra_max) ? NAN : mean->window.delta_t_max;
}

void rb_point_rotate(rb_point *p, double rate)
{
    const rb_cell *cell = p->mean.cell;
    const double ekman =
        p->mean.fluid.kinematic_viscosity / (2 * fabs(rate) * rb_square(cell->geometry.height));
    p->rotation.rate = rate;
    p->rotation.ekman = ekman;
    p->rotation.taylor = 1 / (ekman * ekman);
    p->rotation.rossby = ekman * sqrt(p->heat.rayleigh / p->mean.fluid.prandtl);
    p->rotation.froude = rate * rate * cell->geometry.diameter / (2 * cell->geometry.gravity);
}
