#include "reports/charts/prose.h"
#include "tests/support/check.h"

#include <pango/pango.h>

static void sets_symbols_numbers_and_units(void **state G_GNUC_UNUSED)
{
    /* A tilde stands for a space that does not break. */
    static const char *const cases[][2] = {
        {"Ra = 5.07e11", "<i>Ra</i>~=~5.07~×~10<sup>11</sup>"},
        {"1e-12, 11e2.", "10<sup>−12</sup>, 11~×~10<sup>2</sup>."},
        {"ΔT_ad and αΔT", "Δ<i>T</i><sub>ad</sub> and <i>α</i>Δ<i>T</i>"},
        {"f(W) is -3 %", "<i>f</i>(<i>W</i>) is −3~%"},
        {"W takes 3 W for 2 h at h", "<i>W</i> takes 3~W for 2~h at <i>h</i>"},
        {"53 K/W", "53~<span allow_breaks='false'>K/W</span>"},
        {"Nu Ra^{-1/3}", "<i>Nu</i> <i>Ra</i><sup>−1/3</sup>"},
        {"two-phase helium-4, gl2013", "two-phase helium-4, gl2013"},
        {"limits.max_delta_t. Rather", "limits.max_delta_t. Rather"},
        {"run 'rbplan -T 1e3' if a<b & it's", "run ‘rbplan -T 1e3’ if a&lt;b &amp; it’s"},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autofree char *markup = rb_prose_markup(cases[i][0]);
        g_autoptr(GString) expected = g_string_new(cases[i][1]);
        g_string_replace(expected, "~", "\u00a0", 0);
        assert_string_equal(markup, expected->str);
    }
}

static void any_text_gives_valid_markup(void **state G_GNUC_UNUSED)
{
    static const char *const pieces[] = {"Ra", "_", "^{", "}", "'", " ", "1", "e",  "-",   ".",
                                         "<",  "&", "Δ",  "W", "/", "=", "%", "cp", "\xff"};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int trial = 0; trial < 20000; trial++) {
        g_autoptr(GString) plain = g_string_new(NULL);
        for (int i = 0; i < 10; i++)
            g_string_append(plain, pieces[g_rand_int_range(random, 0, RB_COUNT(pieces))]);
        g_autofree char *markup = rb_prose_markup(plain->str);
        if (!pango_parse_markup(markup, -1, 0, NULL, NULL, NULL, NULL))
            fail_msg("%s gives %s", plain->str, markup);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sets_symbols_numbers_and_units),
        cmocka_unit_test(any_text_gives_valid_markup),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
