/* Keys and names as people spell them. */
#pragma once

#include <stdbool.h>

/* True if the two differ only in letter case and in '_', '-' and spaces. */
bool rb_same_name(const char *a, const char *b);

/* True if `name` is the same as one of `list`, whose items are joined by '|'. `list` may be NULL.
 */
bool rb_name_in(const char *name, const char *list);

/* rb_same_name, where `typed` may also have a symbol for a word of `name`: Ra for rayleigh, or
 * max_dT for max_delta_t. */
bool rb_stands_for(const char *typed, const char *name);

/* The candidate that `name` most likely misspells, or NULL if none is near. The array ends in NULL.
 */
const char *rb_nearest_name(const char *name, const char *const *candidates);

/* How to mend an unknown name: "Did you mean 'x'?" if one is near, then "Choose from a, b, c."
 * The caller frees it. */
char *rb_name_advice(const char *name, const char *const *candidates);

/* What rb_same_name compares, as a key for hash tables. The caller frees it. */
char *rb_name_key(const char *name);
