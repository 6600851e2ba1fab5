#include "planner/cell/variation.h"

#include "planner/input/text.h"

#include <string.h>

bool rb_variation_parse(const char *typed, rb_variation *variation, GError **error)
{
    const rb_place place = {"--vary", 0, 0};
    g_autofree char *text = rb_decode_text(typed, strlen(typed), place.source, error);
    if (!text)
        return false;
    char *range = strchr(text, '=');
    if (!range)
        return rb_fail_at(error, place,
                          "'%s' has no '='. Write KEY=LO..HI, such as 'geometry.height=0.2..2 m'.",
                          text);
    *range++ = '\0';
    const rb_key *key = variation->key = rb_key_lookup(text, error);
    if (!key)
        return rb_locate(error, place);
    if (key->kind >= RB_KEY_TEXT || g_str_equal(key->path, "format"))
        return rb_fail_at(error, place,
                          "%s is no quantity. Try each choice with --set, or use 'rbplan compare'.",
                          key->path);
    if (!rb_parse_range(range, key->dimension, &variation->range.low, &variation->range.high,
                        error))
        return rb_locate(error, place);
    if (rb_is_single(variation->range))
        return rb_fail_at(error, place,
                          "%s needs two different ends, as LO..HI. Use --set for one value.",
                          key->path);
    g_autoptr(rb_value) low = rb_value_of_number(key, variation->range.low, place, error);
    g_autoptr(rb_value) high =
        low ? rb_value_of_number(key, variation->range.high, place, error) : NULL;
    return high != NULL;
}
