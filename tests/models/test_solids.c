#include "models/solids/solid.h"
#include "tests/support/check.h"

static void copper_matches_hust_and_lankford(void **unused)
{
    const double checks[][3] = {{50, 4.2, 326.33},  {50, 20, 1356.2},  {50, 300, 392.32},
                                {100, 4.2, 659.0},  {100, 20, 2420.3}, {100, 300, 396.99},
                                {300, 4.2, 1986.3}, {300, 20, 5072.8}, {300, 300, 400.26}};
    for (size_t i = 0; i < RB_COUNT(checks); i++)
        assert_close(rb_copper_conductivity(checks[i][1], checks[i][0]), checks[i][2], 1e-4);
    assert_true(isnan(rb_copper_conductivity(371, 100)));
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

static void all_fifteen_solids_cover_room_temperature(void **unused)
{
    int count = 0;
    for (const rb_solid *const *solid = rb_solids; *solid; solid++, count++) {
        assert_true(rb_solid_conductivity((*solid)->conductivity, RB_RRR_DEFAULT, 300) > 0.1);
        /* Dense solids all store 1 to 4 MJ/m³/K. */
        const double heat = rb_curve_at((*solid)->heat_capacity, 300) * (*solid)->density;
        assert_true(heat > 1e6 && heat < 4e6);
    }
    assert_int_equal(count, 15);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(copper_matches_hust_and_lankford),
        cmocka_unit_test(curves_follow_power_laws_and_never_extrapolate),
        cmocka_unit_test(all_fifteen_solids_cover_room_temperature),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
