/* A fixed sampling of the envelope, from which every search starts. It owes nothing to --grid,
 * and is densest near the critical point and the dome, where Ra changes fastest. */
#pragma once

#include "planner/point/window.h"

/* A place in the envelope: the temperature, and a fraction of the way up its fills. */
typedef struct {
    double temperature, fraction;
} rb_position;

typedef struct {
    const rb_cell *cell;
    rb_range temperatures; /* the envelope's, inside the fluid's */
    size_t rows, columns;
    rb_position *positions; /* row by row, as are the mean states */
    rb_mean_state *sites;
    bool has_strict;
    bool has_summit; /* set by rb_explore */
    rb_position summit;
} rb_survey;

/* `fineness` multiplies the number of rows and of columns; 1 suits a search. */
rb_survey *rb_survey_new(const rb_cell *cell, bool with_strict, int fineness);
void rb_survey_free(rb_survey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_survey, rb_survey_free)

/* Whether the fills at a temperature are sampled by density, whatever the envelope has. */
bool rb_survey_near_tc(const rb_cell *cell, double temperature);

/* The mean state at any position, with its windows open. */
rb_mean_state rb_survey_site(const rb_survey *survey, rb_position position, bool with_strict);

/* The fills of one row, in the variable that it is sampled by. Near Tc an isotherm is so
 * flat that only density resolves it, even in an envelope of pressures. */
typedef struct {
    rb_range range;
    bool by_density;
} rb_fills;

rb_fills rb_survey_fills(const rb_survey *survey, double temperature);

/* The mean state at a position whose fraction is measured along `ruler`, which is another row's
 * fills. A row's own fills jump where an isobar crosses the dome; along one ruler, states change
 * smoothly. The position becomes the nearest inside the envelope, in its own row's terms.
 * `overshoot` is how far outside it was, along the ruler. */
rb_mean_state rb_survey_site_along(const rb_survey *survey, rb_fills ruler, rb_position *position,
                                   double *overshoot, bool with_strict);
