/* Regions of the Ra–Pr plane. */
#pragma once

#include "reports/charts/chart.h"

/* Each cell's region and reach, over the band between the two onsets. */
rb_axes *rb_plot_comparison(rb_plan *const *plans, size_t count, GString *caption);
