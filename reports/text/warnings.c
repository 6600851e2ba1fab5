#include "reports/text/warnings.h"

#include "models/heat_loss.h"
#include "reports/text/cell_notes.h"
#include "reports/text/loads.h"
#include "reports/text/phrases.h"

#include <string.h>

#define SAY(value, dimension) rb_say(value, dimension).text
#define NUMBER(value) rb_say_number(value).text

static const double SLIGHT_EXCESS = 0.01; /* of ΔT past its limit, as rounding may leave */

rb_sentences *rb_sentences_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

void rb_sentences_add(rb_sentences *sentences, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(sentences, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static char *word_outside_law(const rb_point *p)
{
    const rb_law *law = &p->mean.cell->law;
    const bool endless = isinf(law->prandtl.high);
    return g_strdup_printf("%s is used at Ra = %s and Pr = %s, outside its data: Ra %s, Pr %s%s.",
                           law->name, NUMBER(p->heat.rayleigh), NUMBER(p->mean.fluid.prandtl),
                           rb_say_range(law->rayleigh, RB_NUMBER).text, endless ? "from " : "",
                           endless ? NUMBER(law->prandtl.low)
                                   : rb_say_range(law->prandtl, RB_NUMBER).text);
}

static void append_window(GString *text, const rb_point *p)
{
    const rb_window *window = &p->mean.window;
    const double excess =
        fmax(p->heat.delta_t / window->delta_t_max - 1, 1 - p->heat.delta_t / window->delta_t_min);
    if (rb_within(excess, (rb_range){0, SLIGHT_EXCESS}))
        g_string_append_printf(text, " It is outside by only %s.",
                               rb_say_digits(excess, RB_RATIO, 1).text);
    g_string_append_printf(
        text, " The window there is ΔT from %s to %s, or Ra from %s to %s.",
        rb_say_rounded(window->delta_t_min, RB_TEMPERATURE_DIFFERENCE, 4, +1).text,
        rb_say_rounded(window->delta_t_max, RB_TEMPERATURE_DIFFERENCE, 4, -1).text,
        rb_say_rounded(window->ra_min, RB_NUMBER, 4, +1).text,
        rb_say_rounded(window->ra_max, RB_NUMBER, 4, -1).text);
}

static char *word_past_limits(const rb_point *p)
{
    g_autofree char *names = rb_quantity_text(rb_quantity_at("violations"), p);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "ΔT = %s at %s breaks these limits: %s.",
                    SAY(p->heat.delta_t, RB_TEMPERATURE_DIFFERENCE), rb_say_state(&p->mean).text,
                    names);
    if (p->mean.window.usable)
        append_window(text, p);
    if (p->violations & (RB_ONLY(RB_FLUID_RANGE) | RB_ONLY(RB_PHASE_CHANGE)))
        g_string_append_printf(text, " With the plates at %s and %s, the fluid may %s.",
                               SAY(p->t_top, RB_TEMPERATURE), SAY(p->t_bottom, RB_TEMPERATURE),
                               p->mean.fluid.phase == RB_LIQUID
                                   ? "freeze or boil"
                                   : "condense, or leave its known range");
    if (p->violations & RB_ONLY(RB_COOLING_CAPACITY))
        g_string_append_printf(text, " With the top plate at %s, the cooler carries %s of the %s.",
                               SAY(p->t_top, RB_TEMPERATURE),
                               SAY(rb_cooling_capacity(&p->mean, p->heat.delta_t), RB_POWER),
                               SAY(p->heat.cooler_load, RB_POWER));
    return g_string_free(text, FALSE);
}

static char *word_past_onset(const rb_point *p)
{
    const rb_words more = rb_say(p->heater_power_ultimate, RB_POWER),
                   power = rb_say(p->heat.heater_power, RB_POWER);
    g_autofree char *need =
        g_str_equal(more.text, power.text) || rb_is_measured(p)
            ? g_strdup("Nu may rise above the law")
            : g_strdup_printf("the heater may need %s rather than %s", more.text, power.text);
    return g_strdup_printf("Ra = %s is past the early onset of the ultimate regime, where %s.",
                           NUMBER(p->heat.rayleigh), need);
}

static char *word_overload(const rb_mean_state *mean, rb_load_kind kind)
{
    const rb_load load = rb_load_in_use(mean->cell, kind, rb_pressures_at(mean));
    g_autofree char *text = rb_word_load(kind, &load);
    return g_strdup_printf("The cell would not hold: at %s %s.", rb_say_loading(mean, &load).text,
                           text);
}

static char *word_pumped_out(const rb_cell *cell, rb_load_kind kind)
{
    const rb_load load = rb_load_pumped_out(cell, kind);
    g_autofree char *text = rb_word_load(kind, &load);
    return g_strdup_printf("Do not pump this cell out before a fill: %s.", text);
}

static char *word_outside_rotation(const rb_point *p)
{
    const double Pr = p->mean.fluid.prandtl;
    return g_strdup_printf(
        "Nu = %s is %s: it is at Ek = %s and Pr = %s, and the model of rotation rests on water at "
        "Ek %s and Pr %s.",
        NUMBER(p->heat.flow.nusselt),
        Pr < rb_rotating_prandtl_tested.low ? "a guess" : "an extrapolation",
        NUMBER(p->mean.rotation.ekman), NUMBER(Pr),
        rb_say_range(rb_rotating_ekman_tested, RB_NUMBER).text,
        rb_say_range(rb_rotating_prandtl_tested, RB_NUMBER).text);
}

static char *word_wall_modes(const rb_point *p)
{
    const rb_words Ra = rb_say_number(p->heat.rayleigh),
                   bulk = rb_say_number(p->mean.rotation.ra_onset_bulk);
    const bool is_close = g_str_equal(Ra.text, bulk.text);
    return g_strdup_printf("At Ra = %s only wall modes convect. The law's Nu = 1 leaves out their "
                           "heat; the bulk starts %s %s.",
                           Ra.text, is_close ? "just above" : "at", is_close ? "that" : bulk.text);
}

static char *word_flow_at_rest(const rb_point *p)
{
    GString *text = g_string_new(NULL);
    g_string_printf(
        text,
        "At Ro = %s rotation shapes the flow. Nu is rough there, and Re, the velocity, the "
        "turnover time, Cr and the ultimate regime are those of a cell at rest.",
        NUMBER(p->rotation.rossby));
    if (p->nusselt_band.high > 2 * p->heat.flow.nusselt)
        g_string_append_printf(
            text,
            " The band rises to Nu at rest, %s, for heat that the model leaves out, such as that "
            "of wall modes.%s",
            NUMBER(p->nusselt_band.high),
            rb_is_measured(p) ? "" : " The predicted power and settling time share that doubt.");
    return g_string_free(text, FALSE);
}

static char *word_plate_fit(const rb_point *p)
{
    g_autofree char *applied =
        p->heat.plate_factor == 1
            ? g_strdup(" No such correction is applied; plates.correction chooses one.")
        : rb_is_measured(p)
            ? g_strdup_printf(" Nu there has been divided by f(X) = %s, from %s.",
                              NUMBER(p->heat.plate_factor), p->mean.cell->plate_model.name)
            : g_strdup("");
    return g_strdup_printf(
        "The plates may lower Nu by up to %s at X = %s and Ra = %s, by the harshest of "
        "fits that were made only for water and X above %s.%s",
        rb_say_digits(1 - p->plate_factor_bound, RB_RATIO, 2).text, NUMBER(p->heat.plate_ratio),
        NUMBER(p->heat.rayleigh), NUMBER(RB_PLATE_RATIO_TESTED), applied);
}

static char *word_plate_fit_steps(const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    return g_strdup_printf(
        "The plates' fit is chosen by the cell's size, and this one is near a change: f(X) is %s "
        "by %s, and %s by %s. Set plates.correction to hold one.",
        NUMBER(p->heat.plate_factor), cell->plate_model.name,
        NUMBER(rb_plate_factor(cell->nearby_plate_model, p->heat.plate_ratio)),
        cell->nearby_plate_model->name);
}

static rb_words say_margin(const rb_point *p)
{
    return rb_say_rounded(RB_CLEARANCE * p->heat.delta_t, RB_TEMPERATURE_DIFFERENCE, 1, +1);
}

/* The severity is what ΔT has passed the change of phase by, and each plate moves half of that. */
static char *word_near_phase_change(const rb_warning *warning)
{
    const rb_point *p = &warning->point;
    const bool boils = p->mean.fluid.phase == RB_LIQUID;
    const double distance = -warning->severity / 2;
    const bool at_it = distance < 1e-5 * p->heat.delta_t;
    return g_strdup_printf(
        "At %s and Ra = %s the %s plate is %s%s %s. Set limits.phase_margin, say to %s, to keep "
        "clear of it.",
        rb_say_state(&p->mean).text, NUMBER(p->heat.rayleigh), boils ? "bottom" : "top",
        at_it ? "on the point" : rb_say_digits(distance, RB_TEMPERATURE_DIFFERENCE, 2).text,
        at_it ? " of" : " from", boils ? "boiling the liquid" : "condensing the gas",
        say_margin(p).text);
}

static char *word_table_error(const rb_substance *substance)
{
    const char *recalled = substance->table->recalled;
    return g_strdup_printf("The table for %s leaves Ra uncertain by about %s.%s%s%s",
                           substance->name, SAY(substance->table->uncertainty, RB_RATIO),
                           recalled ? " Recalled, not read from a source: " : "",
                           recalled ? recalled : "", recalled ? "." : "");
}

static char *word_phase_unchecked(const rb_substance *substance)
{
    if (rb_freezing_is_checked(substance))
        return g_strdup("Boiling of your own fluid is not checked. Add fluid.boiling_point.");
    if (rb_boiling_is_checked(substance))
        return g_strdup("Freezing of your own fluid is not checked. Add fluid.melting_point.");
    return g_strdup("Boiling and freezing of your own fluid are not checked. Add "
                    "fluid.boiling_point and fluid.melting_point.");
}

static char *word_broken_rows(const rb_warning *warning)
{
    const double Ra = warning->point.heat.rayleigh;
    const rb_reading reading = rb_condition_read(warning->condition, &warning->point);
    g_autofree char *finding = rb_word_reading(reading);
    return g_strdup_printf(
        "%zu of %zu rows break%s %s. %s%s, %s.%s", warning->count, warning->total,
        warning->count == 1 ? "s" : "", rb_condition_owner(warning->condition),
        reading.value == Ra ? "In the worst" : "At Ra = ", reading.value == Ra ? "" : NUMBER(Ra),
        finding,
        warning->condition == RB_GOAL_EKMAN && isnan(warning->point.mean.cell->rotation.ekman)
            ? " With --ekman, each fill gets the rate that it needs."
            : "");
}

/* With no default, the compiler names any id that lacks its words. */
char *rb_word_warning(const rb_warning *warning)
{
    const rb_point *p = &warning->point;
    const rb_mean_state *mean = &p->mean;
    const rb_state *fluid = &mean->fluid;
    const rb_cell *cell = mean->cell;
    switch (warning->id) {
    case RB_WARN_NEAR_CRITICAL:
        return g_strdup_printf(
            "At %s and %s the fluid is near_critical: no equation is trusted there.",
            SAY(fluid->temperature, RB_TEMPERATURE), SAY(fluid->density, RB_DENSITY));
    case RB_WARN_OUTSIDE_ROCHE:
        return g_strdup_printf(
            "The roche2004 helium model is used at %s, outside the %s that it was made for.",
            SAY(fluid->temperature, RB_TEMPERATURE),
            rb_say_range(rb_roche_temperatures, RB_TEMPERATURE).text);
    case RB_WARN_TABLE_ERROR:
        return word_table_error(warning->fluid->substance);
    case RB_WARN_TABLE_PRESSURE:
        return g_strdup_printf(
            "The table for %s and its boiling point are for 1 atm, and are used unchanged at %s.",
            warning->fluid->substance->name, SAY(fluid->pressure, RB_PRESSURE));
    case RB_WARN_ROUGH_ISOBAR:
        return g_strdup_printf("The rows of %s leave Ra uncertain by some %s at %s. Export closer "
                               "rows, a wider range, or a column of alpha.",
                               warning->fluid->substance->name,
                               rb_say_digits(warning->severity, RB_RATIO, 2).text,
                               SAY(fluid->temperature, RB_TEMPERATURE));
    case RB_WARN_BIMODAL:
        return g_strdup_printf(
            "At Γ = %s the flow may be bimodal, by 4 to 7 %% in Nu, for Ra from %s.",
            NUMBER(cell->geometry.aspect_ratio), rb_say_range(rb_bimodal_rayleigh, RB_NUMBER).text);
    case RB_WARN_STACKED_ROLLS:
        return g_strdup_printf(
            "At Γ = %s the flow may form stacked rolls, with Nu about 2.5 %% lower.",
            NUMBER(cell->geometry.aspect_ratio));
    case RB_WARN_BOX:
        return g_strdup_printf("The correlations were made for cylinders. This box is taken as one "
                               "of its hydraulic diameter, %s.",
                               SAY(cell->geometry.diameter, RB_LENGTH));
    case RB_WARN_THIN_BOX:
        return g_strdup("This box is thinner than the table of onsets goes, so its onset is an "
                        "extrapolation.");
    case RB_WARN_PHASE_UNCHECKED:
        return word_phase_unchecked(cell->fluid->substance);
    case RB_WARN_OUTSIDE_ENVELOPE:
        return g_strdup_printf("The state %s is outside the cell's envelope.",
                               rb_say_state(mean).text);
    case RB_WARN_NO_WINDOW:
        return g_strdup_printf("At %s no ΔT is allowed, because of %s.", rb_say_state(mean).text,
                               rb_limit_phrase(mean->window.limited_by));
    case RB_WARN_PAST_LIMITS:
        return word_past_limits(p);
    case RB_WARN_NEAR_ONSET:
        return g_strdup_printf("Ra = %s is under %s times the onset, where Nu and Re are rough.",
                               NUMBER(p->heat.rayleigh), NUMBER(RB_ROUGH_NEAR_ONSET));
    case RB_WARN_OUTSIDE_LAW:
        return word_outside_law(p);
    case RB_WARN_PAST_EARLY_ONSET:
        return word_past_onset(p);
    case RB_WARN_LOW_PRANDTL:
        return g_strdup_printf("Pr = %s is below the data of Chavanne's Reynolds number, which "
                               "start at %s. Cr and the early onset use %s.",
                               NUMBER(fluid->prandtl), NUMBER(RB_CHAVANNE_PRANDTL_TESTED),
                               fluid->prandtl < RB_LIQUID_METAL_PRANDTL
                                   ? "a fit for mercury instead"
                                   : "it all the same");
    case RB_WARN_OUTSIDE_ROTATION:
        return word_outside_rotation(p);
    case RB_WARN_WALL_MODES:
        return word_wall_modes(p);
    case RB_WARN_FLOW_AT_REST:
        return word_flow_at_rest(p);
    case RB_WARN_CENTRIFUGAL:
        return g_strdup_printf("At %s the Froude number is %s, above limits.froude, %s: "
                               "centrifugal buoyancy will drive a flow.",
                               SAY(mean->rotation.rate, RB_ROTATION), NUMBER(p->rotation.froude),
                               NUMBER(cell->limits.froude));
    case RB_WARN_WALL_NUMBER:
        return g_strdup_printf(
            "The wall correction is used at W = %s, and was tested up to about %s.",
            NUMBER(mean->wall_number), NUMBER(RB_WALL_NUMBER_TESTED));
    case RB_WARN_PLATES_SATURATE:
        return g_strdup_printf("At Ra = %s the plates leave no more heat than conduction, so the "
                               "power does not tell Nu.",
                               NUMBER(p->heat.rayleigh));
    case RB_WARN_PLATE_FIT:
        return word_plate_fit(p);
    case RB_WARN_PLATE_FIT_STEPS:
        return word_plate_fit_steps(p);
    case RB_WARN_HEAT_FLUX:
        return g_strdup_printf("Ra = %s needs %s, or %s W/cm², and no heater or cooler is stated. "
                               "Add limits.max_heater_power or cooling.capacity.",
                               NUMBER(p->heat.rayleigh), SAY(p->heat.heater_power, RB_POWER),
                               NUMBER(warning->severity * 1e-4));
    case RB_WARN_RADIATION:
        return g_strdup_printf("At Ra = %s, plates of emissivity %s would radiate %s of the "
                               "heater's power to each other. Add plates.emissivity to count it.",
                               NUMBER(p->heat.rayleigh), NUMBER(RB_METAL_EMISSIVITY),
                               rb_say_digits(warning->severity, RB_RATIO, 2).text);
    case RB_WARN_ABSORBING_GAS:
        return g_strdup_printf("The radiation, %s of the heater's power, is too high: SF6 absorbs "
                               "some of it.",
                               rb_say_digits(warning->severity, RB_RATIO, 2).text);
    case RB_WARN_DENSE_OUTSIDE:
        return g_strdup_printf("The leaks are those in still air at 1 atm. A gas at %s around the "
                               "cell carries more.",
                               SAY(warning->severity, RB_PRESSURE));
    case RB_WARN_TOP_NEEDS_HEAT:
        return g_strdup_printf("At Ra = %s the side loses so much that the top plate needs %s of "
                               "heating, not cooling.",
                               NUMBER(p->heat.rayleigh), SAY(warning->severity, RB_POWER));
    case RB_WARN_LARGE_LEAK:
        return g_strdup_printf("At Ra = %s the leaks are %s of the heat through the cell, so Nu "
                               "depends on a rough estimate of them.",
                               NUMBER(p->heat.rayleigh), SAY(p->heat.heat_leak, RB_RATIO));
    case RB_WARN_PLATE_DROP:
        return g_strdup_printf(
            "At Ra = %s the top plate's face is at %s, and its back would be about %s colder: "
            "below the bath. Add cooling.resistance, with the plate's own %s in it.",
            NUMBER(p->heat.rayleigh), SAY(p->t_top, RB_TEMPERATURE),
            SAY(warning->severity, RB_TEMPERATURE_DIFFERENCE),
            SAY(warning->severity / p->heat.cooler_load, RB_RESISTANCE));
    case RB_WARN_NEAR_PHASE_CHANGE:
        return word_near_phase_change(warning);
    case RB_WARN_NEAR_FREEZING:
        return g_strdup_printf(
            "At Ra = %s the top plate is at %s, and the liquid freezes at %s. Set "
            "limits.freezing_margin, say to %s, to keep clear of it.",
            NUMBER(p->heat.rayleigh), SAY(p->t_top, RB_TEMPERATURE),
            SAY(p->t_top + warning->severity, RB_TEMPERATURE), say_margin(p).text);
    case RB_WARN_OVERLOAD:
        return word_overload(mean, warning->load);
    case RB_WARN_CORROSION:
        return rb_word_corrosion(cell);
    case RB_WARN_ROWS_BREAK:
        return word_broken_rows(warning);
    case RB_WARN_PUMPED_OUT:
        return word_pumped_out(cell, warning->load);
    case RB_WARN_DEEP_THERMOMETERS:
        return g_strdup("The sheet's temperatures are those of the plates' faces. The thermometers "
                        "will read its delta_t_measured, which is the column to overwrite.");
    case RB_WARN_NO_GOAL:
        return g_strdup("The cell has no goal, so a design need only fail no verdict. Add one, "
                        "such as --set 'goal.rayleigh=1e12'.");
    case RB_WARN_FIXED_CONDUCTANCE:
        return g_strdup_printf("wall.conductance stays as given while %s varies.", warning->key);
    case RB_WARN_OUTSIDE_TOLERANCE:
        return g_strdup_printf(
            "%s is outside its own range under tolerances. Move the range, or give a ±.",
            warning->key);
    case RB_WARNING_COUNT:
        break;
    }
    g_return_val_if_reached(NULL);
}

rb_sentences *rb_word_warnings(const rb_warnings *warnings)
{
    rb_sentences *sentences = rb_sentences_new();
    const rb_cell *cell = warnings->cell;
    for (guint i = 0; cell && i < cell->notes->len; i++)
        g_ptr_array_add(sentences,
                        rb_word_cell_note(cell, &g_array_index(cell->notes, rb_cell_note, i)));
    for (guint i = 0; i < warnings->list->len; i++) {
        const rb_warning *warning = &g_array_index(warnings->list, rb_warning, i);
        const double Ra = warning->point.heat.rayleigh;
        g_autofree char *text = rb_word_warning(warning);
        const bool is_of_best = Ra > 0 && Ra == warnings->best_rayleigh && strstr(text, NUMBER(Ra));
        rb_sentences_add(sentences, "%s%s", text,
                         is_of_best ? " That Ra is the best point's, not the goal's." : "");
    }
    return sentences;
}
