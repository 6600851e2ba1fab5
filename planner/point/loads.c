#include "planner/point/loads.h"

#include "models/loads.h"

/* Shares of the strength, of the buckling pressure and of the height. A plastic creeps in use. */
static const double SAFE_STRESS = 0.5, SAFE_IN_PLASTIC = 0.2, SAFE_BUCKLING = 1.0 / 3,
                    SAFE_BOW = 0.01;

/* Pa. Under it, a part that cannot be judged is passed over. */
static const double NOTABLE_PRESSURE = 1e4;

rb_pressures rb_pressures_at_rest(const rb_mean_state *mean)
{
    const rb_cell *cell = mean->cell;
    const rb_state *fluid = &mean->fluid;
    if (isnan(fluid->temperature))
        return (rb_pressures){NAN, NAN};
    const double excess =
        fluid->pressure - rb_outside_pressure(cell, fluid->temperature, fluid->pressure);
    return (rb_pressures){excess + fluid->density * cell->geometry.gravity * cell->geometry.height,
                          -excess};
}

/* The fluid's own pressure is taken to be that on the axis, so rotation only adds to it. */
rb_pressures rb_pressures_at(const rb_mean_state *mean)
{
    rb_pressures pressures = rb_pressures_at_rest(mean);
    if (!rb_rotates(mean))
        return pressures;
    const rb_cell *cell = mean->cell;
    const double radius = (cell->is_box ? hypot(cell->geometry.width, cell->geometry.depth)
                                        : cell->geometry.diameter) /
                          2;
    pressures.outward += mean->fluid.density * rb_square(mean->rotation.rate * radius) / 2;
    return pressures;
}

typedef struct {
    const rb_cell *cell;
    rb_part part;
    rb_pressures pressures;
    bool lasting;
} loading;

static const rb_plate *plate_of(const rb_cell *cell, rb_part part)
{
    return part == RB_TOP_PLATE ? &cell->top : &cell->bottom;
}

static rb_load stress(const loading *l, double value, double strength, const rb_solid *solid)
{
    const bool creeps = l->lasting && rb_solid_is(solid, "plastic");
    return (rb_load){.pressure = rb_worse_pressure(l->pressures),
                     .value = value,
                     .safe = strength * (creeps ? SAFE_IN_PLASTIC : SAFE_STRESS),
                     .breaking = strength,
                     .creeps = creeps};
}

static rb_load wall_stress(const loading *l)
{
    const rb_cell *cell = l->cell;
    const double p = rb_worse_pressure(l->pressures), e = cell->wall.thickness;
    const double value = cell->is_box
                             ? rb_panel_stress(p, cell->geometry.height,
                                               fmax(cell->geometry.width, cell->geometry.depth), e)
                             : rb_hoop_stress(p, cell->geometry.diameter, e);
    rb_load load = stress(l, value, cell->wall.strength, cell->wall.solid);
    load.missing = isnan(e) ? "wall.thickness" : isnan(load.safe) ? "wall.strength" : NULL;
    return load;
}

static rb_load plate_stress(const loading *l)
{
    const rb_cell *cell = l->cell;
    const rb_plate *plate = plate_of(cell, l->part);
    const double p = rb_worse_pressure(l->pressures), a = plate->thickness;
    const double value = cell->is_box
                             ? rb_panel_stress(p, cell->geometry.width, cell->geometry.depth, a)
                             : rb_plate_stress(p, cell->geometry.diameter, a);
    rb_load load = stress(l, value, plate->strength, plate->solid);
    if (isnan(plate->strength))
        load.missing = isnan(fmax(cell->top.strength, cell->bottom.strength)) ? "plates.strength"
                       : l->part == RB_TOP_PLATE ? "plates.top.strength"
                                                 : "plates.bottom.strength";
    return load;
}

static rb_load plate_bow(const loading *l)
{
    const rb_cell *cell = l->cell;
    const rb_plate *plate = plate_of(cell, l->part);
    const double p = rb_worse_pressure(l->pressures), a = plate->thickness,
                 E = plate->young_modulus;
    rb_load load = {.pressure = p,
                    .value = cell->is_box
                                 ? rb_panel_bow(p, cell->geometry.width, cell->geometry.depth, a, E)
                                 : rb_plate_bow(p, cell->geometry.diameter, a, E),
                    .safe = SAFE_BOW * cell->geometry.height,
                    .breaking = NAN};
    if (isnan(E))
        load.missing = isnan(fmax(cell->top.young_modulus, cell->bottom.young_modulus))
                           ? "plates.young_modulus"
                       : l->part == RB_TOP_PLATE ? "plates.top.young_modulus"
                                                 : "plates.bottom.young_modulus";
    return load;
}

static rb_load buckling(const loading *l)
{
    const rb_cell *cell = l->cell;
    const double e = cell->wall.thickness, E = cell->wall.young_modulus;
    const double inward = fmax(0, l->pressures.inward);
    rb_load load = {.pressure = -inward, .value = inward, .safe = NAN, .breaking = NAN};
    if (cell->is_box)
        return load;
    load.breaking = rb_buckling_pressure(cell->geometry.diameter, cell->geometry.height, e, E);
    load.safe = SAFE_BUCKLING * load.breaking;
    load.missing = isnan(e) ? "wall.thickness" : isnan(E) ? "wall.young_modulus" : NULL;
    return load;
}

