/* Measurement files in the layouts of real instruments and scripts. */
#include "tests/cli/program.h"

#include <string.h>

#define CELL                                                                                       \
    "geometry: {height: 25 cm, diameter: 25 cm}\nfluid: water\n"                                   \
    "wall: {material: plexiglas, thickness: 3 mm}\nplates: {material: copper, thickness: 3 cm}\n"  \
    "envelope: {temperature: 20..60 C, pressure: 1 atm}\n"
#define HEADER "t_top [C],t_bottom [C],Q [W]"
#define SCANNER                                                                                    \
    "Name:,Data 1\r\nTotal Channels:,3\r\nChannel,Name,Function,Gain\r\n101,t_top,Temp,1\r\n"      \
    "102,t_bottom,Temp,1\r\n103,power,DC Voltage,10\r\nScan Control:,Start Action:,Now\r\n"        \
    "Scan,Time,101 (C),Alarm 101,102 (C),Alarm 102,103 (W),Alarm 103"
#define SCAN "{n},3/1/2024 1{n}:00:00:460,{top},0,{bottom},0,{Q},0"
#define LABVIEW                                                                                    \
    "LabVIEW "                                                                                     \
    "Measurement\t\r\nSeparator\tTab\r\nDate\t2024/03/01\r\n***End_of_Header***\t\r\n\t\r\n"
#define SEGMENT                                                                                    \
    "Channels\t3\t\t\t\r\nSamples\t1\t1\t1\t\r\nTime\t10:00:00.125\t10:00:00.125\t10:00:00."       \
    "125\t\r\n"                                                                                    \
    "Y_Unit_Label\tDeg C\tDeg C\tWatts\t\r\nX0\t0.0E+0\t0.0E+0\t0.0E+0\t\r\n"                      \
    "***End_of_Header***\t\t\t\t\r\nX_Value\tt_top\tt_bottom\tpower\tComment"

static const char *const FIELDS[] = {"{n}", "{top}", "{bottom}", "{Q}", "{dT}", "{V}", "{I}"};
static const char *const POINTS[3][G_N_ELEMENTS(FIELDS)] = {
    {"1", "38.012", "41.988", "41.068", "3.976", "20.2652", "2.0265"},
    {"2", "36.004", "43.996", "101.54", "7.992", "31.8653", "3.1865"},
    {"3", "34.021", "45.979", "171.197", "11.958", "41.3760", "4.1376"}};
static const double RAYLEIGH[] = {2.355e9, 4.735e9, 7.084e9}, NUSSELT[] = {83.72, 103.6, 117.2};

typedef struct {
    const char *head, *row;
    const char *warning; /* NULL where there must be none */
    const char *foot, *options;
} layout;

static void write_file(const layout *l)
{
    g_autoptr(GString) text = g_string_new(l->head);
    for (size_t i = 0; i < 3; i++) {
        g_autoptr(GString) row = g_string_new(l->row);
        for (size_t j = 0; j < G_N_ELEMENTS(FIELDS); j++)
            g_string_replace(row, FIELDS[j], POINTS[i][j], 0);
        g_string_append_printf(text, "%s%s", text->len ? "\n" : "", row->str);
    }
    g_string_append_printf(text, "\n%s", l->foot ? l->foot : "");
    g_autofree char *quoted = g_shell_quote(text->str);
    succeed("printf %%s '" CELL "' >cell.yaml; printf %%s %s >data", quoted);
}

static void check_points(const char *command, const char *warning)
{
    g_autoptr(json_t) result = json_of("%s --json", command);
    g_autofree char *warnings = json_dumps(at(result, "warnings"), 0);
    size_t reduced = 0;
    for (size_t i = 0; i < json_array_size(at(result, "rows")); i++) {
        json_t *row = json_array_get(at(result, "rows"), i);
        if (json_is_null(at(row, "nusselt")))
            continue;
        assert_close(number_at(row, "rayleigh"), RAYLEIGH[reduced % 3], 5e-4);
        assert_close(number_at(row, "nusselt"), NUSSELT[reduced++ % 3], 5e-4);
    }
    assert_int_equal(reduced, 3);
    assert_contains(warnings, warning ? warning : "[]");
}

