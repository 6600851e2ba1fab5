/* Equations of state that give the Helmholtz energy in δ = ρ/ρc and τ = Tc/T.
 *
 * Every residual term is a factor in τ times a factor in δ. The factors in τ are worked out once
 * for a temperature, and serve every density at it. A field with no unit is dimensionless. */
#pragma once

#include "models/constants.h"

/* n δ^d τ^t exp(−δ^l), with no exponential where l = 0. */
typedef struct {
    double n;
    int d;
    double t;
    int l;
} rb_power_term;

/* n δ^d τ^t exp(−η(δ − ε)² − β(τ − γ)²) */
typedef struct {
    double n, d, t, eta, epsilon, beta, gamma;
} rb_gaussian_term;

/* A coefficient n, and the exponent or reduced temperature t that goes with it. */
typedef struct {
    double n, t;
} rb_simple_term;

#define RB_TERMS(array) array, RB_COUNT(array)

typedef struct {
    double gas_constant;         /* J/kg/K */
    double critical_temperature; /* K; the critical point is also the reducing point */
    double critical_density;     /* kg/m³ */
    double critical_pressure;    /* Pa */
    double density_max; /* kg/m³; chosen beyond the densest state in range, with P still rising */
    double c0; /* cv0/R = c0 − Σ n t(t−1) τ^t + Σ n (tτ)² e^(−tτ)/(1 − e^(−tτ))² */
    const rb_simple_term *ideal;
    size_t ideal_count;
    const rb_simple_term *einstein;
    size_t einstein_count;
    const rb_power_term *power;
    size_t power_count;
    const rb_gaussian_term *gaussian;
    size_t gaussian_count;
} rb_equation;

/* The largest equation that fits. Water, the longest here, has 54 terms. */
enum { RB_MAX_TERMS = 64, RB_MAX_DECAY = 6 /* the greatest l */ };

/* An equation's terms in one form, column by column, so that the sums vectorise. */
typedef struct {
    const rb_equation *equation;
    int count; /* padded with empty terms to whole vectors */
    double n[RB_MAX_TERMS], d[RB_MAX_TERMS], t[RB_MAX_TERMS], l[RB_MAX_TERMS];
    double eta[RB_MAX_TERMS], epsilon[RB_MAX_TERMS], beta[RB_MAX_TERMS], gamma[RB_MAX_TERMS];
    double has_decay[RB_MAX_DECAY][RB_MAX_TERMS]; /* 1 in row l − 1, else 0 */
    int einstein_count;                           /* padded likewise */
    double einstein_n[RB_MAX_TERMS], einstein_t[RB_MAX_TERMS];
} rb_helmholtz;

/* For each term its factor g(τ), with τg′ and τ²g″. */
typedef struct {
    double temperature; /* K */
    double log_tau;
    double ideal_cv; /* cv0/R */
    double g[RB_MAX_TERMS], g_t[RB_MAX_TERMS], g_tt[RB_MAX_TERMS];
} rb_tau_factors;

/* For each term its factor f(δ), with δf′ and δ²f″. */
typedef struct {
    double density; /* kg/m³ */
    double f[RB_MAX_TERMS], f_d[RB_MAX_TERMS], f_dd[RB_MAX_TERMS];
} rb_delta_factors;

/* What an equation gives at one state. */
typedef struct {
    double pressure;       /* Pa */
    double by_density;     /* ∂P/∂ρ, Pa m³/kg */
    double by_temperature; /* ∂P/∂T, Pa/K */
    double cv;             /* J/kg/K */
    double gibbs;          /* A + δA_δ: the residual part of G/RT */
} rb_thermodynamics;

/* Whether an equation has at most RB_MAX_TERMS terms, each with l from 0 to RB_MAX_DECAY. */
bool rb_helmholtz_fits(const rb_equation *equation);

/* False, with nothing written, if the equation does not fit. */
bool rb_helmholtz_init(rb_helmholtz *terms, const rb_equation *equation);

void rb_helmholtz_tau(const rb_helmholtz *terms, double temperature, rb_tau_factors *out);
void rb_helmholtz_delta(const rb_helmholtz *terms, double density, rb_delta_factors *out);
rb_thermodynamics rb_helmholtz_combine(const rb_helmholtz *terms, const rb_tau_factors *tau,
                                       const rb_delta_factors *delta);

/* The two steps above in one. */
rb_thermodynamics rb_helmholtz_at(const rb_helmholtz *terms, const rb_tau_factors *tau,
                                  double density);

/* Finds the density at a pressure to a relative `precision`, inside a bracket over which P rises,
 * starting from `guess`. Leaves that density's factors in `delta`, and returns the equation's
 * values there. */
rb_thermodynamics rb_helmholtz_solve(const rb_helmholtz *terms, const rb_tau_factors *tau,
                                     double pressure, rb_range bracket, double guess,
                                     double precision, rb_delta_factors *delta);
