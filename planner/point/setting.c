/* From a user's setting to an operating point. */
#include "planner/point/point.h"

#include "planner/words.h"

static int heat_settings(rb_setting setting)
{
    return !isnan(setting.delta_t) + !isnan(setting.rayleigh) + !isnan(setting.power);
}

bool rb_setting_state(const rb_cell *cell, rb_setting setting, double *temperature, rb_fill *fill,
                      GError **error)
{
    const rb_range fills = rb_cell_fill_range(cell);
    if (isnan(setting.temperature) && !rb_is_single(cell->envelope.temperature))
        return rb_fail(error, "the temperature is missing, and the envelope does not fix it.");
    if (!isnan(setting.density) && !isnan(setting.pressure))
        return rb_fail(error, "a density and a pressure are both given. Keep one.");
    *fill = (rb_fill){!isnan(setting.density), fmax(setting.density, setting.pressure)};
    if (isnan(fill->value) && !rb_is_single(fills))
        return rb_fail(error,
                       "the density or the pressure is missing, and the envelope does not fix it.");
    if (isnan(fill->value))
        *fill = (rb_fill){rb_cell_by_density(cell), fills.low};
    *temperature =
        isnan(setting.temperature) ? cell->envelope.temperature.low : setting.temperature;
    if (heat_settings(setting) > 1)
        return rb_fail(error, "ΔT, Ra and the power each fix the others. Give one of them.");
    if (!isnan(setting.rotation) && !isnan(setting.ekman))
        return rb_fail(error, "the rotation rate and Ek each fix the other. Give one of them.");
    return rb_check_fill_kind(cell->fluid, fill->by_density, error);
}

static bool set_rotation(rb_mean_state *mean, rb_setting setting, GError **error)
{
    if (isnan(setting.rotation) && isnan(setting.ekman))
        return true;
    if (setting.ekman <= 0)
        return rb_fail(error, "Ek must be above zero.");
    rb_mean_state_rotate(mean,
                         isnan(setting.ekman)
                             ? setting.rotation
                             : rb_rate_at_ekman(setting.ekman, mean->fluid.kinematic_viscosity,
                                                mean->cell->geometry.height));
    rb_find_window(mean);
    return true;
}

static bool find_delta_t(const rb_mean_state *mean, rb_setting setting, double *delta_t,
                         GError **error)
{
    const bool given = heat_settings(setting) > 0;
    if (setting.delta_t <= 0 || setting.rayleigh <= 0)
        return rb_fail(error, "%s must be above zero: the bottom plate is the warmer.",
                       setting.delta_t <= 0 ? "ΔT" : "Ra");
    if (setting.power <= rb_idle_power(mean) || setting.power < 0)
        return rb_fail(error, "the power must be above %s, which is lost whatever ΔT is.",
                       rb_say(fmax(0, rb_idle_power(mean)), RB_POWER).text);
    if (!isnan(setting.rayleigh) && mean->fluid.alpha <= 0)
        return rb_fail(
            error,
            "%s does not expand on heating at %s, so no ΔT gives that Ra. Choose a warmer state.",
            mean->cell->fluid_name, rb_say(mean->fluid.temperature, RB_TEMPERATURE).text);

    *delta_t = !given                     ? rb_delta_t_max(mean)
               : !isnan(setting.delta_t)  ? setting.delta_t
               : !isnan(setting.rayleigh) ? rb_delta_t_at(mean, setting.rayleigh)
                                          : rb_delta_t_at_power(mean, setting.power);
    const double most = 2 * mean->fluid.temperature;
    if (given && isnan(*delta_t) && !isnan(mean->fluid.alpha))
        return rb_fail(error, "no ΔT gives a power of %s. Check its unit.",
                       rb_say(setting.power, RB_POWER).text);
    if (*delta_t >= most)
        return rb_fail(error,
                       "that setting would put the top plate below absolute zero. At this state ΔT "
                       "may reach %s within the limits.",
                       rb_say(mean->window.delta_t_max, RB_TEMPERATURE_DIFFERENCE).text);
    return true;
}

bool rb_point_for(const rb_cell *cell, rb_setting setting, rb_point *point, GError **error)
{
    rb_mean_state mean;
    rb_fill fill;
    double temperature, delta_t = NAN;
    if (!rb_setting_state(cell, setting, &temperature, &fill, error) ||
        !rb_mean_state_lookup(cell, temperature, fill, &mean, error) ||
        !set_rotation(&mean, setting, error) || !find_delta_t(&mean, setting, &delta_t, error))
        return false;
    *point = rb_point_at(&mean, delta_t);
    return true;
}
