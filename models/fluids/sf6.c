/* Sulfur hexafluoride. Every coefficient is from the source that the last struct names for its
 * equation of state, viscosity or conductivity. */
#include "models/fluids/substance.h"

/* n, θ */
static const rb_simple_term EINSTEIN[] = {
    {3.66118232, 1.617282065},
    {7.87885103, 2.747115139},
    {3.45981679, 4.232907175},
};

/* n, d, t, l */
static const rb_power_term POWER[] = {
    {0.54958259132835, 1, 0.125, 0},   {-0.87905033269396, 1, 1.25, 0},
    {-0.84656969731452, 1, 1.875, 0},  {0.27692381593529, 2, 0.125, 0},
    {-4.9864958372345, 2, 1.5, 0},     {4.8879127058055, 2, 1.625, 0},
    {0.036917081634281, 3, 1.5, 0},    {0.00037030130305087, 3, 5.625, 0},
    {0.039389132911585, 4, 0.625, 0},  {0.00042477413690006, 6, 0.25, 0},
    {-0.02415001386389, 1, 6, 1},      {0.059447650642255, 2, 0.25, 1},
    {-0.38302880142267, 2, 4.75, 1},   {0.32606800951983, 2, 5.375, 1},
    {-0.029955940562031, 3, 5.875, 1}, {-0.086579186671173, 6, 2, 1},
    {4.1600684707562, 2, 5.875, 2},    {-4.1398128855814, 2, 6, 2},
    {-0.55842159922714, 4, 5.625, 2},  {0.56531382776891, 4, 5.75, 2},
    {0.0082612463415545, 2, 0, 3},     {-0.01020099533808, 2, 0.5, 3},
};

/* n, d, t, η, ε, β, γ */
static const rb_gaussian_term GAUSSIAN[] = {
    {-0.021662523861406, 1, 4, 10, 0.85, 150, 1.13},
    {0.034650943893908, 3, 1, 10, 0.85, 150, 1.13},
    {-0.028694281385812, 4, 3, 10, 0.85, 150, 1.13},
    {0.0084007238998053, 1, 2, 10, 0.85, 150, 1.16},
    {-0.26969359922498, 1, 4, 11, 1, 225, 1.19},
    {9.0415215646344, 4, 3, 25, 1, 300, 1.19},
    {-3.7233103557977, 3, 4, 30, 1, 350, 1.16},
    {-2752.4670823704, 4, 1, 30, 1, 350, 1.16},
    {5771.1861697319, 4, 2, 30, 1, 350, 1.16},
    {-3023.4003119748, 4, 3, 30, 1, 350, 1.16},
    {2225277.843536, 1, 3, 30, 1, 400, 1.22},
    {-2305606.5559032, 1, 4, 30, 1, 400, 1.22},
    {6391885.2944475, 3, 3, 30, 1, 400, 1.22},
    {-6079209.1415592, 3, 4, 30, 1, 400, 1.22},
};

static const rb_equation EQUATION = {
    .gas_constant = 56.92682986733025,
    .critical_temperature = 318.7232,
    .critical_density = 742.3,
    .critical_pressure = 3754983,
    .density_max = 1900,
    .c0 = 3,
    .einstein = RB_TERMS(EINSTEIN),
    .power = RB_TERMS(POWER),
    .gaussian = RB_TERMS(GAUSSIAN),
};

static const rb_friction_coefficients VISCOSITY = {
    .dilute = {0.000118561, -8.948633138369e-05, 2.3325614004395282e-05, -2.191287992665495e-06,
               7.69887476029357e-08},
    .terms =
        {
            {RB_IDEAL, 1, 5.38783e-08, 1.63805e-09, -2.0816e-08, 1},
            {RB_IDEAL, 2, -8.53432e-09, 1.14404e-08, -5.65762e-09, 3},
            {RB_ATTRACTIVE, 1, -6.87811e-07, 8.22661e-07, -3.54867e-07, 1},
            {RB_ATTRACTIVE, 2, 9.99563e-11, -9.64167e-12, -7.54196e-12, 3},
            {RB_ATTRACTIVE, 3, 0, -5.69402e-14, 2.9219e-14, 1},
            {RB_EXCESS, 1, 1.72737e-07, -2.02448e-07, 1.95952e-07, 1},
            {RB_EXCESS, 2, -8.98256e-11, -8.49428e-11, 0, 3},
            {RB_REPULSIVE, 3, 0, 0, 2.2798e-14, 1},
        },
};

static const rb_power_term CONDUCTIVITY_RESIDUAL[] = {
    {-0.0283746, 1, 0, 0},  {0.0352768, 1, -1, 0},  {0.0207472, 2, 0, 0}, {-0.0433053, 2, -1, 0},
    {-0.0055718, 3, 0, 0},  {0.0512084, 3, -1, 0},  {0.0053289, 4, 0, 0}, {-0.0290262, 4, -1, 0},
    {-0.00161688, 5, 0, 0}, {0.00598438, 5, -1, 0},
};

static const rb_rational_coefficients CONDUCTIVITY = {
    .numerator = {1461.86, -18.5394, 0.0777891, 2.41059e-05},
    .denominator = {29661.7, 505.67, 1},
    .residual = RB_TERMS(CONDUCTIVITY_RESIDUAL),
};

/* From the conductivity's source. */
static const rb_enhancement ENHANCEMENT = {
    .R0 = 1.01,
    .nu = 0.63,
    .gamma = 1.2415,
    .Gamma = 0.052,
    .xi0 = 1.9e-10,
    .qD = 2.857e9,
    .reference_temperature = 478.0848,
};

const rb_substance rb_sf6 = {
    .name = "sf6",
    .aliases = "SF₆|sulfur hexafluoride|sulphur hexafluoride",
    .source = "Guder & Wagner, J. Phys. Chem. Ref. Data 38, 33 (2009)",
    .equation = &EQUATION,
    .temperatures = {230, 500},
    .pressure_max = 10e6,
    .viscosity = {&rb_friction_form, &VISCOSITY,
                  "Quinones-Cisneros, Huber & Deiters, J. Phys. Chem. Ref. Data 41, 023102 (2012)"},
    .conductivity =
        {&rb_rational_form, &CONDUCTIVITY,
         "Assael et al., J. Phys. Chem. Ref. Data 41, 023104 (2012), with its correction"},
    .enhancement = &ENHANCEMENT,
};
