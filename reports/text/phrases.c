#include "reports/text/phrases.h"

#include "planner/point/round_state.h"

rb_state_words rb_quote_state(const rb_mean_state *mean, double rayleigh)
{
    enum { USUAL_DIGITS = 4 };
    rb_mean_state rounded = *mean;
    const int digits = rb_round_quoted_state(&rounded, USUAL_DIGITS, rayleigh);
    rb_state_words words = {
        .temperature = rb_say_digits(rounded.fluid.temperature, RB_TEMPERATURE,
                                     digits ? digits : USUAL_DIGITS + 1),
        .fill = rb_say_digits(rb_fill_of(&rounded).value, rb_cell_fill_dimension(mean->cell),
                              MAX(digits, USUAL_DIGITS)),
        .delta_t_max = rb_say_rounded(fmin(rounded.window.delta_t_max, mean->window.delta_t_max),
                                      RB_TEMPERATURE_DIFFERENCE, USUAL_DIGITS, -1)};
    g_snprintf(words.both.text, sizeof words.both.text, "%s, %s", words.temperature.text,
               words.fill.text);
    return words;
}

rb_words rb_say_state(const rb_mean_state *mean)
{
    return rb_quote_state(mean, NAN).both;
}

static const char *const LIMITS[RB_LIMIT_COUNT] = {
    [RB_NO_LIMIT] = "no limit",
    [RB_BOUSSINESQ] = "the Boussinesq criterion",
    [RB_PROPERTY_VARIATION] = "the variation of properties",
    [RB_PHASE_CHANGE] = "boiling or condensation at a plate",
    [RB_MATERIAL_TEMPERATURE] = "the wall's greatest temperature",
    [RB_FLUID_RANGE] = "freezing, or the end of the fluid's range",
    [RB_MAX_DELTA_T] = "the greatest ΔT allowed",
    [RB_MAX_HEATER_POWER] = "the heater's power",
    [RB_COOLING] = "the cooling of the top plate",
    [RB_COOLING_CAPACITY] = "the cooler's capacity",
    [RB_STABLE] = "a fluid that does not expand on heating",
    [RB_MAX_PRESSURE] = "the greatest pressure allowed",
    [RB_RESOLUTION] = "the least measurable ΔT",
    [RB_ADIABATIC_GRADIENT] = "the adiabatic gradient",
    [RB_ONSET] = "the onset of convection",
    [RB_HEAT_LEAK] = "the heat that leaks in",
};

const char *rb_limit_phrase(rb_limit limit)
{
    return LIMITS[limit];
}

const char *rb_list_separator(size_t index, size_t count)
{
    return index == 0 ? "" : index + 1 < count ? ", " : " and ";
}

char *rb_word_close_limits(const rb_mean_state *mean, unsigned close)
{
    const char *phrases[RB_LIMIT_COUNT + 1];
    size_t count = 0;
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++)
        if (close & 1U << limit)
            phrases[count++] = LIMITS[limit];
    if (rb_on_critical_margin(mean))
        phrases[count++] = "the critical margin";
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(text, "%s%s", i ? "; " : "", phrases[i]);
    return g_string_free(text, count == 0);
}

rb_words rb_say_quantity(const rb_quantity *quantity, const rb_point *point, int digits)
{
    const double value = rb_quantity_number(quantity, point);
    g_autofree char *text = rb_quantity_text(quantity, point);
    rb_words words = rb_say_digits(value, quantity->dimension, digits);
    const bool bare = quantity->dimension == RB_NUMBER && *quantity->unit && !isnan(value);
    if (text) {
        g_strlcpy(words.text, text, sizeof words.text);
    } else if (g_str_has_suffix(quantity->key, "_stress")) {
        words = rb_say_stress(value);
    } else if (g_str_equal(quantity->unit, "m3")) {
        words = rb_say_volume(value);
    } else if (g_str_equal(quantity->unit, "kg")) {
        words = rb_say_mass(value);
    } else if (bare && g_str_equal(quantity->unit, "m3/s")) {
        words = rb_say_volume(value * RB_HOUR);
        g_strlcat(words.text, "/h", sizeof words.text);
    } else if (bare) {
        g_strlcat(words.text, " ", sizeof words.text);
        g_strlcat(words.text, quantity->unit, sizeof words.text);
    }
    return words;
}

