#include "planner/point/leaks.h"

#include "models/heat_loss.h"

/* W/m², from a surface at T behind `resistance` (m² K/W) of the cell's own. */
static double flux(const rb_mean_state *mean, const rb_surroundings *around, double T,
                   double resistance)
{
    const double outside =
        isnan(around->shield) ? around->temperature : fmax(0, T - around->shield);
    if (rb_is_in_vacuum(mean))
        return rb_loss_in_vacuum(T, outside, around->emissivity);
    return rb_loss_in_air(T, outside,
                          resistance + around->insulation / around->insulation_conductivity);
}

/* e/λ, with the λ that the wall's conductance implies; 0 if either is unknown. */
static double wall_resistance(const rb_mean_state *mean)
{
    const rb_cell *cell = mean->cell;
    const double conductivity =
        mean->hardware.wall_conductance * cell->geometry.height / cell->wall_section;
    return conductivity > 0 ? cell->wall.thickness / conductivity : 0;
}

static rb_leaks leaks_to(const rb_surroundings *around, const rb_mean_state *mean, double delta_t)
{
    const rb_cell *cell = mean->cell;
    const double T = mean->fluid.temperature, side = cell->perimeter * cell->geometry.height,
                 bottom = cell->section + cell->perimeter * cell->bottom.thickness;
    return (rb_leaks){side * flux(mean, around, T, wall_resistance(mean)),
                      bottom * flux(mean, around, T + delta_t / 2, 0)};
}

rb_leaks rb_leaks_at(const rb_mean_state *mean, double delta_t)
{
    return rb_has_surroundings(mean->cell) ? leaks_to(&mean->cell->surroundings, mean, delta_t)
                                           : (rb_leaks){0, 0};
}

rb_leaks rb_bare_leaks(const rb_mean_state *mean, double delta_t)
{
    const rb_surroundings room = {RB_BARE_ROOM, 0, RB_FOAM_CONDUCTIVITY, RB_METAL_EMISSIVITY, NAN};
    return leaks_to(&room, mean, delta_t);
}

double rb_radiation_at(const rb_mean_state *mean, double delta_t, double fallback)
{
    const rb_cell *cell = mean->cell;
    const bool given = !isnan(cell->top.emissivity);
    if (mean->fluid.phase == RB_LIQUID || (!given && isnan(fallback)))
        return 0;
    const double T = mean->fluid.temperature;
    return cell->section * rb_plate_radiation(T + delta_t / 2, T - delta_t / 2,
                                              given ? cell->bottom.emissivity : fallback,
                                              given ? cell->top.emissivity : fallback,
                                              cell->geometry.aspect_ratio);
}
