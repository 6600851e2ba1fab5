#include "planner/point/core.h"

static void add_plate_criterion(rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    p->reynolds_chavanne = p->plate_criterion = p->plate_regime = NAN;
    if (!(p->heat.flow.reynolds > 0 && p->heat.flow.nusselt > 0))
        return;
    p->reynolds_chavanne = rb_reynolds_chavanne(p->heat.rayleigh, mean->fluid.prandtl);

    const double Nu = rb_rotates(mean) ? p->heat.nusselt_at_rest : p->heat.flow.nusselt;
    const rb_slab top = mean->hardware.top, bottom = mean->hardware.bottom;
    const bool alike = top.thickness == bottom.thickness &&
                       top.conductivity == bottom.conductivity &&
                       top.volumetric_heat == bottom.volumetric_heat;
    for (int side = 0; side < (alike ? 1 : 2); side++) {
        const rb_plate_response response =
            rb_plate_criterion(side ? top : bottom, &mean->fluid, mean->cell->geometry.height,
                               mean->cell->geometry.aspect_ratio, Nu, p->reynolds_chavanne);
        if (side == 0 || response.criterion < p->plate_criterion) {
            p->plate_criterion = response.criterion;
            p->plate_regime = response.regime;
        }
    }
}

static rb_rotation rotation_at(const rb_mean_state *mean, double rayleigh)
{
    const double rate = mean->rotation.rate, Ek = mean->rotation.ekman;
    const double h = mean->cell->geometry.height, D = mean->cell->geometry.diameter;
    if (!rb_rotates(mean))
        return (rb_rotation){rate, NAN, rate, NAN, NAN, NAN, NAN, NAN};
    return (rb_rotation){
        .taylor = rb_taylor(Ek),
        .rossby = rb_rossby(Ek, rayleigh, mean->fluid.prandtl),
        .froude = rb_froude(rate, D, mean->cell->geometry.gravity),
        .supercriticality = rayleigh / mean->rotation.ra_onset_bulk,
        .columns_across = D / rb_column_width(Ek, h),
        .column_width = rb_column_width(Ek, h),
        .ekman_layer = rb_ekman_layer(Ek, h),
        .spin_up = rb_spin_up_time(rate, mean->fluid.kinematic_viscosity, h),
    };
}

void rb_point_core(rb_point *p, const rb_mean_state *mean, const rb_heat *heat)
{
    const rb_cell *cell = mean->cell;
    const rb_slab bottom = mean->hardware.bottom;
    p->mean = *mean;
    p->heat = *heat;
    p->t_top = mean->fluid.temperature - heat->delta_t / 2;
    p->t_bottom = mean->fluid.temperature + heat->delta_t / 2;
    p->alpha_delta_t = mean->fluid.alpha * heat->delta_t;
    p->plate_factor_bound = rb_plate_factor(&rb_plates_brown_large, heat->plate_ratio);
    p->ra_ultimate_early = rb_early_onset(cell, mean->fluid.prandtl);
    p->rotation = rotation_at(mean, heat->rayleigh);
    add_plate_criterion(p);
    const double plate_capacity = bottom.volumetric_heat * bottom.thickness * cell->section;
    const double power = heat->heater_power;
    p->scales = rb_flow_scales(&mean->fluid, cell->geometry.height, heat->rayleigh, heat->flow,
                               power > 0 ? plate_capacity * heat->delta_t / power : NAN,
                               p->rotation.spin_up);
}
