/* Answers that lie on an edge or in a corner. Each right value is that of a named state, worked out
 * apart from any search. */
#include "planner/design/plan.h"
#include "planner/runs/schedule.h"
#include "tests/planner/cells.h"

#define CASE(name) "tests/cases/answers/" name ".yaml"

static void the_reach_is_at_least_that_of_a_known_state(void **unused)
{
    const struct {
        const char *file;
        double prandtl_max;
        bool strict;
        double rayleigh, temperature, fill;
    } cases[] = {
        {CASE("goal-met"), INFINITY, false, 3.44e12, 4.84826, 178449},
        {CASE("liquid-sliver"), 1, false, 5.42e10, 4.453, 136000},
        {CASE("helium-prandtl-edge"), 1, false, 6.42e13, 9.38884, 41.76},
        {CASE("water-prandtl-edge"), 2, false, 5.82e9, 361.651, RB_ATMOSPHERE},
        {CASE("sf6-strict"), 10, true, 2.45e14, 322.1, 685.665},
        {CASE("adiabatic-corner"), INFINITY, false, 2.63e16, 5.3042, 72},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) cell = load(cases[i].file, NULL);
        rb_mean_state known = mean_state_at(cell, cases[i].temperature, cases[i].fill);
        rb_find_strict_window(&known);
        const double there = cases[i].strict ? known.strict.ra_max : known.window.ra_max;
        assert_close(there, cases[i].rayleigh, 3e-3);

        g_autoptr(rb_plan) plan = rb_plan_new(cell);
        const rb_reach *row = rb_reach_within(plan, cases[i].prandtl_max);
        assert_true((cases[i].strict ? row->strict_point : row->point).heat.rayleigh >
                    there * (1 - RB_FINE));
        assert_false(rb_verdicts_with(plan->assessment, RB_FAIL) &
                     (RB_ONLY(RB_VERDICT_WINDOW) | RB_ONLY(RB_VERDICT_GOAL)));
        assert_int_equal(plan->assessment->has_goal_point, !isnan(cell->goal.rayleigh));
    }
}

static rb_schedule *runs(const rb_cell *cell, rb_range rayleigh, rb_range prandtl)
{
    return rb_schedule_new(cell, (rb_request){rayleigh, 8, prandtl, 7200, 3600, RB_DAY});
}

static void a_set_point_in_a_narrow_band_of_prandtl_is_reached(void **unused)
{
    g_autoptr(rb_cell) cell = load(CASE("runs-reachable"), NULL);
    g_autoptr(rb_schedule) schedule =
        runs(cell, (rb_range){8.46e9, 2.02e12}, (rb_range){0.8193, 0.8527});
    assert_close(g_array_index(schedule->rows, rb_point, 0).heat.rayleigh, 8.46e9, 1e-9);
}

static void a_run_takes_the_state_of_least_correction_and_warns(void **unused)
{
    g_autoptr(rb_cell) cell = load(CASE("runs-wall"), NULL);
    g_autoptr(rb_schedule) schedule = runs(cell, (rb_range){3960, 2.66e13}, (rb_range){NAN, NAN});
    const rb_point *rows = (const rb_point *)schedule->rows->data;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int rivals = 0;
    for (int i = 0; i < 20000; i++) {
        rb_mean_state other;
        const bool serves =
            random_state(random, cell, &other) && other.window.ra_min <= rows[0].heat.rayleigh;
        size_t last = 0;
        while (rows[last + 1].run.fill == rows[0].run.fill)
            last++;
        if (!serves || other.window.ra_max < rows[last].heat.rayleigh)
            continue;
        const rb_heat heat = rb_heat_predict(&other, rb_delta_t_at(&other, rows[0].heat.rayleigh));
        assert_true(rows[0].heat.wall_correction < 1.03 * heat.wall_correction);
        rivals++;
    }
    assert_true(rivals > 100);
    bool warned = false;
    for (guint i = 0; i < schedule->warnings.list->len; i++) {
        const rb_warning *warning = &g_array_index(schedule->warnings.list, rb_warning, i);
        warned |= warning->id == RB_WARN_ROWS_BREAK && warning->condition == RB_SMALL_WALL &&
                  warning->point.heat.rayleigh == rows[0].heat.rayleigh;
    }
    assert_true(warned);
}

static void each_remedy_mends_or_is_not_offered(void **unused)
{
    const char *const files[] = {CASE("remedy-goal"), CASE("remedy-plates"),
                                 CASE("remedy-ultimate")};
    int offered = 0;
    for (size_t i = 0; i < RB_COUNT(files); i++) {
        g_autoptr(rb_cell) cell = load(files[i], NULL);
        g_autoptr(rb_assessment) assessment = rb_assess(cell);
        for (size_t k = 0; k < assessment->verdict_count; k++) {
            const rb_verdict *verdict = &assessment->verdicts[k];
            assert_true(!verdict->remedy.count || remedy_mends(assessment, verdict));
            offered += verdict->remedy.count > 0;
        }
    }
    assert_true(offered >= 3);
}

static void a_taller_grenoble_cell_reaches_1e15(void **unused)
{
    g_autoptr(rb_cell) cell = load("cells/grenoble.yaml", "goal.rayleigh=1e15");
    g_autoptr(rb_assessment) assessment = rb_assess(cell);
    const rb_verdict *goal = rb_assessment_verdict(assessment, RB_VERDICT_GOAL);
    assert_true(goal->status == RB_FAIL && goal->value < goal->limit &&
                remedy_mends(assessment, goal));
    assert_string_equal(goal->remedy.changes[0].key->path, "geometry.height");
    assert_close(goal->remedy.changes[0].number, 0.27, 0.02);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reach_is_at_least_that_of_a_known_state),
        cmocka_unit_test(a_set_point_in_a_narrow_band_of_prandtl_is_reached),
        cmocka_unit_test(a_run_takes_the_state_of_least_correction_and_warns),
        cmocka_unit_test(each_remedy_mends_or_is_not_offered),
        cmocka_unit_test(a_taller_grenoble_cell_reaches_1e15),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
