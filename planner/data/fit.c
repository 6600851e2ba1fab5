#include "planner/data/fit.h"

#include "models/rotation.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_multifit_nlinear.h>

enum { MAX_LINEAR = 3, MAX_PARAMETERS = MAX_LINEAR + 2, MAX_ITERATIONS = 300 };

/* Ra or Pr must span this ratio, and the plates' resistances differ by it, to tell anything. */
static const double LEAST_SPAN = 1.05;
/* An exponent known worse than this does not tell 2/7 from 1/3, nor even from 1/4. */
static const double USELESS_ERROR = 0.1;
/* Of the least singular value to the greatest. */
static const double SINGULAR = 1e-7;

/* The logarithms of a row. Ra and Pr are taken from their means, which keeps the fit well scaled.
 */
typedef struct {
    double Ra, Pr, X, Nu;
} sample;

/* The parameters are ln N0, γ, then β if it is fitted, then ln a and ln b if they are. */
typedef struct {
    GArray *samples;
    double mean_Ra, mean_Pr;
    size_t linear, parameters;
    double solution[MAX_PARAMETERS], covariance[MAX_PARAMETERS * MAX_PARAMETERS];
    double squares;
} problem;

static double plate_resistance(const rb_cell *cell, double temperature)
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, temperature);
    return row.hardware.plate_resistance;
}

static double first_temperature(const rb_reduction *set)
{
    for (size_t row = 0; row < set->data->rows; row++)
        if (!isnan(set->rows[row].temperature))
            return set->rows[row].temperature;
    return NAN;
}

/* At one temperature where both cells are known there, so that one cell never differs from itself.
 */
static bool plates_differ(rb_reduction *const *sets, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < i; j++) {
            const double T = first_temperature(sets[j]), own_T = first_temperature(sets[i]);
            const double there = plate_resistance(sets[i]->data->cell, T);
            const double ratio =
                (isnan(there) ? plate_resistance(sets[i]->data->cell, own_T) : there) /
                plate_resistance(sets[j]->data->cell, T);
            if (!isnan(own_T) && fmax(ratio, 1 / ratio) > LEAST_SPAN)
                return true;
        }
    }
    return false;
}

static void widen(rb_range *range, double value)
{
    *range = (rb_range){fmin(range->low, value), fmax(range->high, value)};
}

/* Whether a row is fitted. Counts those that need a word. */
static bool admit(const rb_reduced *r, rb_fit *fit)
{
    if (isnan(r->rayleigh) || r->is_unsettled)
        return false;
    if (r->rayleigh <= r->ra_onset) {
        fit->below_onset++;
        fit->has_rotation |= r->ekman > 0;
        return false;
    }
    if (r->rossby < RB_ROSSBY_AFFECTED) {
        fit->rotating++;
        widen(&fit->ekman, r->ekman);
    }
    return true;
}

static bool gather(problem *p, rb_reduction *const *sets, size_t count, rb_fit *fit, GError **error)
{
    rb_range prandtl = {NAN, NAN};
    *fit = (rb_fit){.rayleigh = {NAN, NAN}, .ekman = {NAN, NAN}};
    for (size_t i = 0; i < count; i++) {
        for (size_t row = 0; row < sets[i]->data->rows; row++) {
            const rb_reduced *r = &sets[i]->rows[row];
            if (!admit(r, fit))
                continue;
            const sample s = {
                log(r->rayleigh), log(r->prandtl), log(r->plate_ratio),
                log(p->parameters > p->linear ? r->nusselt_wall_corrected : r->nusselt)};
            g_array_append_val(p->samples, s);
            p->mean_Ra += (s.Ra - p->mean_Ra) / p->samples->len;
            p->mean_Pr += (s.Pr - p->mean_Pr) / p->samples->len;
            widen(&fit->rayleigh, r->rayleigh);
            widen(&prandtl, r->prandtl);
        }
    }
    fit->rows = p->samples->len;
    if (fit->rows <= p->parameters)
        return rb_fail(error,
                       "%zu constants and their errors need at least %zu rows above the onset, and "
                       "there are %zu.",
                       p->parameters, p->parameters + 1, fit->rows);
    if (fit->rayleigh.high < LEAST_SPAN * fit->rayleigh.low)
        return rb_fail(error, "Ra spans only %s, under 5 %%. Add rows at other Ra.",
                       rb_say(fit->rayleigh.high / fit->rayleigh.low - 1, RB_RATIO).text);
    if (p->linear > 2 && prandtl.high < LEAST_SPAN * prandtl.low)
        return rb_fail(
            error, "Pr spans only %s, under 5 %%. Add rows at other Pr, or leave out --prandtl.",
            rb_say(prandtl.high / prandtl.low - 1, RB_RATIO).text);
    return true;
}

