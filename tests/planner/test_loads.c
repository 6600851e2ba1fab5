/* A pass means that the cell holds together. */
#include "planner/study/sizing.h"
#include "tests/planner/cells.h"

#define CASE(name) "tests/cases/unbuildable/" name ".yaml"

static void what_cannot_be_built_does_not_pass(void **unused)
{
    const struct {
        const char *file, *settings;
        rb_verdict_id id;
        rb_status status;
        double value, limit; /* 0 where there is none */
        const char *missing;
    } cases[] = {
        {CASE("low-fill"), "", RB_VERDICT_WALL_STRESS, RB_FAIL, 248e6, 48e6},
        {CASE("buckle"), "", RB_VERDICT_WALL_BUCKLING, RB_FAIL, 99325, 2225},
        {CASE("buckle"), "envelope.pressure=1 atm", RB_VERDICT_WALL_BUCKLING, RB_WARN, 101325,
         2225},
        {CASE("buckle"), "wall.young_modulus=386 GPa", RB_VERDICT_WALL_BUCKLING, RB_FAIL, 99325,
         4450},
        {CASE("box-19bar"), "", RB_VERDICT_WALL_STRESS, RB_FAIL, 9.19e9, 48e6},
        {CASE("plates-yield"), "", RB_VERDICT_PLATE_STRESS, RB_FAIL, 950e6, 69e6},
        {CASE("plates-yield"), "plates.top.backed=yes;plates.bottom.thickness=40 mm",
         RB_VERDICT_PLATE_STRESS, RB_WARN, 59.4e6, 69e6},
        {CASE("plates-yield"), "plates.strength=2 GPa", RB_VERDICT_PLATE_STRESS, RB_PASS, 950e6,
         2e9},
        {CASE("plates-yield"),
         "plates.top={conductivity: 9 W/m/K, material: sapphire, strength: 0.5 "
         "GPa};plates.bottom.thickness=6 cm",
         RB_VERDICT_PLATE_STRESS, RB_FAIL, 950e6, 500e6},
        {CASE("plexiglas-19bar"), "", RB_VERDICT_WALL_STRESS, RB_WARN, 22.5e6, 48e6},
        {CASE("plexiglas-19bar"), "wall.material=g10;wall.strength=48 MPa", RB_VERDICT_WALL_STRESS,
         RB_PASS, 22.5e6, 48e6},
        {CASE("no-strength"), "", RB_VERDICT_WALL_STRESS, RB_WARN, 1.225e9, 0, "wall.strength"},
        {CASE("no-strength"), "", RB_VERDICT_WALL_BUCKLING, RB_WARN, 101325, 0,
         "wall.young_modulus"},
        {CASE("no-strength"), "wall=;wall.conductance=1 mW/K", RB_VERDICT_WALL_STRESS, RB_WARN, 0,
         0, "wall.thickness"},
        {CASE("gallium-aluminium"), "", RB_VERDICT_COMPATIBILITY, RB_FAIL},
        {CASE("gallium-aluminium"), "plates.top.coated=true", RB_VERDICT_COMPATIBILITY, RB_FAIL},
        {CASE("gallium-aluminium"), "plates.coated=true", RB_VERDICT_COMPATIBILITY, RB_PASS},
        {CASE("gallium-aluminium"), "plates.material=copper", RB_VERDICT_COMPATIBILITY, RB_WARN},
        {CASE("own-fluid"), "plates.material=aluminium", RB_VERDICT_COMPATIBILITY, RB_FAIL},
        {"cells/goettingen.yaml", "wall.outside_pressure=19 bar", RB_VERDICT_WALL_STRESS, RB_FAIL,
         106.3e6, 48e6},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) base = load(cases[i].file, NULL);
        g_autoptr(rb_cell) cell = with_settings(base, "%s", cases[i].settings);
        g_autoptr(rb_assessment) assessment = rb_assess(cell);
        const rb_verdict *verdict = rb_assessment_verdict(assessment, cases[i].id);
        assert_int_equal(verdict->status, cases[i].status);
        if (cases[i].value > 0)
            assert_close(verdict->value, cases[i].value, 2e-3);
        if (cases[i].limit > 0)
            assert_close(verdict->limit, cases[i].limit, 2e-3);
        assert_int_equal(g_strcmp0(rb_deciding_load(verdict)->missing, cases[i].missing), 0);
        if (verdict->status != RB_PASS && !cases[i].missing)
            assert_true(remedy_mends(assessment, verdict));
    }
}

