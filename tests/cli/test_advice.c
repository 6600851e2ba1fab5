/* What the commands tell a reader to do, beyond their numbers. */
#include "tests/cli/program.h"

#include <stdbool.h>
#include <string.h>

/* At this goal a state near the critical point keeps the strict limits, and one further from it a
 * small adiabatic gradient. None keeps both. */
#define TORN                                                                                       \
    "$SOURCE/cells/grenoble.yaml --set 'geometry={height: 15 cm, diameter: 7.5 cm}' --set "        \
    "'envelope={temperature: 4.5..6.5 K, pressure: 0.1..3 bar}' --set goal.rayleigh=1e13"

#define ON_ONE_LINE " | tr -s ' \\n' ' '"

/* The command must succeed, and its output or its warnings match the pattern; or not match it. */
#define tells(pattern, ...) expect(true, pattern, g_strdup_printf(__VA_ARGS__))
#define withholds(pattern, ...) expect(false, pattern, g_strdup_printf(__VA_ARGS__))

static void expect(bool is_told, const char *pattern, char *command)
{
    g_autofree char *text = output_of(0, "(%s) 2>&1" ON_ONE_LINE, command);
    if (g_regex_match_simple(pattern, text, 0, 0) != is_told)
        fail_msg("%s\nshould%s say '%s':\n%s", command, is_told ? "" : " not", pattern, text);
    g_free(command);
}

