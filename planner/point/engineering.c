#include "planner/point/engineering.h"

#include "models/loads.h"

static const double STANDARD_TEMPERATURE = 288.15, ROOM_TEMPERATURE = 295;
static const double BOIL_OFF = 1.39e-3 / RB_HOUR; /* m³/s of a 4.2 K bath for each watt */

double rb_pressure_difference(const rb_mean_state *mean)
{
    const rb_cell *cell = mean->cell;
    double outside = cell->wall.balanced ? mean->fluid.pressure : cell->wall.outside_pressure;
    if (isnan(outside))
        outside = mean->fluid.temperature < RB_CRYOGENIC ? 0 : RB_ATMOSPHERE;
    return mean->fluid.pressure +
           mean->fluid.density * cell->geometry.gravity * cell->geometry.height - outside;
}

static rb_state state_at(const rb_fluid *fluid, double temperature, rb_fill fill)
{
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, fluid, temperature);
    return rb_state_at(&isotherm, fill);
}

static void add_inventory(const rb_mean_state *mean, double heater_power, rb_engineering *e)
{
    const rb_fluid *fluid = mean->cell->fluid;
    e->gas_volume = e->liquid_volume = e->warm_pressure = e->boil_off = NAN;
    if (fluid->liquid)
        return;
    const rb_state standard =
        state_at(fluid, STANDARD_TEMPERATURE, (rb_fill){false, RB_ATMOSPHERE});
    if (standard.phase == RB_GAS)
        e->gas_volume = e->fluid_mass / standard.density;
    if (fluid->substance == &rb_helium) {
        const rb_saturation bath =
            rb_dome_estimate(fluid->dome, rb_fluid_boiling_point(fluid, RB_ATMOSPHERE));
        e->liquid_volume = e->fluid_mass / bath.density_liquid;
    }
    if (mean->fluid.temperature < RB_CRYOGENIC) {
        const rb_state warm =
            state_at(fluid, ROOM_TEMPERATURE, (rb_fill){true, mean->fluid.density});
        e->warm_above_range = warm.phase == RB_OUT_OF_RANGE;
        e->warm_pressure = e->warm_above_range ? INFINITY : warm.pressure;
        if (fluid->substance == &rb_helium)
            e->boil_off = BOIL_OFF * heater_power;
    }
}

rb_load rb_wall_stress(const rb_mean_state *mean)
{
    const rb_cell *cell = mean->cell;
    const double hoop =
        rb_hoop_stress(rb_pressure_difference(mean), cell->geometry.diameter, cell->wall.thickness);
    return (rb_load){cell->is_box ? NAN : hoop, cell->wall.strength};
}

static rb_load worse(rb_load a, rb_load b)
{
    return isnan(rb_load_share(a)) || rb_load_share(b) > rb_load_share(a) ? b : a;
}

static rb_load stress_of(const rb_plate *plate, const rb_mean_state *mean)
{
    return (rb_load){rb_plate_stress(rb_pressure_difference(mean), mean->cell->geometry.diameter,
                                     plate->thickness),
                     plate->strength};
}

rb_load rb_plates_stress(const rb_mean_state *mean)
{
    return worse(stress_of(&mean->cell->top, mean), stress_of(&mean->cell->bottom, mean));
}

static rb_load bow_of(const rb_plate *plate, const rb_mean_state *mean)
{
    return (rb_load){rb_plate_bow(rb_pressure_difference(mean), mean->cell->geometry.diameter,
                                  plate->thickness, plate->young_modulus),
                     mean->cell->geometry.height};
}

rb_load rb_plates_bow(const rb_mean_state *mean)
{
    return worse(bow_of(&mean->cell->top, mean), bow_of(&mean->cell->bottom, mean));
}

rb_engineering rb_engineering_at(const rb_mean_state *mean, double heater_power)
{
    const rb_cell *cell = mean->cell;
    const rb_plate *thinner =
        cell->top.thickness < cell->bottom.thickness ? &cell->top : &cell->bottom;
    rb_engineering e = {
        .fluid_volume = rb_cell_volume(cell),
        .fluid_mass = rb_cell_volume(cell) * mean->fluid.density,
        .hoop_stress = rb_wall_stress(mean).value,
        .plate_bow = rb_plates_bow(mean).value,
        .plate_stress = stress_of(thinner, mean).value,
        .end_load = rb_pressure_difference(mean) * cell->section,
    };
    add_inventory(mean, heater_power, &e);
    return e;
}
