#include "planner/cell/isobar_rows.h"

#include "planner/input/names.h"
#include "planner/input/table.h"
#include "planner/input/text.h"
#include "planner/words.h"

#include <string.h>

enum { MEGABYTES = 20 };
static const double SAME_READING = 1e-4; /* relative: two values that differ in the fifth digit */

/* The five properties come first, as rb_property. */
enum { TEMPERATURE = RB_PROPERTY_COUNT, PRESSURE, KINEMATIC_VISCOSITY, PHASE, KINDS };

static const struct {
    const char *name, *aliases;
    rb_dimension dimension;
} COLUMNS[KINDS] = {
    [RB_PROPERTY_DENSITY] = {"density", "rho|ρ|D|Dmass|rhomass|mass density|Dmolar", RB_DENSITY},
    [RB_PROPERTY_ALPHA] =
        {"alpha",
         "α|beta|β|expansivity|Vol. Expansivity|volume expansivity|expansion coefficient|isobaric "
         "expansion coefficient|thermal expansion|thermal expansion coefficient",
         RB_EXPANSION},
    [RB_PROPERTY_CP] =
        {"cp",
         "Cpmass|Cpmolar|specific heat|heat capacity|specific heat capacity|isobaric heat capacity",
         RB_SPECIFIC_HEAT},
    [RB_PROPERTY_VISCOSITY] = {"viscosity", "dynamic viscosity|visc|mu|μ|µ|eta|η", RB_VISCOSITY},
    [RB_PROPERTY_CONDUCTIVITY] = {"conductivity",
                                  "Therm. Cond.|therm cond|thermal conductivity|k|lambda|λ",
                                  RB_CONDUCTIVITY},
    [TEMPERATURE] = {"temperature", "T|temp", RB_TEMPERATURE},
    [PRESSURE] = {"pressure", "P", RB_PRESSURE},
    [KINEMATIC_VISCOSITY] = {"kinematic_viscosity", "Kin. Viscosity|nu|ν", RB_DIFFUSIVITY},
    [PHASE] = {"phase", "quality", RB_NUMBER},
};

/* As NIST, REFPROP and CoolProp name them. */
static const char *const PHASE_NAMES[RB_OUT_OF_RANGE] = {
    [RB_GAS] = "vapor|vapour|gas|superheated|supercritical gas",
    [RB_LIQUID] = "liquid|subcooled|supercritical liquid",
    [RB_SUPERCRITICAL] = "supercritical",
    [RB_TWO_PHASE] = "two-phase",
};

typedef struct {
    const char *path;
    rb_table *table;
    size_t height;
    int columns[KINDS];    /* −1 where there is none */
    double *values[KINDS]; /* likewise NULL */
} reader;

