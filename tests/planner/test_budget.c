/* Leaks, radiation and coolers, in a whole cell. */
#include "planner/point/engineering.h"
#include "planner/runs/schedule.h"
#include "tests/planner/cells.h"

#define ROOM                                                                                       \
    "wall={conductivity: 0.2 W/m/K, thickness: 6 mm};plates.thickness=35 "                         \
    "mm;surroundings.temperature=22 °C"

static rb_point water_point(const rb_cell *cell, double delta_t)
{
    const rb_mean_state mean = mean_state_at(cell, 313.15, RB_ATMOSPHERE);
    return rb_point_at(&mean, delta_t);
}

static void a_room_takes_heat_from_the_side_and_the_bottom(void **unused)
{
    g_autoptr(rb_cell) base = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_cell) bare = with_settings(base, ROOM);
    g_autoptr(rb_cell) ideal = with_settings(bare, "surroundings=");
    g_autoptr(rb_cell) shielded = with_settings(
        bare, "surroundings={insulation: 35 mm, shield: 0.1 K};instruments.power=0 W");
    const rb_heat with = water_point(bare, 10).heat, without = water_point(ideal, 10).heat;
    const double side = 0.785398163 * 18 / 0.16, bottom = 0.251327412 * 23 / 0.13;
    assert_close(with.leaks.side, side, 1e-8);
    assert_close(with.leaks.bottom, bottom, 1e-8);
    assert_close(with.heater_power, without.heater_power + bottom + side / 2, 1e-8);
    assert_close(with.cooler_load, without.heater_power - side / 2, 1e-8);
    assert_close(with.heat_leak, (bottom + side / 2) / without.heater_power, 1e-8);
    assert_true(without.heat_leak == 0 && without.cooler_load == without.heater_power);
    const rb_point at_ideal = water_point(ideal, 10);
    assert_close(rb_bare_leaks(&at_ideal.mean, 10).side, side * 20 / 18, 1e-8);

    const rb_point behind = water_point(shielded, 10);
    const double doubt = (0.0251327412 / 1.13 + 0.0785398163 / 1.16 / 2) / without.heater_power;
    assert_close(behind.heat.heat_leak, doubt, 1e-7);
    assert_close(behind.errors.nusselt, doubt / 2, 1e-7);
    assert_string_equal(behind.errors.nusselt_source, "heat_leak");
    assert_true(behind.heat.heater_power == without.heater_power &&
                behind.heat.cooler_load == without.heater_power);
}

static void a_warm_room_sets_a_floor(void **unused)
{
    g_autoptr(rb_cell) base = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_cell) cell = with_settings(base, ROOM ";surroundings.temperature=45 °C");
    const rb_window window = mean_state_at(cell, 313.15, RB_ATMOSPHERE).window;
    assert_int_equal(window.floor_set_by, RB_HEAT_LEAK);
    assert_true(fabs(water_point(cell, window.delta_t_min).heat.heater_power) < 1e-8);
    assert_true(water_point(cell, 0.9 * window.delta_t_min).violations & 1U << RB_HEAT_LEAK);
}

static void a_cold_cell_sees_its_can_and_a_gas_lets_the_plates_radiate(void **unused)
{
    g_autoptr(rb_cell) cold = load(HELIUM_MINI, "geometry={height: 2 cm, diameter: 1 cm}",
                                   "surroundings={temperature: 77 K, emissivity: 0.02}");
    const rb_mean_state helium = mean_state_at(cold, 5, 10);
    assert_close(rb_point_at(&helium, 0.1).heat.leaks.side, -2.50483e-5, 1e-5);

    g_autoptr(rb_cell) wet = load(WATER_HALF_METRE, "plates.emissivity=0.1");
    g_autoptr(rb_cell) dry = with_settings(wet, "fluid=air");
    const rb_mean_state air = mean_state_at(dry, 300, RB_ATMOSPHERE);
    assert_close(rb_point_at(&air, 20).heat.radiation, 1.222, 3e-4);
    assert_true(water_point(wet, 20).heat.radiation == 0);
}

static void reducing_a_prediction_returns_its_nu(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    int tried = 0;
    for (int i = 0; i < 300; i++) {
        g_autoptr(rb_cell) base = random_cell(random);
        const double room = base->envelope.temperature.low * random_log(random, 0.9, 1.5),
                     insulation = random_log(random, 1e-3, 0.2),
                     emissivity = random_log(random, 0.02, 1);
        g_autoptr(rb_cell) cell = with_settings(
            base, "surroundings={temperature: %g K, insulation: %g m%s};plates.emissivity=%g", room,
            insulation, i % 4 ? "" : ", shield: 0.2 K", emissivity);
        rb_mean_state mean;
        if (!random_state(random, cell, &mean))
            continue;
        const double delta_t = random_log(random, mean.window.delta_t_min, mean.window.delta_t_max);
        const rb_heat predicted = rb_heat_predict(&mean, delta_t);
        assert_close(rb_delta_t_at_power(&mean, predicted.heater_power), delta_t, 1e-7);
        if (predicted.nusselt_wall_corrected < 1 + 1e-6)
            continue; /* the plates leave no more than conduction */
        const rb_heat reduced = rb_heat_reduce(&mean, delta_t, predicted.heater_power);
        assert_close(reduced.flow.nusselt, predicted.flow.nusselt, 1e-7);
        assert_close(reduced.heat_leak, predicted.heat_leak, 1e-7);
        tried++;
    }
    assert_true(tried > 150);
}

