#include "planner/data/advice.h"

#include "planner/data/sheet.h"

#include "planner/input/names.h"
#include "planner/input/stamp.h"

#include <string.h>

enum { MOST_TRIED = 60 }; /* columns */

typedef struct {
    const rb_table *table;
    bool *is_taken;
    GString *yaml;
} draft;

static bool has_unit_of(const draft *d, size_t column, rb_dimension dimension)
{
    g_autofree char *unit = rb_header_unit(rb_table_column(d->table, column), dimension);
    return unit != NULL;
}

/* The first free column with a unit of this dimension; or else of decimals, with no unit. */
static size_t take_likely(draft *d, rb_dimension dimension)
{
    const size_t width = MIN(rb_table_width(d->table), MOST_TRIED);
    for (size_t i = 0; i < 2 * width; i++) {
        const size_t column = i < width ? i : i - width;
        const rb_column *header = rb_table_column(d->table, column);
        const bool is_likely = i < width ? has_unit_of(d, column, dimension)
                                         : !*header->unit && !rb_name_in(header->name, "t|time") &&
                                               rb_table_has_number(d->table, 0, column) &&
                                               strpbrk(rb_table_text(d->table, 0, column), ".,");
        if (is_likely && !d->is_taken[column]) {
            d->is_taken[column] = true;
            return column;
        }
    }
    return G_MAXSIZE;
}

static bool has_own_name(const rb_table *table, size_t column)
{
    const char *name = rb_table_column(table, column)->name;
    for (size_t i = 0; i < rb_table_width(table); i++)
        if (i != column && g_str_equal(rb_table_column(table, i)->name, name))
            return false;
    return *name && rb_table_has_header(table);
}

static void add_line(draft *d, const char *key, size_t column, rb_dimension dimension,
                     const char *usual_unit)
{
    g_string_append_printf(d->yaml, "\n  %s: ", key);
    const bool needs_unit =
        usual_unit && (column == G_MAXSIZE || !has_unit_of(d, column, dimension));
    if (column == G_MAXSIZE) {
        g_string_append(d->yaml, needs_unit ? "{names: [NAME]" : "NAME");
    } else if (!has_own_name(d->table, column)) {
        g_string_append_printf(d->yaml, "{positions: [%zu]%s", column + 1, needs_unit ? "" : "}");
    } else {
        g_string_append(d->yaml, needs_unit ? "{names: [" : "");
        rb_yaml_append_quoted(d->yaml, rb_table_column(d->table, column)->name);
        g_string_append(d->yaml, needs_unit ? "]" : "");
    }
    if (needs_unit)
        g_string_append_printf(d->yaml, ", unit: %s}", usual_unit);
}

static size_t take(draft *d, const rb_file_reading *readings, rb_reading_kind kind)
{
    if (rb_reading_standing(&readings[kind]) >= RB_FOUND)
        return rb_source_at(readings[kind].columns, 0)->index;
    const char *word = kind == RB_READ_T_TOP      ? "top"
                       : kind == RB_READ_T_BOTTOM ? "bot"
                                                  : rb_reading_name(kind);
    for (size_t i = 0; i < MIN(rb_table_width(d->table), MOST_TRIED); i++) {
        g_autofree char *name = g_ascii_strdown(rb_table_column(d->table, i)->name, -1);
        if (!d->is_taken[i] && strstr(name, word) && rb_table_has_number(d->table, 0, i)) {
            d->is_taken[i] = true;
            return i;
        }
    }
    return take_likely(d, rb_reading_dimension(kind));
}

static double last_number(const rb_table *table, size_t column)
{
    return column == G_MAXSIZE
               ? NAN
               : g_ascii_strtod(rb_table_text(table, rb_table_height(table) - 1, column), NULL);
}

static void add_lines(draft *d, const rb_cell *cell, const rb_file_reading *readings)
{
    for (size_t i = 0; i < rb_table_width(d->table); i++) {
        rb_stamp stamp;
        if (rb_parse_stamp(rb_table_text(d->table, 0, i), &stamp) && !isnan(stamp.seconds)) {
            add_line(d, "time", i, RB_TIME, NULL);
            break;
        }
    }
    const size_t one = take(d, readings, RB_READ_T_TOP),
                 other = take(d, readings, RB_READ_T_BOTTOM);
    const bool is_swapped = last_number(d->table, one) > last_number(d->table, other);
    const char *degrees = cell->envelope.temperature.high < 200 ? "K" : "°C";
    add_line(d, "t_top", is_swapped ? other : one, RB_TEMPERATURE, degrees);
    add_line(d, "t_bottom", is_swapped ? one : other, RB_TEMPERATURE, degrees);
    add_line(d, "power", take(d, readings, RB_READ_POWER), RB_POWER, "W");
    const rb_reading_kind fill = rb_cell_by_density(cell) ? RB_READ_DENSITY : RB_READ_PRESSURE;
    if (!rb_is_single(rb_cell_fill_range(cell)))
        add_line(d, rb_reading_name(fill), take(d, readings, fill), rb_reading_dimension(fill),
                 fill == RB_READ_DENSITY ? "kg/m3" : "bar");
}

bool rb_refuse_lack(const rb_cell *cell, const rb_table *table,
                    const rb_file_reading readings[RB_READING_COUNT], const char *what,
                    GError **error)
{
    bool is_begun = false;
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        is_begun |= readings[kind].has_values && kind != RB_READ_ROTATION;
    if (is_begun && rb_is_bench_sheet(table))
        return rb_fail_at(error, rb_header_place(table),
                          "the run sheet lacks %.*s. Fill that in too.", (int)strcspn(what, "."),
                          what);
    if (rb_is_bench_sheet(table))
        return rb_fail_at(error, rb_header_place(table),
                          "the run sheet is not filled in. Enter what you measured: t_top and "
                          "t_bottom, or temperature and delta_t; the power; and the density or "
                          "pressure, if it has that column.");
    g_autofree bool *is_taken = g_new0(bool, rb_table_width(table));
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        if (rb_reading_standing(&readings[kind]) >= RB_FOUND)
            is_taken[rb_source_at(readings[kind].columns, 0)->index] = true;
    g_autoptr(GString) yaml = g_string_new("columns:");
    add_lines(&(draft){table, is_taken, yaml}, cell, readings);
    g_autofree char *list = rb_list_columns(table);
    return rb_fail_at(error, rb_header_place(table),
                      "the %s lacks %s.\n%s\nOr say in the cell file, or by --set, which column "
                      "holds what. This is a guess to start from, so check each line:\n%s",
                      rb_table_has_header(table) ? "header" : "file has no header, so it", what,
                      list, yaml->str);
}
