#include "planner/point/warnings.h"

#include "planner/point/engineering.h"
#include "planner/point/quantities.h"

typedef enum {
    NEAR_CRITICAL,
    TABLE_ERROR,
    TABLE_PRESSURE,
    TABLE_BOILING,
    OUTSIDE_ROCHE,
    NO_WINDOW,
    PAST_LIMITS,
    NEAR_ONSET,
    OUTSIDE_LAW,
    PAST_EARLY_ONSET,
    BIMODAL,
    STACKED_ROLLS,
    BOX,
    WALL_NUMBER,
    PLATE_FIT,
    LOW_PRANDTL,
    BUCKLING,
    ROTATING,
} kind;

static const rb_range BIMODAL_ASPECT = {0.4, 0.6}, BIMODAL_RAYLEIGH = {2e7, 2e10};
static const rb_range NEAR_ONE_BAR = {0.8e5, 5e5}, ROCHE_TEMPERATURES = {4.2, 7};

rb_words rb_say_state(const rb_site *site)
{
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "%s, %s",
               rb_say(site->fluid.temperature, RB_TEMPERATURE).text,
               rb_say_digits(rb_site_fill(site).value, rb_cell_fill_dimension(site->cell), 4).text);
    return words;
}

rb_warnings rb_warnings_new(const rb_cell *cell)
{
    rb_warnings warnings = {g_ptr_array_new_with_free_func(g_free), 0};
    for (guint i = 0; cell && i < cell->warnings->len; i++)
        g_ptr_array_add(warnings.texts, g_strdup(cell->warnings->pdata[i]));
    return warnings;
}

void rb_warnings_clear(rb_warnings *warnings)
{
    g_clear_pointer(&warnings->texts, g_ptr_array_unref);
}

