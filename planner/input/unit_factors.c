#include "planner/input/unit_factors.h"

#include "planner/input/fold.h"
#include "planner/input/unit_words.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_NESTING = 3, MAX_POWER = 4 };

static size_t word_length(const char *text)
{
    if (text[0] == '\'' && text[1] == '\'')
        return 2;
    if (*text == '"' || *text == '\'' || *text == '%')
        return 1;
    size_t length = 0;
    while (g_ascii_isalpha(text[length]) || text[length] == '_')
        length++;
    const bool ends_in_water = length > 0 && g_ascii_strncasecmp(text + length - 1, "H2O", 3) == 0;
    return length + (ends_in_water ? 2 : 0);
}

static bool read_word(const char **text, char word[RB_MAX_WORD + 1])
{
    size_t length = word_length(*text);
    if (length == 0 || length > RB_MAX_WORD)
        return false;
    memcpy(word, *text, length);
    word[length] = '\0';
    *text += length;
    return true;
}

/* "deg C" is one word. */
static bool read_factor(const char **text, rb_factors *factors)
{
    if (factors->count == RB_MAX_FACTORS)
        return false;
    rb_factor *factor = &factors->items[factors->count++], next = {.power = 1};
    factor->power = 1;
    if (!read_word(text, factor->word))
        return false;
    const char *after = rb_skip_spaces(*text + (**text == '.'));
    if (!rb_is_degree_word(factor->word) || !read_word(&after, next.word))
        return true;
    if (g_ascii_strcasecmp(next.word, "R") == 0) /* alone, it is the roentgen */
        g_strlcpy(next.word, "degR", sizeof next.word);
    if (rb_is_temperature_word(next.word)) {
        *factor = next;
        *text = after;
    }
    return true;
}

/* "3", "-3", "^3", "**-3" or "^(-3)"; 1 if there is none. */
static int read_power(const char **text)
{
    const char *at = *text;
    if (*at == '^' || strncmp(at, "**", 2) == 0)
        at += *at == '^' ? 1 : 2;
    bool bracketed = at > *text && (*at == '(' || *at == '{');
    at += bracketed;
    bool negative = *at == '-';
    at += negative;
    if (*at < '1' || *at > '0' + MAX_POWER || (bracketed && at[1] != ')' && at[1] != '}'))
        return 1;
    *text = at + 1 + bracketed;
    return negative ? '0' - *at : *at - '0';
}

static bool read_slash(const char **text)
{
    bool is_per = word_length(*text) == 3 && g_ascii_strncasecmp(*text, "per", 3) == 0;
    if (**text != '/' && !is_per)
        return false;
    *text = rb_skip_spaces(*text + (is_per ? 3 : 1));
    return true;
}

static bool read_product(const char **text, rb_factors *factors, int depth);

/* A word or a bracket, with its power. */
static bool read_term(const char **text, rb_factors *factors, int sign, int depth)
{
    size_t first = factors->count;
    if (**text == '(' || **text == '[') {
        char closer = **text == '(' ? ')' : ']';
        *text = rb_skip_spaces(*text + 1);
        if (depth == MAX_NESTING || !read_product(text, factors, depth + 1) || **text != closer)
            return false;
        ++*text;
    } else if (!read_factor(text, factors)) {
        return false;
    }
    int power = sign * read_power(text);
    for (size_t i = first; i < factors->count; i++) {
        factors->items[i].power *= power;
        if (abs(factors->items[i].power) > MAX_POWER)
            return false;
    }
    return true;
}

static bool read_product(const char **text, rb_factors *factors, int depth)
{
    if (**text == '1' && *rb_skip_spaces(*text + 1) == '/')
        *text = rb_skip_spaces(*text + 1);
    for (int sign = 1;;) {
        if (read_slash(text))
            sign = -1;
        if (!read_term(text, factors, sign, depth))
            return false;
        *text = rb_skip_spaces(*text + (**text == '.')); /* "Pa.s", and "in." */
        if (**text == '\0' || **text == ')' || **text == ']')
            return true;
        if (**text == '*' || **text == '-')
            *text = rb_skip_spaces(*text + 1);
    }
}

rb_factors_status rb_read_factors(const char *text, rb_factors *factors)
{
    factors->count = 0;
    if (read_product(&text, factors, 0) && *text == '\0')
        return RB_FACTORS_OK;
    text += strspn(text, " .,+-*/");
    return g_ascii_isdigit(*text) ? RB_FACTORS_NUMBER : RB_FACTORS_MALFORMED;
}
