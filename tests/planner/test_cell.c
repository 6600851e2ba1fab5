#include "planner/cell/shipped.h"
#include "tests/planner/cells.h"

#include <string.h>

static const char BASE[] = "geometry:\n"
                           "  height: 20 cm\n"
                           "  aspect_ratio: 0.5\n"
                           "fluid: helium\n"
                           "wall: {material: stainless-304, thickness: 0.5 mm}\n"
                           "plates:\n"
                           "  material: copper\n"
                           "  thickness: 25 mm\n"
                           "envelope:\n"
                           "  temperature: 4.2..7 K\n"
                           "  density: 1..140 kg/m3\n";

static rb_cell *edited(const char *from, const char *to, GError **error)
{
    g_autoptr(GString) text = g_string_new(BASE);
    if (*from)
        assert_int_equal(g_string_replace(text, from, to, 1), 1);
    else
        g_string_append(text, to);
    return rb_cell_parse(text->str, "c.yaml", NULL, error);
}

static void bad_files_are_refused_with_the_place_and_the_mend(void **unused)
{
    const char *const cases[][4] = {
        {"height", "hieght", "c.yaml:2:3:", "Did you mean 'height'"},
        {"  height", "height", "c.yaml:3:", ""},
        {"height: 20 cm\n  aspect_ratio: 0.5", "height:20 cm", "c.yaml:2:9:", "space is missing"},
        {"plates:", ".plate:", "c.yaml:6:1:", "unknown key '.plate'"},
        {"20 cm", "20", "c.yaml:2:11:", "unit"},
        {"20 cm", "20 kg", "c.yaml:2:11:", "length"},
        {"20 cm", "-20 cm", "c.yaml:2:11:", "valid range"},
        {"20 cm", "1,250 mm", "c.yaml:2:11:", "1,250"},
        {"20 cm", "", "c.yaml:2:3:", "no value"},
        {"20 cm", "[1 m, 2 m]", "c.yaml:2:11:", "one value"},
        {"  height: 20 cm\n", "", "c.yaml:1:1:", "geometry.height is missing"},
        {"0.5\n", "0.5\n  diameter: 1 m\n", "c.yaml:4:13:", "both given"},
        {"0.5\n", "0.5\n  Aspect-Ratio: 1\n", "c.yaml:4:3:", "repeated"},
        {"aspect_ratio: 0.5", "width: 1 m", "c.yaml:1:1:", "geometry.depth is missing"},
        {"helium", "heluim", "c.yaml:4:8:", "helium-4"},
        {"helium", "{name: oil, density: 900 kg/m3}", "c.yaml:4:1:", "fluid.alpha is missing"},
        {"helium", "mercury", "c.yaml:11:12:", "follows from its temperature"},
        {"copper", "coper", "c.yaml:7:13:", "Did you mean 'copper'"},
        {"copper", "brass", "c.yaml:10:16:", "Add plates.heat_capacity"},
        {"copper", "copper\n  rrr: 5", "c.yaml:8:8:", "20 to 1800"},
        {"copper", "copper\n  conductivity: [[4 K, 1 W/m/K], [5 K, 2 W/m/K]]",
         "c.yaml:11:16:", "Extend the curve"},
        {"copper", "copper\n  conductivity: [[4 K, 1 W/m/K], [4 K, 2 W/m/K]]",
         "c.yaml:8:17:", "two values at 4 K"},
        {"copper", "copper\n  correction: {a: 0.3}", "c.yaml:8:1:", "both a and b"},
        {"  material: copper\n", "", "c.yaml:6:1:", "plates.material is missing"},
        {"stainless-304", "plexiglas", "c.yaml:10:16:", "Add wall.conductivity"},
        {"4.2..7 K", "1..2 K", "c.yaml:10:16:", "superfluid"},
        {"4.2..7 K", "[4 K, 5 K, 6 K]", "c.yaml:10:16:", "two ends"},
        {"4.2..7 K\n  density: 1..140", "4.2 K\n  density: 70",
         "c.yaml:11:12:", "gas up to 16.5106 kg/m³ and a liquid from 125.136"},
        {"", "limits: {rotation: 30 rpm}\n", "c.yaml:12:10:", "There is a key rotation.rate"},
        {"", "cooling: {capacity: {4 K: 1 W}}\n", "c.yaml:12:21:", "such as [[4 K, 1 W]"},
        {"", "rrr: 100\n", "c.yaml:12:1:", "There is a key plates.rrr"},
        {"", "limits: {alpha_delta_t: 20}\n", "c.yaml:12:25:", "Add %"},
        {"", "cooling: {resistance: 5 K/W}\n", "c.yaml:12:1:", "bath_temperature is missing"},
        {"", "format: 2\nnew_key: 1\n", "c.yaml:12:9:", "later release"},
        {"", "limits: 5\n", "c.yaml:12:9:", "is a section"},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(edited(cases[i][0], cases[i][1], &error));
        assert_contains(error->message, cases[i][2]);
        assert_contains(error->message, cases[i][3]);
    }
}

