#include "planner/input/tree.h"

#include "planner/input/fold.h"
#include "planner/input/node.h"
#include "planner/input/yaml_errors.h"

#include <string.h>

typedef struct {
    const char *text, *source;
    yaml_parser_t parser;
    yaml_event_t event; /* the next one to be used */
    /* The event is a plain scalar that starts with a digit, one comma after a plain scalar that
     * ends in one: the "2 K" of "[4,2 K". */
    bool splits_number;
    bool follows_space; /* more than one character lies between the last event and this */
    rb_tree_size size;
    GHashTable *anchors; /* name to node, or to NULL while the node is being read */
    GPtrArray *spares;   /* keys and merged maps: not in the tree, but an alias may name them */
} reader;

static rb_node *read_node(reader *in, int depth, GError **error);

static rb_place here(const reader *in)
{
    return rb_yaml_place(in->source, in->event.start_mark);
}

/* The text of an event that is a scalar without quotes or a tag; "" for any other. */
static const char *plain_text(const yaml_event_t *event)
{
    bool is_plain = event->type == YAML_SCALAR_EVENT && event->data.scalar.plain_implicit;
    return is_plain ? (const char *)event->data.scalar.value : "";
}

static bool advance(reader *in, GError **error)
{
    const char *before = plain_text(&in->event);
    bool after_digit = *before && g_ascii_isdigit(before[strlen(before) - 1]);
    yaml_mark_t end = in->event.end_mark;
    yaml_event_delete(&in->event);
    if (!yaml_parser_parse(&in->parser, &in->event))
        return rb_yaml_explain(&in->parser, in->text, in->source, error);
    yaml_mark_t start = in->event.start_mark;
    in->follows_space = start.line != end.line || start.column > end.column + 1;
    in->splits_number = after_digit && g_ascii_isdigit(*plain_text(&in->event)) &&
                        !in->event.data.scalar.anchor && !in->follows_space;
    return true;
}

static rb_node *read_scalar(reader *in, int depth, GError **error)
{
    static const char *const nulls[] = {"", "~", "null", "Null", "NULL", NULL};
    const char *text = (const char *)in->event.data.scalar.value;
    if (strlen(text) != in->event.data.scalar.length) {
        rb_fail_at(error, here(in), "this text has a NUL character in it. Remove the \\0.");
        return NULL;
    }
    if (in->event.data.scalar.plain_implicit && g_strv_contains(nulls, text))
        return rb_node_new(&in->size, RB_NODE_EMPTY, NULL, depth, here(in), error);
    return rb_node_new(&in->size, RB_NODE_TEXT, text, depth, here(in), error);
}

static rb_node *read_alias(reader *in, int depth, GError **error)
{
    const char *name = (const char *)in->event.data.alias.anchor;
    const rb_node *node = g_hash_table_lookup(in->anchors, name);
    if (node)
        return rb_node_copy(&in->size, node, depth, here(in), error);
    g_autofree char *quoted = rb_excerpt(name);
    if (g_hash_table_contains(in->anchors, name))
        rb_fail_at(error, here(in), "the alias *%s is inside what it repeats. Move it out.",
                   quoted);
    else
        rb_fail_at(error, here(in),
                   "the alias *%s has no anchor &%s above it. Add one, or put the text in quotes.",
                   quoted, quoted);
    return NULL;
}

/* Joins to the item before it each item that `splits` marks, with the comma put back. */
static void join_numbers(rb_node *list, const guint8 *splits)
{
    size_t kept = 0;
    for (size_t i = 0; i < list->count;) {
        rb_node *item = list->items[kept++] = list->items[i++];
        if (i == list->count || !splits[i])
            continue;
        GString *text = g_string_new(item->text);
        for (; i < list->count && splits[i]; i++) {
            g_string_append_printf(text, ",%s", list->items[i]->text);
            rb_tree_free(list->items[i]);
        }
        g_free(item->text);
        item->text = g_string_free(text, FALSE);
    }
    list->count = kept;
}

/* Whoever separates items by ", " means a comma between digits as part of the number. */
static bool read_list(reader *in, rb_node *list, int depth, GError **error)
{
    g_autoptr(GByteArray) splits = g_byte_array_new();
    bool is_spaced = false;
    while (in->event.type != YAML_SEQUENCE_END_EVENT) {
        guint8 splits_number = in->splits_number;
        g_byte_array_append(splits, &splits_number, 1);
        is_spaced = is_spaced || (list->count > 0 && in->follows_space);
        rb_node *item = read_node(in, depth + 1, error);
        if (!item)
            return false;
        rb_node_append(list, item);
    }
    if (is_spaced)
        join_numbers(list, splits->data);
    return true;
}

static const rb_node *read_key(reader *in, int depth, GError **error)
{
    rb_place place = here(in);
    if (in->splits_number) {
        rb_fail_at(error, place,
                   "a comma inside { } ends the value, even between digits. Write the number "
                   "with a decimal point.");
        return NULL;
    }
    rb_node *key = read_node(in, depth + 1, error);
    if (!key)
        return NULL;
    g_ptr_array_add(in->spares, key);
    if (key->kind == RB_NODE_TEXT)
        return key;
    rb_fail_at(error, place, "a key must be a name. Write 'key: value'.");
    return NULL;
}

bool rb_tree_check_colon(const rb_node *node, const char *source, GError **error)
{
    return node->kind != RB_NODE_TEXT || node->line <= node->key_line ||
           rb_yaml_check_colon(node->text, (rb_place){source, node->line, node->column}, error);
}

