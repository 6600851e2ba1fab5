/* Charts that follow single states through their windows. Each needs a design point. */
#pragma once

#include "reports/charts/marks.h"

#define RB_CURVE_WIDTH 1.3 /* points */

void rb_track_values(const rb_track *track, const char *key, double values[RB_TRACK_POINTS]);

/* Axes with Ra across. */
rb_axes *rb_track_axes(rb_scale y);

/* A quantity against Ra along one track. */
void rb_track_line(rb_axes *axes, const rb_track *track, const char *key, rb_style style);

/* The same for each tracked state, named in the legend, with the design point marked. */
void rb_track_lines(rb_axes *axes, rb_atlas *atlas, const char *key);

/* Several quantities of the design point's state, each named in the legend. `keys` and `names`
 * (plain text) end in NULL, and `first_style` counts in rb_style_series. */
void rb_track_family(rb_axes *axes, rb_atlas *atlas, const char *const *keys,
                     const char *const *names, size_t first_style);

/* Shades the Ra between the two onsets at the design point's Pr, as far as its window goes. */
void rb_track_onsets(rb_axes *axes, const rb_atlas *atlas);

/* The chart of an envelope of one state: a quantity through the window, between its limits. */
rb_axes *rb_plot_against_delta_t(rb_atlas *atlas, const char *key);

/* "the best point's state (5.25 K, 70 kg/m³, Pr = 31)", as plain text. */
rb_phrase rb_design_state(const rb_atlas *atlas);
