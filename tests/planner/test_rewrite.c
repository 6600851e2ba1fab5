#include "planner/cell/rewrite.h"
#include "planner/cell/shipped.h"
#include "tests/planner/cells.h"

#include <string.h>

/* Settings are separated by ';'. One that starts with '~' is a computed number, in SI units. */
static char *rewritten(const char *text, const char *settings)
{
    g_autoptr(rb_spec) spec = rb_spec_parse(text, "cell", NULL);
    assert_non_null(spec);
    g_auto(GStrv) each = g_strsplit(settings, ";", -1);
    for (char **setting = each; *setting; setting++) {
        g_auto(GStrv) parts = g_strsplit(*setting + 1, "=", 2);
        assert_true(**setting == '~' ? rb_spec_set_number(spec, rb_key_at(parts[0]),
                                                          g_ascii_strtod(parts[1], NULL), NULL)
                                     : rb_spec_set(spec, *setting, NULL));
    }
    return rb_spec_rewrite(spec);
}

static void only_the_values_change(void **unused)
{
    // clang-format off
    const char *const cases[][3] = {
        {"# é\nGeometry:   # µ\n    Height:  20cm  # tall\n\n# end\n", "~geometry.height=0.315",
         "# é\nGeometry:   # µ\n    Height:  31.5cm  # tall\n\n# end\n"},
        {"name: é°\nwall: {material: brass, thickness: '0.1 in'}\n", "~wall.thickness=0.0012",
         "name: é°\nwall: {material: brass, thickness: '1.2 mm'}\n"},
        {"envelope: {temperature: 20 °C, pressure: 1 bar}", "~envelope.temperature=300;~envelope.pressure=2e5",
         "envelope: {temperature: 26.85 °C, pressure: 2 bar}"},
        {"geometry:\n  aspect_ratio: 1  # wide\n  height: 1 m\n", "~geometry.diameter=0.3",
         "geometry:\n  diameter: 300 mm  # wide\n  height: 1 m\n"},
        {"plates:\n   thickness: 1 cm # a\n\n# b\nfluid: water\n", "~plates.top.rrr=50;goal.rayleigh=1e9",
         "plates:\n   thickness: 1 cm # a\n   top:\n     rrr: 50\n\n# b\nfluid: water\n\ngoal:\n  rayleigh: 1e9\n"},
        {"{plates: {thickness: 1 cm}}", "plates.rrr=50;limits.froude=1",
         "{plates: {thickness: 1 cm, rrr: 50}, limits: {froude: 1}}"},
        {"fluid: water  # pure\n", "fluid.name=water-glycerol;fluid.fraction=0.4",
         "fluid: {name: \"water-glycerol\", fraction: 0.4}  # pure\n"},
        {"goal:\n  rayleigh: 1e9\n  prandtl: 1  # gas\n  ekman: 1e-5\nlimits:\n  froude: 1\nfluid: air\n",
         "goal.rayleigh=;goal.prandtl=;limits=", "goal:\n  # gas\n  ekman: 1e-5\nfluid: air\n"},
        {"goal: {rayleigh: 1e9, prandtl: 1, ekman: 1e-5}", "goal.rayleigh=;goal.ekman=", "goal: {prandtl: 1}"},
        {"wall:\n  conductivity:\n  - [4 K, 1 W/m/K]  # cold\n  - [9 K, 2 W/m/K]  # warm\n  # next\n  thickness: 1 mm\n",
         "wall.conductivity=3 W/m/K",
         "wall:\n  # cold\n  conductivity: 3 W/m/K  # warm\n  # next\n  thickness: 1 mm\n"},
        {"wall: {thickness: &t 5 mm}\nplates: {thickness: *t}\n", "~wall.thickness=0.002",
         "wall: {thickness: &t 2 mm}\nplates: {thickness: 5 mm}\n"},
        {"plates:\n  top: &p\n    rrr: 50\n  bottom: *p  # alike\n", "~plates.top.rrr=60",
         "plates:\n  top: &p\n    rrr: 60\n  bottom: {rrr: 50}  # alike\n"},
        {"plates:\n  top: &p {rrr: 50}\n  bottom:\n    <<: *p\n    thickness: 1 cm\n", "~plates.bottom.rrr=60",
         "plates:\n  top: &p {rrr: 50}\n  bottom:\n    <<: *p\n    thickness: 1 cm\n    rrr: 60\n"},
        {"geometry.height: 1 m # flat\ndescription: |\n  two\n  lines\nfluid: air\n", "~geometry.height=2;description=one",
         "geometry.height: 2 m # flat\ndescription: \"one\"\nfluid: air\n"},
        {"tolerances:\n  plates.rrr: 5 %  # a guess\n  wall.thickness: 1 %\n", "tolerances.wall.thickness=2 %",
         "# a guess\ntolerances: {plates.rrr: 5 %, wall.thickness: 2 %}\n"},
    };
    // clang-format on
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autofree char *text = rewritten(cases[i][0], cases[i][1]);
        assert_string_equal(text ? text : "(not rewritten)", cases[i][2]);
    }
}

static void every_shipped_cell_keeps_its_comments(void **unused)
{
    for (const rb_shipped *shipped = rb_shipped_cells; shipped->name; shipped++) {
        g_autofree char *same = rewritten(shipped->text, "format=1");
        assert_string_equal(same, shipped->text);
        g_autofree char *text =
            rewritten(shipped->text, "~geometry.height=0.123456;~geometry.diameter=0.1;"
                                     "~plates.bottom.thickness=0.02;goal.rayleigh=1e9;limits=;"
                                     "plates.correction={a: 1, b: 1}");
        assert_non_null(text);
        g_autoptr(rb_cell) cell = rb_cell_parse(text, "written", NULL, NULL);
        assert_non_null(cell);
        assert_close(cell->geometry.height, 0.123456, 1e-14);
        for (const char *at = strchr(shipped->text, '#'); at; at = strchr(at + 1, '#')) {
            g_autofree char *comment = g_strndup(at, strcspn(at, "\n"));
            assert_contains(text, comment);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_values_change),
        cmocka_unit_test(every_shipped_cell_keeps_its_comments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
