/* A YAML document as a tree of text, with aliases expanded and each node's place kept. */
#pragma once

#include "planner/input/error.h"

typedef enum { RB_NODE_EMPTY, RB_NODE_TEXT, RB_NODE_LIST, RB_NODE_MAP } rb_node_kind;

typedef struct {
    int line, column, end_line, end_column;
} rb_node_span;

typedef struct rb_node {
    rb_node_kind kind; /* EMPTY is no value, or an unquoted ~ or null */
    char *text;        /* of a TEXT node */
    char *key; /* of a map's item, as typed; repeated keys are kept for the caller to judge */
    struct rb_node **items;
    size_t count;
    int line, column;         /* of the value */
    int key_line, key_column; /* of the key */
    /* Where the value stands, from its anchor to past its end. An alias has its own place here, and
     * what an alias or a merge brings in has none. */
    rb_node_span written;
} rb_node;

/* Parses decoded text. More than one document, 32 levels or 100,000 nodes is an error. */
rb_node *rb_tree_parse(const char *text, const char *source, GError **error);

/* For a node that should be a section: a lone "height:20 mm" below its key is valid YAML, as text,
 * but never meant so. */
bool rb_tree_check_colon(const rb_node *node, const char *source, GError **error);

/* Appends a text in double quotes, as YAML reads it back. */
void rb_yaml_append_quoted(GString *yaml, const char *text);

void rb_tree_free(rb_node *node);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_node, rb_tree_free)
