#include "models/fluids/vector_exp.h"
#include "tests/models/states.h"
#include "tests/support/check.h"
#include "tests/support/sheet.h"

#include <float.h>

static const double REFERENCE = 1e-7;

static void check_row(const sheet *table, unsigned row, rb_state s)
{
#define CHECK(key) assert_close(s.key, sheet_number(table, row, #key), REFERENCE)
    CHECK(density);
    CHECK(pressure);
    CHECK(alpha);
    CHECK(cp);
    CHECK(cv);
    CHECK(viscosity);
    CHECK(conductivity);
    CHECK(compressibility);
    CHECK(prandtl);
}

static void states_match_the_reference(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/fluid-states.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        g_autoptr(rb_fluid) fluid = named(sheet_text(table, row, "fluid"));
        const double T = sheet_number(table, row, "temperature");
        check_row(table, row, at_density(fluid, T, sheet_number(table, row, "density")));
        check_row(table, row, at_pressure(fluid, T, sheet_number(table, row, "pressure")));
    }
}

/* The rows lie where each term matters, which for some is inside the dome. */
static void equations_match_a_numerical_derivative(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/helmholtz.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        g_autoptr(rb_fluid) fluid = named(sheet_text(table, row, "fluid"));
        rb_tau_factors tau;
        rb_helmholtz_tau(&fluid->terms, sheet_number(table, row, "temperature"), &tau);
        const rb_thermodynamics s =
            rb_helmholtz_at(&fluid->terms, &tau, sheet_number(table, row, "density"));
        CHECK(pressure);
        CHECK(by_density);
        CHECK(by_temperature);
        CHECK(cv);
        CHECK(gibbs);
    }
}

static void roche2004_matches_the_reference(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/helium-roche2004.csv");
    g_autoptr(rb_fluid) fluid = rb_fluid_new(&rb_helium, rb_helium_roche2004);
    for (unsigned row = 0; row < table->rows->len; row++)
        check_row(table, row,
                  at_density(fluid, sheet_number(table, row, "temperature"),
                             sheet_number(table, row, "density")));
}

static void helium_matches_on_the_borders_of_its_formulas(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/helium-borders.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const bool roche = g_str_equal(sheet_text(table, row, "model"), "roche2004");
        g_autoptr(rb_fluid) fluid = rb_fluid_new(&rb_helium, roche ? rb_helium_roche2004 : NULL);
        check_row(table, row,
                  at_density(fluid, sheet_number(table, row, "temperature"),
                             sheet_number(table, row, "density")));
    }
}

static double expansion_error(rb_slope_model *model)
{
    g_autoptr(sheet) table = sheet_read("cells/measurements/roche2004-expansion.csv");
    g_autoptr(rb_fluid) fluid = rb_fluid_new(&rb_helium, model);
    double sum = 0;
    for (unsigned row = 0; row < table->rows->len; row++) {
        const rb_state s = at_density(fluid, sheet_number(table, row, "temperature"),
                                      sheet_number(table, row, "density"));
        sum += rb_square(s.alpha / sheet_number(table, row, "published_alpha") - 1);
    }
    return sqrt(sum / table->rows->len);
}

static void helium_expands_as_roche_measured(void **unused)
{
    assert_true(expansion_error(rb_helium_roche2004) < 0.035);
    assert_true(expansion_error(NULL) < 0.05);
}

static void saturation_matches_the_reference(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/saturation.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        g_autoptr(rb_fluid) fluid = named(sheet_text(table, row, "fluid"));
        const double T = sheet_number(table, row, "temperature");
        rb_isotherm isotherm;
        rb_isotherm_init(&isotherm, fluid, T);
        const rb_saturation s = rb_isotherm_saturation(&isotherm);
        CHECK(pressure);
        CHECK(density_vapour);
        CHECK(density_liquid);
        assert_close(rb_fluid_boiling_point(fluid, s.pressure), T, 1e-7);
    }
}

