#include "planner/point/engineering.h"

#include "planner/point/loads.h"

static const double STANDARD_TEMPERATURE = 288.15; /* K */
static const double BOIL_OFF = 1.39e-3 / RB_HOUR;  /* m³/s of a 4.2 K bath for each watt */

static rb_state state_at(const rb_fluid *fluid, double temperature, rb_fill fill)
{
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, fluid, temperature);
    return rb_state_at(&isotherm, fill);
}

static void add_inventory(const rb_mean_state *mean, double cooler_load, rb_engineering *e)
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
            state_at(fluid, RB_ROOM_TEMPERATURE, (rb_fill){true, mean->fluid.density});
        e->warm_above_range = warm.phase == RB_OUT_OF_RANGE;
        e->warm_pressure = e->warm_above_range ? INFINITY : warm.pressure;
        if (fluid->substance == &rb_helium)
            e->boil_off = BOIL_OFF * (cooler_load < 0 ? 0 : cooler_load);
    }
}

rb_engineering rb_engineering_at(const rb_mean_state *mean, double cooler_load)
{
    const rb_cell *cell = mean->cell;
    const rb_pressures pressures = rb_pressures_at_rest(mean);
    const double wall = rb_load_in_use(cell, RB_WALL_STRESS, pressures).value;
    rb_engineering e = {
        .fluid_volume = rb_cell_volume(cell),
        .fluid_mass = rb_cell_volume(cell) * mean->fluid.density,
        .hoop_stress = cell->is_box ? NAN : wall,
        .wall_bending_stress = cell->is_box ? wall : NAN,
        .buckling_pressure = rb_load_in_use(cell, RB_BUCKLING, pressures).breaking,
        .plate_bow = rb_load_in_use(cell, RB_PLATE_BOW, pressures).value,
        .plate_stress = rb_greatest_plate_stress(cell, pressures),
        .end_load = rb_worse_pressure(pressures) * cell->section,
    };
    add_inventory(mean, cooler_load, &e);
    return e;
}

/* One value is the heat capacity in use, and tells nothing of the way down. */
static double enthalpy(rb_curve heat_capacity, double mass, rb_range temperatures)
{
    return heat_capacity.count > 1 ? mass * rb_curve_integral(heat_capacity, temperatures) : NAN;
}

static double plate_enthalpy(const rb_cell *cell, const rb_plate *plate, rb_range temperatures)
{
    return enthalpy(plate->heat_capacity, plate->density * plate->thickness * cell->section,
                    temperatures);
}

rb_cool_down rb_cool_down_heat(const rb_cell *cell, rb_range temperatures)
{
    const rb_solid *wall = cell->wall.solid;
    const double wall_volume = cell->wall_section * cell->geometry.height;
    return (rb_cool_down){
        plate_enthalpy(cell, &cell->top, temperatures) +
            plate_enthalpy(cell, &cell->bottom, temperatures),
        wall ? enthalpy(wall->heat_capacity, wall->density * wall_volume, temperatures) : NAN};
}
