#include "tests/cli/program.h"

#include <string.h>

/* A page's commands are its lines that start with "$ ". They run in order, and each line of output
 * that the page shows under one must be in what it prints. "…" stands for any digits. */
static void follow(const char *page)
{
    g_autofree char *text = output_of(0, "cat \"$SOURCE\"/docs/%s", page);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autofree char *printed = NULL;
    int commands = 0;
    succeed("ln -sfn \"$SOURCE\"/cells cells");
    for (char **line = lines; *line; line++) {
        if (!g_str_has_prefix(*line, "    ")) {
            g_clear_pointer(&printed, g_free);
        } else if (g_str_has_prefix(*line, "    $ ")) {
            g_free(printed);
            printed = g_str_has_suffix(*line, "# exits 2")
                          ? output_of(2, "exec 2>&1; %s", *line + 6)
                          : output_of(g_str_has_suffix(*line, "# exits 1"), "%s", *line + 6);
            commands++;
        } else if (printed && !g_str_equal(*line, "    ...")) {
            g_auto(GStrv) parts = g_strsplit(*line + 4, "…", -1);
            const char *rest = printed;
            for (char **part = parts; *part; part++) {
                assert_contains(rest, *part);
                rest = strstr(rest, *part);
            }
        }
    }
    assert_true(commands >= 5);
}

static void the_helium_tutorial_runs(void **unused)
{
    follow("tutorial-helium.md");
}

static void the_water_tutorial_runs(void **unused)
{
    follow("tutorial-water.md");
}

static void the_reference_is_up_to_date(void **unused)
{
    succeed("rbplan-manual reference | diff - \"$SOURCE\"/docs/reference.md");
}

static void the_validation_tables_are_up_to_date(void **unused)
{
    g_autofree char *tables = output_of(0, "rbplan-validate \"$SOURCE\"/cells/measurements");
    g_autofree char *page = output_of(0, "cat \"$SOURCE\"/docs/validation.md");
    assert_contains(tables, "Nikolaenko");
    assert_contains(page, tables);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_helium_tutorial_runs),
        cmocka_unit_test(the_water_tutorial_runs),
        cmocka_unit_test(the_reference_is_up_to_date),
        cmocka_unit_test(the_validation_tables_are_up_to_date),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
