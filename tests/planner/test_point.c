#include "planner/point/quantities.h"
#include "planner/point/warnings.h"
#include "tests/planner/cells.h"
#include "tests/support/sheet.h"

static rb_point point_in_row(const rb_cell *cell, const sheet *table, unsigned row, double delta_t)
{
    rb_setting setting = RB_NO_SETTING;
    setting.temperature = sheet_number(table, row, "temperature");
    setting.density = sheet_number(table, row, "density");
    setting.delta_t = delta_t;
    rb_point point;
    assert_true(rb_point_for(cell, setting, &point, NULL));
    return point;
}

static void check_sheet(const char *path, bool has_delta_t, double tolerance)
{
    g_autoptr(sheet) table = sheet_read(path);
    for (unsigned row = 0; row < table->rows->len; row++) {
        g_autofree char *file =
            g_strconcat("tests/reference/", sheet_text(table, row, "cell"), NULL);
        g_autoptr(rb_cell) cell = load(file, NULL);
        const rb_point point =
            point_in_row(cell, table, row, has_delta_t ? sheet_number(table, row, "delta_t") : NAN);
        for (char **key = table->header + 1; *key; key++) {
            const rb_quantity *quantity = rb_quantity_at(*key);
            if (quantity->type == RB_IS_NAME)
                assert_string_equal(quantity->name(&point), sheet_text(table, row, *key));
            else
                check_close(rb_quantity_number(quantity, &point), sheet_number(table, row, *key),
                            tolerance, *key, path, (int)row + 2);
        }
    }
}

static void points_match_the_reference(void **unused)
{
    check_sheet("tests/reference/points.csv", true, 1e-3);
}

static void windows_match_the_reference(void **unused)
{
    check_sheet("tests/reference/windows.csv", false, 5e-3);
}

static void delta_t_rayleigh_and_power_give_the_same_point(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(10);
    int tried = 0;
    for (int i = 0; i < 300; i++) {
        g_autoptr(rb_cell) cell = random_cell(random);
        rb_mean_state mean;
        if (!random_state(random, cell, &mean))
            continue;
        const rb_point first = rb_point_at(
            &mean, random_log(random, mean.window.delta_t_min, mean.window.delta_t_max));
        assert_int_equal(first.violations, 0);
        rb_setting by_rayleigh = RB_NO_SETTING;
        by_rayleigh.temperature = mean.fluid.temperature;
        by_rayleigh.pressure = mean.fluid.pressure;
        rb_setting by_power = by_rayleigh;
        by_rayleigh.rayleigh = first.heat.rayleigh;
        by_power.power = first.heat.heater_power;
        for (int way = 0; way < 2; way++) {
            rb_point again;
            assert_true(rb_point_for(cell, way ? by_power : by_rayleigh, &again, NULL));
            assert_close(again.heat.delta_t, first.heat.delta_t, 1e-6);
            assert_close(again.heat.flow.nusselt, first.heat.flow.nusselt, 1e-6);
        }
        tried++;
    }
    assert_true(tried > 200);
}

static void a_window_ends_where_its_limit_breaks(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    unsigned seen = 0;
    for (int i = 0; i < 400; i++) {
        g_autoptr(rb_cell) cell = random_cell(random);
        rb_mean_state mean;
        if (!random_state(random, cell, &mean))
            continue;
        const rb_window w = mean.window;
        assert_int_equal(rb_point_at(&mean, w.delta_t_max).violations, 0);
        assert_int_equal(rb_point_at(&mean, w.delta_t_min).violations, 0);
        assert_true(rb_point_at(&mean, 1.0001 * w.delta_t_max).violations & 1U << w.limited_by);
        assert_true(rb_point_at(&mean, 0.9999 * w.delta_t_min).violations & 1U << w.floor_set_by);
        seen |= 1U << w.limited_by | 1U << w.floor_set_by;
    }
    const rb_limit expected[] = {
        RB_BOUSSINESQ,       RB_PROPERTY_VARIATION, RB_PHASE_CHANGE,       RB_FLUID_RANGE,
        RB_MAX_HEATER_POWER, RB_RESOLUTION,         RB_ADIABATIC_GRADIENT, RB_ONSET};
    for (size_t i = 0; i < RB_COUNT(expected); i++)
        assert_true(seen & 1U << expected[i]);
}

