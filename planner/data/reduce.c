/* From a measured row to Ra, Pr and Nu. */
#include "planner/data/measurements.h"

/* What a row says. */
typedef struct {
    double temperature, delta_t, power, nusselt_apparent;
    rb_fill fill;
} readings;

static readings read_row(const rb_measurements *data, size_t row)
{
    double value[RB_READING_COUNT];
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        value[kind] = data->values[kind] ? data->values[kind][row] : NAN;
    const double top = value[RB_READ_T_TOP], bottom = value[RB_READ_T_BOTTOM];
    readings r = {
        .temperature =
            data->values[RB_READ_TEMPERATURE] ? value[RB_READ_TEMPERATURE] : 0.5 * (top + bottom),
        .delta_t = data->values[RB_READ_DELTA_T] ? value[RB_READ_DELTA_T] : bottom - top,
        .power = fmax(value[RB_READ_POWER], value[RB_READ_HEATER_POWER]),
        .nusselt_apparent = value[RB_READ_NUSSELT_APPARENT],
        .fill = {rb_cell_by_density(data->cell), rb_cell_fill_range(data->cell).low},
    };
    if (data->values[RB_READ_DENSITY] || data->values[RB_READ_PRESSURE])
        r.fill = (rb_fill){data->values[RB_READ_DENSITY],
                           fmax(value[RB_READ_DENSITY], value[RB_READ_PRESSURE])};
    return r;
}

static bool check_cells(const rb_measurements *data, size_t row, GError **error)
{
    if (rb_table_row_overflows(data->table, row))
        return rb_fail(error, "the row has more cells than the header.");
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++) {
        if (!data->values[kind] || !isnan(data->values[kind][row]))
            continue;
        const char *name = rb_table_column(data->table, data->columns[kind])->name;
        g_autofree char *text =
            g_strstrip(g_strdup(rb_table_text(data->table, row, data->columns[kind])));
        return *text ? rb_fail(error, "%s is '%s', which cannot be read.", name, text)
                     : rb_fail(error, "%s is missing.", name);
    }
    return true;
}

static bool reduce_heat(const rb_mean_state *mean, readings r, rb_heat *heat, GError **error)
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

bool rb_reduce_row(const rb_measurements *data, size_t row, rb_point *point, GError **error)
{
    const readings r = read_row(data, row);
    const bool whole = check_cells(data, row, error);
    rb_mean_state mean;
    const bool valid =
        rb_mean_state_lookup(data->cell, r.temperature, r.fill, &mean, whole ? error : NULL) &&
        whole;
    rb_heat heat = rb_heat_predict(&mean, NAN);
    const bool reduced = valid && reduce_heat(&mean, r, &heat, error);
    rb_point_core(point, &mean, &heat);
    rb_point_complete(point);
    point->delta_t_measured = r.delta_t;
    if (reduced) {
        const rb_heat predicted = rb_heat_predict(&mean, heat.delta_t);
        point->reduced.nusselt_predicted = predicted.flow.nusselt;
        point->reduced.heater_power_predicted = predicted.heater_power;
    } else {
        *(r.fill.by_density ? &point->mean.fluid.density : &point->mean.fluid.pressure) =
            r.fill.value;
        point->heat.delta_t = r.delta_t;
        point->heat.heater_power = r.power;
        point->heat.nusselt_apparent = r.nusselt_apparent;
        point->t_top = r.temperature - r.delta_t / 2;
        point->t_bottom = r.temperature + r.delta_t / 2;
    }
    return reduced;
}
