#include "cli/steps.h"

static void list(const rb_arguments *arguments)
{
    json_t *materials = json_array();
    for (const rb_solid *const *solid = rb_solids; *solid; solid++)
        json_array_append_new(materials, rb_json_solid(*solid));
    rb_print_json(arguments, json_pack("{so}", "materials", materials), NULL);
    if (rb_wants_summary(arguments))
        rb_print_solids(stdout);
}

static bool find_material(const rb_arguments *arguments, const rb_spec *spec, rb_material *material,
                          GError **error)
{
    const rb_solid *solid =
        rb_catalog_find(&rb_material_catalog, arguments->count ? arguments->operands[0] : "", error)
            .thing;
    const rb_value *set = rb_spec_get(spec, "plates.rrr");
    double temperature = NAN, rrr = set ? set->range.low : NAN;
    if (!solid ||
        !rb_argument_quantity(arguments, RB_OPTION_TEMPERATURE, RB_TEMPERATURE, &temperature,
                              error) ||
        !rb_argument_quantity(arguments, RB_OPTION_RRR, RB_NUMBER, &rrr, error))
        return false;
    if (isnan(temperature))
        return rb_fail(
            error, "the temperature is missing. Add -T, from %s.",
            rb_say_limits(rb_solid_conductivity_range(solid->conductivity), RB_TEMPERATURE).text);
    if (rrr < RB_RRR_MIN || rrr > RB_RRR_MAX)
        return rb_fail(error, "--rrr: copper's formula holds from %d to %d.", RB_RRR_MIN,
                       RB_RRR_MAX);
    return rb_lookup_material(solid, temperature, rrr, material, error);
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    g_autoptr(rb_spec) spec =
        rb_load_settings(arguments, (const char *[]){"plates.rrr", NULL}, error);
    if (spec && !arguments->count && !arguments->given[RB_OPTION_TEMPERATURE]) {
        list(arguments);
        return RB_DONE;
    }
    rb_material material = {0};
    if (!spec || !find_material(arguments, spec, &material, error))
        return RB_STOPPED;
    g_autoptr(rb_sentences) warnings = rb_sentences_new();
    if (isnan(material.heat_capacity))
        rb_sentences_add(
            warnings, "Its heat capacity is known only from %s.",
            rb_say_limits(rb_curve_range(material.solid->heat_capacity), RB_TEMPERATURE).text);
    rb_print_json(arguments, rb_json_material(&material), warnings);
    if (rb_wants_summary(arguments))
        rb_print_material(stdout, &material);
    rb_print_warnings(warnings);
    return RB_DONE;
}

const rb_command rb_material_command = {
    .name = "material",
    .operands = "[NAME]",
    .most = 1,
    .question = "A solid's properties, with their source. Alone, the list.",
    .example = "rbplan material copper -T '4.2 K' --rrr 300",
    .options = {RB_OPTION_TEMPERATURE, RB_OPTION_RRR, RB_SET, RB_JSON},
    .run = run,
};
