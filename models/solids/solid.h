/* The materials of walls and plates, in SI units. */
#pragma once

#include "models/curve.h"

typedef struct {
    const char *name;
    const char *aliases;  /* joined by '|' */
    const char *family;   /* "aluminium", "glass", "plastic" or NULL */
    double density;       /* kg/m³ */
    double young_modulus; /* Pa; typical at room temperature, not checked against a source */
    double strength; /* Pa; the yield at room temperature, or the breaking stress; 0 if unknown */
    double max_temperature; /* K; typical for continuous service, likewise unchecked; 0 if none */
    rb_curve conductivity;  /* W/m/K; none for copper, whose conductivity follows its RRR */
    rb_curve heat_capacity; /* J/kg/K */
    double conductivity_uncertainty; /* a judgement, as a fraction */
    const char *conductivity_source, *heat_capacity_source;
} rb_solid;

/* Every built-in material, then NULL. */
extern const rb_solid *const rb_solids[];

/* Whether a solid, which may be NULL, is of this family. */
bool rb_solid_is(const rb_solid *solid, const char *family);

/* Copper's conductivity (W/m/K) by its residual resistance ratio; NAN outside 2 to 600 K.
 * Hust and Lankford, NBSIR 84-3007 (1984), for RRR from 20 to 1800, to about 15 %. */
double rb_copper_conductivity(double temperature, double rrr);
#define RB_RRR_DEFAULT 100 /* typical of annealed OFHC copper */
#define RB_RRR_MIN 20
#define RB_RRR_MAX 1800

/* A conductivity from its curve or, where there is none, copper's. */
double rb_solid_conductivity(rb_curve curve, double rrr, double temperature);
rb_range rb_solid_conductivity_range(rb_curve curve);
