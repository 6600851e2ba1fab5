/* What defines a fluid: coefficients or tables, their ranges and their sources. */
#pragma once

#include "models/fluids/helmholtz.h"
#include "models/fluids/liquid.h"
#include "models/transport/transport.h"

/* Solid where P > P0 (1 + Σ n ((T/T0)^t − 1)). */
typedef struct {
    double temperature, pressure; /* T0 in K, P0 in Pa */
    const rb_simple_term *terms;
    size_t count;
} rb_melting_line;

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
extern const rb_substance rb_mercury, rb_sodium, rb_gallium, rb_gainsn;
extern const rb_substance rb_acetone, rb_propanol, rb_ethanol, rb_methanol, rb_glycerol,
    rb_heavy_water;
extern const rb_substance rb_fc72, rb_novec7200;
extern const rb_substance rb_silicone_oil_1cst, rb_silicone_oil_2cst, rb_silicone_oil_5cst,
    rb_silicone_oil_10cst, rb_silicone_oil_20cst;

/* A name and a range, with neither equation nor table: rb_water_glycerol_init makes a mixture. */
extern const rb_substance rb_water_glycerol;

/* Helium as Roche et al. (2004) analysed it, 4.2 to 7 K. Within 3.5 % rms of their measured α. */
rb_slope_model rb_helium_roche2004;

/* Why no fluid can be made of a substance. */
typedef enum {
    RB_NO_DEFECT,
    RB_EQUATION_TOO_LARGE,  /* for RB_MAX_TERMS or RB_MAX_DECAY */
    RB_TRANSPORT_TOO_LARGE, /* for RB_MAX_TRANSPORT_TERMS */
    RB_TABLE_NOT_RISING,    /* a curve is empty, or its temperatures do not rise */
    RB_FRACTION_MISSING,    /* it stands for a family of mixtures */
} rb_defect;

rb_defect rb_substance_defect(const rb_substance *substance);

/* The temperatures at which a substance is known, and not frozen at low pressure. */
rb_range rb_substance_temperatures(const rb_substance *substance);

/* Whether rbplan can keep a plate from freezing, or from boiling, the substance. Only a user's
 * own curves that lack a melting or a boiling point leave it unchecked. */
bool rb_freezing_is_checked(const rb_substance *substance);
bool rb_boiling_is_checked(const rb_substance *substance);
