#include "tests/planner/varied_cell.h"

/* In SI units. Helium has the most rows, since it has the most edges. */
static const struct {
    const char *fluid;
    rb_range temperatures, densities, pressures;
    rb_range tops; /* where the greatest pressure of an envelope lies, if not anywhere */
} REGIONS[] = {
    {"helium", {2.3, 14}, {0.05, 160}, {300, 1e6}, {1e5, 2.25e5}},
    {"helium", {2.9, 10}, {0.3, 145}, {2e3, 3e5}, {1e5, 2.25e5}},
    {"helium", {4, 7}, {10, 130}, {2e4, 6e5}, {0, 0}},
    {"helium", {5, 6.2}, {58, 82}, {2e5, 3e5}, {0, 0}},
    {"helium", {2.3, 60}, {0.01, 170}, {100, 3e6}, {0, 0}},
    {"sf6", {280, 345}, {5, 1500}, {1e5, 7e6}, {0, 0}},
    {"sf6", {305, 330}, {200, 1200}, {2e6, 5e6}, {0, 0}},
    {"nitrogen", {70, 300}, {1, 800}, {1e4, 8e6}, {0, 0}},
    {"argon", {86, 320}, {1, 1350}, {1e5, 1e7}, {0, 0}},
    {"air", {200, 360}, {0.1, 100}, {1e4, 1e7}, {0, 0}},
    {"water", {274, 368}, {960, 1010}, {3e4, 1e6}, {0, 0}},
};

static bool chance(GRand *random, double probability)
{
    return g_rand_double(random) < probability;
}

static rb_range part_of(GRand *random, rb_range whole, bool single)
{
    const double a = random_log(random, whole.low, whole.high),
                 b = random_log(random, whole.low, whole.high);
    const double middle = sqrt(whole.low * whole.high);
    if (single || chance(random, 0.3))
        return single ? (rb_range){a, a} : (rb_range){fmin(a, b), fmax(a, b)};
    return (rb_range){fmin(a, middle * middle / a), fmax(b, middle * middle / b)};
}

static void draw(GString *text, GRand *random, double probability, const char *key, rb_range range,
                 const char *unit)
{
    if (chance(random, probability))
        g_string_append_printf(text, "%s=%.4g %s;", key, random_log(random, range.low, range.high),
                               unit);
}

static void choose(GString *text, GRand *random, const char *key, const char *choices)
{
    g_auto(GStrv) names = g_strsplit(choices, "|", -1);
    g_string_append_printf(text, "%s=%s;", key,
                           names[g_rand_int_range(random, 0, (gint32)g_strv_length(names))]);
}

static void add_envelope(GString *text, rb_range T, bool by_density, rb_range fills)
{
    g_string_append_printf(text, "envelope.temperature=%.8g..%.8g K;envelope.%s=%.8g..%.8g %s;",
                           T.low, T.high, by_density ? "density" : "pressure", fills.low,
                           fills.high, by_density ? "kg/m3" : "Pa");
}

