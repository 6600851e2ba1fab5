#include "planner/study/regions.h"
#include "planner/study/sizing.h"
#include "tests/planner/varied_cell.h"

#define GRENOBLE "cells/grenoble.yaml"
#define ULTIMATE_GOAL "goal={rayleigh: 1e14, prandtl: [0.5, 2], ultimate_regime: early}"

static gint64 cell_count = 9; /* of seeded cells; an argument asks for more */

static rb_sweep *sweep_of(const rb_cell *cell, const char *first, const char *second, size_t points)
{
    rb_variation varied[RB_MAX_SWEPT];
    assert_true(rb_variation_read(first, &varied[0], NULL));
    assert_true(!second || rb_variation_read(second, &varied[1], NULL));
    rb_sweep *sweep = rb_sweep_new(cell, varied, second ? 2 : 1, points, NULL, NULL);
    assert_non_null(sweep);
    return sweep;
}

static void check_row(const rb_sweep *sweep, const rb_sweep_row *row)
{
    const rb_key *first = sweep->varied[0].key, *second = sweep->varied[1].key;
    g_autoptr(rb_cell) cell =
        with_settings(sweep->cell, "%s=%.12g %s;%s=%.12g %s", first->path, row->values[0],
                      rb_dimension_unit(first->dimension), second->path, row->values[1],
                      rb_dimension_unit(second->dimension));
    g_autoptr(rb_assessment) checked = rb_judge(cell, RB_ALL_VERDICTS, 0);
    assert_int_equal(row->failing, rb_barring_verdicts(checked));
    assert_int_equal(row->has_best, checked->has_best);
    assert_int_equal(row->has_goal_point, checked->has_goal_point);
    if (row->has_best)
        assert_close(row->best.heat.rayleigh, checked->best.heat.rayleigh, 1e-9);
    if (row->has_goal_point)
        assert_close(row->goal_point.heat.heater_power, checked->goal_point.heat.heater_power,
                     1e-9);

    g_autoptr(rb_survey) survey = rb_survey_new(cell, 0);
    const rb_slacks slacks = rb_slacks_of(survey);
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT && row->has_best; id++)
        assert_int_equal(slacks.of[id] < 0, (row->failing & RB_ONLY(id)) != 0);
}

static void rows_agree_with_check_and_none_beats_size(void **unused)
{
    const char *const others[] = {"geometry.aspect_ratio=0.3..2", "wall.thickness=0.2..20 mm",
                                  "plates.bottom.thickness=2..80 mm"};
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    size_t mixed = 0;
    for (gint64 i = 0; i < cell_count; i++) {
        g_autoptr(rb_cell) cell = varied_cell(random);
        while (!rb_goal_conditions(cell)) {
            rb_cell_free(cell);
            cell = varied_cell(random);
        }
        const double h = cell->geometry.height;
        g_autofree char *heights = g_strdup_printf("geometry.height=%g..%g m", h / 2, 3 * h);
        g_autoptr(rb_sweep) sweep = sweep_of(cell, heights, others[i % 3], 4);
        for (size_t n = 0; n < sweep->row_count; n++)
            check_row(sweep, &sweep->rows[n]);
        if (!sweep->least)
            continue;
        mixed += sweep->working < sweep->row_count;
        g_autoptr(rb_sizing) sizing = rb_size(cell, sweep->varied, 2, NULL, NULL);
        assert_true(sizing->feasible);
        assert_true(rb_cell_volume(sweep->least->cell) > 0.99 * rb_cell_volume(sizing->cell));
    }
    assert_true(mixed >= 3);
}

static void values_are_even_and_the_first_key_is_slowest(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    g_autoptr(rb_sweep) sweep = sweep_of(cell, "geometry.height=0..1 m", "plates.rrr=100..300", 3);
    assert_close(sweep->rows[4].values[0], 0.5, 0);
    assert_close(sweep->rows[5].values[1], 300, 0);
    assert_contains(sweep->rows[2].reason->message, "outside the valid range");
    assert_false(rb_row_works(&sweep->rows[2]));
    assert_close(sweep->rows[3].reach, 2.016e11, 0.005);
    assert_close(sweep->rows[8].reach, 8 * 2.016e11, 0.005);
    assert_int_equal(sweep->working, 6);
}

/* The wall breaks where ρ g h D / 2e is plexiglas's 48 MPa, and the goal is met from
 * h = 0.5 m (1e12/2.016e11)^(1/3). Five steps a key are far too few to show either. */
