#include "tests/cli/program.h"
#include "tests/support/sheet.h"

#include <string.h>

#define MEASURED "\"$SOURCE\"/cells/measurements/"

static void the_best_point_does_not_depend_on_the_grid(void **unused)
{
    for (const int *grid = (int[]){16, 41, 200, 0}; *grid; grid++) {
        g_autoptr(json_t) helium = json_of("rbplan plan helium.yaml --json --grid %d", *grid);
        g_autoptr(json_t) water = json_of("rbplan plan water.yaml --json --grid %d", *grid);
        assert_close(number_at(helium, "best.rayleigh"), 5.066e11, 0.01);
        assert_close(number_at(water, "best.rayleigh"), 2.016e11, 0.01);
        assert_true(json_is_null(at(helium, "goal_point")) &&
                    json_is_null(at(helium, "reach.4.prandtl_max")));
        assert_close(number_at(water, "cell.plates.top.rrr"), 100, 0);
    }
    succeed("! ls *.pdf");
}

static void every_shipped_cell_plans_on_one_screen(void **unused)
{
    g_autofree char *list = output_of(0, "cd \"$SOURCE\"/cells; ls *.yaml measurements/*.yaml");
    g_auto(GStrv) files = g_strsplit(g_strchomp(list), "\n", -1);
    assert_true(g_strv_length(files) >= 19);
    for (char **file = files; *file; file++) {
        g_autofree char *summary =
            output_of(0, "rbplan plan \"$SOURCE\"/cells/%s --grid 16 -o report.pdf", *file);
        g_auto(GStrv) lines = g_strsplit(g_strchomp(summary), "\n", -1);
        assert_contains(lines[0], "reaches Ra = ");
        assert_true(g_strv_length(lines) <= 24);
        for (char **line = lines; *line; line++)
            assert_in_range(g_utf8_strlen(*line, -1), 0, 80);
        if (!strchr(*file, '/'))
            succeed("rbplan new %s | cmp - \"$SOURCE\"/cells/%s", *file, *file);
    }
    succeed("rm report.pdf");
}

static void the_map_has_a_row_for_every_state(void **unused)
{
    g_autofree char *text = output_of(0, "rbplan plan helium.yaml --csv - --grid 9");
    g_autoptr(sheet) map = sheet_parse(text);
    assert_int_equal(map->rows->len, 81);
    assert_true(sheet_number(map, 0, "temperature") == 4.2 &&
                sheet_number(map, 80, "density") == 140);
    assert_string_equal(sheet_text(map, 4, "phase"), "two-phase");
    assert_string_equal(sheet_text(map, 4, "usable"), "false");
    assert_string_equal(sheet_text(map, 4, "ra_max"), "");
    g_autoptr(json_t) point = json_of("rbplan point helium.yaml -T 7K --density 140kg/m3 --json");
    assert_close(sheet_number(map, 80, "plate_criterion"), number_at(point, "plate_criterion"),
                 1e-10);
    succeed("test $(rbplan plan water.yaml --csv - --grid 9 | wc -l) = 10");
    succeed("test $(rbplan plan water.yaml --csv - --set envelope.temperature=40C | wc -l) = 2");
}

static void results_do_not_depend_on_the_threads(void **unused)
{
    succeed("export SOURCE_DATE_EPOCH=1; for n in 1 3; do export OMP_NUM_THREADS=$n;"
            "rbplan plan helium.yaml --set goal.rayleigh=1e10 --grid 40 --json --csv $n.csv -o "
            "$n.pdf >$n.json &&"
            "rbplan size water.yaml --set goal.rayleigh=1e12 --vary geometry.height=0.1..2m --json "
            ">>$n.json || exit; done;"
            "cmp 1.csv 3.csv && cmp 1.json 3.json && cmp 1.pdf 3.pdf && rm 1.pdf 3.pdf");
}

static void the_critical_point_is_null_where_undefined(void **unused)
{
    g_autoptr(json_t) point = json_of("rbplan point helium.yaml -T '5.1953 K' --density "
                                      "'69.580032387 kg/m3' --delta-t '1 mK' --json");
    assert_true(json_is_true(at(point, "near_critical")) && json_is_false(at(point, "usable")));
    assert_true(json_is_null(at(point, "alpha")) && json_is_null(at(point, "rayleigh")) &&
                json_is_null(at(point, "nusselt")));
    assert_close(number_at(point, "pressure"), 228322.78679097944, 1e-6);
}

