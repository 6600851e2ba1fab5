#include "models/liquids/water_glycerol.h"
#include "tests/models/states.h"
#include "tests/support/check.h"
#include "tests/support/sheet.h"

static void tables_pass_through_the_reference_rows(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/liquid-states.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        g_autoptr(rb_fluid) fluid = named(sheet_text(table, row, "fluid"));
        const rb_state s =
            at_pressure(fluid, sheet_number(table, row, "temperature"), RB_ATMOSPHERE);
#define CHECK(key) assert_close(s.key, sheet_number(table, row, #key), 1e-12)
        CHECK(density);
        CHECK(alpha);
        CHECK(cp);
        CHECK(viscosity);
        CHECK(conductivity);
        assert_true(isnan(s.cv) && isnan(s.compressibility));
    }
}

static void every_liquid_has_its_reference_limits(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/liquids.csv");
    unsigned listed = 0;
    for (const rb_substance *const *s = rb_substances; *s; s++)
        listed += (*s)->table != NULL;
    assert_int_equal(listed, table->rows->len);

    for (unsigned row = 0; row < table->rows->len; row++) {
        g_autoptr(rb_fluid) fluid = named(sheet_text(table, row, "fluid"));
        const double coldest = sheet_number(table, row, "coldest");
        const double hottest = sheet_number(table, row, "hottest");
        assert_close(fluid->temperatures.low, coldest, 0);
        assert_close(fluid->temperatures.high, hottest, 0);
        assert_int_equal(at_pressure(fluid, coldest - 0.01, RB_ATMOSPHERE).excess, RB_TOO_COLD);
        assert_int_equal(at_pressure(fluid, hottest + 0.01, RB_ATMOSPHERE).excess, RB_TOO_HOT);
        assert_close(fmax(rb_fluid_boiling_point(fluid, RB_ATMOSPHERE), 0),
                     fmax(sheet_number(table, row, "boiling_point"), 0), 0);
        assert_close(fluid->substance->table->melting_point,
                     sheet_number(table, row, "melting_point"), 0);
        assert_true(rb_freezing_is_checked(fluid->substance) &&
                    rb_boiling_is_checked(fluid->substance));
        assert_close(fluid->substance->table->uncertainty, sheet_number(table, row, "uncertainty"),
                     0);
    }
}

static void tables_are_smooth_between_their_rows(void **unused)
{
    /* Cheng's formula for glycerol, which the table samples, at 42 °C. */
    g_autoptr(rb_fluid) glycerol = named("glycerol");
    assert_close(at_pressure(glycerol, 315.15, RB_ATMOSPHERE).viscosity,
                 12.1 * exp((-1233 + 42) * 42 / (9900 + 70 * 42.0)), 2e-3);

    /* Fink and Leibowitz's polynomial for sodium's conductivity, at 550 K. */
    g_autoptr(rb_fluid) sodium = named("sodium");
    assert_close(at_pressure(sodium, 550, RB_ATMOSPHERE).conductivity,
                 124.67 - 0.11381 * 550 + 5.5226e-5 * 550 * 550 - 1.1842e-8 * rb_cube(550), 1e-3);

    g_autoptr(rb_fluid) mercury = named("mercury");
    assert_close(at_pressure(mercury, 293, RB_ATMOSPHERE).prandtl, 0.001568 * 139.7 / 8.448, 1e-12);
}

static void mixtures_match_the_reference(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/water-glycerol.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        rb_mixture mixture;
        rb_water_glycerol_init(&mixture, sheet_number(table, row, "fraction"));
        g_autoptr(rb_fluid) fluid = rb_fluid_new(&mixture.substance, NULL);
        const double freezing = sheet_number(table, row, "melting_point");
        const rb_state s =
            at_pressure(fluid, sheet_number(table, row, "temperature"), RB_ATMOSPHERE);
#undef CHECK
#define CHECK(key) assert_close(s.key, sheet_number(table, row, #key), 1e-5)
        CHECK(density);
        CHECK(alpha);
        CHECK(cp);
        CHECK(viscosity);
        CHECK(conductivity);
        assert_close(mixture.table.melting_point, freezing, 1e-9);
        assert_close(mixture.table.boiling_point, sheet_number(table, row, "boiling_point"), 1e-9);
        assert_close(fluid->temperatures.low, fmax(freezing, 273.15), 1e-9);
        assert_close(fluid->temperatures.high, 353.15, 1e-12);
    }
    assert_int_equal(rb_substance_defect(&rb_water_glycerol), RB_FRACTION_MISSING);
}

static void a_mixture_with_no_glycerol_is_water(void **unused)
{
    rb_mixture mixture;
    rb_water_glycerol_init(&mixture, 0);
    g_autoptr(rb_fluid) fluid = rb_fluid_new(&mixture.substance, NULL);
    g_autoptr(rb_fluid) water = named("water");
    const rb_state s = at_pressure(fluid, 313, RB_ATMOSPHERE),
                   pure = at_pressure(water, 313, RB_ATMOSPHERE);
    assert_close(s.prandtl, pure.prandtl, 0.01);
    assert_close(s.alpha, pure.alpha, 0.04);
    assert_true(at_pressure(fluid, 275, RB_ATMOSPHERE).alpha < 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_pass_through_the_reference_rows),
        cmocka_unit_test(every_liquid_has_its_reference_limits),
        cmocka_unit_test(mixtures_match_the_reference),
        cmocka_unit_test(a_mixture_with_no_glycerol_is_water),
        cmocka_unit_test(tables_are_smooth_between_their_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
