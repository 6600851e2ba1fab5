/* Whether a cell holds together: the loads on its wall and plates, and what its fluid attacks. */
#pragma once

#include "planner/point/mean_state.h"

typedef enum { RB_WALL = 1, RB_TOP_PLATE = 2, RB_BOTTOM_PLATE = 4, RB_EVERY_PART = 7 } rb_part;
typedef unsigned rb_parts;

typedef enum {
    RB_WALL_STRESS,
    RB_PLATE_STRESS,
    RB_PLATE_BOW,
    RB_BUCKLING,
    RB_LOAD_COUNT
} rb_load_kind;

/* Across the wall, in Pa. Either is negative where the cell is never pushed that way. */
typedef struct {
    double outward; /* P + ρgh − outside */
    double inward;  /* outside − P */
} rb_pressures;

rb_pressures rb_pressures_at_rest(const rb_mean_state *mean);

/* With the pressure of rotation, ρΩ²R²/2, where it is greatest. */
rb_pressures rb_pressures_at(const rb_mean_state *mean);

/* The larger in size; negative if it is inward. */
static inline double rb_worse_pressure(rb_pressures p)
{
    return p.outward >= p.inward ? p.outward : -p.inward;
}

/* How a part fares, from best to worst. */
typedef enum { RB_UNLOADED, RB_SAFE, RB_UNKNOWN, RB_UNSAFE, RB_BROKEN } rb_fate;

typedef struct {
    rb_fate fate;
    rb_parts part;   /* both plates, where they fare alike */
    double pressure; /* Pa; negative if it is inward */
    double value;    /* a stress or a bow, signed like it; or the pressure that may buckle a wall */
    double safe;     /* the size above which it is unsafe */
    double breaking; /* and broken; NAN for a bow */
    bool creeps;     /* which has lowered `safe` */
    const char *missing; /* the key without which it cannot be judged */
} rb_load;

/* How much of what is safe it takes. */
static inline double rb_load_share(const rb_load *load)
{
    return fabs(load->value) / load->safe;
}

/* Of the parts that bear this kind of load, the one that fares worst. */
rb_load rb_load_in_use(const rb_cell *cell, rb_load_kind kind, rb_pressures pressures);

/* The same under 1 atm from outside, for a cell that is pumped out before it is filled. */
rb_load rb_load_pumped_out(const rb_cell *cell, rb_load_kind kind);

/* Whatever the plates' strengths: the stress in the thinner of those that are not backed. */
double rb_greatest_plate_stress(const rb_cell *cell, rb_pressures pressures);

/* The least margin against breaking, in use and pumped out, as a logarithm. The stresses of `safe`
 * parts must be safe as well. INFINITY where nothing can be judged. */
double rb_load_margin(const rb_cell *cell, rb_pressures pressures, rb_parts safe);

typedef struct {
    rb_fate fate; /* unloaded if the fluid attacks nothing, unsafe if it attacks slowly */
    rb_parts parts;
    const rb_solid *solid; /* of the first of them; NULL if it has no material */
} rb_corrosion;

/* The worst that the fluid does to a part that is not coated. */
rb_corrosion rb_corrosion_of(const rb_cell *cell);