static double fingerprint(const rb_cell *cell)
{
    const rb_mean_state mean =
        mean_state_at(cell, cell->envelope.temperature.high, cell->envelope.density.low);
    const rb_point p = rb_point_at(&mean, 0.1);
    return p.heat.heater_power * p.plate_criterion;
}

static void other_spellings_give_the_same_cell(void **unused)
{
    const char *const cases[][2] = {
        {"geometry", "GEOMETRY"},
        {"aspect_ratio", "Aspect Ratio"},
        {"aspect_ratio: 0.5", "aspect-ratio: 0,5"},
        {"aspect_ratio: 0.5", "diameter: 100mm"},
        {"20 cm", "2×10^5 µm"},
        {"helium", "He"},
        {"helium", "{name: Helium 4}"},
        {"copper", "Cu"},
        {"stainless-304", "SS304"},
        {"4.2..7 K", "[7 K, 4.2 K]"},
        {"kg/m3", "kg/m³"},
        {"  thickness: 25 mm", "  top: {thickness: 25 mm}\n  bottom.thickness: 2.5 cm"},
        {"", "goal:\nlimits: {}\nformat: 1\n"},
    };
    g_autoptr(rb_cell) clean = edited("", "", NULL);
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(rb_cell) cell = edited(cases[i][0], cases[i][1], NULL);
        assert_non_null(cell);
        assert_close(fingerprint(cell), fingerprint(clean), 1e-12);
    }
    const char *const names[][2] = {{"PMMA", "plexiglas"},
                                    {"Acrylic", "plexiglas"},
                                    {"Lexan", "polycarbonate"},
                                    {"aluminum", "aluminium-6061"}};
    for (size_t i = 0; i < RB_COUNT(names); i++)
        assert_string_equal(rb_catalog_find(&rb_material_catalog, names[i][0], NULL).name,
                            names[i][1]);
}

static void defaults_follow_the_fluid_and_the_material(void **unused)
{
    g_autoptr(rb_cell) helium = load(HELIUM_MINI, NULL);
    g_autoptr(rb_cell) water = load(WATER_HALF_METRE, NULL);
    assert_true(helium->limits.alpha_delta_t == 0.2 && helium->limits.phase_margin == 0 &&
                isnan(helium->wall.max_temperature));
    assert_true(water->limits.alpha_delta_t == 0.02 && water->limits.phase_margin == 10 &&
                water->wall.max_temperature == 343.15);
    assert_true(water->top.rrr == 100 && water->bottom.effective_thickness == 0.02);
    assert_string_equal(helium->plate_model.name, "none");
    assert_string_equal(water->plate_model.name, "brown-large");
}

static void settings_replace_what_they_exclude(void **unused)
{
    g_autoptr(rb_cell) cell =
        load("cells/santa-barbara-large.yaml", "geometry.aspect_ratio=2",
             "plates.correction={a: 0.3, b: 0.4}", "plates.top.material=sapphire",
             "limits.max_delta_t=", "name=a: [b", "models.nusselt={prefactor: 0.1, exponent: 0.3}");
    assert_close(cell->geometry.diameter, 2 * 0.5061, 1e-12);
    assert_true(cell->plate_model.b == 0.4 && isnan(cell->limits.max_delta_t));
    assert_close(rb_curve_at(cell->top.conductivity, 300), 38.39, 1e-12);
    assert_close(rb_curve_at(cell->bottom.conductivity, 300), 391, 0);
    assert_close(rb_law_raw(&cell->law, (rb_flow_parameters){1e10, 5}).nusselt, 100, 1e-12);
    assert_string_equal(cell->name, "a: [b");

    g_autoptr(rb_cell) hidden = load("cells/santa-barbara-large.yaml", "plates.material=aluminium");
    assert_int_equal(g_array_index(hidden->notes, rb_cell_note, 0).id, RB_NOTE_MATERIAL_HIDDEN);
    g_autoptr(rb_cell) built_in = load("cells/example-own-fluid.yaml", "fluid=water");
    assert_ptr_equal(built_in->fluid->substance, &rb_water);
}

