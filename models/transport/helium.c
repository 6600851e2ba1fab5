/* Helium-4's viscosity: Arp, McCarty and Friend, NIST Technical Note 1334 (1998).
 * Its conductivity: Hands and Arp, Cryogenics 21, 697 (1981).
 * Both take T in K and ρ in kg/m³, which is 1000 times the g/cm³ of the first. */
#include "models/transport/transport.h"

/* A, B, C and D, each by 1/y, 1, y, y² and y³, with y = ln T. */
static const double VISCOSITY[4][5] = {
    {-0.135311743, 1.00347841, 1.20654649, -0.149564551, 0.0125208416},
    {-47.5295259, 87.6799309, -42.0741589, 8.33128289, -0.589252385},
    {547.309267, -904.870586, 431.404928, -81.4504854, 5.37008433},
    {-1684.39324, 3331.0863, -1632.19172, 308.804413, -20.2936367},
};
static const double MICROPOISE = 1e-7; /* Pa s */

enum { A, B, C, D, HOT_GAS };

static void prepare_viscosity(const void *unused, const rb_transport_temperature *at,
                              rb_transport_terms *terms)
{
    (void)unused;
    const double T = at->T, y = T < 300 ? at->log_T : log(300);
    for (int row = A; row <= D; row++) {
        const double *k = VISCOSITY[row];
        terms->slot[row] = k[0] / y + k[1] + y * (k[2] + y * (k[3] + y * k[4]));
    }
    terms->slot[HOT_GAS] =
        T > 100 ? 196 * pow(T, 0.71938) * exp(12.451 / T - 295.67 / (T * T) - 4.1249) -
                      exp(terms->slot[A])
                : 0;
}

static double viscosity(const void *unused, const rb_transport_terms *terms,
                        const rb_transport_input *input)
{
    (void)unused;
    const double *k = terms->slot, q = input->state->density / 1000;
    return MICROPOISE * (exp(k[A] + q * (k[B] + q * (k[C] + q * k[D]))) + k[HOT_GAS]);
}

const rb_transport_form rb_helium_viscosity = {prepare_viscosity, viscosity, NULL};

/* The scaled equation of state of Levelt Sengers, Greer and Sengers (1976). */
static const struct {
    double x0, E1, E2, beta, gamma, delta; /* dimensionless */
    double Tc, rho_c, Pc;                  /* K, kg/m³, Pa */
} SCALED = {0.392, 2.8461, 0.27156, 0.3554, 1.1743, 4.304, 5.18992, 69.58, 227460.0};

static double distance_in_temperature(double T)
{
    return fabs(T / SCALED.Tc - 1);
}

static double distance_in_density(double rho)
{
    const double least = 1e-9, r = fabs(rho / SCALED.rho_c - 1); /* x is infinite at r = 0 */
    return r > least ? r : least;
}

double rb_helium_scaled_compressibility(double T, double rho)
{
    const double beta = SCALED.beta, log_r = log(distance_in_density(rho));
    const double x = distance_in_temperature(T) * exp(-log_r / beta);
    const double u = 1 + x / SCALED.x0, v = 1 + SCALED.E2 * pow(u, 2 * beta);
    const double k = (SCALED.gamma - 1) / (2 * beta), v_k = pow(v, k);
    const double H = SCALED.E1 * u * v_k;
    const double H_slope = SCALED.E1 / SCALED.x0 * v_k * (1 + 2 * beta * k * (v - 1) / v);
    return 1 / (SCALED.Pc * rb_square(rho / SCALED.rho_c) * exp((SCALED.delta - 1) * log_r) *
                (SCALED.delta * H - x * H_slope / beta));
}

/* Hands and Arp's coefficients. */
static const struct {
    double a[6], b[4], c[3], d[4], critical_amplitude; /* each makes its term W/m/K */
} CONDUCTIVITY = {
    {0.0027870034, 0.7034007057, 3.739232544, -26.20316969, 59.82252246, -49.26397634},
    {0.000186297053, -7.275964435e-07, -0.0001427549651, 3.290833592e-05},
    {-5.213335363e-08, 4.492659933e-08, -5.924416513e-09},
    {7.087321137e-06, -6.013335678e-06, 8.067145814e-07, 3.995125013e-07},
    1.2924514424609265e-16,
};

enum { DILUTE, LINEAR, CUBIC, LOGARITHMIC };

static void prepare_conductivity(const void *unused, const rb_transport_temperature *at,
                                 rb_transport_terms *terms)
{
    (void)unused;
    const double *a = CONDUCTIVITY.a, *b = CONDUCTIVITY.b, *c = CONDUCTIVITY.c, *d = CONDUCTIVITY.d;
    const double T = at->T, log_T = at->log_T, s = exp(log_T / 3);
    terms->slot[DILUTE] =
        a[0] * exp(a[1] * log_T + (a[2] + (a[3] + (a[4] + a[5] / T) / T) / T) / T);
    terms->slot[LINEAR] = b[0] + b[1] * T + b[2] * s + b[3] * s * s;
    terms->slot[CUBIC] = c[0] + c[1] * s + c[2] * s * s;
    terms->slot[LOGARITHMIC] = d[0] + d[1] * s + d[2] * s * s + d[3] / T;
}

/* Hands and Arp's enhancement, with their range and their blend into the scaled equation. */
static double critical_conductivity(const rb_transport_input *input)
{
    const rb_state *state = input->state;
    const double T = state->temperature, rho = state->density;
    if (T < 3.5 || T > 12)
        return 0;
    const double t = distance_in_temperature(T), r = distance_in_density(rho);
    const double w = rb_square(t / 0.2) + rb_square(r / 0.25);
    double K = state->compressibility;
    if (w < 1)
        K = w * K + (1 - w) * rb_helium_scaled_compressibility(T, rho);
    return CONDUCTIVITY.critical_amplitude * T * T * sqrt(K) * rb_square(input->pressure_slope) /
           (rho * state->viscosity) * exp(-18.66 * t * t - 4.25 * rb_square(r * r));
}

static double conductivity(const void *unused, const rb_transport_terms *terms,
                           const rb_transport_input *input)
{
    (void)unused;
    const double *k = terms->slot, rho = input->state->density;
    return k[DILUTE] + rho * k[LINEAR] + rb_cube(rho) * k[CUBIC] +
           rho * rho * log(rho / 68) * k[LOGARITHMIC] + critical_conductivity(input);
}

const rb_transport_form rb_helium_conductivity = {prepare_conductivity, conductivity, NULL};
