/* Files as people save them, the limits on them, and what a failed run leaves behind. */
#include "tests/cli/program.h"

#define WATER_POINT "rbplan point %s -T '40 °C' --delta-t '10 K' --json"
#define DATA "'T [°C],dT [K],Q [µW],who\\n40.5,10.25,5.06e8,André\\n35,3.049,1.2e8,Zoë\\n'"

static void a_cell_file_reads_the_same_however_it_is_saved(void **unused)
{
    const char *const savings[] = {
        "sed '1s/^/\\xef\\xbb\\xbf/'",
        "iconv -f utf-8 -t utf-16",
        "iconv -f utf-8 -t utf-16be",
        "iconv -f utf-8 -t cp1252",
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "tr a-z A-Z | sed 's/ MM/ mm/'",
        "sed 's/ mm/\\xc2\\xa0mm/; s/ cm/cm/; s/6\\.3/6,3/'",
        "sed 's/°C/ºC/; s/plexiglas/PMMA/; s/copper/Cu/; s/aspect_ratio/aspect ratio/'",
        "sed 's/10..80 °C/[80 degC, 10 C]/; s/1 atm/760 Torr/; s/6.3 mm/6.3 E +3 μm/'",
    };
    g_autoptr(json_t) clean = json_of(WATER_POINT, "water.yaml");
    for (size_t i = 0; i < G_N_ELEMENTS(savings); i++) {
        succeed("cat water.yaml | %s >saved.yaml && ! cmp -s water.yaml saved.yaml", savings[i]);
        g_autoptr(json_t) saved = json_of(WATER_POINT, "saved.yaml");
        assert_close(number_at(saved, "heater_power"), number_at(clean, "heater_power"), 1e-9);
    }
}

static void a_measurement_file_reads_the_same_however_it_is_saved(void **unused)
{
    const char *const savings[] = {
        "iconv -f utf-8 -t utf-16",
        "iconv -f utf-8 -t cp1252",
        "sed 's/$/\\r/'",
        "tr , '\\t'",
        "tr ,. ';,'",
        "sed '1s/^/Run of 3 May\\n\\n/; 2s/^/,,,\\n/'",
        "sed '1s/.*/Temperature,Delta-T,POWER,who\\n°C,K,uW,/'",
        "sed 's/1.2e8/1.2×10^8/; s/5.06e8/5.06 E +8/'",
    };
    succeed("printf " DATA " >clean.csv && rbplan reduce water.yaml clean.csv --json >clean.json");
    g_autoptr(json_t) clean = json_of("cat clean.json");
    for (size_t i = 0; i < G_N_ELEMENTS(savings); i++) {
        g_autoptr(json_t) saved =
            json_of("cat clean.csv | %s | rbplan reduce water.yaml - --json", savings[i]);
        assert_int_equal(json_array_size(at(saved, "rows")), 2);
        assert_close(number_at(saved, "rows.0.nusselt"), number_at(clean, "rows.0.nusselt"), 1e-12);
        assert_close(number_at(saved, "rows.1.nusselt"), number_at(clean, "rows.1.nusselt"), 1e-12);
        assert_string_equal(json_string_value(at(saved, "rows.1.who")), "Zoë");
    }
}

