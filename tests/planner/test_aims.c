/* size --robust and --minimize. */
#include "planner/study/sizing.h"
#include "planner/study/slacks.h"
#include "planner/study/sweep.h"
#include "tests/planner/varied_cell.h"

static gint64 cell_count = 5; /* of seeded cells; an argument asks for more */

static rb_sizing *sized(const rb_cell *cell, const char *keys, bool robust, const char *least)
{
    g_auto(GStrv) each = g_strsplit(keys, ";", -1);
    rb_variation varied[RB_MAX_VARIED];
    const size_t count = g_strv_length(each);
    for (size_t i = 0; i < count; i++)
        assert_true(rb_variation_parse(each[i], &varied[i], NULL));
    rb_aim aim = {.robust = robust};
    assert_true(!least || rb_aim_parse(least, varied, count, &aim, NULL));
    g_autoptr(GError) error = NULL;
    rb_sizing *sizing = rb_size_for(cell, varied, count, aim, NULL, &error);
    if (!sizing)
        fail_msg("%s", error->message);
    return sizing;
}

static void the_robust_height_is_the_plain_one_over_its_low_end(void **unused)
{
    g_autoptr(rb_cell) cell =
        load(WATER_HALF_METRE, "goal.rayleigh=1e12", "tolerances.geometry.height=10 %");
    g_autoptr(rb_sizing) plain = sized(cell, "geometry.height=0.2..3 m", false, NULL);
    g_autoptr(rb_sizing) robust = sized(cell, "geometry.height=0.2..3 m", true, NULL);
    assert_close(robust->design[0], plain->design[0] / 0.9, 0.002);
    /* The plates break at the other end, in another corner. */
    assert_close(g_array_index(robust->intervals[0], rb_range, 0).high,
                 g_array_index(plain->intervals[0], rb_range, 0).high / 1.1, 0.002);
}

static void a_corner_that_is_no_cell_bounds_the_design(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "plates.thermometer_depth=9 mm",
                                   "plates.backed=true", "tolerances.plates.thickness=10 %");
    g_autoptr(rb_sizing) robust = sized(cell, "plates.thickness=9..30 mm", true, NULL);
    assert_close(robust->design[0], 0.01, 0.002);
}

static double within(GRand *random, double value, double share)
{
    return value * (1 + g_rand_double_range(random, -share, share));
}

/* By settings alone, as a user would try it. */
static void check_inside(GRand *random, const rb_cell *design)
{
    for (int i = 0; i < 50; i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        g_string_append_printf(text, "geometry.height=%.9g m;",
                               within(random, design->geometry.height, 0.05));
        g_string_append_printf(text, "wall.thickness=%.9g m;",
                               within(random, design->wall.thickness, 0.2));
        g_string_append_printf(text, "plates.thickness=%.9g m;",
                               within(random, design->plates.thickness, 0.1));
        if (rb_cell_rotates(design))
            g_string_append_printf(text, "rotation.rate=%.9g rad/s;",
                                   within(random, design->rotation.rate, 0.1));
        if (design->models.helium && g_rand_boolean(random))
            g_string_append(text, design->fluid->slope_model ? "models.helium=reference"
                                                             : "models.helium=roche2004");
        g_autoptr(rb_cell) cell = with_settings(design, "%s", text->str);
        g_autoptr(rb_assessment) a = rb_judge(cell, rb_decisive_verdicts(), 0);
        assert_int_equal(rb_barring_verdicts(a), 0);
    }
}

static void a_robust_design_passes_check_inside_its_tolerances(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(132);
    for (gint64 found = 0; found < cell_count;) {
        g_autoptr(rb_cell) base = varied_cell(random);
        if (isnan(base->goal.rayleigh) || rb_design_margin(base, 0, 0) < 0)
            continue;
        g_autoptr(rb_cell) cell =
            with_settings(base,
                          "%s;tolerances={geometry.height: 5 %%, wall.thickness: 20 %%, "
                          "plates.thickness: 10 %%%s}",
                          found % 3 == 2 ? "geometry={width_ratio: 0.5, depth_ratio: 0.4}" : "",
                          rb_cell_rotates(base) ? ", rotation.rate: 10 %" : "");
        g_autofree char *keys = g_strdup_printf(
            "geometry.height=%g..%g m", cell->geometry.height / 8, 2 * cell->geometry.height);
        g_autoptr(rb_sizing) sizing = sized(cell, keys, true, NULL);
        assert_int_equal(sizing->feasible, !sizing->margins->outcome.failing);
        if (!sizing->feasible)
            continue;
        found++;
        check_inside(random, sizing->cell);
        g_autoptr(rb_cell) less =
            with_settings(cell, "geometry.height=%.9g m", 0.99 * sizing->design[0]);
        g_autoptr(rb_margins) margins = rb_margins_new(less, NULL, NULL);
        assert_true(margins->outcome.failing ||
                    sizing->design[0] < sizing->varied[0].range.low / 0.99);
    }
}

static void no_row_of_a_sweep_needs_less_power(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "goal.rayleigh=1e12");
    g_autoptr(rb_sizing) sizing =
        sized(cell, "geometry.height=0.5..4 m;geometry.aspect_ratio=0.7..2", false, "heater_power");
    g_autoptr(rb_sweep) sweep = rb_sweep_new(cell, sizing->varied, 2, 9, NULL, NULL);
    const double least = sizing->assessment->goal_point.heat.heater_power;
    assert_true(sizing->feasible && sweep->working > 9);
    assert_true(rb_cell_volume(sizing->cell) > 2 * rb_cell_volume(sweep->least->cell));
    for (size_t i = 0; i < sweep->row_count; i++)
        assert_true(!rb_row_works(&sweep->rows[i]) ||
                    rb_sweep_power(&sweep->rows[i]) > 0.99 * least);
}

/* Ra goes as g h³, so the least gravity needs the greatest height. */
static void a_varied_key_can_be_made_least(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "goal.rayleigh=2.016e11");
    g_autoptr(rb_sizing) sizing = sized(
        cell, "geometry.height=0.2..1 m;geometry.gravity=0.1..20 m/s2", false, "geometry.gravity");
    assert_close(sizing->design[0], 1, 0.003);
    assert_close(sizing->design[1], 9.80665 / 8, 0.01);
}

int main(int argc, char **argv)
{
    if (argc == 2)
        cell_count = g_ascii_strtoll(argv[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_robust_height_is_the_plain_one_over_its_low_end),
        cmocka_unit_test(a_corner_that_is_no_cell_bounds_the_design),
        cmocka_unit_test(no_row_of_a_sweep_needs_less_power),
        cmocka_unit_test(a_varied_key_can_be_made_least),
        cmocka_unit_test(a_robust_design_passes_check_inside_its_tolerances),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
