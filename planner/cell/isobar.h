/* A file of fluid properties along one isobar, as one table for each phase in it.
 * It never changes, so a cell and its variants share one. */
#pragma once

#include "models/fluids/liquid.h"
#include "planner/input/error.h"

typedef struct {
    char *path;                /* absolute */
    char *name, *source;       /* for the substance */
    rb_liquid_table phases[2]; /* the colder first */
    size_t count;
    GPtrArray *samples; /* that the tables point into */
} rb_isobar;

/* Takes α from the densities where no column gives it. */
rb_isobar *rb_isobar_read(const char *path, GError **error);

/* Where a cell file at `cell_path` finds a table that it names. The caller frees it. */
char *rb_isobar_path(const char *name, const char *cell_path);

/* Whether that is the file from which this isobar was read. */
bool rb_isobar_is_at(const rb_isobar *isobar, const char *name, const char *cell_path);

rb_isobar *rb_isobar_ref(rb_isobar *isobar);
void rb_isobar_unref(rb_isobar *isobar);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_isobar, rb_isobar_unref)

/* The phase in which these temperatures lie, or else the nearest. Fails if they lie in both. */
const rb_liquid_table *rb_isobar_phase(const rb_isobar *isobar, rb_range temperatures,
                                       GError **error);
