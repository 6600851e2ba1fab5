/* The lists of things that a user picks by name. */
#pragma once

#include "planner/input/error.h"

typedef struct {
    const char *name;    /* NULL past the end of the list */
    const char *aliases; /* joined by '|', or NULL */
    const void *thing;
} rb_entry;

typedef struct {
    const char *noun;
    rb_entry (*entry)(size_t index);
} rb_catalog;

extern const rb_catalog rb_fluid_catalog;    /* of rb_substance */
extern const rb_catalog rb_material_catalog; /* of rb_solid */
extern const rb_catalog rb_shipped_catalog;  /* of rb_shipped */
extern const rb_catalog rb_law_catalog;      /* of rb_law */
extern const rb_catalog rb_wall_catalog;     /* of rb_wall_model */
extern const rb_catalog rb_plate_catalog;    /* of rb_plate_model, and "auto" with none */
extern const rb_catalog rb_helium_catalog, rb_onset_catalog, rb_flag_catalog; /* of names alone */

/* The entry that a user means, in any case and spelling. Its name is NULL if there is none. */
rb_entry rb_catalog_find(const rb_catalog *catalog, const char *typed, GError **error);
