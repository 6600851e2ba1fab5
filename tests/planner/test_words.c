#include "planner/words.h"
#include "tests/support/check.h"

static void numbers_take_the_unit_that_suits_them(void **unused)
{
    assert_string_equal(rb_say(0.031, RB_LENGTH).text, "31 mm");
    assert_string_equal(rb_say(0.9999, RB_TEMPERATURE_DIFFERENCE).text, "1 K");
    assert_string_equal(rb_say(3.4e-4, RB_POWER).text, "340 µW");
    assert_string_equal(rb_say(273.15, RB_TEMPERATURE).text, "0 °C");
    assert_string_equal(rb_say(7200, RB_TIME).text, "2 h");
    assert_string_equal(rb_say_number(5.066e11).text, "5.07e11");
    assert_string_equal(rb_say_number(NAN).text, "undefined");
    assert_string_equal(rb_say_volume(0.098).text, "98 L");
}

static void a_rounded_bound_reads_back_on_its_safe_side(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(60);
    for (int i = 0; i < 3000; i++) {
        const rb_dimension dimension =
            (rb_dimension)g_rand_int_range(random, RB_NUMBER, RB_TIME + 1);
        const double value = random_log(random, 1e-8, 1e10);
        const int direction = i % 2 ? +1 : -1;
        double back;
        assert_true(rb_parse_quantity(rb_say_rounded(value, dimension, 4, direction).text,
                                      dimension, &back, NULL));
        assert_true(direction * (back / value - 1) > -1e-9);
        assert_close(back, value, 1.1e-3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_take_the_unit_that_suits_them),
        cmocka_unit_test(a_rounded_bound_reads_back_on_its_safe_side),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
