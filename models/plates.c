#include "models/plates.h"

#include "models/root.h"

static double brown(const rb_plate_model *model, double X)
{
    return -expm1(-pow(model->a * X, model->b));
}

/* Brown's eq. 8, from Verzicco's simulations. It has its minimum at X = 17 and a pole at 2. */
static double verzicco(const rb_plate_model *model, double X)
{
    (void)model;
    const double held = X < 17 ? 17 : X, f = -expm1(-cbrt(held / 4)) * held / (held - 2);
    return f > 1 ? 1 : f;
}

static double perfect(const rb_plate_model *model, double X)
{
    (void)model;
    return isnan(X) ? NAN : 1;
}

/* Brown's fits of eq. 9: to the large cell, and to the medium one at Γ = 1 and 0.275. */
const rb_plate_model rb_plates_brown_large = {"brown-large", brown, 0.275, 0.39};
static const rb_plate_model MEDIUM = {"brown-medium", brown, 0.378, 0.488};
static const rb_plate_model MEDIUM_SLENDER = {"brown-medium-slender", brown, 0.304, 0.506};
static const rb_plate_model VERZICCO = {"verzicco", verzicco, NAN, NAN};
const rb_plate_model rb_plates_perfect = {"none", perfect, NAN, NAN};

const rb_plate_model *const rb_plate_models[] = {
    &rb_plates_brown_large, &MEDIUM, &MEDIUM_SLENDER, &rb_plates_perfect, &VERZICCO, NULL,
};

/* Brown et al. measured cells of 9.2, 24.8 and 49.7 cm. The borders between them are rbplan's. */
static const rb_range MEDIUM_DIAMETERS = {0.15, 0.35}; /* m */
static const double SLENDER_BELOW = 0.5;               /* Γ */

const rb_plate_model *rb_plate_model_for(double diameter, double aspect_ratio)
{
    if (!rb_within(diameter, MEDIUM_DIAMETERS))
        return diameter < MEDIUM_DIAMETERS.low ? &rb_plates_perfect : &rb_plates_brown_large;
    return rb_within(aspect_ratio, (rb_range){SLENDER_BELOW, INFINITY}) ? &MEDIUM : &MEDIUM_SLENDER;
}

const rb_plate_model *rb_plate_model_near(double diameter, double aspect_ratio)
{
    const double near = 1.1;
    const rb_plate_model *own = rb_plate_model_for(diameter, aspect_ratio),
                         *smaller = rb_plate_model_for(diameter / near, aspect_ratio),
                         *larger = rb_plate_model_for(diameter * near, aspect_ratio);
    return smaller != own ? smaller : larger != own ? larger : NULL;
}

rb_plate_model rb_plate_model_fitted(double a, double b)
{
    return (rb_plate_model){"user's fit", brown, a, b};
}

double rb_plate_factor(const rb_plate_model *model, double plate_ratio)
{
    return model->factor(model, plate_ratio);
}

typedef struct {
    const rb_plate_model *model;
    double conductive_ratio, nusselt; /* X0 and the ideal Nu, dimensionless */
} plate_equation;

static double mismatch(double real, void *context)
{
    const plate_equation *p = context;
    return real / (p->nusselt * rb_plate_factor(p->model, p->conductive_ratio / real)) - 1;
}

double rb_plate_nusselt(const rb_plate_model *model, double conductive_ratio, double nusselt)
{
    plate_equation p = {model, conductive_ratio, nusselt};
    const double at_ideal = mismatch(nusselt, &p);
    if (at_ideal == 0)
        return nusselt;
    const double at_rest = mismatch(1, &p);
    if (at_rest >= 0)
        return 1;
    return rb_root_in(mismatch, &p, (rb_bracket){1, at_rest, nusselt, at_ideal}, 1e-12);
}
