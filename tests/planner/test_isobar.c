/* fluid.table, on files that are written here from built-in fluids in other programs' layouts. */
#include "planner/point/warnings.h"
#include "tests/planner/cells.h"

#include <glib/gstdio.h>

static char *folder, *table_path, *cell_path;

static int make_folder(void **unused)
{
    folder = g_dir_make_tmp("rbplan-XXXXXX", NULL);
    table_path = g_build_filename(folder, "table.txt", NULL);
    cell_path = g_build_filename(folder, "cell.yaml", NULL);
    return folder == NULL;
}

static int remove_folder(void **unused)
{
    g_remove(table_path);
    return g_rmdir(folder);
}

static rb_state state_of(const rb_fluid *fluid, double T, double P)
{
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, fluid, T);
    return rb_state_at_pressure(&isotherm, P);
}

/* Ra, for any one cell and ΔT. */
static double buoyancy(rb_state s)
{
    return s.alpha / (s.kinematic_viscosity * s.thermal_diffusivity);
}

typedef struct {
    const char *header;
    void (*add_row)(GString *text, rb_state s);
    bool has_saturated_rows;
} layout;

static void nist_row(GString *text, rb_state s)
{
    const char *const phases[] = {"vapor", "liquid", "supercritical"};
    g_string_append_printf(
        text, "%#.5g\t%#.5g\t%#.5g\t%#.5g\t%#.5g\t%#.5g\tundefined\t%#.5g\t%#.5g\t%s\n",
        s.temperature, s.pressure / 1e6, s.density, 1 / s.density, s.cv / 1e3, s.cp / 1e3,
        s.viscosity * 1e6, s.conductivity, phases[s.phase]);
}

static void refprop_row(GString *text, rb_state s)
{
    g_string_append_printf(text, "%.5g;%.5g;%.5g;%.5g;%.5g;%.5g\n", s.temperature - RB_ZERO_CELSIUS,
                           s.pressure / 1e5, s.density, s.cp / 1e3, s.conductivity * 1e3,
                           s.kinematic_viscosity * 1e4);
}

static void script_row(GString *text, rb_state s)
{
    g_string_append_printf(text, "%.17g,%.17g,%.17g,%.17g,%.17g,%.17g\n", s.temperature, s.density,
                           s.alpha, s.cp, s.viscosity, s.conductivity);
}

static const layout NIST = {
    "Temperature (K)\tPressure (MPa)\tDensity (kg/m3)\tVolume (m3/kg)\tCv (J/g*K)\tCp (J/g*K)\t"
    "Joule-Thomson (K/MPa)\tViscosity (uPa*s)\tTherm. Cond. (W/m*K)\tPhase\n",
    nist_row, true};
static const layout REFPROP = {"Temperature;Pressure;Density;Cp;Therm. Cond.;Kin. Viscosity\n"
                               "(°C);(bar);(kg/m³);(kJ/kg-K);(mW/m-K);(cm²/s)\n",
                               refprop_row, false};
static const layout SCRIPT = {
    "T [K],Dmass [kg/m3],isobaric_expansion_coefficient [1/K],Cpmass [J/kg/K],"
    "viscosity [Pa s],conductivity [W/m/K]\n",
    script_row, false};

static void write_isobar(layout form, const rb_fluid *fluid, double P, rb_range span, int steps)
{
    g_autoptr(GString) text = g_string_new(form.header);
    double boiling = form.has_saturated_rows ? rb_fluid_boiling_point(fluid, P) : NAN;
    for (int i = 0; i <= steps; i++) {
        const double T = rb_along(span, (double)i / steps);
        if (T >= boiling && boiling > span.low - 0.01) {
            form.add_row(text, state_of(fluid, boiling - 1e-4, P));
            form.add_row(text, state_of(fluid, boiling - 1e-4, P));
            form.add_row(text, state_of(fluid, boiling + 1e-4, P));
            boiling = NAN;
        }
        form.add_row(text, state_of(fluid, T, P));
    }
    assert_true(g_file_set_contents(table_path, text->str, -1, NULL));
}

