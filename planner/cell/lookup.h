/* A fluid's state at a user's values, or the reason that there is none. */
#pragma once

#include "models/fluids/fluid.h"
#include "planner/input/error.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_fluid, rb_fluid_free)

/* What fixes a state beside its temperature. */
typedef struct {
    bool by_density;
    double value; /* kg/m³ or Pa */
} rb_fill;

static inline rb_state rb_state_at(const rb_isotherm *isotherm, rb_fill fill)
{
    return fill.by_density ? rb_state_at_density(isotherm, fill.value)
                           : rb_state_at_pressure(isotherm, fill.value);
}

/* rb_fluid_new, with the cause of a failure. */
rb_fluid *rb_fluid_make(const rb_substance *substance, rb_slope_model *slope_model, GError **error);

/* Fails outside the fluid's temperatures, and gives them. */
bool rb_check_temperature(const rb_fluid *fluid, double temperature, GError **error);

/* Fails if a tabulated fluid is to be given a density. */
bool rb_check_fill_kind(const rb_fluid *fluid, bool by_density, GError **error);

/* The pressure at which a tabulated fluid is known: an isobar's own, or else 1 atm. */
double rb_table_pressure(const rb_liquid_table *table);

/* Fails if the fluid is an isobar from a file, and this is not its pressure. */
bool rb_check_isobar(const rb_fluid *fluid, double pressure, GError **error);

/* Fails unless the state is single-phase and in range, and gives the nearest values that are.
 * `state` is set either way. */
bool rb_lookup_state(const rb_fluid *fluid, double temperature, rb_fill fill, rb_state *state,
                     GError **error);

/* What a value of models.helium means for a substance; NULL for its equation's own slopes. */
rb_slope_model *rb_slope_model_named(const rb_substance *substance, const char *name);

const char *rb_phase_name(rb_phase phase);
