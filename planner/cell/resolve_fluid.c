#include "planner/cell/resolve.h"

#include "planner/cell/lookup.h"
#include "planner/words.h"

static const char *const CURVES[] = {"fluid.density", "fluid.alpha", "fluid.cp", "fluid.viscosity",
                                     "fluid.conductivity"};

/* A built-in substance, or the user's own. */
static const rb_substance *find_substance(rb_cell *cell, GError **error)
{
    const char *lacking = NULL;
    bool any = false;
    for (size_t i = RB_COUNT(CURVES); i-- > 0;) {
        if (rb_spec_get(cell->spec, CURVES[i]))
            any = true;
        else
            lacking = CURVES[i];
    }
    if (any && lacking) {
        rb_resolve_missing(cell, lacking,
                           "Your own fluid needs density, alpha, cp, viscosity and conductivity.",
                           error);
        return NULL;
    }
    if (any) {
        cell->own_substance =
            (rb_substance){.name = cell->fluid_name ? cell->fluid_name : "your fluid",
                           .source = "the cell file",
                           .liquid_limits = true,
                           .table = &cell->fluid_curves};
        return &cell->own_substance;
    }
    if (!cell->fluid_name) {
        rb_fail_at(
            error, rb_spec_place(cell->spec, "fluid.name"),
            "fluid is missing. Add it, such as 'fluid: helium'; 'rbplan fluid' lists the names.");
        return NULL;
    }
    const rb_substance *substance =
        rb_catalog_find(&rb_fluid_catalog, cell->fluid_name, error).thing;
    if (!substance)
        rb_locate(error, rb_spec_place(cell->spec, "fluid.name"));
    return substance;
}

static bool check_temperatures(rb_cell *cell, GError **error)
{
    const rb_range wanted = cell->envelope.temperature, known = cell->fluid->temperatures;
    if (known.low > known.high)
        return rb_fail_at(error, rb_spec_place(cell->spec, "fluid.density"),
                          "the fluid's curves share no temperature. Extend them to one range.");
    const double nearest = rb_clamp(known.low, wanted.low, wanted.high);
    if (!rb_check_temperature(cell->fluid, nearest, error))
        return rb_locate(error, rb_spec_place(cell->spec, "envelope.temperature"));
    if (!rb_within(wanted.low, known) || !rb_within(wanted.high, known))
        rb_resolve_note(cell, (rb_cell_note){.id = RB_NOTE_ENVELOPE_CLIPPED});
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
            "the density of %s follows from its temperature. Give 'pressure: 1 atm' instead.",
            cell->fluid_name);
    if (tabulated && isnan(cell->envelope.pressure.low))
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
    const rb_substance *substance = find_substance(cell, error);
    if (!substance)
        return false;
    cell->fluid_name = substance->name;
    if (substance != &rb_helium)
        cell->models.helium = NULL;
    else if (!cell->models.helium)
        cell->models.helium = rb_helium_catalog.entry(0).name;
    rb_slope_model *model = rb_slope_model_named(substance, cell->models.helium);

    if (original && original->fluid->substance == substance &&
        original->fluid->slope_model == model)
        cell->fluid = original->fluid;
    else
        cell->fluid = cell->own_fluid = rb_fluid_make(substance, model, error);
    if (!cell->fluid)
        return false;

    /* Roche et al. (2004), below eq. 7. */
    rb_default(&cell->limits.alpha_delta_t, substance->liquid_limits ? 0.02 : 0.2);
    rb_default(&cell->limits.phase_margin, substance->liquid_limits ? 10 : 0);
    return check_envelope(cell, error);
}
