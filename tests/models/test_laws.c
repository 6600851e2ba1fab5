#include "models/laws/law.h"
#include "models/plates.h"
#include "models/ultimate.h"
#include "models/wall.h"
#include "tests/support/check.h"
#include "tests/support/sheet.h"

static void laws_match_the_reference(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/nusselt-laws.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const rb_law *const *law = rb_laws;
        while (!g_str_equal((*law)->name, sheet_text(table, row, "law")))
            law++;
        const rb_flow flow =
            rb_law_raw(*law, (rb_flow_parameters){sheet_number(table, row, "rayleigh"),
                                                  sheet_number(table, row, "prandtl")});
        assert_close(flow.nusselt, sheet_number(table, row, "nusselt"), 1e-5);
        assert_close(flow.reynolds, sheet_number(table, row, "reynolds"), 1e-5);
    }
}

static void power_laws_give_their_published_values(void **unused)
{
    assert_close(rb_law_raw(&rb_nikolaenko2005, (rb_flow_parameters){1e12, 4.38}).nusselt, 602,
                 1e-12);
    assert_close(rb_law_raw(&rb_nikolaenko2005, (rb_flow_parameters){1e10, 4.38}).nusselt, 132.88,
                 1e-4);
    assert_close(rb_law_raw(&rb_nikolaenko2005, (rb_flow_parameters){1e12, 5.5}).nusselt, 595.9988,
                 1e-7);
    assert_close(rb_law_raw(&rb_niemela2000, (rb_flow_parameters){1e10, 1}).nusselt, 152.55, 1e-4);
    assert_close(rb_law_raw(&rb_glazier1999, (rb_flow_parameters){1e10, 0.025}).nusselt, 88.17,
                 1e-4);
    assert_close(rb_law_raw(&rb_rough_plates, (rb_flow_parameters){1e14, 1}).nusselt, 6000, 1e-12);
    assert_close(rb_law_raw(&rb_rough_plates, (rb_flow_parameters){1e8, 1}).nusselt, 32.8479718792,
                 1e-9);
}

static void every_law_solves_and_rises_everywhere(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (const rb_law *const *law = rb_laws; *law; law++) {
        for (int i = 0; i < 3000; i++) {
            const double Ra = random_log(random, 1708, 1e24), Pr = random_log(random, 1e-3, 1e7);
            const rb_flow flow = rb_law_bridged(*law, (rb_flow_parameters){Ra, Pr, 1708});
            const rb_flow more = rb_law_bridged(*law, (rb_flow_parameters){1.01 * Ra, Pr, 1708});
            assert_true(flow.nusselt >= 1 && more.nusselt >= flow.nusselt &&
                        more.reynolds > flow.reynolds);
        }
        assert_close(rb_law_bridged(*law, (rb_flow_parameters){1708, 1, 1708}).nusselt, 1, 0);
        assert_close(rb_law_bridged(*law, (rb_flow_parameters){1708.001, 1, 1708}).nusselt, 1,
                     1e-4);
    }
}

/* 0.124 Ra^0.309 is 1.308 at Ra = 2050, and a sixth of its excess is kept. */
static void the_bridge_starts_from_conduction(void **unused)
{
    const rb_flow_parameters at = {2050, 1, 2050 * 5.0 / 6};
    assert_close(rb_law_bridged(&rb_niemela2000, at).nusselt, 1.0514065742, 1e-9);
}

static void the_band_takes_in_the_laws_whose_data_cover_the_point(void **unused)
{
    const rb_range helium = rb_nusselt_band(&rb_gl2013, (rb_flow_parameters){1e8, 1, 0});
    assert_close(helium.low, 0.94 * 32.8479718792, 1e-9);
    assert_close(helium.high, 1.06 * 0.124 * pow(1e8, 0.309), 1e-9);
    assert_close(rb_nusselt_band(&rb_gl2013, (rb_flow_parameters){1e9, 100, 0}).high,
                 1.06 * 62.05113583287, 1e-9);
}