static void a_hair_either_side_of_saturation(void **unused)
{
    const double hair = 1e-8;
    for (const rb_substance *const *substance = rb_substances; *substance; substance++) {
        g_autoptr(rb_fluid) fluid = (*substance)->equation ? rb_fluid_new(*substance, NULL) : NULL;
        if (!fluid || !fluid->dome)
            continue;
        const rb_range range = {
            fluid->temperatures.low + 0.01,
            fmin(fluid->temperatures.high, 0.999 * (*substance)->equation->critical_temperature)};
        for (int i = 0; i <= 300; i++) {
            const double T = rb_along(range, i / 300.0);
            rb_isotherm isotherm;
            rb_isotherm_init(&isotherm, fluid, T);
            const rb_saturation s = rb_isotherm_saturation(&isotherm);
            assert_close(isotherm.saturation.pressure, s.pressure, 1e-5);
            assert_close(isotherm.saturation.density_vapour, s.density_vapour, 1e-5);
            assert_close(isotherm.saturation.density_liquid, s.density_liquid, 1e-5);
            assert_close(at_pressure(fluid, T, s.pressure * (1 - hair)).density, s.density_vapour,
                         1e-5);
            assert_close(at_pressure(fluid, T, s.pressure * (1 + hair)).density, s.density_liquid,
                         1e-5);
            assert_int_equal(at_density(fluid, T, s.density_vapour * (1 - hair)).phase, RB_GAS);
            assert_int_equal(at_density(fluid, T, s.density_vapour * (1 + hair)).phase,
                             RB_TWO_PHASE);
            assert_int_equal(at_density(fluid, T, s.density_liquid * (1 - hair)).phase,
                             RB_TWO_PHASE);
            assert_int_equal(at_density(fluid, T, s.density_liquid * (1 + hair)).phase, RB_LIQUID);
        }
    }
}

static void pressure_and_density_invert_each_other(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (const rb_substance *const *substance = rb_substances; *substance; substance++) {
        if (!(*substance)->equation)
            continue;
        g_autoptr(rb_fluid) fluid = rb_fluid_new(*substance, NULL);
        for (int i = 0; i < 5000; i++) {
            const double T = random_log(random, fluid->temperatures.low, fluid->temperatures.high);
            const double P = random_log(random, i % 2 ? 1e3 : 1e6, (*substance)->pressure_max);
            const rb_state s = at_pressure(fluid, T, P);
            if (s.excess == RB_FROZEN)
                continue;
            const rb_state back = at_density(fluid, T, s.density);
            assert_close(back.pressure, P, 1e-5);
            assert_int_equal(back.phase, s.phase);
            assert_true(s.prandtl > 0 && s.cp >= s.cv && s.conductivity > 0);
        }
    }
}

/* So that no false root can lie inside a solve's bracket, and no state in range beyond it. */
static void pressure_rises_up_to_the_greatest_density(void **unused)
{
    for (const rb_substance *const *substance = rb_substances; *substance; substance++) {
        if (!(*substance)->equation)
            continue;
        g_autoptr(rb_fluid) fluid = rb_fluid_new(*substance, NULL);
        const rb_equation *equation = (*substance)->equation;
        for (int i = 0; i <= 100; i++) {
            rb_isotherm isotherm;
            rb_isotherm_init(&isotherm, fluid, rb_along_log(fluid->temperatures, i / 100.0));
            const rb_range densities = {fmax(isotherm.saturation.density_liquid, 0.01),
                                        equation->density_max};
            for (int j = 0; j <= 100; j++)
                assert_true(
                    rb_helmholtz_at(&fluid->terms, &isotherm.tau, rb_along(densities, j / 100.0))
                        .by_density > 0);
            assert_true(rb_helmholtz_at(&fluid->terms, &isotherm.tau, densities.high).pressure >
                        isotherm.pressure_max);
        }
    }
}

static void the_critical_point_has_no_expansion(void **unused)
{
    for (const char *const *name = (const char *[]){"helium-4", "sf6", "nitrogen", "argon", NULL};
         *name; name++) {
        g_autoptr(rb_fluid) fluid = named(*name);
        const rb_equation *e = fluid->substance->equation;
        const rb_state s = at_density(fluid, e->critical_temperature, e->critical_density);
        assert_close(s.pressure, e->critical_pressure, 1e-5);
        assert_true(rb_near_critical(fluid, &s, 0));
        assert_true(isnan(s.alpha) && isnan(s.cp) && isnan(s.prandtl));
        assert_true(s.viscosity > 0 && s.cv > 0);
    }
}

