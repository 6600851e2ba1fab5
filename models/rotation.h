/* The numbers of a layer that turns about its vertical axis. */
#pragma once

typedef struct {
    double rate;                          /* Ω, rad/s */
    double ekman, taylor, rossby, froude; /* dimensionless */
} rb_rotation;

/* Ek = ν/(2Ωh²), with ν in m²/s and h in m. */
double rb_ekman(double rate, double kinematic_viscosity, double height);

/* Ta = 1/Ek² */
double rb_taylor(double ekman);

/* The convective Rossby number, Ro = Ek √(Ra/Pr). */
double rb_rossby(double ekman, double rayleigh, double prandtl);

/* Fr = Ω²D/(2g): the centrifugal acceleration at the wall over gravity. D is in m, g in m/s². */
double rb_froude(double rate, double diameter, double gravity);
