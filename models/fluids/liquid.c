#include "models/fluids/liquid.h"

#include <gsl/gsl_spline.h>
#include <stdlib.h>

enum { DENSITY, ALPHA, CP, VISCOSITY, CONDUCTIVITY, PROPERTIES };

typedef struct {
    gsl_spline *spline; /* NULL for a constant */
    double constant;    /* in the property's SI unit */
    bool logarithmic;   /* false only where a value is not positive, as α may be */
} property;

struct rb_liquid {
    property properties[PROPERTIES];
};

/* Steffen's cubic has a continuous slope, and never overshoots a user's uneven table. */
static bool prepare(property *p, rb_curve curve)
{
    p->constant = curve.samples[0].value;
    if (curve.count < 2)
        return true;
    p->logarithmic = true;
    for (size_t i = 0; i < curve.count; i++)
        p->logarithmic = p->logarithmic && curve.samples[i].value > 0;

    double *x = calloc(2 * curve.count, sizeof *x);
    if (!x)
        return false;
    double *y = x + curve.count;
    for (size_t i = 0; i < curve.count; i++) {
        x[i] = curve.samples[i].temperature;
        y[i] = p->logarithmic ? log(curve.samples[i].value) : curve.samples[i].value;
    }
    p->spline =
        gsl_spline_alloc(curve.count > 2 ? gsl_interp_steffen : gsl_interp_linear, curve.count);
    if (p->spline)
        gsl_spline_init(p->spline, x, y, curve.count);
    free(x);
    return p->spline != NULL;
}

static double value_at(const property *p, double temperature)
{
    const gsl_spline *s = p->spline;
    if (!s)
        return p->constant;
    const double y = gsl_spline_eval(s, rb_clamp(temperature, s->x[0], s->x[s->size - 1]), NULL);
    return p->logarithmic ? exp(y) : y;
}

rb_liquid *rb_liquid_new(const rb_liquid_table *table)
{
    const rb_curve curves[PROPERTIES] = {table->density, table->alpha, table->cp, table->viscosity,
                                         table->conductivity};
    rb_liquid *liquid = calloc(1, sizeof *liquid);
    for (int i = 0; liquid && i < PROPERTIES; i++) {
        if (!prepare(&liquid->properties[i], curves[i])) {
            rb_liquid_free(liquid);
            liquid = NULL;
        }
    }
    return liquid;
}

void rb_liquid_free(rb_liquid *liquid)
{
    for (int i = 0; liquid && i < PROPERTIES; i++)
        gsl_spline_free(liquid->properties[i].spline);
    free(liquid);
}

void rb_liquid_fill(const rb_liquid *liquid, rb_state *state)
{
    const property *p = liquid->properties;
    state->density = value_at(&p[DENSITY], state->temperature);
    state->alpha = value_at(&p[ALPHA], state->temperature);
    state->cp = value_at(&p[CP], state->temperature);
    state->viscosity = value_at(&p[VISCOSITY], state->temperature);
    state->conductivity = value_at(&p[CONDUCTIVITY], state->temperature);
}
