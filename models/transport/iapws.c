/* The form of water's viscosity (IAPWS 2008) and conductivity (IAPWS 2011). */
#include "models/transport/transport.h"

#include <gsl/gsl_poly.h>

enum { DILUTE = RB_IAPWS_COLUMNS }; /* after the coefficients of (δ − 1)^j */
_Static_assert((int)RB_IAPWS_COLUMNS <= RB_MAX_TRANSPORT_TERMS, "each column needs a slot");

static void prepare(const void *coefficients, const rb_transport_temperature *at,
                    rb_transport_terms *terms)
{
    const double tau = at->tau;
    const rb_iapws_coefficients *c = coefficients;
    for (int j = 0; j < RB_IAPWS_COLUMNS; j++) {
        double sum = 0;
        for (int i = RB_IAPWS_ROWS - 1; i >= 0; i--)
            sum = sum * (tau - 1) + c->dense[i][j];
        terms->slot[j] = sum;
    }
    terms->slot[DILUTE] =
        c->scale / (sqrt(tau) * gsl_poly_eval(c->dilute, RB_COUNT(c->dilute), tau));
}

static double evaluate(const void *coefficients, const rb_transport_terms *terms,
                       const rb_transport_input *input)
{
    (void)coefficients;
    const double delta = input->delta;
    return terms->slot[DILUTE] *
           exp(delta * gsl_poly_eval(terms->slot, RB_IAPWS_COLUMNS, delta - 1));
}

const rb_transport_form rb_iapws_form = {prepare, evaluate, NULL};
