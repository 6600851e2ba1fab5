#include "planner/survey/fill_line.h"

/* An end stays this far inside what is barred, so that it is still there when typed back in. */
static const double CLEARANCE = 1e-9;
static const double ROUNDING = 1e-11; /* of a solved density */

typedef enum {
    ENVELOPE,
    PRESSURE_ALLOWED,
    FLUID_RANGE,
    DOME,
    BAND,
    CRITICAL_DENSITY,
    CAUSES
} cause;

typedef struct {
    rb_fill fill;
    double density;
    cause set_by;
} end;

static end end_at(const rb_isotherm *isotherm, rb_fill fill, cause set_by)
{
    if (fill.by_density || isotherm->fluid->liquid)
        return (end){fill, fill.value, set_by};
    const double density = rb_state_at_pressure(isotherm, fill.value).density;
    return (end){fill, isnan(density) ? INFINITY : density, set_by};
}

/* Of what parts the two sides, the edge that this side meets first. */
static end inner_end(const rb_cell *cell, const rb_isotherm *isotherm, rb_side side)
{
    const rb_equation *equation = cell->fluid->substance->equation;
    const double critical = equation->critical_density, outward = side == RB_DENSE ? 1 : -1;
    const bool in_band = fabs(isotherm->temperature / equation->critical_temperature - 1) <
                         cell->limits.critical_margin;
    const rb_saturation dome = rb_isotherm_saturation(isotherm);
    const double edges[CAUSES] = {
        [DOME] = side == RB_DENSE ? dome.density_liquid : dome.density_vapour,
        [BAND] = in_band ? critical * (1 + outward * RB_CRITICAL_DENSITY_MARGIN) : NAN,
        [CRITICAL_DENSITY] = critical,
    };
    cause first = CRITICAL_DENSITY;
    for (cause other = DOME; other <= BAND; other++)
        if (outward * (edges[other] - edges[first]) > 0)
            first = other;
    const double clearance = first == CRITICAL_DENSITY ? 0 : CLEARANCE;
    return end_at(isotherm, (rb_fill){true, edges[first] * (1 + outward * clearance)}, first);
}

void rb_fill_line_init(rb_fill_line *line, const rb_cell *cell, rb_side side, double temperature)
{
    rb_cell_isotherm_init(&line->shared, cell, temperature);
    const rb_isotherm *isotherm = &line->shared.isotherm;
    const rb_range fills = rb_cell_fill_range(cell);
    const bool by_density = rb_cell_by_density(cell), tabulated = cell->fluid->liquid;
    end low = end_at(isotherm, (rb_fill){by_density, fills.low}, ENVELOPE);
    end high = end_at(isotherm, (rb_fill){by_density, fills.high}, ENVELOPE);

    const double known = tabulated ? INFINITY : isotherm->pressure_max;
    const double most = fmin(known, cell->limits.max_pressure);
    if (by_density || most < fills.high) {
        const end cap =
            end_at(isotherm, (rb_fill){false, most}, most < known ? PRESSURE_ALLOWED : FLUID_RANGE);
        if (cap.density < high.density)
            high = cap;
    }
    if (!tabulated) {
        const end inner = inner_end(cell, isotherm, side);
        if (side == RB_DENSE && inner.density > low.density)
            low = inner;
        if (side == RB_DILUTE && inner.density < high.density)
            high = inner;
    }
    line->is_rough = false;
    line->low = low.fill;
    line->high = high.fill;
    line->x = (rb_range){log(low.density), log(fmax(low.density, high.density))};
    line->is_empty =
        !(low.density <= high.density * (1 + ROUNDING)) || (tabulated && side == RB_DILUTE);
    /* The leaks vanish at the surroundings' temperature, which makes a cusp. */
    const bool is_warmer = temperature > cell->surroundings.temperature;
    line->outline = 4 * (CAUSES * low.set_by + high.set_by) + 2 * is_warmer + line->is_empty;
}

rb_mean_state rb_fill_line_state(const rb_fill_line *line, double x, bool with_strict)
{
    const rb_fill fill = x <= line->x.low    ? line->low
                         : x >= line->x.high ? line->high
                                             : (rb_fill){!line->shared.cell->fluid->liquid, exp(x)};
    const rb_state state = rb_state_at(&line->shared.isotherm, fill);
    rb_mean_state mean = rb_mean_state_new(&line->shared, &state);
    mean.is_rough = line->is_rough;
    rb_find_window(&mean);
    if (with_strict)
        rb_find_strict_window(&mean);
    return mean;
}
