#include "planner/input/text.h"
#include "planner/input/text_file.h"
#include "tests/support/check.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#define BYTES(literal) literal, sizeof(literal) - 1

static void check_decodes(const char *bytes, size_t size, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = rb_decode_text(bytes, size, "f", &error);
    assert_string_equal(text ? text : error->message, expected);
}

static void check_refused(const char *bytes, size_t size, const char *message)
{
    g_autoptr(GError) error = NULL;
    assert_null(rb_decode_text(bytes, size, "f", &error));
    assert_contains(error->message, "f: ");
    assert_contains(error->message, message);
}

static void reads_unicode_with_and_without_a_mark(void **state)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "UTF-32BE"};
    static const char *const texts[] = {"ΔT: 4 °C\r\nname: 🔬 cell\r\n",
                                        "\uFEFFΔT: 4 °C\r\nname: 🔬 cell\r\n"};
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(encodings); i++) {
        gsize size;
        g_autofree char *bytes =
            g_convert(texts[i % 2], -1, encodings[i / 2], "UTF-8", NULL, &size, NULL);
        check_decodes(bytes, size, "ΔT: 4 °C\nname: 🔬 cell\n");
    }
}

static void reads_windows_1252_as_iconv_does(void **state)
{
    for (int byte = 0x80; byte <= 0xFF; byte++) {
        const char bytes[] = {'a', (char)byte, 'b'};
        g_autofree char *expected = g_convert(bytes, 3, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
        check_decodes(bytes, 3, expected ? expected : "a\uFFFDb");
    }
    check_decodes(BYTES("µW and \xB5W"), "µW and µW");
}

static void tidies_line_ends_and_marks(void **state)
{
    check_decodes(BYTES("a\rb\r\nc\n\rd"), "a\nb\nc\n\nd");
    check_decodes(BYTES("a\r\n\x1A"), "a\n");
    check_decodes(BYTES("\uFEFFa\n\uFEFFb\n"), "a\nb\n");
    check_decodes(BYTES(""), "");
}

static void refuses_what_is_not_text(void **state)
{
    check_refused(BYTES("PK\x03\x04xl/workbook"), "Save the sheet as CSV");
    check_refused(BYTES("\xD0\xCF\x11\xE0"), ".xls");
    check_refused(BYTES("height: 1\0 m\n"), "byte 10 is a NUL");
    check_refused(BYTES("\0\0\0\0\0\0\0\0"), "binary");
    check_refused(BYTES("\1\2\3\4\5\6"), "binary");
    check_refused(BYTES("\xFF\xFEx\0y"), "UTF-16 text but is damaged or cut short at byte 5");
    check_refused(BYTES("\xFF\xFEx\0\0\xD8y\0"), "damaged");
}

static char *make_file(size_t size)
{
    char *path = NULL;
    close(g_file_open_tmp("rbplan-XXXXXX", &path, NULL));
    g_autofree char *text = g_strnfill(size, 'a');
    assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

static void check_unreadable(const char *path, const char *message)
{
    g_autoptr(GError) error = NULL;
    assert_null(rb_read_text(path, 1, "cell file", &error));
    assert_contains(error->message, rb_source_name(path));
    assert_contains(error->message, message);
}

static void reads_a_file_up_to_the_limit(void **state)
{
    g_autofree char *full = make_file(1 << 20), *over = make_file((1 << 20) + 1);
    g_autofree char *text = rb_read_text(full, 1, "cell file", NULL);
    assert_int_equal(strlen(text), 1 << 20);
    check_unreadable(over, "a cell file may be at most 1 MB");
    g_unlink(full);
    g_unlink(over);
    check_unreadable(full, "no such cell file");
    check_unreadable(g_get_tmp_dir(), "a folder");
    check_unreadable("/dev/zero", "at most 1 MB");
}

/* Lines of five bytes straddle the blocks in which the file is read. */
static void counts_lines_before_reading_them(void **state)
{
    enum { LINES = 1000000 };
    g_autofree char *path = make_file(0);
    g_autoptr(GString) text = g_string_new("\n\r\n");
    for (int i = 0; i < LINES; i++)
        g_string_append(text, "1,20\n");
    assert_true(g_file_set_contents(path, text->str, -1, NULL));
    g_autoptr(rb_text_file) file = rb_text_file_open(path, 10, "log", NULL);
    assert_true(rb_text_file_is_longer(file, LINES - 1));
    assert_false(rb_text_file_is_longer(file, LINES));
    g_unlink(path);
}

static void reads_standard_input(void **state)
{
    g_autofree char *path = make_file(3);
    assert_non_null(freopen(path, "rb", stdin));
    g_unlink(path);
    g_autofree char *text = rb_read_text("-", 1, "cell file", NULL);
    assert_string_equal(text, "aaa");
    assert_string_equal(rb_source_name("-"), "standard input");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_unicode_with_and_without_a_mark),
        cmocka_unit_test(reads_windows_1252_as_iconv_does),
        cmocka_unit_test(tidies_line_ends_and_marks),
        cmocka_unit_test(refuses_what_is_not_text),
        cmocka_unit_test(reads_a_file_up_to_the_limit),
        cmocka_unit_test(counts_lines_before_reading_them),
        cmocka_unit_test(reads_standard_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
