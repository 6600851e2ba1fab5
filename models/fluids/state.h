/* A fluid's properties at one temperature and density, in SI units. */
#pragma once

#include "models/constants.h"

typedef enum { RB_GAS, RB_LIQUID, RB_SUPERCRITICAL, RB_TWO_PHASE, RB_OUT_OF_RANGE } rb_phase;

/* Why a state is out of range. */
typedef enum { RB_IN_RANGE, RB_TOO_COLD, RB_TOO_HOT, RB_TOO_DENSE, RB_FROZEN } rb_excess;

typedef struct {
    double temperature;                              /* K */
    double density;                                  /* kg/m³ */
    double pressure;                                 /* Pa */
    double alpha;                                    /* 1/K */
    double cp, cv;                                   /* J/kg/K */
    double compressibility;                          /* isothermal, 1/Pa */
    double viscosity;                                /* Pa s */
    double conductivity;                             /* W/m/K */
    double kinematic_viscosity, thermal_diffusivity; /* m²/s */
    double prandtl;                                  /* dimensionless */
    rb_phase phase;
    rb_excess excess;
} rb_state;

static inline bool rb_single_phase(const rb_state *state)
{
    return state->phase != RB_TWO_PHASE && state->phase != RB_OUT_OF_RANGE;
}

/* The slopes of the pressure, from which α, cp and K_T follow. */
typedef struct {
    double by_density;     /* ∂P/∂ρ at constant T, Pa m³/kg */
    double by_temperature; /* ∂P/∂T at constant ρ, Pa/K */
} rb_slopes;
