#include "planner/cell/resolve.h"

#include "planner/words.h"

static const rb_solid *solid_named(const char *name)
{
    return name ? rb_catalog_find(&rb_material_catalog, name, NULL).thing : NULL;
}

static void default_curve(rb_curve *curve, rb_curve fallback)
{
    if (!curve->count)
        *curve = fallback;
}

static double known(double value)
{
    return value > 0 ? value : NAN;
}

/* A material set on the command line is easily hidden by a conductivity in the file. */
static void warn_if_hidden(rb_cell *cell, const char *material, const char *override)
{
    const rb_value *name = rb_spec_get(cell->spec, material),
                   *curve = rb_spec_get(cell->spec, override);
    if (name && curve && !name->place.line && curve->place.line)
        rb_resolve_note(cell, (rb_cell_note){RB_NOTE_MATERIAL_HIDDEN, material, override});
}

static bool resolve_wall(rb_cell *cell, GError **error)
{
    const rb_solid *solid = cell->wall.solid = solid_named(cell->wall.material);
    const bool measured = cell->wall.conductance.count;
    rb_resolve_flag(&cell->wall.balanced);
    rb_resolve_flag(&cell->wall.coated);
    if (!solid && !measured && !cell->wall.conductivity.count)
        return rb_resolve_missing(
            cell, "wall.material",
            "Add it ('rbplan material' lists them), or the wall's conductivity or conductance.",
            error);
    if (isnan(cell->wall.thickness) && (solid || !measured))
        return rb_resolve_missing(cell, "wall.thickness", "Add it, such as 'thickness: 0.5 mm'.",
                                  error);
    if (measured && cell->wall.conductivity.count)
        rb_resolve_note(
            cell, (rb_cell_note){RB_NOTE_OVERRIDDEN, "wall.conductivity", "wall.conductance"});
    warn_if_hidden(cell, "wall.material", "wall.conductivity");
    warn_if_hidden(cell, "wall.material", "wall.conductance");
    warn_if_hidden(cell, "wall.material", "wall.strength");
    warn_if_hidden(cell, "wall.material", "wall.young_modulus");
    if (!solid)
        return true;
    if (!measured)
        default_curve(&cell->wall.conductivity, solid->conductivity);
    rb_default(&cell->wall.strength, known(solid->strength));
    rb_default(&cell->wall.young_modulus, known(solid->young_modulus));
    rb_default(&cell->wall.max_temperature, known(solid->max_temperature));
    return true;
}

/* A plate of another material takes the shared sizes and finish, but none of the material's
 * properties. */
static void inherit(rb_plate *plate, const rb_plate *shared, bool has_own_depth)
{
    rb_default(&plate->thickness, shared->thickness);
    rb_default(&plate->effective_thickness, shared->effective_thickness);
    rb_default(&plate->emissivity, shared->emissivity);
    plate->backed = plate->backed ? plate->backed : shared->backed;
    plate->coated = plate->coated ? plate->coated : shared->coated;
    if (!has_own_depth)
        plate->thermometer_depth = shared->thermometer_depth;
    if (plate->material && shared->material && !g_str_equal(plate->material, shared->material))
        return;
    if (!plate->material)
        plate->material = shared->material;
    if (isnan(plate->rrr))
        default_curve(&plate->conductivity, shared->conductivity);
    rb_default(&plate->rrr, shared->rrr);
    default_curve(&plate->heat_capacity, shared->heat_capacity);
    rb_default(&plate->density, shared->density);
    rb_default(&plate->young_modulus, shared->young_modulus);
    rb_default(&plate->strength, shared->strength);
}

static void add_material(rb_plate *plate)
{
    rb_default(&plate->effective_thickness, plate->thickness);
    const rb_solid *solid = plate->solid = solid_named(plate->material);
    rb_resolve_flag(&plate->backed);
    rb_resolve_flag(&plate->coated);
    if (solid) {
        rb_default(&plate->strength, known(solid->strength));
        default_curve(&plate->conductivity, solid->conductivity);
        default_curve(&plate->heat_capacity, solid->heat_capacity);
        rb_default(&plate->density, solid->density);
        rb_default(&plate->young_modulus, solid->young_modulus);
    }
    if (solid && !plate->conductivity.count)
        rb_default(&plate->rrr, RB_RRR_DEFAULT);
    else
        plate->rrr = NAN;
}

