/* Laws of heat transport: Nu and Re of an ideal cell from Ra and Pr. */
#pragma once

#include "models/constants.h"

/* What drives a flow. All are dimensionless. */
typedef struct {
    double rayleigh, prandtl;
    double ra_onset;      /* where convection starts without rotation */
    double ekman;         /* 0 at rest */
    double ra_onset_bulk; /* where it starts away from the wall, under rotation */
} rb_flow_parameters;

/* How the flow responds. */
typedef struct {
    double nusselt, reynolds; /* dimensionless */
} rb_flow;

typedef struct {
    const char *name;
    const char *source;
    rb_range rayleigh, prandtl; /* of the data behind it */
    bool in_band;               /* widens the Nu band wherever its data cover the point */
    rb_flow (*solve)(const void *constants, rb_flow_parameters at);
    const void *constants;
    bool reaches_onset; /* by itself, so that its Nu takes no bridge */
} rb_law;

/* Every named law, the default first, then NULL. */
extern const rb_law *const rb_laws[];

extern const rb_law rb_gl2013, rb_gl2001;
extern const rb_law rb_dubrulle_mean_flow, rb_dubrulle_fluctuation, rb_dubrulle_mean_flow_high_re,
    rb_dubrulle_fluctuation_high_re;
extern const rb_law rb_nikolaenko2005, rb_niemela2000, rb_glazier1999, rb_hollands1984,
    rb_rough_plates;

/* Nu = prefactor Ra^exponent Pr^prandtl_exponent, with gl2013's Re. */
typedef struct {
    double prefactor, exponent, prandtl_exponent; /* dimensionless */
} rb_power_law;

/* A user's power law, which claims no range. `constants` must outlive it. */
rb_law rb_law_from_power(const rb_power_law *constants);

/* The law as published, for Ra > 0. */
static inline rb_flow rb_law_raw(const rb_law *law, rb_flow_parameters at)
{
    return law->solve(law->constants, at);
}

/* The law for a cell at rest, bridged to conduction at the onset: Nu = 1 and Re = 0 at and below
 * it. The bridge is rbplan's own, and rough below this many times the onset. */
rb_flow rb_law_bridged(const rb_law *law, rb_flow_parameters at);
#define RB_ROUGH_NEAR_ONSET 100.0

/* What rotation, if there is any, makes of that flow. Re stays as it is above the bulk onset. */
rb_flow rb_flow_with_rotation(rb_flow at_rest, rb_flow_parameters at);

/* Whether the data behind a law include this Ra and Pr. */
bool rb_law_covers(const rb_law *law, rb_flow_parameters at);

/* Whether those behind the model of rotation include this Ek and Pr; true at rest. */
bool rb_rotation_covers(rb_flow_parameters at);

/* ±6 % about this law, gl2013, and each law of the band whose data cover the point. Under
 * rotation, that model's own band. */
rb_range rb_nusselt_band(const rb_law *law, rb_flow_parameters at);

/* The Ra at which gl2013's a√Re, the Reynolds number of the shear layers, has a given value. */
double rb_gl2013_rayleigh_at_shear(double shear_reynolds, double prandtl);

/* The onset of convection in a cylinder whose side wall insulates, or conducts perfectly.
 * Tabulated for aspect ratios from 0.1 to 8, and continued by its limits beyond. */
double rb_onset_insulating(double aspect_ratio);
double rb_onset_conducting(double aspect_ratio);

/* The same in a box, whose sides are given over its height. Tabulated from 0.1 to 8. A longer side
 * is held at 8, and below 0.1 the table's last slope goes on. */
double rb_box_onset_insulating(double width_ratio, double depth_ratio);
double rb_box_onset_conducting(double width_ratio, double depth_ratio);
bool rb_box_onset_is_tabulated(double width_ratio, double depth_ratio);