/* A row's residual, and its derivative by each parameter. */
static double residual(const problem *p, const double *x, const sample *s, double *slopes)
{
    slopes[0] = 1;
    slopes[1] = s->Ra - p->mean_Ra;
    slopes[2] = s->Pr - p->mean_Pr;
    double model = 0;
    for (size_t i = 0; i < MIN(p->linear, MAX_LINEAR); i++)
        model += x[i] * slopes[i];
    if (p->parameters > p->linear) {
        const double b = exp(rb_clamp(x[p->linear + 1], -20, 5));
        const double log_u = rb_clamp(b * (x[p->linear] + s->X), -300, 6),
                     u = exp(log_u); /* u = (aX)^b */
        model += log(-expm1(-u));
        slopes[p->linear] = b * u / expm1(u);
        slopes[p->linear + 1] = log_u * u / expm1(u);
    }
    return model - s->Nu;
}

/* Either output may be NULL. */
static int evaluate(const problem *p, const double *x, gsl_vector *residuals, gsl_matrix *jacobian)
{
    for (size_t row = 0; row < p->samples->len; row++) {
        double slopes[MAX_PARAMETERS] = {0};
        const double r = residual(p, x, &g_array_index(p->samples, sample, row), slopes);
        if (residuals)
            gsl_vector_set(residuals, row, r);
        for (size_t i = 0; jacobian && i < p->parameters; i++)
            gsl_matrix_set(jacobian, row, i, slopes[i]);
    }
    return GSL_SUCCESS;
}

static int residuals_at(const gsl_vector *x, void *p, gsl_vector *residuals)
{
    return evaluate(p, x->data, residuals, NULL);
}

static int jacobian_at(const gsl_vector *x, void *p, gsl_matrix *jacobian)
{
    return evaluate(p, x->data, NULL, jacobian);
}

static bool fit_plates(problem *p)
{
    p->solution[p->linear] = log(rb_plates_brown_large.a);
    p->solution[p->linear + 1] = log(rb_plates_brown_large.b);
    const gsl_multifit_nlinear_parameters settings = gsl_multifit_nlinear_default_parameters();
    gsl_multifit_nlinear_fdf function = {.f = residuals_at,
                                         .df = jacobian_at,
                                         .n = p->samples->len,
                                         .p = p->parameters,
                                         .params = p};
    gsl_multifit_nlinear_workspace *work =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &settings, function.n, function.p);
    gsl_vector_view x = gsl_vector_view_array(p->solution, p->parameters);
    gsl_multifit_nlinear_init(&x.vector, &function, work);
    int reason;
    const int status =
        gsl_multifit_nlinear_driver(MAX_ITERATIONS, 1e-10, 1e-14, 0, NULL, NULL, &reason, work);
    gsl_vector_memcpy(&x.vector, gsl_multifit_nlinear_position(work));
    gsl_multifit_nlinear_free(work);
    return status == GSL_SUCCESS || reason == GSL_ENOPROG;
}

/* One Gauss–Newton step: the whole of a linear fit, and the covariance of either. False if the
 * parameters cannot be told apart. */
