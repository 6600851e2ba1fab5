/* The forms that laws of viscosity (Pa s) and conductivity (W/m/K) take. A fluid's file gives a
 * form its coefficients. A field with no unit is dimensionless. */
#pragma once

#include "models/fluids/helmholtz.h"
#include "models/fluids/state.h"

/* The most terms in a law, beside the dilute gas's. SF6's conductivity, the longest here, has 10.
 */
enum { RB_MAX_TRANSPORT_TERMS = 24 };

/* One temperature, in each form that a law may want. */
typedef struct {
    double T, log_T;     /* K, and ln(T/K) */
    double tau, log_tau; /* Tc/T */
} rb_transport_temperature;

/* What a form works out once for a temperature. Each form names its own slots and their units. */
typedef struct {
    double slot[1 + RB_MAX_TRANSPORT_TERMS];
} rb_transport_terms;

typedef struct {
    const rb_state *state; /* with its thermodynamics; for a conductivity, its viscosity too */
    double delta;          /* ρ/ρc */
    double pressure_slope; /* ∂P/∂T, Pa/K */
    double gas_constant;   /* J/kg/K */
} rb_transport_input;

typedef struct {
    void (*prepare)(const void *coefficients, const rb_transport_temperature *at,
                    rb_transport_terms *terms);
    double (*evaluate)(const void *coefficients, const rb_transport_terms *terms,
                       const rb_transport_input *input);
    size_t (*count_terms)(const void *coefficients); /* NULL where the form fixes their number */
} rb_transport_form;

typedef struct {
    const rb_transport_form *form;
    const void *coefficients;
    const char *source;
} rb_transport;

/* Helium's two laws hold their own coefficients. */
extern const rb_transport_form rb_helium_viscosity, rb_helium_conductivity;

/* scale τ^(−1/2)/Σ dilute_i τ^i · exp(δ Σ dense_ij (τ − 1)^i (δ − 1)^j) */
enum { RB_IAPWS_ROWS = 6, RB_IAPWS_COLUMNS = 7 };
typedef struct {
    double scale; /* Pa s or W/m/K */
    double dilute[5], dense[RB_IAPWS_ROWS][RB_IAPWS_COLUMNS];
} rb_iapws_coefficients;
extern const rb_transport_form rb_iapws_form;

/* Kinetic theory's dilute viscosity, from a fitted collision integral. */
typedef struct {
    double molar_mass_g;   /* g/mol */
    double sigma_nm;       /* Lennard-Jones size, nm */
    double epsilon_over_k; /* Lennard-Jones energy, K */
    double collision[5];   /* ln Ω, in powers of ln(T/epsilon_over_k) */
} rb_dilute_gas;

/* factor η0 + Σ n τ^t + residual, with each n in Pa s or W/m/K. */
typedef struct {
    const rb_dilute_gas *gas;
    double factor; /* 1 for a viscosity; J/kg/K for a conductivity */
    rb_simple_term dilute[2];
    const rb_power_term *residual;
    size_t residual_count;
} rb_lemmon_coefficients;
extern const rb_transport_form rb_lemmon_form;

/* Σ numerator_i T^i / Σ denominator_i T^i + residual, in W/m/K with T in K. */
typedef struct {
    double numerator[4], denominator[3];
    const rb_power_term *residual;
    size_t residual_count;
} rb_rational_coefficients;
extern const rb_transport_form rb_rational_form;

/* Friction theory: Σ dilute_i T^(i/4)
 * + Σ (k0 + k1 (e^τ − 1) + k2 (e^(τ²) − 1)) τ^m (pressure/bar)^power */
typedef enum { RB_IDEAL, RB_ATTRACTIVE, RB_EXCESS, RB_REPULSIVE } rb_partial_pressure;
typedef struct {
    double dilute[5]; /* Pa s, with T in K */
    struct {
        rb_partial_pressure pressure;
        int power;         /* positive, as is m */
        double k0, k1, k2; /* Pa s */
        int m;
    } terms[8];
} rb_friction_coefficients;
extern const rb_transport_form rb_friction_form;

/* Olchowy and Sengers's simplified crossover. */
typedef struct {
    double R0, nu, gamma;         /* the universal amplitude and exponents */
    double Gamma;                 /* the susceptibility's amplitude */
    double xi0;                   /* the correlation length's amplitude, m */
    double qD;                    /* the cutoff wave number, 1/m */
    double reference_temperature; /* K */
} rb_enhancement;

/* What critical fluctuations add to the conductivity. `reference_slope` is ∂P/∂ρ at the state's
 * density and the reference temperature. */
double rb_critical_enhancement(const rb_enhancement *constants, const rb_equation *equation,
                               const rb_state *state, double reference_slope);

/* Helium's K_T (1/Pa) near its critical point, from the scaled equation of Levelt Sengers, Greer
 * and Sengers (1976), which was fitted to Kierstead's measurements. */
double rb_helium_scaled_compressibility(double T, double rho);
