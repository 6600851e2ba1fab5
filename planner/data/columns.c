/* Finding the columns of a measurement file. */
#include "planner/data/readings.h"

#include "planner/input/names.h"

#include <string.h>

enum { LONGEST_STEM = 32 }; /* bytes */

static const struct {
    const char *name, *aliases;
    const char *symbols; /* which count only with a unit of the right kind */
    rb_dimension dimension;
    bool is_numbered; /* t_top1 and t_top2 are averaged; two heaters would have to be added */
} READINGS[RB_READING_COUNT] = {
    {"temperature", "T|temp|t_mean|mean temperature", NULL, RB_TEMPERATURE, false},
    {"delta_t", "dT|ΔT|∆T", NULL, RB_TEMPERATURE_DIFFERENCE, true},
    {"t_top", "top temperature|temperature top|temp top|top temp", "top|top plate", RB_TEMPERATURE,
     true},
    {"t_bottom", "t_bot|bottom temperature|temperature bottom|temp bottom|bottom temp",
     "bottom|bottom plate", RB_TEMPERATURE, true},
    {"density", "rho|ρ", NULL, RB_DENSITY, false},
    {"pressure", "P", NULL, RB_PRESSURE, false},
    {"power", "Q|heater", "P", RB_POWER, false},
    {"heater_power", NULL, NULL, RB_POWER, false},
    {"nusselt_apparent", NULL, NULL, RB_NUMBER, false},
    {"delta_t_measured", NULL, NULL, RB_TEMPERATURE_DIFFERENCE, false},
    {"voltage", "heater voltage", "U|V|heater|v_heater|u_heater", RB_VOLTAGE, false},
    {"current", "heater current", "I|heater|i_heater", RB_CURRENT, false},
    {"resistance", "heater resistance", "R|heater|r_heater", RB_ELECTRIC_RESISTANCE, false},
    {"rotation", "rotation rate|rotation speed|set_rotation", "omega|Ω|rate|speed|table",
     RB_ROTATION, false},
};

const char *rb_reading_name(rb_reading_kind kind)
{
    return READINGS[kind].name;
}

rb_dimension rb_reading_dimension(rb_reading_kind kind)
{
    return READINGS[kind].dimension;
}

/* A column's name without a scanner's channel, a unit or a sensor's number. */
typedef struct {
    char *stem, *unnumbered; /* the second is NULL if there is no number */
    char *suffix;            /* the unit at its end, or NULL */
} name_parts;

static void name_parts_clear(name_parts *parts)
{
    g_free(parts->stem);
    g_free(parts->unnumbered);
    g_free(parts->suffix);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(name_parts, name_parts_clear)

/* "t_top" of "t_top2" or "t_top(2)"; NULL if there is no number. */
static char *without_number(const char *name)
{
    size_t end = strlen(name);
    while (end > 0 && strchr("0123456789#()[]", name[end - 1]))
        end--;
    return strpbrk(name + end, "0123456789") ? g_strndup(name, end) : NULL;
}

static name_parts split_name(const char *name, const char *unit)
{
    name_parts parts = {rb_channel_label(name), NULL, NULL};
    if (!parts.stem && rb_split_suffix(name, &parts.stem, &parts.suffix) && *unit) {
        /* Beside a unit in brackets, the end of a name is one only if it repeats that. */
        if (!g_str_equal(parts.suffix, unit))
            g_clear_pointer(&parts.stem, g_free);
        g_clear_pointer(&parts.suffix, g_free);
    }
    if (!parts.stem)
        parts.stem = g_strdup(name);
    parts.unnumbered = without_number(parts.stem);
    return parts;
}

static bool is_name_of(const char *name, size_t kind)
{
    return rb_same_name(name, READINGS[kind].name) || rb_name_in(name, READINGS[kind].aliases);
}

static bool is_any_name(const char *stem)
{
    g_autofree char *unnumbered = without_number(stem);
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        if (is_name_of(stem, kind) ||
            (unnumbered && READINGS[kind].is_numbered && is_name_of(unnumbered, kind)))
            return true;
    return false;
}

/* Every cell near the top of a file comes here, and a unit is slow to look up. So that is left
 * until the name is seen to start well. */
static bool is_known(const char *name)
{
    if (g_ascii_isdigit(*name)) {
        g_autofree char *label = rb_channel_label(name);
        return label && is_any_name(label);
    }
    bool starts_well = false;
    for (size_t end = 1; end <= MIN(strlen(name), LONGEST_STEM) && !starts_well; end++) {
        g_autofree char *start = strchr(RB_SUFFIX_MARKS, name[end]) ? g_strndup(name, end) : NULL;
        starts_well = start && is_any_name(start);
    }
    if (!starts_well)
        return false;
    g_auto(name_parts) parts = split_name(name, "");
    return is_any_name(name) || is_any_name(parts.stem);
}

rb_table_hints rb_reading_hints(const rb_cell *cell)
{
    GPtrArray *names = g_ptr_array_new();
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++) {
        const rb_column_choice *choice = cell->columns[kind];
        for (size_t i = 0; choice && choice->names && i < choice->count; i++)
            g_ptr_array_add(names, choice->names[i]);
    }
    g_ptr_array_add(names, NULL);
    return (rb_table_hints){is_known, (const char **)g_ptr_array_free(names, FALSE), true};
}

