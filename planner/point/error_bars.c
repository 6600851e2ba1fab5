#include "planner/point/error_bars.h"

enum { READINGS = RB_ERROR_OF_LEAK }; /* the sources before it are instruments */

static const double STEP = 1e-7;      /* of a reading, for its derivative */
static const double LEAK_DOUBT = 0.5; /* the share of a leak that is not known */

typedef struct {
    double rayleigh, nusselt;
} reduced;

static reduced reduce(const rb_mean_state *mean, const double readings[READINGS])
{
    const double delta_t = readings[RB_ERROR_OF_DELTA_T];
    return (reduced){rb_rayleigh_at(mean, delta_t),
                     rb_reduced_nusselt(mean, delta_t, readings[RB_ERROR_OF_POWER])};
}

static rb_mean_state state_of(const rb_cell *cell, bool by_density, const double readings[READINGS])
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, readings[RB_ERROR_OF_TEMPERATURE]);
    const rb_state state =
        rb_state_at(&row.isotherm, (rb_fill){by_density, readings[RB_ERROR_OF_FILL]});
    return rb_mean_state_new(&row, &state);
}

/* d ln Ra and d ln Nu for a unit of one reading. The step is upward, or downward where that would
 * leave the range or the phase. */
static reduced slopes(const rb_mean_state *mean, bool by_density, const double readings[READINGS],
                      rb_error_source which, double scale)
{
    const bool moves_state = which == RB_ERROR_OF_TEMPERATURE || which == RB_ERROR_OF_FILL;
    const reduced base = reduce(mean, readings);
    reduced moved = {NAN, NAN};
    double step = -STEP * scale;
    for (int tries = 0; tries < 2 && isnan(moved.nusselt); tries++) {
        double nudged[READINGS] = {readings[0], readings[1], readings[2], readings[3]};
        step = -step;
        nudged[which] += step;
        const rb_mean_state there = moves_state ? state_of(mean->cell, by_density, nudged) : *mean;
        moved = reduce(&there, nudged);
    }
    return (reduced){(moved.rayleigh / base.rayleigh - 1) / step,
                     (moved.nusselt / base.nusselt - 1) / step};
}

/* In quadrature. `source` becomes the name of the largest, if any adds something. */
static double total(const double terms[RB_ERROR_COUNT], const char *const names[RB_ERROR_COUNT],
                    const char **source)
{
    double squares = 0, largest = 0;
    for (size_t i = 0; i < RB_ERROR_COUNT; i++) {
        squares += rb_square(terms[i]);
        if (terms[i] > largest) {
            largest = terms[i];
            *source = names[i];
        }
    }
    return sqrt(squares);
}

bool rb_fill_is_read_by_density(const rb_cell *cell)
{
    const bool has_density = !isnan(cell->instruments.density.value),
               has_pressure = !isnan(cell->instruments.pressure.value);
    return !cell->fluid->liquid &&
           (has_density == has_pressure ? rb_cell_by_density(cell) : has_density);
}

rb_error_bars rb_error_bars_at(const rb_mean_state *mean, const rb_heat *heat)
{
    const rb_cell *cell = mean->cell;
    rb_error_bars bars = {.rayleigh = NAN, .nusselt = NAN};
    if (!rb_has_instruments(cell) || !(heat->rayleigh > 0))
        return bars;
    const bool by_density = rb_fill_is_read_by_density(cell);
    const char *const names[RB_ERROR_COUNT] = {"temperature", by_density ? "density" : "pressure",
                                               "delta_t", "power", "heat_leak"};
    const rb_uncertainty instruments[READINGS] = {
        cell->instruments.temperature,
        by_density            ? cell->instruments.density
        : cell->fluid->liquid ? (rb_uncertainty){NAN, false}
                              : cell->instruments.pressure,
        cell->instruments.delta_t, cell->instruments.power};
    const double readings[READINGS] = {mean->fluid.temperature,
                                       by_density ? mean->fluid.density : mean->fluid.pressure,
                                       heat->delta_t, heat->heater_power};
    /* Solved afresh, so that it has the same rounding as the states beside it. */
    const rb_mean_state base = isnan(instruments[0].value) && isnan(instruments[1].value)
                                   ? *mean
                                   : state_of(cell, by_density, readings);
    double of_rayleigh[RB_ERROR_COUNT] = {0};
    for (rb_error_source i = 0; i < RB_ERROR_OF_LEAK; i++) {
        const rb_uncertainty u = instruments[i];
        if (isnan(u.value))
            continue;
        const double scale =
            i == RB_ERROR_OF_POWER ? fmax(readings[i], heat->conducted_power) : readings[i];
        const reduced slope = slopes(&base, by_density, readings, i, scale);
        const double error = u.relative ? u.value * readings[i] : u.value;
        of_rayleigh[i] = fabs(error * slope.rayleigh);
        bars.nusselt_terms[i] = fabs(error * slope.nusselt);
    }
    bars.nusselt_terms[RB_ERROR_OF_LEAK] =
        rb_has_surroundings(cell) ? LEAK_DOUBT * heat->heat_leak : 0;
    bars.rayleigh = total(of_rayleigh, names, &bars.rayleigh_source);
    bars.nusselt = total(bars.nusselt_terms, names, &bars.nusselt_source);
    return bars;
}
