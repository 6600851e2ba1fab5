#include "planner/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    rb_dimension dimension;
    double from; /* the least size that this unit shows */
    rb_shown_unit unit;
} rung;

/* Each dimension's units, from small to large. */
static const rung UNITS[] = {
    {RB_RATIO, 0, {"%", 0.01, 0}},
    {RB_LENGTH, 0, {"µm", 1e-6, 0}},
    {RB_LENGTH, 1e-4, {"mm", 1e-3, 0}},
    {RB_LENGTH, 1, {"m", 1, 0}},
    {RB_TEMPERATURE, 0, {"K", 1, 0}},
    {RB_TEMPERATURE, 200, {"°C", 1, RB_ZERO_CELSIUS}},
    {RB_TEMPERATURE_DIFFERENCE, 0, {"µK", 1e-6, 0}},
    {RB_TEMPERATURE_DIFFERENCE, 1e-3, {"mK", 1e-3, 0}},
    {RB_TEMPERATURE_DIFFERENCE, 1, {"K", 1, 0}},
    {RB_DENSITY, 0, {"kg/m³", 1, 0}},
    {RB_PRESSURE, 0, {"Pa", 1, 0}},
    {RB_PRESSURE, 100, {"mbar", 100, 0}},
    {RB_PRESSURE, 1e5, {"bar", 1e5, 0}},
    {RB_PRESSURE, 5e6, {"MPa", 1e6, 0}},
    {RB_PRESSURE, 1e9, {"GPa", 1e9, 0}},
    {RB_POWER, 0, {"µW", 1e-6, 0}},
    {RB_POWER, 1e-3, {"mW", 1e-3, 0}},
    {RB_POWER, 1, {"W", 1, 0}},
    {RB_POWER, 1e3, {"kW", 1e3, 0}},
    {RB_CONDUCTANCE, 0, {"µW/K", 1e-6, 0}},
    {RB_CONDUCTANCE, 1e-3, {"mW/K", 1e-3, 0}},
    {RB_CONDUCTANCE, 1, {"W/K", 1, 0}},
    {RB_VISCOSITY, 0, {"µPa s", 1e-6, 0}},
    {RB_VISCOSITY, 1e-4, {"mPa s", 1e-3, 0}},
    {RB_DIFFUSIVITY, 0, {"mm²/s", 1e-6, 0}},
    {RB_ACCELERATION, 0, {"m/s²", 1, 0}},
    {RB_ROTATION, 0, {"rpm", RB_RPM, 0}},
    {RB_TIME, 0, {"s", 1, 0}},
    {RB_TIME, 120, {"min", 60, 0}},
    {RB_TIME, RB_HOUR, {"h", RB_HOUR, 0}},
    {RB_TIME, 3 * RB_DAY, {"days", RB_DAY, 0}},
};

rb_shown_unit rb_unit_for(double value, rb_dimension dimension)
{
    rb_shown_unit unit = {rb_dimension_unit(dimension), 1, 0};
    const double size = value == 0 ? 1 : 1.0005 * fabs(value); /* 999.9 mK rounds to 1 K */
    for (size_t i = 0; i < RB_COUNT(UNITS); i++)
        if (UNITS[i].dimension == dimension && size >= UNITS[i].from)
            unit = UNITS[i].unit;
    return unit;
}

static void drop_trailing_zeros(char *text)
{
    if (!strchr(text, '.'))
        return;
    char *end = text + strlen(text);
    while (end[-1] == '0')
        end--;
    end[end[-1] == '.' ? -1 : 0] = '\0';
}

