#include "reports/text/terminal.h"

#include "reports/text/layout.h"

enum { DIGITS = 5 };

/* Flags that are told beside another row, and terms that this cell does not have. */
static bool is_left_out(const rb_quantity *q, const rb_point *point)
{
    const bool of_leaks = g_str_has_prefix(q->key, "leak_") || g_str_equal(q->key, "heat_leak");
    return g_str_equal(q->key, "warm_pressure_above_range") ||
           g_str_equal(q->key, "nusselt_extrapolated") ||
           (of_leaks && !rb_has_surroundings(point->mean.cell)) ||
           (g_str_equal(q->key, "radiation") && point->heat.radiation == 0) ||
           (g_str_equal(rb_quantity_subject(q), "Ultimate regime") &&
            rb_ignores_ultimate_regime(point->mean.cell));
}

void rb_print_point(FILE *file, const rb_point *point, rb_group group)
{
    rb_columns *table = rb_columns_new();
    const char *heading = NULL;
    for (const rb_quantity *q = rb_quantities; q->key; q = rb_quantity_next(q)) {
        if (!(q->groups & group) || is_left_out(q, point))
            continue;
        g_autofree char *text = rb_quantity_text(q, point);
        const bool burst =
            g_str_equal(q->key, "warm_pressure") && point->engineering.warm_above_range;
        if (!text && !burst && isnan(rb_quantity_number(q, point)))
            continue;
        if (group != RB_OF_FLUID && g_strcmp0(heading, rb_quantity_subject(q))) {
            heading = rb_quantity_subject(q);
            rb_columns_add(table, heading, NULL);
            rb_columns_end_row(table);
        }
        rb_columns_addf(table, "  %s", q->key);
        rb_columns_add(table, q->symbol, NULL);
        rb_columns_addf(table, "%s%s",
                        burst  ? "above 20 MPa"
                        : text ? (*text ? text : "none")
                               : rb_say_quantity(q, point, DIGITS).text,
                        g_str_equal(q->key, "nusselt") && point->nusselt_extrapolated
                            ? " (outside the data)"
                            : "");
        rb_columns_end_row(table);
    }
    rb_columns_print(table, file);
}

void rb_print_substances(FILE *file)
{
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "fluid", "temperature", "pressure", NULL);
    for (const rb_substance *const *s = rb_substances; *s; s++) {
        rb_columns_end_row(table);
        rb_columns_add(table, (*s)->name,
                       rb_say_limits(rb_substance_temperatures(*s), RB_TEMPERATURE).text, NULL);
        if ((*s)->equation)
            rb_columns_addf(table, "up to %s", rb_say((*s)->pressure_max, RB_PRESSURE).text);
        else if ((*s)->table)
            rb_columns_addf(table, "near 1 atm; a table, good to about %s in Ra%s",
                            rb_say((*s)->table->uncertainty, RB_RATIO).text,
                            (*s)->table->recalled ? ", in part recalled" : "");
        else
            rb_columns_add(table, "near 1 atm; needs fluid.fraction, of glycerol by mass", NULL);
    }
    rb_columns_print(table, file);
}

static void print_table_notes(FILE *file, const rb_liquid_table *table)
{
    if (table->origin == RB_ISOBAR)
        rb_print_wrapped(file, 2, "It is an isobar at %s%s.",
                         rb_say_digits(table->pressure, RB_PRESSURE, DIGITS).text,
                         table->alpha_error.count ? ", and α is taken from its densities" : "");
    if (table->melting_point > 0)
        rb_print_wrapped(file, 2, "It freezes at %s.",
                         rb_say(table->melting_point, RB_TEMPERATURE).text);
    if (table->boiling_point > 0)
        rb_print_wrapped(file, 2, "It %s at %s.", table->is_gas ? "condenses" : "boils",
                         rb_say(table->boiling_point, RB_TEMPERATURE).text);
    if (table->uncertainty > 0)
        rb_print_wrapped(file, 2, "The tables leave Ra uncertain by about %s.",
                         rb_say(table->uncertainty, RB_RATIO).text);
    if (table->recalled)
        rb_print_wrapped(file, 2, "Recalled, not read from a source: %s.", table->recalled);
}

void rb_print_sources(FILE *file, const rb_substance *substance, bool roche2004)
{
    const rb_substance *s = substance;
    rb_print_wrapped(file, 2, "%s is known from %s.", s->name,
                     rb_say_limits(rb_substance_temperatures(s), RB_TEMPERATURE).text);
    rb_print_wrapped(file, 2, "%s: %s.", s->equation ? "Equation of state" : "Tables", s->source);
    if (roche2004)
        rb_print_wrapped(
            file, 2,
            "Expansion and compressibility: Roche et al., J. Low Temp. Phys. 134, 1011 (2004).");
    if (s->table)
        print_table_notes(file, s->table);
    if (!s->equation)
        return;
    rb_print_wrapped(file, 2, "Viscosity: %s.", s->viscosity.source);
    rb_print_wrapped(file, 2, "Conductivity: %s.", s->conductivity.source);
}

void rb_print_solids(FILE *file)
{
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "material", "conductivity", "heat capacity", NULL);
    for (const rb_solid *const *s = rb_solids; *s; s++) {
        rb_columns_end_row(table);
        rb_columns_add(
            table, (*s)->name,
            rb_say_limits(rb_solid_conductivity_range((*s)->conductivity), RB_TEMPERATURE).text,
            rb_say_limits(rb_curve_range((*s)->heat_capacity), RB_TEMPERATURE).text, NULL);
    }
    rb_columns_print(table, file);
}

static void add_property(rb_columns *table, const char *name, double value, rb_dimension dimension,
                         const char *remark)
{
    if (isnan(value))
        return;
    rb_columns_add(table, "", name, rb_say_digits(value, dimension, DIGITS).text, remark, NULL);
    rb_columns_end_row(table);
}

void rb_print_material(FILE *file, const rb_material *m)
{
    const rb_solid *s = m->solid;
    g_autofree char *uncertainty =
        g_strdup_printf("to about %s", rb_say(s->conductivity_uncertainty, RB_RATIO).text);
    fprintf(file, "%s at %s\n", s->name, rb_say(m->temperature, RB_TEMPERATURE).text);
    rb_columns *table = rb_columns_new();
    add_property(table, "rrr", m->rrr, RB_NUMBER, "");
    add_property(table, "conductivity", m->conductivity, RB_CONDUCTIVITY, uncertainty);
    add_property(table, "heat_capacity", m->heat_capacity, RB_SPECIFIC_HEAT, "");
    add_property(table, "density", s->density, RB_DENSITY, "");
    add_property(table, "strength", m->strength, RB_PRESSURE, "at room temperature");
    add_property(table, "young_modulus", s->young_modulus, RB_PRESSURE,
                 "typical, at room temperature");
    add_property(table, "max_temperature", m->max_temperature, RB_TEMPERATURE,
                 "typical, in continuous service");
    rb_columns_print(table, file);
    rb_print_wrapped(file, 2, "Conductivity: %s.", s->conductivity_source);
    rb_print_wrapped(file, 2, "Heat capacity: %s.", s->heat_capacity_source);
}
