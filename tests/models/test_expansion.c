#include "models/fluids/expansion.h"
#include "tests/support/check.h"

enum { MOST = RB_EXPANSION_MOST_SAMPLES };

/* ρ = 1000 exp(−c (T − 277)²) is densest at 277 K, as water is, and has α = 2c (T − 277). */
static const double CURVATURE = 6e-6;

static void rounded_densities_give_alpha_and_an_honest_error(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    double squares = 0, count = 0;
    for (int trial = 0; trial < 30; trial++) {
        const size_t length = (size_t)random_log(random, 10, 3000);
        const rb_range span = {g_rand_double_range(random, 268, 274),
                               g_rand_double_range(random, 330, 370)};
        g_autofree rb_density_row *rows = g_new(rb_density_row, length);
        for (size_t i = 0; i < length; i++) {
            const double T = rb_along(span, (double)i / (double)(length - 1));
            const double density = 1000 * exp(-CURVATURE * rb_square(T - 277));
            rows[i] = (rb_density_row){T, round(100 * density) / 100, 0, 0.01 / density};
        }
        rb_sample alpha[MOST], error[MOST];
        const size_t samples = rb_fit_expansion(rows, length, alpha, error);
        assert_in_range(samples, 100, MOST);
        assert_close(alpha[0].temperature, span.low, 0);
        assert_close(alpha[samples - 1].temperature, span.high, 0);
        assert_true(alpha[0].value < 0);
        for (size_t i = 0; i < samples; i++) {
            const double exact = 2 * CURVATURE * (alpha[i].temperature - 277);
            if (alpha[i].temperature < 288)
                continue;
            assert_close(alpha[i].value, exact, 5e-3);
            squares += rb_square((alpha[i].value / exact - 1) / error[i].value);
            count++;
        }
    }
    assert_true(squares / count > 0.25 && squares / count < 4);
}

static void three_rows_of_an_ideal_gas_are_enough(void **unused)
{
    const rb_density_row rows[] = {
        {200, 3, 0.01, 1e-5}, {300, 2, 0.01, 1e-5}, {600, 1, 0.01, 1e-5}};
    rb_sample alpha[MOST], error[MOST];
    const size_t samples = rb_fit_expansion(rows, 3, alpha, error);
    assert_true(samples > 0);
    for (size_t i = 0; i < samples; i++)
        assert_close(alpha[i].value * alpha[i].temperature, 1, 1e-9);
    assert_int_equal(rb_fit_expansion(rows, 2, alpha, error), 0);
}

/* ln ρ falls by 1 within a few kelvin of 320 K, as it does just above a critical pressure. */
static size_t fit_a_peak(size_t length, rb_sample *alpha, rb_sample *error)
{
    g_autofree rb_density_row *rows = g_new(rb_density_row, length);
    for (size_t i = 0; i < length; i++) {
        const double T = rb_along((rb_range){300, 400}, (double)i / (double)(length - 1));
        rows[i] = (rb_density_row){T, 3e5 / T * exp(-atan(T - 320) / M_PI), 0, 1e-6};
    }
    return rb_fit_expansion(rows, length, alpha, error);
}

static void a_peak_is_followed_or_at_least_does_not_ring(void **unused)
{
    rb_sample alpha[MOST], error[MOST];
    for (size_t i = 0, samples = fit_a_peak(600, alpha, error); i < samples; i++) {
        const double T = alpha[i].temperature;
        assert_close(alpha[i].value, 1 / T + M_1_PI / (1 + rb_square(T - 320)), 2e-3);
    }
    const size_t samples = fit_a_peak(15, alpha, error);
    for (size_t i = 0; i < samples; i++)
        assert_true(alpha[i].value > 0 || error[i].value == 1);
    assert_true(rb_curve_at((rb_curve){error, samples}, 310) > 0.1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rounded_densities_give_alpha_and_an_honest_error),
        cmocka_unit_test(three_rows_of_an_ideal_gas_are_enough),
        cmocka_unit_test(a_peak_is_followed_or_at_least_does_not_ring),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
