/* The input layer inside a program that has set a decimal-comma locale and runs threads. This is a
 * program of its own so that the database of units is first loaded under those conditions. */
#include "planner/input/quantity.h"
#include "tests/support/check.h"

#include <locale.h>

#define LOCALE_FOLDER RB_BINARY_DIR "/tests/locales"

/* Compiles a German locale into the build folder, unless the system has one. */
static bool use_decimal_comma(void)
{
    if (setlocale(LC_ALL, "de_DE.UTF-8"))
        return true;
    char *command[] = {"localedef", "-i", "de_DE", "-f", "ISO-8859-1", LOCALE_FOLDER "/comma",
                       NULL};
    g_mkdir_with_parents(LOCALE_FOLDER, 0755);
    g_spawn_sync(NULL, command, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL,
                 NULL, NULL, NULL, NULL);
    g_setenv("LOCPATH", LOCALE_FOLDER, TRUE);
    return setlocale(LC_ALL, "comma") != NULL;
}

static bool reads_as(const char *text, rb_dimension dimension, double expected)
{
    double value;
    return rb_parse_quantity(text, dimension, &value, NULL) && value == expected;
}

static void *count_misreads(void *count)
{
    for (int i = 0; i < 300; i++) {
        *(int *)count += !reads_as("1.5 atm", RB_PRESSURE, 151987.5) +
                         !reads_as("40,5 °C", RB_TEMPERATURE, 313.65) +
                         !reads_as("2.5 mil", RB_LENGTH, 6.35e-5);
    }
    return NULL;
}

static void check_threads(void)
{
    GThread *threads[4];
    int misreads[4] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        threads[i] = g_thread_new("reader", count_misreads, &misreads[i]);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        g_thread_join(threads[i]);
    assert_int_equal(misreads[0] + misreads[1] + misreads[2] + misreads[3], 0);
}

static void ignores_a_decimal_comma_locale(void **state)
{
    if (!use_decimal_comma())
        skip();
    check_threads();
    assert_true(reads_as("0.25 in", RB_LENGTH, 0.00635));
    g_autoptr(GError) error = NULL;
    double value;
    assert_false(rb_parse_quantity("1,250 mm", RB_LENGTH, &value, &error));
    assert_contains(error->message, "Write 1.250 or 1250.");
    g_autofree char *printed = g_strdup_printf("%.1f", 0.5);
    assert_string_equal(printed, "0,5");
}

static void threads_agree_in_the_c_locale(void **state)
{
    assert_non_null(setlocale(LC_ALL, "C"));
    check_threads();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ignores_a_decimal_comma_locale),
        cmocka_unit_test(threads_agree_in_the_c_locale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
