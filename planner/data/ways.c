#include "planner/data/ways.h"

#include "planner/data/advice.h"

static double as_read(double value, double same G_GNUC_UNUSED)
{
    return value;
}

static double midway(double top, double bottom)
{
    return 0.5 * (top + bottom);
}

static double below_top(double top, double delta_t)
{
    return top + delta_t / 2;
}

static double above_bottom(double bottom, double delta_t)
{
    return bottom - delta_t / 2;
}

static double across(double top, double bottom)
{
    return bottom - top;
}

static double from_voltage_and_current(double voltage, double current)
{
    return fabs(voltage * current);
}

static double from_voltage(double voltage, double resistance)
{
    return voltage * voltage / resistance;
}

static double from_current(double current, double resistance)
{
    return current * current * resistance;
}

/* In order of preference. A temperature's tolerance is a fraction of ΔT. */
#define ALONE(measure, kind, tolerance)                                                            \
    {                                                                                              \
        measure, kind, kind, as_read, tolerance                                                    \
    }
static const rb_way WAYS[] = {
    ALONE(RB_MEASURE_TEMPERATURE, RB_READ_TEMPERATURE, 0.02),
    {RB_MEASURE_TEMPERATURE, RB_READ_T_TOP, RB_READ_T_BOTTOM, midway, 0.02},
    {RB_MEASURE_TEMPERATURE, RB_READ_T_TOP, RB_READ_DELTA_T, below_top, 0.02},
    {RB_MEASURE_TEMPERATURE, RB_READ_T_BOTTOM, RB_READ_DELTA_T, above_bottom, 0.02},
    ALONE(RB_MEASURE_DELTA_T, RB_READ_DELTA_T, 0.001),
    ALONE(RB_MEASURE_DELTA_T, RB_READ_DELTA_T_MEASURED, 0.001),
    {RB_MEASURE_DELTA_T, RB_READ_T_TOP, RB_READ_T_BOTTOM, across, 0.01},
    ALONE(RB_MEASURE_FILL, RB_READ_DENSITY, 0.05),
    ALONE(RB_MEASURE_FILL, RB_READ_PRESSURE, 0.05),
    ALONE(RB_MEASURE_HEAT, RB_READ_POWER, 0.01),
    ALONE(RB_MEASURE_HEAT, RB_READ_HEATER_POWER, 0.01),
    ALONE(RB_MEASURE_HEAT, RB_READ_NUSSELT_APPARENT, 0.02),
    {RB_MEASURE_HEAT, RB_READ_VOLTAGE, RB_READ_CURRENT, from_voltage_and_current, 0.01},
    {RB_MEASURE_HEAT, RB_READ_VOLTAGE, RB_READ_RESISTANCE, from_voltage, 0.01},
    {RB_MEASURE_HEAT, RB_READ_CURRENT, RB_READ_RESISTANCE, from_current, 0.01},
    ALONE(RB_MEASURE_ROTATION, RB_READ_ROTATION, 0.01),
};

/* Sensors in one plate may differ by this much of ΔT, and others by this much of their mean. */
static const double WIDEST_SPREAD = 0.25;

/* Temperatures agree within this fraction of themselves, however small ΔT is. */
static const double SAME_TEMPERATURE = 1e-4;

static rb_standing standing_of(const rb_measurements *data, const rb_way *way)
{
    const rb_file_reading *readings = data->readings;
    const rb_standing first = rb_reading_standing(&readings[way->first]),
                      second = rb_reading_standing(&readings[way->second]);
    if (way->first == RB_READ_DENSITY && data->cell->fluid->liquid)
        return RB_ABSENT;
    if (MIN(first, second) < RB_FOUND)
        return MIN(first, second);
    if (way->first == way->second || way->second != RB_READ_DELTA_T)
        return MAX(first, second);
    /* One plate with ΔT serves only for want of the other. */
    return readings[RB_READ_T_TOP].has_values && readings[RB_READ_T_BOTTOM].has_values ? RB_ABSENT
                                                                                       : first;
}

/* In rbplan's own files delta_t is the fluid's, and would be corrected for the depth twice. */
static int rank_of(const rb_measurements *data, const rb_way *way)
{
    const rb_standing standing = standing_of(data, way);
    return 2 * (int)standing + (standing != RB_ABSENT && way->first == RB_READ_DELTA_T_MEASURED &&
                                rb_cell_has_deep_thermometers(data->cell));
}