static void the_onset_follows_its_table_and_limits(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/cylinder-onset.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const double aspect = sheet_number(table, row, "aspect_ratio");
        assert_close(rb_onset_insulating(aspect), sheet_number(table, row, "ra_onset"), 1e-9);
        assert_close(rb_onset_conducting(aspect), sheet_number(table, row, "ra_onset_conducting"),
                     1e-9);
    }
    assert_close(rb_onset_insulating(sqrt(2 * 3)), sqrt(2260 * 1895), 1e-12);
    assert_close(rb_onset_insulating(0.05), 16 * 1.1001e7, 1e-12);
    assert_close(rb_onset_insulating(16), 1708 + 31.0 / 4, 1e-12);
    assert_close(rb_ultimate_late(0.86), 5e14, 0.01);
}

static void hollands_law_takes_no_bridge_and_widens_the_band(void **unused)
{
    const rb_flow_parameters air = {1e5, 0.7, 1708}, metal = {2e4, 0.025, 3768.5};
    assert_close(rb_law_bridged(&rb_hollands1984, air).nusselt, 3.8579768576, 1e-9);
    assert_close(rb_law_bridged(&rb_hollands1984, metal).nusselt, 1.5587573623, 1e-9);
    assert_close(rb_law_bridged(&rb_hollands1984, (rb_flow_parameters){1e6, 7, 1708}).nusselt,
                 8.3912358095, 1e-9);
    assert_close(rb_nusselt_band(&rb_gl2013, air).low, 0.94 * 3.8579768576, 1e-9);
}

static void a_box_has_its_own_onset(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/box-onset.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const double a = sheet_number(table, row, "short_side"),
                     b = sheet_number(table, row, "long_side");
        assert_close(rb_box_onset_insulating(a, b), sheet_number(table, row, "ra_onset"), 1e-9);
        assert_close(rb_box_onset_conducting(b, a), sheet_number(table, row, "ra_onset_conducting"),
                     1e-9);
    }
    assert_close(rb_box_onset_insulating(1, 1), 3389, 1e-3); /* the cube's accepted values */
    assert_close(rb_box_onset_conducting(1, 1), 6798, 1e-3);
    assert_close(rb_box_onset_insulating(0.1, sqrt(2 * 3)), sqrt(5.32e4 * 5.265e4), 1e-9);
    assert_close(rb_box_onset_insulating(30, 0.5), rb_box_onset_insulating(8, 0.5), 1e-12);
    assert_close(rb_box_onset_insulating(0.1 / 1.5, 0.1), 7.19e6 * 7.19e6 / 1.847e6, 1e-9);
    assert_true(rb_box_onset_is_tabulated(0.1, 20) && !rb_box_onset_is_tabulated(1, 0.099));
}

static void corrections_invert(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int i = 0; i < 1000; i++) {
        const double W = random_log(random, 1e-3, 50), aspect = random_log(random, 0.1, 10);
        const double Nu = random_log(random, 3, 1e4), X0 = random_log(random, 100, 1e6);
        for (const rb_wall_model *const *wall = rb_wall_models; *wall; wall++)
            assert_close(
                rb_wall_remove(*wall, W, aspect, Nu * (1 + (*wall)->correction(W, aspect, Nu))), Nu,
                1e-10);
        for (const rb_plate_model *const *plates = rb_plate_models; *plates; plates++) {
            const double real = rb_plate_nusselt(*plates, X0, Nu);
            assert_true(real <= Nu);
            assert_close(real / rb_plate_factor(*plates, X0 / real), Nu, 1e-10);
        }
    }
}

