#include "planner/study/sizing.h"
#include "planner/study/slacks.h"
#include "tests/planner/cells.h"

#define GRENOBLE "cells/grenoble.yaml"

static bool passes(const rb_cell *cell)
{
    g_autoptr(rb_assessment) assessment = rb_judge(cell, RB_ALL_VERDICTS, 0);
    return !rb_barring_verdicts(assessment);
}

static bool passes_at(const rb_cell *cell, const rb_key *key, double value)
{
    g_autoptr(rb_cell) variant =
        with_settings(cell, "%s=%.12g %s", key->path, value, rb_dimension_unit(key->dimension));
    return passes(variant);
}

static rb_sizing *size_by(const rb_cell *cell, const char *keys)
{
    g_auto(GStrv) each = g_strsplit(keys, ";", -1);
    rb_variation varied[RB_MAX_VARIED];
    for (size_t i = 0; each[i]; i++)
        assert_true(rb_variation_parse(each[i], &varied[i], NULL));
    rb_sizing *sizing = rb_size(cell, varied, g_strv_length(each), NULL, NULL);
    assert_non_null(sizing);
    return sizing;
}

/* Returns how many ends were not the range's own. */
static int check_ends(const rb_sizing *sizing)
{
    int inner_ends = 0;
    for (size_t i = 0; i < sizing->count; i++) {
        const rb_variation *v = &sizing->varied[i];
        for (guint k = 0; k < sizing->intervals[i]->len; k++) {
            const rb_range interval = g_array_index(sizing->intervals[i], rb_range, k);
            assert_true(passes_at(sizing->cell, v->key, fmin(1.005 * interval.low, interval.high)));
            assert_true(passes_at(sizing->cell, v->key, fmax(interval.high / 1.005, interval.low)));
            assert_true(interval.low == v->range.low ||
                        !passes_at(sizing->cell, v->key, interval.low / 1.005));
            assert_true(interval.high == v->range.high ||
                        !passes_at(sizing->cell, v->key, interval.high * 1.005));
            inner_ends += (interval.low > v->range.low) + (interval.high < v->range.high);
        }
    }
    assert_int_equal(!rb_barring_verdicts(sizing->assessment), sizing->feasible);
    return inner_ends;
}

static void the_least_water_cell_for_1e13(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "goal.rayleigh=1e13");
    g_autoptr(rb_sizing) sizing = size_by(cell, "geometry.height=0.2..3 m");
    assert_close(sizing->design[0], 1.837, 0.01);
    assert_true(passes_at(cell, sizing->varied[0].key, 1.02 * sizing->design[0]));
    assert_false(passes_at(cell, sizing->varied[0].key, 0.98 * sizing->design[0]));
}

static void check_agrees_with_size_at_each_end(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(30);
    const char *const keys[] = {"geometry.height=0.01..4 m", "wall.thickness=0.05..20 mm",
                                "plates.thickness=1..100 mm"};
    int inner_ends = 0;
    for (int i = 0; i < 12; i++) {
        g_autoptr(rb_cell) base = random_cell(random);
        rb_mean_state mean;
        if (!random_state(random, base, &mean))
            continue;
        /* A goal that this state meets with little to spare, so that the ends are near. */
        const rb_point p = rb_point_at(&mean, mean.window.delta_t_max);
        g_autoptr(rb_cell) cell = with_settings(
            base, "goal={rayleigh: %g, prandtl: %g, wall_correction: %g, plate_correction: %g}",
            0.8 * p.heat.rayleigh, mean.fluid.prandtl, fmax(1.3 * p.heat.wall_correction, 1e-6),
            rb_clamp(1.3 * (1 - p.plate_factor_bound), 1e-6, 1));
        g_autoptr(rb_sizing) sizing = size_by(cell, keys[i % 3]);
        inner_ends += check_ends(sizing);
    }
    assert_true(inner_ends >= 10);
}

static rb_condition missed(const rb_assessment *assessment)
{
    const rb_verdict *goal = rb_assessment_verdict(assessment, RB_VERDICT_GOAL);
    assert_int_equal(goal->status, RB_FAIL);
    return goal->reading.condition;
}

