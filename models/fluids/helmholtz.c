#include "models/fluids/helmholtz.h"

#include "models/fluids/vector_exp.h"

enum { LANES = 4 /* doubles in an AVX2 register */, MAX_STEPS = 200 };
_Static_assert(RB_MAX_TERMS % LANES == 0, "the padding must fit in the arrays");

bool rb_helmholtz_fits(const rb_equation *equation)
{
    for (size_t k = 0; k < equation->power_count; k++)
        if (equation->power[k].l < 0 || equation->power[k].l > RB_MAX_DECAY)
            return false;
    return equation->power_count + equation->gaussian_count <= RB_MAX_TERMS &&
           equation->einstein_count <= RB_MAX_TERMS;
}

bool rb_helmholtz_init(rb_helmholtz *terms, const rb_equation *equation)
{
    if (!rb_helmholtz_fits(equation))
        return false;
    *terms = (rb_helmholtz){.equation = equation};
    int i = 0;
    for (size_t k = 0; k < equation->power_count; k++, i++) {
        const rb_power_term term = equation->power[k];
        terms->n[i] = term.n;
        terms->d[i] = term.d;
        terms->t[i] = term.t;
        terms->l[i] = term.l;
        if (term.l)
            terms->has_decay[term.l - 1][i] = 1;
    }
    for (size_t k = 0; k < equation->gaussian_count; k++, i++) {
        const rb_gaussian_term term = equation->gaussian[k];
        terms->n[i] = term.n;
        terms->d[i] = term.d;
        terms->t[i] = term.t;
        terms->eta[i] = term.eta;
        terms->epsilon[i] = term.epsilon;
        terms->beta[i] = term.beta;
        terms->gamma[i] = term.gamma;
    }
    terms->count = (i + LANES - 1) / LANES * LANES;

    terms->einstein_count = ((int)equation->einstein_count + LANES - 1) / LANES * LANES;
    for (size_t k = 0; k < (size_t)terms->einstein_count; k++) {
        const bool padding = k >= equation->einstein_count;
        terms->einstein_n[k] = padding ? 0 : equation->einstein[k].n;
        terms->einstein_t[k] = equation->einstein[padding ? 0 : k].t;
    }
    return true;
}

/* Tells the compiler that no loop over the terms has a remainder. */
static inline int whole_vectors(const rb_helmholtz *terms)
{
    return terms->count & -LANES;
}

RB_VECTORISED static double ideal_cv(const rb_helmholtz *terms, double tau)
{
    const rb_equation *equation = terms->equation;
    double cv = equation->c0;
    for (size_t i = 0; i < equation->ideal_count; i++) {
        const rb_simple_term term = equation->ideal[i];
        cv -= term.n * term.t * (term.t - 1) * pow(tau, term.t);
    }
    double einstein[RB_MAX_TERMS];
    const int count = terms->einstein_count & -LANES;
#pragma omp simd
    for (int i = 0; i < count; i++) {
        const double x = terms->einstein_t[i] * tau, boltzmann = rb_vector_exp(-x);
        einstein[i] = terms->einstein_n[i] * x * x * boltzmann / rb_square(1 - boltzmann);
    }
    for (int i = 0; i < count; i++)
        cv += einstein[i];
    return cv;
}

RB_VECTORISED void rb_helmholtz_tau(const rb_helmholtz *terms, double temperature,
                                    rb_tau_factors *out)
{
    const double tau = terms->equation->critical_temperature / temperature, log_tau = log(tau);
    const int count = whole_vectors(terms);
#pragma omp simd
    for (int i = 0; i < count; i++) {
        const double offset = tau - terms->gamma[i], beta = terms->beta[i];
        const double g =
            terms->n[i] * rb_vector_exp(terms->t[i] * log_tau - beta * offset * offset);
        const double slope = terms->t[i] - 2 * beta * tau * offset; /* d ln g/d ln τ */
        out->g[i] = g;
        out->g_t[i] = g * slope;
        out->g_tt[i] = g * (slope * slope - terms->t[i] - 2 * beta * tau * tau);
    }
    out->temperature = temperature;
    out->log_tau = log_tau;
    out->ideal_cv = ideal_cv(terms, tau);
}