static const char *what_is_lacking(const rb_measurements *data)
{
    if (!data->ways[RB_MEASURE_TEMPERATURE])
        return "a temperature. Add 'temperature [K]', or 't_top [K]' with 't_bottom [K]'";
    if (!data->ways[RB_MEASURE_DELTA_T])
        return "a ΔT. Add 'delta_t [K]', or 't_top [K]' with 't_bottom [K]'";
    if (!data->ways[RB_MEASURE_FILL] && !rb_is_single(rb_cell_fill_range(data->cell)))
        return "a density or a pressure, and the envelope does not fix it. Add 'density [kg/m3]' "
               "or 'pressure [bar]'";
    if (!data->ways[RB_MEASURE_HEAT])
        return "the heat. Add 'power [W]', 'voltage [V]' with 'current [A]', or 'nusselt_apparent'";
    return NULL;
}

bool rb_measurements_use(const rb_measurements *data, rb_reading_kind kind)
{
    for (rb_measure measure = 0; measure < RB_MEASURE_COUNT; measure++)
        if (rb_way_takes(data->ways[measure], kind))
            return true;
    return false;
}

static void add_check(rb_measurements *data, rb_cross_check check)
{
    if (data->check_count < RB_MOST_CROSS_CHECKS)
        data->checks[data->check_count++] = check;
}

/* What `columns` has passed over draws no warning. */
static void list_checks(rb_measurements *data)
{
    data->check_count = 0;
    for (const rb_way *way = WAYS; way < WAYS + RB_COUNT(WAYS); way++) {
        const rb_way *used = data->ways[way->measure];
        if (used && way != used && standing_of(data, way) >= standing_of(data, used) &&
            !data->readings[way->first].error && !data->readings[way->second].error)
            add_check(data, (rb_cross_check){way, way->first, RB_VALUES});
    }
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++)
        for (rb_series series = RB_SPREAD; series < RB_SERIES_COUNT; series++)
            if (data->readings[kind].series[series] && rb_measurements_use(data, kind))
                add_check(data, (rb_cross_check){NULL, kind, series});
}

bool rb_ways_choose(rb_measurements *data, GError **error)
{
    int best[RB_MEASURE_COUNT] = {0};
    for (const rb_way *way = WAYS; way < WAYS + RB_COUNT(WAYS); way++) {
        if (rank_of(data, way) > best[way->measure]) {
            best[way->measure] = rank_of(data, way);
            data->ways[way->measure] = way;
        }
    }
    /* In the data of a cell at rest, 'rotation' may be something else, such as an angle. */
    const rb_file_reading *rotation = &data->readings[RB_READ_ROTATION];
    if (rotation->error && !rotation->is_chosen && !rb_cell_rotates(data->cell))
        data->ways[RB_MEASURE_ROTATION] = NULL;
    const char *lacking = what_is_lacking(data);
    if (lacking)
        return rb_refuse_lack(data->cell, data->table, data->readings, lacking, error);
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++) {
        const GError *fault = data->readings[kind].error;
        if (fault && rb_measurements_use(data, kind))
            return rb_fail(error, "%s%s", fault->message,
                           kind == RB_READ_ROTATION
                               ? " If it is not the cell's rotation, set columns.rotation to []."
                               : "");
    }
    list_checks(data);
    return true;
}

/* A run sheet invites either way in each row. Elsewhere, a gap in a column that has a rival is more
 * likely a failed sensor. */
void rb_ways_add_stand_ins(rb_measurements *data)
{
    const size_t rows_compared = rb_is_bench_sheet(data->table) ? 0 : data->rows;
    for (size_t i = data->check_count; i-- > 0;) {
        const rb_way *way = data->checks[i].way;
        bool is_apart = way != NULL;
        for (size_t row = 0; row < rows_compared && is_apart; row++)
            is_apart = isnan(rb_way_value(data, way, row)) ||
                       isnan(rb_way_value(data, data->ways[way->measure], row));
        if (is_apart)
            data->stand_ins[way->measure] = way;
    }
}

const rb_way *rb_way_of_row(const rb_measurements *data, rb_measure measure, size_t row)
{
    const rb_way *stand_in = data->stand_ins[measure];
    const bool stands_in = stand_in && isnan(rb_way_value(data, data->ways[measure], row)) &&
                           !isnan(rb_way_value(data, stand_in, row));
    return stands_in ? stand_in : data->ways[measure];
}

