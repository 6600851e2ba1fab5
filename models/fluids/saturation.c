#include "models/fluids/saturation.h"

#include <gsl/gsl_spline.h>
#include <stdlib.h>

/* These four are rbplan's own numerical choices. */
enum { NODES = 200, MAX_STEPS = 50 };

/* The table starts at this fraction of the lowest T, to keep a spline's end error out of range. */
static const double START_FRACTION = 0.93;
static const double TOLERANCE = 1e-9; /* of a Newton step, whose successor is then rounding */

/* The densities are smooth in x = √(1 − T/Tc), so the nodes are even in x. Splines need a rising
 * argument, and take −x. */
struct rb_dome {
    const rb_helmholtz *terms;
    gsl_spline *log_vapour, *liquid; /* ln(ρ/(kg/m³)) and kg/m³, against −x */
    gsl_spline *log_pressure;        /* ln(P/Pa), against T */
    gsl_spline *temperature;         /* K, against ln(P/Pa) */
};

/* Newton's method on both densities, from the estimate in `s`. False, with `s` unchanged, if it
 * leaves the stable branches, as it may within rounding of the critical point. */
static bool refine(const rb_helmholtz *terms, const rb_tau_factors *tau, rb_saturation *s)
{
    const double RT = terms->equation->gas_constant * tau->temperature;
    double vapour = s->density_vapour, liquid = s->density_liquid;
    for (int step = 0; step < MAX_STEPS; step++) {
        const rb_thermodynamics v = rb_helmholtz_at(terms, tau, vapour);
        const rb_thermodynamics l = rb_helmholtz_at(terms, tau, liquid);
        if (!(v.by_density > 0 && l.by_density > 0 && liquid > vapour))
            return false;
        /* dG = dP/ρ on each side gives the pressure at which the Gibbs energies meet. */
        const double gibbs_gap = RT * (log(liquid / vapour) + l.gibbs - v.gibbs);
        const double pressure = v.pressure + (gibbs_gap + (v.pressure - l.pressure) / liquid) /
                                                 (1 / vapour - 1 / liquid);
        const double vapour_step = (pressure - v.pressure) / (v.by_density * vapour);
        const double liquid_step = (pressure - l.pressure) / (l.by_density * liquid);
        vapour *= exp(vapour_step);
        liquid *= 1 + liquid_step;
        if (fabs(vapour_step) + fabs(liquid_step) < TOLERANCE) {
            *s = (rb_saturation){pressure, vapour, liquid};
            return true;
        }
    }
    return false;
}

/* Far below Tc the liquid is nearly at zero pressure, and its vapour nearly ideal. */
static rb_saturation cold_estimate(const rb_helmholtz *terms, const rb_tau_factors *tau)
{
    double liquid = terms->equation->density_max;
    rb_thermodynamics at = rb_helmholtz_at(terms, tau, liquid);
    for (int step = 0; step < MAX_STEPS; step++) {
        liquid -= 0.5 * at.pressure / at.by_density;
        at = rb_helmholtz_at(terms, tau, liquid);
    }
    return (rb_saturation){NAN, liquid * exp(at.gibbs), liquid};
}

static gsl_spline *spline_through(const double *x, const double *y, size_t count)
{
    gsl_spline *spline = gsl_spline_alloc(gsl_interp_cspline, count);
    if (spline)
        gsl_spline_init(spline, x, y, count);
    return spline;
}

static double spline_at(const gsl_spline *spline, double x, gsl_interp_accel *hint)
{
    return gsl_spline_eval(spline, rb_clamp(x, spline->x[0], spline->x[spline->size - 1]), hint);
}

static double minus_x(const rb_helmholtz *terms, double temperature)
{
    return -sqrt(1 - temperature / terms->equation->critical_temperature);
}

