/* Loads, inventory and cool-down, at the design point and where they are greatest. */
#include "reports/pages/review.h"

#include "planner/point/engineering.h"
#include "reports/text/loads.h"

static const double MEGA = 1e6, KILO = 1e3, LITRE = 1e-3;

static rb_words with_unit(double value, const char *unit)
{
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "%s %s", RB_FIGURES(value), unit);
    return words;
}

static rb_words say_energy(double energy)
{
    return energy < KILO   ? with_unit(energy, "J")
           : energy < MEGA ? with_unit(energy / KILO, "kJ")
                           : with_unit(energy / MEGA, "MJ");
}

static rb_words say_velocity(double velocity)
{
    return velocity < 1 ? with_unit(velocity * KILO, "mm/s") : with_unit(velocity, "m/s");
}

static rb_words say_force(double force)
{
    return fabs(force) < KILO ? with_unit(force, "N") : with_unit(force / KILO, "kN");
}

static rb_words say_flow(double volume_rate)
{
    return with_unit(volume_rate * RB_HOUR / LITRE, "L/h");
}

static const struct {
    const char *key, *name;
    rb_words (*say)(double value); /* NULL for the quantity's own dimension */
} ROWS[] = {
    {"temperature", "Mean temperature", NULL},
    {"pressure", "Absolute pressure", NULL},
    {"rayleigh", "Ra", NULL},
    {"t_top", "Top plate", NULL},
    {"t_bottom", "Bottom plate", NULL},
    {"heater_power", "Heater power", NULL},
    {"heater_power_ultimate", "The same with perfect plates and any transition", NULL},
    {"cooler_load", "Load on the cooler", NULL},
    {"boil_off", "Helium boiled from a 4.2 K bath, with no transition", say_flow},
    {"velocity", "Velocity of the large-scale flow", say_velocity},
    {"kolmogorov_length", "Kolmogorov length", NULL},
    {"kolmogorov_time", "Kolmogorov time", NULL},
    {"column_width", "Width of a column", NULL},
    {"ekman_layer", "Ekman layer", NULL},
    {"time_spin_up", "Spin-up time", NULL},
    {"end_load", "Load on each plate's bolts", say_force},
    {"fluid_volume", "Volume of the fluid", rb_say_volume},
    {"fluid_mass", "Its mass", rb_say_mass},
    {"gas_volume", "Its volume as a gas at 1 atm and 15 °C", rb_say_volume},
    {"liquid_helium_volume", "Its volume as liquid helium", rb_say_volume},
};

static void add_table(rb_document *document, rb_chart_data *data)
{
    const rb_point powered = rb_chart_greatest(data, "heater_power");
    const rb_point *points[] = {data->design, rb_most_loaded(data->plan->assessment), &powered};
    const size_t count = data->form == RB_ONE_STATE ? 1 : RB_COUNT(points);
    rb_cells *cells = rb_cells_new();
    rb_cells_add(cells, "At the");
    rb_cells_add(cells, "%s", data->design_name);
    if (count > 1)
        rb_cells_add_row(cells, "greatest load|greatest power");
    for (size_t row = 0; row < RB_COUNT(ROWS); row++) {
        const rb_quantity *quantity = rb_quantity_at(ROWS[row].key);
        if (isnan(rb_quantity_number(quantity, points[0])))
            continue;
        rb_cells_add(cells, "%s", ROWS[row].name);
        for (size_t i = 0; i < count; i++) {
            const double value = rb_quantity_number(quantity, points[i]);
            if (ROWS[row].say && !isnan(value))
                rb_cells_add(cells, "%s", ROWS[row].say(value).text);
            else
                rb_cells_add_value(cells, value, quantity->dimension);
        }
    }
    rb_document_table(document, count > 1 ? "lrrr" : "lr", cells);
    if (data->design->rotation.rossby < RB_ROSSBY_AFFECTED)
        rb_document_note(document, "The velocity is that of a cell at rest.");
}

