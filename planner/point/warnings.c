#include "planner/point/warnings.h"

#include "models/loads.h"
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
    OUTSIDE_ENVELOPE,
    PLATES_SATURATE,
    WALL_YIELDS,
    PLATE_YIELDS,
    KIND_COUNT
} kind;
_Static_assert((int)KIND_COUNT <= (int)RB_WARNING_KINDS, "each kind has its record");

static const rb_range BIMODAL_ASPECT = {0.4, 0.6}, BIMODAL_RAYLEIGH = {2e7, 2e10};
static const rb_range NEAR_ONE_BAR = {0.8e5, 5e5}, ROCHE_TEMPERATURES = {4.2, 7};

/* A state may stray this far from the envelope unremarked, and its fill this many times as far:
 * the weather alone moves 1 atm by a few per cent. */
static const double TEMPERATURE_LEEWAY = 0.005, FILL_LEEWAY = 10;

rb_words rb_say_state(const rb_mean_state *mean)
{
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "%s, %s",
               rb_say(mean->fluid.temperature, RB_TEMPERATURE).text,
               rb_say_digits(rb_fill_of(mean).value, rb_cell_fill_dimension(mean->cell), 4).text);
    return words;
}

rb_warnings rb_warnings_new(const rb_cell *cell)
{
    rb_warnings warnings = {.texts = g_ptr_array_new_with_free_func(g_free)};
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

/* Whether a kind applies, and more severely than before. If so its old text goes, and the caller
 * adds the new one. */
static bool worst(rb_warnings *w, kind which, bool applies, double severity)
{
    if (!applies || (w->kinds[which].given && !(severity > w->kinds[which].severity)))
        return false;
    if (w->kinds[which].given) {
        const guint old = w->kinds[which].index;
        g_ptr_array_remove_index(w->texts, old);
        for (kind other = 0; other < KIND_COUNT; other++)
            w->kinds[other].index -= w->kinds[other].index > old;
    }
    w->kinds[which].given = true;
    w->kinds[which].index = w->texts->len;
    w->kinds[which].severity = severity;
    w->changes++;
    return true;
}

/* For a kind that has no degrees. */
static bool first(rb_warnings *w, kind which, bool applies)
{
    return worst(w, which, applies, 0);
}

/* How many times beyond a range a value is; 1 or less inside it. */
static double beyond(double value, rb_range range)
{
    return fmax(range.low / value, value / range.high);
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
    const rb_cell *cell = p->mean.cell;
    const rb_window *window = &p->mean.window;
    const double astray =
        fmax(beyond(p->mean.fluid.temperature, cell->envelope.temperature) - 1,
             (beyond(rb_fill_of(&p->mean).value, rb_cell_fill_range(cell)) - 1) / FILL_LEEWAY);
    if (worst(w, OUTSIDE_ENVELOPE, astray > TEMPERATURE_LEEWAY, astray))
        rb_warn(w, "The state %s is outside the cell's envelope.", rb_say_state(&p->mean).text);
    if (first(w, NO_WINDOW, isnan(p->heat.delta_t) && window->limited_by))
        rb_warn(w, "At %s no ΔT is allowed, because of %s.", rb_say_state(&p->mean).text,
                rb_limit_phrase(window->limited_by));
    if (first(w, PAST_LIMITS, p->violations && !isnan(p->heat.delta_t))) {
        g_autofree char *names = rb_quantity_text(rb_quantity_at("violations"), p);
        rb_warn(w, "ΔT = %s at %s breaks these limits: %s.",
                rb_say(p->heat.delta_t, RB_TEMPERATURE_DIFFERENCE).text,
                rb_say_state(&p->mean).text, names);
    }
}

static void warn_of_law(rb_warnings *w, const rb_point *p)
{
    const rb_law *law = &p->mean.cell->law;
    const double Ra = p->heat.rayleigh, Pr = p->mean.fluid.prandtl;
    if (worst(w, NEAR_ONSET, Ra < 100 * p->ra_onset, -Ra))
        rb_warn(w, "Ra = %s is under 100 times the onset, where Nu and Re are rough.",
                rb_say_number(Ra).text);
    if (worst(w, OUTSIDE_LAW, !rb_law_covers(law, Ra, Pr),
              fmax(beyond(Ra, law->rayleigh), beyond(Pr, law->prandtl))))
        rb_warn(
            w, "%s is used at Ra = %s and Pr = %s, outside its data: Ra %s, Pr %s%s.", law->name,
            rb_say_number(Ra).text, rb_say_number(Pr).text,
            rb_say_range(law->rayleigh, RB_NUMBER).text, isinf(law->prandtl.high) ? "from " : "",
            rb_say_range((rb_range){law->prandtl.low, isinf(law->prandtl.high) ? law->prandtl.low
                                                                               : law->prandtl.high},
                         RB_NUMBER)
                .text);
    if (worst(w, PAST_EARLY_ONSET, Ra > p->ra_ultimate_early, p->heater_power_ultimate))
        rb_warn(w,
                "Ra = %s is past the early onset of the ultimate regime, where the heater may need "
                "%s rather than %s.",
                rb_say_number(Ra).text, rb_say(p->heater_power_ultimate, RB_POWER).text,
                rb_say(p->heat.heater_power, RB_POWER).text);
    if (first(w, LOW_PRANDTL, Pr < RB_CHAVANNE_PRANDTL_TESTED))
        rb_warn(w,
                "Pr = %s is below the data of Chavanne's Reynolds number, which start at 0.6. Cr "
                "and the early onset use %s.",
                rb_say_number(Pr).text,
                Pr < RB_LIQUID_METAL_PRANDTL ? "a fit for mercury instead" : "it all the same");
    if (first(w, ROTATING, fabs(p->rotation.rate) > 0))
        rb_warn(w, "Nu and the power are those of a cell at rest: rotation is not modelled.");
}

static void warn_of_solids(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    if (worst(w, WALL_NUMBER,
              cell->wall_model == &rb_wall_roche2004 && p->mean.wall_number > RB_WALL_NUMBER_TESTED,
              p->mean.wall_number))
        rb_warn(w, "The wall correction is used at W = %s, and was tested up to about 4.",
                rb_say_number(p->mean.wall_number).text);
    if (first(w, PLATES_SATURATE,
              p->heat.nusselt_wall_corrected < 1 + 1e-6 && p->heat.plate_factor < 0.99 &&
                  p->heat.rayleigh > cell->ra_onset))
        rb_warn(w,
                "At Ra = %s the plates leave no more heat than conduction, so the power does not "
                "tell Nu.",
                rb_say_number(p->heat.rayleigh).text);
    const bool tested =
        cell->fluid->substance == &rb_water && p->heat.plate_ratio >= RB_PLATE_RATIO_TESTED;
    if (worst(w, PLATE_FIT, !tested && p->plate_factor_bound < 0.99, -p->plate_factor_bound))
        rb_warn(w,
                "The plates may lower Nu by %s at X = %s, by fits that were made only for water "
                "and X above 25.",
                rb_say_digits(1 - p->plate_factor_bound, RB_RATIO, 2).text,
                rb_say_number(p->heat.plate_ratio).text);
}

/* The greater of the two plates' stresses over its strength; NAN if no strength is known. */
static double plate_overload(const rb_mean_state *mean, double *stress, double *strength)
{
    const rb_plate *plates[] = {&mean->cell->top, &mean->cell->bottom};
    double most = NAN;
    for (size_t i = 0; i < RB_COUNT(plates); i++) {
        const double own = fabs(rb_plate_stress(
            rb_pressure_difference(mean), mean->cell->geometry.diameter, plates[i]->thickness));
        if (own / plates[i]->strength > fmax(most, 0)) {
            *stress = own;
            *strength = plates[i]->strength;
            most = own / plates[i]->strength;
        }
    }
    return most;
}

void rb_warn_of_loads(rb_warnings *w, const rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    const double inward = -rb_pressure_difference(mean), hoop = fabs(p->engineering.hoop_stress);
    if (worst(w, BUCKLING, inward > 0.05 * RB_ATMOSPHERE, inward))
        rb_warn(w, "At %s the pressure outside is the greater by %s. Buckling is not checked.",
                rb_say_state(mean).text, rb_say(inward, RB_PRESSURE).text);
    if (worst(w, WALL_YIELDS, hoop > mean->cell->wall.strength, hoop))
        rb_warn(w, "The wall would fail: at %s its hoop stress is %s, against a strength of %s.",
                rb_say(mean->fluid.pressure, RB_PRESSURE).text, rb_say_stress(hoop).text,
                rb_say_stress(mean->cell->wall.strength).text);
    double stress = NAN, strength = NAN;
    const double overload = plate_overload(mean, &stress, &strength);
    if (worst(w, PLATE_YIELDS, overload > 1, overload))
        rb_warn(w,
                "An unbacked plate would yield: at %s its stress is %s, against a strength of %s. "
                "It needs a backing, or %s times its thickness.",
                rb_say(mean->fluid.pressure, RB_PRESSURE).text, rb_say_stress(stress).text,
                rb_say_stress(strength).text,
                rb_say_rounded(sqrt(overload), RB_NUMBER, 2, +1).text);
}

void rb_warn_of_point(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    rb_warn_of_state(w, cell->fluid, &p->mean.fluid, p->mean.near_critical);
    warn_of_window(w, p);
    if (p->heat.rayleigh > cell->ra_onset) {
        warn_of_law(w, p);
        rb_warn_of_range(w, cell, (rb_range){p->heat.rayleigh, p->heat.rayleigh});
    }
    warn_of_solids(w, p);
    rb_warn_of_loads(w, p);
}
