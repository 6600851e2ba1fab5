#include "reports/plot/fields/levels.h"
#include "tests/support/check.h"

enum { SIDE = 100, NODES = SIDE * SIDE };
static float values[NODES];

static rb_field ramp(double low, double high, bool logarithmic)
{
    for (int i = 0; i < NODES; i++) {
        double t = i / (NODES - 1.0);
        values[i] = (float)(logarithmic ? low * pow(high / low, t) : low + t * (high - low));
    }
    return (rb_field){.nx = SIDE, .ny = SIDE, .values = values, .log = logarithmic};
}

static void expect(rb_field field, size_t count, double first, double second)
{
    rb_levels levels = rb_levels_choose(&field, 0, 0, 0);
    assert_int_equal(levels.relief, RB_FIELD_VARIES);
    assert_int_equal(levels.count, count);
    assert_close(levels.value[0], first, 1e-12);
    assert_close(levels.value[1], second, 1e-12);
}

static void levels_suit_the_range(void **state G_GNUC_UNUSED)
{
    expect(ramp(0.5, 2e20, true), 11, 1, 100);
    expect(ramp(5e5, 2e14, true), 9, 1e6, 1e7);
    expect(ramp(0.5, 2e4, true), 9, 1, 3);
    expect(ramp(0.8, 700, true), 9, 1, 2);
    expect(ramp(2.05, 2.95, true), 9, 2.1, 2.2);
    expect(ramp(-45, 45, false), 9, -40, -30);
}

static void levels_are_round_as_shown(void **state G_GNUC_UNUSED)
{
    rb_field field = ramp(275, 300, false);
    assert_close(rb_levels_choose(&field, 6, 1, -273.15).value[0], 278.15, 1e-12);
}

static void a_spike_does_not_take_the_levels(void **state G_GNUC_UNUSED)
{
    rb_field field = ramp(0.5, 9.5, false);
    values[NODES / 2] = 1e20F;
    expect(field, 6, 2, 4);
}

static void flat_and_empty_fields_say_so(void **state G_GNUC_UNUSED)
{
    rb_field field = ramp(3, 3, false);
    rb_levels levels = rb_levels_choose(&field, 0, 0, 0);
    assert_int_equal(levels.relief, RB_FIELD_FLAT);
    assert_close(levels.least, 3, 0);
    field = ramp(-2, 0, false);
    field.log = true;
    assert_int_equal(rb_levels_choose(&field, 0, 0, 0).relief, RB_FIELD_EMPTY);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(levels_suit_the_range),
        cmocka_unit_test(levels_are_round_as_shown),
        cmocka_unit_test(a_spike_does_not_take_the_levels),
        cmocka_unit_test(flat_and_empty_fields_say_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
