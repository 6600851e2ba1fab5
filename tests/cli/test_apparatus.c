/* What people are told of an apparatus's limits, and of a section that makes no sense. */
#include "tests/cli/program.h"

#include <string.h>

#define CASE(name) "$SOURCE/tests/cases/unbuildable/" name ".yaml"

static void an_unbuildable_cell_exits_1(void **unused)
{
    const char *const files[] = {CASE("low-fill"), CASE("buckle"), CASE("box-19bar"),
                                 CASE("plates-yield"), CASE("gallium-aluminium")};
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        g_free(output_of(1, "rbplan check %s", files[i]));
    g_autofree char *unjudged = output_of(0, "rbplan check " CASE("no-strength"));
    assert_contains(unjudged, "wall.strength");
}

static void the_answer_hides_nothing(void **unused)
{
    g_autofree char *own = output_of(0, "rbplan plan " CASE("own-fluid") " -o own.pdf | head -4");
    assert_contains(own, "fluid.melting_point");
    g_autoptr(json_t) stopped =
        json_of("rbplan plan " CASE("own-fluid") " --json --set 'fluid.melting_point=10.5 °C'");
    assert_close(number_at(stopped, "best.t_top"), 283.65, 1e-6);

    g_autofree char *gas =
        output_of(0, "rbplan plan " CASE("near-condensing") " -o gas.pdf | head -5");
    assert_contains(gas, "condensing");
    g_autoptr(json_t) close =
        json_of("rbplan plan water.yaml --json --set 'limits={max_delta_t: 10 K, max_pressure: "
                "1.05 bar}' --set envelope.temperature=40C --set limits.alpha_delta_t=0.004");
    assert_string_equal(json_string_value(at(close, "best.limited_by")), "max_delta_t");
    assert_string_equal(json_string_value(at(close, "close_limits.0")), "boussinesq");
    assert_string_equal(json_string_value(at(close, "close_limits.1")), "max_pressure");
    g_autoptr(json_t) tall = json_of("rbplan plan $SOURCE/cells/oregon.yaml --json");
    g_autofree char *limits = json_dumps(at(tall, "close_limits"), 0);
    assert_contains(limits, "adiabatic_gradient");
}

static void a_constant_is_a_sentence_and_an_ignored_regime_has_no_page(void **unused)
{
    refuse("every usable state", "rbplan plan " CASE("own-fluid") " --chart ra-max");
    g_autofree char *text = output_of(0, "rbplan plan water.yaml --set goal.ultimate_regime=ignore "
                                         "-o w.pdf >/dev/null && pdftotext w.pdf -");
    assert_contains(text, "Heat budget");
    assert_null(strstr(text, "Ultimate regime"));
}

static void a_contradictory_section_says_how_to_mend_it(void **unused)
{
    const char *const cases[][2] = {
        {"cooling.capacity=-1 W", "valid range"},
        {"cooling.capacity=[[4 K, 0 W]]", "1.5 W at 4.2 K"},
        {"cooling.capacity=[4.2 K, 1.5 W]", "pairs"},
        {"cooling.resistance=1 K/W", "cooling.capacity"},
        {"surroundings.insulation=5 cm", "surroundings.temperature"},
        {"surroundings={shield: 1 K, insulation_conductivity: 1 W/m/K}", "surroundings.insulation"},
        {"plates.top.emissivity=0.1", "plates.bottom.emissivity"},
        {"goal.precision=1 %", "instruments"},
        {"geometry.width_ratio=1", "geometry.depth"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        refuse(cases[i][1], "rbplan check water.yaml --set '%s'", cases[i][0]);
    refuse("Give one", "rbplan point water.yaml -T 25C --ekman 1e-6 --rotation 3rpm");
}

static void water_is_at_one_atmosphere_by_default(void **unused)
{
    g_autoptr(json_t) point =
        json_of("rbplan point water.yaml --set envelope.pressure= -T 25C --ekman 1e-3 --json");
    assert_close(number_at(point, "pressure"), 101325, 1e-9);
    assert_close(number_at(point, "ekman"), 1e-3, 1e-9);
    assert_true(json_is_true(at(point, "nusselt_extrapolated")));
}

static void a_guessed_key_is_taken_or_its_name_is_given(void **unused)
{
    refuse("cooling.capacity", "rbplan check water.yaml --set 'cooling.power=1 kW'");
    refuse("limits.max_heater_power", "rbplan check water.yaml --set 'limits.max_power=1 kW'");
    refuse("limits.max_heater_power", "rbplan check water.yaml --set 'envelope.power=1 kW'");
    refuse("limits.max_delta_t", "rbplan check water.yaml --set 'envelope.deltaT=9 K'");
    succeed("(cat water.yaml; echo 'rotation: 3 rpm') >turning.yaml");
    succeed("rbplan size turning.yaml --set goal.ekman=1e-6 --vary rotation.rate=1..30rpm -o "
            "sized.yaml");
    succeed("grep -E '^rotation: [0-9.]+ rpm$' sized.yaml");
    succeed("rbplan check sized.yaml");
}

static void a_study_tells_where_rotation_stops_the_bulk(void **unused)
{
    const char *const cell = "water.yaml --set goal.rayleigh=5e8 --set rotation.rate=30rpm";
    g_auto(outcome) sweep = shell("rbplan sweep %s --vary rotation.rate=1..30rpm --points 2", cell);
    assert_contains(sweep.err, "1 would be below the bulk onset at the design point.");
    assert_contains(sweep.err, "1 would be above limits.froude.");
    g_auto(outcome) margins = shell("rbplan margins %s", cell);
    assert_contains(margins.err, "only wall modes");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_study_tells_where_rotation_stops_the_bulk),
        cmocka_unit_test(a_guessed_key_is_taken_or_its_name_is_given),
        cmocka_unit_test(an_unbuildable_cell_exits_1),
        cmocka_unit_test(the_answer_hides_nothing),
        cmocka_unit_test(a_constant_is_a_sentence_and_an_ignored_regime_has_no_page),
        cmocka_unit_test(a_contradictory_section_says_how_to_mend_it),
        cmocka_unit_test(water_is_at_one_atmosphere_by_default),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
