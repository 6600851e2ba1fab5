/* The fluid that a spec's keys describe: a built-in one, a mixture, a table or the user's curves.
 * It never changes, so a cell and its variants share one. */
#pragma once

#include "models/fluids/fluid.h"
#include "models/liquids/water_glycerol.h"
#include "planner/cell/isobar.h"
#include "planner/cell/spec.h"

typedef struct {
    rb_fluid *fluid;

    /* What the fluid points into. */
    rb_spec *spec;
    rb_mixture *mixture;
    rb_isobar *isobar;
    const rb_liquid_table *phase; /* of the isobar */
    rb_substance own_substance;
    rb_liquid_table own_table;
} rb_chosen_fluid;

/* Shares `earlier`, which may be NULL, if the spec has the very values that it was made from.
 * A table is read and fitted once, and envelope.temperature chooses its phase. */
rb_chosen_fluid *rb_choose_fluid(const rb_spec *spec, rb_chosen_fluid *earlier, GError **error);

/* The keys that bear on a fluid outside any cell, then NULL. */
extern const char *const rb_lone_fluid_keys[];

/* Such a fluid, from a spec of those keys. A table's phase follows from the temperature, and one
 * with no column of pressures takes this pressure. Either may be NAN. */
rb_chosen_fluid *rb_choose_lone_fluid(rb_spec *spec, const char *name, double temperature,
                                      double pressure, GError **error);

void rb_chosen_fluid_unref(rb_chosen_fluid *chosen);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_chosen_fluid, rb_chosen_fluid_unref)