static rb_cell *cell_with(GError **error, const char *const *settings)
{
    return rb_cell_parse("geometry: {height: 20 cm, aspect_ratio: 1}\n"
                         "fluid: {table: table.txt}\n"
                         "wall: {material: stainless-304, thickness: 5 mm}\n"
                         "plates: {material: copper, thickness: 25 mm}\n"
                         "envelope: {temperature: 20..40 C}\n",
                         cell_path, settings, error);
}

static rb_cell *cell_at(const char *temperatures)
{
    g_autofree char *setting = g_strconcat("envelope.temperature=", temperatures, NULL);
    g_autoptr(GError) error = NULL;
    rb_cell *cell = cell_with(&error, (const char *[]){setting, NULL});
    if (!cell)
        fail_msg("%s", error->message);
    return cell;
}

static void check_refusal(const char *setting, const char *cause)
{
    g_autoptr(GError) error = NULL;
    assert_null(cell_with(&error, (const char *[]){setting, NULL}));
    assert_contains(error->message, cause);
}

static void check_rayleigh(const rb_cell *cell, const rb_fluid *fluid, rb_range span,
                           double tolerance)
{
    const double P = cell->envelope.pressure.low;
    for (int i = 0; i <= 100; i++) {
        const double T = rb_along(span, i / 100.0);
        assert_close(buoyancy(state_of(cell->fluid, T, P)), buoyancy(state_of(fluid, T, P)),
                     tolerance);
    }
}

static bool is_called_rough(const rb_cell *cell, double T)
{
    const rb_state state = state_of(cell->fluid, T, cell->envelope.pressure.low);
    g_auto(rb_warnings) warnings = rb_warnings_new(cell);
    rb_warn_of_state(&warnings, cell->fluid, &state, false);
    return rb_warning_find(&warnings, RB_WARN_ROUGH_ISOBAR);
}

static void five_digits_of_water_give_ra_within_one_percent(void **unused)
{
    g_autoptr(rb_fluid) water = rb_fluid_new(&rb_water, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int trial = 0; trial < 30; trial++) {
        const rb_range span = {g_rand_double_range(random, 273.2, 283),
                               g_rand_double_range(random, 358, 420)};
        write_isobar((layout[]){NIST, REFPROP, SCRIPT}[trial % 3], water, RB_ATMOSPHERE, span,
                     (int)random_log(random, 20, 600));
        g_autoptr(rb_cell) cell = cell_at("15..80 °C");
        check_rayleigh(cell, water, (rb_range){288.15, 353.15}, 0.01);
        assert_false(is_called_rough(cell, 300));
    }
}

static void water_below_4_celsius_is_stable(void **unused)
{
    g_autoptr(rb_fluid) water = rb_fluid_new(&rb_water, NULL);
    write_isobar(NIST, water, RB_ATMOSPHERE, (rb_range){273.16, 313.16}, 80);
    g_autoptr(rb_cell) cell = cell_at("1..30 °C");
    assert_int_equal(mean_state_at(cell, 276, RB_ATMOSPHERE).window.limited_by, RB_STABLE);
    assert_true(mean_state_at(cell, 279, RB_ATMOSPHERE).fluid.alpha > 0);
}

