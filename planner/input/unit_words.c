#include "planner/input/unit_words.h"

#include "planner/input/udunits.h"

#include <string.h>

#define DEGREE_WORDS "deg|degs|degree|degrees"
#define CELSIUS_WORDS "C|oC|degC|deg_C|celsius|centigrade"
#define FAHRENHEIT_WORDS "F|oF|degF|fahrenheit"
#define RANKINE_WORDS "degR|rankine"
#define KELVIN_WORDS "K|degK|kelvin|kelvins"

/* Words in any letter case. The first spelling is the symbol, and takes the prefixes listed:
 * those that a laboratory uses, so that a slip such as "kk" is no unit. */
typedef struct {
    const char *spellings, *unit, *prefixes;
    bool has_angle;
} vocabulary_entry;

static const vocabulary_entry vocabulary[] = {
    {"m", "m", "numcdk", false},
    {"micron|microns", "um", "", false},
    {"in|inch|inches|\"|''", "inch", "", false},
    {"ft|foot|feet|'", "ft", "", false},
    {"mil|mils|thou", "2.54e-5 m", "", false},
    {"L|ltr", "L", "umcd", false},
    {"mL|cc|ccm", "cm3", "", false},
    {"g|gm", "g", "umkM", false},
    {"lb|lbs|lbm", "lb", "", false},
    {"s|sec|secs", "s", "num", false},
    {"min|mins", "min", "", false},
    {"h|hr|hrs", "h", "", false},
    {"d", "day", "", false},
    {KELVIN_WORDS, "K", "num", false},
    {"mK", "1e-3 K", "", false}, /* no cell is at megakelvins, so MK is this too */
    {CELSIUS_WORDS, "degC", "um", false},
    {FAHRENHEIT_WORDS, "degF", "", false},
    {RANKINE_WORDS, "degR", "", false},
    {"N", "N", "umkM", false},
    {"J", "J", "umkM", false},
    {"cal", "cal", "k", false},
    {"Btu", "Btu", "", false},
    {"W", "W", "pnumkM", false},
    {"V|volt|volts|VDC|Vrms", "V", "numk", false},
    {"A|amp|amps|ampere|amperes|ADC|Arms", "A", "num", false},
    {"ohm|ohms", "ohm", "mkM", false},
    {"Pa", "Pa", "umhkMG", false},
    {"bar|bars", "bar", "umcdhk", false},
    {"mb", "1e-3 bar", "", false},
    {"atm", "atm", "", false},
    {"psi", "psi", "k", false},
    {"ksi", "ksi", "", false},
    {"Torr", "atm/760", "um", false}, /* UDUNITS-2 equates it to mmHg, 1.4e-7 away */
    {"mmHg", "mmHg", "", false},
    {"inHg", "inHg", "", false},
    {"mH2O", "9806.65 Pa", "mc", false}, /* the conventional metre of water */
    {"inH2O", "249.08891 Pa", "", false},
    {"P", "poise", "umc", false},
    {"rad|radian|radians", "radian", "um", true},
    {DEGREE_WORDS, "arc_degree", "", true},
    {"rev|revs|revolution|revolutions|rot|rotation|rotations|turn|turns|cycle|cycles", "turn", "",
     true},
    {"rpm", "turn/min", "", true},
    {"Hz|hertz|rps", "turn/s", "mk", true},
};

/* Words that have a meaning of their own in one dimension. */
static const struct {
    rb_dimension dimension;
    const char *spellings, *unit;
} jargon[] = {
    {RB_ACCELERATION, "g|gn", "standard_free_fall"},
    {RB_VISCOSITY, "cps", "1e-2 poise"},
    {RB_DIFFUSIVITY, "cSt|cS|centistoke|centistokes", "1e-6 m2/s"},
    {RB_PRESSURE, "H2O", "9806.65 Pa/m"},
    {RB_EXPANSION, "ppm", "1e-6"},
    {RB_EXPANSION, "%", "1e-2"},
};

static const struct {
    char symbol;
    const char *name, *multiple;
} prefixes[] = {
    {'p', "pico", "1e-12"}, {'n', "nano", "1e-9"}, {'u', "micro", "1e-6"}, {'m', "milli", "1e-3"},
    {'c', "centi", "1e-2"}, {'d', "deci", "1e-1"}, {'h', "hecto", "1e2"},  {'k', "kilo", "1e3"},
    {'M', "mega", "1e6"},   {'G', "giga", "1e9"},
};

