#include "planner/input/node.h"

#include "planner/input/names.h"

#include <string.h>

/* Few aliases of one long text stay under the limit on nodes, so text has a limit too. */
enum { MAX_DEPTH = 32, MAX_NODES = 100000, MAX_TEXT_MEGABYTES = 16 };

void rb_tree_free(rb_node *node)
{
    if (!node)
        return;
    for (size_t i = 0; i < node->count; i++)
        rb_tree_free(node->items[i]);
    g_free(node->items);
    g_free(node->text);
    g_free(node->key);
    g_free(node);
}

static bool count_node(rb_tree_size *size, const char *text, rb_place place, GError **error)
{
    if (++size->nodes > MAX_NODES)
        return rb_fail_at(error, place,
                          "the file has more than 100,000 nodes, counting what its aliases "
                          "repeat. Shorten its lists, or use fewer aliases.");
    size->text_bytes += text ? strlen(text) : 0;
    if (size->text_bytes > (size_t)MAX_TEXT_MEGABYTES << 20)
        return rb_fail_at(error, place,
                          "the file has more than %d MB of text, counting what its aliases "
                          "repeat. Use fewer aliases.",
                          MAX_TEXT_MEGABYTES);
    return true;
}

rb_node *rb_node_new(rb_tree_size *size, rb_node_kind kind, const char *text, int depth,
                     rb_place place, GError **error)
{
    if ((kind == RB_NODE_LIST || kind == RB_NODE_MAP) && depth >= MAX_DEPTH) {
        rb_fail_at(error, place, "the file is more than %d levels deep. Check its brackets.",
                   MAX_DEPTH);
        return NULL;
    }
    if (!count_node(size, text, place, error))
        return NULL;
    rb_node *node = g_new(rb_node, 1);
    *node =
        (rb_node){.kind = kind, .text = g_strdup(text), .line = place.line, .column = place.column};
    return node;
}

void rb_node_append(rb_node *parent, rb_node *item)
{
    /* The array doubles whenever the count reaches a power of two. */
    if ((parent->count & (parent->count - 1)) == 0)
        parent->items = g_renew(rb_node *, parent->items, MAX(1, 2 * parent->count));
    parent->items[parent->count++] = item;
}

static bool append_copy(rb_tree_size *size, rb_node *parent, const rb_node *item, int depth,
                        rb_place place, GError **error)
{
    if (item->key && !count_node(size, item->key, place, error))
        return false;
    rb_node *copy = rb_node_copy(size, item, depth + 1, place, error);
    if (!copy)
        return false;
    copy->key = g_strdup(item->key);
    copy->key_line = item->key_line;
    copy->key_column = item->key_column;
    rb_node_append(parent, copy);
    return true;
}

rb_node *rb_node_copy(rb_tree_size *size, const rb_node *node, int depth, rb_place place,
                      GError **error)
{
    g_autoptr(rb_node) copy = rb_node_new(size, node->kind, node->text, depth, place, error);
    if (!copy)
        return NULL;
    copy->line = node->line;
    copy->column = node->column;
    for (size_t i = 0; i < node->count; i++) {
        if (!append_copy(size, copy, node->items[i], depth, place, error))
            return NULL;
    }
    return g_steal_pointer(&copy);
}

static void add_keys(GHashTable *keys, const rb_node *map)
{
    for (size_t i = 0; i < map->count; i++)
        g_hash_table_add(keys, rb_name_key(map->items[i]->key));
}

/* A map's own keys win, then those of the earlier source, as yaml.org/type/merge defines. */
bool rb_node_merge(rb_tree_size *size, rb_node *map, const rb_node *from, int depth, rb_place place,
                   GError **error)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    add_keys(taken, map);
    bool is_list = from->kind == RB_NODE_LIST;
    for (size_t i = 0; i < (is_list ? from->count : 1); i++) {
        const rb_node *source = is_list ? from->items[i] : from;
        if (source->kind != RB_NODE_MAP)
            return rb_fail_at(error, place,
                              "'<<' merges a section of keys. Write '<<: *name', where '&name' "
                              "marks such a section.");
        for (size_t j = 0; j < source->count; j++) {
            g_autofree char *key = rb_name_key(source->items[j]->key);
            if (!g_hash_table_contains(taken, key) &&
                !append_copy(size, map, source->items[j], depth, place, error))
                return false;
        }
        add_keys(taken, source);
    }
    return true;
}

void rb_yaml_append_quoted(GString *yaml, const char *text)
{
    g_string_append_c(yaml, '"');
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        if (c == '"' || c == '\\')
            g_string_append_printf(yaml, "\\%c", (char)c);
        else if (c != ' ' && (!g_unichar_isgraph(c) || g_unichar_isspace(c)))
            g_string_append_printf(yaml, "\\U%08x", c);
        else
            g_string_append_unichar(yaml, c);
    }
    g_string_append_c(yaml, '"');
}