static void the_envelope_chooses_the_phase(void **unused)
{
    g_autoptr(rb_fluid) water = rb_fluid_new(&rb_water, NULL);
    write_isobar(NIST, water, 2e5, (rb_range){300, 500}, 100); /* it boils at 393.36 K */
    g_autoptr(rb_cell) liquid = cell_at("320..390 K");
    assert_close(liquid->envelope.pressure.high, 2e5, 1e-12);
    const rb_mean_state hot = mean_state_at(liquid, 380, 2e5);
    assert_int_equal(hot.fluid.phase, RB_LIQUID);
    assert_int_equal(hot.window.limited_by, RB_PHASE_CHANGE);
    assert_close(hot.window.delta_t_max, 2 * (393.36 - 380 - 10), 1e-9);
    check_refusal("envelope.temperature=380..400 K", "both");

    /* The variants must not need the file. */
    assert_int_equal(g_remove(table_path), 0);
    g_autoptr(rb_cell) same = rb_cell_variant(liquid, rb_spec_copy(liquid->spec), NULL);
    assert_ptr_equal(same->fluid, liquid->fluid);
    rb_spec *spec = rb_spec_copy(liquid->spec);
    assert_true(rb_spec_set(spec, "envelope.temperature=394..480 K", NULL));
    g_autoptr(rb_cell) steam = rb_cell_variant(liquid, spec, NULL);
    assert_int_equal(mean_state_at(steam, 400, 2e5).fluid.phase, RB_GAS);
    check_rayleigh(steam, water, (rb_range){394, 480}, 0.01);
}

static void a_table_that_starts_on_the_boundary_gives_its_vapour(void **unused)
{
    g_autoptr(rb_fluid) sf6 = rb_fluid_new(&rb_sf6, NULL);
    const double dew = rb_fluid_boiling_point(sf6, 2e6), printed = round(100 * dew) / 100;
    write_isobar(NIST, sf6, 2e6, (rb_range){dew + 1e-4, 420}, 600);
    g_autoptr(rb_cell) cell = cell_at("280..350 K");
    const rb_mean_state mean = mean_state_at(cell, printed + 0.2, 2e6);
    assert_int_equal(mean.fluid.phase, RB_GAS);
    assert_int_equal(mean.window.limited_by, RB_PHASE_CHANGE);
    assert_close(mean.window.delta_t_max, 0.4, 1e-9);
    check_rayleigh(cell, sf6, (rb_range){dew + 0.01, 400}, 0.01);
    check_refusal("envelope.pressure=1 atm", "20 bar");
    assert_false(rb_lookup_state(cell->fluid, 320, (rb_fill){false, 2.05e6}, &(rb_state){0}, NULL));
}

static void a_gas_is_known_without_its_label(void **unused)
{
    g_autoptr(rb_fluid) air = rb_fluid_new(&rb_air, NULL);
    write_isobar(REFPROP, air, 5e5, (rb_range){250, 400}, 15);
    g_autoptr(rb_cell) cell = cell_at("300 K");
    assert_int_equal(mean_state_at(cell, 300, 5e5).fluid.phase, RB_GAS);
    write_isobar(SCRIPT, air, 5e5, (rb_range){250, 400}, 15);
    check_refusal("name=", "envelope.pressure");
    g_autoptr(rb_cell) told = cell_with(NULL, (const char *[]){"envelope.pressure=5 bar", NULL});
    check_rayleigh(told, air, (rb_range){250, 400}, 0.002);
}

static void a_supercritical_peak_is_followed_or_called_rough(void **unused)
{
    g_autoptr(rb_fluid) sf6 = rb_fluid_new(&rb_sf6, NULL);
    write_isobar(NIST, sf6, 4.5e6, (rb_range){308.15, 400}, 600);
    g_autoptr(rb_cell) fine = cell_at("310..390 K");
    check_rayleigh(fine, sf6, (rb_range){310, 390}, 0.01);
    assert_int_equal(mean_state_at(fine, 310, 4.5e6).fluid.phase, RB_LIQUID);
    assert_int_equal(mean_state_at(fine, 340, 4.5e6).fluid.phase, RB_SUPERCRITICAL);
    assert_false(is_called_rough(fine, 327));
    write_isobar(NIST, sf6, 4.5e6, (rb_range){308.15, 400}, 20);
    g_autoptr(rb_cell) coarse = cell_at("310..390 K");
    assert_true(is_called_rough(coarse, 327));
}

