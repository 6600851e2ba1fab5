#include "planner/survey/survey.h"

#include "models/root.h"
#include "planner/parallel.h"

enum { PLANE_STEPS = 18, LINE_STEPS = 80, FINER = 3, LANDMARKS = 4 };

/* Extra rows, at these multiples of the critical margin from Tc. */
static const double CRITICAL_ROWS[] = {-5, -2, -1, -0.4, 0.3, 1, 1.5, 2.2, 3.3, 5, 8, 13, 20};
static const double LEAST_MARGIN = 2e-3, OUTSIDE = 1 + 1e-9;

bool rb_survey_near_tc(const rb_cell *cell, double temperature)
{
    const rb_equation *equation = cell->fluid->substance->equation;
    return equation &&
           rb_within(temperature / equation->critical_temperature, (rb_range){0.9, 1.5});
}

/* It ends where the pressure allowed does, since a search follows an edge better than a barrier. */
static rb_fills row_fills(const rb_cell_isotherm *row)
{
    const rb_cell *cell = row->cell;
    const rb_equation *equation = cell->fluid->substance->equation;
    const rb_isotherm *isotherm = &row->isotherm;
    rb_fills s = {rb_cell_fill_range(cell), rb_cell_by_density(cell)};
    if (!equation || isotherm->excess || rb_is_single(s.range))
        return s;
    const double pressure_max = fmin(isotherm->pressure_max, cell->limits.max_pressure / OUTSIDE);
    double most = s.by_density ? equation->density_max : pressure_max;
    if (s.by_density && pressure_max < isotherm->pressure_max)
        most = rb_state_at_pressure(isotherm, pressure_max).density;
    s.range.high = rb_clamp(most, s.range.low, s.range.high);
    if (s.by_density || !rb_survey_near_tc(cell, isotherm->temperature) || s.range.low >= most)
        return s;
    return (rb_fills){{rb_state_at_pressure(isotherm, s.range.low).density,
                       rb_state_at_pressure(isotherm, s.range.high).density},
                      true};
}

static rb_mean_state site_in_row(const rb_cell_isotherm *row, rb_fills s, double fraction,
                                 bool with_strict)
{
    rb_state state =
        rb_state_at(&row->isotherm, (rb_fill){s.by_density, rb_along_log(s.range, fraction)});
    if (!rb_cell_by_density(row->cell) && s.by_density) /* undo the solve's rounding */
        state.pressure = rb_clamp(state.pressure, row->cell->envelope.pressure.low,
                                  row->cell->envelope.pressure.high);
    rb_mean_state mean = rb_mean_state_new(row, &state);
    rb_find_window(&mean);
    if (with_strict)
        rb_find_strict_window(&mean);
    return mean;
}

rb_mean_state rb_survey_site(const rb_survey *survey, rb_position position, bool with_strict)
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, survey->cell, position.temperature);
    return site_in_row(&row, row_fills(&row), position.fraction, with_strict);
}

rb_fills rb_survey_fills(const rb_survey *survey, double temperature)
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, survey->cell, temperature);
    return row_fills(&row);
}

rb_mean_state rb_survey_site_along(const rb_survey *survey, rb_fills ruler, rb_position *position,
                                   double *overshoot, bool with_strict)
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, survey->cell, position->temperature);
    const rb_fills own = row_fills(&row);
    const double span = log(own.range.high / own.range.low),
                 ruler_span = log(ruler.range.high / ruler.range.low);
    const bool converts = own.by_density == ruler.by_density && span > 0 && ruler_span > 0;
    const double wanted =
        converts ? (log(ruler.range.low / own.range.low) + position->fraction * ruler_span) / span
                 : position->fraction;
    position->fraction = rb_clamp(wanted, 0, 1);
    *overshoot = fabs(wanted - position->fraction) * (converts ? span / ruler_span : 1);
    return site_in_row(&row, own, position->fraction, with_strict);
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void append(GArray *values, double value)
{
    g_array_append_val(values, value);
}

typedef struct {
    const rb_fluid *fluid;
    double density, pressure;
} crossing;

