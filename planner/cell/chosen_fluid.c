#include "planner/cell/chosen_fluid.h"

#include "planner/cell/lookup.h"
#include "planner/words.h"

static const char *const CURVES[RB_PROPERTY_COUNT] = {"fluid.density", "fluid.alpha", "fluid.cp",
                                                      "fluid.viscosity", "fluid.conductivity"};

static const char *text_of(const rb_spec *spec, const char *path)
{
    const rb_value *value = rb_spec_get(spec, path);
    return value ? value->text : NULL;
}

static double number_of(const rb_spec *spec, const char *path)
{
    const rb_value *value = rb_spec_get(spec, path);
    return value ? value->range.low : NAN;
}

static rb_curve curve_of(const rb_spec *spec, const char *path)
{
    const rb_value *value = rb_spec_get(spec, path);
    return value ? (rb_curve){value->samples, value->count} : (rb_curve){NULL, 0};
}

/* Fails if the key is given. */
static bool refuse_key(const rb_spec *spec, const char *path, const char *use, GError **error)
{
    return !rb_spec_get(spec, path) || rb_fail_at(error, rb_spec_place(spec, path),
                                                  "%s applies only to %s. Remove it.", path, use);
}

static const rb_substance *built_in(rb_chosen_fluid *chosen, GError **error)
{
    const rb_spec *spec = chosen->spec;
    const rb_place place = rb_spec_place(spec, "fluid.name");
    const char *name = text_of(spec, "fluid.name");
    if (!name) {
        rb_fail_at(
            error, place,
            "fluid is missing. Add it, such as 'fluid: helium'; 'rbplan fluid' lists the names.");
        return NULL;
    }
    const rb_substance *substance = rb_catalog_find(&rb_fluid_catalog, name, error).thing;
    if (!substance) {
        rb_locate(error, place);
        return NULL;
    }
    if (!refuse_key(spec, "fluid.melting_point", "your own fluid", error) ||
        !refuse_key(spec, "fluid.boiling_point", "your own fluid", error))
        return NULL;
    if (substance != &rb_water_glycerol)
        return substance;

    const double fraction = number_of(spec, "fluid.fraction");
    if (isnan(fraction)) {
        rb_fail_at(error, place,
                   "fluid.fraction is missing. Add glycerol's share of the mass, such as "
                   "'fluid: {name: water-glycerol, fraction: 40 %%}' or --set fluid.fraction=0.4.");
        return NULL;
    }
    chosen->mixture = g_new(rb_mixture, 1);
    rb_water_glycerol_init(chosen->mixture, fmin(fraction, 1));
    return &chosen->mixture->substance;
}

static bool check_own_range(const rb_chosen_fluid *chosen, GError **error)
{
    const rb_spec *spec = chosen->spec;
    const rb_liquid_table *table = &chosen->own_table;
    const rb_range known = rb_substance_temperatures(&chosen->own_substance);
    if (table->boiling_point > 0 && table->melting_point >= table->boiling_point)
        return rb_fail_at(error, rb_spec_place(spec, "fluid.melting_point"),
                          "fluid.melting_point must be below the boiling point, %s.",
                          rb_say(table->boiling_point, RB_TEMPERATURE).text);
    if (table->melting_point > known.high)
        return rb_fail_at(error, rb_spec_place(spec, "fluid.melting_point"),
                          "fluid.melting_point is above %s, where the fluid's properties end.",
                          rb_say(known.high, RB_TEMPERATURE).text);
    return known.low <= known.high ||
           rb_fail_at(error, rb_spec_place(spec, "fluid.density"),
                      "the fluid's curves share no temperature. Extend them to one range.");
}

/* Makes a substance of own_table, with the name and the points that the spec gives. */
static const rb_substance *own(rb_chosen_fluid *chosen, const char *default_name,
                               const char *source, GError **error)
{
    const rb_spec *spec = chosen->spec;
    const char *name = text_of(spec, "fluid.name");
    chosen->own_table.melting_point = number_of(spec, "fluid.melting_point");
    if (rb_spec_get(spec, "fluid.boiling_point"))
        chosen->own_table.boiling_point = number_of(spec, "fluid.boiling_point");
    chosen->own_substance = (rb_substance){.name = name ? name : default_name,
                                           .source = source,
                                           .liquid_limits = true,
                                           .table = &chosen->own_table};
    return check_own_range(chosen, error) ? &chosen->own_substance : NULL;
}

/* For a table with no column of pressures. A liquid's is 1 atm unless the envelope says otherwise.
 */
static bool assume_pressure(rb_chosen_fluid *chosen, GError **error)
{
    const rb_value *given = rb_spec_get(chosen->spec, "envelope.pressure");
    chosen->own_table.pressure = given ? given->range.low : RB_ATMOSPHERE;
    return given || !chosen->own_table.is_gas ||
           rb_fail_at(
               error, rb_spec_place(chosen->spec, "fluid.table"),
               "no column of %s gives the pressure of its gas. Add one, or envelope.pressure.",
               chosen->isobar->name);
}

