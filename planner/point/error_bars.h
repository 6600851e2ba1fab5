/* What the user's instruments do to a reduced point. */
#pragma once

#include "planner/point/core.h"

/* Each uncertainty under `instruments`, carried through the reduction to first order and added in
 * quadrature. Undefined if the cell has none. The fluid's own uncertainty is not included. */
rb_error_bars rb_error_bars_at(const rb_mean_state *mean, const rb_heat *heat);
