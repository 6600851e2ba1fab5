/* A substance made ready for use, and its states. Once made, a fluid is only read, so threads
 * may share it. */
#pragma once

#include "models/fluids/saturation.h"
#include "models/fluids/substance.h"

typedef struct {
    const rb_substance *substance;
    rb_slope_model *slope_model; /* NULL for the equation's own */
    rb_range temperatures;       /* K */
    rb_liquid *liquid;           /* for a tabulated substance; else the rest */
    rb_helmholtz terms;
    double log_critical_temperature; /* ln(Tc/K) */
    rb_dome *dome;                   /* NULL if the range lies above Tc */
    rb_tau_factors reference;        /* at the critical enhancement's reference temperature */
} rb_fluid;

/* All that depends on the temperature alone. One serves a whole row of a map. */
typedef struct {
    const rb_fluid *fluid;
    rb_slope_model *slope_model; /* the fluid's; a caller may put another in its place */
    double temperature;          /* K */
    rb_excess excess;            /* of the temperature. If there is any, nothing below is set */
    double pressure_max;         /* Pa; the end of the range at this temperature */
    rb_excess excess_beyond;     /* what lies past it */
    rb_saturation saturation;    /* an estimate */
    rb_tau_factors tau;
    rb_transport_terms viscosity, conductivity;
} rb_isotherm;

/* NULL if the substance has a defect (see rb_substance_defect), or if memory runs out.
 * The substance must outlive the fluid. */
rb_fluid *rb_fluid_new(const rb_substance *substance, rb_slope_model *slope_model);
void rb_fluid_free(rb_fluid *fluid);

void rb_isotherm_init(rb_isotherm *isotherm, const rb_fluid *fluid, double temperature);

/* A state at a positive density (kg/m³) or pressure (Pa). Read its phase first: a two-phase state
 * has only T, ρ and P, and one out of range only what was given. Where ∂P/∂ρ <= 0, all that needs
 * it is NAN. A tabulated fluid takes only a pressure, and has no cv or compressibility.
 * The six equations agree with an independent evaluation to 1e-5. */
rb_state rb_state_at_density(const rb_isotherm *isotherm, double density);
rb_state rb_state_at_pressure(const rb_isotherm *isotherm, double pressure);

/* The state at this isotherm on the isobar of `start`, and on the same side of the dome.
 * The caller keeps inside the range and short of boiling. `guess` is a density, and `precision` a
 * share of it. */
rb_state rb_state_along_isobar(const rb_isotherm *isotherm, const rb_state *start, double guess,
                               double precision);

/* Exact saturation; all NAN where there is none. */
rb_saturation rb_isotherm_saturation(const rb_isotherm *isotherm);

/* The temperature at which the fluid boils or condenses at a pressure; NAN if it does neither. */
double rb_fluid_boiling_point(const rb_fluid *fluid, double pressure);

/* The temperatures between which the fluid is in range, and not solid, at a pressure. */
rb_range rb_fluid_temperatures(const rb_fluid *fluid, double pressure);

/* Whether |T/Tc − 1| < margin and |ρ/ρc − 1| < 0.25, or ∂P/∂ρ <= 0.
 * Both margins are rbplan's own judgement of where no equation is trusted. */
bool rb_near_critical(const rb_fluid *fluid, const rb_state *state, double margin);
#define RB_CRITICAL_MARGIN_DEFAULT 0.01
#define RB_CRITICAL_DENSITY_MARGIN 0.25