static bool linear_step(problem *p)
{
    const size_t n = p->samples->len, m = p->parameters;
    gsl_vector *residuals = gsl_vector_alloc(n);
    gsl_matrix *jacobian = gsl_matrix_alloc(n, m);
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(n, m);
    double step[MAX_PARAMETERS];
    gsl_vector_view steps = gsl_vector_view_array(step, m);
    gsl_matrix_view covariance = gsl_matrix_view_array(p->covariance, m, m);
    size_t rank = 0;
    evaluate(p, p->solution, residuals, jacobian);
    const int status = gsl_multifit_linear_tsvd(jacobian, residuals, SINGULAR, &steps.vector,
                                                &covariance.matrix, &p->squares, &rank, work);
    for (size_t i = 0; i < m; i++)
        p->solution[i] -= step[i];
    gsl_multifit_linear_free(work);
    gsl_matrix_free(jacobian);
    gsl_vector_free(residuals);
    return status == GSL_SUCCESS && rank == m;
}

static rb_estimate estimate(const problem *p, size_t i)
{
    return (rb_estimate){p->solution[i], sqrt(p->covariance[i * p->parameters + i])};
}

static rb_estimate exponential(rb_estimate logarithm)
{
    return (rb_estimate){exp(logarithm.value), exp(logarithm.value) * logarithm.error};
}

/* ln N0 at Ra = Pr = 1, from its value at their means. */
static rb_estimate log_prefactor(const problem *p)
{
    const double weights[MAX_PARAMETERS] = {1, -p->mean_Ra, -p->mean_Pr};
    double value = 0, variance = 0;
    for (size_t i = 0; i < p->linear; i++) {
        value += weights[i] * p->solution[i];
        for (size_t j = 0; j < p->linear; j++)
            variance += weights[i] * weights[j] * p->covariance[i * p->parameters + j];
    }
    return (rb_estimate){value, sqrt(fmax(variance, 0))};
}

static bool solve(problem *p, rb_fit *fit, GError **error)
{
    const bool with_plates = p->parameters > p->linear;
    problem straight = *p;
    straight.parameters = p->linear;
    if (!linear_step(&straight))
        return rb_fail(error, "Ra and Pr vary together, so their exponents cannot be told apart. "
                              "Leave out --prandtl.");
    straight.parameters = p->parameters;
    *p = straight;
    const bool converged = !with_plates || (fit_plates(p) && linear_step(p));

    const rb_estimate none = {NAN, NAN};
    fit->prefactor = exponential(log_prefactor(p));
    fit->exponent = estimate(p, 1);
    fit->prandtl_exponent = p->linear > 2 ? estimate(p, 2) : none;
    fit->a = with_plates ? exponential(estimate(p, p->linear)) : none;
    fit->b = with_plates ? exponential(estimate(p, p->linear + 1)) : none;
    fit->residual = sqrt(p->squares / (double)fit->rows);
    if (with_plates && !(converged && fit->a.error < fit->a.value && fit->b.error < fit->b.value))
        return rb_fail(error, "the cells' plates differ, but too little shows in Nu to fix a and "
                              "b. Fit each cell alone.");
    if (!(fit->exponent.error < USELESS_ERROR) || fit->prandtl_exponent.error > USELESS_ERROR)
        return rb_fail(error, "the scatter hides the exponent%s. %s", p->linear > 2 ? "s" : "",
                       fit->rotating ? "Under rotation Nu follows no one power law near the bulk "
                                       "onset: fit only rows well above it."
                                     : "Look for a mistyped row, or add rows over a wider range.");
    return true;
}

bool rb_fit_power_law(rb_reduction *const *sets, size_t count, bool with_prandtl, rb_fit *fit,
                      GError **error)
{
    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(sample));
    problem p = {.samples = samples, .linear = with_prandtl ? 3 : 2};
    p.parameters = p.linear + (plates_differ(sets, count) ? 2 : 0);
    if (gather(&p, sets, count, fit, error) && solve(&p, fit, error))
        return true;
    g_prefix_error(error, "the data cannot determine the fit: ");
    return false;
}
