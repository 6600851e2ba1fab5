/* Differences between neighbouring rows are mostly rounding, so ln ρ is fitted against ln T by
 * weighted least squares, with the rounding as each row's error. The fit grows from a straight line
 * to a quintic, and then to a spline that gains a knot where it fits worst. Akaike's criterion
 * picks among these. The slope of the chosen one is −αT. The constants are rbplan's own choices. */
#include "models/fluids/expansion.h"

#include <gsl/gsl_bspline.h>
#include <gsl/gsl_multifit.h>
#include <stdlib.h>

enum { MOST = RB_EXPANSION_MOST_SAMPLES, MOST_COEFFICIENTS = 60, QUINTIC = 6 /* its order */ };
enum { LEAST_SAMPLES = 200 };    /* so that interpolating them loses nothing */
enum { PATIENCE = 4 };           /* larger fits that are tried after the best so far */
static const double PENALTY = 4; /* in χ² for each coefficient; twice Akaike's, for smoothness */
static const double PEAK_ALLOWANCE = 0.1; /* how far a peak may stand above an interval's mean */
static const double LEAST_NOISE = 1e-8;   /* in ln ρ: an equation's solver stops about here */

typedef struct {
    size_t rows, samples;
    size_t parts; /* samples to an interval between two rows */
    double x[MOST], y[MOST],
        noise[MOST]; /* of each row: ln T, ln ρ, and that one's standard error */
    double at[MOST]; /* ln T of each sample */
} problem;

typedef struct {
    size_t order, knots;
    double knot[MOST_COEFFICIENTS];        /* ln T, both ends included */
    double residual[MOST];                 /* in ln ρ, of each row */
    double score;                          /* χ² and the penalty */
    double slope[MOST], slope_error[MOST]; /* d ln ρ/d ln T at each sample */
} fit;

static size_t coefficients(const fit *f)
{
    return f->knots + f->order - 2;
}

static double secant(const problem *p, size_t interval)
{
    return (p->y[interval + 1] - p->y[interval]) / (p->x[interval + 1] - p->x[interval]);
}

/* A longer table is thinned evenly. Rounding is uniform over a step, with a variance of step²/12.
 */
static void pose(problem *p, const rb_density_row *rows, size_t count)
{
    const size_t n = p->rows = count < MOST ? count : MOST;
    for (size_t i = 0; i < n; i++) {
        const rb_density_row row = rows[i * (count - 1) / (n - 1)];
        p->x[i] = log(row.temperature);
        p->y[i] = log(row.density / rows[0].density);
    }
    for (size_t i = 0; i < n; i++) {
        const rb_density_row row = rows[i * (count - 1) / (n - 1)];
        const double by_temperature =
            secant(p, i ? i - 1 : 0) * row.temperature_step / row.temperature;
        p->noise[i] = fmax(hypot(row.density_step, by_temperature) / sqrt(12), LEAST_NOISE);
    }
    const size_t parts = p->parts = 1 + LEAST_SAMPLES / n;
    for (size_t i = 0; i + 1 < n; i++)
        for (size_t part = 0; part < parts; part++)
            p->at[p->samples++] =
                rb_along((rb_range){p->x[i], p->x[i + 1]}, (double)part / (double)parts);
    p->at[p->samples++] = p->x[n - 1];
}

typedef struct {
    gsl_bspline_workspace *spline;
    gsl_multifit_linear_workspace *least_squares;
    gsl_matrix *design, *covariance, *derivatives;
    gsl_vector *coefficients;
} workspace;

static void solve_in(const workspace *w, const problem *p, fit *f)
{
    const gsl_vector_const_view knots = gsl_vector_const_view_array(f->knot, f->knots);
    gsl_bspline_knots(&knots.vector, w->spline);
    double weight[MOST], chi_square;
    for (size_t i = 0; i < p->rows; i++) {
        gsl_vector_view basis = gsl_matrix_row(w->design, i);
        gsl_bspline_eval(p->x[i], &basis.vector, w->spline);
        weight[i] = 1 / rb_square(p->noise[i]);
    }
    const gsl_vector_const_view y = gsl_vector_const_view_array(p->y, p->rows);
    const gsl_vector_const_view weights = gsl_vector_const_view_array(weight, p->rows);
    gsl_multifit_wlinear(w->design, &weights.vector, &y.vector, w->coefficients, w->covariance,
                         &chi_square, w->least_squares);
    f->score = chi_square + PENALTY * (double)coefficients(f);

    gsl_vector_view residuals = gsl_vector_view_array(f->residual, p->rows);
    gsl_multifit_linear_residuals(w->design, &y.vector, w->coefficients, &residuals.vector);
    for (size_t i = 0; i < p->samples; i++) {
        gsl_bspline_deriv_eval(p->at[i], 1, w->derivatives, w->spline);
        const gsl_vector_const_view first = gsl_matrix_const_column(w->derivatives, 1);
        gsl_multifit_linear_est(&first.vector, w->coefficients, w->covariance, &f->slope[i],
                                &f->slope_error[i]);
    }
}

