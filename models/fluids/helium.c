/* Helium-4. Every coefficient is from the source that the last struct names for its equation
 * of state, viscosity or conductivity. */
#include "models/fluids/substance.h"

/* n, d, t, l */
static const rb_power_term POWER[] = {
    {0.015559018, 4, 1, 0},    {3.0638932, 1, 0.425, 0},   {-4.2420844, 1, 0.63, 0},
    {0.054418088, 2, 0.69, 0}, {-0.18971904, 2, 1.83, 0},  {0.087856262, 3, 0.575, 0},
    {2.2833566, 1, 0.925, 1},  {-0.53331595, 1, 1.585, 2}, {-0.53296502, 3, 1.69, 2},
    {0.99444915, 2, 1.51, 1},  {-0.30078896, 2, 2.9, 2},   {-1.6432563, 1, 0.8, 1},
};

/* n, d, t, η, ε, β, γ */
static const rb_gaussian_term GAUSSIAN[] = {
    {0.8029102, 2, 1.26, 1.5497, 0.596, 0.2471, 3.15},
    {0.026838669, 1, 3.51, 9.245, 0.3423, 0.0983, 2.54505},
    {0.04687678, 2, 2.785, 4.76323, 0.761, 0.1556, 1.2513},
    {-0.14832766, 1, 1, 6.3826, 0.9747, 2.6782, 1.9416},
    {0.03016211, 1, 4.22, 8.7023, 0.5868, 2.7077, 0.5984},
    {-0.019986041, 3, 0.83, 0.255, 0.5627, 0.6621, 2.2282},
    {0.14283514, 2, 1.575, 0.3523, 2.5346, 0.1775, 1.606},
    {0.007418269, 2, 3.447, 0.1492, 3.6763, 0.4821, 3.815},
    {-0.22989793, 3, 0.73, 0.05, 4.5245, 0.3069, 1.61958},
    {0.79224829, 2, 1.634, 0.1668, 5.039, 0.1758, 0.6407},
    {-0.049386338, 2, 6.13, 42.2358, 0.959, 1357.6577, 1.076},
};

static const rb_equation EQUATION = {
    .gas_constant = 2077.2636899696745,
    .critical_temperature = 5.1953,
    .critical_density = 69.580032387,
    .critical_pressure = 228322.78679097944,
    .density_max = 270,
    .c0 = 1.5,
    .power = RB_TERMS(POWER),
    .gaussian = RB_TERMS(GAUSSIAN),
};

const rb_substance rb_helium = {
    .name = "helium-4",
    .aliases = "helium|he|he4|4he|⁴He|helium4",
    .source = "Ortiz-Vega, Hall, Holste, Harvey & Lemmon, NIST IR 8474 (2023)",
    .equation = &EQUATION,
    .temperatures = {2.1768, 400}, /* from the lambda point */
    .pressure_max = 20e6,
    .superfluid_below = true,
    .cold_limit = {6, 3.5e6}, /* rbplan's own stand-in for the melting line */
    .viscosity = {&rb_helium_viscosity, NULL,
                  "Arp, McCarty & Friend, NIST Technical Note 1334 (1998)"},
    .conductivity = {&rb_helium_conductivity, NULL, "Hands & Arp, Cryogenics 21, 697 (1981)"},
};