static const struct {
    rb_load (*of)(const loading *l);
    rb_parts borne_by;
} LOADS[RB_LOAD_COUNT] = {
    [RB_WALL_STRESS] = {wall_stress, RB_WALL},
    [RB_PLATE_STRESS] = {plate_stress, RB_TOP_PLATE | RB_BOTTOM_PLATE},
    [RB_PLATE_BOW] = {plate_bow, RB_TOP_PLATE | RB_BOTTOM_PLATE},
    [RB_BUCKLING] = {buckling, RB_WALL},
};

static const rb_load NO_LOAD = {.pressure = NAN, .value = NAN, .safe = NAN, .breaking = NAN};

static rb_load load_on(rb_load_kind kind, loading l)
{
    if (!(LOADS[kind].borne_by & l.part) || (l.part != RB_WALL && plate_of(l.cell, l.part)->backed))
        return NO_LOAD;
    rb_load load = LOADS[kind].of(&l);
    const double size = fabs(load.value);
    load.part = l.part;
    if (load.missing)
        load.fate = fabs(load.pressure) > NOTABLE_PRESSURE ? RB_UNKNOWN : RB_UNLOADED;
    else if (size > 0 && load.safe > 0)
        load.fate = size > load.breaking ? RB_BROKEN : size > load.safe ? RB_UNSAFE : RB_SAFE;
    return load;
}

static rb_load worst_part(rb_load_kind kind, loading l)
{
    rb_load worst = NO_LOAD;
    for (l.part = RB_WALL; l.part <= RB_BOTTOM_PLATE; l.part <<= 1) {
        const rb_load load = load_on(kind, l);
        if (!worst.part || load.fate > worst.fate ||
            (load.fate == worst.fate && rb_load_share(&load) > rb_load_share(&worst)))
            worst = load;
        else if (load.value == worst.value && load.safe == worst.safe)
            worst.part |= load.part;
    }
    return worst;
}

static bool is_pumped_out(const rb_cell *cell)
{
    const rb_substance *fluid = cell->fluid->substance;
    const bool is_gas = fluid->table ? fluid->table->is_gas : !fluid->liquid_limits;
    return is_gas && cell->namesake != &rb_air && !cell->wall.balanced;
}

static const rb_pressures EMPTY = {-RB_ATMOSPHERE, RB_ATMOSPHERE};

rb_load rb_load_in_use(const rb_cell *cell, rb_load_kind kind, rb_pressures pressures)
{
    return worst_part(kind, (loading){.cell = cell, .pressures = pressures, .lasting = true});
}

rb_load rb_load_pumped_out(const rb_cell *cell, rb_load_kind kind)
{
    return is_pumped_out(cell) ? worst_part(kind, (loading){.cell = cell, .pressures = EMPTY})
                               : NO_LOAD;
}

double rb_greatest_plate_stress(const rb_cell *cell, rb_pressures pressures)
{
    const double
        top = load_on(RB_PLATE_STRESS, (loading){cell, RB_TOP_PLATE, pressures, true}).value,
        bottom = load_on(RB_PLATE_STRESS, (loading){cell, RB_BOTTOM_PLATE, pressures, true}).value;
    return isnan(bottom) || fabs(top) > fabs(bottom) ? top : bottom;
}

static double margin_of(loading l, rb_parts safe)
{
    double margin = INFINITY;
    for (rb_load_kind kind = 0; kind < RB_LOAD_COUNT; kind++)
        for (l.part = RB_WALL; l.part <= RB_BOTTOM_PLATE; l.part <<= 1) {
            const rb_load load = load_on(kind, l);
            const double most = l.part & safe && !isnan(load.breaking) ? load.safe : load.breaking;
            margin = fmin(margin, log(most / fabs(load.value)));
        }
    return margin;
}

double rb_load_margin(const rb_cell *cell, rb_pressures pressures, rb_parts safe)
{
    return fmin(margin_of((loading){.cell = cell, .pressures = pressures, .lasting = true}, safe),
                is_pumped_out(cell) ? margin_of((loading){.cell = cell, .pressures = EMPTY}, safe)
                                    : INFINITY);
}

rb_corrosion rb_corrosion_of(const rb_cell *cell)
{
    static const rb_fate FATES[] = {
        [RB_HARMLESS] = RB_SAFE, [RB_ATTACKS_SLOWLY] = RB_UNSAFE, [RB_DESTROYS] = RB_BROKEN};
    rb_corrosion worst = {.fate = RB_UNLOADED};
    if (!rb_is_aggressive(cell->namesake))
        return worst;
    for (rb_part part = RB_WALL; part <= RB_BOTTOM_PLATE; part <<= 1) {
        const rb_solid *solid = part == RB_WALL ? cell->wall.solid : plate_of(cell, part)->solid;
        const bool coated = part == RB_WALL ? cell->wall.coated : plate_of(cell, part)->coated;
        const rb_fate fate = coated  ? RB_SAFE
                             : solid ? FATES[rb_attack_on(cell->namesake, solid)]
                                     : RB_UNKNOWN;
        if (fate > worst.fate)
            worst = (rb_corrosion){fate, part, solid};
        else if (fate == worst.fate && solid == worst.solid)
            worst.parts |= part;
    }
    return worst;
}
