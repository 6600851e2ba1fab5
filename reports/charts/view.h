/* The envelope on a chart, in each of its forms. A plane has the fill across and the temperature
 * up. A strip has its one range across and ΔT up. */
#pragma once

#include "reports/charts/marks.h"

/* Axes over a map. Open it, add contours or regions, then close it. */
typedef struct {
    rb_chart_data *data;
    const rb_map *map;
    rb_axes *axes;
} rb_view;

enum { RB_VIEW_EXTEND = 2 }; /* cells by which fields run on under the dome and the hatching */

/* log10(ra_max/ra_min), which can be mapped like a quantity of the table. */
extern const rb_quantity rb_window_decades;

/* The whole of a plane or a strip; and any map of a plane. */
rb_view rb_view_open(rb_chart_data *data);
rb_view rb_plane_open(rb_chart_data *data, const rb_map *map, bool log_fill);

/* Values at the nodes of the view's map, as a field that is interpolated in its logarithm. */
static inline rb_field rb_view_field(const rb_view *view, const float *values)
{
    const rb_map *map = view->map;
    if (view->data->form == RB_PLANE)
        return (rb_field){.nx = map->columns,
                          .ny = map->rows,
                          .x = map->column_values,
                          .y = map->row_values,
                          .values = values,
                          .log = true,
                          .log_x = true};
    return (rb_field){.nx = map->rows,
                      .ny = map->columns,
                      .x = map->row_values,
                      .y = map->column_values,
                      .values = values,
                      .stride_x = map->columns,
                      .stride_y = 1,
                      .log = true,
                      .log_x = true};
}

/* Contours of a quantity, in a unit that suits it, and at round levels unless `style` has some. */
rb_levels rb_view_contours(const rb_view *view, const rb_quantity *quantity, const float *values,
                           rb_contour_style style);

/* Covers what has no value in `values` (which may be NULL), marks what is unusable or untrusted,
 * and adds the best point. A strip gets its limits as curves. Returns the axes. */
rb_axes *rb_view_close(const rb_view *view, const float *values);
void rb_plane_cover(const rb_view *view, const float *values);

/* For a strip: axes with its range across, and that range's value at each state. */
rb_axes *rb_strip_axes(rb_chart_data *data, rb_scale y);
const double *rb_strip_positions(rb_chart_data *data, size_t *count);

/* A field of rb_chart_states as a line. */
void rb_strip_line(rb_chart_data *data, rb_axes *axes, const float *values, rb_style style);

/* As curves of ΔT, the limits that bind in some state, or those that bind in none. */
void rb_strip_limits(rb_chart_data *data, rb_axes *axes, bool binding);

/* Hatches the states that are unusable, from the bottom of the chart to its top. */
void rb_strip_cover(rb_chart_data *data, rb_axes *axes);

/* Hatches all that lies outside the windows, and draws the limits that bind. */
void rb_strip_cover_windows(rb_chart_data *data, rb_axes *axes);

/* A quantity that ΔT does not change, from its field of rb_chart_states: a map of a plane, a line
 * along a strip, and NULL for one state or one value. */
rb_axes *rb_plot_by_state(rb_chart_data *data, const rb_quantity *quantity, const float *values);

/* One that ΔT changes: a map of a plane at the greatest ΔT, a map of a strip, or a line for one
 * state. `annotate` may be NULL; it adds to a map before the view is closed. */
rb_axes *rb_plot_by_setting(rb_chart_data *data, const char *key,
                            void (*annotate)(const rb_view *));

/* Begins that chart's caption with its subject, and the value at the design point. */
void rb_caption_setting(GString *caption, const rb_chart_data *data, const char *subject,
                        const char *key);
