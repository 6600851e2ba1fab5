/* Loads, leaks, coolers and corrosion, against values worked by hand from docs/physics.md. */
#include "models/cooler.h"
#include "models/heat_loss.h"
#include "models/loads.h"
#include "models/solids/attack.h"
#include "tests/support/check.h"

static const double WORKED = 1e-9;

static void a_cylinder_and_a_box_bear_their_loads(void **unused)
{
    assert_close(rb_hoop_stress(1e5, 0.5, 1e-3), 25e6, WORKED);
    assert_close(rb_plate_stress(1e5, 0.5, 0.025), 12.4e6, WORKED);
    assert_close(rb_plate_bow(1e5, 0.2, 0.01, 1e11), 69.6e-6, WORKED);
    assert_close(rb_panel_stress(1e5, 0.4, 0.2, 0.01), 30e6 / 1.20125, WORKED);
    assert_close(rb_panel_bow(1e5, 0.2, 0.4, 0.01, 1e11), 227.2e-6 / 1.27625, WORKED);
    /* Timoshenko's square plate: 0.0479 p b² in moment, and 0.00406 p b⁴/D in deflection. */
    assert_close(rb_panel_stress(1, 1, 1, 1), 6 * 0.0479, 0.005);
    assert_close(rb_panel_bow(1, 1, 1, 1, 1), 0.00406 * 12 * (1 - 0.09), 0.005);
}

static void a_thin_wall_buckles(void **unused)
{
    assert_close(rb_buckling_pressure(0.5, 1, 0.3e-3, 193e9), 2225, 2e-4);
    assert_close(rb_buckling_pressure(1, 0.145, 0.01, 1e11), 2.6e7, WORKED);
    assert_close(rb_buckling_pressure(0.1, 10, 1e-3, 1e11), 2.2e5, WORKED); /* a long tube */
    assert_true(isnan(rb_buckling_pressure(1, 0.044, 0.01, 1e11)));
}

static void heat_leaks_and_radiates(void **unused)
{
    assert_close(rb_loss_in_air(313, 293, 0.87), 20, WORKED);
    assert_close(rb_loss_in_vacuum(100, 300, 0.1), -45.36299535, WORKED);
    assert_close(M_PI / 16 * rb_plate_radiation(310, 290, 0.1, 0.1, 1), 1.222, 3e-4);
    /* Wide plates, by the textbook's 1/ε₁ + 1/ε₂ − 1. */
    assert_close(rb_plate_radiation(200, 100, 0.5, 0.25, 1e6), 85.055616 / 5, 1e-6);
    assert_close(rb_plate_radiation(200, 100, 1, 1, 2), 85.055616 * (1 + (3 - sqrt(5)) / 2) / 2,
                 1e-6);
}

static void a_load_curve_is_straight_between_its_points(void **unused)
{
    const rb_sample rating[] = {{4.2, 1.5}}, points[] = {{3, 0}, {4, 1}, {6, 5}},
                    any[] = {{NAN, 7}};
    const rb_curve rated = RB_CURVE(rating), curve = RB_CURVE(points);
    assert_true(rb_cooler_capacity(rated, 0, 4.19) == 0 && rb_cooler_capacity(curve, 0, 2) == 0);
    assert_close(rb_cooler_capacity(rated, 0, 4.2), 1.5, WORKED);
    assert_close(rb_cooler_capacity(rated, 0, 40), 1.5, WORKED);
    assert_close(rb_cooler_capacity(curve, 0, 5), 3, WORKED);
    assert_close(rb_cooler_capacity((rb_curve)RB_CURVE(any), 3, 1), 7, WORKED);
    assert_close(rb_cooler_capacity(rated, 2, 5.2), 0.5, WORKED); /* the link holds it back */
    assert_close(rb_cooler_capacity(curve, 0.5, 6.5), 3, WORKED); /* at a cold end of 5 K */
}

static void a_heat_capacity_integrates(void **unused)
{
    const rb_sample debye[] = {{1, 1}, {2, 8}, {4, 64}}, inverse[] = {{1, 2}, {2, 1}};
    assert_close(rb_curve_integral((rb_curve)RB_CURVE(debye), (rb_range){1.5, 3}),
                 (81 - 5.0625) / 4, WORKED);
    assert_close(rb_curve_integral((rb_curve)RB_CURVE(inverse), (rb_range){1, 2}), 2 * M_LN2,
                 WORKED);
    assert_true(isnan(rb_curve_integral((rb_curve)RB_CURVE(debye), (rb_range){2, 5})));
}

/* The solids that a fluid harms that much, in the order of their list. */
static void assert_harms(const rb_substance *fluid, rb_attack attack, const char *names)
{
    g_autoptr(GString) found = g_string_new(NULL);
    for (const rb_solid *const *solid = rb_solids; *solid; solid++)
        if (rb_attack_on(fluid, *solid) == attack)
            g_string_append_printf(found, "%s ", (*solid)->name);
    assert_string_equal(found->str, names);
}

static void some_fluids_attack_some_solids(void **unused)
{
    const rb_substance *const metals[] = {&rb_gallium, &rb_gainsn, &rb_mercury},
                              *const alcohols[] = {&rb_methanol, &rb_ethanol, &rb_propanol};
    for (size_t i = 0; i < RB_COUNT(metals); i++) {
        assert_harms(metals[i], RB_DESTROYS, "aluminium-6061 aluminium-1100 ");
        assert_harms(metals[i], RB_ATTACKS_SLOWLY, "copper brass ");
        assert_harms(alcohols[i], RB_ATTACKS_SLOWLY, "plexiglas ");
    }
    assert_harms(&rb_sodium, RB_DESTROYS, "g10 ptfe plexiglas polycarbonate hdpe peek ");
    assert_harms(&rb_sodium, RB_ATTACKS_SLOWLY,
                 "aluminium-6061 aluminium-1100 borosilicate-glass ");
    assert_harms(&rb_acetone, RB_DESTROYS, "plexiglas polycarbonate ");
    assert_true(rb_is_aggressive(&rb_ethanol) && !rb_is_aggressive(&rb_water) &&
                !rb_is_aggressive(NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cylinder_and_a_box_bear_their_loads),
        cmocka_unit_test(a_thin_wall_buckles),
        cmocka_unit_test(heat_leaks_and_radiates),
        cmocka_unit_test(a_load_curve_is_straight_between_its_points),
        cmocka_unit_test(a_heat_capacity_integrates),
        cmocka_unit_test(some_fluids_attack_some_solids),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
