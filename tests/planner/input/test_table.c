#include "planner/input/names.h"
#include "planner/input/table.h"
#include "tests/support/check.h"

static bool is_known(const char *name)
{
    return rb_name_in(name, "T|temperature|dT|Q|Nu");
}

static rb_table *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    rb_table *table = rb_table_parse(text, "f", is_known, &error);
    if (!table)
        fail_msg("%s, for:\n%.200s", error->message, text);
    return table;
}

/* The column T in kelvins, joined by spaces; or the error. */
static char *temperatures(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(rb_table) table = rb_table_parse(text, "f", is_known, &error);
    if (!table)
        return g_strdup(error->message);
    size_t column = 0;
    while (!rb_same_name(rb_table_column(table, column)->name, "T"))
        assert_true(++column < rb_table_width(table));
    g_autofree double *values = g_new0(double, rb_table_height(table) + 1);
    if (!rb_table_read_column(table, column, RB_TEMPERATURE, values, &error))
        return g_strdup(error->message);
    GString *joined = g_string_new(NULL);
    for (size_t row = 0; row < rb_table_height(table); row++)
        g_string_append_printf(joined, "%s%.10g", row > 0 ? " " : "", values[row]);
    return g_string_free(joined, FALSE);
}

static void check_temperatures(const char *text, const char *expected)
{
    g_autofree char *actual = temperatures(text);
    if (!g_str_equal(actual, expected))
        fail_msg("%s, not %s, for:\n%s", actual, expected, text);
}