static bool is_unit_of(const char *unit, rb_dimension dimension)
{
    return unit && *unit && rb_parse_unit(unit, dimension, &(rb_unit){0}, NULL);
}

char *rb_header_unit(const rb_column *column, rb_dimension dimension)
{
    g_auto(name_parts) parts = split_name(column->name, column->unit);
    const char *unit = parts.suffix ? parts.suffix : column->unit;
    return is_unit_of(unit, dimension) ? g_strdup(unit) : NULL;
}

typedef enum { NO_MATCH, GUESS, ALIAS, NUMBERED, STEM, EXACT } match;

/* A short name needs its unit to settle it: "t [s]" is a time, "P [W]" a power, and "q [W/m2]"
 * gives way to "Q [W]". */
static match match_of(const rb_column *column, const name_parts *parts, size_t kind)
{
    if (rb_same_name(column->name, READINGS[kind].name))
        return EXACT;
    const char *unit = parts->suffix ? parts->suffix : column->unit;
    const bool is_named = is_name_of(parts->stem, kind);
    const bool is_numbered = READINGS[kind].is_numbered && parts->unnumbered &&
                             (is_name_of(parts->unnumbered, kind) ||
                              rb_name_in(parts->unnumbered, READINGS[kind].symbols));
    if (!is_named && !is_numbered && !rb_name_in(parts->stem, READINGS[kind].symbols))
        return NO_MATCH;
    if (is_unit_of(unit, READINGS[kind].dimension))
        return is_numbered                                      ? NUMBERED
               : rb_same_name(parts->stem, READINGS[kind].name) ? STEM
                                                                : ALIAS;
    if (parts->suffix || is_unit_of(unit, RB_TIME) || is_unit_of(unit, RB_POWER))
        return NO_MATCH;
    return is_numbered ? NUMBERED : is_named ? GUESS : NO_MATCH;
}

static void clear_source(void *source)
{
    g_free(((rb_source_column *)source)->unit);
}

static void add_source(GArray **columns, size_t index, const char *unit)
{
    if (!*columns) {
        *columns = g_array_new(FALSE, FALSE, sizeof(rb_source_column));
        g_array_set_clear_func(*columns, clear_source);
    }
    const rb_source_column source = {index, g_strdup(unit)};
    g_array_append_val(*columns, source);
}

/* The header as typed comes before a looser likeness, so that "T" is not "t". */
static bool find_named(const rb_table *table, const char *name, const char *key, size_t *index,
                       GError **error)
{
    int best = 0, ties = 0;
    for (size_t i = 0; i < rb_table_width(table); i++) {
        const rb_column *column = rb_table_column(table, i);
        const int likeness = g_str_equal(column->header, name) + g_str_equal(column->name, name) +
                             2 * rb_is_called(column, name);
        ties = likeness > best ? 0 : ties + (likeness == best);
        *index = likeness > best ? i : *index;
        best = MAX(best, likeness);
    }
    if (best > 0 && ties == 0)
        return true;
    g_autofree char *list = rb_list_columns(table);
    return rb_fail_at(error, rb_header_place(table),
                      "columns.%s names '%s', and the file has %s. Give its name, or its place as "
                      "in {positions: [2]}.\n%s",
                      key, name, best > 0 ? "several such columns" : "no such column", list);
}