static void check_layouts(const layout *layouts, size_t count)
{
    for (const layout *l = layouts; l < layouts + count; l++) {
        print_message("%.60s\n", l->row);
        write_file(l);
        g_autofree char *command = g_strconcat("rbplan reduce cell.yaml data ", l->options, NULL);
        check_points(command, l->warning);
    }
}

static void each_layout_gives_the_same_points(void **unused)
{
    static const layout layouts[] = {
        {"  t_top[degC]  t_bottom[degC]    power[W]", "   {top}      {bottom}  {Q}"},
        {"t_top (°C) t_bottom (°C) power (W)", "{top} {bottom} {Q}"},
        {"# t_top[degC] t_bottom[degC] power[W]", "{top}00000000045e+00 {bottom}e+00 {Q}e+00"},
        {"Date Time t_top/C t_bottom/C P/W", "2024-03-01 10:0{n}:00 {top} {bottom} {Q}"},
        {"t_top/°C,t_bottom/°C,power/W", "{top},{bottom},{Q}"},
        {"t_top_degC,t_bottom_degC,power_W", "{top},{bottom},{Q}"},
        {"t_top_c,t_bottom_c,power_w", "{top},{bottom},{Q}"},
        {"T/K,dT/K,Q/W", "313.15,{dT},{Q}"},
        {"t_top [C],dT [K],Q [W]", "{top},{dT},{Q}"},
        {"t,t_top [C],t_bottom [C],Q [W]", "{n},{top},{bottom},{Q}"},
        {"t_top_1_C,t_top_2_C,t_bottom_C,Q_W", "{top},{top},{bottom},{Q}"},
        {"t_top (C),t_bottom (C),voltage (V),current (A)", "{top},{bottom},{V},{I}"},
        {"t_top (C),t_bottom (C),U (V),R (ohm)", "{top},{bottom},{V},10"},
        {"\"t_top (C)\"\t\"t_bottom (C)\"\t\"power (W)\"", "\"{n}\"\t{top}\t{bottom}\t{Q}"},
        {HEADER ",remark", "{top},{bottom},{Q},\""},
        {HEADER ",a,b", "{top},{bottom},{Q},\",\""},
        {"[Header]\nINFO, 1, Length\n[Data]\nComment,Time Stamp (sec)," HEADER
         ",Pressure (),Map 20 ()",
         ",1000.25,{top},{bottom},{Q},"},
        {LABVIEW SEGMENT, "\t{top}\t{bottom}\t{Q}\r"},
        {"% Model: cell\n% t_top (degC)    t_bottom (degC)    power (W)",
         "{top}    {bottom}    {Q}"},
        {"// t_top{C} t_bottom{C} power{W}", "{top} {bottom} {Q} # steady"},
        {"t_top(1) [C],t_top(2) [C],t_bottom(1) [C],Q [W]", "{top},{top},{bottom},{Q}"},
        {"t_top_degC,t_bottom_degC,power_W\ndegC,degC,W", "{top},{bottom},{Q}"},
        {"\"t_top_C\"\t\"t_bottom_C\"\t\"power_W\"\t\"x\"", "\"{n}\"\t{top}\t{bottom}\t{Q}\t"},
        {"\"t_top_C\"\t\"t_bottom_C\"\t\"power_W\"\t", "\"{n}\"\t{top}\t{bottom}\t{Q}\t"},
        {"\"t_top_C\",\"t_bottom_C\",\"power_W\"", "\"{top}\",\"{bottom}\",\"{Q}\","},
        {"Time,101 <t_top> (C),102 <t_bottom> (C),103 <power> (W)", "{n},{top},{bottom},{Q}"},
    };
    check_layouts(layouts, G_N_ELEMENTS(layouts));
}

