#include "tests/support/check.h"

#include <rbplan/rbplan.h>

#define MINI RB_SOURCE_DIR "/tests/reference/helium-mini.yaml"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(rbplan_cell, rbplan_cell_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rbplan_result, rbplan_result_free)

static rbplan_result *point_at(const rbplan_cell *cell, double delta_t)
{
    return rbplan_point(cell, 3, (const char *[]){"temperature", "density", "delta_t"},
                        (double[]){5.5, 74, delta_t});
}

static void results_are_read_by_key_after_their_cell_is_freed(void **unused)
{
    rbplan_cell *cell = rbplan_cell_load(MINI, (const char *[]){"name=Mine", NULL});
    g_autoptr(rbplan_result) point = point_at(cell, 0.02);
    g_autoptr(rbplan_result) past = point_at(cell, 0.06);
    g_autoptr(rbplan_result) plan = rbplan_plan(cell);
    rbplan_cell_free(cell);
    assert_close(rbplan_number(point, "nusselt"), 194.0859101944, 1e-6);
    assert_close(rbplan_number(point, "usable"), 1, 0);
    assert_string_equal(rbplan_text(point, "limited_by"), "boussinesq");
    assert_string_equal(rbplan_text(past, "violations.0"), "boussinesq");
    assert_contains(rbplan_text(past, "warnings.0"), "breaks");
    assert_close(rbplan_number(plan, "best.rayleigh"), 5.066e11, 0.01);
    assert_close(rbplan_number(plan, "reach.1.prandtl_max"), 2, 0);
    assert_int_equal(rbplan_count(plan, "reach"), 5);
    assert_string_equal(rbplan_text(plan, "verdicts.side_wall.status"), "warn");
    assert_string_equal(rbplan_text(plan, "cell.name"), "Mine");
    assert_true(isnan(rbplan_number(plan, "goal_point.rayleigh")) &&
                isnan(rbplan_number(point, "no_such_key")));
    assert_null(rbplan_text(point, "nusselt"));
}

static void a_fluid_state_has_only_its_own_keys(void **unused)
{
    g_autoptr(rbplan_result) water = rbplan_fluid("H2O", 313.15, "pressure", 101325);
    g_autoptr(rbplan_result) critical = rbplan_fluid("helium", 5.2, "density", 70);
    assert_close(rbplan_number(water, "prandtl"), 4.340630370366, 1e-5);
    assert_true(isnan(rbplan_number(water, "rayleigh")) && rbplan_count(water, "warnings") == 0);
    assert_int_equal(rbplan_count(critical, "warnings"), 1);
}

static void failures_say_why(void **unused)
{
    g_autoptr(rbplan_cell) cell = rbplan_cell_load(MINI, NULL);
    assert_null(rbplan_cell_parse("geometry: {hieght: 1 m}", NULL));
    assert_contains(rbplan_error(), "cell:1:12:");
    assert_null(rbplan_fluid("helium", 4.2, "density", 70));
    assert_contains(rbplan_error(), "two-phase");
    assert_null(point_at(cell, NAN));
    assert_contains(rbplan_error(), "finite");
    assert_null(rbplan_point(cell, 1, (const char *[]){"temprature"}, (double[]){5}));
    assert_contains(rbplan_error(), "Did you mean 'temperature'");
    g_autofree char *huge = g_strnfill(1100000, '#');
    assert_null(rbplan_cell_parse(huge, NULL));
    assert_contains(rbplan_error(), "1 MB");
    assert_null(rbplan_plan(NULL));
    assert_contains(rbplan_error(), "NULL");
}

