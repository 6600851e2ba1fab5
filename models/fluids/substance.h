/* What defines a fluid: coefficients or tables, their ranges and their sources. */
#pragma once

#include "models/curve.h"
#include "models/fluids/helmholtz.h"
#include "models/fluids/state.h"
#include "models/transport/transport.h"

/* Solid where P > P0 (1 + Σ n ((T/T0)^t − 1)). */
typedef struct {
    double temperature, pressure; /* T0 in K, P0 in Pa */
    const rb_simple_term *terms;
    size_t count;
} rb_melting_line;

/* A liquid near 1 bar, by tables against temperature. */
typedef struct {
    rb_curve density;      /* kg/m³ */
    rb_curve alpha;        /* 1/K */
    rb_curve cp;           /* J/kg/K */
    rb_curve viscosity;    /* Pa s */
    rb_curve conductivity; /* W/m/K */
    double boiling_point;  /* K, at 1 atm; 0 if unknown */
    double uncertainty;    /* a judgement of the error in Ra, as a fraction; 0 if unknown */
} rb_liquid_table;

/* Another account of the pressure's slopes, for the same pressure and cv. */
typedef rb_slopes rb_slope_model(double temperature, double density, rb_slopes reference);

typedef struct {
    const char *name;
    const char *aliases; /* joined by '|' */
    const char *source;  /* of the equation or the tables */
    bool liquid_limits;  /* takes the tighter default limits of a liquid cell */

    const rb_liquid_table *table; /* either this, or all that follows */

    const rb_equation *equation;
    rb_range temperatures; /* K; with the next, the part of the source's range that rbplan uses */
    double pressure_max;   /* Pa */
    bool superfluid_below; /* the range ends at a lambda line */
    struct {
        double temperature,
            pressure; /* K, Pa; a state that is both colder and higher is out of range */
    } cold_limit;
    rb_melting_line melting;
    rb_transport viscosity, conductivity;
    const rb_enhancement *enhancement; /* of the conductivity, or NULL */
} rb_substance;

/* Every built-in fluid, then NULL. */
extern const rb_substance *const rb_substances[];

extern const rb_substance rb_helium, rb_water, rb_sf6, rb_nitrogen, rb_argon, rb_air;
extern const rb_substance rb_mercury, rb_sodium, rb_gallium, rb_acetone, rb_propanol, rb_glycerol;

/* Helium as Roche et al. (2004) analysed it, 4.2 to 7 K. Within 3.5 % rms of their measured α. */
rb_slope_model rb_helium_roche2004;

/* Why no fluid can be made of a substance. */
typedef enum {
    RB_NO_DEFECT,
    RB_EQUATION_TOO_LARGE,  /* for RB_MAX_TERMS or RB_MAX_DECAY */
    RB_TRANSPORT_TOO_LARGE, /* for RB_MAX_TRANSPORT_TERMS */
    RB_TABLE_NOT_RISING,    /* a curve is empty, or its temperatures do not rise */
} rb_defect;

rb_defect rb_substance_defect(const rb_substance *substance);

/* The temperatures at which a substance is known. */
rb_range rb_substance_temperatures(const rb_substance *substance);