void rb_warn(rb_warnings *warnings, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(warnings->texts, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

/* True the first time that a kind applies. */
static bool first(rb_warnings *warnings, kind which, bool applies)
{
    if (!applies || warnings->given & 1U << which)
        return false;
    warnings->given |= 1U << which;
    return true;
}

void rb_warn_of_state(rb_warnings *w, const rb_fluid *fluid, const rb_state *state,
                      bool near_critical)
{
    const rb_substance *substance = fluid->substance;
    if (first(w, NEAR_CRITICAL, near_critical))
        rb_warn(w, "At %s and %s the fluid is near_critical: no equation is trusted there.",
                rb_say(state->temperature, RB_TEMPERATURE).text,
                rb_say(state->density, RB_DENSITY).text);
    if (first(w, OUTSIDE_ROCHE,
              fluid->slope_model && !rb_within(state->temperature, ROCHE_TEMPERATURES)))
        rb_warn(w, "The roche2004 helium model is used at %s, outside the %s that it was made for.",
                rb_say(state->temperature, RB_TEMPERATURE).text,
                rb_say_range(ROCHE_TEMPERATURES, RB_TEMPERATURE).text);
    const rb_liquid_table *table = substance->table;
    if (!table || !(table->uncertainty > 0))
        return;
    if (first(w, TABLE_ERROR, true))
        rb_warn(w, "The table for %s leaves Ra uncertain by about %s.", substance->name,
                rb_say(table->uncertainty, RB_RATIO).text);
    if (first(w, TABLE_PRESSURE, !rb_within(state->pressure, NEAR_ONE_BAR)))
        rb_warn(
            w,
            "The table for %s and its boiling point are for 1 atm, and are used unchanged at %s.",
            substance->name, rb_say(state->pressure, RB_PRESSURE).text);
}

void rb_warn_of_range(rb_warnings *w, const rb_cell *cell, rb_range rayleigh)
{
    const double aspect = cell->geometry.aspect_ratio;
    if (first(w, BIMODAL,
              rb_within(aspect, BIMODAL_ASPECT) && rayleigh.high >= BIMODAL_RAYLEIGH.low &&
                  rayleigh.low <= BIMODAL_RAYLEIGH.high))
        rb_warn(w, "At Γ = %s the flow may be bimodal, by 4 to 7 %% in Nu, for Ra from %s.",
                rb_say_number(aspect).text, rb_say_range(BIMODAL_RAYLEIGH, RB_NUMBER).text);
    if (first(w, STACKED_ROLLS, aspect < 0.35))
        rb_warn(w, "At Γ = %s the flow may form stacked rolls, with Nu about 2.5 %% lower.",
                rb_say_number(aspect).text);
    if (first(w, BOX, cell->is_box))
        rb_warn(w,
                "The correlations were made for cylinders. This box is taken as one of its "
                "hydraulic diameter, %s.",
                rb_say(cell->geometry.diameter, RB_LENGTH).text);
    if (first(w, TABLE_BOILING, cell->fluid->substance == &cell->own_substance))
        rb_warn(w, "Boiling and freezing of your own fluid are not checked, but for the ends of "
                   "its curves.");
}

static void warn_of_window(rb_warnings *w, const rb_point *p)
{
    const rb_window *window = &p->site.window;
    if (first(w, NO_WINDOW, isnan(p->heat.delta_t) && window->limited_by))
        rb_warn(w, "At %s no ΔT is allowed, because of %s.", rb_say_state(&p->site).text,
                rb_limit_phrase(window->limited_by));
    if (first(w, PAST_LIMITS, p->violations && !isnan(p->heat.delta_t))) {
        g_autofree char *names = rb_quantity_text(rb_quantity_at("violations"), p);
        rb_warn(w, "ΔT = %s at %s breaks these limits: %s.",
                rb_say(p->heat.delta_t, RB_TEMPERATURE_DIFFERENCE).text,
                rb_say_state(&p->site).text, names);
    }
}

static void warn_of_law(rb_warnings *w, const rb_point *p)
{
    const rb_law *law = &p->site.cell->law;
    const double Ra = p->heat.rayleigh, Pr = p->site.fluid.prandtl;
    if (first(w, NEAR_ONSET, Ra < 100 * p->ra_onset))
        rb_warn(w, "Ra = %s is under 100 times the onset, where Nu and Re are rough.",
                rb_say_number(Ra).text);
    if (first(w, OUTSIDE_LAW, !rb_law_covers(law, Ra, Pr)))
        rb_warn(
            w, "%s is used at Ra = %s and Pr = %s, outside its data: Ra %s, Pr %s%s.", law->name,
            rb_say_number(Ra).text, rb_say_number(Pr).text,
            rb_say_range(law->rayleigh, RB_NUMBER).text, isinf(law->prandtl.high) ? "from " : "",
            rb_say_range((rb_range){law->prandtl.low, isinf(law->prandtl.high) ? law->prandtl.low
                                                                               : law->prandtl.high},
                         RB_NUMBER)
                .text);
    if (first(w, PAST_EARLY_ONSET, Ra > p->ra_ultimate_early))
        rb_warn(w,
                "Ra = %s is past the early onset of the ultimate regime, where the heater may need "
                "%s rather than %s.",
                rb_say_number(Ra).text, rb_say(p->heater_power_ultimate, RB_POWER).text,
                rb_say(p->heat.heater_power, RB_POWER).text);
    if (first(w, LOW_PRANDTL, Pr < RB_CHAVANNE_PRANDTL_TESTED && Pr >= 0.1))
        rb_warn(w,
                "Cr and the early onset use Chavanne's Reynolds number at Pr = %s, below its data "
                "(Pr from 0.6).",
                rb_say_number(Pr).text);
    if (first(w, ROTATING, fabs(p->rotation.rate) > 0))
        rb_warn(w, "Nu and the power are those of a cell at rest: rotation is not modelled.");
}

static void warn_of_solids(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->site.cell;
    if (first(w, WALL_NUMBER,
              cell->wall_model == &rb_wall_roche2004 &&
                  p->site.wall_number > RB_WALL_NUMBER_TESTED))
        rb_warn(w, "The wall correction is used at W = %s, and was tested up to about 4.",
                rb_say_number(p->site.wall_number).text);
    const bool tested =
        cell->fluid->substance == &rb_water && p->heat.plate_ratio >= RB_PLATE_RATIO_TESTED;
    if (first(w, PLATE_FIT, !tested && p->plate_factor_bound < 0.99))
        rb_warn(w,
                "The plates may lower Nu by %s at X = %s, by fits that were made only for water "
                "and X above 25.",
                rb_say_digits(1 - p->plate_factor_bound, RB_RATIO, 2).text,
                rb_say_number(p->heat.plate_ratio).text);
}

void rb_warn_of_inward_load(rb_warnings *w, const rb_site *site)
{
    const double inward = -rb_pressure_difference(site);
    if (first(w, BUCKLING, inward > 0.05 * RB_ATMOSPHERE))
        rb_warn(w, "At %s the pressure outside is the greater by %s. Buckling is not checked.",
                rb_say_state(site).text, rb_say(inward, RB_PRESSURE).text);
}

void rb_warn_of_point(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->site.cell;
    rb_warn_of_state(w, cell->fluid, &p->site.fluid, p->site.near_critical);
    warn_of_window(w, p);
    if (p->heat.rayleigh > cell->ra_onset) {
        warn_of_law(w, p);
        rb_warn_of_range(w, cell, (rb_range){p->heat.rayleigh, p->heat.rayleigh});
    }
    warn_of_solids(w, p);
    rb_warn_of_inward_load(w, &p->site);
}
