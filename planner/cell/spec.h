/* What a user wrote about a cell: a value, or none, for each key. No defaults yet. */
#pragma once

#include "planner/cell/value.h"

typedef struct {
    char *source;
    GRefString *text; /* of the file, before any setting */
    rb_value *values[RB_MAX_KEYS];
    int section_lines[RB_MAX_KEYS]; /* where each key's section starts, for "missing" errors */
    bool spoiled[RB_MAX_KEYS];      /* an error may have kept the key from its value */
} rb_spec;

rb_spec *rb_spec_parse(const char *text, const char *source, GError **error);

/* The same, then each of `settings`, going on past each error. NULL if nothing can be read. */
rb_spec *rb_spec_read(const char *text, const char *source, const char *const *settings,
                      rb_errors *errors);

/* Settings with no file, which may give only the keys in `used`. Both lists end in NULL. */
rb_spec *rb_spec_of_settings(const char *const *settings, const char *const *used, GError **error);

/* Whether an error has spoiled a key in one of these top sections, which are joined by '|'. */
bool rb_spec_is_spoiled(const rb_spec *spec, const char *sections);

rb_spec *rb_spec_copy(const rb_spec *spec);
void rb_spec_free(rb_spec *spec);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_spec, rb_spec_free)

/* Applies "key.path=value" as if the file had said so. An empty value removes the key or section,
 * and a key replaces those that it excludes: a diameter, the aspect ratio. */
bool rb_spec_set(rb_spec *spec, const char *setting, GError **error);

/* The same for a number in SI units. */
bool rb_spec_set_number(rb_spec *spec, const rb_key *key, double number, GError **error);

/* The same for a value, which it takes over. */
void rb_spec_put(rb_spec *spec, const rb_key *key, rb_value *value);

/* Whether a cell has one of the two at most. */
bool rb_keys_are_rivals(const rb_key *a, const rb_key *b);

/* The first rival of a key that the spec gives, or NULL. */
const rb_key *rb_spec_rival(const rb_spec *spec, const rb_key *key);

void rb_spec_remove(rb_spec *spec, const char *path);

/* The value given for a key, or NULL. */
const rb_value *rb_spec_get(const rb_spec *spec, const char *path);

/* Where a key was given, or else where its section starts. */
rb_place rb_spec_place(const rb_spec *spec, const char *path);

/* A cell file that reads back to the same spec. The caller frees it. */
char *rb_spec_write(const rb_spec *spec);
