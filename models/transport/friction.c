/* Friction theory: viscosity from the attractive and repulsive parts of the pressure.
 * Quiñones-Cisneros, Huber and Deiters (2012). */
#include "models/transport/transport.h"

#include <gsl/gsl_poly.h>

static const double BAR = 1e5; /* Pa */

enum { DILUTE, FRICTION }; /* then one slot for each term; all in Pa s */
_Static_assert(RB_COUNT((rb_friction_coefficients){0}.terms) <= RB_MAX_TRANSPORT_TERMS,
               "each term needs a slot");

static void prepare(const void *coefficients, const rb_transport_temperature *at,
                    rb_transport_terms *terms)
{
    const rb_friction_coefficients *c = coefficients;
    terms->slot[DILUTE] = gsl_poly_eval(c->dilute, RB_COUNT(c->dilute), sqrt(sqrt(at->T)));
    const double tau = at->tau, psi1 = exp(tau) - 1, psi2 = exp(tau * tau) - 1;
    for (size_t i = 0; i < RB_COUNT(c->terms); i++)
        terms->slot[FRICTION + i] =
            (c->terms[i].k0 + c->terms[i].k1 * psi1 + c->terms[i].k2 * psi2) *
            rb_whole_power(tau, c->terms[i].m);
}

static double evaluate(const void *coefficients, const rb_transport_terms *terms,
                       const rb_transport_input *input)
{
    const rb_friction_coefficients *c = coefficients;
    const rb_state *state = input->state;
    const double ideal = state->density * input->gas_constant * state->temperature / BAR;
    const double repulsive = state->temperature * input->pressure_slope / BAR;
    const double pressures[] = {[RB_IDEAL] = ideal,
                                [RB_ATTRACTIVE] = state->pressure / BAR - repulsive,
                                [RB_EXCESS] = repulsive - ideal,
                                [RB_REPULSIVE] = repulsive};
    double sum = terms->slot[DILUTE];
    for (size_t i = 0; i < RB_COUNT(c->terms); i++)
        sum += terms->slot[FRICTION + i] *
               rb_whole_power(pressures[c->terms[i].pressure], c->terms[i].power);
    return sum;
}

const rb_transport_form rb_friction_form = {prepare, evaluate, NULL};