static void a_thicker_plate_helps_cr_and_hurts_x(void **unused)
{
    g_autoptr(rb_cell) cell =
        load(GRENOBLE, "goal={rayleigh: 1e13, ultimate_regime: true, plate_correction: 0.1 %}");
    g_autoptr(rb_sizing) sizing = size_by(cell, "plates.thickness=2..200 mm");
    assert_int_equal(check_ends(sizing), 2);
    const rb_range interval = g_array_index(sizing->intervals[0], rb_range, 0);
    g_autoptr(rb_cell) thin = with_settings(cell, "plates.thickness=%g m", 0.98 * interval.low);
    g_autoptr(rb_cell) thick = with_settings(cell, "plates.thickness=%g m", 1.02 * interval.high);
    g_autoptr(rb_assessment) too_thin = rb_assess(thin);
    g_autoptr(rb_assessment) too_thick = rb_assess(thick);
    assert_int_equal(missed(too_thin), RB_GOOD_CR);
    assert_int_equal(missed(too_thick), RB_GOAL_PLATES);
}

static void several_keys_give_the_least_volume(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "goal.rayleigh=1e13");
    g_autoptr(rb_sizing) sizing = size_by(
        cell, "geometry.height=0.2..3 m;geometry.aspect_ratio=0.5..2;wall.thickness=0.01..10 mm");
    assert_close(sizing->design[0], 1.837, 0.01);
    assert_close(sizing->design[1], 0.5, 1e-9);
    /* The wall that holds the head of water at 48 MPa works, and one of five times that is safe. */
    const double least = 999.7 * 9.80665 * 1.837 * (0.5 * 1.837) / (2 * 48e6);
    assert_close(g_array_index(sizing->intervals[2], rb_range, 0).low, least, 0.01);
    assert_close(sizing->design[2], 5 * least, 0.01);
    assert_true(sizing->feasible && check_ends(sizing) >= 2);
}

static void an_impossible_goal_names_its_nearest_miss(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "goal.rayleigh=1e15");
    g_autoptr(rb_sizing) sizing = size_by(cell, "geometry.height=0.2..1 m");
    assert_false(sizing->feasible);
    assert_close(sizing->design[0], 1, 0);
    assert_int_equal(missed(sizing->assessment), RB_GOAL_RAYLEIGH);
    assert_close(rb_assessment_verdict(sizing->assessment, RB_VERDICT_GOAL)->value, 8 * 2.016e11,
                 0.01);
}

static void grenoble_holds_where_the_experiment_found(void **unused)
{
    g_autoptr(rb_cell) cell = load(GRENOBLE, NULL);
    g_autoptr(rb_assessment) assessment = rb_assess(cell);
    const rb_verdict *verdict = rb_assessment_verdict(assessment, RB_VERDICT_PLATE_CRITERION);
    assert_true(fabs(log10(verdict->ra_range.low) - 11) < 0.3 &&
                fabs(log10(verdict->ra_range.high) - 13) < 0.3);

    g_autoptr(rb_cell) steel =
        with_settings(cell, "plates.material=stainless-304;goal.ultimate_regime=true");
    g_autoptr(rb_assessment) poor = rb_assess(steel);
    assert_int_equal(rb_assessment_verdict(poor, RB_VERDICT_GOAL)->status, RB_FAIL);
    assert_int_equal(missed(poor), RB_GOOD_CR);
    assert_false(poor->has_goal_point);
}

