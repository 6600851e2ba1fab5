/* Argon. Every coefficient is from the source that the last struct names for its equation
 * of state, viscosity or conductivity. */
#include "models/fluids/substance.h"

/* n, d, t, l */
static const rb_power_term POWER[] = {
    {0.088722304990011, 1, 0, 0},    {0.70514805167298, 1, 0.25, 0},
    {-1.682011565409, 1, 1, 0},      {-0.14909014431486, 1, 2.75, 0},
    {-0.1202480460094, 1, 4, 0},     {-0.12164978798599, 2, 0, 0},
    {0.40035933626752, 2, 0.25, 0},  {-0.27136062699129, 2, 0.75, 0},
    {0.24211924579645, 2, 2.75, 0},  {0.005788958318557, 3, 0, 0},
    {-0.041097335615341, 3, 2, 0},   {0.024710761541614, 4, 0.75, 0},
    {-0.32181391750702, 1, 3, 1},    {0.33230017695794, 1, 3.5, 1},
    {0.031019986287345, 3, 1, 1},    {-0.030777086002437, 4, 2, 1},
    {0.093891137419581, 4, 4, 1},    {-0.090643210682031, 5, 3, 1},
    {-0.00045778349276654, 7, 0, 1}, {-8.2659729025197e-05, 10, 0.5, 1},
    {0.00013013415603147, 10, 1, 1}, {-0.011397840001996, 2, 1, 2},
    {-0.024455169960535, 2, 7, 2},   {-0.064324067175955, 4, 5, 2},
    {0.058889471093674, 4, 6, 2},    {-0.00064933552112965, 8, 6, 2},
    {-0.013889862158435, 3, 10, 3},  {0.4048983929691, 5, 13, 3},
    {-0.38612519594749, 5, 14, 3},   {-0.18817142332233, 6, 11, 3},
    {0.15977647596482, 6, 14, 3},    {0.053985518513856, 7, 8, 3},
    {-0.028953417958014, 7, 14, 3},  {-0.013025413381384, 8, 6, 3},
    {0.0028948696775778, 9, 7, 3},   {-0.0022647134304796, 5, 24, 4},
    {0.0017616456196368, 6, 22, 4},
};

/* n, d, t, η, ε, β, γ */
static const rb_gaussian_term GAUSSIAN[] = {
    {0.0058552454482774, 2, 3, 20, 1, 250, 1.11},
    {-0.69251908270028, 1, 1, 20, 1, 375, 1.14},
    {1.5315490030516, 2, 0, 20, 1, 300, 1.17},
    {-0.0027380447449783, 3, 0, 20, 1, 225, 1.11},
};

static const rb_equation EQUATION = {
    .gas_constant = 208.13332332031644,
    .critical_temperature = 150.687,
    .critical_density = 535.6,
    .critical_pressure = 4863000,
    .density_max = 1500,
    .c0 = 1.5,
    .power = RB_TERMS(POWER),
    .gaussian = RB_TERMS(GAUSSIAN),
};

static const rb_power_term VISCOSITY_RESIDUAL[] = {
    {1.219e-05, 1, 0.42, 0}, {1.399e-05, 2, 0, 0},    {5.027e-09, 10, 0.95, 0},
    {-1.893e-05, 5, 0.5, 2}, {-6.698e-06, 1, 0.9, 4}, {-3.827e-06, 2, 0.8, 4},
};

static const rb_dilute_gas GAS = {
    .molar_mass_g = 39.948,
    .sigma_nm = 0.335,
    .epsilon_over_k = 143.2,
    .collision = {0.431, -0.4623, 0.08406, 0.005341, -0.00331},
};

static const rb_lemmon_coefficients VISCOSITY = {
    .gas = &GAS,
    .factor = 1,
    .residual = RB_TERMS(VISCOSITY_RESIDUAL),
};

static const rb_power_term CONDUCTIVITY_RESIDUAL[] = {
    {0.01373, 1, 0, 0},   {0.01007, 2, 0, 0},     {0.0007375, 4, 0, 0},   {-0.03396, 5, 0.8, 2},
    {0.02047, 6, 1.2, 2}, {-0.002274, 9, 0.8, 2}, {-0.003973, 1, 0.5, 4},
};

static const rb_lemmon_coefficients CONDUCTIVITY = {
    .gas = &GAS,
    .factor = 815.8,
    .dilute = {{-0.000432, -0.77}},
    .residual = RB_TERMS(CONDUCTIVITY_RESIDUAL),
};

/* From the conductivity's source. */
static const rb_enhancement ENHANCEMENT = {
    .R0 = 1.01,
    .nu = 0.63,
    .gamma = 1.2415,
    .Gamma = 0.055,
    .xi0 = 1.3e-10,
    .qD = 3.125e9,
    .reference_temperature = 301.374,
};

/* n, t; from the equation's source. */
static const rb_simple_term MELTING[] = {{-7476.2665, 1.05}, {9959.0613, 1.275}};

const rb_substance rb_argon = {
    .name = "argon",
    .aliases = "Ar",
    .source = "Tegeler, Span & Wagner, J. Phys. Chem. Ref. Data 28, 779 (1999)",
    .equation = &EQUATION,
    .temperatures = {83.806, 500},
    .pressure_max = 20e6,
    .melting = {83.8058, 68891, RB_TERMS(MELTING)},
    .viscosity = {&rb_lemmon_form, &VISCOSITY,
                  "Lemmon & Jacobsen, Int. J. Thermophys. 25, 21 (2004)"},
    .conductivity = {&rb_lemmon_form, &CONDUCTIVITY,
                     "Lemmon & Jacobsen, Int. J. Thermophys. 25, 21 (2004)"},
    .enhancement = &ENHANCEMENT,
};
