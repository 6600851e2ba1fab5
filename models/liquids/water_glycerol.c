/* w is the mass fraction of glycerol, t is in °C, and all else is SI. The published formulas were
 * taken second-hand. */
#include "models/liquids/water_glycerol.h"

#include <gsl/gsl_poly.h>

#define POLYNOMIAL(coefficients, t) gsl_poly_eval(coefficients, RB_COUNT(coefficients), t)

const rb_substance rb_water_glycerol = {
    .name = "water-glycerol",
    .aliases = "glycerol-water|water-glycerin|glycerin-water|water-glycerine|aqueous glycerol",
    .source =
        "density: Volk & Kaehler, Exp. Fluids 59, 75 (2018), whose alpha is 6 % high for nearly "
        "pure water at 15 °C, and 18 % at 10 °C; viscosity: Cheng, Ind. Eng. Chem. Res. 47, 3285 "
        "(2008); cp, conductivity: fits to Melinder, Properties of Secondary Working Fluids "
        "(2010), up to 60 % glycerol and 40 °C, and beyond that a blend of the pure liquids; "
        "freezing point: Lange's Handbook; boiling point: Raoult's law, which errs low",
    .liquid_limits = true,
    .temperatures = {RB_ZERO_CELSIUS, RB_ZERO_CELSIUS + 80},
};

/* Volk and Kähler (2018): within 0.05 % of Bosart and Snoddy (1927), and α within 4 %. */
static double density(double w, double t)
{
    const double water = 1000 * (1 - pow(fabs((t - 3.98) / 615), 1.71));
    const double glycerol = 1273.3 - 0.6121 * t;
    const double contraction = 1.78e-6 * t * t - 1.82e-4 * t + 1.41e-2;
    return (1 + contraction * pow(fabs(sin(M_PI * pow(w, 1.31))), 0.81)) /
           (w / glycerol + (1 - w) / water);
}

static double alpha(double w, double t)
{
    const double step = 1e-3; /* K, of a central difference */
    return log(density(w, t - step) / density(w, t + step)) / (2 * step);
}

/* rbplan's fit to Melinder (2010), within 3.3 %, tied to IAPWS-95 water and to pure glycerol. */
static double cp(double w, double t)
{
    static const double water[] = {4219.17,     -3.24565,   0.0997727,
                                   -0.00150595, 1.1992e-05, -3.70626e-08};
    static const double glycerol[] = {2242.7, 5.1817};
    const double excess = w * (1 - w) * (647 * (1 - w) - 394);
    return (1 - w) * POLYNOMIAL(water, t) + w * POLYNOMIAL(glycerol, t) + excess;
}

/* Cheng (2008): within 3.5 % of Segur and Oberstar (1951). */
static double viscosity(double w, double t)
{
    const double water = 1.790e-3 * exp(-(1230 + t) * t / (36100 + 360 * t));
    const double glycerol = 12.100 * exp((t - 1233) * t / (9900 + 70 * t));
    const double a = 0.705 - 0.0017 * t, b = (4.9 + 0.036 * t) * pow(a, 2.5);
    const double x = 1 - w + a * b * w * (1 - w) / (a * w + b * (1 - w));
    return pow(water, x) * pow(glycerol, 1 - x);
}

/* rbplan's fit of Filippov's form to Melinder (2010), within 1.4 %. */
static double conductivity(double w, double t)
{
    static const double of_water[] = {0.556277, 0.00237259, -1.57059e-05, 4.1432e-08};
    const double water = POLYNOMIAL(of_water, t), glycerol = 0.289 + 0.0001136 * t;
    return (1 - w) * water + w * glycerol - 0.323 * w * (1 - w) * (water - glycerol);
}

typedef struct {
    double fraction;    /* w */
    double temperature; /* K */
} phase_point;

/* Lange's Handbook: within 1.3 K of Melinder. The eutectic, at w = 0.667, is recalled. */
static const phase_point FREEZING[] = {{0, 273.15},   {0.1, 271.55}, {0.2, 268.35}, {0.3, 263.65},
                                       {0.4, 257.65}, {0.5, 251.15}, {0.6, 239.55}, {0.667, 226.65},
                                       {0.7, 235.35}, {0.8, 253.95}, {0.9, 271.55}, {1, 290.15}};

/* Raoult's law, which errs low. */
static const phase_point BOILING[] = {{0, 373.1},   {0.1, 373.7}, {0.2, 374.5}, {0.3, 375.4},
                                      {0.4, 376.6}, {0.5, 378.2}, {0.6, 380.5}, {0.7, 384},
                                      {0.8, 390.2}, {0.9, 404.3}};

/* Straight between the points, and level past the last. */
static double temperature_at(const phase_point *line, size_t count, double w)
{
    for (size_t i = 1; i < count; i++) {
        const phase_point a = line[i - 1], b = line[i];
        if (w <= b.fraction)
            return rb_along((rb_range){a.temperature, b.temperature},
                            (w - a.fraction) / (b.fraction - a.fraction));
    }
    return line[count - 1].temperature;
}

static rb_curve tabulate(double (*formula)(double w, double t), double w, rb_range temperatures,
                         rb_sample *samples)
{
    for (int row = 0; row < RB_MIXTURE_ROWS; row++) {
        const double T = rb_along(temperatures, (double)row / (RB_MIXTURE_ROWS - 1));
        samples[row] = (rb_sample){T, formula(w, T - RB_ZERO_CELSIUS)};
    }
    return (rb_curve){samples, RB_MIXTURE_ROWS};
}

void rb_water_glycerol_init(rb_mixture *mixture, double fraction)
{
    const double w = fraction, freezing = temperature_at(FREEZING, RB_COUNT(FREEZING), w);
    rb_range range = rb_water_glycerol.temperatures;
    range.low = fmax(range.low, freezing);
    mixture->table = (rb_liquid_table){
        .density = tabulate(density, w, range, mixture->samples[RB_PROPERTY_DENSITY]),
        .alpha = tabulate(alpha, w, range, mixture->samples[RB_PROPERTY_ALPHA]),
        .cp = tabulate(cp, w, range, mixture->samples[RB_PROPERTY_CP]),
        .viscosity = tabulate(viscosity, w, range, mixture->samples[RB_PROPERTY_VISCOSITY]),
        .conductivity =
            tabulate(conductivity, w, range, mixture->samples[RB_PROPERTY_CONDUCTIVITY]),
        .melting_point = freezing,
        .boiling_point = temperature_at(BOILING, RB_COUNT(BOILING), w),
        .uncertainty = 0.1,
        .recalled = "the eutectic point",
    };
    mixture->substance = rb_water_glycerol;
    mixture->substance.table = &mixture->table;
}