/* On the axis the fluid is at the pressure outside. At the wall's foot it is ρ(gh + Ω²R²/2) above.
 */
static void rotation_loads_the_wall(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "envelope.temperature=20 °C",
                                   "geometry={height: 50 cm, diameter: 40 cm}",
                                   "wall.thickness=1 mm", "rotation.rate=100 rad/s");
    g_autoptr(rb_assessment) a = rb_judge(cell, rb_decisive_verdicts(), 0);
    const rb_verdict *wall = rb_assessment_verdict(a, RB_VERDICT_WALL_STRESS);
    assert_close(wall->value, 998.21 * (9.80665 * 0.5 + 200) * 200, 1e-4);
    assert_int_equal(wall->status, RB_WARN);
}

static void what_does_not_apply_is_left_out(void **unused)
{
    const struct {
        const char *file, *settings;
        rb_verdict_id id;
    } cases[] = {
        {CASE("box-19bar"), "", RB_VERDICT_WALL_BUCKLING},
        {CASE("buckle"), "fluid=air;envelope.pressure=1 atm", RB_VERDICT_WALL_BUCKLING},
        {CASE("buckle"), "wall.balanced=true", RB_VERDICT_WALL_BUCKLING},
        {CASE("buckle"), "geometry={height: 2 cm, diameter: 50 cm};wall.thickness=5 mm",
         RB_VERDICT_WALL_BUCKLING},
        {CASE("plates-yield"), "plates.backed=true", RB_VERDICT_PLATE_STRESS},
        {CASE("plates-yield"), "plates.backed=true", RB_VERDICT_PLATE_BOW},
        {CASE("plates-yield"), "", RB_VERDICT_COMPATIBILITY},
        {CASE("own-fluid"), "geometry.height=15 cm", RB_VERDICT_WALL_STRESS}, /* 0.09 bar */
        {CASE("plates-yield"), "goal.ultimate_regime=ignore", RB_VERDICT_PLATE_CRITERION},
        {CASE("plates-yield"), "goal.ultimate_regime=ignore", RB_VERDICT_GOAL},
        {HELIUM_MINI, "limits.max_heater_power=1 W", RB_VERDICT_ULTIMATE_POWER},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) base = load(cases[i].file, NULL);
        g_autoptr(rb_cell) cell = with_settings(base, "%s", cases[i].settings);
        g_autoptr(rb_assessment) assessment = rb_judge(cell, RB_ONLY(cases[i].id), 0);
        assert_true(assessment->has_best && assessment->verdict_count == 0);
    }
}

static void a_vessel_leaves_only_the_fluids_weight(void **unused)
{
    g_autoptr(rb_cell) cell = load("cells/goettingen.yaml", NULL);
    g_autoptr(rb_assessment) assessment = rb_judge(cell, 0, 0);
    const rb_point *p = rb_most_loaded(assessment);
    assert_close(p->engineering.hoop_stress,
                 p->mean.fluid.density * 9.80665 * 2.24 * 0.561 / 9.5e-3, 1e-9);
}

static rb_sizing *sized(const rb_cell *cell, const char *first, const char *second)
{
    rb_variation varied[2];
    assert_true(rb_variation_parse(first, &varied[0], NULL) &&
                (!second || rb_variation_parse(second, &varied[1], NULL)));
    return rb_size(cell, varied, second ? 2 : 1, NULL, NULL);
}