static bool solve(const problem *p, fit *f)
{
    const size_t m = coefficients(f);
    const workspace w = {gsl_bspline_alloc(f->order, f->knots),
                         gsl_multifit_linear_alloc(p->rows, m),
                         gsl_matrix_alloc(p->rows, m),
                         gsl_matrix_alloc(m, m),
                         gsl_matrix_alloc(m, 2),
                         gsl_vector_alloc(m)};
    const bool whole =
        w.spline && w.least_squares && w.design && w.covariance && w.derivatives && w.coefficients;
    if (whole)
        solve_in(&w, p, f);
    gsl_bspline_free(w.spline);
    gsl_multifit_linear_free(w.least_squares);
    gsl_matrix_free(w.design);
    gsl_matrix_free(w.covariance);
    gsl_matrix_free(w.derivatives);
    gsl_vector_free(w.coefficients);
    return whole;
}

/* Adds a coefficient: a higher order, or a knot at the middle row of the piece of greatest χ². */
static void grow(const problem *p, fit *f)
{
    if (f->order < QUINTIC) {
        f->order++;
        return;
    }
    double worst = -1, new_knot = NAN;
    for (size_t piece = 1, first = 0, last = 0; piece < f->knots; piece++, first = last) {
        double chi_square = rb_square(f->residual[first] / p->noise[first]);
        while (p->x[last] < f->knot[piece]) {
            last++;
            chi_square += rb_square(f->residual[last] / p->noise[last]);
        }
        if (last > first + 1 && !(chi_square <= worst)) {
            worst = chi_square;
            new_knot = p->x[(first + last) / 2];
        }
    }
    size_t place = f->knots++;
    for (; f->knot[place - 1] > new_knot; place--)
        f->knot[place] = f->knot[place - 1];
    f->knot[place] = new_knot;
}

/* The slopes that the rows allow in an interval: about those of it and its neighbours, give or take
 * their rounding. At an end of the table the trend stands in for the missing neighbour. */
static rb_range allowed_slopes(const problem *p, size_t interval)
{
    const size_t before = interval ? interval - 1 : interval;
    const size_t after = interval + 2 < p->rows ? interval + 1 : interval;
    const bool at_an_end = before == interval || after == interval;
    const double trend = at_an_end ? fabs(secant(p, after) - secant(p, before)) : 0;
    rb_range allowed = {INFINITY, -INFINITY};
    for (size_t i = before; i <= after; i++) {
        const double rounding =
            sqrt(12) * (p->noise[i] + p->noise[i + 1]) / (p->x[i + 1] - p->x[i]);
        const double margin = rounding + trend + PEAK_ALLOWANCE * fabs(secant(p, i));
        allowed.low = fmin(allowed.low, secant(p, i) - margin);
        allowed.high = fmax(allowed.high, secant(p, i) + margin);
    }
    return allowed;
}

static size_t interval_of(const problem *p, size_t sample)
{
    return (sample + 1 < p->samples ? sample : sample - 1) / p->parts;
}

/* A spline rings beside a peak that the rows do not resolve, so its slope is held to what they
 * allow. The error counts the rounding, that correction, and the distance to a rival fit. Two fits
 * agree wherever they cross, so each interval takes its worst. */
static void write_samples(const problem *p, const fit *best, const fit *rival, rb_sample *alpha,
                          rb_sample *error)
{
    double worst[MOST] = {0}; /* the error in αT, by interval */
    for (size_t i = 0; i < p->samples; i++) {
        const size_t interval = interval_of(p, i);
        const rb_range allowed = allowed_slopes(p, interval);
        const double T = exp(p->at[i]), slope = rb_clamp(best->slope[i], allowed.low, allowed.high);
        const double disagreement = hypot(slope - best->slope[i], slope - rival->slope[i]);
        worst[interval] = fmax(worst[interval], hypot(best->slope_error[i], disagreement));
        alpha[i] = (rb_sample){T, -slope / T};
    }
    for (size_t i = 0; i < p->samples; i++) {
        const double T = alpha[i].temperature;
        error[i] = (rb_sample){T, fmin(worst[interval_of(p, i)] / fabs(alpha[i].value * T), 1)};
    }
}

size_t rb_fit_expansion(const rb_density_row *rows, size_t count, rb_sample *alpha,
                        rb_sample *error)
{
    struct {
        problem posed;
        fit trial, best, rival; /* the rival is one size larger than the best, or else smaller */
    } *s = count >= RB_EXPANSION_LEAST_ROWS ? calloc(1, sizeof *s) : NULL;
    if (!s)
        return 0;
    const problem *p = &s->posed;
    pose(&s->posed, rows, count);
    s->trial = (fit){.order = 2, .knots = 2, .knot = {p->x[0], p->x[p->rows - 1]}};
    bool solved = solve(p, &s->trial);
    s->best = s->trial;
    while (solved && coefficients(&s->trial) < p->rows &&
           coefficients(&s->trial) < MOST_COEFFICIENTS &&
           coefficients(&s->trial) < coefficients(&s->best) + PATIENCE) {
        grow(p, &s->trial);
        solved = solve(p, &s->trial);
        if (s->trial.score < s->best.score) {
            s->rival = s->best;
            s->best = s->trial;
        } else if (coefficients(&s->trial) == coefficients(&s->best) + 1) {
            s->rival = s->trial;
        }
    }
    const size_t written = solved ? p->samples : 0;
    if (solved) {
        write_samples(p, &s->best, &s->rival, alpha, error);
        alpha[0].temperature = error[0].temperature = rows[0].temperature;
        alpha[written - 1].temperature = error[written - 1].temperature =
            rows[count - 1].temperature;
    }
    free(s);
    return written;
}
