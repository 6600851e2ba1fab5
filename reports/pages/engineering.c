/* Loads, inventory and cooling, at the design point and where they are greatest. */
#include "reports/pages/review.h"

static const double MEGA = 1e6, KILO = 1e3, LITRE = 1e-3;

static rb_words with_unit(double value, const char *unit)
{
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "%s %s", RB_FIGURES(value), unit);
    return words;
}

static rb_words say_stress(double stress)
{
    return with_unit(stress / MEGA, "MPa");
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
    {"heater_power", "Heater power, and the load on the cooler", NULL},
    {"heater_power_ultimate", "The same with perfect plates and any transition", NULL},
    {"boil_off", "Helium boiled from a 4.2 K bath, with no transition", say_flow},
    {"hoop_stress", "Hoop stress in the side wall", say_stress},
    {"plate_stress", "Stress in the thinner plate, simply supported", say_stress},
    {"plate_bow", "Bow of the weaker plate, simply supported", NULL},
    {"end_load", "Load on each plate's bolts", say_force},
    {"fluid_volume", "Volume of the fluid", rb_say_volume},
    {"fluid_mass", "Its mass", rb_say_mass},
    {"gas_volume", "Its volume as a gas at 1 atm and 15 °C", rb_say_volume},
    {"liquid_helium_volume", "Its volume as liquid helium", rb_say_volume},
};

static void add_table(rb_document *document, rb_chart_data *data)
{
    const rb_point powered = rb_chart_greatest(data, "heater_power");
    const rb_point *points[] = {data->design, &data->plan->assessment->loaded, &powered};
    const size_t count = data->form == RB_ONE_STATE ? 1 : RB_COUNT(points);
    rb_cells *cells = rb_cells_new();
    rb_cells_add(cells, "At the");
    rb_cells_add(cells, "%s", data->design_name);
    if (count > 1)
        rb_cells_add_row(cells, "greatest pressure|greatest power");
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
    bool inward = false;
    for (size_t i = 0; i < count; i++)
        inward |= points[i]->engineering.end_load < 0;
    if (inward)
        rb_document_say(document,
                        "A negative load pushes inward: the pressure outside is the greater. The "
                        "verdicts do not judge that, and buckling is not checked.");
}

static void state_strength(rb_document *document, const rb_point *loaded)
{
    const double strength = loaded->mean.cell->wall.strength;

    g_autoptr(GString) text = g_string_new(NULL);
    rb_prose_add(text, "The stresses are screening figures, not a pressure-vessel calculation.");
    if (isnan(loaded->engineering.hoop_stress + strength))
        rb_prose_add(text, "The side wall is not checked: that needs a cylinder whose thickness "
                           "and strength are known.");
    else
        rb_prose_add(text, "The wall's strength is taken as %s.", say_stress(strength).text);

    rb_page_paragraph(document->flow, text->str);
}

static void state_warm_pressure(rb_document *document, rb_chart_data *data)
{
    const rb_point densest = rb_chart_greatest(data, "density");
    const double warm = densest.engineering.warm_pressure;
    if (!isnan(warm))
        rb_document_say(
            document,
            "Sealed at its densest usable fill, %s, and warmed to 295 K, the cell would be "
            "%s%s. That is the reason for a relief valve.",
            RB_SAY(densest.mean.fluid.density, RB_DENSITY), isinf(warm) ? "above 20 MPa" : "at ",
            isinf(warm) ? "" : RB_SAY(warm, RB_PRESSURE));
}

static void state_cooling(rb_document *document, const rb_cell *cell)
{
    if (isnan(cell->cooling.bath_temperature))
        rb_document_say(document, "The cell's file describes no cooling, so the top plate is taken "
                                  "to hold any temperature under any load.");
    else
        rb_document_say(document,
                        "The top plate is cooled through %s by a bath at %s or warmer. Every "
                        "window keeps within that, at the power without a transition.",
                        RB_SAY(cell->cooling.resistance, RB_RESISTANCE),
                        RB_SAY(cell->cooling.bath_temperature, RB_TEMPERATURE));
}

void rb_review_engineering(rb_document *document, rb_chart_data *data)
{
    add_table(document, data);
    state_strength(document, &data->plan->assessment->loaded);
    state_warm_pressure(document, data);
    state_cooling(document, data->cell);
}
