/* Dry air. Every coefficient is from the source that the last struct names for its equation
 * of state, viscosity or conductivity. */
#include "models/fluids/substance.h"

/* n, t */
static const rb_simple_term IDEAL[] = {
    {6.057194e-08, -3},
    {-2.10274769e-05, -2},
    {-0.000158860716, -1},
    {-0.00019536342, 1.5},
};

/* n, θ */
static const rb_simple_term EINSTEIN[] = {
    {0.791309509, 25.36365},
    {0.212236768, 16.90741},
};

/* n, d, t, l */
static const rb_power_term POWER[] = {
    {0.118160747229, 1, 0, 0},        {0.713116392079, 1, 0.33, 0},
    {-1.61824192067, 1, 1.01, 0},     {0.0714140178971, 2, 0, 0},
    {-0.0865421396646, 3, 0, 0},      {0.134211176704, 3, 0.15, 0},
    {0.0112626704218, 4, 0, 0},       {-0.0420533228842, 4, 0.2, 0},
    {0.0349008431982, 4, 0.35, 0},    {0.000164957183186, 6, 1.35, 0},
    {-0.101365037912, 1, 1.6, 1},     {-0.17381369097, 3, 0.8, 1},
    {-0.0472103183731, 5, 0.95, 1},   {-0.0122523554253, 6, 1.25, 1},
    {-0.146629609713, 1, 3.6, 2},     {-0.0316055879821, 3, 6, 2},
    {0.000233594806142, 11, 3.25, 2}, {0.0148287891978, 1, 3.5, 3},
    {-0.00938782884667, 3, 15, 3},
};

static const rb_equation EQUATION = {
    .gas_constant = 287.0491267875601,
    .critical_temperature = 132.6312,
    .critical_density = 302.622436442,
    .critical_pressure = 3785020,
    .density_max = 720,
    .c0 = 2.490888032,
    .ideal = RB_TERMS(IDEAL),
    .einstein = RB_TERMS(EINSTEIN),
    .power = RB_TERMS(POWER),
};

static const rb_power_term VISCOSITY_RESIDUAL[] = {
    {1.072e-05, 1, 0.2, 0},  {1.122e-06, 4, 0.05, 0}, {2.019e-09, 9, 2.4, 0},
    {-8.876e-06, 1, 0.6, 1}, {-2.916e-08, 8, 3.6, 1},
};

static const rb_dilute_gas GAS = {
    .molar_mass_g = 28.9586,
    .sigma_nm = 0.36,
    .epsilon_over_k = 103.3,
    .collision = {0.431, -0.4623, 0.08406, 0.005341, -0.00331},
};

static const rb_lemmon_coefficients VISCOSITY = {
    .gas = &GAS,
    .factor = 1,
    .residual = RB_TERMS(VISCOSITY_RESIDUAL),
};

static const rb_power_term CONDUCTIVITY_RESIDUAL[] = {
    {0.008743, 1, 0.1, 0}, {0.01476, 2, 0, 0},     {-0.01662, 3, 0.5, 2},
    {0.003793, 7, 2.7, 2}, {-0.006142, 7, 0.3, 2}, {-0.0003778, 11, 1.3, 2},
};

static const rb_lemmon_coefficients CONDUCTIVITY = {
    .gas = &GAS,
    .factor = 1308,
    .dilute = {{0.001405, -1.1}, {-0.001036, -0.3}},
    .residual = RB_TERMS(CONDUCTIVITY_RESIDUAL),
};

/* From the conductivity's source. */
static const rb_enhancement ENHANCEMENT = {
    .R0 = 1.01,
    .nu = 0.63,
    .gamma = 1.2415,
    .Gamma = 0.055,
    .xi0 = 1.1e-10,
    .qD = 3225806451.6,
    .reference_temperature = 265.262,
};

const rb_substance rb_air = {
    .name = "air",
    .aliases = "dry air",
    .source = "Lemmon, Jacobsen, Penoncello & Friend, J. Phys. Chem. Ref. Data 29, 331 (2000), "
              "without one ideal-gas term that is nil in this range",
    .equation = &EQUATION,
    .temperatures = {140, 500},
    .pressure_max = 20e6,
    .viscosity = {&rb_lemmon_form, &VISCOSITY,
                  "Lemmon & Jacobsen, Int. J. Thermophys. 25, 21 (2004)"},
    .conductivity = {&rb_lemmon_form, &CONDUCTIVITY,
                     "Lemmon & Jacobsen, Int. J. Thermophys. 25, 21 (2004)"},
    .enhancement = &ENHANCEMENT,
};
