/* What looks the same on every chart: scales, limits, and the marks of trust. */
#pragma once

#include "reports/charts/chart.h"

/* Titled with the quantity's symbol, and the unit that suits values near `typical`. */
rb_scale rb_scale_of(const rb_quantity *quantity, double typical, bool logarithmic);

/* The same, from one end of a range to the other. */
rb_scale rb_scale_over(const rb_quantity *quantity, rb_range range, bool logarithmic);

/* The middle of a positive range, on a logarithmic scale. */
static inline double rb_middle(rb_range range)
{
    return rb_along_log(range, 0.5);
}

/* A limit as a curve, and as the region where it binds. Each names it in the legend. */
rb_style rb_limit_line(rb_limit limit);
rb_style rb_limit_area(rb_limit limit);

extern const rb_style rb_unusable_style, rb_outside_window_style, rb_near_critical_style,
    rb_two_phase_style, rb_onset_band_style, rb_best_style, rb_goal_style;

/* A threshold, named along its line and in the legend. */
rb_style rb_threshold_style(const char *label);

/* The design point's marker. */
rb_style rb_design_style(const rb_chart_data *data);

/* Marks the best point and the goal point on axes of these two quantities. */
void rb_mark_points(rb_axes *axes, const rb_chart_data *data, const rb_quantity *x,
                    const rb_quantity *y);

/* Adds the Ra over which a verdict holds. `clause` says what holds. */
void rb_caption_verdict(GString *caption, const rb_chart_data *data, rb_verdict_id id,
                        const char *clause);

/* Adds a caveat if the design point is outside the data of the cell's law. */
void rb_caption_law(GString *caption, const rb_chart_data *data);

/* If no state is usable, says so in the caption and returns true. */
bool rb_lacks_design(const rb_chart_data *data, GString *caption);

/* The same if a field of rb_chart_states is positive nowhere. */
bool rb_lacks_values(rb_chart_data *data, const char *key, GString *caption);
