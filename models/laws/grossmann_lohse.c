/* Grossmann and Lohse's two equations, with f(x) = (1 + x⁴)^(−1/4) and G(x) = x f(x):
 *
 *   (Nu − m) Ra/Pr² = c1 Re²/G(s) + c2 Re³          s = √(Re_L/Re)
 *    Nu − m         = c3 √(Re Pr F) + c4 Re Pr F    F = f(2a Nu G(s)/√Re_L)
 *
 * Taken second-hand, as are both sets of constants. */
#include "models/laws/law.h"
#include "models/root.h"

typedef struct {
    double c1, c2, c3, c4, a, Re_L, m; /* dimensionless */
} constants;

/* Stevens et al. (2013), who set Re_L = (2a)², and Grossmann and Lohse (2001). */
static const constants GL2013 = {8.05, 1.38, 0.487, 0.0252, 0.922, 4 * 0.922 * 0.922, 1};
static const constants GL2001 = {8.7, 1.45, 0.46, 0.013, 0.482, 1, 0};

enum { MAX_STEPS = 100 };

/* A dual number: a dimensionless value, and d ln(value)/d ln Re. */
typedef struct {
    double value, slope;
} dual;

static dual crossover(dual x)
{
    const double x4 = rb_square(rb_square(x.value));
    return (dual){1 / sqrt(sqrt(1 + x4)), -x.slope * x4 / (1 + x4)};
}

static dual layer_factor(const constants *c, double Re)
{
    const dual s = {sqrt(c->Re_L / Re), -0.5}, f = crossover(s);
    return (dual){s.value * f.value, s.slope + f.slope};
}

/* The right-hand side of the first equation. */
static dual kinetic(const constants *c, double Re, dual G)
{
    const double layers = c->c1 * Re * Re / G.value, bulk = c->c2 * rb_cube(Re);
    return (dual){layers + bulk, (layers * (2 - G.slope) + 3 * bulk) / (layers + bulk)};
}

/* The right-hand side of the second. */
static dual thermal(const constants *c, double Re, double Pr, dual G, dual Nu)
{
    const dual F =
        crossover((dual){2 * c->a * Nu.value * G.value / sqrt(c->Re_L), Nu.slope + G.slope});
    const double peclet = Re * Pr * F.value;
    const double layers = c->c3 * sqrt(peclet), bulk = c->c4 * peclet;
    return (dual){layers + bulk, (1 + F.slope) * (0.5 * layers + bulk) / (layers + bulk)};
}

/* The first equation gives Nu from Re. The second then has one root in ln Re, and is so nearly
 * straight that Newton's method needs three or four steps. Every point of a map runs this. */
static rb_flow solve(const void *data, rb_flow_parameters at)
{
    const double Ra = at.rayleigh, Pr = at.prandtl;
    const constants *c = data;
    const double first_guess = 0.4 * exp(0.44 * log(Ra) - 0.72 * log(Pr)); /* a rough fit to Re */
    rb_flow flow = {NAN, first_guess};
    for (int count = 0; count < MAX_STEPS; count++) {
        const dual G = layer_factor(c, flow.reynolds), first = kinetic(c, flow.reynolds, G);
        const double excess = first.value * Pr * Pr / Ra; /* Nu − m */
        const dual Nu = {c->m + excess, first.slope * excess / (c->m + excess)};
        const dual second = thermal(c, flow.reynolds, Pr, G, Nu);
        const double step = log(second.value / excess) / (first.slope - second.slope);
        flow.reynolds *= exp(step);
        if (fabs(step) < 1e-7) { /* what remains is of its square */
            flow.nusselt = c->m + excess * (1 + first.slope * step);
            return flow;
        }
    }
    return (rb_flow){NAN, NAN};
}

typedef struct {
    double Re, Pr; /* dimensionless */
    dual G;
} given_reynolds;

static double thermal_mismatch(double log_excess, void *context)
{
    const given_reynolds *at = context;
    const dual Nu = {GL2013.m + exp(log_excess), 0};
    return log(thermal(&GL2013, at->Re, at->Pr, at->G, Nu).value) - log_excess;
}

static const rb_range LOG_EXCESS = {-10, 30}; /* brackets ln(Nu − m) at any Re */

double rb_gl2013_rayleigh_at_shear(double shear_reynolds, double prandtl)
{
    const double Re = rb_square(shear_reynolds / GL2013.a);
    given_reynolds at = {Re, prandtl, layer_factor(&GL2013, Re)};
    const double excess =
        exp(rb_root(thermal_mismatch, &at, LOG_EXCESS.low, LOG_EXCESS.high, 1e-11));
    return kinetic(&GL2013, Re, at.G).value * prandtl * prandtl / excess;
}

const rb_law rb_gl2013 = {
    .name = "gl2013",
    .source = "Grossmann and Lohse's theory, with the constants of Stevens et al. (2013)",
    .rayleigh = {1e6, 1e15},
    .prandtl = {0.02, 2000},
    .solve = solve,
    .constants = &GL2013,
};

const rb_law rb_gl2001 = {
    .name = "gl2001",
    .source = "Grossmann and Lohse, Phys. Rev. Lett. 86, 3316 (2001)",
    .rayleigh = {1e6, 1e15},
    .prandtl = {0.02, 2000},
    .solve = solve,
    .constants = &GL2001,
};
