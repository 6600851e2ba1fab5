#include "planner/cell/column_choice.h"

#include "planner/input/names.h"
#include "planner/input/stamp.h"

enum { MOST_POSITIONS = 16384 };

void rb_column_choice_free(rb_column_choice *choice)
{
    if (!choice)
        return;
    g_strfreev(choice->names);
    g_free(choice->positions);
    g_free(choice->unit);
    g_free(choice->yaml);
    g_free(choice);
}

static bool read_names(const rb_node *node, rb_column_choice *choice, GError **error)
{
    if (choice->names)
        return rb_fail(error, "give either names or positions, once.");
    const bool is_list = node->kind == RB_NODE_LIST;
    choice->count = is_list ? node->count : 1;
    choice->names = g_new0(char *, choice->count + 1);
    for (size_t i = 0; i < choice->count; i++) {
        const rb_node *item = is_list ? node->items[i] : node;
        if (item->kind != RB_NODE_TEXT)
            return rb_fail(error, "expected a column's name, or a list of them. Put a name that "
                                  "has brackets in quotes.");
        if (g_strv_contains((const char *const *)choice->names, item->text))
            return rb_fail(error, "'%s' is listed twice.", item->text);
        choice->names[i] = g_strdup(item->text);
    }
    choice->is_none = choice->count == 0;
    return true;
}

static bool read_positions(const rb_node *node, rb_column_choice *choice, GError **error)
{
    if (!read_names(node, choice, error))
        return false;
    choice->positions = g_new0(size_t, choice->count);
    for (size_t i = 0; i < choice->count; i++) {
        guint64 position;
        if (!g_ascii_string_to_unsigned(choice->names[i], 10, 1, MOST_POSITIONS, &position, NULL))
            return rb_fail(error, "'%s' is no position. Count the columns from 1.",
                           choice->names[i]);
        choice->positions[i] = (size_t)position;
    }
    return true;
}

static bool read_unit(const rb_node *node, rb_dimension dimension, rb_column_choice *choice,
                      GError **error)
{
    if (node->kind != RB_NODE_TEXT || choice->unit)
        return rb_fail(error, "expected one unit, such as 'unit: °C'.");
    choice->unit = g_strdup(node->text);
    if (dimension == RB_TIME && rb_date_order_named(node->text) != RB_DATE_ORDERS)
        return true;
    return rb_parse_unit(node->text, dimension, &(rb_unit){0}, error);
}

static bool read_part(const rb_node *part, rb_dimension dimension, rb_column_choice *choice,
                      GError **error)
{
    if (rb_name_in(part->key, "names|name"))
        return read_names(part, choice, error);
    if (rb_name_in(part->key, "positions|position"))
        return read_positions(part, choice, error);
    if (rb_name_in(part->key, "unit|units"))
        return read_unit(part, dimension, choice, error);
    g_autofree char *advice =
        rb_name_advice(part->key, (const char *[]){"names", "positions", "unit", NULL});
    return rb_fail(error, "unknown key '%s'. %s", part->key, advice);
}

static char *write_yaml(const rb_column_choice *choice)
{
    if (choice->is_none)
        return g_strdup("{names: []}");
    GString *yaml = g_string_new("{");
    for (size_t i = 0; choice->names && i < choice->count; i++) {
        g_string_append(yaml, i > 0 ? ", " : choice->positions ? "positions: [" : "names: [");
        if (choice->positions)
            g_string_append(yaml, choice->names[i]);
        else
            rb_yaml_append_quoted(yaml, choice->names[i]);
    }
    if (choice->count > 0)
        g_string_append(yaml, choice->unit ? "], " : "]");
    if (choice->unit)
        rb_yaml_append_quoted(g_string_append(yaml, "unit: "), choice->unit);
    return g_string_free(g_string_append_c(yaml, '}'), FALSE);
}

rb_column_choice *rb_column_choice_parse(const rb_node *node, rb_dimension dimension,
                                         GError **error)
{
    g_autoptr(rb_column_choice) choice = g_new0(rb_column_choice, 1);
    if (node->kind != RB_NODE_MAP && !read_names(node, choice, error))
        return NULL;
    for (size_t i = 0; node->kind == RB_NODE_MAP && i < node->count; i++)
        if (!read_part(node->items[i], dimension, choice, error))
            return NULL;
    if (!choice->names && !choice->unit) {
        rb_fail(error, "give names, positions or a unit.");
        return NULL;
    }
    choice->yaml = write_yaml(choice);
    if (choice->positions)
        g_clear_pointer(&choice->names, g_strfreev);
    return g_steal_pointer(&choice);
}