static void a_verdict_names_the_state_that_the_goal_point_passed_over(void **unused)
{
    g_autofree char *text = output_of(0, "rbplan check " TORN ON_ONE_LINE);
    g_autoptr(GRegex) pattern = g_regex_new(
        "It holds with the goal at ([0-9.]+) K, ([0-9.]+) bar [^;]*? there boussinesq would warn",
        0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    assert_true(g_regex_match(pattern, text, 0, &match));
    g_auto(GStrv) state = g_match_info_fetch_all(match);
    g_autoptr(json_t) point = json_of(
        "rbplan point " TORN " -T %sK --pressure %sbar --rayleigh 1e13 --json", state[1], state[2]);
    assert_true(number_at(point, "delta_t_adiabatic") < 0.0101 * number_at(point, "delta_t"));
    assert_true(number_at(point, "property_variation") > 0.2); /* half the default limit */
    assert_contains(text, "would warn. To mend it, set geometry.height to 2");
    assert_contains(text, "Apply one, then check again.");
}

static void only_a_cold_cell_is_told_to_fit_a_relief_valve(void **unused)
{
    tells("Fit a relief valve", "rbplan check helium.yaml");
    tells("relief valve", "rbplan plan helium.yaml -o cold.pdf");
    withholds("relief", "rbplan check water.yaml");
}

static void the_ultimate_regime_is_sought_once_and_only_above_its_onset(void **unused)
{
    const char *const check = "rbplan check water.yaml --set geometry.height=10cm";
    g_autofree char *open = output_of(0, "%s | grep -c ultimate_regime=early", check);
    assert_string_equal(open, "1\n");
    g_autofree char *low = output_of(1, "%s --set goal.rayleigh=3e10", check);
    assert_null(strstr(low, "ultimate_regime=early"));
}

static void a_run_sheet_marks_a_liquid_fill_and_an_open_time(void **unused)
{
    tells("Fill 1: liquid at 4.5 K", "rbplan runs helium.yaml --set 'envelope={temperature: 4.5 K, "
                                     "pressure: 3 bar}' --rayleigh 1e9");
    g_autofree char *still =
        output_of(0, "rbplan runs water.yaml --set rotation.rate=30rpm --rayleigh 3e8");
    assert_contains(still, "Total: ≥ ");
    assert_null(strstr(still, "liquid"));
    tells("Total: [0-9]", "rbplan runs water.yaml --rayleigh 3e8");
}

/* Fr = Ω²D/(2g), and the least volume wants the fastest table. */
static void size_keeps_to_the_goal_s_froude_number(void **unused)
{
    g_autoptr(json_t) sized = json_of(
        "rbplan size water.yaml --set geometry.diameter=20cm --set 'goal={ekman: 1e-7, froude: "
        "0.1}' --vary geometry.height=0.5..2m --vary rotation.rate=5..60rpm --json");
    const double rate = json_number_value(json_object_get(at(sized, "design"), "rotation.rate"));
    assert_close(rate, sqrt(0.1 * 2 * 9.80665 / 0.2), 0.01);
    assert_true(number_at(sized, "best.froude") <= 0.1);
}

static void a_sweep_shows_which_working_designs_are_unsafe(void **unused)
{
    /* These plates yield at 37 mm, and are safe from 52.5 mm. */
    const char *const sweep = "rbplan sweep $SOURCE/tests/cases/unbuildable/plates-yield.yaml "
                              "--set wall.thickness=12mm --points 2 --vary plates.thickness=40..";
    g_autofree char *table = output_of(0, "%s60mm" ON_ONE_LINE, sweep);
    assert_contains(table, "works; warns of plate_stress 60 mm");
    assert_contains(table, "of fluid, with plates.thickness = 60 mm");
    tells("limit of safe load", "%s60mm -o wide.pdf && pdftotext wide.pdf -", sweep);
    tells("not safe to build", "%s50mm -o thin.pdf && pdftotext thin.pdf -", sweep);
}

/* A thin wall keeps the goal in the least volume, and all but buckles. */
#define THIN                                                                                       \
    "$SOURCE/cells/grenoble.yaml --set 'geometry={height: 10 cm, aspect_ratio: 0.5}' --set "       \
    "'envelope={temperature: 4.5..6.5 K, pressure: 0.1..3 bar}' --set goal.rayleigh=1e12"

static void size_takes_more_fluid_to_keep_a_wall_safe(void **unused)
{
    const char *const size =
        "rbplan size " THIN " --set goal.wall_correction=0.02 --vary wall.thickness=0.05..2mm "
        "--vary geometry.aspect_ratio=0.5..";
    withholds("not safe", "%s4 -o safe.yaml", size);
    tells("pass wall_buckling", "rbplan check safe.yaml");
    tells("not safe to build", "%s1", size);
}

static void a_remedy_names_its_price(void **unused)
{
    g_autofree char *wider =
        output_of(0, "rbplan check " THIN " --set wall.thickness=0.4mm" ON_ONE_LINE);
    assert_true(g_regex_match_simple(
        "aspect_ratio to [0-9.]+; [^.]*plate_criterion[^.]* would then warn", wider, 0, 0));
    succeed("printf '%%s\\n' 'geometry: {height: 30 cm, width_ratio: 1, depth_ratio: 1}' 'fluid: "
            "water' "
            "'wall: {material: glass, thickness: 8 mm}' 'plates: {material: aluminium, thickness: "
            "25 mm}' "
            "'envelope: {temperature: 20..45 °C}' 'limits: {max_heater_power: 800 W}' 'goal: "
            "{rayleigh: 3e10}' >tank.yaml");
    tells("wall_stress would then warn. A part would lose its factor of safety",
          "rbplan check tank.yaml; test $? = 1");
    g_autofree char *taller =
        output_of(1, "rbplan check $SOURCE/cells/grenoble.yaml --set plates.thickness=3mm --set "
                     "goal.rayleigh=1e15" ON_ONE_LINE);
    assert_true(g_regex_match_simple("It makes [^.]*plate_stress[^.]* worse", taller, 0, 0));
}

static void a_cell_that_cannot_be_pumped_out_is_told_so_first(void **unused)
{
    tells("^This design would not survive being pumped out: see wall_buckling",
          "rbplan plan " THIN " --set wall.thickness=0.1mm -o thin.pdf");
    tells("^This design does not work: see wall_stress",
          "rbplan plan " THIN " --set wall.thickness=0.01mm --csv /dev/null --grid 8");
    tells("Do not pump this cell out",
          "rbplan runs " THIN " --set wall.thickness=0.1mm --rayleigh 1e9");
    withholds("pump", "rbplan runs " THIN " --rayleigh 1e9");
}

static void a_plate_fit_near_its_border_is_told(void **unused)
{
    const char *const point = "rbplan point water.yaml -T 45C --delta-t 10K --set "
                              "plates.material=aluminium-6061 --set geometry.diameter=";
    tells("by brown-medium, and .* by brown-large", "%s34cm", point);
    withholds("near a change", "%s25cm", point);
    withholds("near a change", "%s34cm --set plates.correction=brown-large", point);
}

/* GaInSn passes Pr = 0.03 at 29 °C, and the band narrows there from +38 % to +6 %. Colder states
 * reach less as drawn, so they must not rescue a design that a heater limits. */
static void margins_do_not_escape_the_band_where_a_law_ends(void **unused)
{
    succeed("printf 'geometry: {height: 259 mm, diameter: 180 mm}\\nfluid: gainsn\\nwall: "
            "{material: stainless-304, thickness: 3 mm}\\nplates: {material: copper, thickness: 25 "
            "mm}\\nlimits: {max_heater_power: 1.5 kW}\\n' >metal.yaml");
    g_autoptr(json_t) warm =
        json_of("rbplan margins metal.yaml --set 'envelope.temperature=30..45 °C' --json");
    g_autoptr(json_t) wide =
        json_of("rbplan margins metal.yaml --set 'envelope.temperature=20..45 °C' --json");
    assert_close(number_at(wide, "rayleigh"), number_at(warm, "rayleigh"), 1e-3);
    assert_close(number_at(wide, "worst.rayleigh"), number_at(warm, "worst.rayleigh"), 0.01);
}

static void a_row_with_no_temperature_has_no_phase_and_no_load(void **unused)
{
    succeed("printf 'T [C],dT [K],Q [W]\\n40,5,180\\n,5,180\\n' >gap.csv");
    g_autoptr(json_t) reduced = json_of("rbplan reduce water.yaml gap.csv --json");
    assert_true(json_is_null(at(reduced, "rows.1.phase")) &&
                json_is_null(at(reduced, "rows.1.hoop_stress")));
}

static void a_sheet_is_told_what_it_lacks_or_that_it_is_another_cell_s(void **unused)
{
    /* The set temperatures and power are copied to the columns for what is measured. */
    const char *const fill =
        "awk -F, -v OFS=, 'NR == 1 {for (i = 1; i <= NF; i++) at[$i] = i} NR > 1 {for (name in at) "
        "if (name ~ /^(t_top|t_bottom|power)/) $at[name] = $at[\"set_\" name]} 1'";
    succeed("rbplan runs water.yaml --rayleigh 1e9..1e10 --log w.csv && %s w.csv >filled.csv",
            fill);
    withholds("set_rayleigh", "rbplan reduce water.yaml filled.csv");
    withholds("another cell", "rbplan reduce water.yaml filled.csv --set plates.correction=none");
    /* Ra goes as h³, so 49 cm for 50 leaves 0.941 of it. */
    tells("made for another cell.* sets Ra = 1e9 .* gives Ra = 9.41e8",
          "rbplan reduce water.yaml filled.csv --set geometry.height=49cm");
    tells("another cell", "rbplan reduce water.yaml filled.csv --set geometry.diameter=40cm");
    succeed("awk -F, -v OFS=, 'NR == 3 {$11 += 1} 1' filled.csv >slip.csv");
    tells("1 of 10 rows is far from its set_rayleigh. It is on line 3",
          "rbplan reduce water.yaml slip.csv");
    succeed("awk -F, -v OFS=, 'NR == 2 {$13 = $6} 1' filled.csv >extra.csv");
    tells("Reduced 10 of 10", "rbplan reduce water.yaml extra.csv");
    tells(
        "delta_t is missing. To use the other columns in every row, name them in columns.t_top and",
        "cut -d, -f10- extra.csv | rbplan reduce water.yaml -");
    succeed("printf 't_top [C],t_bottom [C],Q [W],rotation [rpm],set_rotation "
            "[rpm]\\n35,45,400,0,4\\n' >rest.csv");
    tells("gives 4 rpm, which is 4 rpm away", "rbplan reduce water.yaml rest.csv");
    succeed("rbplan runs helium.yaml --rayleigh 1e8..1e9 --log h.csv && %s h.csv >filled.csv",
            fill);
    refuse("the run sheet lacks a density or a pressure", "rbplan reduce helium.yaml filled.csv");
}

static void a_cooler_s_limit_is_given_with_its_numbers(void **unused)
{
    tells("top plate at 4.35 K, the cooler carries 0 W",
          "rbplan point helium.yaml -T 4.5K --pressure 1bar --delta-t 300mK --set "
          "'cooling.capacity=[[4.5 K, 1 W], [6 K, 4 W]]'");
}

static void the_review_s_first_page_tells_of_unsafe_parts(void **unused)
{
    const char *const
        plan =
            "rbplan plan $SOURCE/tests/cases/unbuildable/plates-yield.yaml --grid 16 -o review.pdf",
        *const page = "pdftotext -l 1 review.pdf -" ON_ONE_LINE;
    tells("not shown to be safe to build. See", "%s --set plates.thickness=40mm && %s", plan, page);
    succeed("%s --set plates.thickness=60mm --set wall.thickness=0.3mm", plan);
    g_autofree char *remedies = output_of(0, "%s | grep -o 'To mend it' | wc -l", page);
    assert_string_equal(remedies, "1\n"); /* the wall both bursts and buckles */
    withholds("be safe", "%s --set plates.thickness=60mm --set wall.thickness=12mm && %s", plan,
              page);
}

/* SF6 at 19 bar condenses at 16 °C, and is a liquid at 30 bar and 25 °C. Gallium melts at 29.8 °C.
 */
static void a_change_of_phase_is_told_as_it_is(void **unused)
{
    const char *const sf6 = "$SOURCE/cells/goettingen.yaml";
    succeed("printf 't_top [C],t_bottom [C],P [bar],Q [W]\\n13,25,19,900\\n' >wet.csv");
    withholds("on the point", "rbplan reduce %s wet.csv", sf6);
    tells("is a liquid there",
          "rbplan plan %s -o sf6.pdf --grid 16 --set 'envelope={temperature: 25 °C, pressure: 30 "
          "bar}'",
          sf6);
    const char *const gallium = "rbplan point water.yaml --set fluid=gallium -T 50C --delta-t";
    tells("the liquid freezes at 29.", "%s 39K", gallium);
    withholds("freezes", "%s 20K", gallium);
    const char *const check = "rbplan check water.yaml --set fluid=gallium --set 'wall={material: "
                              "peek, thickness: 2 cm}'";
    tells("the liquid freezes at 29.", "%s", check);
    withholds("freezes", "%s --set limits.freezing_margin=1K", check);
}

static void fast_rotation_is_told_in_the_loads_and_in_a_sweep_s_rows(void **unused)
{
    /* Fr = Ω²D/(2g) is 0.1 at 29.9 rpm, where D is 20 cm. */
    tells("set rotation.rate to 29 rpm\\.",
          "rbplan check water.yaml --set geometry.diameter=20cm --set rotation.rate=120rpm");
    tells("fail wall_stress: At 1.01 bar and 1500 rpm",
          "rbplan check water.yaml --set rotation.rate=1500rpm --set geometry.height=2m --set "
          "geometry.diameter=1m; test $? = 1");
    tells(
        "30 rpm [^;]*; warns of bulk_convection, centrifugal",
        "rbplan sweep water.yaml --set goal.rayleigh=5e8 --vary rotation.rate=1..30rpm --points 2");
}

/* Helium's best state lies on the edge of the critical margin, which a rounded one may cross. */
static void a_quoted_state_can_be_typed_back(void **unused)
{
    g_autofree char *text = output_of(0, "rbplan plan helium.yaml --csv /dev/null --grid 8");
    g_autoptr(json_t) plan = json_of("rbplan plan helium.yaml --json");
    g_autoptr(GRegex) pattern =
        g_regex_new("^any +\\S+ +\\S+ +(\\S+) +(\\S+) +(\\S+) mK", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    assert_true(g_regex_match(pattern, text, 0, &match));
    g_auto(GStrv) state = g_match_info_fetch_all(match);
    g_autoptr(json_t) point =
        json_of("rbplan point helium.yaml -T %sK --density %skg/m3 --delta-t %smK --json", state[1],
                state[2], state[3]);
    assert_int_equal(json_array_size(json_object_get(point, "violations")), 0);
    assert_true(json_is_true(json_object_get(point, "usable")));
    assert_close(number_at(point, "rayleigh"), number_at(plan, "best.rayleigh"), 0.005);
    tells("breaks these limits: max_delta_t. It is outside by only 0.2 %. The window there is ΔT "
          "from "
          ".* to 5 K,",
          "rbplan point water.yaml -T 40C --delta-t 5.01K --set limits.max_delta_t=5K");
}

/* Before the top plate freezes, at ΔT = 70 K, water's viscosity varies fourfold. */
static void a_limit_passed_before_freezing_is_still_a_violation(void **unused)
{
    tells("limits: boussinesq property_variation [^.]*fluid_range",
          "rbplan point water.yaml -T 35C --delta-t 80K");
    withholds("limits: [^.]*property_variation",
              "rbplan point water.yaml --set fluid=gallium -T 32C --delta-t 10K");
}

/* Gallium's table starts at 304 K, just above its melting point. */
static void a_margin_keeps_the_top_plate_from_freezing(void **unused)
{
    g_autoptr(json_t) point = json_of("rbplan point water.yaml --set fluid=gallium -T 50C --json "
                                      "--set limits.freezing_margin=5K");
    assert_close(number_at(point, "t_top"), 309, 1e-9);
}

static void a_limit_that_is_not_halved_is_named_as_such(void **unused)
{
    const char *const check = "rbplan check water.yaml --set goal.rayleigh=1e10";
    tells("stops ΔT before the halved limits", "%s --set limits.max_delta_t=3K", check);
    withholds("halved limits", "%s", check);
}

static void a_summary_names_its_files_and_its_unsafe_parts(void **unused)
{
    tells(
        "fluid .* works.* Wrote s.pdf and s.csv",
        "rbplan sweep water.yaml --vary geometry.height=20..50cm --points 3 -o s.pdf --csv s.csv");
    withholds("Wrote", "rbplan runs water.yaml --rayleigh 1e15 --log none.csv; test $? = 1");
    tells("Not shown to be safe to build: see compatibility",
          "rbplan plan water.yaml --set fluid=GaInSn --set wall.thickness=2cm --csv /dev/null "
          "--grid 8");
    tells("A thinner part would hold", "rbplan size water.yaml --vary wall.thickness=0.01..5mm");
    withholds("safe to build", "rbplan plan water.yaml --csv /dev/null --grid 8");
}

static void a_measurement_draws_no_advice_on_planning(void **unused)
{
    succeed("printf 't_top [C],t_bottom [C],Q [W]\\n20,60,12000\\n' >hot.csv");
    tells("no heater or cooler", "rbplan point water.yaml -T 40C --power 12kW");
    withholds("no heater or cooler", "rbplan reduce water.yaml hot.csv");
    tells("has been divided by f\\(X\\) = 0.",
          "rbplan reduce water.yaml hot.csv --set plates.material=aluminium");
    tells("T \\[°C\\] .* 2 40 ", "rbplan reduce water.yaml hot.csv");
}

/* The verdict passes at 400 mm, and not at 350. */
static void a_remedy_goes_no_further_than_the_goal_point_needs(void **unused)
{
    succeed("printf '%%s\\n' 'geometry: {height: 15 cm, diameter: 15 cm}' 'fluid: helium' "
            "'wall: {material: stainless-316, thickness: 0.4 mm}' "
            "'plates: {material: copper, rrr: 200, thickness: 15 mm}' "
            "'envelope: {temperature: 4.5..6.5 K, pressure: 0.1..3 bar}' 'goal: {rayleigh: 3e13}' "
            ">squat.yaml");
    tells("warn adiabatic_gradient", "rbplan check squat.yaml --set geometry.height=350mm");
    tells("boussinesq would warn. To mend it, set geometry.height to 3[5-9]. mm",
          "rbplan check squat.yaml");
    tells("up to Ra = \\S+ in another state.*That Ra is the best point's",
          "rbplan check squat.yaml --set goal.rayleigh=1e12");
    /* A wider cell has a lower Cr. */
    tells("geometry.diameter to [^:]* It makes [^.]*plate_criterion worse",
          "rbplan check squat.yaml --set 'geometry={height: 20 cm, diameter: 10 cm}' --set "
          "plates.rrr=100 --set wall.thickness=0.5mm --set goal.rayleigh=1e13");
    /* With this goal the goal point lies at the start of its window. */
    withholds("breaks", "rbplan point squat.yaml --rayleigh 3e13 $(rbplan plan squat.yaml --csv "
                        "/dev/null --grid 8 2>&1 | "
                        "sed -nE 's/^Goal met.*: (.*) K, (.*) bar.*/-T \\1K --pressure \\2bar/p')");
    tells("Goal met .* The other model's Ra is .* there",
          "rbplan plan squat.yaml --csv /dev/null --grid 8");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quoted_state_can_be_typed_back),
        cmocka_unit_test(a_limit_passed_before_freezing_is_still_a_violation),
        cmocka_unit_test(a_margin_keeps_the_top_plate_from_freezing),
        cmocka_unit_test(a_limit_that_is_not_halved_is_named_as_such),
        cmocka_unit_test(a_summary_names_its_files_and_its_unsafe_parts),
        cmocka_unit_test(a_measurement_draws_no_advice_on_planning),
        cmocka_unit_test(a_remedy_goes_no_further_than_the_goal_point_needs),
        cmocka_unit_test(a_change_of_phase_is_told_as_it_is),
        cmocka_unit_test(fast_rotation_is_told_in_the_loads_and_in_a_sweep_s_rows),
        cmocka_unit_test(the_review_s_first_page_tells_of_unsafe_parts),
        cmocka_unit_test(a_sheet_is_told_what_it_lacks_or_that_it_is_another_cell_s),
        cmocka_unit_test(a_cooler_s_limit_is_given_with_its_numbers),
        cmocka_unit_test(a_plate_fit_near_its_border_is_told),
        cmocka_unit_test(margins_do_not_escape_the_band_where_a_law_ends),
        cmocka_unit_test(a_row_with_no_temperature_has_no_phase_and_no_load),
        cmocka_unit_test(size_takes_more_fluid_to_keep_a_wall_safe),
        cmocka_unit_test(a_remedy_names_its_price),
        cmocka_unit_test(a_cell_that_cannot_be_pumped_out_is_told_so_first),
        cmocka_unit_test(size_keeps_to_the_goal_s_froude_number),
        cmocka_unit_test(a_sweep_shows_which_working_designs_are_unsafe),
        cmocka_unit_test(a_verdict_names_the_state_that_the_goal_point_passed_over),
        cmocka_unit_test(only_a_cold_cell_is_told_to_fit_a_relief_valve),
        cmocka_unit_test(the_ultimate_regime_is_sought_once_and_only_above_its_onset),
        cmocka_unit_test(a_run_sheet_marks_a_liquid_fill_and_an_open_time),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
