#include "tests/planner/cells.h"

#include "planner/design/remedy.h"

rb_cell *load_with(const char *path, const char *const *settings)
{
    g_autofree char *full = g_build_filename(RB_SOURCE_DIR, path, NULL);
    g_autoptr(GError) error = NULL;
    rb_cell *cell = rb_cell_load(full, settings, &error);
    if (!cell)
        fail_msg("%s", error->message);
    return cell;
}

/* Settings are separated by ';'. */
static rb_cell *apply(rb_spec *spec, const char *settings)
{
    g_auto(GStrv) each = g_strsplit(settings, ";", -1);
    g_autoptr(GError) error = NULL;
    for (char **setting = each; *setting && !error; setting++)
        if (**setting)
            rb_spec_set(spec, *setting, &error);
    rb_cell *cell = error ? NULL : rb_cell_new(spec, &error);
    if (error)
        fail_msg("%s: %s", settings, error->message);
    return cell;
}

rb_cell *with_settings(const rb_cell *cell, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *settings = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return apply(rb_spec_copy(cell->spec), settings);
}

static const struct {
    const char *fluid, *fill, *unit;
    rb_range temperatures, fills;
} ENVELOPES[] = {
    {"helium", "density", "kg/m3", {3, 9}, {0.1, 150}},
    {"helium", "density", "kg/m3", {4.5, 6.5}, {20, 120}},
    {"helium", "pressure", "Pa", {4, 7}, {3e4, 6e5}},
    {"water", "pressure", "Pa", {275, 360}, {1e5, 5e5}},
    {"sf6", "pressure", "Pa", {280, 340}, {2e5, 6e6}},
    {"sf6", "density", "kg/m3", {290, 340}, {10, 1200}},
    {"nitrogen", "density", "kg/m3", {100, 200}, {2, 600}},
    {"argon", "pressure", "Pa", {90, 300}, {1e5, 8e6}},
    {"air", "pressure", "Pa", {200, 350}, {1e5, 1e7}},
    {"mercury", "pressure", "Pa", {280, 360}, {1e5, 1.1e5}},
    {"glycerol", "pressure", "Pa", {295, 360}, {1e5, 1.1e5}},
};

static const char *pick(GRand *random, const rb_catalog *catalog)
{
    gint32 count = 0;
    while (catalog->entry((size_t)count).name)
        count++;
    return catalog->entry((size_t)g_rand_int_range(random, 0, count)).name;
}

/* One value a fifth of the time; else ends drawn from the lower and the upper half. */
static rb_range part_of(GRand *random, rb_range whole, bool single)
{
    const double middle = sqrt(whole.low * whole.high),
                 one = random_log(random, whole.low, whole.high);
    const double low = random_log(random, whole.low, middle),
                 high = random_log(random, middle, whole.high);
    return single ? (rb_range){one, one} : (rb_range){low, high};
}

/* One draw to a statement, since C does not fix the order of a call's arguments. */
static void draw(GString *text, GRand *random, const char *key, double low, double high,
                 const char *unit)
{
    g_string_append_printf(text, "%s=%.6g %s;", key, random_log(random, low, high), unit);
}

rb_cell *random_cell(GRand *random)
{
    const gint32 which = g_rand_int_range(random, 0, RB_COUNT(ENVELOPES)),
                 form = g_rand_int_range(random, 0, 5);
    const rb_range T = part_of(random, ENVELOPES[which].temperatures, form == 0);
    const rb_range fill = part_of(random, ENVELOPES[which].fills, form == 1);
    g_autoptr(GString) text = g_string_new("wall.material=stainless-304;plates.material=copper;");
    g_string_append_printf(text,
                           "fluid=%s;envelope.temperature=%.6g..%.6g K;envelope.%s=%.6g..%.6g %s;",
                           ENVELOPES[which].fluid, T.low, T.high, ENVELOPES[which].fill, fill.low,
                           fill.high, ENVELOPES[which].unit);
    draw(text, random, "geometry.height", 0.02, 2, "m");
    draw(text, random, "geometry.aspect_ratio", 0.25, 3, "");
    draw(text, random, "wall.thickness", 3e-4, 1e-2, "m");
    draw(text, random, "plates.thickness", 5e-3, 5e-2, "m");
    draw(text, random, "plates.top.rrr", 30, 500, "");
    g_string_append_printf(text, "wall.correction=%s;", pick(random, &rb_wall_catalog));
    g_string_append_printf(text, "plates.correction=%s;", pick(random, &rb_plate_catalog));
    if (g_rand_int_range(random, 0, 3) == 0)
        g_string_append_printf(text, "models.nusselt=%s;", pick(random, &rb_law_catalog));
    g_string_append_printf(text, "models.helium=%s;", pick(random, &rb_helium_catalog));
    if (g_rand_int_range(random, 0, 4) == 0)
        draw(text, random, "limits.max_heater_power", T.low < 20 ? 1e-3 : 10, T.low < 20 ? 1 : 1e3,
             "W");
    if (g_rand_int_range(random, 0, 4) == 0) {
        draw(text, random, "losses.conductance", 1e-6, 1e-4, "W/K");
        draw(text, random, "losses.power", 1e-7, 1e-5, "W");
    }
    return apply(rb_spec_parse("{}", "random", NULL), text->str);
}

bool random_state(GRand *random, const rb_cell *cell, rb_mean_state *mean)
{
    for (int attempt = 0; attempt < 50; attempt++) {
        const double T = rb_along(cell->envelope.temperature, g_rand_double(random));
        const rb_fill fill = {rb_cell_by_density(cell),
                              rb_along_log(rb_cell_fill_range(cell), g_rand_double(random))};
        if (rb_mean_state_lookup(cell, T, fill, mean, NULL) && mean->window.usable)
            return true;
    }
    return false;
}

rb_mean_state mean_state_at(const rb_cell *cell, double temperature, double fill)
{
    rb_mean_state mean;
    assert_true(rb_mean_state_lookup(cell, temperature, (rb_fill){rb_cell_by_density(cell), fill},
                                     &mean, NULL));
    return mean;
}

bool remedy_mends(const rb_assessment *before, const rb_verdict *verdict)
{
    g_autoptr(GString) settings = g_string_new(NULL);
    for (size_t i = 0; i < verdict->remedy.count; i++) {
        g_autofree char *setting = rb_change_setting(&verdict->remedy.changes[i]);
        g_string_append_printf(settings, "%s;", setting);
    }
    g_autoptr(rb_cell) cell = with_settings(before->cell, "%s", settings->str);
    g_autoptr(rb_assessment) after = rb_judge(cell, RB_ALL_VERDICTS, 0);
    const rb_verdict *again = rb_assessment_verdict(after, verdict->id);
    const bool passes =
        again && (again->status == RB_PASS || (verdict->id == RB_VERDICT_GOAL && after->goal.met));
    const bool harmless =
        !(rb_verdicts_with(after, RB_FAIL) & ~rb_verdicts_with(before, RB_FAIL)) &&
        !(rb_barring_verdicts(after) & ~rb_barring_verdicts(before));
    return verdict->remedy.count && passes && harmless &&
           cell->geometry.height >= 0.49 * before->cell->geometry.height;
}
