/* The charts of a sweep. */
#pragma once

#include "planner/study/regions.h"
#include "reports/charts/chart.h"

enum { RB_MOST_PANELS = 3 };

/* For two keys, the design space as one panel. For one, a panel for each quantity that changes,
 * from the top down. Returns how many there are. */
size_t rb_plot_sweep(const rb_sweep *sweep, const rb_regions *regions,
                     rb_axes *panels[RB_MOST_PANELS], GString *caption);
