#include "models/wall.h"

#include "models/root.h"

static double empty_cell(double W, double aspect_ratio, double nusselt)
{
    (void)aspect_ratio;
    return W / nusselt;
}

/* Roche et al. (2004), eq. 9, with their fitted A. */
static double roche(double W, double aspect_ratio, double nusselt)
{
    const double A = 0.8, scale = A * A / (aspect_ratio * nusselt);
    return fmax(scale * (sqrt(1 + 2 * W / scale) - 1), W / nusselt);
}

static double none(double W, double aspect_ratio, double nusselt)
{
    (void)W, (void)aspect_ratio;
    return isnan(nusselt) ? NAN : 0;
}

const rb_wall_model rb_wall_roche2004 = {"roche2004", true, roche};
static const rb_wall_model EMPTY_CELL = {"empty-cell", true, empty_cell};
static const rb_wall_model NONE = {"none", false, none};

const rb_wall_model *const rb_wall_models[] = {&rb_wall_roche2004, &EMPTY_CELL, &NONE, NULL};

typedef struct {
    const rb_wall_model *model;
    double W, aspect_ratio, apparent; /* dimensionless */
} inversion;

static double mismatch(double nusselt, void *context)
{
    const inversion *p = context;
    return nusselt * (1 + p->model->correction(p->W, p->aspect_ratio, nusselt)) / p->apparent - 1;
}

double rb_wall_remove(const rb_wall_model *model, double wall_number, double aspect_ratio,
                      double nusselt_apparent)
{
    if (!(nusselt_apparent > 0))
        return NAN;
    inversion p = {model, wall_number, aspect_ratio, nusselt_apparent};
    return rb_root(mismatch, &p, 1e-9 * nusselt_apparent, nusselt_apparent, 1e-13);
}
