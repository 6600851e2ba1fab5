/* One row of a file: whether it is a measurement, and its point. */
#include "planner/data/plateaus/log.h"
#include "planner/data/ways.h"

static bool row_needs(const rb_measurements *data, size_t row, rb_reading_kind kind)
{
    for (rb_measure measure = 0; measure < RB_MEASURE_COUNT; measure++)
        if (rb_way_takes(rb_way_of_row(data, measure, row), kind))
            return true;
    return false;
}

/* Adds to the error how to use other columns, where the row gives the same in those. */
static bool name_other_way(const rb_measurements *data, size_t row, rb_reading_kind missing,
                           GError **error)
{
    for (size_t i = 0; error && i < data->check_count; i++) {
        const rb_way *way = data->checks[i].way;
        if (!way || !rb_way_takes(data->ways[way->measure], missing) ||
            isnan(rb_way_value(data, way, row)))
            continue;
        g_autoptr(GError) cause = g_steal_pointer(error);
        const bool is_pair = way->second != way->first;
        return rb_fail(error,
                       "%s To use the other columns in every row, name them in columns.%s%s%s.",
                       cause->message, rb_reading_name(way->first), is_pair ? " and columns." : "",
                       is_pair ? rb_reading_name(way->second) : "");
    }
    return false;
}

static bool check_cells(const rb_measurements *data, size_t row, GError **error)
{
    if (rb_table_row_overflows(data->table, row))
        return rb_fail(error, "the row does not have one cell for each column of the header.");
    if (data->is_summary[row])
        return rb_fail(error,
                       "the row is an average or the like of those above, not a measurement.");
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++) {
        const rb_file_reading *reading = &data->readings[kind];
        if (!row_needs(data, row, kind) || !isnan(reading->series[RB_VALUES][row]))
            continue;
        const char *text =
            rb_table_text(data->table, row, rb_source_at(reading->columns, 0)->index);
        if (kind != RB_READ_ROTATION || *text)
            return rb_reading_explain(reading, kind, data->table, row, error) ||
                   name_other_way(data, row, kind, error);
    }
    return true;
}

static bool check_plateau(const rb_plateau *plateau, GError **error)
{
    if (plateau->is_erratic)
        return rb_fail(error, "too many of its rows stand apart from the rest to be spikes. If the "
                              "heater is switched on and off, log its mean power.");
    return plateau->is_heated ||
           rb_fail(error, "the heater is off, or the power or ΔT is lost in its noise.");
}

bool rb_reduce_row(const rb_measurements *data, size_t row, rb_point *point, GError **error)
{
    const rb_plateau *plateau = data->log ? rb_log_plateau(data->log, row) : NULL;
    const bool is_measurement =
        plateau ? check_plateau(plateau, error) : check_cells(data, row, error);
    const rb_measurement measured = rb_measurement_at(data, row);
    bool reduced = false;
    if (is_measurement)
        reduced = rb_reduce_measurement(data->cell, measured, point, error);
    else
        rb_keep_measurement(data->cell, measured, point);
    point->plateau = plateau ? plateau->figures : (rb_plateau_figures){NAN, NAN, NAN, NAN, NAN};
    return reduced;
}