static void add_load(rb_cells *cells, rb_load_kind kind, const rb_load *load, double value)
{
    if (load->fate == RB_UNLOADED || isnan(value))
        rb_cells_add(cells, "%s", load->fate == RB_UNKNOWN ? "unknown" : "—");
    else
        rb_cells_add(cells, "%s", rb_say_load(kind, value).text);
}

static void add_loads(rb_document *document, const rb_assessment *assessment)
{
    static const char *const NAMES[RB_LOAD_COUNT] = {
        [RB_WALL_STRESS] = "Stress in the wall",
        [RB_BUCKLING] = "Pressure on the wall from outside",
        [RB_PLATE_STRESS] = "Stress in the worse plate",
        [RB_PLATE_BOW] = "Bow of the worse plate",
    };
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Load|In use|Pumped out|Safe up to|Fails above|Verdict");
    const guint head = cells->len;
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        const rb_verdict *v = &assessment->verdicts[i];
        const rb_load *load = rb_deciding_load(v);
        const rb_load_kind kind = rb_verdict_rules[v->id].load;
        if (!load->part)
            continue;
        rb_cells_add(cells, "%s", NAMES[kind]);
        add_load(cells, kind, &v->in_use, v->in_use.value);
        add_load(cells, kind, &v->pumped_out, v->pumped_out.value);
        add_load(cells, kind, load, load->safe);
        add_load(cells, kind, load, load->breaking);
        rb_cells_add_status(cells, v->status);
    }
    if (cells->len == head) {
        g_ptr_array_unref(cells);
        return;
    }
    rb_document_table(document, "lrrrrl", cells);
    rb_document_say(
        document,
        "Each load in use is the worst of any usable state. These are screening "
        "figures, not a pressure-vessel calculation: plates and flat walls are taken as "
        "simply supported, and strengths are those at room temperature.%s",
        assessment->cell->top.backed || assessment->cell->bottom.backed
            ? " A backed plate is left out."
            : "");
}

static void state_warm_pressure(rb_document *document, rb_chart_data *data)
{
    const rb_point densest = rb_chart_greatest(data, "density");
    const double warm = densest.engineering.warm_pressure;
    if (!isnan(warm))
        rb_document_say(
            document,
            "Sealed at its densest usable fill, %s, and warmed to 295 K, the cell would be "
            "%s. That is the reason for a relief valve.",
            RB_SAY(densest.mean.fluid.density, RB_DENSITY), rb_say_warm_pressure(warm).text);
}

static void state_cool_down(rb_document *document, const rb_point *design)
{
    const double T = design->mean.fluid.temperature;
    const double starts[] = {RB_ROOM_TEMPERATURE, RB_LIQUID_NITROGEN};
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < RB_COUNT(starts) && T < fmin(RB_CRYOGENIC, starts[i]); i++) {
        const rb_cool_down heat = rb_cool_down_heat(design->mean.cell, (rb_range){T, starts[i]});
        rb_prose_add(text, "Cooling down from %g K to %s", starts[i], RB_SAY(T, RB_TEMPERATURE));
        if (isnan(heat.plates) && isnan(heat.wall))
            rb_prose_add(text, "is not covered by the tables of heat capacity.");
        else if (isnan(heat.plates + heat.wall))
            rb_prose_add(text, "takes %s out of the %s; no table covers the %s.",
                         say_energy(fmax(heat.plates, heat.wall)).text,
                         isnan(heat.wall) ? "plates" : "wall",
                         isnan(heat.wall) ? "wall" : "plates");
        else
            rb_prose_add(text, "takes %s out of the plates and %s out of the wall.",
                         say_energy(heat.plates).text, say_energy(heat.wall).text);
    }
    if (text->len) {
        rb_prose_add(text, "Flanges, bolts and the fluid come on top of that.");
        rb_page_paragraph(document->flow, text->str);
    }
}

void rb_review_engineering(rb_document *document, rb_chart_data *data)
{
    add_table(document, data);
    add_loads(document, data->plan->assessment);
    state_warm_pressure(document, data);
    state_cool_down(document, data->design);
}
