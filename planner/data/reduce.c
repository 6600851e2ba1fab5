/* From a measured row to Ra, Pr and Nu. */
#include "planner/data/measurements.h"

/* A row's own rate, where it has one, overrides the cell's. */
static bool find_mean_state(const rb_cell *cell, rb_measurement r, rb_mean_state *mean,
                            GError **error)
{
    const bool exists = rb_mean_state_lookup(cell, r.temperature, r.fill, mean, error);
    if (isnan(r.rotation))
        return exists;
    rb_mean_state_rotate(mean, fabs(r.rotation));
    if (exists)
        rb_find_window(mean);
    return exists;
}

static bool reduce_heat(const rb_mean_state *mean, rb_measurement r, rb_heat *heat, GError **error)
{
    if (isnan(mean->fluid.alpha))
        return rb_fail(error, "the state is the critical point, where α is undefined.");
    if (mean->fluid.alpha <= 0)
        return rb_fail(error,
                       "the fluid does not expand on heating at this state, so it is stable.");
    /* An apparent Nu was worked out from ΔT as it was read. */
    const double power =
        isnan(r.power) ? rb_heater_power(mean, r.delta_t, r.nusselt_apparent) : r.power;
    const double delta_t = r.delta_t - power * rb_thermometer_resistance(mean);
    if (r.delta_t < 0)
        return rb_fail(error,
                       "the top plate is the warmer, by %s: ΔT is below the adiabatic difference.",
                       rb_say(-r.delta_t, RB_TEMPERATURE_DIFFERENCE).text);
    if (!(delta_t > mean->delta_t_adiabatic))
        return rb_fail(error, "ΔT, %s, is not above the adiabatic difference, %s.",
                       rb_say(delta_t, RB_TEMPERATURE_DIFFERENCE).text,
                       rb_say(mean->delta_t_adiabatic, RB_TEMPERATURE_DIFFERENCE).text);
    if (delta_t >= 2 * r.temperature)
        return rb_fail(error, "ΔT, %s, puts the top plate below absolute zero.",
                       rb_say(delta_t, RB_TEMPERATURE_DIFFERENCE).text);
    const rb_heat reduced = rb_heat_reduce(mean, delta_t, power);
    if (!(reduced.flow.nusselt > 0) || isinf(reduced.flow.nusselt))
        return rb_fail(error,
                       "the power, %s, is no more than the wall and the losses alone would carry.",
                       rb_say(power, RB_POWER).text);
    *heat = reduced;
    return true;
}

static void complete(rb_point *point, const rb_mean_state *mean, const rb_heat *heat,
                     rb_measurement r)
{
    rb_point_core(point, mean, heat);
    rb_point_complete(point);
    point->delta_t_measured = r.delta_t;
}

void rb_keep_measurement(const rb_cell *cell, rb_measurement r, rb_point *point)
{
    rb_mean_state mean;
    find_mean_state(cell, r, &mean, NULL);
    const rb_heat none = rb_heat_predict(&mean, NAN);
    complete(point, &mean, &none, r);
    *(r.fill.by_density ? &point->mean.fluid.density : &point->mean.fluid.pressure) = r.fill.value;
    point->heat.delta_t = r.delta_t;
    point->heat.heater_power = r.power;
    point->heat.nusselt_apparent = r.nusselt_apparent;
    point->t_top = r.temperature - r.delta_t / 2;
    point->t_bottom = r.temperature + r.delta_t / 2;
}

/* Degrees Celsius under a header in kelvin, or the reverse, would put a row inside the envelope. */
static void suggest_scale(const rb_cell *cell, double temperature, GError **error)
{
    const double leeway = 20; /* K */
    const rb_range envelope = cell->envelope.temperature,
                   near = {envelope.low - leeway, envelope.high + leeway};
    const bool too_cold = rb_within(temperature + RB_ZERO_CELSIUS, near);
    if (rb_within(temperature, near) ||
        !(too_cold || rb_within(temperature - RB_ZERO_CELSIUS, near)))
        return;
    g_prefix_error(error,
                   "the temperatures look like %s, but are read as %s: check the header. As read, ",
                   too_cold ? "°C" : "K", too_cold ? "K" : "°C");
}

bool rb_reduce_measurement(const rb_cell *cell, rb_measurement r, rb_point *point, GError **error)
{
    rb_mean_state mean;
    rb_heat heat;
    if (!find_mean_state(cell, r, &mean, error) || !reduce_heat(&mean, r, &heat, error)) {
        suggest_scale(cell, r.temperature, error);
        rb_keep_measurement(cell, r, point);
        return false;
    }
    complete(point, &mean, &heat, r);
    const rb_heat predicted = rb_heat_predict(&mean, heat.delta_t);
    point->reduced.nusselt_predicted = predicted.flow.nusselt;
    point->reduced.heater_power_predicted = predicted.heater_power;
    return true;
}