static bool check_plate(const rb_cell *cell, const rb_plate *plate, const char *side,
                        GError **error)
{
    const char *lacking = !plate->conductivity.count    ? "conductivity"
                          : !plate->heat_capacity.count ? "heat_capacity"
                          : isnan(plate->density)       ? "density"
                                                        : NULL;
    if (!plate->material && lacking) {
        g_autofree char *advice = g_strdup_printf(
            "Add it ('rbplan material' lists them), or plates.%s: the %s plate has none.", lacking,
            side);
        return rb_resolve_missing(cell, "plates.material", advice, error);
    }
    if (isnan(plate->thickness))
        return rb_resolve_missing(cell, "plates.thickness", "Add it, such as 'thickness: 2 cm'.",
                                  error);
    if (isnan(plate->emissivity) && !isnan(fmax(cell->top.emissivity, cell->bottom.emissivity))) {
        g_autofree char *path = g_strdup_printf("plates.%s.emissivity", side);
        return rb_resolve_missing(cell, path, "The other plate has one, and radiation needs both.",
                                  error);
    }
    if (plate->thermometer_depth > plate->thickness)
        return rb_fail_at(error, rb_spec_place(cell->spec, "plates.thermometer_depth"),
                          "the thermometer_depth, %s, is more than the %s plate's thickness, %s.",
                          rb_say(plate->thermometer_depth, RB_LENGTH).text, side,
                          rb_say(plate->thickness, RB_LENGTH).text);
    return true;
}

bool rb_resolve_solids(rb_cell *cell, GError **error)
{
    if (!resolve_wall(cell, error))
        return false;
    const bool has_rrr = !isnan(fmax(cell->plates.rrr, fmax(cell->top.rrr, cell->bottom.rrr)));
    inherit(&cell->top, &cell->plates, rb_spec_get(cell->spec, "plates.top.thermometer_depth"));
    inherit(&cell->bottom, &cell->plates,
            rb_spec_get(cell->spec, "plates.bottom.thermometer_depth"));
    add_material(&cell->plates);
    add_material(&cell->top);
    add_material(&cell->bottom);
    if (has_rrr && isnan(cell->top.rrr) && isnan(cell->bottom.rrr))
        rb_resolve_note(cell, (rb_cell_note){.id = RB_NOTE_RRR_UNUSED});
    warn_if_hidden(cell, "plates.material", "plates.conductivity");
    warn_if_hidden(cell, "plates.material", "plates.strength");
    return check_plate(cell, &cell->top, "top", error) &&
           check_plate(cell, &cell->bottom, "bottom", error);
}

/* `material` is NULL where the curve is the user's own. */
static bool covers(rb_range known, rb_range wanted, const char *path, const char *material,
                   GError **error)
{
    if (rb_within(wanted.low, known) && rb_within(wanted.high, known))
        return true;
    if (!material)
        return rb_fail(error, "%s covers %s, not %s. Extend the curve: it is never extrapolated.",
                       path, rb_say_limits(known, RB_TEMPERATURE).text,
                       rb_say_range(wanted, RB_TEMPERATURE).text);
    return rb_fail(
        error, "the table for %s covers %s, not %s. Add %s%s.", material,
        rb_say_limits(known, RB_TEMPERATURE).text, rb_say_range(wanted, RB_TEMPERATURE).text, path,
        wanted.low < known.high && wanted.high > known.low ? ", or narrow the temperatures" : "");
}

/* The material's name, if the curve is that material's. */
static const char *owner(const char *material, rb_curve curve)
{
    const rb_solid *solid = solid_named(material);
    const bool its_own = solid && (curve.samples == solid->conductivity.samples ||
                                   curve.samples == solid->heat_capacity.samples);
    return its_own ? material : NULL;
}

bool rb_cell_covers(const rb_cell *cell, rb_range temperatures, GError **error)
{
    const rb_curve wall = cell->wall.conductivity;
    const bool wall_known =
        cell->wall.conductance.count
            ? covers(rb_curve_range(cell->wall.conductance), temperatures, "wall.conductance", NULL,
                     error)
            : covers(rb_solid_conductivity_range(wall), temperatures, "wall.conductivity",
                     owner(cell->wall.material, wall), error);
    if (!wall_known)
        return false;
    const rb_plate *plates[] = {&cell->top, &cell->bottom};
    for (size_t i = 0; i < RB_COUNT(plates); i++) {
        const rb_plate *p = plates[i];
        if (!covers(rb_solid_conductivity_range(p->conductivity), temperatures,
                    "plates.conductivity", owner(p->material, p->conductivity), error) ||
            !covers(rb_curve_range(p->heat_capacity), temperatures, "plates.heat_capacity",
                    owner(p->material, p->heat_capacity), error))
            return false;
    }
    return covers(rb_curve_range(cell->losses.conductance), temperatures, "losses.conductance",
                  NULL, error);
}