static void the_other_limits_bind_where_they_should(void **unused)
{
    g_autoptr(rb_cell) mini = load("cells/grenoble-mini.yaml", NULL);
    const rb_mean_state cooled = mean_state_at(mini, 4.5, 7);
    const rb_point top = rb_point_at(&cooled, cooled.window.delta_t_max);
    assert_int_equal(cooled.window.limited_by, RB_COOLING);
    assert_close(top.t_top - 53 * top.heat.heater_power, 4.22, 1e-7);
    const rb_mean_state pressed = mean_state_at(mini, 6.8, 130);
    assert_int_equal(pressed.window.limited_by, RB_MAX_PRESSURE);
    assert_false(pressed.window.usable);

    g_autoptr(rb_cell) water =
        load(WATER_HALF_METRE, "wall.material=stainless-304", "limits.max_delta_t=25 °C");
    assert_close(mean_state_at(water, 333.15, RB_ATMOSPHERE).window.delta_t_max, 25, 1e-12);
    /* Water boils at 373.124 K, and the plate keeps 10 K from that. */
    assert_close(mean_state_at(water, 358.15, RB_ATMOSPHERE).window.delta_t_max,
                 2 * (363.124 - 358.15), 1e-3);
    const rb_mean_state cold = mean_state_at(water, 275.15, RB_ATMOSPHERE);
    const rb_point still = rb_point_at(&cold, 1);
    assert_int_equal(cold.window.limited_by, RB_STABLE);
    assert_true(isnan(cold.window.ra_max) && still.heat.rayleigh < 0);
    assert_close(still.heat.heater_power, cold.fluid_conductance + cold.hardware.wall_conductance,
                 1e-12);
}

static void below_the_onset_the_cell_only_conducts(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, "losses={conductance: 10 uW/K, power: 1 nW}");
    const rb_mean_state mean = mean_state_at(cell, 5, 1);
    for (int i = 1; i < 10; i++) {
        const double delta_t = mean.delta_t_onset * pow(0.3, i);
        const rb_point p = rb_point_at(&mean, delta_t);
        assert_close(p.heat.heater_power,
                     (mean.fluid_conductance + mean.hardware.wall_conductance + 1e-5) * delta_t +
                         1e-9,
                     1e-9);
        assert_true(p.heat.flow.nusselt == 1 && p.heat.flow.reynolds == 0 &&
                    isnan(p.plate_criterion));
    }
}

static void a_box_uses_its_true_sections(void **unused)
{
    g_autoptr(rb_cell) box = load(WATER_HALF_METRE, "geometry.width=60 cm", "geometry.depth=20 cm",
                                  "wall.thickness=1 cm");
    const rb_mean_state mean = mean_state_at(box, 313.15, RB_ATMOSPHERE);
    const rb_point p = rb_point_at(&mean, 5);
    assert_close(box->geometry.diameter, 0.3, 1e-12);
    assert_close(mean.wall_number, 0.18 * (0.62 * 0.22 - 0.12) / (0.6284856958951 * 0.12), 1e-6);
    assert_close(p.engineering.fluid_volume, 0.06, 1e-12);
    assert_true(isnan(p.engineering.hoop_stress));
}

static void the_worse_plate_sets_cr(void **unused)
{
    g_autoptr(rb_cell) mixed = load(HELIUM_MINI, "plates.top.material=aluminium");
    g_autoptr(rb_cell) poor = load(HELIUM_MINI, "plates.material=aluminium");
    g_autoptr(rb_cell) good = load(HELIUM_MINI, NULL);
    const rb_mean_state sites[] = {mean_state_at(mixed, 5.5, 74), mean_state_at(poor, 5.5, 74),
                                   mean_state_at(good, 5.5, 74)};
    assert_close(rb_point_at(&sites[0], 0.02).plate_criterion,
                 rb_point_at(&sites[1], 0.02).plate_criterion, 1e-12);
    assert_close(2 / sites[0].resting_plate_ratio,
                 1 / sites[1].resting_plate_ratio + 1 / sites[2].resting_plate_ratio, 1e-12);
}

static double cr_at(const char *path, double T, double fill, double rayleigh)
{
    g_autoptr(rb_cell) cell = load(path, NULL);
    const rb_mean_state mean = mean_state_at(cell, T, fill);
    return rb_point_at(&mean, rb_delta_t_at(&mean, rayleigh)).plate_criterion;
}

