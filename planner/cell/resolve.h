/* The steps that turn a spec into a cell. Private to planner/cell/. */
#pragma once

#include "planner/cell/cell.h"

/* The wall and both plates, from their materials and overrides. */
bool rb_resolve_solids(rb_cell *cell, GError **error);

/* The fluid, the limits that follow from it, and the envelope. `original` may be NULL. */
bool rb_resolve_fluid(rb_cell *cell, const rb_cell *original, GError **error);

/* Fails at the key's section, with `advice` on what to add. */
bool rb_resolve_missing(const rb_cell *cell, const char *path, const char *advice, GError **error);

void rb_resolve_warn(rb_cell *cell, const char *format, ...) G_GNUC_PRINTF(2, 3);

static inline void rb_default(double *value, double fallback)
{
    if (isnan(*value))
        *value = fallback;
}