static void no_line_is_lost_or_misread_in_silence(void **unused)
{
    static const layout layouts[] = {
        {"run," HEADER, "#{n},{top},{bottom},{Q}", "3 lines read as data"},
        {HEADER, "{top},{bottom},{Q}\n#37.0,43.0,70.05", "3 lines below the header left out"},
        {LABVIEW, SEGMENT "\r\n{n}.0\t{top}\t{bottom}\t{Q}\r", "14 lines left out for repeating"},
        {HEADER, "{top},{bottom},{Q}", "overload",
         "34.021,45.979,9.9E+37\n-9.9e37,45,100\n35,45,9999"},
        {"run," HEADER, "{n},{top},{bottom},{Q}", "an average", "Mean,36.012,43.988,104.6"},
        {HEADER, "{top},{bottom},{Q}", "an average", "36.01233,43.98767,104.60167"},
        {"T [C],dT [K]," HEADER, "40,{dT},30,{bottom},{Q}", "'dT [K]' gives"},
        {"T [C],dT [K],delta_t_measured [K],Q [W]", "40,{dT},3.99,{Q}",
         "'delta_t_measured [K]' gives"},
        {"temperature [C],T [C],dT [K],Q [W]", "40,21,{dT},{Q}", "but 'T [C]' gives 21 °C"},
        {"t_top_C\tt_bottom_C\tpower_W", "run{n}\t{top}\t{bottom}\t{Q}", "the rows' names"},
        {"t_top_C t_bottom_C power_W", "{n}7 {top} {bottom} {Q}", "the rows' names"},
        {HEADER ",voltage [V],current [A]", "{top},{bottom},{Q},{V},1", "'voltage [V]' with"},
    };
    check_layouts(layouts, G_N_ELEMENTS(layouts));
    write_file(&layouts[3]);
    g_autoptr(json_t) fit = json_of("rbplan fit cell.yaml data --json");
    assert_close(number_at(fit, "exponent"), 0.305, 5e-3);
}

static void each_hard_case_gives_its_points(void **unused)
{
    static const char *const cases[][2] = {{"hash-labels.csv", "2 lines read as data"},
                                           {"ditto-marks.csv"},
                                           {"empty-pressure.dat"},
                                           {"row-names.tsv"},
                                           {"savetxt.txt"},
                                           {"aligned.txt"},
                                           {"slash-units.csv"},
                                           {"suffix-units.csv"},
                                           {"unit-label.lvm"},
                                           {"numbered.csv"},
                                           {"volts-amps.csv"},
                                           {"room-temperature.txt --set columns.t_top=t_top"},
                                           {"delta-t-disagrees.csv --set columns.t_top=t_top"},
                                           {"segments.lvm --plateaus", "20 lines left out"}};
    succeed("cp \"$SOURCE\"/tests/cases/logs/* .");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *command = g_strconcat("rbplan reduce cell.yaml ", cases[i][0], NULL);
        check_points(command, cases[i][1]);
    }
    for (size_t i = 0; i < 2; i++) {
        const char *file = i ? "scanner.csv" : "no-header.txt";
        refuse("Its columns", "rbplan reduce cell.yaml %s", file);
        succeed("{ cat cell.yaml; { rbplan reduce cell.yaml %s 2>&1 || true; } | sed -n "
                "'/^columns:/,$p'; } >mapped.yaml; cp %s data",
                file, file);
        check_points("rbplan reduce mapped.yaml data", NULL);
    }
}

static void each_hard_case_says_what_is_amiss(void **unused)
{
    static const char *const cases[][3] = {
        {"room-temperature.txt", "'T (degC)' gives 32.2 °C",
         "'t_top (degC)' with 't_bottom (degC)' gives 40 °C, which is 7.8 K away"},
        {"delta-t-disagrees.csv", "'delta_t (K)' gives 5.169 K",
         "'t_top (degC)' with 't_bottom (degC)' gives 3.976 K"},
        {"overload.csv", "1 of 6 rows", "overload"},
        {"segments.lvm", "20 lines left out", "repeating the header"}};
    succeed("cp \"$SOURCE\"/tests/cases/logs/* .");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(outcome) o = shell("rbplan fit cell.yaml %s --json", cases[i][0]);
        assert_contains(o.err, cases[i][1]);
        assert_contains(o.err, cases[i][2]);
        g_autoptr(json_t) fit = parse_document(g_steal_pointer(&o.out));
        if (i >= 2)
            assert_close(number_at(fit, "exponent"), 0.305, 2e-3);
    }
}

