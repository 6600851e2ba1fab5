#include "reports/plot/axes/scale.h"
#include "tests/support/check.h"

static void expect_labels(rb_scale scale, int most, const char *wanted)
{
    rb_ticks ticks;
    rb_scale_mend(&scale);
    rb_ticks_choose(&scale, most, &ticks);
    g_autoptr(GString) labels = g_string_new("");
    for (size_t i = 0; i < ticks.count; i++)
        if (ticks.tick[i].label)
            g_string_append_printf(labels, "%s%s", labels->len ? " " : "", ticks.tick[i].label);
    g_string_replace(labels, "<sup>", "^", 0);
    g_string_replace(labels, "</sup>", "", 0);
    assert_string_equal(labels->str, wanted);
    rb_ticks_clear(&ticks);
}

static void linear_ticks_are_round_as_shown(void **state G_GNUC_UNUSED)
{
    expect_labels((rb_scale){.min = -1, .max = 1}, 5, "−1.0 −0.5 0 0.5 1.0");
    expect_labels((rb_scale){.min = 5.25, .max = 5.2501}, 3, "5.25000 5.25005 5.25010");
    expect_labels((rb_scale){.min = 275.15, .max = 300, .offset = -273.15}, 6, "5 10 15 20 25");
    expect_labels((rb_scale){.max = 0.04, .factor = 1e3}, 5, "0 10 20 30 40");
    expect_labels((rb_scale){.min = 3, .max = 3}, 4, "2.9 3.0 3.1");
}

static void log_ticks_suit_the_range(void **state G_GNUC_UNUSED)
{
    expect_labels((rb_scale){.min = 2, .max = 7, .log = true}, 6, "2 3 4 5 6 7");
    expect_labels((rb_scale){.min = 1, .max = 40, .log = true}, 6, "1 2 5 10 20");
    expect_labels((rb_scale){.min = 1e6, .max = 1e9, .log = true}, 6, "10^6 10^7 10^8 10^9");
    expect_labels((rb_scale){.min = 1e-12, .max = 1e14, .log = true}, 5,
                  "10^−10 10^−5 10^0 10^5 10^10");
}

static void check_ticks(rb_scale scale)
{
    rb_ticks ticks;
    rb_scale_mend(&scale);
    rb_ticks_choose(&scale, 6, &ticks);
    const char *last = "";
    int labels = 0;
    for (size_t i = 0; i < ticks.count; i++) {
        assert_true(i == 0 || ticks.tick[i].fraction > ticks.tick[i - 1].fraction);
        if (!ticks.tick[i].label)
            continue;
        assert_string_not_equal(ticks.tick[i].label, last);
        last = ticks.tick[i].label;
        labels++;
    }
    assert_in_range(labels, 2, 6);
    rb_ticks_clear(&ticks);
}

static void any_range_gets_distinct_labels(void **state G_GNUC_UNUSED)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 2000; i++) {
        double min = random_log(random, 1e-20, 1e20);
        double ratio =
            1 + (i % 4 < 2 ? random_log(random, 1e-14, 1e40) : random_log(random, 1, 1e3));
        check_ticks((rb_scale){.min = min, .max = min * ratio, .log = i % 2});
    }
    const double odd[] = {0, -1, 1, 1e-320, 1e308, -1e308, INFINITY, NAN};
    for (size_t a = 0; a < G_N_ELEMENTS(odd); a++)
        for (size_t b = 0; b < 2 * G_N_ELEMENTS(odd); b++)
            check_ticks((rb_scale){.min = odd[a], .max = odd[b / 2], .log = b % 2});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(linear_ticks_are_round_as_shown),
        cmocka_unit_test(log_ticks_suit_the_range),
        cmocka_unit_test(any_range_gets_distinct_labels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
