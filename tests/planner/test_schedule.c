#include "planner/runs/schedule.h"
#include "planner/study/sizing.h"
#include "planner/survey/extremes.h"
#include "tests/planner/cells.h"

static rb_request request(double low, double high, size_t points, double prandtl)
{
    return (rb_request){{low, high}, points, rb_prandtl_band((rb_range){prandtl, prandtl}),
                        7200,        3600,   RB_DAY};
}

static void every_row_is_inside_its_window(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(40);
    unsigned rows = 0;
    for (int i = 0; i < 15; i++) {
        g_autoptr(rb_cell) cell = random_cell(random);
        rb_mean_state mean;
        if (!random_state(random, cell, &mean))
            continue;
        const rb_request asked = request(mean.window.ra_min / 30, mean.window.ra_max * 30, 10,
                                         i % 2 ? mean.fluid.prandtl : NAN);
        g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, asked);
        assert_int_equal(schedule->rows->len + schedule->barred->len, 10);
        double total = RB_DAY * (double)schedule->fills;
        for (guint k = 0; k < schedule->rows->len; k++, rows++) {
            const rb_point *p = &g_array_index(schedule->rows, rb_point, k);
            const double step = 9 * log(p->heat.rayleigh / asked.rayleigh.low) /
                                log(asked.rayleigh.high / asked.rayleigh.low);
            assert_true(fabs(step - round(step)) < 1e-9 && p->mean.window.usable && !p->violations);
            assert_true(i % 2 == 0 || rb_within(p->mean.fluid.prandtl, asked.prandtl));
            assert_true(p->run.time >= 3 * RB_HOUR &&
                        p->run.time >= p->scales.settle + p->scales.average);
            total += p->run.time;
        }
        assert_close(schedule->total_time, total, 1e-12);
        for (guint k = 0; k < schedule->barred->len; k++)
            assert_false(rb_within(g_array_index(schedule->barred, rb_barred, k).rayleigh,
                                   (rb_range){mean.window.ra_min, mean.window.ra_max}));
    }
    assert_true(rows > 60);
}

static void a_fill_is_at_round_values(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, NULL);
    g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request(1e6, 1e10, 8, NAN));
    assert_int_equal(schedule->rows->len, 8);
    for (guint i = 0; i < schedule->rows->len; i++) {
        const rb_state *fluid = &g_array_index(schedule->rows, rb_point, i).mean.fluid;
        assert_close(fluid->temperature * 1e3, round(fluid->temperature * 1e3), 1e-12);
        assert_close(fluid->density * 1e3, round(fluid->density * 1e3), 1e-12);
    }
}

static void one_fill_serves_where_one_can(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, NULL);
    const rb_window w = mean_state_at(cell, 6.5, 20).window;
    g_autoptr(rb_schedule) schedule =
        rb_schedule_new(cell, request(w.ra_min * 1.01, w.ra_max / 1.01, 10, NAN));
    assert_int_equal(schedule->fills, 1);

    /* A short series sits in the middle of its window. */
    g_autoptr(rb_schedule) short_series = rb_schedule_new(cell, request(1e8, 3e8, 3, NAN));
    const rb_window chosen = g_array_index(short_series->rows, rb_point, 0).mean.window;
    assert_true(chosen.ra_min < 1e7 && chosen.ra_max > 3e9);
}

/* No helium window spans 3.3 decades, so five need two fills. */
static void neighbouring_fills_overlap(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, NULL);
    g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request(1e5, 1e10, 21, NAN));
    assert_int_equal(schedule->fills, 2);
    const rb_window lower = g_array_index(schedule->rows, rb_point, 0).mean.window;
    const rb_window upper = g_array_index(schedule->rows, rb_point, 20).mean.window;
    assert_true(lower.ra_max > 1.7 * upper.ra_min);
}

static double worst_leak(const rb_schedule *schedule)
{
    double worst = 0;
    for (guint i = 0; i < schedule->rows->len; i++)
        worst = fmax(worst, g_array_index(schedule->rows, rb_point, i).heat.heat_leak);
    return worst;
}

/* Ra = 1.5e11 needs warm water, whose leaks to the room would swamp the lowest set points. */
static void leaks_that_spoil_a_fill_are_worth_another(void **unused)
{
    g_autoptr(rb_cell) shielded = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_cell) bare = with_settings(shielded, "surroundings.temperature=22 °C");
    const rb_request asked = request(1e8, 1.5e11, 10, NAN);
    g_autoptr(rb_schedule) one = rb_schedule_new(shielded, asked);
    g_autoptr(rb_schedule) several = rb_schedule_new(bare, asked);
    assert_int_equal(one->fills, 1);
    assert_in_range(several->fills, 2, 3);
    assert_int_equal(several->rows->len, 10);
    assert_close(g_array_index(several->rows, rb_point, 0).mean.fluid.temperature, 295.15, 1e-3);
    for (guint i = 0; i < several->rows->len; i++) {
        const rb_heat *row = &g_array_index(several->rows, rb_point, i).heat;
        g_autoptr(rb_schedule) alone =
            rb_schedule_new(bare, request(row->rayleigh, row->rayleigh, 1, NAN));
        assert_true(row->heat_leak <= fmax(0.1, 3 * worst_leak(alone)));
    }

    /* At one temperature no further fill can help. */
    g_autoptr(rb_cell) fixed = with_settings(bare, "envelope.temperature=40 °C");
    g_autoptr(rb_schedule) spoiled = rb_schedule_new(fixed, request(1e8, 1e11, 10, NAN));
    assert_true(spoiled->fills == 1 && worst_leak(spoiled) > 10);
}

