/* Finding a measurement file's columns. */
#include "planner/data/measurements.h"

#include "planner/input/names.h"
#include "planner/input/text.h"

enum { MAX_MEGABYTES = 200, MOST_LISTED = 12 };

static const struct {
    const char *name, *aliases;
    rb_dimension dimension;
} READINGS[RB_READING_COUNT] = {
    {"temperature", "T|temp|t_mean|mean temperature", RB_TEMPERATURE},
    {"delta_t", "dT|ΔT|∆T", RB_TEMPERATURE_DIFFERENCE},
    {"t_top", "top temperature", RB_TEMPERATURE},
    {"t_bottom", "t_bot|bottom temperature", RB_TEMPERATURE},
    {"density", "rho|ρ", RB_DENSITY},
    {"pressure", "P", RB_PRESSURE},
    {"power", "Q|heater", RB_POWER},
    {"heater_power", NULL, RB_POWER},
    {"nusselt_apparent", NULL, RB_NUMBER},
    {"delta_t_measured", NULL, RB_TEMPERATURE_DIFFERENCE},
};

static bool is_known(const char *name)
{
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        if (rb_same_name(name, READINGS[kind].name) || rb_name_in(name, READINGS[kind].aliases))
            return true;
    return false;
}

static bool has_unit_of(const rb_column *column, rb_dimension dimension)
{
    rb_unit unit;
    return *column->unit && rb_parse_unit(column->unit, dimension, &unit, NULL);
}

/* How surely a column is of a kind. A short name needs its unit to settle it: "t [s]" is a time,
 * "P [W]" a power, and "q [W/m2]" gives way to "Q [W]". */
static int match(const rb_column *column, size_t kind)
{
    enum { NO, MAYBE, LIKELY, SURELY };
    if (rb_same_name(column->name, READINGS[kind].name))
        return SURELY;
    if (rb_same_name(column->name, "P") && has_unit_of(column, RB_POWER))
        return kind == RB_READ_POWER ? LIKELY : NO;
    if (!rb_name_in(column->name, READINGS[kind].aliases) || has_unit_of(column, RB_TIME))
        return NO;
    return has_unit_of(column, READINGS[kind].dimension) ? LIKELY : MAYBE;
}

/* Reads a column if the file has it. False only on an error. */
static bool read_column(rb_measurements *data, rb_reading_kind kind, GError **error)
{
    int best = 0;
    const rb_column *twin = NULL;
    for (size_t i = 0; i < rb_table_width(data->table); i++) {
        const rb_column *column = rb_table_column(data->table, i);
        const int quality = match(column, kind);
        if (quality > best)
            data->columns[kind] = i;
        if (quality >= best && quality)
            twin = quality == best ? column : NULL;
        best = MAX(best, quality);
    }
    if (twin)
        return rb_fail_at(error, twin->place,
                          "'%s' and '%s' are both the %s. Rename or remove one.",
                          rb_table_column(data->table, data->columns[kind])->header, twin->header,
                          READINGS[kind].name);
    if (!best)
        return true;
    data->values[kind] = g_new(double, data->rows);
    return rb_table_read_column(data->table, data->columns[kind], READINGS[kind].dimension,
                                data->values[kind], error);
}

/* Reads the first of the kinds from `first` to `last` that the file has. */
static bool read_first(rb_measurements *data, rb_reading_kind first, rb_reading_kind last,
                       bool *found, GError **error)
{
    *found = false;
    for (rb_reading_kind kind = first; kind <= last && !*found; kind++) {
        if (!read_column(data, kind, error))
            return false;
        *found = data->values[kind];
    }
    return true;
}

static bool lacks(const rb_measurements *data, const char *what, GError **error)
{
    const rb_place header = {data->source, rb_table_column(data->table, 0)->place.line, 1};
    g_autoptr(GString) seen = g_string_new(NULL);
    for (size_t i = 0; i < MIN(rb_table_width(data->table), MOST_LISTED); i++)
        g_string_append_printf(seen, "%s'%s'", i ? ", " : "",
                               rb_table_column(data->table, i)->header);
    return rb_fail_at(error, header, "the header lacks %s. It has %s%s.", what, seen->str,
                      rb_table_width(data->table) > MOST_LISTED ? " and more" : "");
}