static const struct {
    const char *owner;
    const char *before, *after; /* the number */
    rb_dimension dimension;
    const char *bound; /* before the bound; NULL for "the limit is" */
} CONDITIONS[RB_CONDITION_COUNT] = {
    [RB_GOAL_PRANDTL] = {"goal.prandtl", "Pr is ", "", RB_NUMBER, "the goal's bound is"},
    [RB_GOAL_FROUDE] = {"goal.froude", "the Froude number is ", "", RB_NUMBER, "the goal allows"},
    [RB_GOAL_EKMAN] = {"goal.ekman", "Ek is ", "", RB_NUMBER, "the goal allows"},
    [RB_GOAL_RAYLEIGH] = {"goal.rayleigh", "the window ends at Ra = ", "", RB_NUMBER,
                          "the goal is"},
    [RB_ABOVE_EARLY_ONSET] = {"ultimate_regime", "Ra is ", "", RB_NUMBER, "the early onset is"},
    [RB_ABOVE_LATE_ONSET] = {"ultimate_regime", "Ra is ", "", RB_NUMBER, "the late onset is"},
    [RB_ABOVE_BULK_ONSET] = {"bulk_convection", "Ra is ", "", RB_NUMBER, "the bulk onset is"},
    [RB_GOOD_CR] = {"plate_criterion", "Cr is ", "", RB_NUMBER, "it must reach"},
    [RB_GOAL_WALL] = {"goal.wall_correction", "the side wall adds ", " to Nu", RB_RATIO, NULL},
    [RB_GOAL_PLATES] = {"goal.plate_correction", "the plates take ", " off Nu by the harshest fit",
                        RB_RATIO, NULL},
    [RB_GOAL_PRECISION] = {"goal.precision", "the error of Nu is ", "", RB_RATIO, NULL},
    [RB_STRICT_LIMITS] = {"boussinesq", "ΔT is ", "", RB_TEMPERATURE_DIFFERENCE,
                          "the strict limits allow"},
    [RB_SMALL_ADIABATIC] = {"adiabatic_gradient", "the adiabatic gradient takes ", " of ΔT",
                            RB_RATIO, NULL},
    [RB_SMALL_WALL] = {"side_wall", "the side wall adds ", " to Nu", RB_RATIO, NULL},
    [RB_SMALL_PLATES] = {"plates", "the plates take ", " off Nu by the harshest fit", RB_RATIO,
                         NULL},
    [RB_WITHIN_A_DAY] = {"times", "settling and averaging take ", "", RB_TIME, NULL},
    [RB_SMALL_LEAK] = {"heat_leak", "the leaks are ", " of the heat through the cell", RB_RATIO,
                       NULL},
    [RB_SMALL_ERROR] = {"precision", "the error of Nu is ", "", RB_RATIO, NULL},
    [RB_CARRIES_TRANSITION] = {"ultimate_power", "a transition may need ", "", RB_POWER,
                               "the heater and the cooler allow"},
};

const char *rb_condition_owner(rb_condition condition)
{
    return CONDITIONS[condition].owner;
}

char *rb_word_reading(rb_reading reading)
{
    const rb_dimension dimension = CONDITIONS[reading.condition].dimension;
    const char *bound = CONDITIONS[reading.condition].bound;
    /* A number that breaks its bound gets enough digits to show it. */
    const bool breaks =
        reading.is_ceiling ? reading.value > reading.bound : reading.value < reading.bound;
    int digits = 3;
    while (breaks && digits < 8 &&
           g_str_equal(rb_say_digits(reading.value, dimension, digits).text,
                       rb_say_digits(reading.bound, dimension, digits).text))
        digits++;
    return g_strdup_printf("%s%s%s; %s %s", CONDITIONS[reading.condition].before,
                           dimension == RB_TIME && !isfinite(reading.value)
                               ? "an unknown time, since a bulk at rest has no turnover to average"
                               : rb_say_digits(reading.value, dimension, digits).text,
                           CONDITIONS[reading.condition].after, bound ? bound : "the limit is",
                           rb_say_digits(reading.bound, dimension, digits).text);
}

rb_words rb_say_error_source(const char *source)
{
    rb_words words = {"the heat leak"};
    if (!g_str_equal(source, "heat_leak"))
        g_snprintf(words.text, sizeof words.text, "instruments.%s", source);
    return words;
}
