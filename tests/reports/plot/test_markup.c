#include "reports/plot/drawing/markup.h"
#include "tests/support/check.h"

#define TIMES "\u00a0×\u00a0"

static void expect(char *made, const char *wanted)
{
    assert_string_equal(made, wanted);
    g_free(made);
}

static void numbers_are_typeset(void **state G_GNUC_UNUSED)
{
    expect(rb_markup_number(3e12, 3), "3" TIMES "10<sup>12</sup>");
    expect(rb_markup_number(1e12, 3), "10<sup>12</sup>");
    expect(rb_markup_number(-2.56e-7, 2), "−2.6" TIMES "10<sup>−7</sup>");
    expect(rb_markup_number(9.996e11, 3), "10<sup>12</sup>");
    expect(rb_markup_number(12345, 2), "12000");
    expect(rb_markup_number(99999, 2), "10<sup>5</sup>");
    expect(rb_markup_number(-0.025, 3), "−0.025");
    expect(rb_markup_number(-0.0, 3), "0");
    expect(rb_markup_number(NAN, 3), "—");
    expect(rb_markup_number(-INFINITY, 3), "−∞");
    expect(rb_markup_scientific(20, 3), "2" TIMES "10<sup>1</sup>");
    expect(rb_markup_fixed(5.25, 4), "5.2500");
    expect(rb_markup_fixed(-0.001, 1), "0.0");
}

static void escaped_text_reads_back_as_typed(void **state G_GNUC_UNUSED)
{
    const char *typed = "<b>R&D</b> 'α' \"1 < 2\"\n&amp;";
    g_autofree char *markup = rb_markup_escape(typed);
    expect(rb_markup_plain(markup), typed);
    expect(rb_markup_escape(NULL), "");
    expect(rb_markup_plain("a <i"), "a <i");
}

static void what_cannot_be_shown_is_replaced(void **state G_GNUC_UNUSED)
{
    expect(rb_markup_clean("a\x01z\xffz\xef\xbf\xbf\tz\r\n"), "a\ufffdz\ufffdz\ufffd z\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_typeset),
        cmocka_unit_test(escaped_text_reads_back_as_typed),
        cmocka_unit_test(what_cannot_be_shown_is_replaced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