static bool read_map(reader *in, rb_node *map, int depth, GError **error)
{
    const rb_node *merged = NULL;
    rb_place merged_at = {0};
    while (in->event.type != YAML_MAPPING_END_EVENT) {
        rb_place place = here(in);
        bool is_merge = strcmp(plain_text(&in->event), "<<") == 0;
        if (is_merge && merged)
            return rb_fail_at(error, place, "'<<' is repeated. Write '<<: [*first, *second]'.");
        if (!rb_yaml_check_colon(plain_text(&in->event), place, error))
            return false;
        const rb_node *key = read_key(in, depth, error);
        if (!key)
            return false;
        rb_node *value = read_node(in, depth + 1, error);
        if (!value)
            return false;
        if (is_merge) {
            g_ptr_array_add(in->spares, value);
            merged = value;
            merged_at = place;
            continue;
        }
        value->key = g_strdup(key->text);
        value->key_line = place.line;
        value->key_column = place.column;
        rb_node_append(map, value);
    }
    return !merged || rb_node_merge(&in->size, map, merged, depth, merged_at, error);
}

static rb_node *read_collection(reader *in, int depth, GError **error)
{
    bool is_map = in->event.type == YAML_MAPPING_START_EVENT;
    g_autoptr(rb_node) node =
        rb_node_new(&in->size, is_map ? RB_NODE_MAP : RB_NODE_LIST, NULL, depth, here(in), error);
    if (!node || !advance(in, error) || !(is_map ? read_map : read_list)(in, node, depth, error))
        return NULL;
    return g_steal_pointer(&node);
}

typedef struct {
    const yaml_char_t *anchor, *tag; /* NULL where there is none */
} node_properties;

static node_properties properties_of(const yaml_event_t *event)
{
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return (node_properties){event->data.scalar.anchor, event->data.scalar.tag};
    case YAML_SEQUENCE_START_EVENT:
        return (node_properties){event->data.sequence_start.anchor, event->data.sequence_start.tag};
    case YAML_MAPPING_START_EVENT:
        return (node_properties){event->data.mapping_start.anchor, event->data.mapping_start.tag};
    default:
        return (node_properties){NULL, NULL};
    }
}

/* Reads the node that starts at the current event, and moves past it. */
static rb_node *read_node(reader *in, int depth, GError **error)
{
    const node_properties properties = properties_of(&in->event);
    if (!rb_yaml_check_tag((const char *)properties.tag, here(in), error))
        return NULL;
    g_autofree char *anchor = g_strdup((const char *)properties.anchor);
    if (anchor)
        g_hash_table_insert(in->anchors, g_strdup(anchor), NULL);
    const rb_place start = here(in);
    g_autoptr(rb_node) node = NULL;
    if (in->event.type == YAML_SCALAR_EVENT)
        node = read_scalar(in, depth, error);
    else if (in->event.type == YAML_ALIAS_EVENT)
        node = read_alias(in, depth, error);
    else
        node = read_collection(in, depth, error);
    const rb_place end = rb_yaml_place(in->source, in->event.end_mark);
    if (!node || !advance(in, error))
        return NULL;
    node->written = (rb_node_span){start.line, start.column, end.line, end.column};
    if (anchor)
        g_hash_table_insert(in->anchors, g_steal_pointer(&anchor), node);
    return g_steal_pointer(&node);
}

/* Moves to the top node of the next document that has one, or to the end of the stream. A "---"
 * with nothing after it is no document to its writer. */
static bool find_content(reader *in, GError **error)
{
    for (;;) {
        yaml_event_type_t type = in->event.type;
        bool is_blank = type == YAML_SCALAR_EVENT && in->event.data.scalar.length == 0;
        if (!is_blank && type != YAML_STREAM_START_EVENT && type != YAML_DOCUMENT_START_EVENT &&
            type != YAML_DOCUMENT_END_EVENT)
            return true;
        if (!advance(in, error))
            return false;
    }
}

static rb_node *read_stream(reader *in, GError **error)
{
    if (!advance(in, error) || !find_content(in, error) ||
        !rb_yaml_check_colon(plain_text(&in->event), here(in), error))
        return NULL;
    if (in->event.type == YAML_STREAM_END_EVENT)
        return rb_node_new(&in->size, RB_NODE_EMPTY, NULL, 0, (rb_place){in->source, 1, 1}, error);
    g_autoptr(rb_node) root = read_node(in, 0, error);
    if (!root || !find_content(in, error))
        return NULL;
    if (in->event.type == YAML_STREAM_END_EVENT)
        return g_steal_pointer(&root);
    rb_fail_at(error, here(in),
               "a second document starts here. Remove the '---' above, or give each document a "
               "file of its own.");
    return NULL;
}

rb_node *rb_tree_parse(const char *text, const char *source, GError **error)
{
    g_autofree char *mended = rb_yaml_mend_spaces(text);
    g_autoptr(GHashTable) anchors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) spares = g_ptr_array_new_with_free_func((GDestroyNotify)rb_tree_free);
    reader in = {.text = mended, .source = source, .anchors = anchors, .spares = spares};
    if (!yaml_parser_initialize(&in.parser)) {
        rb_fail_at(error, (rb_place){source, 0, 0}, "there is not enough memory to read the file.");
        return NULL;
    }
    yaml_parser_set_input_string(&in.parser, (const unsigned char *)mended, strlen(mended));
    rb_node *root = read_stream(&in, error);
    yaml_event_delete(&in.event);
    yaml_parser_delete(&in.parser);
    return root;
}
