#include "models/solids/solid.h"
#include "tests/support/check.h"
#include "tests/support/sheet.h"

static void copper_matches_hust_and_lankford(void **unused)
{
    const double checks[][3] = {{50, 4.2, 326.33},  {50, 20, 1356.2},  {50, 300, 392.32},
                                {100, 4.2, 659.0},  {100, 20, 2420.3}, {100, 300, 396.99},
                                {300, 4.2, 1986.3}, {300, 20, 5072.8}, {300, 300, 400.26}};
    for (size_t i = 0; i < RB_COUNT(checks); i++)
        assert_close(rb_copper_conductivity(checks[i][1], checks[i][0]), checks[i][2], 1e-4);
    assert_true(isnan(rb_copper_conductivity(601, 100)));

    g_autoptr(sheet) table = sheet_read("tests/reference/copper.csv");
    for (unsigned row = 0; row < table->rows->len; row++)
        assert_close(rb_copper_conductivity(sheet_number(table, row, "temperature"),
                                            sheet_number(table, row, "rrr")),
                     sheet_number(table, row, "conductivity"), 1e-10);
}

static void curves_follow_power_laws_and_never_extrapolate(void **unused)
{
    const rb_sample samples[] = {{1, 3}, {2, 24}, {10, 3000}};
    const rb_curve cubic = RB_CURVE(samples);
    assert_close(rb_curve_at(cubic, 1.5), 3 * rb_cube(1.5), 1e-12);
    assert_close(rb_curve_at(cubic, 10), 3000, 1e-12);
    assert_true(isnan(rb_curve_at(cubic, 0.999)) && isnan(rb_curve_at(cubic, 10.001)));
    assert_close(rb_curve_at((rb_curve){samples, 1}, 500), 3, 0);
}

static const rb_solid *solid_of(const sheet *table, unsigned row)
{
    const rb_solid *const *solid = rb_solids;
    while (!g_str_equal((*solid)->name, sheet_text(table, row, "material")))
        solid++;
    return *solid;
}

static void every_solid_has_its_reference_constants(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/solids.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const rb_solid *solid = solid_of(table, row);
#define CHECK(key) assert_close(solid->key, fmax(sheet_number(table, row, #key), 0), 0)
        CHECK(density);
        CHECK(young_modulus);
        CHECK(strength);
        CHECK(max_temperature);
        CHECK(conductivity_uncertainty);
        /* Dense solids all store 1 to 4 MJ/m³/K. */
        const double heat = rb_curve_at(solid->heat_capacity, 300) * solid->density;
        assert_true(heat > 1e6 && heat < 4e6);
    }
    assert_null(rb_solids[table->rows->len]);
}

static void check_curve(rb_curve curve, double temperature, double expected)
{
    if (isnan(expected))
        return;
    assert_close(rb_curve_at(curve, temperature), expected, 1e-12);
    bool has_row = false;
    for (size_t i = 0; i < curve.count; i++)
        has_row = has_row || curve.samples[i].temperature == temperature;
    assert_true(has_row);
}

static void tables_hold_the_reference_rows(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/solid-states.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const rb_solid *solid = solid_of(table, row);
        const double T = sheet_number(table, row, "temperature");
        check_curve(solid->conductivity, T, sheet_number(table, row, "conductivity"));
        check_curve(solid->heat_capacity, T, sheet_number(table, row, "heat_capacity"));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(copper_matches_hust_and_lankford),
        cmocka_unit_test(curves_follow_power_laws_and_never_extrapolate),
        cmocka_unit_test(every_solid_has_its_reference_constants),
        cmocka_unit_test(tables_hold_the_reference_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