static void clear_reader(reader *in)
{
    rb_table_free(in->table);
    for (int kind = 0; kind < KINDS; kind++)
        g_free(in->values[kind]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(reader, clear_reader)

static bool is_named(const char *name, int kind)
{
    return rb_same_name(name, COLUMNS[kind].name) || rb_name_in(name, COLUMNS[kind].aliases);
}

static bool is_known(const char *name)
{
    for (int kind = 0; kind < KINDS; kind++)
        if (is_named(name, kind))
            return true;
    return false;
}

static rb_place whole_file(const reader *in)
{
    return (rb_place){in->path, 0, 0};
}

static const rb_column *column_of(const reader *in, int kind)
{
    return rb_table_column(in->table, (size_t)in->columns[kind]);
}

static const char *text_at(const reader *in, size_t row, int kind)
{
    return in->columns[kind] < 0 ? "" : rb_table_text(in->table, row, (size_t)in->columns[kind]);
}

static bool has_unit_of(const rb_column *column, rb_dimension dimension)
{
    rb_unit unit;
    return rb_parse_unit(column->unit, dimension, &unit, NULL);
}

/* Of two columns with one name, such as a molar and a mass density, the unit chooses. */
static bool find_column(reader *in, int kind, GError **error)
{
    in->columns[kind] = -1;
    bool fits = false;
    for (size_t i = 0; i < rb_table_width(in->table); i++) {
        const rb_column *column = rb_table_column(in->table, i);
        const bool is_diffusivity =
            kind == RB_PROPERTY_ALPHA && has_unit_of(column, RB_DIFFUSIVITY);
        if (!is_named(column->name, kind) || is_diffusivity)
            continue;
        const bool also_fits = kind != PHASE && has_unit_of(column, COLUMNS[kind].dimension);
        if (fits && also_fits)
            return rb_fail_at(error, column->place, "'%s' and '%s' both give the %s. Keep one.",
                              column_of(in, kind)->header, column->header, COLUMNS[kind].name);
        if (in->columns[kind] < 0 || also_fits)
            in->columns[kind] = (int)i;
        fits = fits || also_fits;
    }
    return true;
}

static bool read_column(reader *in, int kind, GError **error)
{
    const char *name = COLUMNS[kind].name;
    if (in->columns[kind] < 0)
        return rb_fail_at(error, rb_table_column(in->table, 0)->place,
                          "no column gives the %s. Add one with a header such as '%s [%s]'.", name,
                          name, rb_dimension_unit(COLUMNS[kind].dimension));
    const rb_column *column = column_of(in, kind);
    if (strstr(column->header, "mol"))
        return rb_fail_at(
            error, column->place,
            "'%s' is in molar units, and the table gives no molar mass. Export it again "
            "in mass units, such as %s.",
            column->header, rb_dimension_unit(COLUMNS[kind].dimension));
    double *values = in->values[kind] = g_new(double, in->height);
    if (!rb_table_read_column(in->table, (size_t)in->columns[kind], COLUMNS[kind].dimension, values,
                              error))
        return false;
    for (size_t row = 0; row < in->height; row++)
        if (!isnan(values[row]))
            return true;
    return rb_fail_at(error, column->place, "the column '%s' holds no number.", column->header);
}

static rb_range range_of(const reader *in, int kind)
{
    rb_range range = {NAN, NAN};
    for (size_t row = 0; in->values[kind] && row < in->height; row++)
        range = (rb_range){fmin(range.low, in->values[kind][row]),
                           fmax(range.high, in->values[kind][row])};
    return range;
}

/* Comes before the other columns, which a table of another kind may name otherwise. */
static bool check_isobar(reader *in, GError **error)
{
    if (!read_column(in, TEMPERATURE, error) ||
        (in->columns[PRESSURE] >= 0 && !read_column(in, PRESSURE, error)))
        return false;
    const rb_range T = range_of(in, TEMPERATURE), P = range_of(in, PRESSURE);
    if (T.low == T.high)
        return rb_fail_at(error, whole_file(in),
                          "every row is at %s, and an isotherm gives no expansion coefficient α. "
                          "Export an isobar: one pressure, over a range of temperature.",
                          rb_say(T.low, RB_TEMPERATURE).text);
    if (P.high - P.low > SAME_READING * fabs(P.high))
        return rb_fail_at(error, column_of(in, PRESSURE)->place,
                          "the pressure runs from %s, as in a saturation table or an isochore. "
                          "Export one isobar: one pressure, over a range of temperature.",
                          rb_say_range(P, RB_PRESSURE).text);
    return !(P.low <= 0) || rb_fail_at(error, column_of(in, PRESSURE)->place,
                                       "the pressure is not positive. Give the absolute pressure.");
}

/* Where a property comes from. */
static int kind_of(const reader *in, int property)
{
    const bool kinematic =
        in->columns[RB_PROPERTY_VISCOSITY] < 0 && in->columns[KINEMATIC_VISCOSITY] >= 0;
    return property == RB_PROPERTY_VISCOSITY && kinematic ? KINEMATIC_VISCOSITY : property;
}

/* Fails on a cell that is neither a possible value nor a way to say that there is none. */
static bool check_cell(const reader *in, size_t row, int kind, GError **error)
{
    const char *text = text_at(in, row, kind);
    const double value = in->values[kind][row];
    if (value > 0 || (kind == RB_PROPERTY_ALPHA && !isnan(value)) || !*text ||
        rb_name_in(text, "undefined|infinite|nan|inf|na|n/a|#N/A|none|-"))
        return true;
    return rb_fail_at(
        error, ((rb_place){in->path, rb_table_line(in->table, row), in->columns[kind] + 1}),
        "the %s is not a %snumber, or its row does not fit the header. Mend or remove the row.",
        COLUMNS[kind].name, kind == RB_PROPERTY_ALPHA ? "" : "positive ");
}

static rb_phase phase_at(const reader *in, size_t row)
{
    rb_phase phase = 0;
    while (phase < RB_OUT_OF_RANGE && !rb_name_in(text_at(in, row, PHASE), PHASE_NAMES[phase]))
        phase++;
    return phase;
}

/* The value of a printed number's last digit, as a fraction of the number. */
static double last_digit(const char *text)
{
    double digits = 0;
    for (; *text && strchr("0123456789.,+' ", *text); text++)
        if (g_ascii_isdigit(*text))
            digits = 10 * digits + (*text - '0');
    return digits > 0 ? 1 / digits : 0;
}

static int by_state(const void *first, const void *second)
{
    const rb_isobar_row *a = first, *b = second;
    const double order = a->temperature != b->temperature
                             ? a->temperature - b->temperature
                             : b->values[RB_PROPERTY_DENSITY] - a->values[RB_PROPERTY_DENSITY];
    return (order > 0) - (order < 0);
}

static bool add_row(const reader *in, size_t row, GArray *rows, GError **error)
{
    rb_isobar_row found = {.temperature = in->values[TEMPERATURE][row],
                           .density_step = last_digit(text_at(in, row, RB_PROPERTY_DENSITY)),
                           .phase = phase_at(in, row),
                           .line = rb_table_line(in->table, row)};
    const bool is_remark = isnan(found.temperature) && !*text_at(in, row, RB_PROPERTY_DENSITY);
    if (is_remark || found.phase == RB_TWO_PHASE)
        return true;
    if (!check_cell(in, row, TEMPERATURE, error))
        return false;
    bool whole = !isnan(found.temperature);
    for (int property = 0; property < RB_PROPERTY_COUNT; property++) {
        const int kind = kind_of(in, property);
        if (in->values[kind] && !check_cell(in, row, kind, error))
            return false;
        found.values[property] = in->values[kind] ? in->values[kind][row] : NAN;
        whole = whole && (!in->values[kind] || !isnan(found.values[property]));
    }
    if (whole)
        g_array_append_val(rows, found);
    return true;
}

bool rb_isobar_rows_read(const char *path, rb_isobar_rows *result, GError **error)
{
    g_autofree char *text = rb_read_text(path, MEGABYTES, "property table", error);
    g_auto(reader)
        in = {.path = path, .table = text ? rb_table_parse(text, path, is_known, error) : NULL};
    if (!in.table)
        return false;
    in.height = rb_table_height(in.table);
    for (int kind = 0; kind < KINDS; kind++)
        if (!find_column(&in, kind, error))
            return false;
    if (!check_isobar(&in, error))
        return false;
    for (int property = 0; property < RB_PROPERTY_COUNT; property++) {
        const bool derived = property == RB_PROPERTY_ALPHA && in.columns[property] < 0;
        if (!derived && !read_column(&in, kind_of(&in, property), error))
            return false;
    }
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(rb_isobar_row));
    for (size_t row = 0; row < in.height; row++)
        if (!add_row(&in, row, rows, error))
            return false;
    g_array_sort(rows, by_state);
    *result = (rb_isobar_rows){g_steal_pointer(&rows), range_of(&in, PRESSURE).low,
                               kind_of(&in, RB_PROPERTY_VISCOSITY) == KINEMATIC_VISCOSITY};
    return true;
}
