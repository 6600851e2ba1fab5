/* The fluid at the two plates, at the mean state's pressure. */
#pragma once

#include "planner/point/mean_state.h"

typedef struct {
    rb_state top, bottom;
} rb_layer;

/* The ΔT at which a plate comes within `margin` (K) of boiling or condensing the fluid, and at
 * which one leaves the fluid's range, less `margin` at its cold end. INFINITY where it never does;
 * negative if it already has. */
double rb_delta_t_to_phase_change(const rb_mean_state *mean, double margin);
double rb_delta_t_to_range_end(const rb_mean_state *mean, double margin);

/* The lesser of the two, with no margin: the most ΔT that rb_layer_move may be given. */
double rb_layer_delta_t_max(const rb_mean_state *mean);

/* The layer at ΔT = 0. */
rb_layer rb_layer_at_rest(const rb_mean_state *mean);

/* Moves the plates to T ∓ ΔT/2. Each solve starts from the plate's last state. */
void rb_layer_move(rb_layer *layer, const rb_mean_state *mean, double delta_t);
