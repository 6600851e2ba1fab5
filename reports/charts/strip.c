/* An envelope of one range: its states as lines, its limits as curves, and what is unusable. */
#include "reports/charts/view.h"

const double *rb_strip_positions(rb_chart_data *data, size_t *count)
{
    const rb_map *map = rb_chart_states(data);
    *count = map->rows * map->columns;
    return map->rows > 1 ? map->row_values : map->column_values;
}

rb_axes *rb_strip_axes(rb_chart_data *data, rb_scale y)
{
    size_t count;
    const double *x = rb_strip_positions(data, &count);
    const rb_range range = {x[0], x[count - 1]};
    const rb_quantity *varied = rb_chart_varied(data);
    const bool logarithmic = varied->dimension != RB_TEMPERATURE && rb_spans_decades(range);
    return rb_axes_new(&(rb_axes_setup){.x = rb_scale_over(varied, range, logarithmic), .y = y});
}

void rb_strip_line(rb_chart_data *data, rb_axes *axes, const float *values, rb_style style)
{
    size_t count;
    const double *x = rb_strip_positions(data, &count);
    const rb_tag *tags = rb_chart_states(data)->tags;
    g_autofree double *y = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        y[i] = tags[i].usable || tags[i].near_critical ? values[i] : NAN;
    rb_axes_line(axes, x, y, count, style);
}

void rb_strip_limits(rb_chart_data *data, rb_axes *axes, bool binding)
{
    const rb_map *map = rb_chart_strip(data);
    const rb_tag *tags = rb_chart_states(data)->tags;
    bool binds[RB_LIMIT_COUNT] = {false};
    for (size_t i = 0; i < map->rows; i++)
        binds[tags[i].limited_by] = binds[tags[i].floor_set_by] = true;
    g_autofree double *y = g_new(double, map->rows);
    for (rb_limit limit = RB_BOUSSINESQ; limit < RB_LIMIT_COUNT; limit++) {
        if (binds[limit] != binding)
            continue;
        for (size_t i = 0; i < map->rows; i++)
            y[i] = map->bounds[i][limit];
        rb_axes_line(axes, map->row_values, y, map->rows, rb_limit_line(limit));
    }
}

static const rb_style *style_of_state(rb_tag tag)
{
    return tag.phase == RB_TWO_PHASE ? &rb_two_phase_style
           : tag.near_critical       ? &rb_near_critical_style
           : tag.usable              ? NULL
                                     : &rb_unusable_style;
}

/* Each run of states that has this style, to half-way to its neighbours. */
static void add_spans(rb_chart_data *data, rb_axes *axes, const rb_style *style)
{
    size_t count;
    const double *x = rb_strip_positions(data, &count);
    const rb_tag *tags = rb_chart_states(data)->tags;
    for (size_t first = 0, end = 0; first < count; first = ++end) {
        while (end < count && style_of_state(tags[end]) == style)
            end++;
        if (end > first)
            rb_axes_rectangle(axes, first ? (x[first - 1] + x[first]) / 2 : -INFINITY,
                              end < count ? (x[end - 1] + x[end]) / 2 : INFINITY, -INFINITY,
                              INFINITY, *style);
    }
}

void rb_strip_cover(rb_chart_data *data, rb_axes *axes)
{
    add_spans(data, axes, &rb_unusable_style);
    add_spans(data, axes, &rb_near_critical_style);
    add_spans(data, axes, &rb_two_phase_style);
}

void rb_strip_cover_windows(rb_chart_data *data, rb_axes *axes)
{
    size_t count;
    const double *x = rb_strip_positions(data, &count);
    const rb_map *states = rb_chart_states(data);
    const float *least = rb_map_field(states, "delta_t_min"),
                *most = rb_map_field(states, "delta_t_max");
    g_autofree double *edges = g_new(double, 4 * count);
    double *bottom = edges, *low = edges + count, *high = low + count, *top = high + count;
    for (size_t i = 0; i < count; i++) {
        const bool open = least[i] < most[i];
        bottom[i] = -INFINITY;
        top[i] = INFINITY;
        low[i] = least[i] > 0 ? least[i] : INFINITY;
        high[i] = open ? most[i] : low[i];
    }
    rb_axes_band(axes, x, bottom, low, count, rb_outside_window_style);
    rb_axes_band(axes, x, high, top, count, rb_outside_window_style);
    rb_strip_limits(data, axes, true);
    add_spans(data, axes, &rb_near_critical_style);
    add_spans(data, axes, &rb_two_phase_style);
}
