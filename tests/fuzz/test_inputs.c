/* Replays the fuzzers' seeds, and each input that once found a fault. */
#include "tests/fuzz/targets.h"
#include "tests/support/check.h"

static void replay(const char *name, int (*target)(const uint8_t *, size_t))
{
    g_autofree char *folder = g_build_filename(RB_SOURCE_DIR, "tests/fuzz/inputs", name, NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    int count = 0;
    for (const char *file = g_dir_read_name(files); file; file = g_dir_read_name(files), count++) {
        g_autofree char *path = g_build_filename(folder, file, NULL), *bytes = NULL;
        gsize size;
        assert_true(g_file_get_contents(path, &bytes, &size, NULL));
        target((const uint8_t *)bytes, size);
    }
    assert_true(count > 0);
}

static void kept_inputs_break_no_rule(void **unused)
{
    replay("quantity", fuzz_quantity);
    replay("cell", fuzz_cell);
    replay("measurements", fuzz_measurements);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(kept_inputs_break_no_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
