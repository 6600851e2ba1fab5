/* Every key of the cell file. The loader, --set, --vary, the writer, the JSON output, the schema
 * and the manual all read this one table. */
#pragma once

#include "models/constants.h"
#include "planner/cell/catalog.h"
#include "planner/input/quantity.h"

typedef enum {
    RB_KEY_QUANTITY,
    RB_KEY_RANGE,       /* or one quantity */
    RB_KEY_CURVE,       /* or one quantity */
    RB_KEY_UNCERTAINTY, /* a quantity, or in % */
    RB_KEY_TEXT,        /* this and those below hold no number */
    RB_KEY_NAME,        /* from a catalog */
    RB_KEY_COLUMNS,
    RB_KEY_TOLERANCES,
} rb_key_kind;

typedef struct {
    const char *path;
    size_t offset; /* in rb_cell */
    rb_key_kind kind;
    rb_dimension dimension;
    rb_range valid;
    double fallback; /* NAN where there is none, or where it follows from other keys */
    const char *description;
    const rb_catalog *catalog;
} rb_key;

enum { RB_FORMAT = 1, RB_MAX_KEYS = 160 };

/* In the order of a written file, then a row with no path. */
extern const rb_key rb_keys[];

/* A cooler's curve of power against temperature, which may be a single pair. */
static inline bool rb_is_load_curve(const rb_key *key)
{
    return key->kind == RB_KEY_CURVE && key->dimension == RB_POWER;
}

/* Whether it may be varied, or given a tolerance. The format is a number, but no quantity. */
static inline bool rb_is_numeric(const rb_key *key)
{
    return key->kind < RB_KEY_TEXT && key != rb_keys;
}

/* The key with exactly this path, or NULL. */
const rb_key *rb_key_at(const char *path);

/* The key that a user means by a dotted path, in any case and spelling. */
const rb_key *rb_key_lookup(const char *typed, GError **error);

/* The path of the key or section that `typed` names inside `section` ("" for the top).
 * The caller frees it. */
char *rb_key_child(const char *section, const char *typed, GError **error);

/* Whether a path lies inside a section, and whether any key does. */
bool rb_path_inside(const char *path, const char *section);
bool rb_is_section(const char *path);
