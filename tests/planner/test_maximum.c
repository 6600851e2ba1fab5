/* The search along one line, on functions whose maxima are known exactly. */
#include "planner/maximum.h"
#include "tests/support/check.h"

/* A kinked or a round peak, with a feasible stretch. */
typedef struct {
    double peak, left, right; /* the slopes; 0 for a parabola */
    rb_range feasible;
    int evaluations;
} shape;

static rb_trial evaluate(double x, void *context)
{
    shape *s = context;
    s->evaluations++;
    const double value = s->left > 0 ? fmin(s->left * (x - s->peak), s->right * (s->peak - x))
                                     : -5 * rb_square(x - s->peak);
    return (rb_trial){x, value, fmin(x - s->feasible.low, 3 * (s->feasible.high - x))};
}

static void it_finds_peaks_kinks_edges_and_ends(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int evaluations = 0;
    for (int i = 0; i < 2000; i++) {
        shape s = {.peak = g_rand_double_range(random, -0.2, 1.2)};
        s.left = i % 2 ? random_log(random, 0.1, 30) : 0;
        s.right = random_log(random, 0.1, 30);
        s.feasible.low = g_rand_double_range(random, -0.3, 0.9);
        s.feasible.high = fmax(0, s.feasible.low) + random_log(random, 1e-3, 2);
        rb_trial samples[5];
        for (size_t k = 0; k < RB_COUNT(samples); k++)
            samples[k] = evaluate((double)k / 4, &s);
        const rb_line line = {evaluate, &s, 1e-4, 1e-9, -INFINITY, INFINITY, 0};
        const rb_trial found = rb_maximise(&line, samples, RB_COUNT(samples));
        evaluations += s.evaluations;
        const rb_range inside = {fmax(0, s.feasible.low), fmin(1, s.feasible.high)};
        assert_true(found.slack >= 0 && found.x >= inside.low && found.x <= inside.high);
        assert_true(found.value >
                    evaluate(rb_clamp(s.peak, inside.low, inside.high), &s).value - 1e-3);

        g_autoptr(GArray) ranges = rb_feasible_ranges(&line, samples, RB_COUNT(samples));
        assert_int_equal(ranges->len, 1);
        assert_true(fabs(g_array_index(ranges, rb_range, 0).low - inside.low) < 2e-5);
        assert_true(fabs(g_array_index(ranges, rb_range, 0).high - inside.high) < 2e-5);
    }
    assert_true(evaluations < 2000 * 20);
}

static void a_line_that_is_nowhere_feasible_gives_its_nearest_miss(void **unused)
{
    shape s = {.feasible = {1.5, 2}};
    const rb_trial samples[] = {evaluate(0, &s), evaluate(0.5, &s), evaluate(1, &s)};
    const rb_trial found =
        rb_maximise(&(rb_line){evaluate, &s, 1e-4, 1e-9, -INFINITY, INFINITY, 0}, samples, 3);
    assert_close(found.slack, -0.5, 1e-12);
    assert_close(found.x, 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_finds_peaks_kinks_edges_and_ends),
        cmocka_unit_test(a_line_that_is_nowhere_feasible_gives_its_nearest_miss),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