static void states_out_of_range_say_why(void **unused)
{
    g_autoptr(rb_fluid) helium = named("helium-4");
    g_autoptr(rb_fluid) nitrogen = named("nitrogen");
    assert_int_equal(at_pressure(helium, 2.1768, 1e5).phase, RB_LIQUID);
    assert_int_equal(at_pressure(helium, 2.17, 1e5).excess, RB_TOO_COLD);
    assert_int_equal(at_pressure(helium, 5.9, 3.6e6).excess, RB_FROZEN);
    assert_int_equal(at_density(helium, 3, 200).excess, RB_FROZEN);
    assert_int_equal(at_pressure(helium, 6, 4e6).phase, RB_SUPERCRITICAL);
    assert_int_equal(at_pressure(helium, 300, 21e6).excess, RB_TOO_DENSE);
    assert_int_equal(at_pressure(helium, 401, 1e5).excess, RB_TOO_HOT);
    assert_int_equal(at_pressure(nitrogen, 64, 10e6).excess, RB_FROZEN);
    const double melting = rb_fluid_temperatures(nitrogen, 10e6).low;
    assert_int_equal(at_pressure(nitrogen, melting - 1e-6, 10e6).excess, RB_FROZEN);
    assert_int_equal(at_pressure(nitrogen, melting + 1e-6, 10e6).phase, RB_LIQUID);
}

static void each_equation_has_its_range(void **unused)
{
    const struct {
        const char *name;
        double coldest, hottest, pressure_max;
    } ranges[] = {{"helium-4", 2.1768, 400, 20e6}, {"water", 273.15, 573.15, 20e6},
                  {"sf6", 230, 500, 10e6},         {"nitrogen", 63.151, 500, 20e6},
                  {"argon", 83.806, 500, 20e6},    {"air", 140, 500, 20e6}};
    for (size_t i = 0; i < RB_COUNT(ranges); i++) {
        g_autoptr(rb_fluid) fluid = named(ranges[i].name);
        const double T = ranges[i].hottest, P = ranges[i].pressure_max;
        assert_close(fluid->temperatures.low, ranges[i].coldest, 0);
        assert_close(fluid->temperatures.high, T, 0);
        assert_int_equal(at_pressure(fluid, T, P).excess, RB_IN_RANGE);
        assert_int_equal(at_pressure(fluid, T, 1.001 * P).excess, RB_TOO_DENSE);
    }
    /* Points of the published melting lines, worked outside the code. */
    g_autoptr(rb_fluid) argon = named("argon");
    g_autoptr(rb_fluid) nitrogen = named("nitrogen");
    assert_close(rb_fluid_temperatures(argon, 8885479.48).low, 86, 1e-9);
    assert_close(rb_fluid_temperatures(nitrogen, 8507702.85).low, 65, 1e-9);
}

static void water_is_densest_at_3_98_celsius(void **unused)
{
    g_autoptr(rb_fluid) water = named("water");
    assert_true(at_pressure(water, RB_ZERO_CELSIUS + 3.97, RB_ATMOSPHERE).alpha < 0);
    assert_true(at_pressure(water, RB_ZERO_CELSIUS + 3.99, RB_ATMOSPHERE).alpha > 0);
}

static void vector_exp_agrees_with_libm(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 100000; i++) {
        const double x = g_rand_double_range(random, -230, 700);
        assert_close(rb_vector_exp(x), exp(x), 3 * DBL_EPSILON);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(states_match_the_reference),
        cmocka_unit_test(equations_match_a_numerical_derivative),
        cmocka_unit_test(roche2004_matches_the_reference),
        cmocka_unit_test(helium_matches_on_the_borders_of_its_formulas),
        cmocka_unit_test(helium_expands_as_roche_measured),
        cmocka_unit_test(saturation_matches_the_reference),
        cmocka_unit_test(a_hair_either_side_of_saturation),
        cmocka_unit_test(pressure_and_density_invert_each_other),
        cmocka_unit_test(pressure_rises_up_to_the_greatest_density),
        cmocka_unit_test(the_critical_point_has_no_expansion),
        cmocka_unit_test(states_out_of_range_say_why),
        cmocka_unit_test(each_equation_has_its_range),
        cmocka_unit_test(water_is_densest_at_3_98_celsius),
        cmocka_unit_test(vector_exp_agrees_with_libm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
