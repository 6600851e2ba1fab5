/* Building and copying a tree's nodes within the limits on its size. Private to this folder. */
#pragma once

#include "planner/input/tree.h"

/* What a tree has used so far. Each node is counted before it is made. */
typedef struct {
    size_t nodes, text_bytes;
} rb_tree_size;

/* A node at `place`, `depth` lists and maps below the top. `text` may be NULL. */
rb_node *rb_node_new(rb_tree_size *size, rb_node_kind kind, const char *text, int depth,
                     rb_place place, GError **error);

/* A deep copy, without the node's own key. `place` is where a limit is reported. */
rb_node *rb_node_copy(rb_tree_size *size, const rb_node *node, int depth, rb_place place,
                      GError **error);

/* Gives `item` to `parent`. */
void rb_node_append(rb_node *parent, rb_node *item);

/* Copies into `map` the items of `from`, a map or a list of maps, whose keys it lacks. */
bool rb_node_merge(rb_tree_size *size, rb_node *map, const rb_node *from, int depth, rb_place place,
                   GError **error);
