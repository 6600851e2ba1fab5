#include "reports/plot/drawing/draw.h"
#include "tests/support/check.h"

static void sequential_map_darkens_evenly(void **state G_GNUC_UNUSED)
{
    enum { STEPS = 16 };
    double first = rb_colour_lightness(rb_colour_sequential(0));
    double last = rb_colour_lightness(rb_colour_sequential(1));
    assert_true(first > 0.95 && last > 0.6 && last < 0.7);
    for (int i = 0; i < STEPS; i++) {
        double step = rb_colour_lightness(rb_colour_sequential((double)i / STEPS)) -
                      rb_colour_lightness(rb_colour_sequential((i + 1.0) / STEPS));
        assert_close(step, (first - last) / STEPS, 0.2);
    }
}

static void styles_differ_without_colour(void **state G_GNUC_UNUSED)
{
    for (size_t a = 0; a < 6; a++) {
        assert_true(rb_colour_lightness(rb_colour_legible(rb_style_series(a).stroke)) < 0.5);
        for (size_t b = 0; b < a; b++) {
            assert_int_not_equal(rb_style_series(a).dash, rb_style_series(b).dash);
            assert_int_not_equal(rb_style_area(a).hatch, rb_style_area(b).hatch);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sequential_map_darkens_evenly),
        cmocka_unit_test(styles_differ_without_colour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
