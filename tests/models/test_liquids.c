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
        assert_close(rb_fluid_boiling_point(fluid, RB_ATMOSPHERE),
                     sheet_number(table, row, "boiling_point"), 0);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_pass_through_the_reference_rows),
        cmocka_unit_test(every_liquid_has_its_reference_limits),
        cmocka_unit_test(tables_are_smooth_between_their_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
