/* How far a layer is from the Boussinesq approximation.  The states share one isobar. */
#pragma once

#include "models/fluids/state.h"

/* The largest (max − min)/mean-state value among ρ, α, cp, η and λ. */
double rb_property_variation(const rb_state *top, const rb_state *mean, const rb_state *bottom);

/* Q of Busse, J. Fluid Mech. 30, 625 (1967), from the states at the plates. Its coefficients, for
 * rigid plates, were taken second-hand. */
double rb_busse_q(const rb_state *top, const rb_state *mean, const rb_state *bottom);

/* The ratio of the two boundary layers' temperature drops, of Wu and Libchaber (1991), taken
 * second-hand, from the states at T ∓ ΔT/4. NAN where α changes sign between them. */
double rb_wu_libchaber_x(const rb_state *top, const rb_state *bottom);

/* ρ g h K_T: how much the fluid's own weight compresses it. h is in m, and g in m/s². */
double rb_stratification(const rb_state *mean, double height, double gravity);
