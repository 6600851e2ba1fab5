#include "planner/point/error_bars.h"

enum { TEMPERATURE, FILL, DELTA_T, POWER, READINGS };

static const double STEP = 1e-7; /* of a reading, for its derivative */

static rb_heat reduce(const rb_cell *cell, bool by_density, const double readings[READINGS])
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, readings[TEMPERATURE]);
    const rb_state state = rb_state_at(&row.isotherm, (rb_fill){by_density, readings[FILL]});
    const rb_mean_state mean = rb_mean_state_new(&row, &state);
    return rb_heat_reduce(&mean, readings[DELTA_T], readings[POWER]);
}

/* Upward, or downward where that would leave the range or the phase. `step` is set to which. */
static rb_heat nudged(const rb_cell *cell, bool by_density, const double readings[READINGS],
                      int which, double *step)
{
    double moved[READINGS] = {readings[0], readings[1], readings[2], readings[3]};
    *step = STEP * readings[which];
    moved[which] += *step;
    const rb_heat upward = reduce(cell, by_density, moved);
    if (!isnan(upward.flow.nusselt))
        return upward;
    *step = -*step;
    moved[which] = readings[which] + *step;
    return reduce(cell, by_density, moved);
}

typedef struct {
    double squares, largest;
    const char *source;
} budget;

static void add(budget *b, double error, const char *source)
{
    b->squares += error * error;
    if (!b->source || fabs(error) > b->largest) {
        b->largest = fabs(error);
        b->source = source;
    }
}

rb_error_bars rb_error_bars_at(const rb_mean_state *mean, const rb_heat *heat)
{
    const rb_cell *cell = mean->cell;
    const bool has_density = !isnan(cell->instruments.density.value),
               has_pressure = !isnan(cell->instruments.pressure.value);
    const bool by_density = !cell->fluid->liquid &&
                            (has_density == has_pressure ? rb_cell_by_density(cell) : has_density);
    const rb_uncertainty none = {NAN, false};
    const struct {
        rb_uncertainty uncertainty;
        const char *name;
    } instruments[READINGS] = {
        {cell->instruments.temperature, "temperature"},
        {by_density            ? cell->instruments.density
         : cell->fluid->liquid ? none
                               : cell->instruments.pressure,
         by_density ? "density" : "pressure"},
        {cell->instruments.delta_t, "delta_t"},
        {cell->instruments.power, "power"},
    };
    const double readings[READINGS] = {mean->fluid.temperature,
                                       by_density ? mean->fluid.density : mean->fluid.pressure,
                                       heat->delta_t, heat->heater_power};
    budget Ra = {0}, Nu = {0};
    rb_heat base = {0};
    for (int i = 0; i < READINGS && heat->rayleigh > 0; i++) {
        const rb_uncertainty u = instruments[i].uncertainty;
        if (isnan(u.value))
            continue;
        if (!Ra.source)
            base = reduce(cell, by_density, readings);
        double step;
        const rb_heat moved = nudged(cell, by_density, readings, i, &step);
        const double steps = (u.relative ? u.value * readings[i] : u.value) / step;
        add(&Ra, steps * (moved.rayleigh / base.rayleigh - 1), instruments[i].name);
        add(&Nu, steps * (moved.flow.nusselt / base.flow.nusselt - 1), instruments[i].name);
    }
    if (!Ra.source)
        return (rb_error_bars){NAN, NAN, NULL, NULL};
    return (rb_error_bars){sqrt(Ra.squares), sqrt(Nu.squares), Ra.squares > 0 ? Ra.source : NULL,
                           Nu.squares > 0 ? Nu.source : NULL};
}