static double above_isobar(double temperature, void *context)
{
    const crossing *c = context;
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, c->fluid, temperature);
    return rb_state_at_density(&isotherm, c->density).pressure / c->pressure - 1;
}

/* An isobar crosses the ridge above the critical point within a few millikelvin, and the window
 * may be open there alone. */
static void add_ridge_crossings(const rb_survey *survey, double pressure, GArray *temperatures)
{
    const rb_range of_critical_density = {0.94, 1.1};
    const int steps =
        rb_is_single(survey->cell->envelope.pressure) ? 20 : 2; /* a line's rows are cheap */
    const rb_fluid *fluid = survey->cell->fluid;
    const rb_equation *equation = fluid->substance->equation;
    const rb_range above = {fmax(survey->temperatures.low, equation->critical_temperature),
                            fmin(survey->temperatures.high, 1.5 * equation->critical_temperature)};
    for (int i = 0; i <= steps && above.low < above.high && !isnan(pressure); i++) {
        crossing c = {fluid,
                      rb_along(of_critical_density, (double)i / steps) * equation->critical_density,
                      pressure};
        const double T = rb_root(above_isobar, &c, above.low, above.high, 1e-9);
        if (T > above.low && T < above.high)
            append(temperatures, T);
    }
}

static GArray *choose_temperatures(const rb_survey *survey, int steps)
{
    const rb_range range = survey->temperatures;
    GArray *values = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i <= steps; i++)
        append(values, rb_along_log(range, steps ? (double)i / steps : 0));
    const rb_equation *equation = survey->cell->fluid->substance->equation;
    const double margin = fmax(survey->cell->limits.critical_margin, LEAST_MARGIN) * OUTSIDE;
    for (size_t i = 0; equation && i < RB_COUNT(CRITICAL_ROWS); i++) {
        const double T = equation->critical_temperature * (1 + CRITICAL_ROWS[i] * margin);
        if (T > range.low && T < range.high)
            append(values, T);
    }
    const rb_range pressures = survey->cell->envelope.pressure;
    if (equation)
        add_ridge_crossings(survey, fmin(pressures.high, survey->cell->limits.max_pressure),
                            values);
    if (equation && !rb_is_single(pressures))
        add_ridge_crossings(survey, pressures.low, values);
    g_array_sort(values, ascending);
    return values;
}

/* Fills either side of what is barred, be it the dome or the near-critical band; or, above both,
 * across the ridge that leads from the critical point. NAN where there are none. */
static void find_landmarks(const rb_cell_isotherm *row, bool by_density, double marks[LANDMARKS])
{
    static const double OF_SATURATION_PRESSURE[LANDMARKS] = {0.85, 0.994, 1.006, 1.2};
    static const double OF_BARRED_EDGE[LANDMARKS] = {0.85, 0.97, 1.003, 1.05};
    static const double OF_CRITICAL_DENSITY[LANDMARKS] = {0.75, 1, 1.1, 1.25};
    const rb_isotherm *isotherm = &row->isotherm;
    const rb_equation *equation = row->cell->fluid->substance->equation;
    const rb_saturation dome =
        isotherm->excess ? (rb_saturation){NAN, NAN, NAN} : isotherm->saturation;
    const bool in_band = fabs(isotherm->temperature / equation->critical_temperature - 1) <
                         row->cell->limits.critical_margin;
    const double band = in_band ? RB_CRITICAL_DENSITY_MARGIN : NAN;
    const rb_range barred = {fmin(dome.density_vapour, (1 - band) * equation->critical_density),
                             fmax(dome.density_liquid, (1 + band) * equation->critical_density)};
    for (int i = 0; i < LANDMARKS; i++) {
        if (!by_density)
            marks[i] = OF_SATURATION_PRESSURE[i] * dome.pressure;
        else if (isnan(barred.low))
            marks[i] = OF_CRITICAL_DENSITY[i] * equation->critical_density;
        else
            marks[i] = OF_BARRED_EDGE[i] * (OF_BARRED_EDGE[i] < 1 ? barred.low : barred.high);
    }
}

