#include "planner/point/mean_state.h"

#include "models/rotation.h"

static rb_slab slab(const rb_plate *plate, double bias, double T)
{
    return (rb_slab){plate->thickness,
                     (1 + bias) * rb_solid_conductivity(plate->conductivity, plate->rrr, T),
                     plate->density * rb_curve_at(plate->heat_capacity, T)};
}

static double wall_conductance(const rb_cell *cell, double T)
{
    if (cell->wall.conductance.count)
        return rb_curve_at(cell->wall.conductance, T);
    return (1 + cell->bias.wall) *
           rb_solid_conductivity(cell->wall.conductivity, RB_RRR_DEFAULT, T) * cell->wall_section /
           cell->geometry.height;
}

void rb_cell_isotherm_init(rb_cell_isotherm *row, const rb_cell *cell, double temperature)
{
    row->cell = cell;
    rb_isotherm_init(&row->isotherm, cell->fluid, temperature);
    const rb_slab top = slab(&cell->top, cell->bias.top, temperature),
                  bottom = slab(&cell->bottom, cell->bias.bottom, temperature);
    row->hardware = (rb_hardware){
        .wall_conductance = wall_conductance(cell, temperature),
        .loss_conductance =
            cell->losses.conductance.count ? rb_curve_at(cell->losses.conductance, temperature) : 0,
        .plate_resistance = 0.5 * (cell->top.effective_thickness / top.conductivity +
                                   cell->bottom.effective_thickness / bottom.conductivity),
        .top = top,
        .bottom = bottom,
    };
}

rb_mean_state rb_mean_state_new(const rb_cell_isotherm *row, const rb_state *state)
{
    const rb_cell *cell = row->cell;
    const double h = cell->geometry.height, g = cell->geometry.gravity;
    rb_mean_state mean = {
        .cell = cell,
        .fluid = *state,
        .hardware = row->hardware,
        .near_critical = rb_near_critical(cell->fluid, state, cell->limits.critical_margin),
        .fluid_conductance = state->conductivity * cell->section / h,
        .resting_plate_ratio = h / (state->conductivity * row->hardware.plate_resistance),
        .delta_t_adiabatic = state->alpha * g * state->temperature * h / state->cp,
        .ra_per_kelvin = (1 + cell->bias.rayleigh) * g * state->alpha * rb_cube(h) /
                         (state->kinematic_viscosity * state->thermal_diffusivity),
        .ra_max_boussinesq = NAN,
        .window = RB_NO_WINDOW,
        .strict = RB_NO_WINDOW,
    };
    mean.wall_number = row->hardware.wall_conductance / mean.fluid_conductance;
    if (state->alpha > 0) {
        const double rayleigh = rb_rayleigh_at(&mean, cell->limits.alpha_delta_t / state->alpha);
        mean.ra_max_boussinesq = rayleigh > 0 ? rayleigh : NAN;
    }
    rb_mean_state_rotate(
        &mean, isnan(cell->rotation.ekman)
                   ? cell->rotation.rate
                   : rb_rate_at_ekman(cell->rotation.ekman, state->kinematic_viscosity, h));
    return mean;
}

void rb_mean_state_rotate(rb_mean_state *mean, double rate)
{
    const rb_state *fluid = &mean->fluid;
    const double at_rest = mean->ra_onset = mean->cell->onset_at_rest.insulating;
    mean->rotation.rate = fabs(rate);
    mean->rotation.ekman = mean->rotation.ra_onset_bulk = mean->rotation.ra_onset_wall = NAN;
    if (rb_rotates(mean) && fluid->kinematic_viscosity > 0) {
        const double Ek = rb_ekman(rate, fluid->kinematic_viscosity, mean->cell->geometry.height);
        const double bulk = fmin(rb_onset_steady(Ek), rb_onset_oscillatory(Ek, fluid->prandtl));
        mean->rotation.ekman = Ek;
        mean->rotation.ra_onset_bulk = fmax(at_rest, bulk);
        mean->rotation.ra_onset_wall = fmax(at_rest, rb_onset_of_wall_modes(Ek));
        mean->ra_onset = fmin(mean->rotation.ra_onset_bulk, mean->rotation.ra_onset_wall);
    }
    mean->delta_t_onset = fluid->alpha > 0 ? rb_delta_t_at(mean, mean->ra_onset) : NAN;
}

rb_fill rb_fill_of(const rb_mean_state *mean)
{
    const bool by_density = rb_cell_by_density(mean->cell);
    return (rb_fill){by_density, by_density ? mean->fluid.density : mean->fluid.pressure};
}