static void a_cooler_limits_the_window(void **unused)
{
    const struct {
        const char *cooling;
        double load, cold_end; /* at the greatest ΔT; 0 for whatever follows */
    } cases[] = {
        {"{capacity: 0.2 mW}", 2e-4, 0},
        {"{capacity: 0.2 mW at 4.2 K}", 2e-4, 0},
        {"{capacity: [[4.99 K, 1.5 W]]}", 0, 4.99},
        {"{capacity: 1.5 W @ 4.9 K, resistance: 500 K/W}", 0, 4.9},
        {"{capacity: [0 W at 4.9 K, 0.4 mW at 5.1 K], resistance: 20 K/W}", 0, 0},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) base = load(HELIUM_MINI, "cooling=");
        g_autoptr(rb_cell) cell = with_settings(base, "cooling=%s", cases[i].cooling);
        const rb_mean_state mean = mean_state_at(cell, 5, 10);
        const rb_point top = rb_point_at(&mean, mean.window.delta_t_max);
        const double cold_end = top.t_top - top.heat.heater_power * cell->cooling.resistance;
        assert_int_equal(mean.window.limited_by, RB_COOLING_CAPACITY);
        assert_int_equal(top.violations, 0);
        assert_int_equal(rb_point_at(&mean, 1.01 * top.heat.delta_t).violations,
                         1U << RB_COOLING_CAPACITY);
        if (cases[i].cold_end > 0)
            assert_close(cold_end, cases[i].cold_end, 1e-7);
        else
            assert_close(top.heat.cooler_load,
                         cases[i].load > 0 ? cases[i].load : 2e-3 * (cold_end - 4.9), 1e-6);
    }
}

static void a_transition_may_overrun_the_heater_or_the_cooler(void **unused)
{
    const char *const limits[] = {"limits.max_heater_power=0.1 W", "cooling.capacity=0.1 W"};
    for (size_t i = 0; i < RB_COUNT(limits); i++) {
        g_autoptr(rb_cell) cell = load("cells/grenoble.yaml", limits[i],
                                       "envelope={temperature: 5.6 K, density: 60 kg/m3}");
        g_autoptr(rb_assessment) a = rb_judge(cell, RB_ONLY(RB_VERDICT_ULTIMATE_POWER), 0);
        const double most = a->verdicts[0].ra_range.high;
        const rb_mean_state *mean = &a->best.mean;
        assert_close(rb_point_at(mean, rb_delta_t_at(mean, most)).heater_power_ultimate, 0.1, 1e-3);
        const rb_request request = {{most / 2, a->best.heat.rayleigh * 0.999}, 2, {NAN, NAN}};
        g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request);
        size_t rows = 0;
        for (guint k = 0; k < schedule->warnings.list->len; k++) {
            const rb_warning *w = &g_array_index(schedule->warnings.list, rb_warning, k);
            rows += w->condition == RB_CARRIES_TRANSITION ? w->count : 0;
        }
        assert_int_equal(rows, 1);
    }
}

static void precision_and_leaks_bound_the_ra_worth_measuring(void **unused)
{
    g_autoptr(rb_cell) base = load(WATER_HALF_METRE, "envelope.temperature=40 °C");
    g_autoptr(rb_cell) cell = with_settings(
        base,
        ROOM ";surroundings.insulation=25 cm;instruments.delta_t=20 mK;goal.precision=1.5 %%");
    g_autoptr(rb_assessment) a = rb_judge(cell, RB_ALL_VERDICTS, 0);
    const rb_mean_state *mean = &a->best.mean;
    const double precise = rb_assessment_verdict(a, RB_VERDICT_PRECISION)->ra_range.low,
                 tight = rb_assessment_verdict(a, RB_VERDICT_HEAT_LEAK)->ra_range.low;
    assert_close(rb_point_at(mean, rb_delta_t_at(mean, precise)).errors.nusselt, 0.015, 1e-3);
    assert_close(rb_point_at(mean, rb_delta_t_at(mean, tight)).heat.heat_leak, 0.02, 1e-3);
    assert_true(a->goal.met && a->goal_point.errors.nusselt <= 0.015);
}

static void copper_gives_up_its_enthalpy(void **unused)
{
    g_autoptr(rb_cell) cell = load("cells/grenoble.yaml", NULL);
    const double mass = 2 * 0.025 * M_PI * 0.0025 * cell->top.density;
    /* Copper's enthalpy, recalled from handbooks: 77.7 J/g at 295 K, and 5.4 at 77 K. */
    assert_close(rb_cool_down_heat(cell, (rb_range){4.2, 295}).plates, mass * 77.7e3, 0.02);
    assert_close(rb_cool_down_heat(cell, (rb_range){4.2, 77}).plates, mass * 5.4e3, 0.04);
    g_autoptr(rb_cell) own = with_settings(cell, "plates.heat_capacity=0.1 J/kg/K");
    assert_true(isnan(rb_cool_down_heat(own, (rb_range){4.2, 77}).plates));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_room_takes_heat_from_the_side_and_the_bottom),
        cmocka_unit_test(a_warm_room_sets_a_floor),
        cmocka_unit_test(a_cold_cell_sees_its_can_and_a_gas_lets_the_plates_radiate),
        cmocka_unit_test(reducing_a_prediction_returns_its_nu),
        cmocka_unit_test(a_cooler_limits_the_window),
        cmocka_unit_test(a_transition_may_overrun_the_heater_or_the_cooler),
        cmocka_unit_test(precision_and_leaks_bound_the_ra_worth_measuring),
        cmocka_unit_test(copper_gives_up_its_enthalpy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
