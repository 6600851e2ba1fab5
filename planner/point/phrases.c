#include "planner/point/phrases.h"

rb_words rb_say_state(const rb_mean_state *mean)
{
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "%s, %s",
               rb_say(mean->fluid.temperature, RB_TEMPERATURE).text,
               rb_say_digits(rb_fill_of(mean).value, rb_cell_fill_dimension(mean->cell), 4).text);
    return words;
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
    [RB_STABLE] = "a fluid that does not expand on heating",
    [RB_MAX_PRESSURE] = "the greatest pressure allowed",
    [RB_RESOLUTION] = "the least measurable ΔT",
    [RB_ADIABATIC_GRADIENT] = "the adiabatic gradient",
    [RB_ONSET] = "the onset of convection",
};

const char *rb_limit_phrase(rb_limit limit)
{
    return LIMITS[limit];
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
