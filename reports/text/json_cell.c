/* The table of keys as JSON: a cell's resolved values, and the file's schema. */
#include "reports/text/json.h"

#include <string.h>

static json_t *curve(rb_curve c)
{
    if (c.count == 1 && isnan(c.samples->temperature))
        return rb_json_number(c.samples->value);
    json_t *pairs = json_array();
    for (size_t i = 0; i < c.count; i++)
        json_array_append_new(
            pairs, rb_json_range((rb_range){c.samples[i].temperature, c.samples[i].value}));
    return pairs;
}

static json_t *columns(const rb_column_choice *choice)
{
    json_t *list = json_array();
    for (size_t i = 0; i < choice->count; i++)
        json_array_append_new(list, choice->names ? json_string(choice->names[i])
                                                  : json_integer((json_int_t)choice->positions[i]));
    return json_pack("{so ss?}", choice->positions ? "positions" : "names", list, "unit",
                     choice->unit);
}

static json_t *tolerances(const rb_tolerances *all)
{
    json_t *object = json_object();
    for (const rb_tolerance *t = all->list; t < all->list + all->count; t++)
        json_object_set_new(object, t->key->path,
                            t->form == RB_BETWEEN ? rb_json_range(t->ends)
                                                  : json_pack("{sf sb}", "value", t->ends.high,
                                                              "relative", t->form == RB_BY_SHARE));
    return object;
}

static json_t *resolved(const rb_cell *cell, const rb_key *key)
{
    const void *value = rb_cell_value(cell, key);
    const rb_range *range = value;
    const rb_uncertainty *uncertainty = value;
    if (!rb_cell_has(cell, key))
        return json_null();
    switch (key->kind) {
    case RB_KEY_QUANTITY:
        return key == rb_keys ? json_integer(RB_FORMAT) : rb_json_number(*(const double *)value);
    case RB_KEY_RANGE:
        return rb_is_single(*range) ? rb_json_number(range->low) : rb_json_range(*range);
    case RB_KEY_CURVE:
        return curve(*(const rb_curve *)value);
    case RB_KEY_UNCERTAINTY:
        return json_pack("{sf sb}", "value", uncertainty->value, "relative", uncertainty->relative);
    case RB_KEY_TOLERANCES:
        return tolerances(cell->tolerances);
    case RB_KEY_COLUMNS:
        return columns(*(const rb_column_choice *const *)value);
    default:
        return json_string(*(const char *const *)value);
    }
}

/* Whether a key lies under another that is a name, as plates.correction.a does. */
static bool under_a_name(const rb_key *key)
{
    const char *dot = strrchr(key->path, '.');
    g_autofree char *parent = g_strndup(key->path, dot ? (size_t)(dot - key->path) : 0);
    return rb_key_at(parent) != NULL;
}

json_t *rb_json_cell(const rb_cell *cell)
{
    json_t *root = json_object();
    for (const rb_key *key = rb_keys; key->path; key++) {
        if (!rb_cell_has(cell, key) && under_a_name(key))
            continue;
        g_auto(GStrv) names = g_strsplit(key->path, ".", -1);
        json_t *section = root;
        char **name = names;
        for (; name[1]; name++) {
            if (!json_is_object(json_object_get(section, *name)))
                json_object_set_new(section, *name, json_object());
            section = json_object_get(section, *name);
        }
        json_object_set_new(section, *name, resolved(cell, key));
    }
    /* As in the file, a built-in fluid is its name. */
    if (!cell->fluid_curves.density.count && isnan(cell->fluid_fraction) && !cell->fluid_table)
        json_object_set_new(root, "fluid", json_string(cell->fluid_name));
    return root;
}

/* Names and units have more spellings than a schema can list, so any text passes for them. */
static json_t *name_schema(const rb_catalog *catalog)
{
    json_t *names = json_array();
    for (size_t i = 0; catalog->entry(i).name; i++)
        json_array_append_new(names, json_string(catalog->entry(i).name));
    return json_pack("{s[{so}{s[sss]}]}", "anyOf", "enum", names, "type", "string", "boolean",
                     "integer");
}

