/* The two forms that add a residual Σ n δ^d τ^t exp(−δ^l) to a dilute gas's value:
 * Lemmon and Jacobsen's (2004), and that of Assael et al. (2012). */
#include "models/transport/transport.h"

#include <gsl/gsl_poly.h>

enum { DILUTE, RESIDUAL }; /* then one slot for each residual term; all in Pa s or W/m/K */

static void prepare_residual(const rb_power_term *residual, size_t count,
                             const rb_transport_temperature *at, rb_transport_terms *terms)
{
    const double tau = at->tau, log_tau = at->log_tau;
    for (size_t i = 0; i < count; i++) {
        const double t = residual[i].t; /* Assael's form has only 0 and −1, which need no exp */
        terms->slot[RESIDUAL + i] = residual[i].n * (t == 0    ? 1
                                                     : t == -1 ? 1 / tau
                                                               : exp(t * log_tau));
    }
}

static double with_residual(const rb_power_term *residual, size_t count,
                            const rb_transport_terms *terms, double delta)
{
    double sum = terms->slot[DILUTE];
    for (size_t i = 0; i < count; i++) {
        const double decay = residual[i].l ? exp(-rb_whole_power(delta, residual[i].l)) : 1;
        sum += terms->slot[RESIDUAL + i] * rb_whole_power(delta, residual[i].d) * decay;
    }
    return sum;
}

static double dilute_viscosity(const rb_dilute_gas *gas, double T)
{
    const double chapman_enskog = 2.66958e-8; /* Pa s, for g/mol and nm; Lemmon and Jacobsen */
    const double collision_integral =
        exp(gsl_poly_eval(gas->collision, RB_COUNT(gas->collision), log(T / gas->epsilon_over_k)));
    return chapman_enskog * sqrt(gas->molar_mass_g * T) /
           (rb_square(gas->sigma_nm) * collision_integral);
}

static void prepare_lemmon(const void *coefficients, const rb_transport_temperature *at,
                           rb_transport_terms *terms)
{
    const rb_lemmon_coefficients *c = coefficients;
    terms->slot[DILUTE] = c->factor * dilute_viscosity(c->gas, at->T);
    for (size_t i = 0; i < RB_COUNT(c->dilute); i++)
        terms->slot[DILUTE] += c->dilute[i].n * pow(at->tau, c->dilute[i].t);
    prepare_residual(c->residual, c->residual_count, at, terms);
}

static double evaluate_lemmon(const void *coefficients, const rb_transport_terms *terms,
                              const rb_transport_input *input)
{
    const rb_lemmon_coefficients *c = coefficients;
    return with_residual(c->residual, c->residual_count, terms, input->delta);
}

static size_t count_lemmon(const void *coefficients)
{
    return ((const rb_lemmon_coefficients *)coefficients)->residual_count;
}

const rb_transport_form rb_lemmon_form = {prepare_lemmon, evaluate_lemmon, count_lemmon};

static void prepare_rational(const void *coefficients, const rb_transport_temperature *at,
                             rb_transport_terms *terms)
{
    const rb_rational_coefficients *c = coefficients;
    terms->slot[DILUTE] = gsl_poly_eval(c->numerator, RB_COUNT(c->numerator), at->T) /
                          gsl_poly_eval(c->denominator, RB_COUNT(c->denominator), at->T);
    prepare_residual(c->residual, c->residual_count, at, terms);
}

static double evaluate_rational(const void *coefficients, const rb_transport_terms *terms,
                                const rb_transport_input *input)
{
    const rb_rational_coefficients *c = coefficients;
    return with_residual(c->residual, c->residual_count, terms, input->delta);
}

static size_t count_rational(const void *coefficients)
{
    return ((const rb_rational_coefficients *)coefficients)->residual_count;
}

const rb_transport_form rb_rational_form = {prepare_rational, evaluate_rational, count_rational};