static void chillas_conclusions_come_out(void **unused)
{
    assert_true(cr_at("cells/grenoble.yaml", 5.9, 50, 1e13 / 3) > 0.6);
    assert_true(cr_at("cells/grenoble.yaml", 5.9, 50, 1e13 * 3) < 0.6);
    assert_true(cr_at("cells/chicago.yaml", 5.9, 50, 1e13 / 3) < 0.6);
    for (int decade = 10; decade <= 12; decade++)
        assert_true(cr_at("cells/lyon.yaml", 353.15, RB_ATMOSPHERE, pow(10, decade)) < 0.6);
}

static void engineering_follows_from_the_pressure(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, NULL);
    const rb_mean_state dense = mean_state_at(cell, 5.5, 74), thin = mean_state_at(cell, 4.5, 7);
    const rb_engineering e = rb_point_at(&dense, 0.02).engineering;
    const double p = 286428.9666 + 74 * 9.80665 * 0.01999, R = 0.01999 / 4,
                 mass = 74 * M_PI * R * R * 0.01999;
    assert_close(e.hoop_stress, p * R / 0.25e-3, 1e-8);
    assert_close(e.plate_bow, 0.696 * p * pow(R, 4) / (117e9 * 1e-6), 1e-8);
    assert_close(e.plate_stress, 1.24 * p * R * R / 1e-4, 1e-8);
    assert_close(e.end_load, p * M_PI * R * R, 1e-8);
    assert_close(e.gas_volume, mass / 0.1692, 1e-3);
    assert_close(e.liquid_volume, mass / 124.7, 1e-3);
    assert_close(e.boil_off * 3600e3, 1.39 * 0.0003400465485, 1e-3);
    assert_true(isinf(e.warm_pressure));
    /* An ideal gas gives 4.29 MPa, and the second virial coefficient 2 % more. */
    assert_close(rb_point_at(&thin, 0.02).engineering.warm_pressure, 7 * 2077.26 * 295 * 1.021,
                 2e-3);
}

static void error_bars_add_in_quadrature(void **unused)
{
    g_autoptr(rb_cell) bare =
        load(WATER_HALF_METRE, "wall.correction=none", "plates.correction=none");
    g_autoptr(rb_cell) cell = with_settings(bare, "instruments={delta_t: 30 mK, power: 0.4 %%}");
    g_autoptr(rb_cell) warm = with_settings(bare, "instruments.temperature=0.1 °C");
    const rb_mean_state mean = mean_state_at(cell, 313.15, RB_ATMOSPHERE),
                        drifting = mean_state_at(warm, 313.15, RB_ATMOSPHERE);
    const rb_error_bars bars = rb_point_at(&mean, 10).errors;
    assert_close(bars.rayleigh, 0.003, 1e-4);
    assert_close(bars.nusselt, 0.005, 1e-4);
    assert_string_equal(bars.rayleigh_source, "delta_t");
    assert_string_equal(bars.nusselt_source, "power");
    const rb_mean_state above = mean_state_at(bare, 313.2, RB_ATMOSPHERE),
                        below = mean_state_at(bare, 313.1, RB_ATMOSPHERE);
    assert_close(rb_point_at(&drifting, 10).errors.rayleigh,
                 log(above.ra_per_kelvin / below.ra_per_kelvin), 1e-3);
    assert_true(isnan(rb_point_at(&above, 10).errors.rayleigh));
}