static void states_that_cannot_be_are_refused_with_the_cause(void **unused)
{
    refuse("superfluid", "rbplan fluid helium -T 2K --pressure 1bar");
    refuse("solid", "rbplan fluid helium -T 3K --pressure 100bar");
    refuse("solid", "rbplan fluid nitrogen -T 64K --pressure 100bar");
    refuse("solid", "rbplan fluid nitrogen -T 60K --pressure 1bar");
    refuse("a liquid from 125.136 kg/m³", "rbplan point helium.yaml -T 4.2K --density 70kg/m3");
    refuse("does not expand", "rbplan point water.yaml -T 2C --rayleigh 1e8");
    refuse("absolute zero", "rbplan point helium.yaml -T 5.5K --density 7kg/m3 --power 1kW");
    refuse("Give one of them", "rbplan point water.yaml -T 40C --power 1W --delta-t 1K");
    refuse("never extrapolated", "rbplan material plexiglas -T 4K");
}

static void a_printed_end_can_be_typed_back_in(void **unused)
{
    succeed("rbplan fluid helium -T 4.2K --density '16.5106 kg/m³' && rbplan fluid helium -T 4.2K "
            "--density '125.136 kg/m³'");
    succeed("rbplan fluid | tail -n +2 | sed -E 's/  +| to /\\t/g' | while IFS=$'\\t' read -r name "
            "low high rest; do w=; [[ $name = water-glycerol ]] && w=0.5; "
            "for T in \"$low\" \"$high\"; do rbplan fluid \"$name\" -T \"$T\" --pressure 0.1bar "
            "--set fluid.fraction=$w || "
            "exit; done; done");
    succeed(
        "rbplan material | tail -n +2 | sed -E 's/  +| to /\\t/g' | while IFS=$'\\t' read -r name "
        "low high rest; do "
        "for T in \"$low\" \"$high\"; do rbplan material \"$name\" -T \"$T\" || exit; done; done");
    succeed("rbplan fluid nitrogen -T 64K --pressure 100bar 2>&1 | sed -E 's/.*ends at (.*), or "
            "(.*)\\.$/\\1\\n\\2/' >ends;"
            "rbplan fluid nitrogen -T 64K --pressure \"$(head -1 ends)\" && rbplan fluid nitrogen "
            "-T 64K --density \"$(tail -1 ends)\"");
}

static void fluid_and_material_give_values_and_sources(void **unused)
{
    g_autoptr(json_t) helium =
        json_of("rbplan fluid He -T 5.5K --density 74kg/m3 --set models.helium=roche2004 --json");
    g_autoptr(json_t) copper = json_of("rbplan material Cu -T 20K --rrr 300 --json");
    g_autoptr(json_t) fluids = json_of("rbplan fluid --json");
    assert_close(number_at(helium, "alpha"), 3.209997881803, 1e-5);
    assert_contains(json_string_value(at(helium, "source")), "NIST IR 8474");
    assert_close(number_at(copper, "conductivity"), 5072.8, 1e-4);
    assert_int_equal(json_array_size(at(fluids, "fluids")), 24);
}

static void size_writes_a_file_that_check_passes(void **unused)
{
    g_autoptr(json_t) sized = json_of("rbplan size water.yaml --set goal.rayleigh=1e13 --vary "
                                      "'geometry.height=3..0.2 m' -o sized.yaml --json");
    assert_close(json_number_value(json_object_get(at(sized, "design"), "geometry.height")), 1.837,
                 0.01);
    succeed("rbplan check sized.yaml");
    g_autofree char *failing = output_of(1, "rbplan check sized.yaml --set geometry.height=1.8m");
    g_autofree char *miss =
        output_of(1, "rbplan size sized.yaml --vary geometry.height=0.2..1m -o none.yaml");
    assert_contains(failing, "fail  goal");
    assert_contains(miss, "nearest miss");
    succeed("test ! -e none.yaml");
    refuse("no quantity", "rbplan size sized.yaml --vary plates.material=1..2");
    refuse("valid range", "rbplan size sized.yaml --vary plates.rrr=1..200");
}

