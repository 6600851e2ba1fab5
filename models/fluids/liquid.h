/* A fluid at one pressure, by tables against temperature, and their smooth interpolation.
 * All are liquids near 1 bar, but for an isobar read from a file. */
#pragma once

#include "models/curve.h"
#include "models/fluids/state.h"

/* A number here that is not positive is unknown. */
typedef struct {
    rb_curve density;             /* kg/m³ */
    rb_curve alpha;               /* 1/K */
    rb_curve cp;                  /* J/kg/K */
    rb_curve viscosity;           /* Pa s; either this or the next */
    rb_curve kinematic_viscosity; /* m²/s */
    rb_curve conductivity;        /* W/m/K */
    double melting_point;         /* K */
    double boiling_point;         /* K; of a gas, where it condenses */
    double uncertainty;           /* a judgement of the error in Ra, as a fraction */
    const char *recalled;         /* the figures that were recalled rather than read, or NULL */
    enum { RB_BUILT_IN, RB_OWN_CURVES, RB_ISOBAR } origin;

    /* Of an isobar alone. */
    double pressure; /* Pa */
    bool is_gas;
    double supercritical_from; /* K */
    rb_curve alpha_error;      /* as a fraction, where α was taken from the densities */
    rb_curve spacing_error;    /* as a fraction: what interpolation between the rows may miss */
} rb_liquid_table;

typedef enum {
    RB_PROPERTY_DENSITY,
    RB_PROPERTY_ALPHA,
    RB_PROPERTY_CP,
    RB_PROPERTY_VISCOSITY, /* the kinematic one, in a table that gives no other */
    RB_PROPERTY_CONDUCTIVITY,
    RB_PROPERTY_COUNT
} rb_property;

rb_curve rb_liquid_curve(const rb_liquid_table *table, rb_property property);

/* The greater of an isobar's two errors at a temperature; NAN for any other table. */
double rb_isobar_error(const rb_liquid_table *table, double temperature);

typedef struct rb_liquid rb_liquid;

/* NULL if memory runs out. The table must outlive the result. */
rb_liquid *rb_liquid_new(const rb_liquid_table *table);
void rb_liquid_free(rb_liquid *liquid);

/* Fills in the phase, ρ, α, cp, η and λ at the state's temperature, which must be in the tables. */
void rb_liquid_fill(const rb_liquid *liquid, rb_state *state);
