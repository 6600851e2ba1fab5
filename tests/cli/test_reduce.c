/* What reduce and fit make of rotation, heat leaks and radiation. */
#include "tests/cli/program.h"

#include <string.h>

#define ROTATING "water.yaml --set 'rotation.rate=10 rpm'"

static void write_rows(const char *rows)
{
    succeed("printf 'T [C],dT [K],Q [W],rotation [rpm]\\n%s' >rows.csv", rows);
}

static void a_row_s_rotation_overrides_the_cell_s(void **unused)
{
    write_rows("40,5,180,20\\n40,5,180,-20\\n40,5,180,0\\n40,5,180,\\n40,5,180,fast\\n");
    g_autoptr(json_t) result = json_of("rbplan reduce " ROTATING " rows.csv --json");
    g_autoptr(json_t) at_rest =
        json_of("cut -d, -f1-3 rows.csv | rbplan reduce water.yaml - --json");
    g_autoptr(json_t) point =
        json_of("rbplan point water.yaml -T40C --dT 5K --rotation 20rpm --json");
    /* Ek = ν/(2Ωh²), with ν = 6.578e-7 m²/s for water at 40 °C. */
    g_autoptr(json_t) plan = json_of("rbplan plan water.yaml --grid 8 --json");
    const double h = number_at(plan, "cell.geometry.height"), rate = 20 * 2 * M_PI / 60;
    assert_close(number_at(result, "rows.0.ekman"), 6.578e-7 / (2 * rate * h * h), 1e-3);
    assert_close(number_at(result, "rows.0.nusselt_predicted"), number_at(point, "nusselt"), 1e-9);
    assert_close(number_at(result, "rows.0.ra_min"), number_at(point, "ra_min"), 1e-9);
    assert_close(number_at(result, "rows.1.rotation"), rate, 1e-9);
    assert_close(number_at(result, "rows.1.rossby"), number_at(point, "rossby"), 1e-9);
    assert_true(json_is_null(at(result, "rows.2.ekman")));
    assert_close(number_at(result, "rows.2.nusselt_predicted"),
                 number_at(at_rest, "rows.0.nusselt_predicted"), 1e-9);
    assert_close(number_at(result, "rows.3.rotation"), rate / 2, 1e-9);
    assert_contains(json_string_value(at(result, "rows.4.note")), "'fast'");
    assert_close(number_at(result, "rows.0.nusselt"), number_at(at_rest, "rows.0.nusselt"), 1e-9);

    succeed("sed -i 's/ .rpm.//' rows.csv");
    refuse("columns.rotation to []", "rbplan reduce " ROTATING " rows.csv");
    succeed("rbplan reduce " ROTATING " rows.csv --set 'columns.rotation=[]'");
}

static void columns_that_passed_through_in_1_0_0_still_do(void **unused)
{
    succeed(
        "printf 'velocity [mm/s],rotation [deg],T [C],dT [K],Q [W]\\n7,90,40,5,180\\n' >rows.csv");
    g_auto(outcome) result = shell("rbplan reduce water.yaml rows.csv --csv -");
    assert_true(g_str_has_prefix(result.out, "velocity [mm/s],"));
    assert_contains(result.out, "\n7,");
    assert_contains(result.out, ",rbplan_velocity [m/s],");
    assert_contains(result.err, "taken to be at rest");
}

static void a_sheet_is_reduced_only_when_filled_in_and_then_never_replaced(void **unused)
{
    const char *const plan =
        "rbplan runs water.yaml --rayleigh 1e9..1e10 --points 2 --log bench.csv";
    succeed("%s && %s", plan, plan);
    refuse("not filled in", "rbplan reduce water.yaml bench.csv");
    succeed("sed -i '2s/,$/,started late/' bench.csv && cp bench.csv kept.csv");
    refuse("may hold measurements", "%s", plan);
    succeed("cmp bench.csv kept.csv && printf 'time,101\\n0,20\\n' >bench.csv");
    refuse("may hold measurements", "%s", plan);
}