GArray *rb_chosen_columns(const rb_table *table, const rb_column_choice *choice, const char *key,
                          GError **error)
{
    g_autoptr(GArray) columns = NULL;
    for (size_t i = 0; i < choice->count; i++) {
        size_t index = choice->positions ? choice->positions[i] - 1 : 0;
        if (choice->names && !find_named(table, choice->names[i], key, &index, error))
            return NULL;
        if (index >= rb_table_width(table)) {
            rb_fail_at(error, rb_header_place(table),
                       "columns.%s asks for column %zu, and the file has only %zu.", key, index + 1,
                       rb_table_width(table));
            return NULL;
        }
        const rb_column *column = rb_table_column(table, index);
        g_auto(name_parts) parts = split_name(column->name, column->unit);
        add_source(&columns, index, choice->unit ? choice->unit : parts.suffix);
    }
    return g_steal_pointer(&columns);
}

typedef struct {
    const rb_table *table;
    name_parts *parts; /* of each column */
    bool *is_taken;    /* by `columns` */
} search;

/* The columns of the best match below `ceiling`, which it lowers to that match. Any column with
 * values ranks above an empty one. */
static GArray *best_below(const search *in, size_t kind, const char *unit, int *ceiling)
{
    GArray *columns = NULL;
    int best = NO_MATCH;
    for (size_t i = 0; i < rb_table_width(in->table); i++) {
        int rank = (int)match_of(rb_table_column(in->table, i), &in->parts[i], kind);
        if (rank == NO_MATCH || in->is_taken[i])
            continue;
        rank += rb_table_column_is_empty(in->table, i) ? 0 : EXACT;
        if (rank < best || rank >= *ceiling)
            continue;
        if (rank > best)
            g_clear_pointer(&columns, g_array_unref);
        best = rank;
        add_source(&columns, i, unit ? unit : in->parts[i].suffix);
    }
    *ceiling = best;
    return columns;
}

static void find_by_name(const search *in, size_t kind, const char *unit, rb_file_reading *reading)
{
    int rank = G_MAXINT;
    reading->columns = best_below(in, kind, unit, &rank);
    if (!reading->columns)
        return;
    reading->is_guessed = rank == EXACT + GUESS && !unit;
    if (reading->columns->len > 1 && rank != EXACT + NUMBERED) {
        const rb_column *first =
                            rb_table_column(in->table, rb_source_at(reading->columns, 0)->index),
                        *twin =
                            rb_table_column(in->table, rb_source_at(reading->columns, 1)->index);
        rb_set_error(&reading->error, twin->place,
                     "'%s' and '%s' are both the %s. Rename one, or choose with columns.%s.",
                     first->header, twin->header, READINGS[kind].name, READINGS[kind].name);
    }
    reading->rival = best_below(in, kind, NULL, &rank);
    if (rank <= EXACT + GUESS)
        g_clear_pointer(&reading->rival, g_array_unref);
}

static bool take_chosen(const search *in, const rb_column_choice *choice, const char *key,
                        GArray **columns, GError **error)
{
    if (!choice || choice->count == 0)
        return true;
    *columns = rb_chosen_columns(in->table, choice, key, error);
    for (guint i = 0; *columns && i < (*columns)->len; i++)
        in->is_taken[rb_source_at(*columns, i)->index] = true;
    return *columns != NULL;
}

bool rb_readings_find(rb_file_reading readings[RB_READING_COUNT], const rb_cell *cell,
                      const rb_table *table, GError **error)
{
    const size_t width = rb_table_width(table);
    g_autofree bool *is_taken = g_new0(bool, width);
    g_autofree name_parts *parts = g_new0(name_parts, width);
    const search in = {table, parts, is_taken};
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++) {
        if (!take_chosen(&in, cell->columns[kind], READINGS[kind].name, &readings[kind].columns,
                         error))
            return false;
        readings[kind].is_chosen = readings[kind].columns != NULL;
    }
    for (size_t i = 0; i < width; i++)
        parts[i] = split_name(rb_table_column(table, i)->name, rb_table_column(table, i)->unit);
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        if (!readings[kind].is_chosen && !(cell->columns[kind] && cell->columns[kind]->is_none))
            find_by_name(&in, kind, cell->columns[kind] ? cell->columns[kind]->unit : NULL,
                         &readings[kind]);
    for (size_t i = 0; i < width; i++)
        name_parts_clear(&parts[i]);
    return true;
}
