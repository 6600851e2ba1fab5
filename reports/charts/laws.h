/* Compensated Nu against Ra, for a plan and for reduced data. */
#pragma once

#include "reports/charts/chart.h"

/* Nu Ra^−1/3, which would be flat if the heat flux did not depend on the height. */
static inline double rb_compensated(double nusselt, double rayleigh)
{
    return nusselt / cbrt(rayleigh);
}

/* `shown` is the range of the compensated Nu; leave both ends 0 to fit what is drawn. */
rb_axes *rb_laws_axes(rb_range shown);

/* Draws the band, the cell's law, and every other law where its own data cover the point.
 * The parameters other than Ra are those of `at`. */
void rb_laws_add(rb_axes *axes, const rb_cell *cell, rb_range rayleigh, rb_flow_parameters at);

#define RB_BAND_OF_WALL_MODES                                                                      \
    "Near the bulk onset the band rises to Nu at rest, for the heat that wall modes may carry."
