/* The ultimate regime: where it may start, and whether the plates allow it.
 * Chillà, Rastello, Chaumat and Castaing, Phys. Fluids 16, 2452 (2004). */
#pragma once

#include "models/fluids/state.h"

/* The large-scale Re of eq. 20, measured for Pr above 0.6; below Pr = 0.1, mercury's eq. 21. */
double rb_reynolds_chavanne(double rayleigh, double prandtl);
#define RB_CHAVANNE_PRANDTL_TESTED 0.6
#define RB_LIQUID_METAL_PRANDTL 0.1

/* The disputed onset's two ends, both extrapolations in Pr: where that Re is 6e4 (Grenoble), and
 * where gl2013's a√Re is 1039 (Göttingen, 5e14 at Pr = 0.86). */
double rb_ultimate_early(double prandtl);
double rb_ultimate_late(double prandtl);

/* Both were measured at Γ = 0.5. A slenderer cell gets there this many times later: Ahlers et al.
 * (2022), second-hand. No credit is taken for a wider one. */
double rb_ultimate_delay(double aspect_ratio);

/* Kraichnan's Nu, continued from `nusselt_at_onset`. A high estimate for smooth plates. */
double rb_kraichnan_nusselt(double rayleigh, double ra_onset, double nusselt_at_onset);

/* A plate at one temperature. */
typedef struct {
    double thickness;       /* m */
    double conductivity;    /* W/m/K */
    double volumetric_heat; /* J/m³/K */
} rb_slab;

typedef struct {
    double criterion; /* Cr, eq. 14; dimensionless */
    int regime; /* 1 thin, 2 thick, held even by conduction; 3 thin, 4 thick, by heat capacity */
} rb_plate_response;

/* Whether a plate can feed the plumes without cooling under them. A hypothesis, for which the
 * authors' comparison of experiments puts the threshold at Cr = 0.6. */
rb_plate_response rb_plate_criterion(rb_slab plate, const rb_state *fluid, double height,
                                     double aspect_ratio, double nusselt, double reynolds);
