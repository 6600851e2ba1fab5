#include "planner/input/quantity.h"
#include "tests/support/check.h"

static void reads_ranges(void **state)
{
    static const struct {
        rb_dimension dimension;
        double low, high;
        const char *forms;
    } cases[] = {
        {RB_TEMPERATURE, 4.2, 7,
         "4.2..7 K|4.2 K..7 K|4.2 .. 7 K|4.2...7 K|4.2…7 K|4.2–7 K|4.2-7 K|4.2 - 7 K|4.2 K-7 K|"
         "4.2K – 7K|7..4.2 K|4,2..7 K|4200 mK..7 K|4.2 TO 7 K"},
        {RB_TEMPERATURE, 283.15, 353.15, "10 to 80 °C|10..80 °C|10°C-80°C|10 °C..353.15 K"},
        {RB_TEMPERATURE, 263.15, 268.15, "-10..-5 °C|-10--5 °C|−10 – −5 °C|-5 to -10 C"},
        {RB_TEMPERATURE, 5, 5, "5 K|5..5 K"},
        {RB_NUMBER, 1e8, 1e12, "1e8..1e12|1e8-1e12|10^8..10^12|10⁸–10¹²|1e12..1e8"},
        {RB_NUMBER, 1e-3, 5e-3, "1e-3-5e-3|.001 .. .005"},
        {RB_NUMBER, 0.25, 0.5, "1/4..1/2|1/4-1/2"},
        {RB_RATIO, 0.1, 0.2, "10..20 %|10 %..20 %|0.1..0.2"},
        {RB_DENSITY, 1, 140, "1-140 kg m-3|1 kg m-3 - 140 kg m-3|1 kg/m3-140 kg/m3"},
        {RB_DENSITY, 70, 70, "70 kg m-3"},
        {RB_LENGTH, 0.0381, 0.0381, "1-1/2 in"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(GStrv) forms = g_strsplit(cases[i].forms, "|", -1);
        for (char **form = forms; *form; form++) {
            g_autoptr(GError) error = NULL;
            double low, high;
            if (!rb_parse_range(*form, cases[i].dimension, &low, &high, &error))
                fail_msg("%s", error->message);
            check_close(low, cases[i].low, 0, *form, __FILE__, __LINE__);
            check_close(high, cases[i].high, 0, *form, __FILE__, __LINE__);
        }
    }
}

static void refuses_ranges(void **state)
{
    static const char *const cases[][2] = {
        {"4.2..7", "'4.2..7' has no unit"},
        {"4.2-7", "'4.2-7' has no unit"},
        {"4.2 K..7", "Give both ends a unit"},
        {"4.2..", "both ends"},
        {"..7 K", "like 0.5..7 K."},
        {".1...5 K", "both ends"},
        {"4..5..6 K", "second number"},
        {"4-5-6 K", "second number"},
        {"1,250..2 K", "ambiguous"},
        {"4.2..7 mm", "Expected a temperature"},
        {"1.2×10-3 K", "Expected a temperature"},
        {"", "does not start with a number"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        double low, high;
        assert_false(rb_parse_range(cases[i][0], RB_TEMPERATURE, &low, &high, &error));
        assert_contains(error->message, cases[i][1]);
    }
}

static void reads_the_items_of_a_list(void **state)
{
    double low, high;
    assert_true(rb_parse_ends("4.2", "7 K", RB_TEMPERATURE, &low, &high, NULL));
    assert_true(low == 4.2 && high == 7);
    assert_true(rb_parse_ends("2 bar", "1 kPa", RB_PRESSURE, &low, &high, NULL));
    assert_true(low == 1e3 && high == 2e5);
    g_autoptr(GError) error = NULL;
    assert_false(rb_parse_ends("4 mm", "7 K", RB_TEMPERATURE, &low, &high, &error));
    assert_contains(error->message, "'4 mm'");
}

static void printed_ranges_read_back(void **state)
{
    static const char *const separators[] = {"..", " .. ", " to ", "-", " – ", " K.."};
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (size_t i = 0; i < 3000; i++) {
        double ends[2], low, high;
        char texts[2][G_ASCII_DTOSTR_BUF_SIZE];
        for (int j = 0; j < 2; j++) {
            ends[j] = random_log(random, 1e-12, 1e20) * (g_rand_boolean(random) ? 1 : -1);
            g_ascii_dtostr(texts[j], sizeof texts[j], ends[j]);
        }
        g_autofree char *text =
            g_strconcat(texts[0], separators[i % G_N_ELEMENTS(separators)], texts[1], " K", NULL);
        assert_true(rb_parse_range(text, RB_TEMPERATURE_DIFFERENCE, &low, &high, NULL));
        assert_true(low == fmin(ends[0], ends[1]) && high == fmax(ends[0], ends[1]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_ranges),
        cmocka_unit_test(refuses_ranges),
        cmocka_unit_test(reads_the_items_of_a_list),
        cmocka_unit_test(printed_ranges_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
