/* What someone who adds a fluid may run into. Each fluid here is a built-in one, made longer. */
#include "tests/models/states.h"
#include "tests/support/check.h"
#include "tests/support/sheet.h"

/* The same sum in `count` terms: the first is split into equal parts. */
static rb_power_term *lengthened(const rb_power_term *terms, size_t given, size_t count)
{
    rb_power_term *longer = g_new(rb_power_term, count);
    const size_t parts = count - given + 1;
    for (size_t i = 0; i < count; i++) {
        longer[i] = terms[i < parts ? 0 : i - parts + 1];
        if (i < parts)
            longer[i].n /= (double)parts;
    }
    return longer;
}

/* The changed substance has that defect and is refused, or has none and matches the original. */
static void check(const rb_substance *changed, rb_defect defect)
{
    assert_int_equal(rb_substance_defect(changed), defect);
    g_autoptr(rb_fluid) fluid = rb_fluid_new(changed, NULL);
    assert_int_equal(fluid == NULL, defect != RB_NO_DEFECT);
    if (!fluid)
        return;
    g_autoptr(rb_fluid) original = named(changed->name);
    const rb_state s = at_pressure(fluid, 350, 5e6), expected = at_pressure(original, 350, 5e6);
    assert_close(s.density, expected.density, 1e-11);
    assert_close(s.viscosity, expected.viscosity, 1e-11);
    assert_close(s.conductivity, expected.conductivity, 1e-11);
}

static void a_long_transport_law_works_or_is_refused(void **unused)
{
    for (size_t count = 14; count <= RB_MAX_TRANSPORT_TERMS + 2; count++) {
        const rb_defect defect =
            count > RB_MAX_TRANSPORT_TERMS ? RB_TRANSPORT_TOO_LARGE : RB_NO_DEFECT;
        rb_substance argon = rb_argon;
        rb_lemmon_coefficients lemmon =
            *(const rb_lemmon_coefficients *)argon.viscosity.coefficients;
        g_autofree rb_power_term *viscous =
            lengthened(lemmon.residual, lemmon.residual_count, count);
        lemmon.residual = viscous;
        lemmon.residual_count = count;
        argon.viscosity.coefficients = &lemmon;
        check(&argon, defect);

        rb_substance sf6 = rb_sf6;
        rb_rational_coefficients rational =
            *(const rb_rational_coefficients *)sf6.conductivity.coefficients;
        g_autofree rb_power_term *thermal =
            lengthened(rational.residual, rational.residual_count, count);
        rational.residual = thermal;
        rational.residual_count = count;
        sf6.conductivity.coefficients = &rational;
        check(&sf6, defect);
    }
}

static void a_long_equation_works_or_is_refused(void **unused)
{
    for (size_t count = RB_MAX_TERMS - 1; count <= RB_MAX_TERMS + 1; count++) {
        rb_substance argon = rb_argon;
        rb_equation equation = *argon.equation;
        const size_t powers = count - equation.gaussian_count;
        g_autofree rb_power_term *terms = lengthened(equation.power, equation.power_count, powers);
        equation.power = terms;
        equation.power_count = powers;
        argon.equation = &equation;
        check(&argon, count > RB_MAX_TERMS ? RB_EQUATION_TOO_LARGE : RB_NO_DEFECT);
    }
}

static void an_exponent_l_out_of_range_is_refused(void **unused)
{
    const int exponents[] = {-1, RB_MAX_DECAY + 1};
    for (size_t i = 0; i < RB_COUNT(exponents); i++) {
        rb_substance argon = rb_argon;
        rb_equation equation = *argon.equation;
        equation.power = &(rb_power_term){1, 1, 1, exponents[i]};
        equation.power_count = 1;
        argon.equation = &equation;
        check(&argon, RB_EQUATION_TOO_LARGE);
        rb_helmholtz terms;
        assert_false(rb_helmholtz_init(&terms, &equation));
    }
}

static void a_table_out_of_order_is_refused(void **unused)
{
    g_autoptr(rb_fluid) mercury = named("mercury");
    rb_substance substance = *mercury->substance;
    rb_liquid_table table = *substance.table;
    substance.table = &table;
    const rb_sample samples[] = {{280, 140}, {300, 139}, {300, 138}};
    table.cp = (rb_curve)RB_CURVE(samples);
    check(&substance, RB_TABLE_NOT_RISING);
    table.cp.count = 0;
    check(&substance, RB_TABLE_NOT_RISING);
}

static bool has_rows(const char *path, const char *name)
{
    g_autoptr(sheet) table = sheet_read(path);
    for (unsigned row = 0; row < table->rows->len; row++)
        if (g_str_equal(sheet_text(table, row, "fluid"), name))
            return true;
    return false;
}

static void every_listed_fluid_is_sound_and_has_reference_values(void **unused)
{
    for (const rb_substance *const *s = rb_substances; *s; s++) {
        if (*s == &rb_water_glycerol)
            continue;
        assert_int_equal(rb_substance_defect(*s), RB_NO_DEFECT);
        const char *path = (*s)->equation ? "tests/reference/fluid-states.csv"
                                          : "tests/reference/liquid-states.csv";
        if (!has_rows(path, (*s)->name))
            fail_msg("add rows for %s to %s", (*s)->name, path);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_long_transport_law_works_or_is_refused),
        cmocka_unit_test(a_long_equation_works_or_is_refused),
        cmocka_unit_test(an_exponent_l_out_of_range_is_refused),
        cmocka_unit_test(a_table_out_of_order_is_refused),
        cmocka_unit_test(every_listed_fluid_is_sound_and_has_reference_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