static void options_take_the_same_forms(void **unused)
{
    g_autoptr(json_t) clean = json_of(WATER_POINT, "water.yaml");
    const char *const forms[] = {"-T 40C --Delta_T 10°C", "-T40C --dT 10K",
                                 "-T $'40\\xb0C' --delta-t=1,0e4mK",
                                 "--temperature 104F --delta-t 10K --pressure 14.69595psi",
                                 "-T 313,15k --delta-t 10K --set 'Geometry.Aspect Ratio=1' --set "
                                 "geometry.height=19.68504in"};
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autoptr(json_t) typed = json_of("rbplan point water.yaml %s --json", forms[i]);
        assert_close(number_at(typed, "rayleigh"), number_at(clean, "rayleigh"), 1e-6);
    }
    g_autoptr(json_t) by_symbol = json_of("rbplan point water.yaml -T=40C --Ra 1e10 --json");
    assert_close(number_at(by_symbol, "rayleigh"), 1e10, 1e-9);
    succeed("rbplan runs water.yaml --Ra 1e10 --Pr 4 --points 1 --set goal.Ra=1e9");
    refuse("--csv needs its value", "rbplan plan water.yaml --csv --json");
    succeed("test ! -e ./--json");
    refuse("1,250", "rbplan point water.yaml -T 40C --set 'geometry.height=1,250 mm'");
    g_autoptr(json_t) turning = json_of(WATER_POINT " --rotation '1 Hz'", "water.yaml");
    assert_close(number_at(turning, "rotation"), 2 * G_PI, 1e-10);
}

static void the_locale_changes_nothing(void **unused)
{
    succeed("mkdir locales && localedef -i de_DE -f ISO-8859-1 locales/de_DE && export "
            "LOCPATH=$PWD/locales SOURCE_DATE_EPOCH=1 &&"
            "test \"$(LC_ALL=de_DE /usr/bin/printf %%.1f 1)\" = 1,0 && for l in C de_DE; do "
            "LC_ALL=$l rbplan plan water.yaml --set 'envelope.temperature=20.5..60 °C' --grid 12 "
            "--csv $l.csv -o $l.pdf --json >$l.json || exit; done;"
            "cmp C.csv de_DE.csv && cmp C.json de_DE.json && cmp C.pdf de_DE.pdf");
}

static void a_formula_stays_text(void **unused)
{
    g_autofree char *csv = output_of(0, "printf 'T [C],dT [K],Q "
                                        "[W],=head,b,c,d,note\\n40,10,500,=1+1,@SUM(A1),-2.5,\"+a,"
                                        "\"\"b\",-x\\n' | rbplan reduce water.yaml - --csv -");
    assert_contains(csv, "'=head,b,c,d,temperature [K]");
    assert_contains(csv, "'=1+1,'@SUM(A1),-2.5,\"'+a,\"\"b\",313.15,");
    assert_contains(csv, ",'-x,");
}

static void the_limits_are_enforced_before_the_work(void **unused)
{
    refuse("8 to 2000", "rbplan plan helium.yaml --grid 2001");
    refuse("8 to 2000", "rbplan plan helium.yaml --grid 7");
    refuse("1 MB", "(cat helium.yaml; head -c 1100000 /dev/zero | tr '\\0' '#') >big.yaml; rbplan "
                   "plan big.yaml");
    refuse("32 levels", "printf 'name: %%s' $(printf '[%%.0s' {1..40}) | rbplan plan -");
    refuse("100,000 nodes",
           "(echo 'a0: &a0 [x,x,x,x,x,x,x,x,x,x]'; for i in {1..9}; do p=*a$((i-1)); echo \"a$i: "
           "&a$i [$p,$p,$p,$p,$p,$p,$p,$p,$p,$p]\"; done) | rbplan plan -");
    refuse("200 MB", "truncate -s 201M big.csv; rbplan reduce water.yaml big.csv");
    refuse("1,000,000 rows", "awk 'BEGIN {print \"T [C],dT [K],Q [W]\"; for (i = 0; i <= 1000000; "
                             "i++) print \"40,1,9\"}' >big.csv; rbplan reduce water.yaml big.csv");
}

static void an_output_never_replaces_an_input(void **unused)
{
    succeed("cp water.yaml cell.pdf; ln -s water.yaml link.csv; printf " DATA
            " >data.csv; ln data.csv twin.csv; cat water.yaml data.csv >before");
    refuse("is an input", "rbplan plan cell.pdf");
    refuse("is an input", "rbplan plan water.yaml --csv link.csv");
    refuse("is an input", "rbplan plan - --csv water.yaml <water.yaml");
    refuse("is an input", "rbplan size water.yaml --vary geometry.height=1..2m -o ./water.yaml");
    refuse("is an input", "rbplan reduce water.yaml data.csv --csv twin.csv");
    refuse("two outputs", "rbplan plan water.yaml --csv same.pdf -o ./same.pdf");
    succeed("cat water.yaml data.csv | cmp - before");
}