static void each_law_covers_its_own_data(void **unused)
{
    const struct {
        const rb_law *law;
        rb_range rayleigh, prandtl;
    } data[] = {
        {&rb_gl2013, {1e6, 1e15}, {0.02, 2000}},
        {&rb_gl2001, {1e6, 1e15}, {0.02, 2000}},
        {&rb_dubrulle_mean_flow, {1e7, 1e11}, {0.7, INFINITY}},
        {&rb_dubrulle_fluctuation, {1e7, 1e11}, {0.7, INFINITY}},
        {&rb_dubrulle_mean_flow_high_re, {1e9, 1e15}, {0.7, INFINITY}},
        {&rb_dubrulle_fluctuation_high_re, {1e9, 1e15}, {0.7, INFINITY}},
        {&rb_nikolaenko2005, {5e9, 1.2e12}, {3.6, 5.5}},
        {&rb_niemela2000, {1e6, 1e17}, {0.6, 30}},
        {&rb_glazier1999, {1e5, 1e11}, {0.02, 0.03}},
        {&rb_hollands1984, {1708, 1e6}, {0.02, 100}},
        {&rb_rough_plates, {1e12, 1e14}, {0.5, 2}},
    };
    for (size_t i = 0; i < RB_COUNT(data); i++) {
        const rb_law *law = data[i].law;
        const rb_range Ra = data[i].rayleigh, Pr = data[i].prandtl;
        assert_true(rb_law_covers(law, (rb_flow_parameters){Ra.low, Pr.low}));
        assert_true(rb_law_covers(law, (rb_flow_parameters){Ra.high, Pr.high}));
        assert_false(rb_law_covers(law, (rb_flow_parameters){0.99 * Ra.low, Pr.low}));
        assert_false(rb_law_covers(law, (rb_flow_parameters){Ra.low, 0.99 * Pr.low}));
        assert_false(rb_law_covers(law, (rb_flow_parameters){1.01 * Ra.high, Pr.low}));
        assert_int_equal(rb_law_covers(law, (rb_flow_parameters){Ra.low, 1.01 * Pr.high}),
                         isinf(Pr.high) != 0);
    }
}

static void cr_tends_to_chillas_four_limits(void **unused)
{
    const rb_state fluid = {.conductivity = 0.02, .thermal_diffusivity = 1e-8, .prandtl = 2};
    const double h = 1, aspect = 0.5, Re = 1e5, peclet = Re * 2, fluid_heat = 0.02 / 1e-8;
    const double lambda = 1000, heat = 1000; /* so that Nu_c is 31416 */
    const struct {
        double a, Nu, limit;
    } cases[] = {
        {1e-3, 10, rb_square(M_PI / aspect) * 1e-3 * lambda / 0.02 / peclet},     /* eq. 16 */
        {10, 10, M_PI / aspect * lambda / 0.02 / peclet},                         /* eq. 17 */
        {1e-5, 3e6, 4 * 1e-5 * heat / fluid_heat * 9e12 / peclet},                /* eq. 18 */
        {0.1, 3e6, 2 * 3e6 / peclet * sqrt(lambda * heat / (0.02 * fluid_heat))}, /* eq. 19 */
    };
    for (int i = 0; i < 4; i++) {
        const rb_plate_response response = rb_plate_criterion((rb_slab){cases[i].a, lambda, heat},
                                                              &fluid, h, aspect, cases[i].Nu, Re);
        assert_int_equal(response.regime, i + 1);
        assert_close(response.criterion, cases[i].limit, 1e-4);
    }
    /* At low Nu a plate counts as thick from a = hΓ/π, which is 0.159 m. */
    const rb_slab thin = {0.158, lambda, heat}, thick = {0.16, lambda, heat};
    assert_int_equal(rb_plate_criterion(thin, &fluid, h, aspect, 10, Re).regime, 1);
    assert_int_equal(rb_plate_criterion(thick, &fluid, h, aspect, 10, Re).regime, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(laws_match_the_reference),
        cmocka_unit_test(power_laws_give_their_published_values),
        cmocka_unit_test(every_law_solves_and_rises_everywhere),
        cmocka_unit_test(the_bridge_starts_from_conduction),
        cmocka_unit_test(the_band_takes_in_the_laws_whose_data_cover_the_point),
        cmocka_unit_test(the_onset_follows_its_table_and_limits),
        cmocka_unit_test(hollands_law_takes_no_bridge_and_widens_the_band),
        cmocka_unit_test(a_box_has_its_own_onset),
        cmocka_unit_test(corrections_invert),
        cmocka_unit_test(each_law_covers_its_own_data),
        cmocka_unit_test(cr_tends_to_chillas_four_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