static void a_written_cell_finds_its_table_from_anywhere(void **unused)
{
    g_autoptr(rb_fluid) water = rb_fluid_new(&rb_water, NULL);
    write_isobar(NIST, water, RB_ATMOSPHERE, (rb_range){280, 360}, 40);
    g_autoptr(rb_cell) cell = cell_at("300 K");
    g_autofree char *beside = rb_cell_write(cell, cell_path);
    assert_contains(beside, "table: \"table.txt\"");
    g_autofree char *moved = rb_cell_write(cell, RB_BINARY_DIR "/sized.yaml");
    g_autoptr(rb_cell) back = rb_cell_parse(moved, RB_BINARY_DIR "/sized.yaml", NULL, NULL);
    assert_non_null(back);

    g_autofree char *setting = g_strconcat("fluid.table=", table_path, NULL);
    g_autoptr(rb_cell) replaced = load(WATER_HALF_METRE, setting);
    assert_string_equal(replaced->fluid_name, "table.txt");
}

#define HEADER "T [K],P [bar],rho [kg/m3],cp [J/kg/K],mu [Pa s],k [W/m/K]\n"
#define ROW(T, P, rho) #T "," #P "," #rho ",4180,1e-3,0.6\n"

static void other_kinds_of_table_are_refused_with_the_cause(void **unused)
{
    const char *const cases[][2] = {
        {HEADER ROW(300, 0, 0) ROW(300, 1, 1.2) ROW(300, 2, 2.4), "isotherm"},
        {"Temperature (K)\tPressure (MPa)\tDensity (l, kg/m3)\tDensity (v, kg/m3)\n"
         "300\t0.0035\t996.5\t0.026\n310\t0.0062\t993.3\t0.044\n",
         "saturation"},
        {"T [K],P [bar],Density (mol/l)\n300,1,55.3\n310,1,55.1\n", "molar"},
        {"T [K],rho [kg/m3],Cp (J/mol*K)\n300,996,75\n310,993,75\n", "molar"},
        {"T [K],rho [kg/m3],cp [J/kg/K],k [W/m/K]\n300,996,4180,0.6\n310,993,4180,0.6\n",
         "viscosity"},
        {"T [K],rho [kg/m3],cp [J/kg/K],mu [cP]\n300,996,4180,undefined\n310,993,4180,undefined\n",
         "no number"},
        {"T,rho\n300,996\n310,993\n", "unit"},
        {"T [K],rho [kg/m3],density [g/ml]\n300,996,1\n310,993,1\n", "both"},
        {HEADER ROW(300, 1, 996) ROW(310, 1, 993), "fewer than 3"},
        {HEADER ROW(300, 1, 996) ROW(310, 1, -9999990) ROW(320, 1, 989), "table.txt:3:3"},
        {HEADER ROW(300, 1, 996) ROW(310, 1, oops) ROW(320, 1, 989), "table.txt:3:3"},
        {HEADER ROW(300, 1, 996) ROW(300, 1, 800) ROW(310, 1, 993) ROW(310, 1, 790), "jumps"},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        assert_true(g_file_set_contents(table_path, cases[i][0], -1, NULL));
        check_refusal("name=", cases[i][1]);
    }
    check_refusal("fluid.table=absent.txt", "absent.txt");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(five_digits_of_water_give_ra_within_one_percent),
        cmocka_unit_test(water_below_4_celsius_is_stable),
        cmocka_unit_test(the_envelope_chooses_the_phase),
        cmocka_unit_test(a_table_that_starts_on_the_boundary_gives_its_vapour),
        cmocka_unit_test(a_gas_is_known_without_its_label),
        cmocka_unit_test(a_supercritical_peak_is_followed_or_called_rough),
        cmocka_unit_test(a_written_cell_finds_its_table_from_anywhere),
        cmocka_unit_test(other_kinds_of_table_are_refused_with_the_cause),
    };
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