static bool read_temperatures(rb_measurements *data, GError **error)
{
    double **values = data->values;
    if (!read_column(data, RB_READ_TEMPERATURE, error) ||
        !read_column(data, RB_READ_DELTA_T, error))
        return false;
    /* In rbplan's own files delta_t is the fluid's, and would be corrected twice. */
    if (rb_cell_has_deep_thermometers(data->cell) &&
        !read_column(data, RB_READ_DELTA_T_MEASURED, error))
        return false;
    if (values[RB_READ_DELTA_T_MEASURED]) {
        g_free(values[RB_READ_DELTA_T]);
        values[RB_READ_DELTA_T] = g_steal_pointer(&values[RB_READ_DELTA_T_MEASURED]);
        data->columns[RB_READ_DELTA_T] = data->columns[RB_READ_DELTA_T_MEASURED];
    }
    if (values[RB_READ_TEMPERATURE] && values[RB_READ_DELTA_T])
        return true;
    if (!read_column(data, RB_READ_T_TOP, error) || !read_column(data, RB_READ_T_BOTTOM, error))
        return false;
    if (values[RB_READ_T_TOP] && values[RB_READ_T_BOTTOM])
        return true;
    return lacks(data,
                 values[RB_READ_TEMPERATURE]
                     ? "a ΔT. Add 'delta_t [K]', or 't_top [K]' with 't_bottom [K]'"
                     : "a temperature. Add 'temperature [K]', or 't_top [K]' with 't_bottom [K]'",
                 error);
}

/* The columns that others were preferred to, where they can be read, for a cross-check. */
static void read_spares(rb_measurements *data)
{
    for (rb_reading_kind kind = RB_READ_T_TOP; kind <= RB_READ_PRESSURE; kind++) {
        if (data->values[kind])
            continue;
        const bool readable = read_column(data, kind, NULL);
        data->spares[kind] = g_steal_pointer(&data->values[kind]);
        if (!readable)
            g_clear_pointer(&data->spares[kind], g_free);
    }
}

rb_measurements *rb_measurements_parse(const rb_cell *cell, const char *text, const char *source,
                                       GError **error)
{
    g_autoptr(rb_measurements) data = g_new0(rb_measurements, 1);
    data->cell = cell;
    data->source = g_utf8_make_valid(source, -1);
    data->table = rb_table_parse(text, data->source, is_known, error);
    if (!data->table)
        return NULL;
    data->rows = rb_table_height(data->table);
    if (!data->rows) {
        lacks(data, "rows of data below it", error);
        return NULL;
    }
    bool has_fill, has_heat;
    if (!read_temperatures(data, error) ||
        !read_first(data, cell->fluid->liquid ? RB_READ_PRESSURE : RB_READ_DENSITY,
                    RB_READ_PRESSURE, &has_fill, error) ||
        !read_first(data, RB_READ_POWER, RB_READ_NUSSELT_APPARENT, &has_heat, error))
        return NULL;
    read_spares(data);
    if (!has_fill && !rb_is_single(rb_cell_fill_range(cell)))
        lacks(data,
              "a density or a pressure, and the envelope does not fix it. Add 'density [kg/m3]' or "
              "'pressure [bar]'",
              error);
    else if (!has_heat)
        lacks(data, "the heat. Add 'power [W]' or 'nusselt_apparent'", error);
    else
        return g_steal_pointer(&data);
    return NULL;
}

rb_measurements *rb_measurements_load(const rb_cell *cell, const char *path, GError **error)
{
    g_autofree char *text = rb_read_text(path, MAX_MEGABYTES, "measurement file", error);
    return text ? rb_measurements_parse(cell, text, rb_source_name(path), error) : NULL;
}

void rb_measurements_free(rb_measurements *data)
{
    if (!data)
        return;
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++) {
        g_free(data->values[kind]);
        g_free(data->spares[kind]);
    }
    g_clear_pointer(&data->table, rb_table_free);
    g_free(data->source);
    g_free(data);
}
