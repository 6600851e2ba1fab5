/* What the public calls share. */
#pragma once

#include "library/rbplan/rbplan.h"
#include "planner/point/quantities.h"

struct rbplan_cell {
    rb_cell *cell;
    char *text;
};

/* Every entry point starts here. Fails if the argument is NULL. */
bool rb_begin_call(const void *argument, const char *what, GError **error);

/* Keeps the message for rbplan_error, and returns NULL. */
void *rb_call_failed(const GError *error);

/* A built-in fluid, which is never freed. */
const rb_fluid *rb_shared_fluid(const char *name, GError **error);

enum { RB_MAX_SETTING_KEYS = sizeof(rb_setting) / sizeof(double) };

/* Where in an rb_setting each key's value goes. `group` says whether a fluid or a point is meant.
 * Fails on a key that is unknown or repeated, or if `values` is NULL. */
bool rb_find_setting_keys(size_t count, const char *const *keys, const void *values, rb_group group,
                          size_t offsets[RB_MAX_SETTING_KEYS], GError **error);

static inline double *rb_setting_field(rb_setting *setting, size_t offset)
{
    return (double *)((char *)setting + offset);
}
