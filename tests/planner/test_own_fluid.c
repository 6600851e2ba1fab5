/* The fluid's keys: names, a mixture's fraction, and a user's own curves. */
#include "planner/point/warnings.h"
#include "tests/planner/cells.h"

#define HARDWARE                                                                                   \
    "geometry: {height: 32 cm, diameter: 32 cm}\n"                                                 \
    "wall: {conductivity: 0.25 W/m/K, thickness: 15 mm}\n"                                         \
    "plates: {material: copper, thickness: 25 mm}\n"                                               \
    "envelope: {temperature: 20..40 C}\n"

static const char CELL[] =
    HARDWARE "fluid: {name: GaInSn, density: 6350 kg/m3, alpha: 1.24e-4 1/K,"
             " cp: 364 J/kg/K, viscosity: 2.03 mPa s, conductivity: 24.9 W/m/K}";

#define parse(error, ...) rb_cell_parse(CELL, "cell", (const char *[]){__VA_ARGS__, NULL}, error)

static bool warns_unchecked(const rb_cell *cell)
{
    g_auto(rb_warnings) warnings = rb_warnings_new(cell);
    rb_warn_of_range(&warnings, cell, (rb_range){1e6, 1e7});
    return rb_warning_find(&warnings, RB_WARN_PHASE_UNCHECKED);
}

static void the_top_plate_stops_at_the_melting_point(void **unused)
{
    g_autoptr(rb_cell) cell = parse(NULL, "fluid.melting_point=10.5 °C");
    const rb_window window = mean_state_at(cell, 303.15, RB_ATMOSPHERE).window;
    assert_int_equal(window.limited_by, RB_FLUID_RANGE);
    assert_close(window.delta_t_max, 39, 1e-9);
    assert_true(rb_freezing_is_checked(cell->fluid->substance));
    assert_false(rb_boiling_is_checked(cell->fluid->substance));
    assert_true(warns_unchecked(cell));
}

static void the_bottom_plate_stops_short_of_the_boiling_point(void **unused)
{
    g_autoptr(rb_cell) cell = parse(NULL, "fluid.boiling_point=50 °C");
    const rb_window window = mean_state_at(cell, 303.15, RB_ATMOSPHERE).window;
    assert_int_equal(window.limited_by, RB_PHASE_CHANGE);
    assert_close(window.delta_t_max, 20, 1e-9);
    assert_false(rb_freezing_is_checked(cell->fluid->substance));
    assert_true(rb_boiling_is_checked(cell->fluid->substance) && warns_unchecked(cell));
    g_autoptr(rb_cell) both = with_settings(cell, "fluid.melting_point=0 °C");
    assert_false(warns_unchecked(both));
}

static void a_kinematic_viscosity_holds_at_any_density(void **unused)
{
    g_autoptr(rb_cell) cell = parse(NULL, "fluid.kinematic_viscosity=5 cSt",
                                    "fluid.density=[[0 °C, 941 kg/m3], [80 °C, 865 kg/m3]]");
    assert_close(mean_state_at(cell, 295, RB_ATMOSPHERE).fluid.kinematic_viscosity, 5e-6, 1e-12);
    assert_close(mean_state_at(cell, 273.15, RB_ATMOSPHERE).fluid.viscosity, 941 * 5e-6, 1e-12);
}

static void liquids_answer_to_their_usual_names(void **unused)
{
    const char *const names[][2] = {
        {"Galinstan", "gainsn"}, {"GaInSn", "gainsn"},
        {"FC72", "fc-72"},       {"HFE-7200", "novec-7200"},
        {"D2O", "heavy-water"},  {"silicone oil 5 cSt", "silicone-oil-5cst"}};
    for (size_t i = 0; i < RB_COUNT(names); i++)
        assert_string_equal(rb_catalog_find(&rb_fluid_catalog, names[i][0], NULL).name,
                            names[i][1]);
}

static void a_variant_shares_its_fluid_until_the_fraction_changes(void **unused)
{
    g_autoptr(rb_cell) cell = parse(NULL, "fluid=water-glycerol", "fluid.fraction=50 %");
    assert_close(mean_state_at(cell, 293.15, RB_ATMOSPHERE).fluid.viscosity, 0.006002, 1e-4);
    g_autoptr(rb_cell) same = rb_cell_variant(cell, rb_spec_copy(cell->spec), NULL);
    assert_ptr_equal(same->fluid, cell->fluid);
    rb_spec *spec = rb_spec_copy(cell->spec);
    assert_true(rb_spec_set_number(spec, rb_key_at("fluid.fraction"), 0.8, NULL));
    g_autoptr(rb_cell) thicker = rb_cell_variant(cell, spec, NULL);
    assert_close(mean_state_at(thicker, 293.15, RB_ATMOSPHERE).fluid.viscosity, 0.06086, 1e-4);
}

static void a_sodium_cell_needs_only_built_in_solids(void **unused)
{
    g_autoptr(rb_cell) cell = parse(NULL, "fluid=sodium", "wall={material: stainless-304}",
                                    "wall.conductivity=", "envelope.temperature=400..600 K");
    assert_non_null(cell);
    assert_true(mean_state_at(cell, 550, RB_ATMOSPHERE).window.usable);
}

static void keys_that_do_not_fit_the_fluid_are_refused(void **unused)
{
    const char *const cases[][3] = {
        {"fluid=water-glycerol", "name=", "fluid.fraction"},
        {"fluid=water", "fluid.fraction=0.5", "fluid.fraction"},
        {"fluid.fraction=0.5", "name=", "fluid.fraction"},
        {"fluid=mercury", "fluid.melting_point=0 °C", "fluid.melting_point"},
        {"fluid.boiling_point=5 °C", "fluid.melting_point=10 °C", "fluid.melting_point"},
        {"fluid.melting_point=50 °C", "name=", "freezes"},
        {"fluid.viscosity=", "name=", "kinematic_viscosity"},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(parse(&error, cases[i][0], cases[i][1]));
        assert_contains(error->message, cases[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_top_plate_stops_at_the_melting_point),
        cmocka_unit_test(the_bottom_plate_stops_short_of_the_boiling_point),
        cmocka_unit_test(a_kinematic_viscosity_holds_at_any_density),
        cmocka_unit_test(liquids_answer_to_their_usual_names),
        cmocka_unit_test(a_variant_shares_its_fluid_until_the_fraction_changes),
        cmocka_unit_test(a_sodium_cell_needs_only_built_in_solids),
        cmocka_unit_test(keys_that_do_not_fit_the_fluid_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
