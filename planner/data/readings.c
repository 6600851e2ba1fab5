/* The numbers in a reading's columns. */
#include "planner/data/readings.h"

#include <string.h>

/* SCPI instruments write 9.9E+37 for an overload. No reading in SI units comes near this. */
static const double OVERLOAD = 1e20;

/* Other loggers write 9999 or -9999.9, which only a pressure in Pa is likely to be. */
static bool is_overload(rb_reading_kind kind, const char *text, double value)
{
    text += *text == '-' || *text == '+';
    const size_t nines = *text == '9' ? strspn(text, "9") : 0;
    if (nines < 4 || kind == RB_READ_PRESSURE)
        return fabs(value) > OVERLOAD;
    const char *rest = text + nines + (text[nines] == '.' || text[nines] == ',');
    return !g_ascii_isdigit(text[nines]) && rest[strspn(rest, "09")] == '\0';
}

static bool read_column(const rb_source_column *source, rb_reading_kind kind, const rb_table *table,
                        double *values, GError **error)
{
    return rb_table_read_in_unit(table, source->index, rb_reading_dimension(kind), source->unit,
                                 values, error);
}

/* A row that lacks one of its sensors has no mean, since the others alone would be biased. */
static bool read_mean(const GArray *columns, rb_reading_kind kind, const rb_table *table,
                      double *mean, double *spread, GError **error)
{
    const size_t rows = rb_table_height(table);
    g_autofree double *values = g_new(double, 3 * rows + 1);
    double *low = values + rows, *high = low + rows;
    for (guint i = 0; i < columns->len; i++) {
        const rb_source_column *source = rb_source_at(columns, i);
        if (!read_column(source, kind, table, values, error))
            return false;
        for (size_t row = 0; row < rows; row++) {
            const bool is_code =
                is_overload(kind, rb_table_text(table, row, source->index), values[row]);
            const double value = is_code ? NAN : values[row];
            mean[row] = (i > 0 ? mean[row] : 0) + value / columns->len;
            low[row] = i > 0 ? MIN(low[row], value) : value;
            high[row] = i > 0 ? MAX(high[row], value) : value;
        }
    }
    for (size_t row = 0; spread && row < rows; row++)
        spread[row] = isnan(mean[row]) ? NAN : high[row] - low[row];
    return true;
}

/* The new rows of a series, all NAN. */
static double *extend(rb_file_reading *reading, rb_series series, size_t before, size_t rows)
{
    reading->series[series] = g_renew(double, reading->series[series], before + rows + 1);
    for (size_t row = 0; row < rows; row++)
        reading->series[series][before + row] = NAN;
    return reading->series[series] + before;
}

void rb_reading_append(rb_file_reading *reading, rb_reading_kind kind, const rb_table *table,
                       size_t before)
{
    if (!reading->columns)
        return;
    const size_t rows = rb_table_height(table);
    double *values = extend(reading, RB_VALUES, before, rows);
    double *spread = reading->columns->len > 1 ? extend(reading, RB_SPREAD, before, rows) : NULL;
    for (guint i = 0; i < reading->columns->len; i++)
        reading->has_values |=
            !rb_table_column_is_empty(table, rb_source_at(reading->columns, i)->index);
    if (reading->has_values && !reading->error)
        read_mean(reading->columns, kind, table, values, spread, &reading->error);
    if (reading->rival)
        read_mean(reading->rival, kind, table, extend(reading, RB_RIVAL, before, rows), NULL, NULL);
}

rb_standing rb_reading_standing(const rb_file_reading *reading)
{
    if (reading->is_chosen)
        return RB_CHOSEN;
    if (!reading->has_values)
        return RB_ABSENT;
    return reading->is_guessed && reading->error ? RB_DOUBTFUL : RB_FOUND;
}

/* Only the mean is kept, so the row's text has to tell which column is at fault. */
bool rb_reading_explain(const rb_file_reading *reading, rb_reading_kind kind, const rb_table *table,
                        size_t row, GError **error)
{
    size_t index = rb_source_at(reading->columns, 0)->index;
    bool is_code = false;
    for (guint i = reading->columns->len; i-- > 0;) {
        const size_t column = rb_source_at(reading->columns, i)->index;
        const char *text = rb_table_text(table, row, column);
        g_autofree char *pointed = g_strdelimit(g_strdup(text), ",", '.');
        const bool overloaded = is_overload(kind, text, g_ascii_strtod(pointed, NULL));
        if (overloaded || !rb_table_has_number(table, row, column)) {
            index = column;
            is_code = overloaded;
        }
    }
    const char *name = rb_table_column(table, index)->name,
               *text = rb_table_text(table, row, index);
    if (!*text)
        return rb_fail(error, "%s is missing.", name);
    return rb_fail(error, "%s is '%s', which %s.", name, text,
                   is_code ? "is an instrument's code for an overload" : "cannot be read");
}

void rb_reading_clear(rb_file_reading *reading)
{
    g_clear_pointer(&reading->columns, g_array_unref);
    g_clear_pointer(&reading->rival, g_array_unref);
    g_clear_error(&reading->error);
    for (rb_series series = 0; series < RB_SERIES_COUNT; series++)
        g_clear_pointer(&reading->series[series], g_free);
}