static rb_range draw_fluid(GString *text, GRand *random)
{
    const gint32 form = g_rand_int_range(random, 0, 10);
    const bool one_temperature = form == 0 || form == 1, one_fill = form >= 1 && form <= 3;
    if (chance(random, 0.12)) {
        size_t count = 0;
        while (rb_substances[count])
            count++;
        const rb_substance *liquid;
        do
            liquid = rb_substances[g_rand_int_range(random, 0, (gint32)count)];
        while (!liquid->table);
        const rb_range known = rb_substance_temperatures(liquid);
        const rb_range T = part_of(random, (rb_range){known.low, fmin(known.high, known.low + 120)},
                                   one_temperature);
        g_string_append_printf(text,
                               "fluid=%s;wall.conductivity=15 W/m/K;plates={conductivity: 390 "
                               "W/m/K, heat_capacity: 385 J/kg/K};",
                               liquid->name);
        add_envelope(text, T, false, part_of(random, (rb_range){0.8e5, 3e5}, one_fill));
        return T;
    }
    const gint32 which = g_rand_int_range(random, 0, RB_COUNT(REGIONS));
    const bool by_density = chance(random, 0.4);
    const rb_range T = part_of(random, REGIONS[which].temperatures, one_temperature);
    rb_range fills =
        part_of(random, by_density ? REGIONS[which].densities : REGIONS[which].pressures, one_fill);
    if (!by_density && REGIONS[which].tops.high > 0) {
        fills.high = random_log(random, REGIONS[which].tops.low, REGIONS[which].tops.high);
        fills.low = one_fill ? fills.high : fmin(fills.low, fills.high / 1.2);
    }
    g_string_append_printf(text, "fluid=%s;", REGIONS[which].fluid);
    add_envelope(text, T, by_density, fills);
    const double top = REGIONS[which].pressures.high;
    draw(text, random, 0.2, "limits.max_pressure", (rb_range){0.2 * top, top}, "Pa");
    return T;
}

static void draw_limits(GString *text, GRand *random, rb_range T)
{
    const bool cold = T.low < 20;
    const double typical = T.low;
    draw(text, random, 0.25, "limits.max_heater_power",
         cold ? (rb_range){1e-3, 3} : (rb_range){5, 3e3}, "W");
    draw(text, random, 0.15, "limits.max_delta_t", (rb_range){0.002 * typical, 0.1 * typical}, "K");
    draw(text, random, 0.25, "limits.min_delta_t", (rb_range){2e-5 * typical, 2e-3 * typical}, "K");
    draw(text, random, 0.15, "limits.alpha_delta_t", (rb_range){0.01, 0.3}, "");
    draw(text, random, 0.15, "limits.property_variation", (rb_range){0.05, 1}, "");
    draw(text, random, 0.15, "limits.critical_margin", (rb_range){0.002, 0.05}, "");
    draw(text, random, 0.1, "limits.phase_margin", (rb_range){1e-3 * typical, 0.03 * typical}, "K");
    if (chance(random, 0.25)) {
        draw(text, random, 1, "cooling.bath_temperature",
             (rb_range){0.9 * T.low, sqrt(T.low * T.high)}, "K");
        draw(text, random, 0.9, "cooling.resistance",
             cold ? (rb_range){0.3, 60} : (rb_range){1e-3, 0.3}, "K/W");
    }
    draw(text, random, 0.1, "losses.conductance", (rb_range){1e-6, 1e-4}, "W/K");
}

static void draw_apparatus(GString *text, GRand *random, rb_range T)
{
    const bool cold = T.low < 20;
    const double watts = cold ? random_log(random, 1e-3, 3) : random_log(random, 5, 3e3);
    const double coldest = random_log(random, 0.85 * T.low, sqrt(T.low * T.high));
    if (chance(random, 0.15))
        g_string_append_printf(text, "cooling.capacity=[[%.6g K, %.4g W], [%.6g K, %.4g W]];",
                               coldest, chance(random, 0.5) ? 0 : watts / 2, 1.2 * coldest, watts);
    if (chance(random, 0.2)) {
        draw(text, random, 1, "surroundings.temperature", (rb_range){0.9 * T.low, 1.1 * T.high},
             "K");
        draw(text, random, 0.6, "surroundings.insulation", (rb_range){0.01, 0.2}, "m");
        draw(text, random, 0.3, "surroundings.shield", (rb_range){0.01, 1}, "K");
    }
    draw(text, random, 0.15, "plates.emissivity", (rb_range){0.02, 0.9}, "");
    if (chance(random, 0.15)) {
        draw(text, random, 1, "instruments.delta_t", (rb_range){1e-6 * T.low, 1e-4 * T.low}, "K");
        draw(text, random, 0.7, "instruments.power", (rb_range){0.02, 0.5}, "%");
        draw(text, random, 0.4, "instruments.temperature", (rb_range){1e-5 * T.low, 1e-3 * T.low},
             "K");
    }
    draw(text, random, 0.2, "rotation.rate", (rb_range){0.3, 60}, "rpm");
}