rb_dome *rb_dome_new(const rb_helmholtz *terms, double coldest)
{
    const rb_equation *equation = terms->equation;
    double x[NODES], T[NODES], log_pressure[NODES], log_vapour[NODES], liquid[NODES];
    const rb_range span = {minus_x(terms, START_FRACTION * coldest), 0};
    rb_tau_factors tau;
    size_t n = 0;
    for (int node = 0; node < NODES - 1; node++) {
        x[n] = rb_along(span, (double)node / (NODES - 1));
        T[n] = equation->critical_temperature * (1 - x[n] * x[n]);
        rb_helmholtz_tau(terms, T[n], &tau);
        rb_saturation s;
        if (n < 2) {
            s = cold_estimate(terms, &tau);
        } else {
            const double onward = (x[n] - x[n - 2]) / (x[n - 1] - x[n - 2]);
            s.density_vapour =
                exp(log_vapour[n - 2] + onward * (log_vapour[n - 1] - log_vapour[n - 2]));
            s.density_liquid = liquid[n - 2] + onward * (liquid[n - 1] - liquid[n - 2]);
        }
        if (!refine(terms, &tau, &s))
            continue;
        log_pressure[n] = log(s.pressure);
        log_vapour[n] = log(s.density_vapour);
        liquid[n++] = s.density_liquid;
    }
    x[n] = 0;
    T[n] = equation->critical_temperature;
    rb_helmholtz_tau(terms, T[n], &tau);
    log_pressure[n] = log(rb_helmholtz_at(terms, &tau, equation->critical_density).pressure);
    log_vapour[n] = log(equation->critical_density);
    liquid[n++] = equation->critical_density;

    rb_dome *dome = malloc(sizeof *dome);
    if (!dome)
        return NULL;
    *dome = (rb_dome){terms, spline_through(x, log_vapour, n), spline_through(x, liquid, n),
                      spline_through(T, log_pressure, n), spline_through(log_pressure, T, n)};
    if (dome->log_vapour && dome->liquid && dome->log_pressure && dome->temperature)
        return dome;
    rb_dome_free(dome);
    return NULL;
}

void rb_dome_free(rb_dome *dome)
{
    if (!dome)
        return;
    gsl_spline_free(dome->log_vapour);
    gsl_spline_free(dome->liquid);
    gsl_spline_free(dome->log_pressure);
    gsl_spline_free(dome->temperature);
    free(dome);
}

rb_saturation rb_dome_estimate(const rb_dome *dome, double temperature)
{
    if (!dome || !(temperature < dome->terms->equation->critical_temperature))
        return (rb_saturation){NAN, NAN, NAN};
    const double x = minus_x(dome->terms, temperature);
    /* The three splines share their nodes, whose spacing all but gives the interval. */
    const double intervals = (double)(dome->liquid->size - 1);
    const double guess = intervals * (1 - x / dome->liquid->x[0]);
    gsl_interp_accel hint = {.cache = (size_t)rb_clamp(guess, 0, intervals - 1)};
    const double log_pressure = spline_at(dome->log_pressure, temperature, &hint);
    const double log_vapour = spline_at(dome->log_vapour, x, &hint);
    return (rb_saturation){exp(log_pressure), exp(log_vapour), spline_at(dome->liquid, x, &hint)};
}

rb_saturation rb_dome_solve(const rb_dome *dome, const rb_tau_factors *tau)
{
    rb_saturation s = rb_dome_estimate(dome, tau->temperature);
    if (isfinite(s.pressure))
        refine(dome->terms, tau, &s);
    return s;
}

double rb_dome_temperature(const rb_dome *dome, double pressure)
{
    if (!dome)
        return NAN;
    const double *log_p = dome->temperature->x, *T = dome->temperature->y, at = log(pressure);
    if (!(at < log_p[dome->temperature->size - 1]))
        return NAN;
    if (at < log_p[0])
        return 1 / (1 / T[0] + (at - log_p[0]) * (1 / T[1] - 1 / T[0]) / (log_p[1] - log_p[0]));
    return spline_at(dome->temperature, at, NULL);
}
