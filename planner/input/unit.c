#include "planner/input/unit.h"

#include "planner/input/fold.h"
#include "planner/input/udunits.h"
#include "planner/input/unit_factors.h"
#include "planner/input/unit_words.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const struct {
    const char *unit, *noun, *example;
    /* The letters that people run into the word before them: the K of W/mK, the s of mPas. */
    const char *run_on;
} dimensions[] = {
    [RB_NUMBER] = {"", "a plain number", "0.5", ""},
    [RB_RATIO] = {"", "a ratio", "20 %", ""},
    [RB_LENGTH] = {"m", "a length", "20 mm", ""},
    [RB_TEMPERATURE] = {"K", "a temperature", "4.2 K", ""},
    [RB_TEMPERATURE_DIFFERENCE] = {"K", "a temperature difference", "10 mK", ""},
    [RB_DENSITY] = {"kg/m3", "a density", "70 kg/m3", ""},
    [RB_PRESSURE] = {"Pa", "a pressure", "2.5 bar", ""},
    [RB_POWER] = {"W", "a power", "50 mW", ""},
    [RB_CONDUCTANCE] = {"W/K", "a thermal conductance", "110 uW/K", ""},
    [RB_RESISTANCE] = {"K/W", "a thermal resistance", "50 K/W", ""},
    [RB_CONDUCTIVITY] = {"W/m/K", "a thermal conductivity", "400 W/m/K", "KkC"},
    [RB_SPECIFIC_HEAT] = {"J/kg/K", "a specific heat", "385 J/kg/K", "KkC"},
    [RB_VISCOSITY] = {"Pa s", "a dynamic viscosity", "1 mPa s", "sS"},
    [RB_DIFFUSIVITY] = {"m2/s", "a kinematic viscosity", "5 cSt", ""},
    [RB_EXPANSION] = {"1/K", "an expansion coefficient", "3e-4 1/K", ""},
    [RB_ACCELERATION] = {"m/s2", "an acceleration", "9.81 m/s2", ""},
    [RB_ROTATION] = {"rad/s", "a rate of rotation", "30 rpm", ""},
    [RB_VOLTAGE] = {"V", "a voltage", "12 V", ""},
    [RB_CURRENT] = {"A", "a current", "50 mA", ""},
    [RB_ELECTRIC_RESISTANCE] = {"ohm", "an electric resistance", "100 ohm", ""},
    [RB_TIME] = {"s", "a time", "10 min", ""},
};

const char *rb_dimension_unit(rb_dimension dimension)
{
    return dimensions[dimension].unit;
}

const char *rb_dimension_noun(rb_dimension dimension)
{
    return dimensions[dimension].noun;
}

const char *rb_dimension_example(rb_dimension dimension)
{
    return dimensions[dimension].example;
}

const char *rb_dimension_example_unit(rb_dimension dimension)
{
    const char *example = dimensions[dimension].example;
    return rb_skip_spaces(example + strcspn(example, " "));
}

bool rb_dimension_needs_unit(rb_dimension dimension)
{
    return *dimensions[dimension].unit != '\0';
}

static bool refuse(const char *typed, const char *fault, rb_dimension dimension, GError **error)
{
    g_autofree char *quoted = rb_excerpt(typed);
    return rb_fail(error, "'%s' %s. Expected %s, such as %s%s.", quoted, fault,
                   dimensions[dimension].noun, dimensions[dimension].example,
                   dimension == RB_TEMPERATURE ? " or 40 °C" : "");
}

static bool refuse_word(const char *typed, const char *word, rb_word_status status,
                        const rb_unit_word *meaning, rb_dimension dimension, GError **error)
{
    if (status == RB_WORD_UNKNOWN) {
        g_autofree char *fault = g_strdup_printf("has an unknown unit, '%s'", word);
        return refuse(typed, fault, dimension, error);
    }
    g_autofree char *quoted = rb_excerpt(typed);
    g_autofree char *symbol = g_strndup(meaning->unit, strcspn(meaning->unit, "|"));
    g_autofree char *mega = g_strconcat("M", symbol, NULL);
    rb_unit_word unused;
    bool mega_is_used = rb_look_up_word(mega, dimension, &unused) == RB_WORD_KNOWN;
    return rb_fail(error,
                   "'%s' is ambiguous: the letter case of '%s' leaves open whether it is milli or "
                   "mega. Write m%s%s%s.",
                   quoted, word, symbol, mega_is_used ? " or " : "", mega_is_used ? mega : "");
}