static void departures_rotation_and_spread(void **unused)
{
    g_autoptr(rb_cell) water = load(WATER_HALF_METRE, NULL);
    const rb_mean_state warm = mean_state_at(water, 313.15, RB_ATMOSPHERE),
                        hot = mean_state_at(water, 353.15, RB_ATMOSPHERE);
    rb_point p = rb_point_at(&warm, 20);
    assert_close(p.wu_libchaber_x, 1.15, 0.005); /* Nikolaenko et al. (2005) */
    assert_true(isnan(rb_point_at(&hot, 41).property_variation) && isnan(p.helium_model_spread));
    rb_mean_state_rotate(&p.mean, 2);
    p = rb_point_at(&p.mean, 20);
    assert_close(p.mean.rotation.ekman, 6.578491925543e-07, 1e-6);
    assert_close(p.rotation.rossby, sqrt(9.80665 * 0.000385479327853 * 20 / 0.5) / 4, 1e-4);
    assert_close(p.rotation.froude, 1 / 9.80665, 1e-12);

    g_autoptr(rb_cell) reference = load(HELIUM_MINI, NULL);
    g_autoptr(rb_cell) roche = load(HELIUM_MINI, "models.helium=roche2004");
    const rb_mean_state a = mean_state_at(reference, 5.5, 74), b = mean_state_at(roche, 5.5, 74);
    const double ratio = rb_rayleigh_at(&b, 0.02) / rb_rayleigh_at(&a, 0.02);
    assert_close(rb_point_at(&a, 0.02).helium_model_spread, ratio - 1, 1e-9);
    assert_close(rb_point_at(&b, 0.02).helium_model_spread, 1 / ratio - 1, 1e-9);
}

static void ultimate_decades_run_from_the_onset_to_where_cr_fails(void **unused)
{
    g_autoptr(rb_cell) cell = load("cells/grenoble.yaml", NULL);
    const rb_mean_state mean = mean_state_at(cell, 5.9, 50);
    const rb_point top = rb_point_at(&mean, mean.window.delta_t_max);
    const double end =
        fmax(top.ra_ultimate_early, mean.window.ra_min) * pow(10, top.ultimate_decades);
    assert_close(rb_point_at(&mean, rb_delta_t_at(&mean, end)).plate_criterion, 0.6, 1e-4);
    assert_true(top.heater_power_ultimate > 1.5 * top.heat.heater_power);
}

static void models_outside_their_data_are_warned_of(void **unused)
{
    const struct {
        const char *cell, *settings;
        double T, fill, delta_t;
        rb_warning_id warning; /* RB_WARNING_COUNT for none */
    } cases[] = {
        {HELIUM_MINI, "", 5.2, 70, 1e-3, RB_WARN_NEAR_CRITICAL},
        {HELIUM_MINI, "", 4.5, 7, 0.3, RB_WARN_BIMODAL},
        {HELIUM_MINI, "", 4.5, 7, 1e-3, RB_WARN_OUTSIDE_LAW},
        {HELIUM_MINI, "", 4.5, 7, 1, RB_WARN_PAST_LIMITS},
        {HELIUM_MINI, "wall.thickness=1 mm", 4.5, 7, 0.3, RB_WARN_WALL_NUMBER},
        {HELIUM_MINI, "plates.material=aluminium", 5.5, 74, 0.02, RB_WARN_PLATE_FIT},
        {HELIUM_MINI, "models.helium=roche2004", 9, 7, 0.3, RB_WARN_OUTSIDE_ROCHE},
        {HELIUM_MINI, "", 3, 150, 0.1, RB_WARN_LOW_PRANDTL},
        {WATER_HALF_METRE, "geometry.aspect_ratio=0.3", 313, 1e5, 5, RB_WARN_STACKED_ROLLS},
        {WATER_HALF_METRE, "models.nusselt=glazier1999", 313, 1e5, 5, RB_WARN_OUTSIDE_LAW},
        {WATER_HALF_METRE, "geometry={width: 1 m, depth: 1 m}", 313, 1e5, 5, RB_WARN_BOX},
        {WATER_HALF_METRE, "wall.thickness=2 mm", 313, 5e4, 5, RB_WARN_OVERLOAD},
        {WATER_HALF_METRE, "fluid=gallium", 313, 1e5, 5, RB_WARN_TABLE_ERROR},
        {WATER_HALF_METRE, "", 313, 10e5, 5, RB_WARN_OUTSIDE_ENVELOPE},
        {WATER_HALF_METRE, "", 313, 10e5, 5, RB_WARN_OVERLOAD},
        {WATER_HALF_METRE, "geometry={width: 1 m, depth: 4 cm}", 313, 1e5, 5, RB_WARN_THIN_BOX},
        {WATER_HALF_METRE, "fluid=acetone", 303, 1e5, 5, RB_WARN_CORROSION},
        {WATER_HALF_METRE, "fluid=mercury", 313, 1e5, 40, RB_WARN_HEAT_FLUX},
        {WATER_HALF_METRE, "fluid=air", 313, 1e5, 5, RB_WARN_RADIATION},
        {WATER_HALF_METRE, "fluid=sf6;plates.emissivity=0.9", 313, 1e5, 5, RB_WARN_ABSORBING_GAS},
        {WATER_HALF_METRE, "wall.balanced=true;surroundings.temperature=20 C", 313, 5e5, 5,
         RB_WARN_DENSE_OUTSIDE},
        {WATER_HALF_METRE, "surroundings.temperature=20 C", 313, 1e5, 0.5, RB_WARN_TOP_NEEDS_HEAT},
        {WATER_HALF_METRE, "surroundings.temperature=20 C", 313, 1e5, 5, RB_WARN_LARGE_LEAK},
        {WATER_HALF_METRE, "fluid=gallium;cooling.bath_temperature=310.4 K", 313, 1e5, 5,
         RB_WARN_PLATE_DROP},
        {WATER_HALF_METRE, "rotation.rate=40 rpm", 313, 1e5, 5, RB_WARN_CENTRIFUGAL},
        {WATER_HALF_METRE, "rotation.rate=10 rpm", 313, 1e5, 5, RB_WARN_FLOW_AT_REST},
        {WATER_HALF_METRE, "rotation.rate=10 rpm", 313, 1e5, 0.02, RB_WARN_WALL_MODES},
        {WATER_HALF_METRE, "rotation.rate=0.1 rpm", 313, 1e5, 5, RB_WARN_OUTSIDE_ROTATION},
        {WATER_HALF_METRE, "", 313, 1e5, 5, RB_WARNING_COUNT},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) base = load(cases[i].cell, NULL);
        g_autoptr(rb_cell) cell = with_settings(base, "%s", cases[i].settings);
        const rb_mean_state mean = mean_state_at(cell, cases[i].T, cases[i].fill);
        const rb_point point = rb_point_at(&mean, cases[i].delta_t);
        g_auto(rb_warnings) warnings = rb_warnings_new(cell);
        rb_warn_of_point(&warnings, &point);
        if (cases[i].warning == RB_WARNING_COUNT)
            assert_int_equal(warnings.list->len, 0);
        else if (!rb_warning_find(&warnings, cases[i].warning))
            fail_msg("no warning in case %zu, %s", i, cases[i].settings);
    }
}