static void a_design_on_its_goal_s_edge_can_run_its_goal(void **unused)
{
    g_autoptr(rb_cell) base = load("cells/goettingen.yaml", NULL);
    rb_variation height;
    assert_true(rb_variation_parse("geometry.height=0.5..2 m", &height, NULL));
    for (int margin = 1; margin <= 4; margin++) {
        g_autoptr(rb_cell) cell =
            with_settings(base,
                          "goal.rayleigh=1e14;limits.phase_margin=%d K;envelope={temperature: "
                          "18..35 °C, pressure: 1..19 bar}",
                          margin);
        g_autoptr(rb_sizing) sizing = rb_size(cell, &height, 1, NULL, NULL);
        g_autoptr(rb_schedule) schedule =
            rb_schedule_new(sizing->cell, request(1e13, 1e14, 2, NAN));
        assert_true(sizing->feasible);
        assert_int_equal(schedule->rows->len, 2);
    }
}

/* Warm water has the lower Ek, and cold water the lower floor. */
static void a_row_keeps_the_goal_s_ekman_if_any_state_can(void **unused)
{
    g_autoptr(rb_cell) base = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_cell) cell = with_settings(
        base, "envelope.temperature=20..35 °C;rotation.rate=10 rpm;goal.ekman=1.5e-6");
    g_autoptr(rb_survey) survey = rb_survey_new(cell, 0);
    const double lowest = rb_find_end(survey, 0, RB_LOWEST, NULL, NULL).rayleigh,
                 with_ekman =
                     rb_find_end(survey, RB_ONLY(RB_GOAL_EKMAN), RB_LOWEST, NULL, NULL).rayleigh;
    assert_true(with_ekman > 1.1 * lowest);
    g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request(1.02 * lowest, 1e9, 8, NAN));
    assert_int_equal(schedule->rows->len, 8);
    for (guint i = 0; i < schedule->rows->len; i++) {
        const rb_point *row = &g_array_index(schedule->rows, rb_point, i);
        assert_int_equal(row->mean.rotation.ekman <= 1.5e-6, row->heat.rayleigh > with_ekman);
    }
}

/* The thinnest gas has the least adiabatic share at the low end, and 55 K at the high end. */
static void a_fill_keeps_the_strict_limits_where_that_costs_little(void **unused)
{
    g_autoptr(rb_cell) base = load("tests/cases/unbuildable/plates-yield.yaml", NULL);
    g_autoptr(rb_cell) cell =
        with_settings(base, "geometry={height: 45 cm, diameter: 30 cm};envelope={temperature: "
                            "20..35 °C, pressure: 1..19 bar}");
    g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request(1e9, 2.5e11, 4, NAN));
    const rb_point *top = &g_array_index(schedule->rows, rb_point, 3);
    assert_int_equal(schedule->fills, 1);
    assert_true(top->alpha_delta_t < 0.101 && top->property_variation < 0.202);
}

static void a_warning_quotes_the_worst_row(void **unused)
{
    g_autoptr(rb_cell) cell = load("cells/goettingen.yaml", NULL);
    g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request(1e12, 1e15, 6, NAN));
    const rb_point *last = &g_array_index(schedule->rows, rb_point, 5);
    assert_close(
        rb_warning_find(&schedule->warnings, RB_WARN_PAST_EARLY_ONSET)->point.heater_power_ultimate,
        last->heater_power_ultimate, 0);
}

static void what_is_out_of_reach_names_its_limit(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request(1e5, 1e13, 3, NAN));
    const rb_barred *barred = (const rb_barred *)schedule->barred->data;
    assert_int_equal(schedule->barred->len, 2);
    assert_int_equal(barred[0].limit, RB_RESOLUTION);
    assert_true(barred[1].limit == RB_MATERIAL_TEMPERATURE ||
                barred[1].limit == RB_PROPERTY_VARIATION);
    assert_close(barred[1].nearest, 2.016e11, 0.01);
    g_autoptr(rb_schedule) wrong_fluid = rb_schedule_new(cell, request(1e9, 1e10, 2, 0.7));
    assert_int_equal(g_array_index(wrong_fluid->barred, rb_barred, 1).cause, RB_NO_SUCH_PRANDTL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row_is_inside_its_window),
        cmocka_unit_test(a_fill_is_at_round_values),
        cmocka_unit_test(one_fill_serves_where_one_can),
        cmocka_unit_test(neighbouring_fills_overlap),
        cmocka_unit_test(leaks_that_spoil_a_fill_are_worth_another),
        cmocka_unit_test(a_design_on_its_goal_s_edge_can_run_its_goal),
        cmocka_unit_test(a_row_keeps_the_goal_s_ekman_if_any_state_can),
        cmocka_unit_test(a_fill_keeps_the_strict_limits_where_that_costs_little),
        cmocka_unit_test(a_warning_quotes_the_worst_row),
        cmocka_unit_test(what_is_out_of_reach_names_its_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