static void the_chart_and_the_fit_tell_of_rotation(void **unused)
{
    write_rows("40,2,50,20\\n40,5,180,20\\n40,10,460,20\\n40,0.02,0.01,20\\n");
    g_auto(outcome) fit = shell("rbplan fit water.yaml rows.csv");
    assert_contains(fit.out, "From 3 rows");
    assert_contains(fit.err, "leaves out 1 row below the onset of convection in the bulk");
    assert_contains(fit.err, "Rotation affects 3 of the 3 rows");
    const char *const draw =
        "rbplan reduce water.yaml rows.csv -o rows.pdf && pdftotext rows.pdf -";
    g_autofree char *one_rate = output_of(0, "%s", draw);
    assert_contains(one_rate, "gl2013 with rotation");

    write_rows("40,2,50,20\\n40,5,180,5\\n40,10,460,0\\n");
    g_autofree char *several = output_of(0, "%s", draw);
    assert_contains(several, "predicted at the row");
    assert_null(strstr(several, "gl2013 with rotation"));
}

/* Where the bench leaves the rotation blank, the set point stands. */
static void the_bench_sheet_carries_the_rotation(void **unused)
{
    succeed("rbplan runs water.yaml --Ra 1e10..3e10 --points 2 --ekman 2e-6 --log sheet.csv");
    g_autoptr(json_t) result = json_of(
        "awk -F, -v OFS=, 'NR == 1 {for (i = 1; i <= NF; i++) {name[i] = $i; at[$i] = i}} NR > 1 "
        "{for (i = 1; i <= NF; i++) if (name[i] ~ /^(t_top|t_bottom|power) /) "
        "$i = $at[\"set_\" name[i]]} 1' sheet.csv | rbplan reduce water.yaml - --json");
    assert_close(number_at(result, "rows.1.ekman"), 2e-6, 1e-5);
    assert_close(number_at(result, "rows.1.nusselt"), number_at(result, "rows.1.nusselt_predicted"),
                 1e-4);
}

static void the_bench_sheet_is_in_si_unless_asked(void **unused)
{
    const char *const plan = "rbplan runs water.yaml --Ra 1e10 --set envelope.temperature=40C "
                             "--set rotation.rate=6rpm --log -";
    g_autofree char *si = output_of(0, "%s", plan), *lab = output_of(0, "%s --lab-units", plan);
    assert_contains(si, "set_rotation [rad/s],set_t_top [K]");
    assert_contains(si, ",313.15,");
    assert_contains(lab, "set_rotation [rpm],set_t_top [°C]");
    assert_contains(lab, "\n1,1e+10,6,");
    assert_contains(lab, ",40,");
    refuse("for the sheet of --log", "rbplan runs water.yaml --Ra 1e10 --lab-units");
}

static void degrees_under_the_wrong_header_are_named(void **unused)
{
    const char *const reduce =
        "printf 'T [%s],dT [K],Q [W]\\n%s,5,180\\n' | rbplan reduce water.yaml -";
    refuse("look like °C, but are read as K", reduce, "K", "40");
    refuse("look like K, but are read as °C",
           "printf 'T [C],dT [K],Q [W]\\n313,5,180\\n' | rbplan reduce water.yaml - --set "
           "fluid=FC72 --set envelope.temperature=30..40C");
    g_auto(outcome) frozen = shell(reduce, "C", "-5");
    assert_null(strstr(frozen.err, "look like"));
}

static void the_corrections_that_were_applied_are_named(void **unused)
{
    static const char *const cases[][2] = {
        {"", "gradient, wall"},
        {"--set surroundings.temperature=30C", "gradient, heat leaks, wall"},
        {"--set surroundings.shield=0.1K", "gradient, wall"},
        {"--set plates.emissivity=0.1", "gradient, wall"}, /* a liquid is opaque */
        {"--set plates.emissivity=0.1 --set fluid=nitrogen", "gradient, radiation, wall"},
    };
    write_rows("40,5,180,0\\n");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(json_t) result =
            json_of("rbplan reduce water.yaml rows.csv %s --json", cases[i][0]);
        assert_contains(json_string_value(at(result, "corrections")), cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_row_s_rotation_overrides_the_cell_s),
        cmocka_unit_test(columns_that_passed_through_in_1_0_0_still_do),
        cmocka_unit_test(a_sheet_is_reduced_only_when_filled_in_and_then_never_replaced),
        cmocka_unit_test(the_chart_and_the_fit_tell_of_rotation),
        cmocka_unit_test(the_bench_sheet_carries_the_rotation),
        cmocka_unit_test(the_bench_sheet_is_in_si_unless_asked),
        cmocka_unit_test(degrees_under_the_wrong_header_are_named),
        cmocka_unit_test(the_corrections_that_were_applied_are_named),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
