#include "reports/text/inputs.h"

#include "planner/words.h"

#include <string.h>

enum { DIGITS = 6 };

char *rb_input_text(const rb_cell *cell, const rb_key *key)
{
    const void *value = rb_cell_value(cell, key);
    const rb_dimension dimension =
        g_str_has_suffix(key->path, "plate_criterion") ? RB_NUMBER : key->dimension;
    const rb_curve *curve = value;
    const rb_uncertainty *uncertainty = value;
    switch (key->kind) {
    case RB_KEY_QUANTITY:
        return g_strdup(rb_say_digits(*(const double *)value, dimension, DIGITS).text);
    case RB_KEY_RANGE:
        if (rb_is_single(*(const rb_range *)value))
            return g_strdup(rb_say_digits(*(const double *)value, dimension, DIGITS).text);
        return g_strdup(rb_say_range(*(const rb_range *)value, dimension).text);
    case RB_KEY_UNCERTAINTY:
        return g_strdup(
            rb_say(uncertainty->value, uncertainty->relative ? RB_RATIO : dimension).text);
    case RB_KEY_CURVE:
        if (curve->count == 1 && !isnan(curve->samples->temperature))
            return g_strdup_printf("%s at %s",
                                   rb_say_digits(curve->samples->value, dimension, DIGITS).text,
                                   rb_say(curve->samples->temperature, RB_TEMPERATURE).text);
        if (curve->count == 1)
            return g_strdup(rb_say_digits(curve->samples->value, dimension, DIGITS).text);
        return g_strdup_printf("a curve from %s",
                               rb_say_range(rb_curve_range(*curve), RB_TEMPERATURE).text);
    case RB_KEY_TOLERANCES:
        return rb_tolerances_yaml(cell->tolerances);
    case RB_KEY_COLUMNS:
        return g_strdup((*(const rb_column_choice *const *)value)->yaml);
    default:
        return g_strdup(*(const char *const *)value);
    }
}

bool rb_input_repeats(const rb_cell *cell, const rb_key *key)
{
    if (!rb_path_inside(key->path, "plates.top") && !rb_path_inside(key->path, "plates.bottom"))
        return false;
    g_autofree char *path = g_strconcat("plates", strrchr(key->path, '.'), NULL);
    const rb_key *shared = rb_key_at(path);
    if (!rb_cell_has(cell, shared) || rb_spec_get(cell->spec, key->path))
        return false;
    g_autofree char *own = rb_input_text(cell, key), *both = rb_input_text(cell, shared);
    return g_str_equal(own, both);
}