static void edges_lie_between_the_steps(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "goal.rayleigh=1e12", "plates.backed=true");
    g_autoptr(rb_sweep) sweep =
        sweep_of(cell, "geometry.height=0.3..3 m", "wall.thickness=0.05..1 mm", 5);
    g_autoptr(rb_regions) regions = rb_regions_new(sweep, NULL);
    const double least_height = 0.5 * cbrt(1e12 / 2.016e11), blur = 0.002;
    assert_true(regions->counts[0] >= 200 && regions->counts[1] >= 200);
    for (size_t i = 0; i < regions->counts[0]; i++)
        for (size_t j = 0; j < regions->counts[1]; j++) {
            const double h = regions->values[0][i], e = regions->values[1][j];
            const double *slacks = regions->nodes[i * regions->counts[1] + j].of;
            const double strength = log(48e6 / (999.7 * 9.80665 * h * h / (2 * e)));
            assert_true(fabs(strength) < blur ||
                        (slacks[RB_VERDICT_WALL_STRESS] < 0) == (strength < 0));
            assert_true(fabs(h / least_height - 1) < blur ||
                        (slacks[RB_VERDICT_GOAL] < 0) == (h < least_height));
        }
    assert_close(regions->least[0], least_height, blur);
    /* A plastic is safe at a fifth of its strength. */
    assert_close(regions->least[1], 999.7 * 9.80665 * rb_square(least_height) / (2 * 48e6 / 5),
                 0.01);
}

static void the_least_does_not_depend_on_the_range(void **unused)
{
    g_autoptr(rb_cell) cell = load(GRENOBLE, ULTIMATE_GOAL, "plates.rrr=800");
    for (int top = 40; top <= 100; top += 30) {
        const rb_variation varied = {rb_key_at("geometry.height"), {0.1, top / 100.0}};
        g_autoptr(rb_sizing) sizing = rb_size(cell, &varied, 1, NULL, NULL);
        g_autoptr(rb_assessment) a = rb_judge(sizing->cell, RB_ONLY(RB_VERDICT_GOAL), 0);
        assert_close(a->goal.span.high, 1e14, 0.003);
    }
}

/* As a helium cell grows at a fixed Ra, verdicts come within reach of some state, and the goal
 * point goes there. A cell with one state has nowhere to jump to. */
static void the_goal_point_jumps_only_where_a_verdict_comes_or_goes(void **unused)
{
    g_autoptr(rb_cell) cell = load("cells/grenoble.yaml", "goal.rayleigh=1e11");
    g_autoptr(rb_cell) water = load(WATER_HALF_METRE, "goal.rayleigh=1e8");
    g_autoptr(rb_cell) one_state = with_settings(water, "envelope.temperature=40 °C");
    rb_variation height;
    assert_true(rb_variation_parse("geometry.height=5..45 cm", &height, NULL));
    g_autoptr(rb_sweep) ranging = rb_sweep_new(cell, &height, 1, 9, NULL, NULL);
    g_autoptr(rb_sweep) fixed = rb_sweep_new(one_state, &height, 1, 9, NULL, NULL);
    unsigned jumps = 0;
    for (size_t i = 1; i < ranging->row_count; i++) {
        const rb_sweep_row *row = &ranging->rows[i];
        jumps += rb_goal_point_jumps(row - 1, row);
        assert_false(rb_goal_point_jumps(&fixed->rows[i - 1], &fixed->rows[i]));
        g_autoptr(rb_assessment) a = rb_judge(row->cell, RB_ALL_VERDICTS, 0);
        for (const rb_verdict *v = a->verdicts; v < a->verdicts + a->verdict_count; v++)
            if (rb_verdict_rules[v->id].conditions)
                assert_int_equal(v->status == RB_PASS, !(row->broken & RB_ONLY(v->id)));
    }
    assert_in_range(jumps, 1, 4);
}

int main(int argc, char **argv)
{
    if (argc == 2)
        cell_count = g_ascii_strtoll(argv[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_goal_point_jumps_only_where_a_verdict_comes_or_goes),
        cmocka_unit_test(rows_agree_with_check_and_none_beats_size),
        cmocka_unit_test(values_are_even_and_the_first_key_is_slowest),
        cmocka_unit_test(edges_lie_between_the_steps),
        cmocka_unit_test(the_least_does_not_depend_on_the_range),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
