/* The fluid's own times (s) and smallest lengths (m). A laboratory is slower. */
#pragma once

#include "models/fluids/state.h"
#include "models/laws/law.h"

typedef struct {
    double diffusion, viscous, free_fall, turnover, relaxation, plate, settle, average;
    double boundary_layer, kolmogorov_length, kolmogorov_time;
    double velocity; /* m/s, of the large-scale flow */
} rb_scales;

/* Roche et al. (2004), eq. 6, and Brown et al. (2005) for the relaxation. `plate_time` is the
 * bottom plate's heat capacity times ΔT/Q, and `spin_up` is NAN at rest. What needs a flow is NAN
 * below the onset. */
rb_scales rb_flow_scales(const rb_state *fluid, double height, double rayleigh, rb_flow flow,
                         double plate_time, double spin_up);