static rb_words number_with_unit(double value, int digits, const char *unit)
{
    rb_words words = {"undefined"};
    if (!isfinite(value))
        return words;
    char format[16], number[48], power[16] = "";
    g_snprintf(format, sizeof format, "%%.%de", digits - 1);
    g_ascii_formatd(number, sizeof number, format, value + 0.0);
    const double rounded = g_ascii_strtod(number, NULL);
    char *mark = strchr(number, 'e');
    const int exponent = (int)strtol(mark + 1, NULL, 10);
    if (exponent < -3 || exponent > (*unit || digits > 4 ? 4 : 3)) {
        *mark = '\0';
        g_snprintf(power, sizeof power, "e%d", exponent);
    } else {
        g_snprintf(format, sizeof format, "%%.%df", MAX(0, digits - 1 - exponent));
        g_ascii_formatd(number, sizeof number, format, rounded);
    }
    drop_trailing_zeros(number);
    g_snprintf(words.text, sizeof words.text, "%s%s%s%s", number, power, *unit ? " " : "", unit);
    return words;
}

static double in_unit(double value, rb_shown_unit unit)
{
    const double shown = (value - unit.offset) / unit.scale;
    return unit.offset != 0 ? round(shown * 1e9) / 1e9 : shown; /* so that 273.15 K is 0 °C */
}

static double to_digits(double number, int digits, int direction)
{
    if (number == 0)
        return 0;
    const double step = pow(10, floor(log10(fabs(number))) + 1 - digits);
    return direction ? direction * step * ceil(direction * number / step - 1e-7)
                     : step * round(number / step);
}

double rb_round_shown(double value, rb_dimension dimension, int digits, int direction)
{
    const rb_shown_unit unit = rb_unit_for(value, dimension);
    return unit.offset + unit.scale * to_digits(in_unit(value, unit), digits, direction);
}

rb_words rb_say_rounded(double value, rb_dimension dimension, int digits, int direction)
{
    const rb_shown_unit unit = rb_unit_for(value, dimension);
    const double shown = in_unit(value, unit);
    return number_with_unit(direction ? to_digits(shown, digits, direction) : shown, digits,
                            unit.name);
}

rb_words rb_say_digits(double value, rb_dimension dimension, int digits)
{
    return rb_say_rounded(value, dimension, digits, 0);
}

static int usual_digits(rb_dimension dimension)
{
    return dimension == RB_TEMPERATURE ? 5 : dimension == RB_DENSITY ? 4 : 3;
}

rb_words rb_say(double value, rb_dimension dimension)
{
    return rb_say_digits(value, dimension, usual_digits(dimension));
}

rb_words rb_say_number(double value)
{
    return rb_say(value, RB_NUMBER);
}

static rb_words from_to(rb_words low, rb_words high)
{
    rb_words words = low;
    if (strcmp(low.text, high.text) != 0)
        g_snprintf(words.text, sizeof words.text, "%s to %s", low.text, high.text);
    return words;
}

/* A range of temperatures that starts in kelvin stays in it. */
static rb_dimension dimension_of_end(rb_range range, rb_dimension dimension)
{
    const bool mixed = dimension == RB_TEMPERATURE &&
                       rb_unit_for(range.low, dimension).offset == 0 && range.high >= 1;
    return mixed ? RB_TEMPERATURE_DIFFERENCE : dimension;
}

rb_words rb_say_range(rb_range range, rb_dimension dimension)
{
    return from_to(
        rb_say(range.low, dimension),
        rb_say_digits(range.high, dimension_of_end(range, dimension), usual_digits(dimension)));
}

rb_words rb_say_limits(rb_range range, rb_dimension dimension)
{
    return from_to(rb_say_rounded(range.low, dimension, 6, +1),
                   rb_say_rounded(range.high, dimension_of_end(range, dimension), 6, -1));
}

rb_words rb_say_stress(double stress)
{
    return number_with_unit(stress / 1e6, 3, "MPa");
}

/* In the middle unit, or in a thousandth or a thousand of it. */
static rb_words in_thousands(double value, const char *small, const char *middle, const char *large)
{
    if (value < 1)
        return number_with_unit(value * 1e3, 3, small);
    return value < 1e3 ? number_with_unit(value, 3, middle)
                       : number_with_unit(value / 1e3, 3, large);
}

rb_words rb_say_volume(double volume)
{
    return in_thousands(volume * 1e3, "mL", "L", "m³");
}

rb_words rb_say_mass(double mass)
{
    return in_thousands(mass * 1e3, "mg", "g", "kg");
}
