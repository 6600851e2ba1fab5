/* Nitrogen. Every coefficient is from the source that the last struct names for its equation
 * of state, viscosity or conductivity. */
#include "models/fluids/substance.h"

/* n, t */
static const rb_simple_term IDEAL[] = {
    {-0.0001934819, -1},
    {-1.247742e-05, -2},
    {6.678326e-08, -3},
};

/* n, θ */
static const rb_simple_term EINSTEIN[] = {
    {1.012941, 26.657878471},
};

/* n, d, t, l */
static const rb_power_term POWER[] = {
    {0.924803575275, 1, 0.25, 0},   {-0.492448489428, 1, 0.875, 0},  {0.661883336938, 2, 0.5, 0},
    {-1.92902649201, 2, 0.875, 0},  {-0.0622469309629, 3, 0.375, 0}, {0.349943957581, 3, 0.75, 0},
    {0.564857472498, 1, 0.5, 1},    {-1.61720005987, 1, 0.75, 1},    {-0.481395031883, 1, 2, 1},
    {0.421150636384, 3, 1.25, 1},   {-0.0161962230825, 3, 3.5, 1},   {0.172100994165, 4, 1, 1},
    {0.00735448924933, 6, 0.5, 1},  {0.0168077305479, 6, 3, 1},      {-0.00107626664179, 7, 0, 1},
    {-0.0137318088513, 7, 2.75, 1}, {0.000635466899859, 8, 0.75, 1}, {0.00304432279419, 8, 2.5, 1},
    {-0.0435762336045, 1, 4, 2},    {-0.0723174889316, 2, 6, 2},     {0.0389644315272, 3, 6, 2},
    {-0.021220136391, 4, 3, 2},     {0.00408822981509, 5, 3, 2},     {-5.51990017984e-05, 8, 6, 2},
    {-0.0462016716479, 4, 16, 3},   {-0.00300311716011, 5, 11, 3},   {0.0368825891208, 5, 15, 3},
    {-0.0025585684622, 8, 12, 3},   {0.00896915264558, 3, 12, 4},    {-0.0044151337035, 5, 7, 4},
    {0.00133722924858, 6, 4, 4},    {0.000264832491957, 9, 16, 4},
};

/* n, d, t, η, ε, β, γ */
static const rb_gaussian_term GAUSSIAN[] = {
    {19.6688194015, 1, 0, 20, 1, 325, 1.16},
    {-20.911560073, 1, 1, 20, 1, 325, 1.16},
    {0.0167788306989, 3, 2, 15, 1, 300, 1.13},
    {2627.67566274, 2, 3, 25, 1, 275, 1.25},
};

static const rb_equation EQUATION = {
    .gas_constant = 296.80389583871766,
    .critical_temperature = 126.192,
    .critical_density = 313.3,
    .critical_pressure = 3395800,
    .density_max = 920,
    .c0 = 2.5,
    .ideal = RB_TERMS(IDEAL),
    .einstein = RB_TERMS(EINSTEIN),
    .power = RB_TERMS(POWER),
    .gaussian = RB_TERMS(GAUSSIAN),
};

static const rb_power_term VISCOSITY_RESIDUAL[] = {
    {1.072e-05, 2, 0.1, 0},  {3.989e-08, 10, 0.25, 1}, {1.208e-09, 12, 3.2, 1},
    {-7.402e-06, 2, 0.9, 2}, {4.62e-06, 1, 0.3, 3},
};

static const rb_dilute_gas GAS = {
    .molar_mass_g = 28.01348,
    .sigma_nm = 0.3656,
    .epsilon_over_k = 98.94,
    .collision = {0.431, -0.4623, 0.08406, 0.005341, -0.00331},
};

static const rb_lemmon_coefficients VISCOSITY = {
    .gas = &GAS,
    .factor = 1,
    .residual = RB_TERMS(VISCOSITY_RESIDUAL),
};

static const rb_power_term CONDUCTIVITY_RESIDUAL[] = {
    {0.008862, 1, 0, 0},  {0.03111, 2, 0.03, 0},   {-0.07313, 3, 0.2, 1},
    {0.02003, 4, 0.8, 2}, {-0.0007096, 8, 0.6, 2}, {0.0002672, 10, 1.9, 2},
};

static const rb_lemmon_coefficients CONDUCTIVITY = {
    .gas = &GAS,
    .factor = 1511,
    .dilute = {{0.002117, -1}, {-0.003332, -0.7}},
    .residual = RB_TERMS(CONDUCTIVITY_RESIDUAL),
};

/* From the conductivity's source. */
static const rb_enhancement ENHANCEMENT = {
    .R0 = 1.01,
    .nu = 0.63,
    .gamma = 1.2415,
    .Gamma = 0.055,
    .xi0 = 1.7e-10,
    .qD = 2.5e9,
    .reference_temperature = 252.384,
};

/* n, t; from the equation's source. */
static const rb_simple_term MELTING[] = {{12798.61, 1.78963}};

const rb_substance rb_nitrogen = {
    .name = "nitrogen",
    .aliases = "N2|N₂|LN2",
    .source = "Span, Lemmon, Jacobsen, Wagner & Yokozeki, J. Phys. Chem. Ref. Data 29, 1361 (2000)",
    .equation = &EQUATION,
    .temperatures = {63.151, 500},
    .pressure_max = 20e6,
    .melting = {63.151, 12523, RB_TERMS(MELTING)},
    .viscosity = {&rb_lemmon_form, &VISCOSITY,
                  "Lemmon & Jacobsen, Int. J. Thermophys. 25, 21 (2004)"},
    .conductivity = {&rb_lemmon_form, &CONDUCTIVITY,
                     "Lemmon & Jacobsen, Int. J. Thermophys. 25, 21 (2004)"},
    .enhancement = &ENHANCEMENT,
};
