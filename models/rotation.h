/* A layer that turns about its vertical axis at a rate Ω (rad/s). Lengths are in m. */
#pragma once

#include "models/constants.h"

/* Ek = ν/(2Ωh²), with ν in m²/s; and the rate that gives an Ek. */
double rb_ekman(double rate, double kinematic_viscosity, double height);
double rb_rate_at_ekman(double ekman, double kinematic_viscosity, double height);

/* Ta = 1/Ek² */
double rb_taylor(double ekman);

/* The convective Rossby number, Ro = Ek √(Ra/Pr). */
double rb_rossby(double ekman, double rayleigh, double prandtl);

/* By convention, rotation dominates below the first Ro, and buoyancy above the second. */
#define RB_ROSSBY_DOMINATED 0.1
#define RB_ROSSBY_AFFECTED 2.5

/* Fr = Ω²D/(2g): the centrifugal acceleration at the wall over gravity, which is in m/s². */
double rb_froude(double rate, double diameter, double gravity);

/* The Ra at which a no-slip plane layer starts to convect. rbplan's own fits to a linear stability
 * calculation that reproduces Chandrasekhar's values: within 3.5 % for steady cells, and 14 % for
 * oscillations, which need Pr < 0.68 and are otherwise INFINITY. */
double rb_onset_steady(double ekman);
double rb_onset_oscillatory(double ekman, double prandtl);

/* The same for modes along an insulating wall: Zhang and Liao (2009), second-hand. */
double rb_onset_of_wall_modes(double ekman);

/* The width of a convection column and the thickness of an Ekman layer, and the time (s) for the
 * fluid to follow a change of rate. */
double rb_column_width(double ekman, double height);
double rb_ekman_layer(double ekman, double height);
double rb_spin_up_time(double rate, double kinematic_viscosity, double height);

/* Nu above the bulk onset, from that of the cell at rest. It is rough: the steep law of King,
 * Stellmach and Aurnou (2012), joined to rbplan's own fit to the water rows of Cheng et al. (2015).
 * On other rows of that study it is off by 5 % in the median, and 19 % at worst. */
double rb_rotating_nusselt(double nusselt_at_rest, double rayleigh, double ekman,
                           double ra_onset_bulk);
extern const rb_range rb_rotating_ekman_tested, rb_rotating_prandtl_tested;
