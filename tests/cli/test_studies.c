#include "tests/cli/program.h"
#include "tests/support/sheet.h"

#define WATER "water.yaml --set goal.rayleigh=1e12 "

static void a_sweep_gives_rows_in_every_form(void **unused)
{
    g_autoptr(json_t) sweep =
        json_of("rbplan sweep " WATER "--vary geometry.height=0..1.4m --json --csv rows.csv");
    assert_int_equal(json_array_size(at(sweep, "rows")), 15);
    assert_contains(json_string_value(at(sweep, "rows.0.note")), "outside the valid range");
    assert_true(json_is_false(at(sweep, "rows.0.feasible")) &&
                json_is_null(at(sweep, "rows.0.best")));
    assert_string_equal(json_string_value(at(sweep, "rows.8.failing.0")), "goal");
    assert_true(json_is_true(at(sweep, "rows.9.feasible")));
    assert_close(json_real_value(json_object_get(at(sweep, "rows.9.design"), "geometry.height")),
                 0.9, 1e-12);

    g_autoptr(json_t) check = json_of("rbplan check " WATER "--set geometry.height=0.9m --json");
    assert_true(json_equal(at(sweep, "rows.9.best"), at(check, "best")));
    assert_true(json_equal(at(sweep, "rows.9.goal_point"), at(check, "goal_point")));

    g_autofree char *text = output_of(0, "cat rows.csv");
    g_autoptr(sheet) rows = sheet_parse(text);
    assert_string_equal(sheet_text(rows, 8, "failing"), "goal");
    assert_close(sheet_number(rows, 5, "reach"), 2.016e11, 0.005);
    assert_close(sheet_number(rows, 9, "heater_power"), number_at(check, "goal_point.heater_power"),
                 1e-9);
    assert_contains(sheet_text(rows, 0, "note"), "outside the valid range");

    g_autofree char *table = output_of(0, "rbplan sweep " WATER "--vary geometry.height=0..1.4m");
    assert_contains(table, "6 of the 15 designs work");
}

static void a_sweep_draws_what_bars_each_design(void **unused)
{
    g_autofree char *plane = output_of(
        0, "rbplan sweep " WATER "--vary geometry.height=0.3..3m --vary wall.thickness=0.05..2mm "
           "--points 5 -o space.pdf >/dev/null && pdftotext space.pdf -");
    for (const char **part =
             (const char *[]){"works", "goal not met", "wall stress", "plate stress",
                              "least design", "heater power", "fluid volume", NULL};
         *part; part++)
        assert_contains(plane, *part);
    g_autofree char *none = output_of(0, "rbplan sweep " WATER "--vary geometry.height=0.1..0.2m "
                                         "-o none.pdf >/dev/null && pdftotext none.pdf -");
    assert_contains(none, "No design in this range works.");
    succeed("rbplan sweep water.yaml --vary envelope.temperature=1..3C --points 2 -o none.svg");
}

static void a_bad_sweep_is_refused_before_it_starts(void **unused)
{
    refuse("40,000", "rbplan sweep helium.yaml --vary geometry.height=1..2m --vary "
                     "plates.rrr=50..90 --points 201 --csv never.csv");
    refuse("40000", "rbplan sweep helium.yaml --vary geometry.height=1..2m --points 40001");
    refuse("once or twice", "rbplan sweep helium.yaml");
    refuse("twice", "rbplan sweep water.yaml --vary plates.rrr=50..90 --vary plates.rrr=60..70");
    refuse("no quantity", "rbplan sweep water.yaml --vary wall.material=1..2");
    refuse("No value of the sweep", "rbplan sweep water.yaml --vary plates.rrr=1..5");
    succeed("test ! -e never.csv");
}

static void margins_exit_1_when_the_corners_sink_the_design(void **unused)
{
    succeed("(cat water.yaml; echo 'tolerances: {geometry.height: 10 %%}') > doubted.yaml");
    g_autoptr(json_t) safe =
        json_of("rbplan margins doubted.yaml --set goal.rayleigh=1.4e11 --json");
    assert_string_equal(json_string_value(at(safe, "rows.0.key")), "geometry.height");
    assert_close(number_at(safe, "rows.0.low"), 0.45, 1e-12);
    assert_close(number_at(safe, "rows.0.rayleigh_high"), 1.331 * number_at(safe, "rayleigh"),
                 0.01);
    assert_true(json_is_true(at(safe, "worst.feasible")) && json_is_null(at(safe, "onsets")));

    g_autoptr(json_t) sunk = parse_document(output_of(
        1, "rbplan margins doubted.yaml --set goal.rayleigh=1.5e11 --json -o tornado.pdf"));
    assert_string_equal(json_string_value(at(sunk, "worst.failing.0")), "goal");
    assert_string_equal(json_string_value(at(sunk, "measure")), "geometry.height");
    g_autofree char *page = output_of(0, "pdftotext tornado.pdf -");
    assert_contains(page, "all together");
    assert_contains(page, "does not survive");
}

static void an_ultimate_goal_is_answered_under_both_onsets(void **unused)
{
    g_autoptr(json_t) m =
        json_of("rbplan new grenoble | rbplan margins - --set plates.rrr=800 --json "
                "--set 'goal={prandtl: [0.5, 2], ultimate_regime: early}'");
    assert_close(number_at(m, "onsets.early.rayleigh"), number_at(m, "rayleigh"), 0);
    assert_true(json_is_null(at(m, "onsets.late.rayleigh")));
    assert_true(json_is_false(at(m, "onsets.late.worst.feasible")));
}

