/* Helium as Roche, Castaing, Chabaud and Hébral analysed it: J. Low Temp. Phys. 134, 1011 (2004),
 * section 3. The paper switches sharply between its pieces; ramps here keep steps out of a map. */
#include "models/fluids/substance.h"

#include <gsl/gsl_pow_int.h>

/* McCarty and Arp, Adv. Cryog. Eng. 35, 1465 (1990). With d in mol/L,
 * P/MPa = d R T + Σ G d^n T^t exp(−e γ d²). */
static const double R = 0.0083143;        /* MPa L/mol/K */
static const double MOLAR_MASS = 4.0026;  /* g/mol */
static const double GAMMA = 0.0033033259; /* (L/mol)² */
static const double MPA = 1e6;            /* Pa */
static const struct {
    double G; /* MPa (L/mol)^n K^−t; the rest are dimensionless */
    int n;
    double t;
    int e;
} TERMS[] = {
    {4.558980227431e-05, 2, 1, 0},    {0.001260692007853, 2, 0.5, 0},
    {-0.007139657549318, 2, 0, 0},    {0.009728903861441, 2, -1, 0},
    {-0.01589302471562, 2, -2, 0},    {1.454229259623e-06, 3, 1, 0},
    {-4.708238429298e-05, 3, 0, 0},   {0.001132915223587, 3, -1, 0},
    {0.002410763742104, 3, -2, 0},    {-5.093547838381e-09, 4, 1, 0},
    {2.6997269279e-06, 4, 0, 0},      {-3.954146691114e-05, 4, -1, 0},
    {1.551961438127e-09, 5, 0, 0},    {1.050712335785e-08, 6, -1, 0},
    {-5.50115836675e-08, 6, -2, 0},   {-1.037673478521e-10, 7, -1, 0},
    {6.446881346448e-13, 8, -1, 0},   {3.298960057071e-11, 8, -2, 0},
    {-3.555585738784e-13, 9, -2, 0},  {-0.00688540136769, 3, -2, 1},
    {0.009166109232806, 3, -3, 1},    {-6.544314242937e-06, 5, -2, 1},
    {-3.315398880031e-05, 5, -4, 1},  {-2.067693644676e-08, 7, -2, 1},
    {3.850153114958e-08, 7, -3, 1},   {-1.399040626999e-11, 9, -2, 1},
    {-1.888462892389e-12, 9, -4, 1},  {-4.595138561035e-15, 11, -2, 1},
    {6.872567403738e-15, 11, -3, 1},  {-6.097223119177e-19, 13, -2, 1},
    {-7.636186157005e-18, 13, -3, 1}, {3.848665703556e-18, 13, -4, 1},
};

static rb_slopes mccarty_arp(double T, double rho)
{
    const double d = rho / MOLAR_MASS, decay = exp(-GAMMA * d * d), root_T = sqrt(T);
    double by_d = R * T, by_T = d * R;
    for (size_t i = 0; i < RB_COUNT(TERMS); i++) {
        const double term = TERMS[i].G * gsl_pow_int(d, TERMS[i].n) *
                            gsl_pow_int(root_T, (int)(2 * TERMS[i].t)) * (TERMS[i].e ? decay : 1);
        by_d += term * (TERMS[i].n / d - 2 * TERMS[i].e * GAMMA * d);
        by_T += term * TERMS[i].t / T;
    }
    return (rb_slopes){MPA * by_d / MOLAR_MASS, MPA * by_T};
}

static double ramp(double x, double width)
{
    return rb_clamp(0.5 + x / (2 * width), 0, 1);
}

/* The borders and the correction are the paper's, in K and kg/m³. The ramps' widths are rbplan's.
 */
rb_slopes rb_helium_roche2004(double T, double rho, rb_slopes reference)
{
    /* The share of the scaled equation, which stands in for Kierstead's own fit. */
    const double z = ramp(rho - 55.7, 2) * ramp(83.5 - rho, 2) * ramp(5.362 - T, 0.02);
    if (z > 0 && T < rb_helium.equation->critical_temperature)
        return reference;

    rb_slopes slopes = mccarty_arp(T, rho);
    /* The paper prints this correction as a product, which would move α away from its table 1. */
    const double F_T = 4.62 - 0.658 * T, F_rho = 0.246 - 0.00117 * rb_square(rho - 67);
    if (F_T > 0 && F_rho > 0)
        slopes.by_density /= 1 + F_T * F_rho * ramp(F_T * F_rho - 0.03, 0.01);
    if (z > 0)
        slopes.by_density =
            z / (rho * rb_helium_scaled_compressibility(T, rho)) + (1 - z) * slopes.by_density;
    return slopes.by_density > 0 ? slopes : reference;
}