static void arrays_go_on_past_a_state_with_no_answer(void **unused)
{
    const char *keys[] = {"temperature", "density", "delta_t"};
    const double *values[] = {(double[]){5.5, 4.2, 5.5}, (double[]){74, 74, 74},
                              (double[]){0.02, 0.02, 0.06}};
    rbplan_cell *cell = rbplan_cell_load(MINI, NULL);
    g_autoptr(rbplan_result) points = rbplan_point_array(cell, 3, 3, keys, values);
    assert_null(rbplan_point_array(cell, 3, 1, keys, values));
    assert_contains(rbplan_error(), "missing");
    assert_null(rbplan_point_array(cell, SIZE_MAX, 3, keys, values));
    assert_contains(rbplan_error(), "memory");
    rbplan_cell_free(cell);
    assert_close(rbplan_numbers(points, "nusselt")[0], 194.0859101944, 1e-6);
    assert_true(isnan(rbplan_numbers(points, "nusselt")[1]));
    assert_string_equal(rbplan_texts(points, "phase")[1], "two-phase");
    assert_contains(rbplan_texts(points, "violations")[2], "boussinesq");
    assert_close(rbplan_number(points, "failures"), 1, 0);
    assert_contains(rbplan_text(points, "failure"), "two-phase");
    assert_true(!rbplan_numbers(points, "phase") && !rbplan_texts(points, "no_such_key"));

    g_autoptr(rbplan_result) states = rbplan_fluid_array(
        "He", (const char *[]){"limits.critical_margin=0.1", NULL}, 3, 2, keys, values);
    assert_close(rbplan_numbers(states, "near_critical")[0], 1, 0);
    assert_null(rbplan_numbers(states, "nusselt"));
    assert_null(rbplan_fluid_array("He", NULL, 3, 3, keys, values));
    assert_contains(rbplan_error(), "unknown key 'delta_t'");
}

static void a_cells_text_and_a_results_json_are_whole(void **unused)
{
    g_autoptr(rbplan_cell) cell = rbplan_cell_load(MINI, (const char *[]){"name=Mine", NULL});
    g_autoptr(rbplan_cell) again = rbplan_cell_parse(rbplan_cell_text(cell), NULL);
    g_autoptr(rbplan_result) point = point_at(cell, 0.06), same = point_at(again, 0.06);
    g_autoptr(rbplan_result) state = rbplan_fluid("water", 300, "pressure", 1e5);
    assert_contains(rbplan_cell_text(again), "Mine");
    assert_string_equal(rbplan_json(point), rbplan_json(same));
    assert_contains(rbplan_json(point), "\"delta_t\": 0.06");
    assert_contains(rbplan_json(point), "breaks");
    assert_contains(rbplan_json(state), "\"warnings\": []");
}

static void *work(void *shared)
{
    double *sum = g_new0(double, 1);
    g_autoptr(rbplan_cell) own =
        rbplan_cell_load(MINI, (const char *[]){"wall.thickness=0.01 in", NULL});
    g_autoptr(rbplan_result) plan = rbplan_plan(own);
    *sum = log(rbplan_number(plan, "best.heater_power"));
    for (int i = 1; i <= 200; i++) {
        g_autoptr(rbplan_result) point = point_at(shared, 1e-4 * i);
        g_autoptr(rbplan_result) state = rbplan_fluid("sf6", 320 + i * 0.1, "density", 700);
        *sum += rbplan_number(point, "nusselt") + rbplan_number(state, "prandtl");
    }
    if (*rbplan_error()) /* another thread's failure is not this one's */
        *sum = NAN;
    return sum;
}

static void threads_share_a_cell_and_agree(void **unused)
{
    g_autoptr(rbplan_cell) cell = rbplan_cell_load(MINI, NULL);
    GThread *threads[4];
    for (int i = 0; i < 4; i++)
        threads[i] = g_thread_new("worker", work, cell);
    assert_null(rbplan_fluid("none", 1, "density", 1));
    g_autofree double *first = g_thread_join(threads[0]);
    for (int i = 1; i < 4; i++) {
        g_autofree double *sum = g_thread_join(threads[i]);
        assert_close(*sum, *first, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_are_read_by_key_after_their_cell_is_freed),
        cmocka_unit_test(a_fluid_state_has_only_its_own_keys),
        cmocka_unit_test(failures_say_why),
        cmocka_unit_test(arrays_go_on_past_a_state_with_no_answer),
        cmocka_unit_test(a_cells_text_and_a_results_json_are_whole),
        cmocka_unit_test(threads_share_a_cell_and_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