RB_VECTORISED void rb_helmholtz_delta(const rb_helmholtz *terms, double density,
                                      rb_delta_factors *out)
{
    const double delta = density / terms->equation->critical_density, log_delta = log(delta);

    const int count = whole_vectors(terms);
#pragma omp simd
    for (int i = 0; i < count; i++) {
        double decay = 0; /* δ^l, by Horner's rule: a look-up would not vectorise */
        for (int power = RB_MAX_DECAY; power > 0; power--)
            decay = (decay + terms->has_decay[power - 1][i]) * delta;
        const double l = terms->l[i], d = terms->d[i];
        const double offset = delta - terms->epsilon[i], eta = terms->eta[i];
        const double f = rb_vector_exp(d * log_delta - decay - eta * offset * offset);
        const double slope = d - l * decay - 2 * eta * delta * offset; /* d ln f/d ln δ */
        out->f[i] = f;
        out->f_d[i] = f * slope;
        out->f_dd[i] = f * (slope * slope - d - l * (l - 1) * decay - 2 * eta * delta * delta);
    }
    out->density = density;
}

RB_VECTORISED rb_thermodynamics rb_helmholtz_combine(const rb_helmholtz *terms,
                                                     const rb_tau_factors *tau,
                                                     const rb_delta_factors *delta)
{
    /* One running sum for each lane, so that no addition needs reordering. */
    double a[LANES] = {0}, a_d[LANES] = {0}, a_dd[LANES] = {0}, a_dt[LANES] = {0},
           a_tt[LANES] = {0};
    for (int first = 0; first < terms->count; first += LANES) {
#pragma omp simd
        for (int lane = 0; lane < LANES; lane++) {
            const int i = first + lane;
            a[lane] += tau->g[i] * delta->f[i];
            a_d[lane] += tau->g[i] * delta->f_d[i];
            a_dd[lane] += tau->g[i] * delta->f_dd[i];
            a_dt[lane] += tau->g_t[i] * delta->f_d[i];
            a_tt[lane] += tau->g_tt[i] * delta->f[i];
        }
    }
#define TOTAL(sum) (((sum)[0] + (sum)[2]) + ((sum)[1] + (sum)[3]))
    const double R = terms->equation->gas_constant, T = tau->temperature, rho = delta->density;
    return (rb_thermodynamics){
        .pressure = rho * R * T * (1 + TOTAL(a_d)),
        .by_density = R * T * (1 + 2 * TOTAL(a_d) + TOTAL(a_dd)),
        .by_temperature = rho * R * (1 + TOTAL(a_d) - TOTAL(a_dt)),
        .cv = R * (tau->ideal_cv - TOTAL(a_tt)),
        .gibbs = TOTAL(a) + TOTAL(a_d),
    };
#undef TOTAL
}

rb_thermodynamics rb_helmholtz_at(const rb_helmholtz *terms, const rb_tau_factors *tau,
                                  double density)
{
    rb_delta_factors delta;
    rb_helmholtz_delta(terms, density, &delta);
    return rb_helmholtz_combine(terms, tau, &delta);
}

/* Newton's method, kept inside the bracket by bisection. Written out because it is the inner loop
 * of every map, and GSL has no solver that uses both a derivative and a bracket. */
rb_thermodynamics rb_helmholtz_solve(const rb_helmholtz *terms, const rb_tau_factors *tau,
                                     double pressure, rb_range bracket, double guess,
                                     double precision, rb_delta_factors *delta)
{
    double density = guess > 0 ? rb_clamp(guess, bracket.low, bracket.high) : bracket.high;
    double earlier_step = INFINITY, last_step = INFINITY;
    rb_thermodynamics at;
    for (int count = 0; count < MAX_STEPS; count++) {
        rb_helmholtz_delta(terms, density, delta);
        at = rb_helmholtz_combine(terms, tau, delta);
        if (at.pressure < pressure)
            bracket.low = density;
        else
            bracket.high = density;

        double step = (pressure - at.pressure) / at.by_density;
        const double tolerance = precision * density;
        if (fabs(step) <= tolerance || bracket.high - bracket.low <= tolerance)
            break;
        const bool inside = density + step > bracket.low && density + step < bracket.high;
        if (!inside || fabs(step) > 0.5 * fabs(earlier_step))
            step = 0.5 * (bracket.low + bracket.high) - density;
        earlier_step = last_step;
        last_step = step;
        density += step;
    }
    return at;
}
