/* Measurements, before and after each correction. */
#pragma once

#include "planner/data/measurements.h"
#include "reports/charts/chart.h"

/* Compensated Nu against Ra, with the laws. NULL if no row could be reduced. */
rb_axes *rb_plot_reduction(const rb_reduction *reduction, GString *caption);

/* Each row's Nu over the law's at its own Ra and Pr, likewise. */
rb_axes *rb_plot_residuals(const rb_reduction *reduction, GString *caption);