/* Spells the factors for UDUNITS-2, and adds up the powers of the angles, which it ignores. */
static bool spell(const rb_factors *factors, const char *typed, rb_dimension dimension,
                  GString *expression, int *angles, GError **error)
{
    for (size_t i = 0; i < factors->count; i++) {
        const rb_factor *factor = &factors->items[i];
        rb_unit_word meaning;
        rb_word_status status = rb_look_up_word(factor->word, dimension, &meaning);
        if (status != RB_WORD_KNOWN)
            return refuse_word(typed, factor->word, status, &meaning, dimension, error);
        g_string_append_printf(expression, "%s(%s(%s))^%d", i > 0 ? " " : "", meaning.multiple,
                               meaning.unit, factor->power);
        *angles += meaning.has_angle ? factor->power : 0;
    }
    return true;
}

/* Where a scale of temperature starts, in K. UDUNITS-2 drops that from a multiple of a unit. */
static double zero_of(const char *word)
{
    rb_unit_word meaning;
    rb_unit unprefixed = {1, 0};
    rb_look_up_word(word, RB_TEMPERATURE, &meaning);
    rb_udunits_convert(meaning.unit, "K", &unprefixed);
    return unprefixed.offset;
}

static bool convert(const rb_factors *factors, const char *typed, rb_dimension dimension,
                    rb_unit *unit, GError **error)
{
    g_autoptr(GString) expression = g_string_new(NULL);
    int angles = 0;
    if (!spell(factors, typed, dimension, expression, &angles, error))
        return false;
    bool converts = rb_udunits_convert(expression->str, dimensions[dimension].unit, unit);
    if (converts && dimension == RB_ROTATION && angles == 0)
        return refuse(typed, "is ambiguous: it may count turns or radians. Write Hz, rpm or rad/s",
                      dimension, error);
    if (!converts || angles != (dimension == RB_ROTATION) ||
        (dimension == RB_TEMPERATURE && factors->count > 1))
        return refuse(typed, "has the wrong kind of unit", dimension, error);
    unit->offset = dimension == RB_TEMPERATURE ? zero_of(factors->items[0].word) : 0;
    return true;
}

/* A prefix that stands apart from its degrees, as in "m°C", joins them. */
static void join_prefix(rb_factors *factors)
{
    rb_factor *first = &factors->items[0], *second = &factors->items[1];
    if (factors->count == 2 && first->power == 1 && second->power == 1 &&
        rb_is_temperature_word(second->word) && !rb_is_temperature_word(first->word)) {
        g_strlcat(first->word, second->word, sizeof first->word);
        factors->count = 1;
    }
}

/* Splits the last word that ends in one of `letters` before that letter. */
static bool split_run_on(rb_factors *factors, const char *letters)
{
    for (size_t i = factors->count; i-- > 0 && factors->count < RB_MAX_FACTORS;) {
        rb_factor *factor = &factors->items[i];
        char *last = strchr(factor->word, '\0') - 1;
        if (last > factor->word && strchr(letters, *last)) {
            factors->items[factors->count++] = (rb_factor){{*last}, factor->power};
            *last = '\0';
            return true;
        }
    }
    return false;
}

static bool resolve_product(const char *folded, const char *typed, rb_dimension dimension,
                            rb_unit *unit, GError **error)
{
    rb_factors factors;
    rb_factors_status status = rb_read_factors(folded, &factors);
    if (status == RB_FACTORS_NUMBER)
        return refuse(typed, "has a second number where only a unit can stand", dimension, error);
    if (status == RB_FACTORS_MALFORMED)
        return refuse(typed,
                      g_str_is_ascii(folded)
                          ? "has a unit that cannot be read"
                          : "has a unit that cannot be read. If it looks garbled, the file's "
                            "encoding is the cause: save it as UTF-8",
                      dimension, error);
    if (!rb_udunits_load(error))
        return false;
    if (dimension == RB_TEMPERATURE || dimension == RB_TEMPERATURE_DIFFERENCE)
        join_prefix(&factors);
    rb_factors split = factors;
    return (split_run_on(&split, dimensions[dimension].run_on) &&
            convert(&split, typed, dimension, unit, NULL)) ||
           convert(&factors, typed, dimension, unit, error);
}