static void remedies_name_the_part_at_fault(void **unused)
{
    const struct {
        const char *file, *settings;
        rb_verdict_id id;
        const char *keys; /* NULL for no remedy */
    } cases[] = {
        {GRENOBLE, "goal={rayleigh: 1.6e13, ultimate_regime: early}", RB_VERDICT_GOAL,
         "plates.thickness "},
        {GRENOBLE, "", RB_VERDICT_SIDE_WALL, "wall.thickness "},
        {GRENOBLE, "wall.thickness=0.1 mm", RB_VERDICT_WALL_STRESS, "wall.thickness "},
        {GRENOBLE, "plates.thickness=2 mm", RB_VERDICT_PLATE_BOW, "plates.thickness "},
        {GRENOBLE, "plates.top.thickness=2 mm", RB_VERDICT_PLATE_BOW,
         "plates.top.thickness plates.bottom.thickness "},
        {GRENOBLE, "plates.material=stainless-304;goal={rayleigh: 1e12, ultimate_regime: early}",
         RB_VERDICT_GOAL, "plates.material "},
        {GRENOBLE, "wall.thickness=0.25 mm;goal.rayleigh=1e15", RB_VERDICT_GOAL,
         "geometry.height wall.thickness "},
        {GRENOBLE, "goal.rayleigh=1e22", RB_VERDICT_GOAL, NULL},
        {WATER_HALF_METRE, "goal.rayleigh=1e12", RB_VERDICT_GOAL, "geometry.height "},
        {WATER_HALF_METRE, "limits.max_heater_power=100 W;goal.rayleigh=1e11", RB_VERDICT_GOAL,
         "limits.max_heater_power "},
        {WATER_HALF_METRE, "", RB_VERDICT_PLATES, "plates.effective_thickness "},
        {WATER_HALF_METRE,
         "geometry.diameter=30 cm;rotation.rate=30 rpm;goal={rayleigh: 1e11, ekman: 3e-7}",
         RB_VERDICT_CENTRIFUGAL, "rotation.rate geometry.height "}, /* slower, and so taller */
        {WATER_HALF_METRE, "geometry.diameter=30 cm;rotation.rate=24 rpm;goal.ekman=3e-7",
         RB_VERDICT_GOAL, "geometry.height "}, /* any faster would pass the Froude limit */
        {WATER_HALF_METRE, "geometry.diameter=30 cm;rotation.rate=3 rpm;goal.ekman=1e-6",
         RB_VERDICT_GOAL, "rotation.rate "},
        {WATER_HALF_METRE,
         "geometry.diameter=30 cm;rotation.rate=30 rpm;goal={ekman: 3e-7, froude: 0.1}",
         RB_VERDICT_GOAL, "geometry.diameter "},
        {GRENOBLE,
         "geometry={height: 10 cm, aspect_ratio: 0.5};wall.thickness=0.4 mm;plates={material: "
         "copper, thickness: 15 mm};envelope={temperature: 4.5..6.5 K, pressure: 0.1..3 "
         "bar};cooling.capacity=1 W;goal.rayleigh=1e12",
         RB_VERDICT_SIDE_WALL, "geometry.aspect_ratio "}, /* the goal point is slow to follow */
        {GRENOBLE,
         "geometry={height: 22 cm, diameter: 7.5 cm};wall={material: 316L, thickness: 0.5 "
         "mm};envelope={temperature: 4.5..8 K, pressure: 0.1..3 bar};cooling={capacity: 1.5 W at "
         "4.2 K};goal={rayleigh: 1e13, prandtl: 1}",
         RB_VERDICT_SIDE_WALL,
         "geometry.diameter "}, /* four times as wide would overload the cooler */
        {HELIUM_MINI, "", RB_VERDICT_ULTIMATE_REGIME, "geometry.height "},
        {HELIUM_MINI, "", RB_VERDICT_SIDE_WALL, NULL}, /* a wall that thin would burst */
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) base = load(cases[i].file, NULL);
        g_autoptr(rb_cell) cell = with_settings(base, "%s", cases[i].settings);
        g_autoptr(rb_assessment) assessment = rb_assess(cell);
        const rb_verdict *verdict = rb_assessment_verdict(assessment, cases[i].id);
        g_autoptr(GString) keys = g_string_new(NULL);
        for (size_t k = 0; k < verdict->remedy.count; k++)
            g_string_append_printf(keys, "%s ", verdict->remedy.changes[k].key->path);
        assert_string_equal(keys->str, cases[i].keys ? cases[i].keys : "");
        assert_true(cases[i].keys ? remedy_mends(assessment, verdict)
                                  : verdict->remedy.tried_count > 0);
    }
}

static void a_design_on_the_edge_of_its_goal_still_gets_remedies(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "goal.rayleigh=1e11");
    g_autoptr(rb_cell) bare = with_settings(
        cell,
        "surroundings.temperature=21 °C;geometry.aspect_ratio=0.5;envelope.temperature=20..40 °C");
    g_autoptr(rb_sizing) sizing = size_by(bare, "geometry.height=0.2..2 m");
    const rb_verdict *leak = rb_assessment_verdict(sizing->assessment, RB_VERDICT_HEAT_LEAK);
    assert_int_equal(leak->status, RB_WARN);
    assert_true(leak->remedy.count > 0 && remedy_mends(sizing->assessment, leak));
}

static int passing(const rb_mean_state *mean, double rayleigh)
{
    const rb_point p = rb_point_at(mean, rb_delta_t_at(mean, rayleigh));
    const bool above = rayleigh >= p.ra_ultimate_early;
    return (p.alpha_delta_t <= 0.1 + 1e-6 && p.property_variation <= 0.2 + 1e-6) +
           (mean->delta_t_adiabatic <= 0.01 * p.heat.delta_t) + (p.heat.wall_correction <= 0.02) +
           (p.plate_factor_bound >= 0.98) + above + (above && p.plate_criterion >= 0.6) +
           (p.scales.settle + p.scales.average <= RB_DAY);
}

