/* Built-in fluids by name, and their states. */
#pragma once

#include "models/fluids/fluid.h"

#include <glib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_fluid, rb_fluid_free)

rb_fluid *named(const char *name);
rb_state at_density(const rb_fluid *fluid, double T, double rho);
rb_state at_pressure(const rb_fluid *fluid, double T, double P);
