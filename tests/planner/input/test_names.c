#include "planner/input/names.h"
#include "tests/support/check.h"

static const char *const keys[] = {"height", "width", "aspect_ratio", "temperature", NULL};

static void ignores_case_and_separators(void **state)
{
    assert_true(rb_same_name("aspect_ratio", "Aspect Ratio"));
    assert_true(rb_same_name("aspect_ratio", "ASPECT-RATIO"));
    assert_true(rb_same_name("aspect_ratio", "aspectRatio"));
    assert_true(rb_same_name("helium-4", "helium\u00A04"));
    assert_true(rb_same_name("copper", "ｃｏｐｐｅｒ"));
    assert_true(rb_same_name("ΔT", "∆t"));
    assert_false(rb_same_name("helium-4", "helium-3"));
    assert_false(rb_same_name("helium", "helium-4"));
    assert_false(rb_same_name("a\xFF", "a"));
}

static void finds_a_name_in_a_list(void **state)
{
    assert_true(rb_name_in("pmma", "PMMA|acrylic"));
    assert_true(rb_name_in("SS 304", "steel|ss304|inox"));
    assert_false(rb_name_in("acryl", "PMMA|acrylic"));
    assert_false(rb_name_in("", "PMMA|acrylic"));
    assert_false(rb_name_in("", ""));
    assert_false(rb_name_in("PMMA", NULL));
}

static void suggests_only_what_is_near(void **state)
{
    assert_string_equal(rb_nearest_name("hieght", keys), "height");
    assert_string_equal(rb_nearest_name("Widht", keys), "width");
    assert_string_equal(rb_nearest_name("temp", keys), "temperature");
    assert_string_equal(rb_nearest_name("cell_height", keys), "height");
    assert_null(rb_nearest_name("colour", keys));
    assert_null(rb_nearest_name("", keys));
    g_autofree char *endless = g_strnfill(100000, 'h');
    assert_null(rb_nearest_name(endless, keys));
}

static void advises(void **state)
{
    g_autofree char *near = rb_name_advice("heigth", keys);
    assert_string_equal(
        near, "Did you mean 'height'? Choose from height, width, aspect_ratio, temperature.");
    g_autofree char *far = rb_name_advice("colour", keys);
    assert_string_equal(far, "Choose from height, width, aspect_ratio, temperature.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ignores_case_and_separators),
        cmocka_unit_test(finds_a_name_in_a_list),
        cmocka_unit_test(suggests_only_what_is_near),
        cmocka_unit_test(advises),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
