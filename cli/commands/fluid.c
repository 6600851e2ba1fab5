#include "cli/steps.h"

static void list(const rb_arguments *arguments)
{
    json_t *fluids = json_array();
    for (const rb_substance *const *substance = rb_substances; *substance; substance++)
        json_array_append_new(fluids, rb_json_substance(*substance));
    rb_print_json(arguments, json_pack("{so}", "fluids", fluids), NULL);
    if (rb_wants_summary(arguments))
        rb_print_substances(stdout);
}

static bool find_state(const rb_arguments *a, const rb_fluid *fluid, rb_state *state,
                       GError **error)
{
    double temperature = NAN;
    rb_fill fill = {a->given[RB_OPTION_DENSITY],
                    fluid->liquid ? rb_table_pressure(fluid->substance->table) : NAN};
    if (!rb_argument_quantity(a, RB_OPTION_TEMPERATURE, RB_TEMPERATURE, &temperature, error) ||
        !rb_argument_quantity(a, RB_OPTION_DENSITY, RB_DENSITY, &fill.value, error) ||
        !rb_argument_quantity(a, RB_OPTION_PRESSURE, RB_PRESSURE, &fill.value, error))
        return false;
    if (isnan(temperature + fill.value) ||
        (a->given[RB_OPTION_DENSITY] && a->given[RB_OPTION_PRESSURE]))
        return rb_fail(error, "a state needs -T, and one of --density and --pressure.");
    return rb_lookup_state(fluid, temperature, fill, state, error);
}

static rb_exit show_state(const rb_arguments *arguments, const rb_fluid *fluid,
                          double critical_margin, GError **error)
{
    rb_point point = {0};
    if (!find_state(arguments, fluid, &point.mean.fluid, error))
        return RB_STOPPED;
    point.mean.near_critical = rb_near_critical(fluid, &point.mean.fluid, critical_margin);
    g_auto(rb_warnings) found = rb_warnings_new(NULL);
    rb_warn_of_state(&found, fluid, &point.mean.fluid, point.mean.near_critical);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&found);
    json_t *body = rb_json_point(&point, RB_OF_FLUID);
    g_autoptr(json_t) about = rb_json_substance(fluid->substance);
    json_object_update(body, about);
    rb_print_json(arguments, body, warnings);
    if (rb_wants_summary(arguments)) {
        rb_print_point(stdout, &point, RB_OF_FLUID);
        rb_print_sources(stdout, fluid->substance, fluid->slope_model);
    }
    rb_print_warnings(warnings);
    return RB_DONE;
}

static rb_exit show_sources(const rb_arguments *arguments, const rb_substance *substance,
                            bool roche2004)
{
    rb_print_json(arguments, rb_json_substance(substance), NULL);
    if (rb_wants_summary(arguments))
        rb_print_sources(stdout, substance, roche2004);
    return RB_DONE;
}

static rb_chosen_fluid *choose(const rb_arguments *a, rb_spec *spec, const char *name,
                               GError **error)
{
    double T = NAN, P = NAN;
    if (!rb_argument_quantity(a, RB_OPTION_TEMPERATURE, RB_TEMPERATURE, &T, error) ||
        !rb_argument_quantity(a, RB_OPTION_PRESSURE, RB_PRESSURE, &P, error))
        return NULL;
    return rb_choose_lone_fluid(spec, name, T, P, error);
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    const bool has_state = arguments->given[RB_OPTION_TEMPERATURE] ||
                           arguments->given[RB_OPTION_DENSITY] ||
                           arguments->given[RB_OPTION_PRESSURE];
    g_autoptr(rb_spec) spec = rb_load_settings(arguments, rb_lone_fluid_keys, error);
    if (!spec)
        return RB_STOPPED;
    const bool has_table = rb_spec_get(spec, "fluid.table");
    if (!arguments->count && !has_state && !has_table) {
        list(arguments);
        return RB_DONE;
    }
    const char *name = arguments->count ? arguments->operands[0] : "";
    const rb_substance *named =
        has_table ? NULL : rb_catalog_find(&rb_fluid_catalog, name, error).thing;
    if (!named && !has_table)
        return RB_STOPPED;
    if (named == &rb_water_glycerol && !has_state && !rb_spec_get(spec, "fluid.fraction"))
        return show_sources(arguments, named, false);

    g_autoptr(rb_chosen_fluid) chosen = choose(arguments, spec, named ? named->name : name, error);
    if (!chosen)
        return RB_STOPPED;
    const rb_fluid *fluid = chosen->fluid;
    if (!has_state)
        return show_sources(arguments, fluid->substance, fluid->slope_model);
    const rb_value *margin = rb_spec_get(spec, "limits.critical_margin");
    return show_state(arguments, fluid, margin ? margin->range.low : RB_CRITICAL_MARGIN_DEFAULT,
                      error);
}

const rb_command rb_fluid_command = {
    .name = "fluid",
    .operands = "[NAME]",
    .most = 1,
    .question = "A fluid's properties, with their source. Alone, the list.",
    .example = "rbplan fluid helium -T '5.5 K' --density '70 kg/m3'",
    .options = {RB_OPTION_TEMPERATURE, RB_OPTION_DENSITY, RB_OPTION_PRESSURE, RB_SET, RB_JSON},
    .run = run,
};
