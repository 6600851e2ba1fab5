/* Dubrulle (2002), eqs. 13 to 15: y(x) = √(Ra Pr^0.4/Nu) with x = Re* Pr^0.7, for Pr >= 0.7.
 * The two forms of y are her account of bimodality. */
#include "models/laws/law.h"
#include "models/root.h"

typedef struct {
    double (*y)(double x);
    double (*re_star)(double nusselt, double prandtl);
} branch;

static double mean_flow(double x)
{
    return sqrt(4.61 * x * x * (1 + 49.56 * rb_square(cbrt(x))) / (1 + x / 600));
}

static double fluctuation(double x)
{
    const double u = 1 + 30 * cbrt(x);
    return 0.55 * u * u * log(0.012 * u);
}

static double low_re(double nusselt, double prandtl)
{
    return nusselt / sqrt(prandtl);
}

/* Fitted to near-critical SF6. */
static double high_re(double nusselt, double prandtl)
{
    return 0.17 * sqrt(rb_cube(nusselt) / prandtl);
}

typedef struct {
    const branch *form;
    double prandtl, x_factor, y_factor; /* Pr, Pr^0.7 and √(Ra Pr^0.4) */
} problem;

/* asinh straightens the ratio as a logarithm would, and allows the negative y of a small x. */
static double mismatch(double log_nusselt, void *context)
{
    const problem *p = context;
    const double Nu = exp(log_nusselt), x = p->form->re_star(Nu, p->prandtl) * p->x_factor;
    return asinh(p->form->y(x) * sqrt(Nu) / p->y_factor - 1);
}

static const rb_range LOG_NUSSELT = {-10, 30}; /* brackets the root at any Ra */

static rb_flow solve(const void *constants, rb_flow_parameters at)
{
    const double Ra = at.rayleigh, Pr = at.prandtl;
    problem p = {constants, Pr, pow(Pr, 0.7), sqrt(Ra * pow(Pr, 0.4))};
    const double Nu = exp(rb_root(mismatch, &p, LOG_NUSSELT.low, LOG_NUSSELT.high, 1e-11));
    const double re_star = p.form->re_star(Nu, Pr);
    return (rb_flow){Nu, 7 * re_star * re_star / (1 + re_star / 17)}; /* her large-scale Re */
}

#define DUBRULLE(law_name, y, re_star, ra_low, ra_high)                                            \
    {                                                                                              \
        .name = (law_name), .source = "Dubrulle, Eur. Phys. J. B 28, 361 (2002)",                  \
        .rayleigh = {ra_low, ra_high}, .prandtl = {0.7, INFINITY}, .solve = solve,                 \
        .constants = &(const branch)                                                               \
        {                                                                                          \
            y, re_star                                                                             \
        }                                                                                          \
    }

const rb_law rb_dubrulle_mean_flow = DUBRULLE("dubrulle-mean-flow", mean_flow, low_re, 1e7, 1e11);
const rb_law rb_dubrulle_fluctuation =
    DUBRULLE("dubrulle-fluctuation", fluctuation, low_re, 1e7, 1e11);
const rb_law rb_dubrulle_mean_flow_high_re =
    DUBRULLE("dubrulle-mean-flow-high-re", mean_flow, high_re, 1e9, 1e15);
const rb_law rb_dubrulle_fluctuation_high_re =
    DUBRULLE("dubrulle-fluctuation-high-re", fluctuation, high_re, 1e9, 1e15);