static void the_goal_point_passes_the_most_verdicts(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(31);
    const char *const goals[] = {"goal.rayleigh=3e12", "goal.prandtl=[0.7, 2]"};
    for (size_t g = 0; g < RB_COUNT(goals); g++) {
        g_autoptr(rb_cell) cell = load(GRENOBLE, goals[g]);
        g_autoptr(rb_assessment) assessment = rb_assess(cell);
        const rb_point *chosen = &assessment->goal_point;
        const int most = passing(&chosen->mean, chosen->heat.rayleigh);
        assert_true(assessment->has_goal_point && !chosen->violations);
        for (int i = 0; i < 1000; i++) {
            rb_mean_state mean;
            assert_true(random_state(random, cell, &mean));
            const double Ra = g ? random_log(random, mean.window.ra_min, mean.window.ra_max) : 3e12;
            if (Ra < mean.window.ra_min || Ra > mean.window.ra_max ||
                (g && !rb_within(mean.fluid.prandtl, cell->goal.prandtl)))
                continue;
            const int here = passing(&mean, Ra);
            assert_true(
                here < most ||
                (here == most && (g ? Ra <= 1.01 * chosen->heat.rayleigh
                                    : mean.window.ra_max <= 1.01 * chosen->mean.window.ra_max)));
            assert_true(mean.window.ra_max <= 1.01 * assessment->best.heat.rayleigh);
        }
    }
}

static void a_goal_point_on_the_edge_of_its_prandtl_is_still_the_highest(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, "goal.prandtl=2");
    g_autoptr(rb_assessment) assessment = rb_assess(cell);
    const rb_point *chosen = &assessment->goal_point;
    assert_close(chosen->mean.fluid.prandtl, 2.2, 1e-3);
    assert_true(passing(&chosen->mean, 1.01 * chosen->heat.rayleigh) <
                passing(&chosen->mean, chosen->heat.rayleigh));
}

static void a_cell_with_no_usable_state_says_why(void **unused)
{
    const struct {
        const char *file, *setting;
        rb_phase phase;
        rb_limit limit; /* none where the phase or the critical point bars it */
    } cases[] = {
        {HELIUM_MINI, "envelope={temperature: 4.2..4.5 K, density: 50..90 kg/m3}", RB_TWO_PHASE,
         RB_NO_LIMIT},
        {HELIUM_MINI, "envelope={temperature: 5.2..5.22 K, density: 65..75 kg/m3}",
         RB_SUPERCRITICAL, RB_NO_LIMIT},
        {HELIUM_MINI, "limits.max_pressure=1 mbar", RB_GAS, RB_MAX_PRESSURE},
        {HELIUM_MINI, "limits.max_delta_t=0.5 mK", RB_GAS, RB_MAX_DELTA_T},
        {WATER_HALF_METRE, "envelope.temperature=1..3 °C", RB_LIQUID, RB_STABLE},
        {WATER_HALF_METRE, "envelope.temperature=72..80 °C", RB_LIQUID, RB_MATERIAL_TEMPERATURE},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) cell = load(cases[i].file, cases[i].setting, "goal.rayleigh=1e9");
        g_autoptr(rb_assessment) assessment = rb_assess(cell);
        assert_true(!assessment->has_best && rb_assessment_fails(assessment) &&
                    rb_design_margin(cell, 0, 0) < 0);
        const rb_mean_state *why =
            &rb_assessment_verdict(assessment, RB_VERDICT_WINDOW)->point.mean;
        if (cases[i].limit)
            assert_int_equal(why->window.limited_by, cases[i].limit);
        else
            assert_true(why->fluid.phase == cases[i].phase &&
                        why->near_critical == (cases[i].phase != RB_TWO_PHASE));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_least_water_cell_for_1e13),
        cmocka_unit_test(check_agrees_with_size_at_each_end),
        cmocka_unit_test(a_thicker_plate_helps_cr_and_hurts_x),
        cmocka_unit_test(several_keys_give_the_least_volume),
        cmocka_unit_test(an_impossible_goal_names_its_nearest_miss),
        cmocka_unit_test(grenoble_holds_where_the_experiment_found),
        cmocka_unit_test(remedies_name_the_part_at_fault),
        cmocka_unit_test(a_design_on_the_edge_of_its_goal_still_gets_remedies),
        cmocka_unit_test(the_goal_point_passes_the_most_verdicts),
        cmocka_unit_test(a_goal_point_on_the_edge_of_its_prandtl_is_still_the_highest),
        cmocka_unit_test(a_cell_with_no_usable_state_says_why),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
