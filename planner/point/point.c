#include "planner/point/point.h"

#include "models/departures.h"
#include "planner/point/conditions.h"
#include "planner/point/engineering.h"
#include "planner/point/error_bars.h"
#include "planner/point/layer.h"

static void add_departures(rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    const rb_state *fluid = &mean->fluid;
    const double delta_t = p->heat.delta_t;
    p->stratification =
        rb_stratification(fluid, mean->cell->geometry.height, mean->cell->geometry.gravity);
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

static bool is_extrapolated(const rb_point *p)
{
    const rb_flow_parameters at = rb_flow_parameters_at(&p->mean, p->heat.rayleigh);
    return at.rayleigh > p->mean.ra_onset &&
           !(rb_law_covers(&p->mean.cell->law, at) && rb_rotation_covers(at));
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
    p->ra_onset_conducting = fmax(cell->onset_at_rest.conducting, mean->ra_onset);
    add_departures(p);
    p->nusselt_band = rb_nusselt_band(&cell->law, rb_flow_parameters_at(mean, p->heat.rayleigh));
    p->nusselt_extrapolated = is_extrapolated(p);
    p->ra_ultimate_late = rb_late_onset(cell, mean->fluid.prandtl);
    p->ultimate_decades = rb_ultimate_decades(mean);
    p->heater_power_ultimate = rb_ultimate_power(mean, &p->heat);
    p->helium_model_spread = helium_model_spread(p);
    p->violations = isnan(mean->fluid.alpha)
                        ? 0
                        : rb_violations(mean, (rb_demand){&p->heat, p->property_variation});
    p->engineering = rb_engineering_at(mean, p->heat.cooler_load);
    p->errors = rb_error_bars_at(mean, &p->heat);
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
