/* What the user's instruments do to a reduced point. */
#pragma once

#include "planner/point/core.h"

/* Each uncertainty under `instruments`, carried through the reduction to first order and added in
 * quadrature, with half of heat_leak for Nu. Undefined if the cell has no instruments. The fluid's
 * own uncertainty is not included. */
rb_error_bars rb_error_bars_at(const rb_mean_state *mean, const rb_heat *heat);

/* Whether the error of the fill is that of a density, and not of a pressure. */
bool rb_fill_is_read_by_density(const rb_cell *cell);
