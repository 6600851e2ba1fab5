#include "planner/simplex.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_multimin.h>
#include <math.h>

enum { MAX_STARTS = 6 };

/* Each restart faces another way, so that a simplex that collapsed against an edge does not again.
 */
static const double STEPS[MAX_STARTS] = {0.7, -0.3, 0.1, -0.05, 0.2, -0.1};

typedef struct {
    const rb_simplex *problem;
    int evaluations;
    bool stop;
} run;

static double cost(const gsl_vector *x, void *context)
{
    run *r = context;
    if (r->stop)
        return 0;
    double at[RB_MAX_DIMENSIONS];
    for (size_t i = 0; i < x->size; i++)
        at[i] = gsl_vector_get(x, i);
    r->stop = ++r->evaluations >= r->problem->max_evaluations;
    return r->problem->cost(at, r->problem->context, &r->stop);
}

void rb_simplex_minimise(const rb_simplex *problem)
{
    const size_t n = problem->dimensions;
    run r = {problem, 0, false};
    gsl_multimin_function function = {cost, n, &r};
    gsl_multimin_fminimizer *minimiser =
        gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, n);
    double x[RB_MAX_DIMENSIONS] = {0}, step[RB_MAX_DIMENSIONS], least = INFINITY;
    gsl_vector_view start = gsl_vector_view_array(x, n), steps = gsl_vector_view_array(step, n);
    for (int attempt = 0; attempt < MAX_STARTS && !r.stop; attempt++) {
        for (size_t i = 0; i < n; i++)
            step[i] = STEPS[attempt] * (i % 2 && attempt >= 2 ? -1 : 1);
        gsl_multimin_fminimizer_set(minimiser, &function, &start.vector, &steps.vector);
        while (gsl_multimin_fminimizer_iterate(minimiser) == GSL_SUCCESS && !r.stop &&
               minimiser->size > problem->size)
            continue;
        if (minimiser->fval > least - problem->gain)
            break;
        least = minimiser->fval;
        gsl_vector_memcpy(&start.vector, minimiser->x);
    }
    gsl_multimin_fminimizer_free(minimiser);
}