static void a_run_sheet_goes_back_through_point_and_reduce(void **unused)
{
    const char *const cases[][2] = {{"helium.yaml", "1e6..1e11"},
                                    {"water.yaml", "1e8..1e11"},
                                    {"water.yaml --set plates.thermometer_depth=1cm", "1e10..1e11"},
                                    {"\"$SOURCE\"/cells/example-liquid-metal.yaml", "1e6..1e8"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text =
            output_of(0, "rbplan runs %s --rayleigh %s --points 6 --csv - | tee sheet.csv",
                      cases[i][0], cases[i][1]);
        g_autoptr(sheet) runs = sheet_parse(text);
        g_autoptr(json_t) reduced = json_of("rbplan reduce %s sheet.csv --json", cases[i][0]);
        assert_int_equal(runs->rows->len, 6);
        for (unsigned row = 0; row < 6; row++) {
            g_autoptr(json_t) point =
                json_of("rbplan point %s -T %sK --pressure %sPa --power %sW --json", cases[i][0],
                        sheet_text(runs, row, "temperature"), sheet_text(runs, row, "pressure"),
                        sheet_text(runs, row, "heater_power"));
            assert_close(number_at(point, "rayleigh"), sheet_number(runs, row, "rayleigh"), 1e-7);
            assert_int_equal(json_array_size(at(point, "violations")), 0);
            assert_close(number_at(json_array_get(at(reduced, "rows"), row), "nusselt"),
                         sheet_number(runs, row, "nusselt"), 1e-7);
        }
    }
    g_autoptr(json_t) barred = parse_document(
        output_of(1, "rbplan runs helium.yaml --rayleigh 1e10..1e13 --points 2 --json"));
    assert_string_equal(json_string_value(at(barred, "out_of_reach.0.limited_by")), "boussinesq");
}

static void compare_reduce_and_fit(void **unused)
{
    g_autoptr(json_t) both = json_of("rbplan compare helium.yaml water.yaml --json -o both.pdf");
    g_autoptr(json_t) fit =
        json_of("rbplan fit " MEASURED "nikolaenko2005-gamma-0.275.{yaml,csv} --json");
    g_autoptr(json_t) rows = json_of("rbplan reduce " MEASURED
                                     "nikolaenko2005-gamma-0.275.{yaml,csv} --json -o nusselt.svg");
    assert_string_equal(json_string_value(at(both, "cells.1.name")), "Half-metre water cell");
    assert_close(number_at(fit, "exponent"), 0.3194, 0.005);
    assert_string_equal(json_string_value(at(rows, "rows.0.published_rayleigh")), "576.8e8");
    succeed("pdftotext both.pdf - | grep 'Helium mini-cell' && grep -c '<svg' nusselt.svg && rm "
            "both.pdf");
    succeed("rbplan compare helium.yaml water.yaml | grep -E 'best: rayleigh +5.07e11 +2.02e11'");
    refuse("cannot determine",
           "head -3 " MEASURED "nikolaenko2005-gamma-0.275.csv | rbplan fit water.yaml -");
}

static void mistakes_in_options_say_how_to_mend_them(void **unused)
{
    refuse("Did you mean 'plan'", "rbplan paln helium.yaml");
    refuse("rbplan plan helium.yaml", "rbplan helium.yaml");
    refuse("Did you mean --grid", "rbplan plan helium.yaml --gird 20");
    refuse("in quotes", "rbplan point water.yaml -T 40 C");
    refuse("given twice", "rbplan point water.yaml -T 40C -T 50C");
    refuse("unit", "rbplan point water.yaml -T 40");
    refuse("Add -T", "rbplan point water.yaml");
    refuse("missing.yaml", "rbplan plan missing.yaml");
    refuse("Did you mean 'height'", "rbplan plan helium.yaml --set geometry.heigth=1m");
    refuse("--chart", "rbplan plan helium.yaml -o map.png");
    refuse("standard output", "rbplan plan helium.yaml --json --csv -");
    refuse("Usage", "rbplan");
}

static void every_example_in_the_help_runs(void **unused)
{
    succeed("mkdir examples && cd examples && cp " MEASURED
            "roche2004-mini-cell.csv data.csv && rbplan new grenoble > taller.yaml &&"
            "cp " MEASURED "nikolaenko2005-gamma-0.981.yaml copper.yaml && cp " MEASURED
            "nikolaenko2005-gamma-0.981.csv copper.csv &&"
            "cp " MEASURED "nikolaenko2005-gamma-0.667.yaml aluminium.yaml && cp " MEASURED
            "nikolaenko2005-gamma-0.667.csv aluminium.csv &&"
            "for command in $(rbplan --help | sed -n 's/^  \\([a-z]*\\)  .*/\\1/p'); do "
            "rbplan $command --help | tail -1 | bash || exit; echo $command >>ran; done; test $(wc "
            "-l <ran) = 14");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_best_point_does_not_depend_on_the_grid),
        cmocka_unit_test(every_shipped_cell_plans_on_one_screen),
        cmocka_unit_test(the_map_has_a_row_for_every_state),
        cmocka_unit_test(results_do_not_depend_on_the_threads),
        cmocka_unit_test(the_critical_point_is_null_where_undefined),
        cmocka_unit_test(states_that_cannot_be_are_refused_with_the_cause),
        cmocka_unit_test(a_printed_end_can_be_typed_back_in),
        cmocka_unit_test(fluid_and_material_give_values_and_sources),
        cmocka_unit_test(size_writes_a_file_that_check_passes),
        cmocka_unit_test(a_run_sheet_goes_back_through_point_and_reduce),
        cmocka_unit_test(compare_reduce_and_fit),
        cmocka_unit_test(mistakes_in_options_say_how_to_mend_them),
        cmocka_unit_test(every_example_in_the_help_runs),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
