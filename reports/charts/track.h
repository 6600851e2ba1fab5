/* Charts that follow single states through their windows. Each needs a design point. */
#pragma once

#include "reports/charts/marks.h"

#define RB_CURVE_WIDTH 1.3 /* points */

/* Axes with Ra across. */
rb_axes *rb_track_axes(rb_scale y);

/* A quantity against Ra for each tracked state, which the legend names. */
void rb_track_lines(rb_axes *axes, rb_chart_data *data, const char *key);

/* Several quantities, which the legend names, with each state labelled by its Pr. `keys` and
 * `names` (plain text) end in NULL, and `first_style` counts in rb_style_series. */
void rb_track_family(rb_axes *axes, rb_chart_data *data, const char *const *keys,
                     const char *const *names, size_t first_style);

/* The chart of an envelope of one state: a quantity through the window, between its limits. */
rb_axes *rb_plot_against_delta_t(rb_chart_data *data, const char *key);

/* "the best point's state (5.25 K, 70 kg/m³, Pr = 31) and two more states of the reach", as plain
 * text. */
rb_phrase rb_tracked_states(const rb_chart_data *data);
