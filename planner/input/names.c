#include "planner/input/names.h"

#include "planner/input/fold.h"

#include <string.h>

enum { LONGEST_NAME = 64, INCREMENT_SIGN = 0x2206, SMALL_DELTA = 0x03B4 };

/* The next character that counts in a name, in lower case; 0 at `end`. */
static gunichar next_letter(const char **name, const char *end)
{
    while (*name < end) {
        gunichar character = rb_plain_character(rb_next_character(name));
        if (character == INCREMENT_SIGN) /* what a Mac keyboard gives for Δ */
            return SMALL_DELTA;
        if (character && character != '_' && character != '-' && character != ' ')
            return g_unichar_tolower(character);
    }
    return 0;
}

static bool same_letters(const char *a, const char *a_end, const char *b, const char *b_end)
{
    gunichar letter;
    do {
        letter = next_letter(&a, a_end);
        if (letter != next_letter(&b, b_end))
            return false;
    } while (letter);
    return true;
}

bool rb_same_name(const char *a, const char *b)
{
    return same_letters(a, strchr(a, '\0'), b, strchr(b, '\0'));
}

bool rb_name_in(const char *name, const char *list)
{
    const char *name_end = strchr(name, '\0');
    while (list && *list) {
        const char *item_end = list + strcspn(list, "|");
        if (same_letters(name, name_end, list, item_end))
            return true;
        list = *item_end ? item_end + 1 : NULL;
    }
    return false;
}

bool rb_stands_for(const char *typed, const char *name)
{
    static const char *const symbols[][2] = {
        {"rayleigh", "ra"}, {"prandtl", "pr"}, {"ekman", "ek"}, {"deltat", "dt"}, {"deltat", "δt"},
    };
    if (rb_same_name(typed, name))
        return true;
    g_autofree char *key = rb_name_key(name);
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++) {
        g_autoptr(GString) shortened = g_string_new(key);
        if (g_string_replace(shortened, symbols[i][0], symbols[i][1], 1) &&
            rb_same_name(typed, shortened->str))
            return true;
    }
    return false;
}

char *rb_name_key(const char *name)
{
    GString *key = g_string_new(NULL);
    const char *end = strchr(name, '\0');
    for (gunichar letter; (letter = next_letter(&name, end));)
        g_string_append_unichar(key, letter);
    return g_string_free(key, FALSE);
}

/* Insertions, deletions, changes and swaps of neighbours: the optimal string alignment distance. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t best = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = MIN(best, cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

/* How far a typed key is from a candidate's; G_MAXSIZE if they are not alike. A slip in up to a
 * third of the letters ranks before a name that is a part of the other, as "temp" is. */
static size_t unlikeness(const char *typed, const char *candidate)
{
    size_t typed_length = strlen(typed), length = strlen(candidate);
    if (typed_length > LONGEST_NAME || length > LONGEST_NAME)
        return G_MAXSIZE;
    size_t distance = edit_distance(typed, typed_length, candidate, length);
    if (3 * distance <= MAX(typed_length, length))
        return distance;
    if (MIN(typed_length, length) >= 3 && (strstr(candidate, typed) || strstr(typed, candidate)))
        return LONGEST_NAME + distance;
    return G_MAXSIZE;
}

const char *rb_nearest_name(const char *name, const char *const *candidates)
{
    g_autofree char *typed = rb_name_key(name);
    const char *nearest = NULL;
    size_t least = G_MAXSIZE;
    for (; *candidates; candidates++) {
        g_autofree char *key = rb_name_key(*candidates);
        size_t distance = unlikeness(typed, key);
        if (distance < least) {
            least = distance;
            nearest = *candidates;
        }
    }
    return nearest;
}

char *rb_name_advice(const char *name, const char *const *candidates)
{
    GString *advice = g_string_new(NULL);
    const char *nearest = rb_nearest_name(name, candidates);
    if (nearest)
        g_string_append_printf(advice, "Did you mean '%s'? ", nearest);
    for (size_t i = 0; candidates[i]; i++)
        g_string_append_printf(advice, "%s%s%s", i == 0 ? "Choose from " : "", candidates[i],
                               candidates[i + 1] ? ", " : ".");
    return g_string_free(advice, FALSE);
}
