/* Rotation, against a stability calculation, Cheng's rows, and values worked from docs/physics.md.
 */
#include "models/laws/law.h"
#include "models/rotation.h"
#include "models/times.h"
#include "tests/support/check.h"
#include "tests/support/sheet.h"

#include <gsl/gsl_statistics.h>

static const double WORKED = 1e-9;

static void rotation_has_its_numbers(void **unused)
{
    assert_close(rb_ekman(2, 1e-6, 0.5), 1e-6, WORKED);
    assert_close(rb_rate_at_ekman(1e-6, 1e-6, 0.5), 2, WORKED);
    assert_close(rb_taylor(1e-5), 1e10, WORKED);
    assert_close(rb_rossby(1e-5, 4e10, 4), 1, WORKED);
    assert_close(rb_froude(3, 0.5, 10), 0.225, WORKED);
    assert_close(rb_column_width(1e-6, 0.5), 0.012, WORKED);
    assert_close(rb_ekman_layer(1e-6, 0.5), 5e-4, WORKED);
    assert_close(rb_spin_up_time(4, 1e-6, 0.5), 250, WORKED);
}

static void the_onsets_hold_the_stability_calculation(void **unused)
{
    g_autoptr(sheet) table = sheet_read("tests/reference/rotating-onset.csv");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const double Ek = sheet_number(table, row, "ekman"),
                     Pr = sheet_number(table, row, "prandtl");
        const bool steady = g_str_equal(sheet_text(table, row, "mode"), "steady");
        assert_close(steady ? rb_onset_steady(Ek) : rb_onset_oscillatory(Ek, Pr),
                     sheet_number(table, row, "ra_onset"), steady ? 0.035 : 0.14);
    }
    assert_close(rb_onset_steady(1e-2), 4619.1331566, WORKED);
    assert_close(rb_onset_oscillatory(1e-3, 0.025), 9808.8632094, WORKED);
    assert_true(isfinite(rb_onset_oscillatory(1e-6, 0.67)) &&
                isinf(rb_onset_oscillatory(1e-6, 0.68)));
    assert_close(rb_onset_of_wall_modes(1e-6), 31.82e6 + 46.49e4, WORKED);
}

static rb_flow_parameters rotating(double rayleigh, double prandtl, double ekman)
{
    return (rb_flow_parameters){rayleigh, prandtl, 1708, ekman, rb_onset_steady(ekman)};
}

static double nusselt_at(rb_flow_parameters at)
{
    return rb_flow_with_rotation(rb_law_bridged(&rb_gl2013, at), at).nusselt;
}

static double median_error(const char *path)
{
    g_autoptr(sheet) table = sheet_read(path);
    g_autofree double *errors = g_new(double, table->rows->len);
    const bool rotates = g_strv_contains((const char *const *)table->header, "published_ekman");
    for (unsigned row = 0; row < table->rows->len; row++) {
        const rb_flow_parameters at =
            rotating(sheet_number(table, row, "published_rayleigh"),
                     sheet_number(table, row, "assumed_prandtl"),
                     rotates ? sheet_number(table, row, "published_ekman") : 0);
        errors[row] = fabs(nusselt_at(at) / sheet_number(table, row, "published_nusselt") - 1);
    }
    return gsl_stats_median(errors, 1, table->rows->len);
}

static void nu_follows_chengs_rows(void **unused)
{
    assert_true(median_error("cells/measurements/cheng2015-at-rest.csv") < 0.04);
    assert_true(median_error("cells/measurements/cheng2015-rotating.csv") < 0.06);
    assert_close(rb_rotating_nusselt(200, 5e10, 1e-7, 2e10), 15.397895268, WORKED);
    assert_close(rb_rotating_nusselt(1.1, 5e10, 1e-7, 2e10), 1, 0);
}

static void the_band_allows_for_wall_modes_and_for_low_pr(void **unused)
{
    const double Ek = 1e-6, bulk = rb_onset_steady(Ek);
    const rb_range still = rb_nusselt_band(&rb_gl2013, rotating(3.2e7, 5, Ek));
    assert_true(still.low == 1 && still.high == 1);
    const struct {
        double rayleigh, prandtl;
        bool up_to_rest, down_to_one;
    } cases[] = {{3.3e7, 5, true, true},
                 {2.9 * bulk, 3, true, false},
                 {3.1 * bulk, 3, false, false},
                 {3.1 * bulk, 2.9, true, true}};
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        const rb_flow_parameters at = rotating(cases[i].rayleigh, cases[i].prandtl, Ek);
        const rb_range band = rb_nusselt_band(&rb_gl2013, at);
        assert_close(band.low, cases[i].down_to_one ? 1 : 0.75 * nusselt_at(at), WORKED);
        assert_close(band.high,
                     cases[i].up_to_rest ? rb_law_bridged(&rb_gl2013, at).nusselt
                                         : 1.3 * nusselt_at(at),
                     WORKED);
    }
}

static void the_model_covers_the_water_that_it_was_fitted_to(void **unused)
{
    assert_true(rb_rotation_covers(rotating(1e11, 3, 2e-8)) &&
                rb_rotation_covers(rotating(1e11, 8, 1e-5)));
    assert_false(rb_rotation_covers(rotating(1e11, 5, 1.98e-8)) ||
                 rb_rotation_covers(rotating(1e11, 5, 1.01e-5)));
    assert_false(rb_rotation_covers(rotating(1e11, 2.97, 1e-6)) ||
                 rb_rotation_covers(rotating(1e11, 8.1, 1e-6)));
    assert_true(rb_rotation_covers(rotating(1e11, 0.02, 0)));
}

static void settling_waits_for_the_spin_up(void **unused)
{
    const rb_state water = {
        .kinematic_viscosity = 1e-6, .thermal_diffusivity = 2.5e-7, .prandtl = 4};
    const rb_scales s = rb_flow_scales(&water, 0.5, 1.6e9, (rb_flow){101, 2000}, 10, 1e4);
    assert_close(s.settle, 5e4, WORKED);
    assert_close(s.velocity, 4e-3, WORKED);
    assert_close(s.kolmogorov_time, 2.5, WORKED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rotation_has_its_numbers),
        cmocka_unit_test(the_onsets_hold_the_stability_calculation),
        cmocka_unit_test(nu_follows_chengs_rows),
        cmocka_unit_test(the_band_allows_for_wall_modes_and_for_low_pr),
        cmocka_unit_test(the_model_covers_the_water_that_it_was_fitted_to),
        cmocka_unit_test(settling_waits_for_the_spin_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
