/* No word of any document lies on another, or off its page. */
#include "planner/cell/shipped.h"
#include "tests/reports/drawn.h"

#include <string.h>

static void check_document(const rb_cell *cell, const rb_drawing *drawing, const char *what)
{
    g_autoptr(GBytes) pdf = draw_cell(cell, drawing);
    assert_words_clear(pdf, what);
    g_autofree char *text = text_of(pdf);
    static const char *const slips[] = {"undefined", "(null)", " nan", " inf ", "<i>", "<sub>"};
    for (size_t i = 0; i < RB_COUNT(slips); i++)
        if (strstr(text, slips[i]))
            fail_msg("%s says: %.80s", what, strstr(text, slips[i]));
    if (g_regex_match_simple("[0-9]e[-+]?[0-9]", text, 0, 0))
        fail_msg("%s has a number that is not typeset", what);
}

static void shipped_cells(void **state G_GNUC_UNUSED)
{
    for (const rb_shipped *shipped = rb_shipped_cells; shipped->name; shipped++) {
        g_autoptr(rb_cell) cell = rb_cell_parse(shipped->text, shipped->name, NULL, NULL);
        check_document(cell, &USUAL_DRAWING, shipped->name);
    }
}

static void odd_cells_on_letter_paper(void **state G_GNUC_UNUSED)
{
    static const char *const cases[][7] = {
        {"a very narrow envelope", MINI, "envelope.temperature=5.5..5.501 K",
         "envelope.density=70..70.01 kg/m3"},
        {"one state", MINI, "envelope.temperature=5.5 K", "envelope.density=70 kg/m3"},
        {"three decades", MINI, "envelope.density=0.1..140 kg/m3"},
        {"a strip through the dome", MINI, "envelope.temperature=5.17 K"},
        {"water from 2 °C", WATER, "envelope.temperature=2..30 °C"},
        {"a plane of water", WATER, "envelope.temperature=2..95 °C",
         "envelope.pressure=0.5..5 bar"},
        {"a goal", "cells/grenoble.yaml", "goal.rayleigh=1e13", "goal.prandtl=0.7..2",
         "goal.ultimate_regime=early", "instruments.delta_t=0.1 mK"},
        {"a goal out of reach", WATER, "goal.rayleigh=1e19", "wall.correction=none"},
        {"a flat cell", WATER, "geometry.height=2 mm"},
        {"a slender cell", WATER, "geometry.diameter=5 mm"},
        {"no window", MINI, "limits.min_delta_t=5 K"},
        {"no window in one state", WATER, "envelope.temperature=40 °C", "limits.min_delta_t=50 K"},
        {"all stable", WATER, "envelope.temperature=1..3 °C"},
        {"all two-phase", MINI, "envelope.temperature=4.5..4.8 K", "envelope.density=50..80 kg/m3"},
    };
    rb_drawing drawing = USUAL_DRAWING;
    drawing.paper = RB_LETTER;
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) cell = cell_from(cases[i] + 1);
        check_document(cell, &drawing, cases[i][0]);
    }
}

static void a_users_text_is_printed_as_typed(void **state G_GNUC_UNUSED)
{
    static const char name[] = "<b>Ra_max & 1e12 -3 (x\\ %s Δé";
    g_autofree char *long_word = g_strnfill(400, 'W');
    g_autoptr(GString) description = g_string_new("description=");
    for (int i = 0; i < 300; i++)
        g_string_append(description, "a long story ");
    g_string_append(description, long_word);
    g_autofree char *naming = g_strdup_printf("name='%s'", name);
    g_autoptr(rb_cell) cell =
        cell_of("cells/example-own-fluid.yaml", naming, description->str, "fluid.name=oil 5e3 <i>");
    g_autoptr(GBytes) pdf = draw_cell(cell, &USUAL_DRAWING);
    assert_words_clear(pdf, "awkward names");
    g_autofree char *text = text_of(pdf), *info = read_with("pdfinfo %s", pdf);
    assert_contains(text, name);
    assert_contains(info, name);
    assert_contains(text, "The fluid is oil 5e3 <i>,");
    assert_contains(text, "4.6 mPa s at 25 °C");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shipped_cells),
        cmocka_unit_test(odd_cells_on_letter_paper),
        cmocka_unit_test(a_users_text_is_printed_as_typed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
