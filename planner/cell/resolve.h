/* The steps that turn a spec into a cell. Private to planner/cell/. */
#pragma once

#include "planner/cell/cell.h"

/* The wall and both plates, from their materials and overrides. */
bool rb_resolve_solids(rb_cell *cell, GError **error);

/* The fluid, the limits that follow from it, and the envelope. `original` may be NULL. */
bool rb_resolve_fluid(rb_cell *cell, const rb_cell *original, GError **error);

/* The cooler; what is around the cell; and the instruments, the rotation and the goal. The last two
 * come after the solids and the fluid. */
bool rb_resolve_cooling(rb_cell *cell, GError **error);
bool rb_resolve_surroundings(rb_cell *cell, GError **error);
bool rb_resolve_goal(rb_cell *cell, GError **error);

/* Fails at the key's section, with `advice` on what to add. */
static inline bool rb_resolve_missing(const rb_cell *cell, const char *path, const char *advice,
                                      GError **error)
{
    return rb_fail_at(error, rb_spec_place(cell->spec, path), "%s is missing. %s", path, advice);
}

static inline void rb_resolve_note(rb_cell *cell, rb_cell_note note)
{
    g_array_append_val(cell->notes, note);
}

static inline void rb_default(double *value, double fallback)
{
    if (isnan(*value))
        *value = fallback;
}

/* An answer of "false" is as good as none. */
static inline void rb_resolve_flag(const char **answer)
{
    if (g_strcmp0(*answer, "false") == 0)
        *answer = NULL;
}