/* A sheet's set_rotation is the rival of its rotation, and stands where that is left empty. */
static double rotation_of(const rb_measurements *data, size_t row)
{
    double *const *series = data->readings[RB_READ_ROTATION].series;
    if (!data->ways[RB_MEASURE_ROTATION])
        return NAN;
    return series[isnan(series[RB_VALUES][row]) && series[RB_RIVAL] ? RB_RIVAL : RB_VALUES][row];
}

bool rb_row_lacks_rotation(const rb_measurements *data, size_t row)
{
    return data->ways[RB_MEASURE_ROTATION] && isnan(rotation_of(data, row));
}

rb_measurement rb_measurement_at(const rb_measurements *data, size_t row)
{
    double value[RB_MEASURE_COUNT];
    for (rb_measure measure = 0; measure < RB_MEASURE_COUNT; measure++) {
        const rb_way *way = rb_way_of_row(data, measure, row);
        value[measure] = way ? rb_way_value(data, way, row) : NAN;
    }
    const rb_way *fill = rb_way_of_row(data, RB_MEASURE_FILL, row);
    const bool by_nusselt =
        rb_way_of_row(data, RB_MEASURE_HEAT, row)->first == RB_READ_NUSSELT_APPARENT;
    return (rb_measurement){
        .temperature = value[RB_MEASURE_TEMPERATURE],
        .delta_t = value[RB_MEASURE_DELTA_T],
        .power = by_nusselt ? NAN : value[RB_MEASURE_HEAT],
        .nusselt_apparent = by_nusselt ? value[RB_MEASURE_HEAT] : NAN,
        .fill = fill
                    ? (rb_fill){fill->first == RB_READ_DENSITY, value[RB_MEASURE_FILL]}
                    : (rb_fill){rb_cell_by_density(data->cell), rb_cell_fill_range(data->cell).low},
        .rotation = rotation_of(data, row),
    };
}

/* What the reduced point has for the quantity that a way gives. */
static rb_comparison as_reduced(const rb_way *way, const rb_point *p)
{
    switch (way->measure) {
    case RB_MEASURE_TEMPERATURE:
        return (rb_comparison){.used = p->mean.fluid.temperature, .dimension = RB_TEMPERATURE};
    case RB_MEASURE_DELTA_T:
        return (rb_comparison){.used = p->delta_t_measured, .dimension = RB_TEMPERATURE_DIFFERENCE};
    case RB_MEASURE_FILL:
        return way->first == RB_READ_DENSITY
                   ? (rb_comparison){.used = p->mean.fluid.density, .dimension = RB_DENSITY}
                   : (rb_comparison){.used = p->mean.fluid.pressure, .dimension = RB_PRESSURE};
    default:
        return way->first == RB_READ_NUSSELT_APPARENT
                   ? (rb_comparison){.used = p->heat.nusselt_apparent, .dimension = RB_NUMBER}
                   : (rb_comparison){.used = p->heat.heater_power, .dimension = RB_POWER};
    }
}

rb_comparison rb_compare_columns(const rb_measurements *data, const rb_cross_check *check,
                                 size_t row, const rb_point *point)
{
    const double ordinary_tolerance = 0.01;
    const rb_way *way = check->way;
    double *const *series = data->readings[check->kind].series;
    rb_comparison c = {series[RB_VALUES][row], series[check->series][row],
                       rb_reading_dimension(check->kind), false};
    double tolerance = check->series == RB_SPREAD ? WIDEST_SPREAD : ordinary_tolerance;
    if (way) {
        c = as_reduced(way, point);
        c.other = rb_way_value(data, way, row);
        tolerance = fmax(way->tolerance, data->ways[way->measure]->tolerance);
    }
    const double allowed =
        c.dimension == RB_TEMPERATURE
            ? fmax(tolerance * fabs(point->delta_t_measured), SAME_TEMPERATURE * c.used)
            : tolerance * fabs(c.used);
    double apart = check->series == RB_SPREAD ? c.other : fabs(c.other - c.used);
    /* A file that rbplan wrote has the ΔT of the plates' faces beside the thermometers'. */
    if (way && way->measure == RB_MEASURE_DELTA_T)
        apart = fmin(apart, fabs(c.other - point->heat.delta_t));
    c.disagree = apart > allowed;
    return c;
}
