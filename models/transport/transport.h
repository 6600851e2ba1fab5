/* The forms that laws of viscosity (Pa s) and conductivity (W/m/K) take. A fluid's file gives a
 * form its coefficients. */
#pragma once

#include "models/fluids/helmholtz.h"
#include "models/fluids/state.h"

/* What a form works out once for a temperature. Each form names its own slots. */
typedef struct {
    double slot[16];
} rb_transport_terms;

typedef struct {
    const rb_state *state; /* with its thermodynamics; for a conductivity, its viscosity too */
    double delta;          /* ρ/ρc */
    double pressure_slope; /* ∂P/∂T */
    double gas_constant;
} rb_transport_input;

typedef struct {
    void (*prepare)(const void *coefficients, double temperature, double tau,
                    rb_transport_terms *terms);
    double (*evaluate)(const void *coefficients, const rb_transport_terms *terms,
                       const rb_transport_input *input);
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
    double scale, dilute[5], dense[RB_IAPWS_ROWS][RB_IAPWS_COLUMNS];
} rb_iapws_coefficients;
extern const rb_transport_form rb_iapws_form;

/* Kinetic theory's dilute viscosity, from a fitted collision integral. */
typedef struct {
    double molar_mass_g, sigma_nm, epsilon_over_k, collision[5];
} rb_dilute_gas;

/* factor η0 + Σ n τ^t + residual */
typedef struct {
    const rb_dilute_gas *gas;
    double factor;
    rb_simple_term dilute[2];
    const rb_power_term *residual;
    size_t residual_count;
} rb_lemmon_coefficients;
extern const rb_transport_form rb_lemmon_form;

/* Σ numerator_i T^i / Σ denominator_i T^i + residual */
typedef struct {
    double numerator[4], denominator[3];
    const rb_power_term *residual;
    size_t residual_count;
} rb_rational_coefficients;
extern const rb_transport_form rb_rational_form;

/* Friction theory: Σ n T^t + Σ (k0 + k1 (e^τ − 1) + k2 (e^(τ²) − 1)) τ^m (pressure/bar)^power */
typedef enum { RB_IDEAL, RB_ATTRACTIVE, RB_EXCESS, RB_REPULSIVE } rb_partial_pressure;
typedef struct {
    rb_simple_term dilute[5];
    struct {
        rb_partial_pressure pressure;
        int power;
        double k0, k1, k2;
        int m;
    } terms[8];
} rb_friction_coefficients;
extern const rb_transport_form rb_friction_form;

/* Olchowy and Sengers's simplified crossover. */
typedef struct {
    double R0, nu, gamma, Gamma, xi0, qD, reference_temperature;
} rb_enhancement;

/* What critical fluctuations add to the conductivity. `reference_slope` is ∂P/∂ρ at the state's
 * density and the reference temperature. */
double rb_critical_enhancement(const rb_enhancement *constants, const rb_equation *equation,
                               const rb_state *state, double reference_slope);

/* Helium's K_T (1/Pa) near its critical point, from the scaled equation of Levelt Sengers, Greer
 * and Sengers (1976), which was fitted to Kierstead's measurements. */
double rb_helium_scaled_compressibility(double T, double rho);