/* Every row has the same number of columns: even in the fill, then even in its logarithm, then the
 * landmarks. A landmark outside the range takes a spare place. */
static GArray *choose_fractions(const rb_cell_isotherm *row, rb_fills s, int steps)
{
    GArray *values = g_array_new(FALSE, FALSE, sizeof(double));
    append(values, 0);
    if (!steps)
        return values;
    const double span = log(s.range.high / s.range.low);
    for (int i = 1; i <= steps; i++)
        append(values, i < steps && span > 0
                           ? log(rb_along(s.range, (double)i / steps) / s.range.low) / span
                           : 1);
    const int log_steps = steps / 3;
    for (int i = 0; i < log_steps; i++)
        append(values, (i + 0.5) / log_steps);
    if (!row->cell->fluid->liquid) {
        double marks[LANDMARKS];
        find_landmarks(row, s.by_density, marks);
        for (int i = 0; i < LANDMARKS; i++) {
            const double fraction = log(marks[i] / s.range.low) / span;
            append(values, fraction > 0 && fraction < 1 ? fraction : (i + 1.0) / (LANDMARKS + 1));
        }
    }
    g_array_sort(values, ascending);
    return values;
}

typedef struct {
    rb_survey *survey;
    const GArray *temperatures;
    int fill_steps;
} sampling;

static void sample_row(size_t index, void *context)
{
    const sampling *job = context;
    rb_survey *survey = job->survey;
    const double T = g_array_index(job->temperatures, double, index);
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, survey->cell, T);
    const rb_fills s = row_fills(&row);
    g_autoptr(GArray) fractions = choose_fractions(&row, s, job->fill_steps);
    for (size_t column = 0; column < survey->columns; column++) {
        const size_t at = index * survey->columns + column;
        survey->positions[at] = (rb_position){T, g_array_index(fractions, double, column)};
        survey->sites[at] =
            site_in_row(&row, s, survey->positions[at].fraction, survey->has_strict);
    }
}

static rb_survey *sample(const rb_cell *cell, bool with_strict, int fineness)
{
    rb_survey *survey = g_new(rb_survey, 1);
    const rb_range wanted = cell->envelope.temperature, known = cell->fluid->temperatures;
    *survey = (rb_survey){.cell = cell,
                          .has_strict = with_strict,
                          .temperatures = {rb_clamp(known.low, wanted.low, wanted.high),
                                           rb_clamp(known.high, wanted.low, wanted.high)}};
    const bool one_temperature = rb_is_single(survey->temperatures),
               one_fill = rb_is_single(rb_cell_fill_range(cell));
    const int steps = fineness * (one_temperature || one_fill ? LINE_STEPS : PLANE_STEPS);

    g_autoptr(GArray) temperatures = choose_temperatures(survey, one_temperature ? 0 : steps);
    sampling job = {survey, temperatures, one_fill ? 0 : steps};
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, survey->temperatures.low);
    g_autoptr(GArray) fractions = choose_fractions(&row, row_fills(&row), job.fill_steps);
    survey->rows = temperatures->len;
    survey->columns = fractions->len;
    survey->positions = g_new(rb_position, survey->rows * survey->columns);
    survey->sites = g_new(rb_mean_state, survey->rows * survey->columns);
    rb_parallel(survey->rows, sample_row, &job, NULL, NULL);
    return survey;
}

rb_survey *rb_survey_new(const rb_cell *cell, bool with_strict, int fineness)
{
    rb_survey *survey = sample(cell, with_strict, fineness);
    for (size_t i = 0; i < survey->rows * survey->columns; i++)
        if (survey->sites[i].window.usable)
            return survey;
    /* Look again before calling a cell unusable. */
    rb_survey_free(survey);
    return sample(cell, with_strict, MAX(fineness, FINER));
}

void rb_survey_free(rb_survey *survey)
{
    if (!survey)
        return;
    g_free(survey->positions);
    g_free(survey->sites);
    g_free(survey);
}