static void a_failed_run_leaves_the_earlier_files_whole(void **unused)
{
    succeed("mkdir kept && echo earlier >kept/r.pdf && echo earlier >kept/r.csv");
    refuse("height", "rbplan plan water.yaml -o kept/r.pdf --set geometry.height=1");
    refuse("cannot write", "ulimit -f 8; rbplan plan water.yaml --grid 8 -o kept/r.pdf");
    refuse("cannot write",
           "ulimit -f 600; rbplan plan helium.yaml --grid 60 -o kept/r.pdf --csv kept/r.csv");
    refuse("No space left", "rbplan plan helium.yaml --grid 8 -o kept/r.pdf --csv /dev/full");
    refuse("No space left", "rbplan check water.yaml >/dev/full");
    refuse("Make its folder", "rbplan plan water.yaml -o nowhere/r.pdf");
    succeed("test \"$(cat kept/*)\" = $'earlier\\nearlier' && test $(ls -A kept | wc -l) = 2");
}

static void an_interrupt_leaves_no_partial_file(void **unused)
{
    succeed("mkdir stopped; set -m; rbplan plan helium.yaml --grid 2000 --csv stopped/map.csv & "
            "until [ -n \"$(find stopped -type f -size +0)\" ]; do kill -0 $! || exit; sleep 0.02; "
            "done;"
            "kill -INT $!; wait $!; test $? = 130 && test -z \"$(ls -A stopped)\"");
}

/* The work is held up for a second by a pipe that nobody reads. */
static void long_work_shows_a_bar_only_on_a_terminal(void **unused)
{
    const char *const slow = "rbplan plan helium.yaml --grid 60 --csv - | (head -c 1 >/dev/null; "
                             "sleep 1.2; cat >/dev/null)";
    g_autofree char *terminal = output_of(0, "TERM=xterm script -qec '%s' /dev/null", slow);
    g_auto(outcome) piped = shell("%s", slow);
    assert_contains(terminal, "% writing the map");
    assert_null(g_strrstr(piped.err, "writing the map"));
}

static void files_of_format_1_still_open(void **unused)
{
    g_autoptr(json_t) plan = json_of("rbplan plan \"$SOURCE\"/tests/formats/1/cell.yaml --json");
    g_autoptr(json_t) sheet =
        json_of("rbplan reduce \"$SOURCE\"/tests/formats/1/{cell.yaml,runs.csv} --json");
    assert_close(number_at(plan, "cell.plates.top.thickness"), 0.02, 0);
    assert_close(number_at(plan, "goal_point.rayleigh"), 1e12, 1e-9);
    assert_close(number_at(sheet, "rows.2.rayleigh"), 1e12, 1e-6);
    assert_close(number_at(sheet, "rows.2.nusselt"), number_at(sheet, "rows.2.nusselt_predicted"),
                 1e-6);
    succeed("rbplan check \"$SOURCE\"/tests/formats/1/own-fluid.yaml");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cell_file_reads_the_same_however_it_is_saved),
        cmocka_unit_test(a_measurement_file_reads_the_same_however_it_is_saved),
        cmocka_unit_test(options_take_the_same_forms),
        cmocka_unit_test(the_locale_changes_nothing),
        cmocka_unit_test(a_formula_stays_text),
        cmocka_unit_test(the_limits_are_enforced_before_the_work),
        cmocka_unit_test(an_output_never_replaces_an_input),
        cmocka_unit_test(a_failed_run_leaves_the_earlier_files_whole),
        cmocka_unit_test(an_interrupt_leaves_no_partial_file),
        cmocka_unit_test(long_work_shows_a_bar_only_on_a_terminal),
        cmocka_unit_test(files_of_format_1_still_open),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
