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

static rb_result_column column_of(const rbplan_result *result, const char *key)
{
    for (guint i = 0; result && result->columns && i < result->columns->len; i++)
        if (g_strcmp0(g_array_index(result->columns, rb_result_column, i).quantity->key, key) == 0)
            return g_array_index(result->columns, rb_result_column, i);
    return (rb_result_column){0};
}

const double *rbplan_numbers(const rbplan_result *result, const char *key)
{
    return column_of(result, key).numbers;
}

const char *const *rbplan_texts(const rbplan_result *result, const char *key)
{
    return column_of(result, key).texts;
}

static int append(const char *bytes, size_t size, void *text)
{
    g_string_append_len(text, bytes, (gssize)size);
    return 0;
}

const char *rbplan_json(const rbplan_result *result)
{
    if (!result)
        return NULL;
    char **kept = &((rbplan_result *)result)->json;
    if (g_once_init_enter(kept)) {
        g_autoptr(json_t) whole = rb_json_document(
            result->group ? rb_json_point(&result->point, result->group) : json_object(), NULL);
        json_object_update(whole, result->document);
        GString *text = g_string_new(NULL);
        json_dump_callback(whole, append, text, RB_JSON_FLAGS);
        g_once_init_leave(kept, g_string_free(text, FALSE));
    }
    return *kept;
}

void rbplan_result_free(rbplan_result *result)
{
    if (!result)
        return;
    for (guint i = 0; result->columns && i < result->columns->len; i++) {
        g_free(g_array_index(result->columns, rb_result_column, i).numbers);
        g_free((void *)g_array_index(result->columns, rb_result_column, i).texts);
    }
    g_clear_pointer(&result->columns, g_array_unref);
    json_decref(result->document);
    g_free(result->json);
    g_free(result);
}
