#include "library/result.h"

static const json_t *item(const json_t *list, const char *name)
{
    guint64 index;
    if (g_ascii_string_to_unsigned(name, 10, 0, G_MAXSIZE, &index, NULL))
        return json_array_get(list, (size_t)index);
    for (size_t i = 0; i < json_array_size(list); i++)
        if (g_strcmp0(json_string_value(json_object_get(json_array_get(list, i), "id")), name) == 0)
            return json_array_get(list, i);
    return NULL;
}

static const json_t *find(const rbplan_result *result, const char *key)
{
    if (!result || !key)
        return NULL;
    const json_t *node = result->document;
    g_auto(GStrv) names = g_strsplit(key, ".", -1);
    for (char **name = names; *name; name++)
        node = json_is_array(node) ? item(node, *name) : json_object_get(node, *name);
    return node;
}

static const rb_quantity *quantity_of(const rbplan_result *result, const char *key)
{
    const rb_quantity *quantity = result && key && result->group ? rb_quantity_at(key) : NULL;
    return quantity && quantity->groups & result->group ? quantity : NULL;
}

double rbplan_number(const rbplan_result *result, const char *key)
{
    const rb_quantity *quantity = quantity_of(result, key);
    if (quantity)
        return rb_quantity_number(quantity, &result->point);
    const json_t *node = find(result, key);
    return json_is_boolean(node)  ? (double)json_is_true(node)
           : json_is_number(node) ? json_number_value(node)
                                  : NAN;
}

const char *rbplan_text(const rbplan_result *result, const char *key)
{
    const rb_quantity *quantity = quantity_of(result, key);
    return quantity && quantity->name ? quantity->name(&result->point)
                                      : json_string_value(find(result, key));
}

size_t rbplan_count(const rbplan_result *result, const char *key)
{
    return json_array_size(find(result, key));
}

void rbplan_result_free(rbplan_result *result)
{
    if (result)
        json_decref(result->document);
    g_free(result);
}
