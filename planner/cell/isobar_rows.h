/* The rows of a file of fluid properties along one isobar, as the NIST WebBook, REFPROP or a script
 * around CoolProp writes it. Private to planner/cell/. */
#pragma once

#include "models/fluids/liquid.h"
#include "planner/input/error.h"

typedef struct {
    double temperature;               /* K */
    double values[RB_PROPERTY_COUNT]; /* SI; α is NAN where no column gives it */
    double density_step;              /* the value of its last printed digit, as a fraction of it */
    rb_phase phase;                   /* RB_OUT_OF_RANGE where the file does not say */
    int line;
} rb_isobar_row;

typedef struct {
    GArray *rows;    /* of rb_isobar_row, in rising temperature and then falling density */
    double pressure; /* Pa; NAN where no column gives it */
    bool viscosity_is_kinematic;
} rb_isobar_rows;

/* Leaves out the rows that are two-phase, or in which a needed value is undefined.
 * On success the caller frees `rows`. */
bool rb_isobar_rows_read(const char *path, rb_isobar_rows *result, GError **error);