static const rb_substance *find_substance(rb_chosen_fluid *chosen, GError **error)
{
    const rb_spec *spec = chosen->spec;
    if (chosen->isobar) {
        chosen->own_table = *chosen->phase;
        if (!(chosen->own_table.pressure > 0) && !assume_pressure(chosen, error))
            return NULL;
        return own(chosen, chosen->isobar->name, chosen->isobar->source, error);
    }
    chosen->own_table = (rb_liquid_table){
        .density = curve_of(spec, "fluid.density"),
        .alpha = curve_of(spec, "fluid.alpha"),
        .cp = curve_of(spec, "fluid.cp"),
        .viscosity = curve_of(spec, "fluid.viscosity"),
        .kinematic_viscosity = curve_of(spec, "fluid.kinematic_viscosity"),
        .conductivity = curve_of(spec, "fluid.conductivity"),
        .origin = RB_OWN_CURVES,
    };
    const char *lacking = NULL;
    bool any = false;
    for (rb_property property = 0; property < RB_PROPERTY_COUNT; property++) {
        if (rb_liquid_curve(&chosen->own_table, property).count)
            any = true;
        else if (!lacking)
            lacking = CURVES[property];
    }
    if (!any)
        return built_in(chosen, error);
    if (!lacking)
        return own(chosen, "your fluid", "the cell file", error);
    rb_fail_at(error, rb_spec_place(spec, lacking),
               "%s is missing. Your own fluid needs density, alpha, cp, viscosity or "
               "kinematic_viscosity, and conductivity.",
               lacking);
    return NULL;
}

/* Specs that are copies share their values, so addresses tell whether one has changed. */
static bool same_keys(const rb_spec *a, const rb_spec *b)
{
    if (rb_spec_get(a, "fluid.table") &&
        rb_spec_get(a, "envelope.pressure") != rb_spec_get(b, "envelope.pressure"))
        return false;
    for (size_t i = 0; rb_keys[i].path; i++)
        if (a->values[i] != b->values[i] && (rb_path_inside(rb_keys[i].path, "fluid") ||
                                             g_str_equal(rb_keys[i].path, "models.helium")))
            return false;
    return true;
}

/* A name typed in a shell is also sought from the working folder. */
static rb_isobar *read_isobar(const rb_spec *spec, const rb_value *table, GError **error)
{
    g_autofree char *path = rb_isobar_path(table->text, spec->source);
    const bool from_shell = !table->place.line && !g_file_test(path, G_FILE_TEST_EXISTS) &&
                            g_file_test(table->text, G_FILE_TEST_IS_REGULAR);
    if (from_shell || g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return rb_isobar_read(from_shell ? table->text : path, error);
    rb_fail_at(error, table->place,
               "fluid.table: there is no file %s. A name is taken from the cell file's folder.",
               path);
    return NULL;
}

static bool choose_phase(rb_chosen_fluid *chosen, const rb_spec *spec,
                         const rb_chosen_fluid *earlier, GError **error)
{
    const rb_value *table = rb_spec_get(spec, "fluid.table");
    if (!table)
        return true;
    const bool is_read = earlier && table == rb_spec_get(earlier->spec, "fluid.table");
    chosen->isobar = is_read ? rb_isobar_ref(earlier->isobar) : read_isobar(spec, table, error);
    if (!chosen->isobar)
        return false;
    const rb_value *envelope = rb_spec_get(spec, "envelope.temperature");
    chosen->phase =
        rb_isobar_phase(chosen->isobar, envelope ? envelope->range : (rb_range){0, 0}, error);
    return chosen->phase || rb_locate(error, rb_spec_place(spec, "envelope.temperature"));
}

rb_chosen_fluid *rb_choose_fluid(const rb_spec *spec, rb_chosen_fluid *earlier, GError **error)
{
    g_autoptr(rb_chosen_fluid) chosen = g_atomic_rc_box_new0(rb_chosen_fluid);
    if (!choose_phase(chosen, spec, earlier, error))
        return NULL;
    if (earlier && chosen->phase == earlier->phase && same_keys(spec, earlier->spec))
        return g_atomic_rc_box_acquire(earlier);

    chosen->spec = rb_spec_copy(spec);
    const rb_substance *substance = find_substance(chosen, error);
    if (!substance ||
        (!chosen->mixture && !refuse_key(spec, "fluid.fraction", "water-glycerol", error)))
        return NULL;
    chosen->fluid = rb_fluid_make(
        substance, rb_slope_model_named(substance, text_of(spec, "models.helium")), error);
    return chosen->fluid ? g_steal_pointer(&chosen) : NULL;
}

const char *const rb_lone_fluid_keys[] = {"models.helium", "limits.critical_margin",
                                          "fluid.fraction", "fluid.table", NULL};

rb_chosen_fluid *rb_choose_lone_fluid(rb_spec *spec, const char *name, double temperature,
                                      double pressure, GError **error)
{
    g_autofree char *naming = g_strconcat("fluid.name=", name, NULL);
    if (!rb_spec_set(spec, naming, error))
        return NULL;
    /* What is absent or out of range is left unset, and reported with the state. */
    rb_spec_set_number(spec, rb_key_at("envelope.temperature"), temperature, NULL);
    rb_spec_set_number(spec, rb_key_at("envelope.pressure"), pressure, NULL);
    return rb_choose_fluid(spec, NULL, error);
}

static void clear(void *data)
{
    rb_chosen_fluid *chosen = data;
    rb_fluid_free(chosen->fluid);
    rb_spec_free(chosen->spec);
    g_free(chosen->mixture);
    rb_isobar_unref(chosen->isobar);
}

void rb_chosen_fluid_unref(rb_chosen_fluid *chosen)
{
    if (chosen)
        g_atomic_rc_box_release_full(chosen, clear);
}
