#include "models/times.h"

static const double TIME_CONSTANTS_TO_SETTLE = 7; /* to 0.1 % */
static const double SPIN_UPS_TO_SETTLE = 5;
static const double TURNOVERS_TO_AVERAGE = 300;

rb_scales rb_flow_scales(const rb_state *fluid, double h, double Ra, rb_flow flow,
                         double plate_time, double spin_up)
{
    const double Nu = flow.nusselt, Pr = fluid->prandtl;
    rb_scales s = {.diffusion = h * h / fluid->thermal_diffusivity,
                   .viscous = h * h / fluid->kinematic_viscosity,
                   .plate = plate_time,
                   .boundary_layer = h / (2 * Nu)};
    s.free_fall = Ra > 0 ? sqrt(s.diffusion * s.viscous / Ra) : NAN; /* √(h/(gα(ΔT − ΔT_ad))) */
    s.turnover = flow.reynolds > 0 ? 2 * s.viscous / flow.reynolds : NAN;
    s.relaxation = s.diffusion / (M_PI * M_PI * Nu);
    s.settle = TIME_CONSTANTS_TO_SETTLE * (s.relaxation + s.plate);
    if (s.settle < SPIN_UPS_TO_SETTLE * spin_up)
        s.settle = SPIN_UPS_TO_SETTLE * spin_up;
    s.average = TURNOVERS_TO_AVERAGE * s.turnover;
    s.kolmogorov_length = Nu > 1 ? h * sqrt(sqrt(Pr * Pr / (Ra * (Nu - 1)))) : NAN;
    s.kolmogorov_time = rb_square(s.kolmogorov_length) / fluid->kinematic_viscosity;
    s.velocity = fluid->kinematic_viscosity * flow.reynolds / h;
    return s;
}
