#include "planner/cell/variation.h"

#include "planner/input/text.h"

#include <string.h>

static const rb_place PLACE = {"--vary", 0, 0};

bool rb_variation_read(const char *typed, rb_variation *variation, GError **error)
{
    g_autofree char *text = rb_decode_text(typed, strlen(typed), PLACE.source, error);
    if (!text)
        return false;
    char *range = strchr(text, '=');
    if (!range)
        return rb_fail_at(error, PLACE,
                          "'%s' has no '='. Write KEY=LO..HI, such as 'geometry.height=0.2..2 m'.",
                          text);
    *range++ = '\0';
    const rb_key *key = variation->key = rb_key_lookup(text, error);
    if (!key)
        return rb_locate(error, PLACE);
    if (!rb_is_numeric(key))
        return rb_fail_at(error, PLACE,
                          "%s is no quantity. Try each choice with --set, or use 'rbplan compare'.",
                          key->path);
    if (!rb_parse_range(range, key->dimension, &variation->range.low, &variation->range.high,
                        error))
        return rb_locate(error, PLACE);
    if (rb_is_single(variation->range))
        return rb_fail_at(error, PLACE,
                          "%s needs two different ends, as LO..HI. Use --set for one value.",
                          key->path);
    return true;
}

bool rb_variation_parse(const char *text, rb_variation *variation, GError **error)
{
    if (!rb_variation_read(text, variation, error))
        return false;
    const rb_key *key = variation->key;
    g_autoptr(rb_value) low = rb_value_of_number(key, variation->range.low, PLACE, error);
    g_autoptr(rb_value) high =
        low ? rb_value_of_number(key, variation->range.high, PLACE, error) : NULL;
    return high != NULL;
}

rb_cell *rb_varied_cell(const rb_cell *cell, const rb_variation *varied, const double *values,
                        size_t count, GError **error)
{
    g_autoptr(rb_spec) spec = rb_spec_copy(cell->spec);
    for (size_t i = 0; i < count; i++)
        if (!rb_spec_set_number(spec, varied[i].key, values[i], error))
            return NULL;
    return rb_cell_variant(cell, g_steal_pointer(&spec), error);
}

static bool overridden(const rb_cell *cell, const char *path)
{
    if (!rb_path_inside(path, "plates"))
        return false;
    g_autofree char *top = g_strconcat("plates.top", path + strlen("plates"), NULL);
    g_autofree char *bottom = g_strconcat("plates.bottom", path + strlen("plates"), NULL);
    return rb_key_at(top) && rb_spec_get(cell->spec, top) && rb_spec_get(cell->spec, bottom);
}

bool rb_check_key_matters(const rb_cell *cell, const rb_key *key, GError **error)
{
    const char *path = key->path;
    if (overridden(cell, path))
        return rb_fail(error, "both plates override %s. Vary theirs, or remove them with --set.",
                       path);
    const double rrr = g_str_equal(path, "plates.top.rrr") ? cell->top.rrr
                       : g_str_equal(path, "plates.bottom.rrr")
                           ? cell->bottom.rrr
                           : fmax(cell->top.rrr, cell->bottom.rrr);
    if (g_str_has_suffix(path, ".rrr") && isnan(rrr))
        return rb_fail(error, "%s applies only to copper whose conductivity is not given.", path);
    if (g_str_equal(path, "wall.conductivity") && cell->wall.conductance.count)
        return rb_fail(error, "wall.conductance overrides wall.conductivity. Vary that.");
    return true;
}

bool rb_check_varied(const rb_cell *cell, const rb_variation *varied, size_t count, GError **error)
{
    for (size_t i = 0; i < count; i++) {
        const char *path = varied[i].key->path;
        for (size_t j = 0; j < i; j++)
            if (varied[j].key == varied[i].key)
                return rb_fail_at(error, PLACE, "%s is given twice. Keep one.", path);
        if (!rb_spec_get(cell->spec, path))
            return rb_fail_at(error, PLACE,
                              "%s is excluded by another key that is varied. Keep one.", path);
        if (!rb_check_key_matters(cell, varied[i].key, error))
            return rb_locate(error, PLACE);
    }
    return true;
}