static void a_written_cell_reads_back_the_same(void **unused)
{
    const char *const settings[] = {"description=a \"b\": #c\\ \t\xe2\x80\xa8 é",
                                    "goal.prandtl=[0,7, 2]", "losses.power=-1 uW", NULL};
    for (const rb_shipped *shipped = rb_shipped_cells; shipped->name; shipped++) {
        g_autoptr(rb_cell) cell = rb_cell_parse(shipped->text, shipped->name, settings, NULL);
        g_autofree char *yaml = rb_spec_write(cell->spec);
        g_autoptr(rb_cell) again = rb_cell_parse(yaml, "written", NULL, NULL);
        assert_non_null(again);
        for (size_t i = 0; rb_keys[i].path; i++) {
            const rb_value *a = cell->spec->values[i], *b = again->spec->values[i];
            assert_int_equal(!a, !b);
            if (a && b) {
                assert_true(a->range.low == b->range.low && a->range.high == b->range.high &&
                            a->relative == b->relative);
                assert_true(g_strcmp0(a->text, b->text) == 0 && a->count == b->count);
                assert_true(!a->count ||
                            a->samples[a->count - 1].value == b->samples[a->count - 1].value);
            }
        }
    }
}

static void independent_errors_come_together(void **unused)
{
    const struct {
        const char *from, *to, *places;
    } cases[] = {
        {"20 cm\n  aspect_ratio: 0.5\nfluid: helium", "20\n  aspect_ratio: x\nfluid: heluim",
         "2:11 3:17 4:8 "},
        {"20 cm\n  aspect_ratio: 0.5\nfluid: helium\nwall: {material: stainless-304, thickness: "
         "0.5 mm}",
         "20\n  aspect_ratio: 0.5\nfluid: helium\nwall: {material: stainless-304}", "2:11 5:1 "},
        {"  height: 20 cm\n  aspect_ratio: 0.5\nfluid: helium", "  aspect_ratio: 1\nfluid: heluim",
         "1:1 3:8 "},
        /* What is missing only because of an error is not another. */
        {"height", "hieght", "2:3 "},
        {"envelope", "envelop", "9:1 "},
        {"copper", "coper", "7:13 "},
        {"0.5\n", "0.5\n  width: 1 m\n  depth: 1 m\n", "4:10 "},
        {"", "goal: {a: 1,b: 1,c: 1,d: 1,e: 1,f: 1,g: 1,h: 1,i: 1,j: 1,k: 1,l: 1}",
         "12:8 12:13 12:18 12:23 12:28 12:33 12:38 12:43 12:48 12:53 "},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(edited(cases[i].from, cases[i].to, &error));
        g_auto(GStrv) lines = g_strsplit(error->message, "\n", -1);
        g_autoptr(GString) places = g_string_new(NULL);
        for (char **line = lines; *line && g_str_has_prefix(*line, "c.yaml:"); line++) {
            const char *place = *line + strlen("c.yaml:");
            g_string_append_printf(places, "%.*s ", (int)strcspn(place, " ") - 1, place);
        }
        assert_string_equal(places->str, cases[i].places);
    }
}

static void symbols_stand_for_names_and_a_doi_is_text(void **unused)
{
    g_autoptr(rb_cell) cell = edited(
        "",
        "goal: {Ra: 1e12, Pr: 1..2}\nlimits: {max_dT: !!str 1 K}\ndescription:\n  doi:10.1023/B\n",
        NULL);
    assert_non_null(cell);
    assert_close(cell->goal.rayleigh, 1e12, 0);
    assert_close(cell->goal.prandtl.high, 2, 0);
    assert_close(cell->limits.max_delta_t, 1, 0);
    assert_string_equal(cell->description, "doi:10.1023/B");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(independent_errors_come_together),
        cmocka_unit_test(symbols_stand_for_names_and_a_doi_is_text),
        cmocka_unit_test(bad_files_are_refused_with_the_place_and_the_mend),
        cmocka_unit_test(other_spellings_give_the_same_cell),
        cmocka_unit_test(defaults_follow_the_fluid_and_the_material),
        cmocka_unit_test(settings_replace_what_they_exclude),
        cmocka_unit_test(a_written_cell_reads_back_the_same),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
