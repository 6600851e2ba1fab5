/* Rotation, boxes and slender cells, in a whole cell. */
#include "planner/runs/schedule.h"
#include "planner/study/sizing.h"
#include "tests/planner/cells.h"

#define TALL "geometry={height: 1 m, aspect_ratio: 0.25}", "envelope.temperature=25 °C"

static const char *regime_of(const rb_point *point)
{
    return rb_quantity_at("rotation_regime")->name(point);
}

static void fast_rotation_holds_convection_back(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, TALL, "rotation.rate=-43 rpm");
    const rb_mean_state mean = mean_state_at(cell, 298.15, RB_ATMOSPHERE);
    const rb_point still = rb_point_at(&mean, 5e-3);
    assert_string_equal(regime_of(&still), "conduction");
    assert_true(still.heat.flow.nusselt == 1 && still.heat.flow.reynolds == 0 &&
                still.violations & 1U << RB_ONSET);
    assert_close(mean.window.ra_min, 31.82 / mean.rotation.ekman, 0.01);
    const rb_point wall = rb_point_at(&mean, 0.1), bulk = rb_point_at(&mean, 10);
    assert_string_equal(regime_of(&wall), "wall-modes");
    assert_string_equal(regime_of(&bulk), "rotation-dominated");

    g_autoptr(rb_assessment) assessment = rb_assess(cell);
    const rb_verdict *centrifugal = rb_assessment_verdict(assessment, RB_VERDICT_CENTRIFUGAL);
    assert_int_equal(centrifugal->status, RB_WARN);
    assert_close(centrifugal->value, 0.26, 0.01);
    assert_true(remedy_mends(assessment, centrifugal));
    assert_close(rb_assessment_verdict(assessment, RB_VERDICT_BULK_CONVECTION)->ra_range.low,
                 mean.rotation.ra_onset_bulk, 1e-4);
    assert_close(rb_assessment_verdict(assessment, RB_VERDICT_COLUMNS_ACROSS)->value,
                 0.25 / 2.4 / cbrt(mean.rotation.ekman), 1e-9);
}

static void a_rate_of_zero_is_a_cell_at_rest(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, TALL);
    g_autoptr(rb_cell) stopped = with_settings(cell, "rotation.rate=0 rpm");
    g_autoptr(rb_assessment) a = rb_judge(cell, RB_ALL_VERDICTS, 0);
    g_autoptr(rb_assessment) b = rb_judge(stopped, RB_ALL_VERDICTS, 0);
    assert_true(a->verdict_count == b->verdict_count &&
                a->best.heat.heater_power == b->best.heat.heater_power);
    assert_null(regime_of(&b->best));
}

static rb_point point_for(const rb_cell *cell, rb_setting setting)
{
    rb_point point;
    assert_true(rb_point_for(cell, setting, &point, NULL));
    return point;
}

static void assert_settings_agree(const rb_point *p)
{
    rb_setting state = RB_NO_SETTING;
    state.temperature = p->mean.fluid.temperature;
    *(rb_cell_by_density(p->mean.cell) ? &state.density : &state.pressure) =
        rb_fill_of(&p->mean).value;
    rb_setting by_rayleigh = state, by_power = state;
    by_rayleigh.rayleigh = p->heat.rayleigh;
    by_power.power = p->heat.heater_power;
    by_power.ekman = p->mean.rotation.ekman;
    assert_close(point_for(p->mean.cell, by_rayleigh).heat.heater_power, p->heat.heater_power,
                 1e-6);
    assert_close(point_for(p->mean.cell, by_power).heat.delta_t, p->heat.delta_t, 1e-6);
}

static void random_rotating_cells_are_consistent(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    int tried = 0, slowed = 0;
    for (int i = 0; i < 200; i++) {
        g_autoptr(rb_cell) base = random_cell(random);
        g_autoptr(rb_cell) cell =
            with_settings(base, "rotation.rate=%g rpm", random_log(random, 0.1, 100));
        rb_mean_state mean;
        if (!random_state(random, cell, &mean))
            continue;
        tried++;
        const rb_range window = {mean.window.delta_t_min / 2, mean.window.delta_t_max};
        double power = 0;
        for (int step = 0; step <= 60; step++) {
            const rb_heat heat = rb_heat_predict(&mean, rb_along_log(window, step / 60.0));
            assert_true(heat.heater_power > power && heat.flow.nusselt <= heat.nusselt_at_rest);
            power = heat.heater_power;
        }
        const rb_point p = rb_point_at(&mean, random_log(random, 2 * window.low, window.high));
        assert_settings_agree(&p);
        if (p.heat.rayleigh < 1e3 * cell->onset_at_rest.insulating)
            continue;
        slowed++;
        double nusselt = 1;
        for (int halvings = 0; halvings < 30; halvings++) {
            rb_mean_state_rotate(&mean, mean.rotation.rate / 2);
            const double slower = rb_heat_predict(&mean, p.heat.delta_t).flow.nusselt;
            assert_true(slower >= nusselt * (1 - 1e-12));
            nusselt = slower;
        }
        assert_close(nusselt, p.heat.nusselt_at_rest, 1e-5);
    }
    assert_true(tried > 100 && slowed > 50);
}

static void size_and_runs_find_the_rate(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, TALL, "goal.ekman=1e-6");
    const double rate = mean_state_at(cell, 298.15, RB_ATMOSPHERE).fluid.kinematic_viscosity / 2e-6;
    g_autoptr(rb_assessment) at_rest = rb_assess(cell);
    assert_true(remedy_mends(at_rest, rb_assessment_verdict(at_rest, RB_VERDICT_GOAL)));
    rb_variation varied;
    assert_true(rb_variation_parse("rotation.rate=0..60 rpm", &varied, NULL));
    g_autoptr(rb_sizing) sizing = rb_size(cell, &varied, 1, NULL, NULL);
    assert_close(sizing->design[0], rate, 2e-3);

    g_autoptr(rb_schedule) sheet =
        rb_schedule_new(cell, (rb_request){{1e7, 1e11}, 5, {NAN, NAN}, .ekman = 1e-6});
    assert_int_equal(sheet->barred->len, 1);
    assert_int_equal(g_array_index(sheet->barred, rb_barred, 0).limit, RB_ONSET);
    for (guint i = 0; i < sheet->rows->len; i++)
        assert_close(g_array_index(sheet->rows, rb_point, i).mean.rotation.rate, rate, 1e-9);
}

static void boxes_and_slender_cells_have_their_own_onsets(void **unused)
{
    g_autoptr(rb_cell) wide = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_cell) slender = with_settings(wide, "geometry.aspect_ratio=0.25");
    g_autoptr(rb_cell) flat = with_settings(wide, "geometry={width_ratio: 1, depth: 12.5 cm}");
    g_autoptr(rb_cell) cube = with_settings(flat, "geometry={height: 2 m, depth_ratio: 1}");
    assert_true(cube->geometry.width == 2 && cube->geometry.depth == 2);
    assert_close(cube->onset_at_rest.insulating, 3389, 1e-3);
    assert_close(rb_early_onset(slender, 5) / rb_early_onset(wide, 5), pow(24.84 / 6.96, 1.5),
                 1e-12);
    assert_close(rb_late_onset(flat, 5), rb_late_onset(slender, 5), 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fast_rotation_holds_convection_back),
        cmocka_unit_test(a_rate_of_zero_is_a_cell_at_rest),
        cmocka_unit_test(random_rotating_cells_are_consistent),
        cmocka_unit_test(size_and_runs_find_the_rate),
        cmocka_unit_test(boxes_and_slender_cells_have_their_own_onsets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
