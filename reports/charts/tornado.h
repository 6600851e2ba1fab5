/* What each doubt does to Ra, widest first. */
#pragma once

#include "planner/study/margins.h"
#include "reports/charts/chart.h"

rb_axes *rb_plot_tornado(const rb_margins *margins, GString *caption);