static void numbered_sensors_are_averaged_and_compared(void **unused)
{
    write_file(&(layout){"t_top1 (C),t_top2 (C),t_bottom1 (C),t_bottom2 (C),Q (W)", "", NULL,
                         "37.962,38.062,41.938,42.038,41.068\n21,38,42,42,41"});
    g_autoptr(json_t) result = json_of("rbplan reduce cell.yaml data --json");
    g_autofree char *warnings = json_dumps(at(result, "warnings"), 0);
    assert_close(number_at(result, "rows.0.nusselt"), NUSSELT[0], 5e-4);
    assert_contains(warnings, "'t_top1 (C)', 't_top2 (C)' are averaged, but lie 17 K apart");
}

static void columns_map_any_other_file(void **unused)
{
    static const layout layouts[] = {
        {SCANNER, SCAN, .options = "--set 'columns={t_top: 101, t_bottom: [102], power: 103}'"},
        {"", "10:0{n}:00.125\t{top}\t{bottom}\t{Q}",
         .options =
             "--set 'columns.t_top={positions: [2], unit: C}' --set columns.power.unit=W "
             "--set 'columns.t_bottom={positions: 3, unit: °C}' --set columns.power.positions=4"},
        {"", "{top}C,{bottom}C,{Q}W",
         .options = "--set 'columns={t_top: {positions: 1}, t_bottom: {positions: 2}, power: "
                    "{positions: 3}}'"},
        {HEADER ",pressure [bar]", "{top},{bottom},{Q},0",
         .options = "--set 'columns.pressure=[]'"},
        {"t_top,t_bottom,Q [W]", "{top},{bottom},{Q}",
         .options = "--set columns.t_top.unit=C --set columns.t_bottom.unit=C"},
        {"T (C)," HEADER, "32.2,{top},{bottom},{Q}", .options = "--set columns.t_top=t_top"},
        {"T [C],t [C],a [C],Q [W]", "{top},{bottom},{bottom},{Q}",
         .options = "--set columns.t_top=T --set 'columns.t_bottom=[t, a]'"},
        {"t_top [K],t_bottom [C],Q [W]", "{top},{bottom},{Q}",
         "is read in C, as columns.t_top says", .options = "--set columns.t_top.unit=C"},
    };
    check_layouts(layouts, G_N_ELEMENTS(layouts));
    refuse("columns.power names 'Heater', and the file has no such column",
           "rbplan reduce cell.yaml data --set columns.power=Heater");
    refuse("has only 3", "rbplan reduce cell.yaml data --set columns.power.positions=4");
    refuse("columns.power: 'K' has the wrong kind",
           "rbplan reduce cell.yaml data --set columns.power.unit=K");
    refuse("Did you mean 'positions'",
           "rbplan reduce cell.yaml data --set 'columns.power={postions: 1}'");
}

