#include "reports/charts/track.h"

void rb_track_values(const rb_track *track, const char *key, double values[RB_TRACK_POINTS])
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
    rb_track_values(track, x_key, x);
    rb_track_values(track, y_key, y);
    style.width = style.width > 0 ? style.width : RB_CURVE_WIDTH;
    rb_axes_line(axes, x, y, RB_TRACK_POINTS, style);
}

void rb_track_line(rb_axes *axes, const rb_track *track, const char *key, rb_style style)
{
    add_curve(axes, track, "rayleigh", key, style);
}

void rb_track_lines(rb_axes *axes, rb_atlas *atlas, const char *key)
{
    for (size_t i = 0; i < atlas->track_count; i++) {
        const rb_site *site = atlas->tracked[i];
        const rb_phrase name =
            rb_prose("Pr = %s (%s)", RB_FIGURES(site->fluid.prandtl), rb_say_state(site).text);
        rb_style style = rb_style_series(i);
        style.legend = name.text;
        rb_track_line(axes, rb_atlas_track(atlas, i), key, style);
    }
    rb_axes_marker(axes, atlas->design->heat.rayleigh,
                   rb_quantity_number(rb_quantity_at(key), atlas->design), rb_design_style(atlas));
}

void rb_track_family(rb_axes *axes, rb_atlas *atlas, const char *const *keys,
                     const char *const *names, size_t first_style)
{
    for (size_t i = 0; keys[i]; i++) {
        const rb_phrase name = rb_prose("%s", names[i]);
        rb_style style = rb_style_series(first_style + i);
        style.legend = name.text;
        rb_track_line(axes, rb_atlas_track(atlas, 0), keys[i], style);
    }
}

void rb_track_onsets(rb_axes *axes, const rb_atlas *atlas)
{
    const rb_point *point = atlas->design;
    const rb_window *window = &point->site.window;
    const double low = fmin(point->ra_ultimate_early, point->ra_ultimate_late),
                 high = fmax(point->ra_ultimate_early, point->ra_ultimate_late);
    if (low < window->ra_max && high > window->ra_min)
        rb_axes_rectangle(axes, fmax(low, window->ra_min), fmin(high, window->ra_max), -INFINITY,
                          INFINITY, rb_onset_band_style);
}

rb_axes *rb_plot_against_delta_t(rb_atlas *atlas, const char *key)
{
    const rb_quantity *quantity = rb_quantity_at(key), *delta_t = rb_quantity_at("delta_t");
    const rb_map *map = rb_atlas_strip(atlas);
    const rb_window *window = &atlas->design->site.window;
    const rb_range shown = {map->column_values[0], map->column_values[map->columns - 1]};
    rb_axes *axes = rb_axes_new(&(rb_axes_setup){
        .x = rb_scale_over(delta_t, shown, true),
        .y = rb_scale_of(quantity, rb_quantity_number(quantity, atlas->design), true)});
    rb_axes_rectangle(axes, -INFINITY, window->delta_t_min, -INFINITY, INFINITY,
                      rb_outside_window_style);
    rb_axes_rectangle(axes, window->delta_t_max, INFINITY, -INFINITY, INFINITY,
                      rb_outside_window_style);
    rb_axes_rule_x(axes, window->delta_t_min, rb_limit_line(window->floor_set_by));
    rb_axes_rule_x(axes, window->delta_t_max, rb_limit_line(window->limited_by));
    add_curve(axes, rb_atlas_track(atlas, 0), "delta_t", key, (rb_style){0});
    rb_mark_points(axes, atlas, delta_t, quantity);
    return axes;
}

rb_phrase rb_design_state(const rb_atlas *atlas)
{
    const rb_site *site = &atlas->design->site;
    rb_phrase phrase;
    g_snprintf(phrase.text, sizeof phrase.text, "the %s's state (%s, Pr = %s)", atlas->design_name,
               rb_say_state(site).text, RB_FIGURES(site->fluid.prandtl));
    return phrase;
}
