#include "planner/data/sheet.h"

#include "planner/input/names.h"
#include "planner/input/text.h"
#include "planner/point/point.h"

#include <glib/gstdio.h>

enum { MOST_MEGABYTES = 1, MOST_ROWS_TRIED = 100 };

/* Ra follows from the height and the fluid alone. The power also moves with every correction that a
 * calibration may have changed. */
static const double SAME_RAYLEIGH = 1.01, SAME_POWER = 1.2;

static bool marks_sheet(const char *name)
{
    return rb_same_name(name, "set_rayleigh");
}

bool rb_is_bench_sheet(const rb_table *table)
{
    for (size_t i = 0; i < rb_table_width(table); i++)
        if (marks_sheet(rb_table_column(table, i)->name))
            return true;
    return false;
}

double *rb_read_set_column(const rb_table *table, const char *name, rb_dimension dimension)
{
    for (size_t i = 0; i < rb_table_width(table); i++) {
        if (!rb_is_called(rb_table_column(table, i), name))
            continue;
        g_autofree double *values = g_new(double, rb_table_height(table));
        if (rb_table_read_column(table, i, dimension, values, NULL))
            return g_steal_pointer(&values);
    }
    return NULL;
}

static double value_in(const double *column, size_t row)
{
    return column ? column[row] : NAN;
}

static bool differ(double a, double b, double factor)
{
    return fabs(log(a / b)) > log(factor);
}

rb_foreign_sheet rb_find_foreign_sheet(const rb_cell *cell, const rb_table *table, const double *Ra)
{
    g_autofree double *T = rb_read_set_column(table, "set_temperature", RB_TEMPERATURE),
                      *density = rb_read_set_column(table, "set_density", RB_DENSITY),
                      *pressure = rb_read_set_column(table, "set_pressure", RB_PRESSURE),
                      *rotation = rb_read_set_column(table, "set_rotation", RB_ROTATION),
                      *delta_t =
                          rb_read_set_column(table, "set_delta_t", RB_TEMPERATURE_DIFFERENCE),
                      *power = rb_read_set_column(table, "set_power", RB_POWER);
    const size_t rows = T && delta_t && power ? rb_table_height(table) : 0;
    for (size_t row = 0; row < MIN(rows, MOST_ROWS_TRIED); row++) {
        rb_setting setting = RB_NO_SETTING;
        setting.temperature = T[row];
        setting.density = value_in(density, row);
        setting.pressure = value_in(pressure, row);
        setting.rotation = value_in(rotation, row);
        setting.delta_t = delta_t[row];
        rb_point p;
        if (isnan(T[row] + delta_t[row]) || !rb_point_for(cell, setting, &p, NULL))
            continue;
        /* The sheet has the ΔT of the thermometers, which may lie inside the plates. */
        const double drop = power[row] * rb_thermometer_resistance(&p.mean);
        if (drop > 0)
            p = rb_point_at(&p.mean, delta_t[row] - drop);
        if (differ(p.heat.rayleigh, Ra[row], SAME_RAYLEIGH) ||
            differ(p.heat.heater_power, power[row], SAME_POWER))
            return (rb_foreign_sheet){
                true, row, Ra[row], power[row], p.heat.rayleigh, p.heat.heater_power};
    }
    return (rb_foreign_sheet){.is_found = false};
}

static bool is_blank_sheet(const char *path)
{
    g_autofree char *text = rb_read_text(path, MOST_MEGABYTES, "run sheet", NULL);
    g_autoptr(rb_table) table = text ? rb_table_parse(text, path, marks_sheet, NULL) : NULL;
    if (!table || !rb_is_bench_sheet(table))
        return false;
    for (size_t i = 0; i < rb_table_width(table); i++) {
        const char *name = rb_table_column(table, i)->name;
        const bool is_planned =
            g_str_has_prefix(name, "set_") || rb_name_in(name, "fill|settle|average");
        if (!is_planned && !rb_table_column_is_empty(table, i))
            return false;
    }
    return true;
}

bool rb_check_sheet_replaceable(const char *path, GError **error)
{
    GStatBuf file;
    if (g_stat(path, &file) != 0 || !S_ISREG(file.st_mode) || file.st_size == 0 ||
        is_blank_sheet(path))
        return true;
    return rb_fail(error,
                   "%s may hold measurements, and a blank sheet would replace them. Give --log "
                   "another name, or remove that file.",
                   path);
}