static bool is_spelled(const char *word, const char *spellings)
{
    size_t length = strlen(word);
    while (*spellings) {
        size_t item = strcspn(spellings, "|");
        if (item == length && g_ascii_strncasecmp(word, spellings, length) == 0)
            return true;
        spellings += item + (spellings[item] == '|');
    }
    return false;
}

bool rb_is_degree_word(const char *word)
{
    return is_spelled(word, DEGREE_WORDS);
}

bool rb_is_temperature_word(const char *word)
{
    return is_spelled(word, CELSIUS_WORDS "|" FAHRENHEIT_WORDS "|" KELVIN_WORDS "|" RANKINE_WORDS);
}

static const vocabulary_entry *find_entry(const char *word)
{
    for (size_t i = 0; i < G_N_ELEMENTS(vocabulary); i++) {
        if (is_spelled(word, vocabulary[i].spellings))
            return &vocabulary[i];
    }
    return NULL;
}

static bool look_up_unprefixed(const char *word, rb_unit_word *meaning)
{
    const vocabulary_entry *entry = find_entry(word);
    meaning->unit = entry ? entry->unit : word;
    meaning->has_angle = entry && entry->has_angle;
    return entry || rb_udunits_knows(word);
}

/* Only m and M differ by case alone. Where both are in use, as in mPa and MPa, the prefix is
 * trusted if the symbol's case is right too. Where mega is not, a capital may be either. */
static bool case_leaves_doubt(const char *word, const vocabulary_entry *entry)
{
    if (g_ascii_tolower(word[0]) != 'm')
        return false;
    if (strchr(entry->prefixes, 'M'))
        return strcmp(word + 1, entry->unit) != 0;
    return word[0] == 'M' && strcmp(word, "MBAR") != 0 && strcmp(word, "MTORR") != 0;
}

static rb_word_status look_up_prefix_symbol(const char *word, rb_unit_word *meaning)
{
    const vocabulary_entry *entry = find_entry(word + 1);
    for (size_t i = 0; entry && i < G_N_ELEMENTS(prefixes); i++) {
        char symbol = prefixes[i].symbol;
        if (g_ascii_tolower(symbol) != g_ascii_tolower(word[0]) || !strchr(entry->prefixes, symbol))
            continue;
        if (symbol == 'm' && word[0] == 'M' && strchr(entry->prefixes, 'M'))
            continue;
        *meaning = (rb_unit_word){prefixes[i].multiple, entry->unit, entry->has_angle};
        if (!case_leaves_doubt(word, entry))
            return RB_WORD_KNOWN;
        meaning->unit = entry->spellings;
        return RB_WORD_MILLI_OR_MEGA;
    }
    return RB_WORD_UNKNOWN;
}

static bool look_up_prefix_name(const char *word, rb_unit_word *meaning)
{
    for (size_t i = 0; i < G_N_ELEMENTS(prefixes); i++) {
        size_t length = strlen(prefixes[i].name);
        if (g_ascii_strncasecmp(word, prefixes[i].name, length) == 0) {
            meaning->multiple = prefixes[i].multiple;
            return look_up_unprefixed(word + length, meaning);
        }
    }
    return false;
}

rb_word_status rb_look_up_word(const char *word, rb_dimension dimension, rb_unit_word *meaning)
{
    *meaning = (rb_unit_word){"", word, false};
    for (size_t i = 0; i < G_N_ELEMENTS(jargon); i++) {
        if (jargon[i].dimension == dimension && is_spelled(word, jargon[i].spellings)) {
            meaning->unit = jargon[i].unit;
            return RB_WORD_KNOWN;
        }
    }
    if (!find_entry(word)) {
        rb_word_status status = look_up_prefix_symbol(word, meaning);
        if (status != RB_WORD_UNKNOWN)
            return status;
    }
    bool known = look_up_unprefixed(word, meaning) || look_up_prefix_name(word, meaning);
    return known ? RB_WORD_KNOWN : RB_WORD_UNKNOWN;
}