static void reads_every_layout_alike(void **state)
{
    static const char *const layouts[] = {
        "T [K],dT [mK]\n4.5,1\n5,2\n",
        "T (K);dT (mK)\n4.5;1\n5;2",
        "note\tT[K]\tdT[mK]\n\t4.5\t1\n\t5\t2\n",
        "sep=;\nT [K];dT [mK]\n4.5;1\n5;2\n",
        "sep=|\nT [K]|dT [mK]\n4.5|1\n5|2\n",
        "\"T [K]\",\"dT [mK]\"\n\"4.5\",\"1\"\n\"5\",\"2\"\n",
        " t [ K ] , DT [mK] \n 4.5 , 1\n\u00A05\u00A0, \"2\"\n",
        "T\u00A0（K）,dT（mK）\n４.５,1\n5,2\n",
        "T,dT,alpha,Nu\nK,mK,1/K,1\n4.5,1,1,1\n5,2,1,1\n",
        "T,dT,Ra\n[K],(mK),10^8\n4.5,1,1\n5,2,1\n",
        "T [K],dT [mK]\n-,-\n4.5,1\n5,2\n",
        "T [K],dT [mK]\nkelvin,mK\n4.5,1\n5,2\n",
        "Run 7; helium, \"big cell\n\ntemperature,4 K\nT [K],dT [mK]\n4.5,1\n5,2\n",
        "# it's \"new\nT [K],dT [mK]\n4.5,1\n  # pause, \"\n5,2\n",
        "# T [K],dT [mK]\n4.5,1\n5,2\n",
        "#,T [K],dT [mK]\n1,4.5,1\n2,5,2\n",
        ";;;\nT [K];dT [mK];;\n\n4.5;1;;\n;;;\n \n5;2;;;;\n;;;\n",
        "T,dT\nK,mK\n4.5,1\nT,dT\nK,mK\n5,2\n",
        "T,dT\n4.5 K,1 mK\n5000mK,2 mK\n",
        "T [K],dT [mK]\n4.5 K,1\n−268.15 °C,2\n",
        "note,T [K],dT [mK]\n1/4\" tube,4.5,1\n\"a, \"\"b\"\"\n# c\",5,2\n",
        "T [K],dT [mK],note\n4.5,1,\"good\" run\n5,2,\"open\n",
        "T [K],Nu,from,to\n4.5,1,C,F\n5,2,C,F\n",
        "T,Nu\nK,n/a\n4.5,1\n5,2\n",
        "```csv\nT [K],Nu\n4.5,1\n5,2\n```\n",
        "T [K]\n4,5\n5\n",
        "T [K],dT [mK]\n\"4,5\",1\n5,2\n",
        "T [K];dT [mK]\n4,500;1,5\n5,000;2\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(layouts); i++)
        check_temperatures(layouts[i], "4.5 5");
}

static void settles_the_decimal_mark(void **state)
{
    static const char *const cases[][2] = {
        {"T [°C];dT [K];Nu;Ra\n39,932;2,122;229,1;576.8e8\n", "313.082"},
        {"T [K];P;Nu\n39,932;1.01325;229,1\n", "39.932"},
        {"T [K];Nu\n1.234,5;1\n1 234,5;1\n", "1234.5 1234.5"},
        {"T [K],Nu\n1.250,3\n", "1.25"},
        {"T [K],Nu\n\"1,250\",3.5\n", "1250"},
        {"T [K]\tNu\n1,250\t1,234.5\n", "1250"},
        {"T [K],Nu,sensors\n1.250,3.5,\"1,2\"\n", "1.25"},
        {"T [K],Nu,note\n1.250,3,\"1,2 and 3 failed\"\n", "1.25"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        check_temperatures(cases[i][0], cases[i][1]);
}

static void keeps_bad_rows_as_nan(void **state)
{
    check_temperatures("T [K],Nu\n,1\nn/a,1\n#DIV/0!,1\nNaN,1\ninf,1\nabout 4,1\n4 mm,1\n4-,1\n"
                       "1e999,1\n4,5,1\n4,1\n",
                       "nan nan nan nan nan nan nan nan nan nan 4");
    check_temperatures("Nu,T [K]\n1\n1,4\n", "nan 4");
    check_temperatures("T [K],Nu,\n4,5,1,\n4,1,\n", "nan 4");
    check_temperatures("T [K],Nu\nn/a,n/a\n4,1\n", "nan 4");
    check_temperatures("T [K],Nu\n", "");
}

static void refuses_with_the_cause(void **state)
{
    static const char *const cases[][2] = {
        {"\n", "f: the file is empty"},
        {"a,b\n1,2\n", "names a known column"},
        {"T \xB0,Nu\n", "not UTF-8"},
        {"Nu,T\n1,4\n", "f:1:2: the column 'T' has no unit. Put it in the header, as in 'T [K]'."},
        {"Nu,T [mm]\n1,4\n", "f:1:2: 'mm' has the wrong kind of unit"},
        {"Nu,T\n1,4 mm\n", "f:2:2: '4 mm' has the wrong kind of unit"},
        {"T [K],Nu\nmK,-\n4,1\n", "another unit, 'mK'"},
        {"T [K];Nu\n4;1\n1,250;2\n", "f:3:1: '1,250' is ambiguous"},
        {"T [K];Nu\n1,250;2.5\n", "'1,250' is ambiguous"},
        {"T [K],Nu\n1.250,2.5\n\"1,260\",2.5\n", "'1,260' is ambiguous"},
        {"T [K];Nu\n1.250;2,5\n", "'1.250' is ambiguous: other numbers have a decimal comma"},
        {"T [K];Nu\n1.250;1.250.000\n", "'1.250' is ambiguous"},
        {"T,Nu\nK,-\n4,1\nmK,-\n4000,1\n", "f:4: the names or units"},
        {"T [K],Nu\n4,1\nT [mK],Nu\n4000,1\n", "f:3: the names or units of the columns change"},
        {"T [K],Nu\n4,1\nT [K],dT [K],Nu\n4,1,1\n", "f:3: the names or units"},
        {"T,Nu\nK,-\n4,1\nT,Nu\nmK,-\n4000,1\n", "f:5: the names or units"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *message = temperatures(cases[i][0]);
        assert_contains(message, cases[i][1]);
    }
}

static void keeps_headers_text_and_lines(void **state)
{
    g_autoptr(rb_table) table = parse("Title\nT,k (W/(m K)),note,,\n°C,,,,\n\n"
                                      "40,1,\"two\nlines\",x,\n41,2\n1,2,3,4,5,6\n");
    assert_int_equal(rb_table_width(table), 4);
    assert_int_equal(rb_table_height(table), 3);
    assert_string_equal(rb_table_column(table, 0)->header, "T [°C]");
    assert_string_equal(rb_table_column(table, 1)->name, "k");
    assert_string_equal(rb_table_column(table, 1)->unit, "W/(m K)");
    assert_string_equal(rb_table_column(table, 2)->unit, "");
    assert_int_equal(rb_table_column(table, 2)->place.line, 2);
    assert_string_equal(rb_table_text(table, 0, 2), "two\nlines");
    assert_string_equal(rb_table_text(table, 0, 3), "x");
    assert_string_equal(rb_table_text(table, 1, 2), "");
    assert_int_equal(rb_table_line(table, 0), 5);
    assert_int_equal(rb_table_line(table, 1), 7);
    assert_false(rb_table_row_overflows(table, 0));
    assert_true(rb_table_row_overflows(table, 2));
}

static void limits_rows_and_columns(void **state)
{
    g_autoptr(GString) text = g_string_new("T [K],Nu\n");
    for (int i = 0; i < 1000000; i++)
        g_string_append(text, "4,1\n");
    g_autoptr(rb_table) table = parse(text->str);
    assert_int_equal(rb_table_height(table), 1000000);
    g_autofree char *too_long = temperatures(g_string_append(text, "4,1\n")->str);
    assert_contains(too_long, "more than 1,000,000 rows");

    g_autofree char *commas = g_strnfill(16384, ',');
    g_string_printf(text, "T [K]%sNu\n", commas);
    g_autofree char *too_wide = temperatures(text->str);
    assert_contains(too_wide, "more than 16,384 columns");
}

static void printed_tables_read_back_exactly(void **state)
{
    enum { ROWS = 40 };
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int i = 0; i < 60; i++) {
        char separator = ",;\t"[i % 3];
        bool decimal_comma = i % 2;
        const char *quote = decimal_comma && separator == ',' ? "\"" : "";
        g_autoptr(GString) text = g_string_new(NULL);
        g_string_printf(text, "run%cQ [W]\n", separator);
        double written[ROWS], read[ROWS];
        for (int row = 0; row < ROWS; row++) {
            char number[G_ASCII_DTOSTR_BUF_SIZE];
            g_snprintf(number, sizeof number, "%.*g", g_rand_int_range(random, 1, 18),
                       random_log(random, 1e-9, 1e9));
            written[row] = g_ascii_strtod(number, NULL);
            g_strdelimit(number, ".", decimal_comma ? ',' : '.');
            g_string_append_printf(text, "%d%c%s%s%s\n", row, separator, quote, number, quote);
        }
        g_autoptr(rb_table) table = parse(text->str);
        assert_int_equal(rb_table_height(table), ROWS);
        assert_true(rb_table_read_column(table, 1, RB_POWER, read, NULL));
        assert_memory_equal(read, written, sizeof written);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_layout_alike),
        cmocka_unit_test(settles_the_decimal_mark),
        cmocka_unit_test(keeps_bad_rows_as_nan),
        cmocka_unit_test(refuses_with_the_cause),
        cmocka_unit_test(keeps_headers_text_and_lines),
        cmocka_unit_test(limits_rows_and_columns),
        cmocka_unit_test(printed_tables_read_back_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
