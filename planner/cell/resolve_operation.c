/* How a cell is run: its cooler, its surroundings, its instruments and its goal. */
#include "planner/cell/resolve.h"

#include "models/heat_loss.h"

bool rb_resolve_cooling(rb_cell *cell, GError **error)
{
    const rb_curve capacity = cell->cooling.capacity;
    double most = 0;
    for (size_t i = 0; i < capacity.count; i++)
        most = fmax(most, capacity.samples[i].value);
    if (capacity.count && most == 0)
        return rb_fail_at(error, rb_spec_place(cell->spec, "cooling.capacity"),
                          "cooling.capacity is 0 W at every temperature. Give what the cooler "
                          "can take, such as 'capacity: 1.5 W at 4.2 K'.");
    if (rb_has_cooler(cell))
        rb_default(&cell->cooling.resistance, 0);
    else if (!isnan(cell->cooling.resistance))
        return rb_resolve_missing(
            cell, "cooling.bath_temperature",
            "The resistance leads to a bath or a cooler: add its temperature, or cooling.capacity.",
            error);
    return true;
}

static bool is_in_vacuum(const rb_cell *cell, double temperature)
{
    return rb_outside_pressure(cell, temperature, INFINITY) < RB_VACUUM;
}

bool rb_resolve_surroundings(rb_cell *cell, GError **error)
{
    rb_surroundings *s = &cell->surroundings;
    if (!rb_has_surroundings(cell))
        return isnan(fmax(s->insulation, fmax(s->insulation_conductivity, s->emissivity))) ||
               rb_resolve_missing(cell, "surroundings.temperature",
                                  "The heat that leaks depends on it. Add it, such as "
                                  "'temperature: 22 °C', or surroundings.shield.",
                                  error);
    if (isnan(s->insulation) && !isnan(s->insulation_conductivity))
        return rb_resolve_missing(cell, "surroundings.insulation",
                                  "Its conductivity is given, so add its thickness, such as "
                                  "'insulation: 5 cm'.",
                                  error);
    if (s->insulation > 0 && is_in_vacuum(cell, cell->envelope.temperature.high))
        rb_resolve_note(cell, (rb_cell_note){RB_NOTE_ONLY_IN_AIR, "surroundings.insulation", NULL});
    if (!isnan(s->emissivity) && !is_in_vacuum(cell, cell->envelope.temperature.low))
        rb_resolve_note(cell,
                        (rb_cell_note){RB_NOTE_ONLY_IN_VACUUM, "surroundings.emissivity", NULL});
    rb_default(&s->insulation, 0);
    rb_default(&s->insulation_conductivity, RB_FOAM_CONDUCTIVITY);
    rb_default(&s->emissivity, RB_METAL_EMISSIVITY);
    return true;
}

bool rb_resolve_goal(rb_cell *cell, GError **error)
{
    if (!isnan(cell->instruments.density.value + cell->instruments.pressure.value))
        rb_resolve_note(cell, (rb_cell_note){RB_NOTE_FILL_UNUSED,
                                             rb_cell_by_density(cell) ? "instruments.pressure"
                                                                      : "instruments.density",
                                             NULL});
    cell->rotation.rate = fabs(cell->rotation.rate);
    cell->rotation.ekman = NAN;
    cell->goal.prandtl = rb_prandtl_band(cell->goal.prandtl);
    rb_resolve_flag(&cell->goal.ultimate_regime);
    return isnan(cell->goal.precision) || rb_has_instruments(cell) ||
           rb_fail_at(error, rb_spec_place(cell->spec, "goal.precision"),
                      "goal.precision needs the instruments' uncertainties. Add them, such as "
                      "'instruments: {delta_t: 1 mK, power: 0.1 %%}'.");
}