/* About what one of its states can do, so that it is met about half the time. */
static void draw_goal(GString *text, GRand *random, const rb_cell *cell)
{
    rb_mean_state mean;
    if (!chance(random, 0.5) || !random_state(random, cell, &mean))
        return;
    const double Ra = mean.window.ra_max, Pr = mean.fluid.prandtl;
    draw(text, random, 0.8, "goal.rayleigh", (rb_range){fmax(1, Ra / 10), Ra * 100}, "");
    if (chance(random, 0.5)) {
        const double width = random_log(random, 1.02, 2);
        g_string_append_printf(text, "goal.prandtl=%.4g..%.4g;", Pr / width, Pr * width);
    }
    draw(text, random, 0.25, "goal.wall_correction", (rb_range){0.01, 0.2}, "");
    draw(text, random, 0.25, "goal.plate_correction", (rb_range){0.005, 0.1}, "");
    draw(text, random, rb_has_instruments(cell) ? 0.5 : 0, "goal.precision",
         (rb_range){0.003, 0.05}, "");
    draw(text, random, rb_rotates(&mean) ? 0.5 : 0, "goal.ekman",
         (rb_range){fmin(1, mean.rotation.ekman) / 3, fmin(1, 2 * mean.rotation.ekman)}, "");
    if (Ra > 1e10 && chance(random, 0.25))
        choose(text, random, "goal.ultimate_regime", "early|early|early|late");
}

static rb_cell *try_settings(const rb_spec *base, const char *settings)
{
    g_autoptr(rb_spec) spec = base ? rb_spec_copy(base) : rb_spec_parse("{}", "random", NULL);
    g_auto(GStrv) each = g_strsplit(settings, ";", -1);
    for (char **setting = each; *setting; setting++)
        if (**setting && !rb_spec_set(spec, *setting, NULL))
            fail_msg("%s is refused", *setting);
    return rb_cell_new(g_steal_pointer(&spec), NULL);
}

rb_cell *varied_cell(GRand *random)
{
    g_autoptr(rb_cell) cell = NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    while (!cell) { /* one state may be two-phase, or a solid's table too short */
        g_string_assign(text, "");
        const rb_range T = draw_fluid(text, random);
        draw_limits(text, random, T);
        draw_apparatus(text, random, T);
        draw(text, random, 1, "geometry.height", (rb_range){0.02, 2}, "m");
        draw(text, random, 1, "geometry.aspect_ratio", (rb_range){0.25, 3}, "");
        draw(text, random, 1, "wall.thickness", (rb_range){2e-4, 3e-2}, "m");
        draw(text, random, 1, "plates.thickness", (rb_range){5e-3, 0.1}, "m");
        draw(text, random, 0.2, "plates.top.thickness", (rb_range){5e-3, 0.1}, "m");
        choose(text, random, "wall.material",
               "stainless-304|stainless-304|stainless-316|plexiglas|g10");
        choose(text, random, "plates.material", "copper|copper|copper|aluminium-6061");
        choose(text, random, "models.helium", "reference|reference|reference|roche2004");
        cell = try_settings(NULL, text->str);
    }
    g_string_assign(text, "");
    draw_goal(text, random, cell);
    return try_settings(cell->spec, text->str);
}

rb_cell *with_smaller_envelope(GRand *random, const rb_cell *cell)
{
    const rb_range T = part_of(random, cell->envelope.temperature, chance(random, 0.15));
    const rb_range fills = part_of(random, rb_cell_fill_range(cell), chance(random, 0.25));
    g_autoptr(GString) text = g_string_new(NULL);
    add_envelope(text, T, rb_cell_by_density(cell), fills);
    return try_settings(cell->spec, text->str);
}
