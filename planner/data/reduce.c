/* From a measured row to Ra, Pr and Nu. */
#include "planner/data/measurements.h"

#include "planner/parallel.h"

enum { BLOCK = 256 }; /* rows that one thread takes at a time */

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
        return *text ? rb_fail(error, "%s is '%s', which is no value for it.", name, text)
                     : rb_fail(error, "%s is missing.", name);
    }
    return true;
}

static bool reduce_heat(const rb_site *site, readings r, rb_heat *heat, GError **error)
{
    if (isnan(site->fluid.alpha))
        return rb_fail(error, "the state is the critical point, where α is undefined.");
    if (site->fluid.alpha <= 0)
        return rb_fail(error,
                       "the fluid does not expand on heating at this state, so it is stable.");
    /* An apparent Nu was worked out from ΔT as it was read. */
    const double power =
        isnan(r.power) ? rb_heater_power(site, r.delta_t, r.nusselt_apparent) : r.power;
    const double delta_t = r.delta_t - power * rb_thermometer_resistance(site);
    if (!(delta_t > site->delta_t_adiabatic))
        return rb_fail(error, "ΔT, %s, is not above the adiabatic difference, %s.",
                       rb_say(delta_t, RB_TEMPERATURE_DIFFERENCE).text,
                       rb_say(site->delta_t_adiabatic, RB_TEMPERATURE_DIFFERENCE).text);
    if (delta_t >= 2 * r.temperature)
        return rb_fail(error, "ΔT, %s, puts the top plate below absolute zero.",
                       rb_say(delta_t, RB_TEMPERATURE_DIFFERENCE).text);
    const rb_heat reduced = rb_heat_reduce(site, delta_t, power);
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
    rb_site site;
    const bool valid =
        rb_site_lookup(data->cell, r.temperature, r.fill, &site, whole ? error : NULL) && whole;
    rb_heat heat = rb_heat_predict(&site, NAN);
    const bool reduced = valid && reduce_heat(&site, r, &heat, error);
    rb_point_core(point, &site, &heat);
    rb_point_complete(point);
    point->reduced.delta_t_measured = r.delta_t;
    if (reduced) {
        const rb_heat predicted = rb_heat_predict(&site, heat.delta_t);
        point->reduced.nusselt_predicted = predicted.flow.nusselt;
        point->reduced.heater_power_predicted = predicted.heater_power;
    } else {
        *(r.fill.by_density ? &point->site.fluid.density : &point->site.fluid.pressure) =
            r.fill.value;
        point->heat.delta_t = r.delta_t;
        point->heat.heater_power = r.power;
        point->heat.nusselt_apparent = r.nusselt_apparent;
        point->t_top = r.temperature - r.delta_t / 2;
        point->t_bottom = r.temperature + r.delta_t / 2;
    }
    return reduced;
}

typedef struct {
    rb_reduction *reduction;
    bool *warns; /* whether a row was the first of its block to call for some warning */
    bool *violates;
} reducing;

static void reduce_block(size_t block, void *context)
{
    const reducing *job = context;
    const rb_measurements *data = job->reduction->data;
    g_auto(rb_warnings) seen = rb_warnings_new(NULL);
    for (size_t row = block * BLOCK; row < MIN((block + 1) * BLOCK, data->rows); row++) {
        rb_point p;
        rb_reduced *out = &job->reduction->rows[row];
        *out = (rb_reduced){NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
        if (!rb_reduce_row(data, row, &p, NULL))
            continue;
        *out = (rb_reduced){p.heat.rayleigh,         p.site.fluid.prandtl,
                            p.heat.nusselt_apparent, p.heat.nusselt_wall_corrected,
                            p.heat.flow.nusselt,     p.reduced.nusselt_predicted,
                            p.heat.plate_ratio,      p.site.fluid.temperature};
        const unsigned before = seen.given;
        rb_warn_of_point(&seen, &p);
        job->warns[row] = seen.given != before;
        job->violates[row] = p.violations;
    }
}

static char *name_corrections(const rb_cell *cell)
{
    const bool losses = cell->losses.conductance.count || cell->losses.power != 0;
    const bool depth = cell->top.thermometer_depth + cell->bottom.thermometer_depth > 0;
    return g_strdup_printf("adiabatic gradient%s%s, wall %s, plates %s",
                           depth ? ", thermometer depth" : "", losses ? ", losses" : "",
                           cell->wall_model->name, cell->plate_model.name);
}

static void gather_warnings(const reducing *job)
{
    rb_reduction *reduction = job->reduction;
    const rb_measurements *data = reduction->data;
    size_t violations = 0, first_failure = 0;
    rb_point point;
    for (size_t row = 0; row < data->rows; row++) {
        violations += job->violates[row];
        if (isnan(reduction->rows[row].nusselt) && !reduction->failures++)
            first_failure = row;
        if (job->warns[row] && rb_reduce_row(data, row, &point, NULL)) {
            point.violations = 0; /* counted below */
            rb_warn_of_point(&reduction->warnings, &point);
        }
    }
    if (violations)
        rb_warn(&reduction->warnings,
                "%s: %zu of %zu rows lie outside the cell's limits; see their violations.",
                data->source, violations, data->rows);
    g_autoptr(GError) reason = NULL;
    if (reduction->failures && !rb_reduce_row(data, first_failure, &point, &reason))
        rb_warn(&reduction->warnings,
                "%s: %zu of %zu rows could not be reduced. The first is on line %d: %s",
                data->source, reduction->failures, data->rows,
                rb_table_line(data->table, first_failure), reason->message);
}

rb_reduction *rb_reduce(const rb_measurements *data, rb_progress *progress)
{
    rb_reduction *reduction = g_new(rb_reduction, 1);
    *reduction = (rb_reduction){data, g_new(rb_reduced, data->rows), 0,
                                name_corrections(data->cell), rb_warnings_new(data->cell)};
    g_autofree bool *flags = g_new0(bool, 2 * data->rows);
    reducing job = {reduction, flags, flags + data->rows};
    rb_parallel((data->rows + BLOCK - 1) / BLOCK, reduce_block, &job, progress, "reducing");
    gather_warnings(&job);
    return reduction;
}

void rb_reduction_free(rb_reduction *reduction)
{
    if (!reduction)
        return;
    g_free(reduction->rows);
    g_free(reduction->corrections);
    rb_warnings_clear(&reduction->warnings);
    g_free(reduction);
}
