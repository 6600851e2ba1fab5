#include "planner/cell/resolve.h"

#include "planner/cell/lookup.h"
#include "planner/words.h"

static bool check_temperatures(rb_cell *cell, GError **error)
{
    const rb_range wanted = cell->envelope.temperature, known = cell->fluid->temperatures;
    const double nearest = rb_clamp(known.low, wanted.low, wanted.high);
    if (!rb_check_temperature(cell->fluid, nearest, error))
        return rb_locate(error, rb_spec_place(cell->spec, "envelope.temperature"));
    if (!rb_within(wanted.low, known) || !rb_within(wanted.high, known))
        rb_resolve_note(cell, (rb_cell_note){.id = RB_NOTE_ENVELOPE_CLIPPED});
    return true;
}

static bool take_tables_pressure(rb_cell *cell, GError **error)
{
    const rb_liquid_table *table = cell->fluid->substance->table;
    const rb_range given = cell->envelope.pressure;
    if (!isnan(given.low) && (!rb_check_isobar(cell->fluid, given.low, error) ||
                              !rb_check_isobar(cell->fluid, given.high, error)))
        return rb_locate(error, rb_spec_place(cell->spec, "envelope.pressure"));
    if (isnan(given.low) || (table && table->origin == RB_ISOBAR))
        cell->envelope.pressure = (rb_range){rb_table_pressure(table), rb_table_pressure(table)};
    return true;
}

static bool check_envelope(rb_cell *cell, GError **error)
{
    const bool tabulated = cell->fluid->liquid;
    if (isnan(cell->envelope.temperature.low))
        return rb_resolve_missing(
            cell, "envelope.temperature",
            "Add the mean temperatures that you can hold, such as 'temperature: 4.2..7 K'.", error);
    if (tabulated && rb_cell_by_density(cell))
        return rb_fail_at(
            error, rb_spec_place(cell->spec, "envelope.density"),
            "the density of %s follows from its temperature. Remove envelope.density.",
            cell->fluid_name);
    if (tabulated && !take_tables_pressure(cell, error))
        return false;
    if (cell->fluid->substance == &rb_water && isnan(rb_cell_fill_range(cell).low))
        cell->envelope.pressure = (rb_range){RB_ATMOSPHERE, RB_ATMOSPHERE};
    const rb_range fills = rb_cell_fill_range(cell);
    if (isnan(fills.low))
        return rb_resolve_missing(cell, "envelope.pressure",
                                  "Add it, such as 'pressure: 1 atm', or envelope.density.", error);
    if (!check_temperatures(cell, error))
        return false;

    const bool by_density = rb_cell_by_density(cell);
    rb_state state;
    if (rb_is_single(cell->envelope.temperature) && rb_is_single(fills) &&
        !rb_lookup_state(cell->fluid, cell->envelope.temperature.low,
                         (rb_fill){by_density, fills.low}, &state, error))
        return rb_locate(error, rb_spec_place(cell->spec, by_density ? "envelope.density"
                                                                     : "envelope.pressure"));
    return true;
}

bool rb_resolve_fluid(rb_cell *cell, const rb_cell *original, GError **error)
{
    cell->chosen_fluid =
        rb_choose_fluid(cell->spec, original ? original->chosen_fluid : NULL, error);
    if (!cell->chosen_fluid)
        return false;
    cell->fluid = cell->chosen_fluid->fluid;
    const rb_substance *substance = cell->fluid->substance;
    cell->fluid_name = substance->name;
    cell->namesake = original && original->chosen_fluid == cell->chosen_fluid
                         ? original->namesake
                         : rb_catalog_find(&rb_fluid_catalog, substance->name, NULL).thing;
    if (substance != &rb_helium)
        cell->models.helium = NULL;
    else if (!cell->models.helium)
        cell->models.helium = rb_helium_catalog.entry(0).name;

    /* Roche et al. (2004), below eq. 7. */
    rb_default(&cell->limits.alpha_delta_t, substance->liquid_limits ? 0.02 : 0.2);
    const bool tabulated_gas = substance->table && substance->table->is_gas;
    rb_default(&cell->limits.phase_margin, substance->liquid_limits && !tabulated_gas ? 10 : 0);
    return check_envelope(cell, error);
}