/* True if `folded` is a unit of pressure and then one of the `suffixes`. */
static bool is_pressure_with(const char *folded, const char *const *suffixes, rb_unit *unit)
{
    size_t length = strlen(folded);
    for (; *suffixes; suffixes++) {
        size_t suffix = strlen(*suffixes);
        if (length <= suffix || g_ascii_strcasecmp(folded + length - suffix, *suffixes) != 0)
            continue;
        g_autofree char *front = g_strndup(folded, length - suffix);
        if (resolve_product(front, front, RB_PRESSURE, unit, NULL))
            return true;
    }
    return false;
}

static bool resolve_pressure(const char *folded, const char *typed, rb_unit *unit, GError **error)
{
    static const char *const absolute[] = {"a", "(a)", "abs", "(abs)", "absolute", NULL};
    static const char *const gauge[] = {"g", "(g)", "gauge", "(gauge)", NULL};
    if (is_pressure_with(folded, absolute, unit))
        return true;
    if (!is_pressure_with(folded, gauge, unit))
        return resolve_product(folded, typed, RB_PRESSURE, unit, error);
    g_autofree char *quoted = rb_excerpt(typed);
    return rb_fail(error,
                   "'%s' is a gauge pressure, which depends on the day's atmosphere. Add that "
                   "(about 1.013 bar or 14.7 psi) and give the absolute pressure.",
                   quoted);
}

bool rb_resolve_unit(const char *folded, const char *typed, rb_dimension dimension, rb_unit *unit,
                     GError **error)
{
    *unit = (rb_unit){1, 0};
    if (strcmp(folded, dimensions[dimension].unit) == 0)
        return true;
    if (dimension == RB_RATIO &&
        (strcmp(folded, "%") == 0 || g_ascii_strcasecmp(folded, "percent") == 0)) {
        unit->scale = 0.01;
        return true;
    }
    if (!rb_dimension_needs_unit(dimension))
        return refuse(typed, "is not a number alone", dimension, error);
    if (*folded == '\0')
        return refuse(typed, "has no unit", dimension, error);
    if (dimension == RB_PRESSURE)
        return resolve_pressure(folded, typed, unit, error);
    /* Pint marks a difference of temperature, as in delta_degC. */
    g_autoptr(GString) unmarked = g_string_new(folded);
    if (dimension != RB_TEMPERATURE)
        g_string_replace(unmarked, "delta_", "", 0);
    return resolve_product(rb_skip_spaces(unmarked->str), typed, dimension, unit, error);
}

bool rb_parse_unit(const char *text, rb_dimension dimension, rb_unit *unit, GError **error)
{
    g_autofree char *folded = rb_fold_symbols(text);
    bool says_none = strcmp(folded, "-") == 0 || strcmp(folded, "1") == 0;
    return rb_resolve_unit(says_none ? "" : folded, text, dimension, unit, error);
}

bool rb_is_unit(const char *text)
{
    g_autofree char *folded = rb_fold_symbols(text);
    rb_unit unit;
    for (size_t i = 0; *folded && i < G_N_ELEMENTS(dimensions); i++) {
        if (rb_resolve_unit(folded, text, (rb_dimension)i, &unit, NULL))
            return true;
    }
    return false;
}

double rb_to_si(double number, rb_unit unit)
{
    /* The powers of ten that a double holds exactly: dividing by one rounds as strtod does. */
    static const double tens[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (unit.scale == 1 && unit.offset == 0)
        return number;
    double value = unit.scale * number + unit.offset;
    double decimals = DBL_DIG - 1 - floor(log10(fmax(fabs(value), fabs(unit.offset))));
    if (!(decimals >= 0 && decimals < (double)G_N_ELEMENTS(tens)))
        return value;
    double shift = tens[(size_t)decimals];
    return round(value * shift) / shift;
}
