#include "reports/charts/track.h"

static void read_values(const rb_track *track, const char *key, double values[RB_TRACK_POINTS])
{
    const rb_quantity *quantity = rb_quantity_at(key);
    for (size_t i = 0; i < RB_TRACK_POINTS; i++)
        values[i] = rb_quantity_number(quantity, &track->points[i]);
}

rb_axes *rb_track_axes(rb_scale y)
{
    return rb_axes_new(
        &(rb_axes_setup){.x = rb_scale_of(rb_quantity_at("rayleigh"), 1, true), .y = y});
}

static void add_curve(rb_axes *axes, const rb_track *track, const char *x_key, const char *y_key,
                      rb_style style)
{
    double x[RB_TRACK_POINTS], y[RB_TRACK_POINTS];
    read_values(track, x_key, x);
    read_values(track, y_key, y);
    style.width = style.width > 0 ? style.width : RB_CURVE_WIDTH;
    rb_axes_line(axes, x, y, RB_TRACK_POINTS, style);
}

static void add_against_ra(rb_axes *axes, const rb_track *track, const char *key, rb_style style)
{
    add_curve(axes, track, "rayleigh", key, style);
}

static void mark_design(rb_axes *axes, const rb_chart_data *data, const char *key)
{
    rb_axes_marker(axes, data->design->heat.rayleigh,
                   rb_quantity_number(rb_quantity_at(key), data->design), rb_design_style(data));
}

void rb_track_lines(rb_axes *axes, rb_chart_data *data, const char *key)
{
    for (size_t i = 0; i < data->track_count; i++) {
        const rb_mean_state *mean = data->tracked[i];
        const rb_phrase name =
            rb_prose("Pr = %s (%s)", RB_FIGURES(mean->fluid.prandtl), rb_say_state(mean).text);
        rb_style style = rb_style_series(i);
        style.legend = name.text;
        add_against_ra(axes, rb_chart_track(data, i), key, style);
    }
    mark_design(axes, data, key);
}

void rb_track_family(rb_axes *axes, rb_chart_data *data, const char *const *keys,
                     const char *const *names, size_t first_style)
{
    for (size_t i = 0; keys[i]; i++) {
        const rb_phrase name = rb_prose("%s", names[i]);
        rb_style style = rb_style_series(first_style + i);
        style.legend = name.text;
        for (size_t k = 0; k < data->track_count; k++)
            add_against_ra(axes, rb_chart_track(data, k), keys[i], style);
    }
    for (size_t k = 0; data->track_count > 1 && k < data->track_count; k++) {
        const rb_point *top = &rb_chart_track(data, k)->points[RB_TRACK_POINTS - 1];
        const rb_phrase name = rb_prose("Pr = %s", RB_FIGURES(top->mean.fluid.prandtl));
        rb_axes_marker(axes, top->heat.rayleigh, rb_quantity_number(rb_quantity_at(keys[0]), top),
                       (rb_style){.marker_size = 2, .fill = RB_BLACK, .label = name.text});
    }
    mark_design(axes, data, keys[0]);
}

rb_axes *rb_plot_against_delta_t(rb_chart_data *data, const char *key)
{
    const rb_quantity *quantity = rb_quantity_at(key), *delta_t = rb_quantity_at("delta_t");
    const rb_map *map = rb_chart_strip(data);
    const rb_window *window = &data->design->mean.window;
    const rb_range shown = {map->column_values[0], map->column_values[map->columns - 1]};
    rb_axes *axes = rb_axes_new(&(rb_axes_setup){
        .x = rb_scale_over(delta_t, shown, true),
        .y = rb_scale_of(quantity, rb_quantity_number(quantity, data->design), true)});
    rb_axes_rectangle(axes, -INFINITY, window->delta_t_min, -INFINITY, INFINITY,
                      rb_outside_window_style);
    rb_axes_rectangle(axes, window->delta_t_max, INFINITY, -INFINITY, INFINITY,
                      rb_outside_window_style);
    rb_axes_rule_x(axes, window->delta_t_min, rb_limit_line(window->floor_set_by));
    rb_axes_rule_x(axes, window->delta_t_max, rb_limit_line(window->limited_by));
    add_curve(axes, rb_chart_track(data, 0), "delta_t", key, (rb_style){0});
    rb_mark_points(axes, data, delta_t, quantity);
    return axes;
}

rb_phrase rb_tracked_states(const rb_chart_data *data)
{
    static const char *const others[RB_MOST_TRACKS] = {"", " and one more state of the reach",
                                                       " and two more states of the reach"};
    const rb_mean_state *mean = &data->design->mean;
    rb_phrase phrase;
    g_snprintf(phrase.text, sizeof phrase.text, "the %s's state (%s, Pr = %s)%s", data->design_name,
               rb_say_state(mean).text, RB_FIGURES(mean->fluid.prandtl),
               others[data->track_count - 1]);
    return phrase;
}
