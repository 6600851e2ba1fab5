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

void rb_chosen_fluid_unref(rb_chosen_fluid *chosen);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_chosen_fluid, rb_chosen_fluid_unref)