static json_t *quantity_schema(rb_dimension dimension, rb_range valid)
{
    if (*rb_dimension_unit(dimension))
        return json_pack("{ss ss}", "type", "string", "pattern", "[^0-9.,\\s]");
    json_t *schema = json_pack("{s[ss] sf}", "type", "number", "string", "minimum", valid.low);
    if (isfinite(valid.high))
        json_object_set_new(schema, "maximum", json_real(valid.high));
    return schema;
}

static json_t *pair_schema(void)
{
    return json_pack("{ss si si s{s[ss]}}", "type", "array", "minItems", 2, "maxItems", 2, "items",
                     "type", "number", "string");
}

static json_t *columns_schema(void)
{
    json_t *names = json_pack("{s[sss] s{s[ss]}}", "type", "string", "number", "array", "items",
                              "type", "string", "number");
    return json_pack("{s[O{ss sb s{so s{s[ss] s{ss}} s{ss}}}]}", "anyOf", names, "type", "object",
                     "additionalProperties", false, "properties", "names", names, "positions",
                     "type", "integer", "array", "items", "type", "integer", "unit", "type",
                     "string");
}

static json_t *value_schema(const rb_key *key)
{
    switch (key->kind) {
    case RB_KEY_RANGE:
        return json_pack("{s[oo]}", "anyOf", quantity_schema(key->dimension, key->valid),
                         pair_schema());
    case RB_KEY_CURVE:
        return json_pack("{s[o{ss si so}]}", "anyOf", quantity_schema(key->dimension, key->valid),
                         "type", "array", "minItems", rb_is_load_curve(key) ? 1 : 2, "items",
                         json_pack("{s[o{ss}]}", "anyOf", pair_schema(), "type", "string"));
    case RB_KEY_TEXT:
        return json_pack("{s[sss]}", "type", "string", "number", "null");
    case RB_KEY_TOLERANCES:
        return json_pack("{ss s{s[ssss]}}", "type", "object", "additionalProperties", "type",
                         "string", "number", "array", "object");
    case RB_KEY_COLUMNS:
        return columns_schema();
    case RB_KEY_NAME:
        return name_schema(key->catalog);
    default:
        return key == rb_keys ? json_pack("{si}", "const", RB_FORMAT)
                              : quantity_schema(key->dimension, key->valid);
    }
}

static json_t *key_schema(const rb_key *key)
{
    json_t *schema = value_schema(key);
    const char *unit = key->kind == RB_KEY_COLUMNS ? "" : rb_dimension_unit(key->dimension);
    g_autofree char *text =
        g_strconcat(key->description, *unit ? ". With a unit, such as " : "", unit, NULL);
    json_object_set_new(schema, "description", json_string(text));
    return schema;
}

static json_t *section_schema(const char *section)
{
    json_t *properties = json_object();
    for (const rb_key *key = rb_keys; key->path; key++) {
        if (!rb_path_inside(key->path, section))
            continue;
        const char *rest = key->path + strlen(section) + (*section ? 1 : 0);
        g_autofree char *name = g_strndup(rest, strcspn(rest, "."));
        g_autofree char *path = g_strndup(key->path, (size_t)(rest - key->path) + strlen(name));
        if (json_object_get(properties, name))
            continue;
        json_t *alone = rb_key_at(path)              ? key_schema(key)
                        : g_str_equal(path, "fluid") ? name_schema(&rb_fluid_catalog)
                                                     : NULL;
        json_t *nested = rb_is_section(path) ? section_schema(path) : NULL;
        json_object_set_new(properties, name,
                            alone && nested ? json_pack("{s[oo]}", "anyOf", alone, nested)
                            : alone         ? alone
                                            : nested);
    }
    return json_pack("{ss so sb}", "type", "object", "properties", properties,
                     "additionalProperties", false);
}

json_t *rb_json_schema(void)
{
    json_t *schema = json_pack(
        "{ss ss s[sssss]}", "$schema", "http://json-schema.org/draft-07/schema#", "title",
        "rbplan cell file", "required", "geometry", "fluid", "wall", "plates", "envelope");
    g_autoptr(json_t) keys = section_schema("");
    json_object_update(schema, keys);
    return schema;
}
