/* The heat that plates of finite conductivity hold back.
 * Brown, Nikolaenko, Funfschilling and Ahlers (2005). X is the fluid's thermal resistance over
 * the plates'. Their fits are for water and X above about 25. */
#pragma once

#include "models/constants.h"

#define RB_PLATE_RATIO_TESTED 25.0

typedef struct rb_plate_model {
    const char *name;
    double (*factor)(const struct rb_plate_model *model, double plate_ratio);
    double a, b; /* of eq. 9, dimensionless; NAN for a model of another form */
} rb_plate_model;

/* Every named model, then NULL. */
extern const rb_plate_model *const rb_plate_models[];
extern const rb_plate_model rb_plates_brown_large, rb_plates_perfect;

/* The fit that was measured on the cell most like this one. `diameter` is in m. */
const rb_plate_model *rb_plate_model_for(double diameter, double aspect_ratio);

/* The other fit that it gives within 10 % of this diameter; NULL if there is none. */
const rb_plate_model *rb_plate_model_near(double diameter, double aspect_ratio);

/* Brown's eq. 9, f(X) = 1 − exp(−(aX)^b), with a user's own constants. */
rb_plate_model rb_plate_model_fitted(double a, double b);

/* f(X): the real plates' Nu over ideal ones'. */
double rb_plate_factor(const rb_plate_model *model, double plate_ratio);

/* Solves Nu_p = Nu f(X0/Nu_p) for Nu_p >= 1, where X0 is X with the fluid at rest. */
double rb_plate_nusselt(const rb_plate_model *model, double conductive_ratio, double nusselt);
