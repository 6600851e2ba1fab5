#include "models/root.h"

#include "models/constants.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>

enum { MAX_STEPS = 200 };
static const double NARROWEST = 1e-13;

typedef struct {
    rb_function *f;
    void *context;
    rb_bracket known;
    double tolerance;
    double root;
    bool done;
} search;

/* Spares the solver's own calls at the ends, and never shows it a value that it would abort on. */
static double evaluate(double x, void *data)
{
    search *s = data;
    if (x == s->known.a)
        return s->known.at_a;
    if (x == s->known.b)
        return s->known.at_b;
    const double y = s->f(x, s->context);
    if (isfinite(y) && fabs(y) > s->tolerance)
        return y;
    s->root = isfinite(y) ? x : NAN;
    s->done = true;
    return 0;
}

double rb_root_in(rb_function *f, void *context, rb_bracket bracket, double tolerance)
{
    if (fabs(bracket.at_a) <= tolerance)
        return bracket.a;
    if (fabs(bracket.at_b) <= tolerance)
        return bracket.b;
    if (!isfinite(bracket.at_a + bracket.at_b) || (bracket.at_a > 0) == (bracket.at_b > 0))
        return NAN;

    search s = {f, context, bracket, tolerance, NAN, false};
    gsl_function function = {evaluate, &s};
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    if (!solver)
        return NAN;
    gsl_root_fsolver_set(solver, &function, fmin(bracket.a, bracket.b), fmax(bracket.a, bracket.b));
    for (int step = 0; step < MAX_STEPS && !s.done; step++) {
        if (gsl_root_fsolver_iterate(solver) != GSL_SUCCESS || s.done)
            break;
        if (solver->x_upper - solver->x_lower <= NARROWEST * fabs(solver->root)) {
            s.root = solver->root;
            s.done = true;
        }
    }
    gsl_root_fsolver_free(solver);
    return s.root;
}

double rb_root(rb_function *f, void *context, double a, double b, double tolerance)
{
    return rb_root_in(f, context, (rb_bracket){a, f(a, context), b, f(b, context)}, tolerance);
}
