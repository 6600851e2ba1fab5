#include "planner/design/plan.h"
#include "planner/survey/map.h"
#include "tests/planner/cells.h"

static void the_best_points_match_the_reference(void **unused)
{
    g_autoptr(rb_cell) helium = load(HELIUM_MINI, NULL);
    g_autoptr(rb_cell) water = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_plan) cold = rb_plan_new(helium);
    g_autoptr(rb_plan) warm = rb_plan_new(water);
    assert_close(cold->assessment->best.heat.rayleigh, 5.066e11, 0.01);
    assert_close(warm->assessment->best.heat.rayleigh, 2.016e11, 0.01);
    assert_int_equal(cold->reach_count, 5);
    assert_int_equal(warm->reach_count, 1);
    for (size_t i = 0; i < cold->reach_count; i++) {
        const rb_reach *row = &cold->reach[i];
        assert_true(row->point.mean.fluid.prandtl <= row->prandtl_max &&
                    !row->point.mean.near_critical);
        assert_true(row->strict_point.alpha_delta_t <= 0.1 + 1e-9 &&
                    row->strict_point.property_variation <= 0.2 + 1e-6);
    }
}

/* No state of a dense grid may beat what the searches found. */
static void beat_nothing(size_t column, const rb_point *p, void *context)
{
    const rb_plan *plan = context;
    if (!p->mean.window.usable)
        return;
    assert_true(plan->reach_count > 0);
    const rb_reach *row = plan->reach;
    for (size_t step = 0; step < RB_MAX_REACH; step++) {
        while (row + 1 < plan->reach + plan->reach_count &&
               row[1].prandtl_max <= rb_reach_prandtl[step])
            row++;
        if (p->mean.fluid.prandtl <= rb_reach_prandtl[step]) {
            assert_true(row->prandtl_max <= rb_reach_prandtl[step]);
            assert_close(fmax(row->point.heat.rayleigh, p->heat.rayleigh), row->point.heat.rayleigh,
                         0.01);
        }
    }
}

/* In each, the best of some search lies on a patch that falls between the survey's states. */
static void narrow_patches_near_the_critical_point_are_found(void **unused)
{
    const char *const cases[] = {
        "geometry={height: 0.932 m, aspect_ratio: 2.4};envelope={temperature: 300.149..336.953 K, "
        "density: 41.488..1114.16 kg/m3};limits.max_pressure=40.1793 bar",
        "geometry={height: 0.1413 m, aspect_ratio: 1.775};envelope={temperature: 274.95..326.59 K, "
        "pressure: 0.9375..42.41 bar};limits.max_heater_power=115.3 W",
    };
    g_autoptr(rb_cell) base = load(WATER_HALF_METRE, "fluid=sf6", "wall.material=stainless-304");
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) cell = with_settings(base, "%s", cases[i]);
        g_autoptr(rb_plan) plan = rb_plan_new(cell);
        for (int row = 0; row <= 40; row++)
            rb_map_row(cell, rb_along((rb_range){317, 326}, row / 40.0),
                       (rb_steps){rb_cell_fill_range(cell), 300, false}, beat_nothing, plan);
    }
}

static void a_tall_cell_on_an_isobar_finds_the_ridge(void **unused)
{
    for (int step = 0; step < 8; step++) {
        g_autoptr(rb_cell) mini = load(HELIUM_MINI, "geometry.height=52 cm");
        g_autoptr(rb_cell) cell =
            with_settings(mini, "envelope.pressure=%d Pa", 238700 + 1000 * step);
        g_autoptr(rb_plan) plan = rb_plan_new(cell);
        for (int row = 0; row <= 400; row++)
            rb_map_row(cell, rb_along((rb_range){5.2, 5.4}, row / 400.0),
                       (rb_steps){cell->envelope.pressure, 1, false}, beat_nothing, plan);
    }
}

static void all_defined(size_t column, const rb_point *p, void *usable)
{
    const rb_mean_state *mean = &p->mean;
    if (!rb_single_phase(&mean->fluid))
        return;
    assert_true(mean->fluid.prandtl > 0 && isfinite(mean->window.delta_t_max) &&
                mean->window.limited_by);
    if (mean->window.delta_t_max <= mean->delta_t_adiabatic || mean->fluid.alpha <= 0)
        return;
    for (const rb_quantity *q = rb_quantities; q->key; q++)
        if (q->groups & RB_OF_MAP && q->type == RB_IS_NUMBER && p->heat.flow.reynolds > 0 &&
            !g_str_equal(rb_quantity_subject(q), "Rotation") && isnan(rb_quantity_number(q, p)))
            fail_msg("%s is undefined at %g K, %g kg/m3", q->key, mean->fluid.temperature,
                     mean->fluid.density);
    assert_true(p->heat.heater_power > 0);
    *(int *)usable += mean->window.usable;
}

static void no_solve_fails_on_a_wide_helium_map(void **unused)
{
    g_autoptr(rb_cell) cell =
        load(HELIUM_MINI, "envelope={temperature: 2.2..12 K, density: 0.05..150 kg/m3}");
    const rb_steps temperatures = {cell->envelope.temperature, 400, false};
    int usable = 0;
    for (size_t row = 0; row < 400; row++)
        rb_map_row(cell, rb_steps_at(temperatures, row),
                   (rb_steps){cell->envelope.density, 400, false}, all_defined, &usable);
    assert_true(usable > 110000);
}

static void a_search_climbs_right_up_to_a_barred_region(void **unused)
{
    g_autoptr(rb_cell) cell = load("cells/grenoble-mini.yaml", NULL);
    for (int bar = 3; bar <= 9; bar++) {
        g_autoptr(rb_cell) limited = with_settings(cell, "limits.max_pressure=%d bar", bar);
        g_autoptr(rb_survey) survey = rb_survey_new(limited, 0);
        assert_close(rb_find_extreme(survey, "pressure", RB_HIGHEST).mean.fluid.pressure, bar * 1e5,
                     1e-4);
    }
}

static void the_same_states_give_the_same_best_by_pressure(void **unused)
{
    g_autoptr(rb_cell) cell =
        load(HELIUM_MINI, "envelope={temperature: 3..30 K, pressure: 0.01..30 bar}");
    g_autoptr(rb_assessment) wide = rb_assess(cell);
    assert_close(wide->best.heat.rayleigh, 5.066e11, 0.01);
    g_autoptr(rb_cell) isobar =
        with_settings(cell, "envelope.pressure=%.9g Pa", wide->best.mean.fluid.pressure);
    g_autoptr(rb_assessment) line = rb_assess(isobar);
    assert_close(line->best.heat.rayleigh, 5.066e11, 0.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_best_points_match_the_reference),

        cmocka_unit_test(narrow_patches_near_the_critical_point_are_found),
        cmocka_unit_test(a_tall_cell_on_an_isobar_finds_the_ridge),
        cmocka_unit_test(no_solve_fails_on_a_wide_helium_map),
        cmocka_unit_test(a_search_climbs_right_up_to_a_barred_region),
        cmocka_unit_test(the_same_states_give_the_same_best_by_pressure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