static void a_refusal_shows_columns_that_work(void **unused)
{
    static const layout layouts[] = {
        {SCANNER, SCAN, "3 '101 (C)', 4 'Alarm 101'"},
        {"", "10:0{n}:00.125\t{top}\t{bottom}\t{Q}", "2 '38.012'"},
        {"n;unten;oben;Leistung [W]", "{n};{bottom};{top};{Q}", "2 'unten'"},
        {",t_top a [C],t_top b [C],t_bottom a [C],Q [W]", "10:0{n}:00,{top},{top},{bottom},{Q}",
         "4 't_bottom a [C]'"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(layouts); i++) {
        write_file(&layouts[i]);
        refuse(layouts[i].warning, "rbplan reduce cell.yaml data");
        succeed(
            "{ rbplan reduce cell.yaml data 2>&1 || true; } | sed -n '/^columns:/,$p' >>cell.yaml");
        check_points("rbplan reduce cell.yaml data", NULL);
    }
}

static void east_asian_encodings_give_the_clean_result(void **unused)
{
    static const char *const cases[][2] = {
        {"GBK", "实验记录"}, {"BIG5", "實驗記錄"}, {"SHIFT_JIS", "実験の記録表"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *head = g_strconcat(cases[i][1], "\nt_top [℃],t_bottom [℃],Q [W]", NULL);
        write_file(&(layout){head, "{top},{bottom},{Q}"});
        succeed(
            "iconv -f UTF-8 -t %s data >old.csv && (sed 's/60 C/60 ℃/' cell.yaml; echo name: %s) | "
            "iconv -f UTF-8 -t %s >old.yaml",
            cases[i][0], cases[i][1], cases[i][0]);
        check_points("rbplan reduce old.yaml old.csv", NULL);
        g_autofree char *summary = output_of(0, "rbplan plan old.yaml --grid 8 --json");
        assert_contains(summary, cases[i][1]);
    }
    refuse("the encoding is the cause", "printf 'верх [C],низ [C],Q [W]\\n38.5,42.5,41\\n' | iconv "
                                        "-f UTF-8 -t CP1251 | rbplan reduce cell.yaml -");
}

static void a_written_file_keeps_what_was_measured(void **unused)
{
    write_file(&(layout){"run,T [C],dT [K]," HEADER, "#{n},40,{dT},30,{bottom},{Q}"});
    g_autofree char *csv = output_of(0, "rbplan reduce cell.yaml data --csv - | tee once.csv");
    assert_contains(csv, ",froude,note,");
    assert_contains(csv, "t_top_measured [K],t_bottom_measured [K]\n");
    assert_contains(csv, ",303.15,315.138\n");
    check_points("rbplan reduce cell.yaml once.csv", NULL);

    write_file(&(layout){"T [C],delta_t [K],delta_t_measured [K],Q [W]", "40,{dT},5,{Q}"});
    g_autoptr(json_t) both =
        json_of("rbplan reduce cell.yaml data --set plates.thermometer_depth=5mm --json");
    assert_close(number_at(both, "rows.0.delta_t_measured"), 5, 0);
    assert_close(number_at(both, "rows.0.delta_t_measured_2"), 3.976, 0);
}

static void nothing_is_written_if_no_row_reduces(void **unused)
{
    write_file(&(layout){HEADER, "{bottom},{top},{Q}"});
    refuse("no row could be reduced", "rbplan reduce cell.yaml data --csv none.csv --json");
    succeed("test ! -e none.csv");
}

/* A sheet is filled in with its own set points, as either pair of temperatures. */
static void the_bench_sheet_reads_back(void **unused)
{
    const char *const cases[][3] = {
        {"water.yaml", "1e9..1e11", "t_top|t_bottom|power"},
        {"helium.yaml", "1e7..1e11", "temperature|delta_t|power|density"},
        {"water.yaml --set rotation.rate=2rpm", "1e9..1e11 --lab-units",
         "t_top|t_bottom|power|rotation"},
        {"water.yaml --set 'envelope={temperature: 25..35 C, pressure: 1..19 bar}' --set fluid=SF6",
         "1e9..1e11 --lab-units", "temperature|delta_t|power|pressure"},
        {"helium.yaml", "1e7..1e11 --lab-units", "t_top|t_bottom|power|density"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *cell =
            g_strconcat(cases[i][0], " --set plates.thermometer_depth=2mm", NULL);
        g_autoptr(json_t) runs = json_of(
            "rbplan runs %s --rayleigh %s --points 3 --log sheet.csv --json", cell, cases[i][1]);
        refuse("not filled in", "rbplan reduce %s sheet.csv", cell);
        g_autoptr(json_t) reduced = json_of(
            "awk -F, -v OFS=, 'NR == 1 {for (i = 1; i <= NF; i++) {name[i] = $i; at[$i] = i}} NR > "
            "1 "
            "{for (i = 1; i <= NF; i++) if (name[i] ~ /^(%s) /) $i = $at[\"set_\" name[i]]} 1' "
            "sheet.csv | rbplan reduce %s - --json",
            cases[i][2], cell);
        assert_close(number_at(reduced, "rows.0.nusselt"), number_at(runs, "rows.0.nusselt"), 1e-4);
        assert_close(number_at(reduced, "rows.2.rayleigh"), 1e11, 1e-4);
    }
}

static void a_long_log_is_read_in_blocks_and_drawn(void **unused)
{
    write_file(&(layout){HEADER, ""});
    succeed(
        "awk 'BEGIN {print \"time,dT [K],T [C],Q [W]\"; split(\"3.976 7.992 11.958\", d); "
        "split(\"41.068 101.54 171.197\", q); for (i = 0; i < 90000; i++) {k = int(i / 30000) + 1; "
        "x += (d[k] - x) / 900; s = (i + 80000) %% 86400; printf "
        "\"%%02d:%%02d:%%02d,%%.5f,40,%%s\\n\", "
        "s / 3600, s / 60 %% 60, s %% 60, x + 1e-3 * sin(i * i), i == 50000 ? \"9.9E+37\" : "
        "q[k]}}' >log.csv");
    check_points("rbplan reduce cell.yaml log.csv --plateaus -o log.pdf",
                 "1 line left out for a time or a reading");
    g_autoptr(json_t) result =
        json_of("iconv -t UTF-16 log.csv | rbplan reduce cell.yaml - --plateaus --json");
    assert_close(number_at(result, "rows.2.time_end"), 89999, 0);
    assert_close(number_at(result, "log.rows"), 90000, 0);
    succeed("pdftotext log.pdf - | tr -d '\\n' | grep -q 'The log.*averaged.*Heat transport'");
    g_autoptr(json_t) fit = json_of("rbplan fit cell.yaml log.csv --plateaus --json");
    assert_close(number_at(fit, "exponent"), 0.305, 5e-3);
    refuse("needs the time of each row",
           "cut -d, -f2- log.csv | rbplan reduce cell.yaml - --plateaus");
    refuse("at most 4 GB", "truncate -s 4100M big.csv; rbplan reduce cell.yaml big.csv --plateaus");
}

static void options_take_their_usual_spellings(void **unused)
{
    g_autoptr(json_t) a = json_of("rbplan point water.yaml -T40C --dT 10K --json");
    g_autoptr(json_t) b = json_of("rbplan point water.yaml -T40C --Ra=1e10 --json");
    assert_close(number_at(a, "temperature"), 313.15, 1e-12);
    assert_close(number_at(a, "delta_t"), 10, 0);
    assert_close(number_at(b, "rayleigh"), 1e10, 1e-9);
    succeed("rbplan runs water.yaml --Ra 1e9..1e10 --Pr 4.3 --points 2");
    refuse("--csv needs its value", "rbplan plan water.yaml --csv --json");
    succeed("test ! -e ./--json");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_layout_gives_the_same_points),
        cmocka_unit_test(no_line_is_lost_or_misread_in_silence),
        cmocka_unit_test(each_hard_case_gives_its_points),
        cmocka_unit_test(each_hard_case_says_what_is_amiss),
        cmocka_unit_test(numbered_sensors_are_averaged_and_compared),
        cmocka_unit_test(columns_map_any_other_file),
        cmocka_unit_test(a_refusal_shows_columns_that_work),
        cmocka_unit_test(east_asian_encodings_give_the_clean_result),
        cmocka_unit_test(a_written_file_keeps_what_was_measured),
        cmocka_unit_test(nothing_is_written_if_no_row_reduces),
        cmocka_unit_test(the_bench_sheet_reads_back),
        cmocka_unit_test(a_long_log_is_read_in_blocks_and_drawn),
        cmocka_unit_test(options_take_their_usual_spellings),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