static void size_recommends_the_thickness_that_is_safe(void **unused)
{
    g_autoptr(rb_cell) cell = load(CASE("plates-yield"), NULL);
    g_autoptr(rb_sizing) both = sized(cell, "plates.thickness=0.5..100 mm", NULL);
    assert_close(g_array_index(both->intervals[0], rb_range, 0).low, 0.0371, 2e-3);
    assert_close(both->design[0], 0.05247, 2e-3);
    g_autoptr(rb_sizing) each =
        sized(cell, "plates.top.thickness=1..100 mm", "plates.bottom.thickness=1..45 mm");
    assert_close(each->design[0], 0.05247, 2e-3);
    /* This range holds none that is safe, and at its least that works the plate yields. */
    assert_close(g_array_index(each->intervals[1], rb_range, 0).low, 0.0371, 2e-3);
    assert_close(each->design[1], 0.045, 1e-9);
}

/* By the formulas themselves, at the envelope's ends. */
static void assert_holds(const rb_cell *cell, double pressure)
{
    const double D = cell->geometry.diameter, t = cell->wall.thickness / D;
    const double inward = RB_ATMOSPHERE, most = fmax(inward, pressure - RB_ATMOSPHERE);
    assert_true(most / (2 * t) <= cell->wall.strength);
    assert_true(1.24 * most * rb_square(D / 2 / cell->top.thickness) <= cell->top.strength);
    assert_true(inward <= cell->wall.young_modulus *
                              fmax(2.6 * pow(t, 2.5) / (cell->geometry.height / D - 0.45 * sqrt(t)),
                                   2.2 * t * t * t));
}

static void no_sized_design_breaks_or_buckles(void **unused)
{
    static const char *const KEYS[] = {"wall.thickness=0.02..3 mm", "plates.thickness=0.2..25 mm",
                                       "geometry.height=0.05..2 m", "geometry.aspect_ratio=0.2..2"};
    g_autoptr(GRand) random = g_rand_new_with_seed(10);
    g_autoptr(rb_cell) base = load(CASE("buckle"), NULL);
    int feasible = 0;
    for (int i = 0; i < 24; i++) {
        const double pressure = random_log(random, 1.1e5, 3e6),
                     height = random_log(random, 0.1, 0.6), Ra = random_log(random, 1e6, 1e10);
        g_autoptr(rb_cell) cell =
            with_settings(base,
                          "envelope.pressure=1.05e5..%g Pa;geometry.height=%g "
                          "m;goal.rayleigh=%g;wall.thickness=1 mm;wall.material=%s",
                          pressure, height, Ra, i % 3 ? "stainless-304" : "g10");
        const gint32 first = g_rand_int_range(random, 0, 2),
                     second = g_rand_int_range(random, 1, 4);
        g_autoptr(rb_sizing) sizing =
            sized(cell, KEYS[first], first == second ? NULL : KEYS[second]);
        feasible += sizing->feasible;
        if (sizing->feasible) {
            assert_holds(sizing->cell, pressure);
            assert_int_equal(rb_barring_verdicts(sizing->assessment), 0);
        }
    }
    assert_true(feasible >= 12);
}

static void no_shipped_cell_fails(void **unused)
{
    for (size_t i = 0; rb_shipped_catalog.entry(i).name; i++) {
        g_autofree char *path = g_strdup_printf("cells/%s.yaml", rb_shipped_catalog.entry(i).name);
        g_autoptr(rb_cell) cell = load(path, NULL);
        g_autoptr(rb_assessment) assessment = rb_judge(cell, rb_decisive_verdicts(), 0);
        assert_int_equal(rb_barring_verdicts(assessment), 0);
        assert_true(cell->fluid->substance != &rb_air || assessment->best.t_top > RB_ZERO_CELSIUS);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_cannot_be_built_does_not_pass),
        cmocka_unit_test(rotation_loads_the_wall),
        cmocka_unit_test(what_does_not_apply_is_left_out),
        cmocka_unit_test(a_vessel_leaves_only_the_fluids_weight),
        cmocka_unit_test(size_recommends_the_thickness_that_is_safe),
        cmocka_unit_test(no_sized_design_breaks_or_buckles),
        cmocka_unit_test(no_shipped_cell_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