static void the_review_has_margins_only_with_a_goal_or_tolerances(void **unused)
{
    const char *count = "-o review.pdf --grid 16 >/dev/null && pdftotext review.pdf - | grep -c";
    g_free(output_of(1, "rbplan plan water.yaml %s 'all together'", count));
    succeed("rbplan plan water.yaml --set goal.rayleigh=1e11 %s 'all together'", count);
    succeed("rbplan plan water.yaml --set 'tolerances.plates.rrr=50..200' %s 'all together'",
            count);
    succeed("rbplan plan water.yaml --set 'tolerances.limits.max_delta_t=5 %%' %s 'has no value'",
            count);
}

static void a_bad_tolerance_is_refused(void **unused)
{
    const char *const cases[][2] = {
        {"geometry.hieght: 1 %", "Did you mean 'height'"},
        {"wall.material: 1 %", "no quantity"},
        {"wall: 1 %", "is a section"},
        {"geometry.height: 5", "unit"},
        {"geometry.height: -5 mm", "negative"},
        {"geometry.height: ", "needs a range"},
        {"geometry.height: 1 %, geometry: {height: 2 %}", "repeated"},
        {"geometry.height: 100 %", "low end of geometry.height"},
        {"geometry.diameter: 1 %, geometry.aspect_ratio: 1 %", "exclude one another"},
        {"geometry.width: 1..2 m", "exclude one another"},
        {"limits.max_heater_power: 10 %", "no value"},
        {"envelope.temperature: 20..30 C", "several values"},
        {"plates.thermometer_depth: 0..19 mm, plates.thickness: 10 %", "not valid"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        refuse(cases[i][1], "(cat water.yaml; echo 'tolerances: {%s}') | rbplan margins -",
               cases[i][0]);
    refuse(":17:3: tolerances: unknown key 'colour'",
           "(cat water.yaml; printf 'tolerances:\\n  wall.colour: 1 %%%%\\n') | rbplan check -");
    refuse("exclude one another",
           "rbplan new example-box | rbplan margins - --set tolerances.geometry.diameter=1%%");
}

static void a_robust_design_is_written_and_survives_margins(void **unused)
{
    g_autoptr(json_t) sized = json_of("rbplan new santa-barbara-large > mine.yaml && rbplan size "
                                      "mine.yaml --set goal.rayleigh=1e12 "
                                      "--set tolerances.geometry.height=10%% --vary "
                                      "geometry.height=0.3..3m --robust -o robust.yaml --json");
    assert_true(json_is_true(at(sized, "worst.feasible")));
    assert_close(number_at(sized, "worst.rayleigh"), 1e12, 0.005);
    succeed(
        "rbplan margins robust.yaml && test $(grep -c '#' robust.yaml) = $(grep -c '#' mine.yaml)");
    succeed("test $(diff mine.yaml robust.yaml | grep -c '^<') = 1");

    g_autofree char *miss =
        output_of(1, "rbplan size robust.yaml --vary geometry.height=0.3..1.05m --robust");
    assert_contains(miss, "With geometry.height at 945 mm, it fails goal");
    refuse("cannot follow", "rbplan size robust.yaml --set tolerances.geometry.height=1..2m --vary "
                            "geometry.height=0.3..3m --robust");
    refuse("Did you mean 'heater_power'",
           "rbplan size robust.yaml --vary geometry.height=1..2m --minimize heater_pwer");
    refuse("is not varied",
           "rbplan size robust.yaml --vary geometry.height=1..2m --minimize plates.rrr");
    refuse("has no liquid_helium_volume",
           "rbplan size robust.yaml --vary geometry.height=1..2m --minimize liquid_helium_volume");
}

/* A cell that only grew taller would be too slender for the ultimate regime. */
static void the_command_that_looks_further_runs_as_printed(void **unused)
{
    succeed(
        "cp helium.yaml \"it's.yaml\" && rbplan check \"it's.yaml\" --set 'geometry.diameter=9 mm'"
        " --set 'plates.thickness=12 mm' >check.txt");
    g_autofree char *design =
        output_of(0, "awk '/ultimate_regime:/ {on = 1} on && /rbplan size/ {taken = 1} "
                     "taken {print; if (!/\\\\$/) exit}' check.txt | tee further.sh | sh");
    assert_contains(design, "The least design that works");
    assert_contains(design, "geometry.diameter");
    succeed("grep -q \"set 'plates.thickness=12 mm'\" further.sh");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_command_that_looks_further_runs_as_printed),
        cmocka_unit_test(a_sweep_gives_rows_in_every_form),
        cmocka_unit_test(a_sweep_draws_what_bars_each_design),
        cmocka_unit_test(a_bad_sweep_is_refused_before_it_starts),
        cmocka_unit_test(margins_exit_1_when_the_corners_sink_the_design),
        cmocka_unit_test(an_ultimate_goal_is_answered_under_both_onsets),
        cmocka_unit_test(the_review_has_margins_only_with_a_goal_or_tolerances),
        cmocka_unit_test(a_bad_tolerance_is_refused),
        cmocka_unit_test(a_robust_design_is_written_and_survives_margins),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