/* W = 4 is the end of Roche's data, and Pr = 0.6 the start of Chavanne's. */
static void warnings_start_where_the_data_end(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, "name=");
    rb_setting setting = RB_NO_SETTING;
    setting.temperature = 4.5;
    setting.density = 7;
    rb_point point;
    assert_true(rb_point_for(cell, setting, &point, NULL));
    for (int beyond = 0; beyond <= 1; beyond++) {
        point.mean.wall_number = beyond ? 4.04 : 3.96;
        point.mean.fluid.prandtl = beyond ? 0.594 : 0.606;
        g_auto(rb_warnings) warnings = rb_warnings_new(cell);
        rb_warn_of_point(&warnings, &point);
        assert_int_equal(rb_warning_find(&warnings, RB_WARN_WALL_NUMBER) != NULL, beyond);
        assert_int_equal(rb_warning_find(&warnings, RB_WARN_LOW_PRANDTL) != NULL, beyond);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_match_the_reference),
        cmocka_unit_test(windows_match_the_reference),
        cmocka_unit_test(delta_t_rayleigh_and_power_give_the_same_point),
        cmocka_unit_test(a_window_ends_where_its_limit_breaks),
        cmocka_unit_test(the_other_limits_bind_where_they_should),
        cmocka_unit_test(below_the_onset_the_cell_only_conducts),
        cmocka_unit_test(a_box_uses_its_true_sections),
        cmocka_unit_test(the_worse_plate_sets_cr),
        cmocka_unit_test(chillas_conclusions_come_out),
        cmocka_unit_test(engineering_follows_from_the_pressure),
        cmocka_unit_test(error_bars_add_in_quadrature),
        cmocka_unit_test(departures_rotation_and_spread),
        cmocka_unit_test(ultimate_decades_run_from_the_onset_to_where_cr_fails),
        cmocka_unit_test(models_outside_their_data_are_warned_of),
        cmocka_unit_test(warnings_start_where_the_data_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
