#include "models/fluids/liquid.h"

#include <gsl/gsl_spline.h>
#include <stdlib.h>

typedef struct {
    gsl_spline *spline; /* NULL for a constant */
    double constant;    /* in the property's SI unit */
    enum { PLAIN, LOGARITHM, TIMES_TEMPERATURE } ordinate;
    bool against_log_temperature;
} interpolant;

struct rb_liquid {
    const rb_liquid_table *table;
    interpolant properties[RB_PROPERTY_COUNT];
};

rb_curve rb_liquid_curve(const rb_liquid_table *table, rb_property property)
{
    const rb_curve viscosity =
        table->viscosity.count ? table->viscosity : table->kinematic_viscosity;
    const rb_curve curves[RB_PROPERTY_COUNT] = {table->density, table->alpha, table->cp, viscosity,
                                                table->conductivity};
    return curves[property];
}

static bool is_positive(rb_curve curve)
{
    for (size_t i = 0; i < curve.count; i++)
        if (!(curve.samples[i].value > 0))
            return false;
    return true;
}

/* Steffen's cubic has a continuous slope, and never overshoots a user's uneven table.
 * An isobar may be a gas's, or pass near α = 0: there ln T and αT keep its curves straightest. */
static bool prepare(interpolant *p, const rb_liquid_table *table, rb_property property)
{
    const rb_curve curve = rb_liquid_curve(table, property);
    p->constant = curve.samples[0].value;
    if (curve.count < 2)
        return true;
    p->against_log_temperature = table->origin == RB_ISOBAR;
    p->ordinate = is_positive(curve) ? LOGARITHM : PLAIN;
    if (table->origin == RB_ISOBAR && property == RB_PROPERTY_ALPHA)
        p->ordinate = TIMES_TEMPERATURE;

    double *x = calloc(2 * curve.count, sizeof *x);
    if (!x)
        return false;
    double *y = x + curve.count;
    for (size_t i = 0; i < curve.count; i++) {
        const double T = curve.samples[i].temperature, value = curve.samples[i].value;
        x[i] = p->against_log_temperature ? log(T) : T;
        y[i] = p->ordinate == LOGARITHM ? log(value) : p->ordinate == PLAIN ? value : value * T;
    }
    p->spline =
        gsl_spline_alloc(curve.count > 2 ? gsl_interp_steffen : gsl_interp_linear, curve.count);
    if (p->spline)
        gsl_spline_init(p->spline, x, y, curve.count);
    free(x);
    return p->spline != NULL;
}

static double value_at(const interpolant *p, double T)
{
    const gsl_spline *s = p->spline;
    if (!s)
        return p->constant;
    const double x = p->against_log_temperature ? log(T) : T;
    const double y = gsl_spline_eval(s, rb_clamp(x, s->x[0], s->x[s->size - 1]), NULL);
    return p->ordinate == LOGARITHM ? exp(y) : p->ordinate == PLAIN ? y : y / T;
}

rb_liquid *rb_liquid_new(const rb_liquid_table *table)
{
    rb_liquid *liquid = calloc(1, sizeof *liquid);
    if (!liquid)
        return NULL;
    liquid->table = table;
    for (rb_property property = 0; property < RB_PROPERTY_COUNT; property++) {
        if (!prepare(&liquid->properties[property], table, property)) {
            rb_liquid_free(liquid);
            return NULL;
        }
    }
    return liquid;
}

void rb_liquid_free(rb_liquid *liquid)
{
    for (int i = 0; liquid && i < RB_PROPERTY_COUNT; i++)
        gsl_spline_free(liquid->properties[i].spline);
    free(liquid);
}

void rb_liquid_fill(const rb_liquid *liquid, rb_state *state)
{
    const rb_liquid_table *table = liquid->table;
    const interpolant *p = liquid->properties;
    const double T = state->temperature;
    state->density = value_at(&p[RB_PROPERTY_DENSITY], T);
    state->alpha = value_at(&p[RB_PROPERTY_ALPHA], T);
    state->cp = value_at(&p[RB_PROPERTY_CP], T);
    state->viscosity = value_at(&p[RB_PROPERTY_VISCOSITY], T);
    if (!table->viscosity.count)
        state->viscosity *= state->density;
    state->conductivity = value_at(&p[RB_PROPERTY_CONDUCTIVITY], T);
    state->phase = table->is_gas ? RB_GAS : RB_LIQUID;
    if (table->supercritical_from > 0 && T >= table->supercritical_from)
        state->phase = RB_SUPERCRITICAL;
}

double rb_isobar_error(const rb_liquid_table *table, double temperature)
{
    return fmax(rb_curve_at(table->alpha_error, temperature),
                rb_curve_at(table->spacing_error, temperature));
}
