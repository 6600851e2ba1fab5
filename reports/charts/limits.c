/* What closes the window, from above and from below. */
#include "reports/charts/track.h"
#include "reports/charts/view.h"

static const double HALF_BAR = 0.3;

enum { LEAST_LABELLED = 25 }; /* a region under this part of the map is named in the legend alone */

static rb_limit binding(rb_tag tag, bool floor)
{
    return floor ? tag.floor_set_by : tag.limited_by;
}

/* The limit that binds in each region of the plane, under contours of Ra at that limit. */
static rb_axes *regions(rb_chart_data *data, bool floor)
{
    const rb_view view = rb_view_open(data);
    const size_t count = view.map->rows * view.map->columns;
    g_autofree float *limits = g_new(float, count);
    size_t nodes[RB_LIMIT_COUNT] = {0};
    for (size_t i = 0; i < count; i++) {
        const rb_limit limit = binding(view.map->tags[i], floor);
        nodes[limit]++;
        limits[i] = limit == RB_NO_LIMIT ? NAN : (float)limit;
    }
    rb_style styles[RB_LIMIT_COUNT];
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++) {
        styles[limit] = rb_limit_area(limit);
        if (nodes[limit] < count / LEAST_LABELLED)
            styles[limit].label = NULL;
    }
    rb_field field = rb_view_field(&view, limits);
    field.log = false;
    field.stepped = true;
    g_autofree rb_field *extended = rb_field_extend(&field, RB_VIEW_EXTEND);
    rb_axes_categories(view.axes, extended, styles, RB_LIMIT_COUNT);
    const char *key = floor ? "ra_min" : "ra_max";
    rb_view_contours(
        &view, rb_quantity_at(key), rb_map_field(view.map, key),
        (rb_contour_style){.most_levels = 12,
                           .line = {.legend = rb_prose("%s", rb_quantity_at(key)->symbol).text}});
    return rb_view_close(&view, NULL);
}

/* For one state: the ΔT that each limit allows. */
static rb_axes *bars(rb_chart_data *data)
{
    const rb_map *map = rb_chart_strip(data);
    const double *bounds = map->bounds[0];
    rb_limit limits[RB_LIMIT_COUNT];
    const char *names[RB_LIMIT_COUNT + 1] = {NULL};
    size_t count = 0;
    for (rb_limit limit = RB_LIMIT_COUNT - 1; limit > RB_NO_LIMIT; limit--)
        if (isfinite(bounds[limit])) {
            names[count] = rb_limit_line(limit).legend;
            limits[count++] = limit;
        }
    rb_axes *axes = rb_axes_new(&(rb_axes_setup){
        .x = rb_scale_of(rb_quantity_at("delta_t"), 1, true), .y = {.names = names}});
    for (size_t i = 0; i < count; i++) {
        const double bound = bounds[limits[i]], y = (double)i;
        const bool floor = rb_limit_rules[limits[i]].is_floor;
        const rb_phrase value = rb_prose("%s", RB_SAY(bound, RB_TEMPERATURE_DIFFERENCE));
        rb_axes_rectangle(
            axes, bound, floor ? INFINITY : -INFINITY, y - HALF_BAR, y + HALF_BAR,
            (rb_style){.fill = rb_colour_tint(RB_BLUE, 0.25), .legend = "allowed by this limit"});
        if (bound > 0)
            rb_axes_marker(axes, bound, y, (rb_style){.fill = RB_BLUE, .label = value.text});
        else if (!floor)
            rb_axes_note(axes, bounds[RB_RESOLUTION], y, "allows none", RB_VERMILION);
    }
    for (size_t end = 0; data->design && end < 2; end++) {
        const rb_window *window = &data->design->mean.window;
        rb_axes_rule_x(axes, end ? window->delta_t_max : window->delta_t_min,
                       (rb_style){.dash = RB_DASHED, .legend = "ends of the window"});
    }
    return axes;
}

/* For a strip: the curves of the limits at one end of the windows, enlarged. */
static rb_axes *curves(rb_chart_data *data, bool floor)
{
    const rb_range margin = floor ? (rb_range){30, 3} : (rb_range){2, 8};
    const rb_range span = rb_chart_span(
        data, rb_map_field(rb_chart_states(data), floor ? "delta_t_min" : "delta_t_max"));
    rb_view view = rb_view_open(data);
    if (span.low > 0) {
        const rb_range shown = {span.low / margin.low, span.high * margin.high};
        rb_axes_free(view.axes);
        view.axes = rb_strip_axes(data, rb_scale_over(rb_quantity_at("delta_t"), shown, true));
    }
    rb_view_close(&view, NULL);
    rb_strip_limits(data, view.axes, false);
    return view.axes;
}

static void name_binding_limits(rb_chart_data *data, bool floor, GString *caption)
{
    const rb_map *map = rb_chart_states(data);
    bool binds[RB_LIMIT_COUNT] = {false};
    for (size_t i = 0; i < map->rows * map->columns; i++)
        binds[binding(map->tags[i], floor)] |= map->tags[i].usable;
    g_autoptr(GString) list = g_string_new(NULL);
    for (rb_limit limit = RB_BOUSSINESQ; limit < RB_LIMIT_COUNT; limit++)
        if (binds[limit])
            g_string_append_printf(list, "%s%s", list->len ? "; " : "", rb_limit_phrase(limit));
    if (list->len && data->form != RB_ONE_STATE)
        rb_prose_add(caption, "What binds in the usable states: %s.", list->str);
}

static rb_axes *plot_limits(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_values(data, "delta_t_max", caption))
        return NULL;
    rb_prose_add(caption, "%s",
                 (const char *[]){"The limit that a growing ΔT meets first, and Ra_max there.",
                                  "The limits that a growing ΔT meets. The lowest curve binds.",
                                  "The ΔT that each limit allows."}[data->form]);
    name_binding_limits(data, false, caption);
    const rb_assessment *assessment = data->plan->assessment;
    const rb_window *best = &assessment->best.mean.window;
    g_autofree char *why_not =
        rb_verdict_message(assessment, rb_assessment_verdict(assessment, RB_VERDICT_WINDOW));
    if (data->design)
        rb_prose_add(caption, "The best point is stopped at ΔT = %s by %s.",
                     rb_quote_state(&assessment->best.mean, NAN).delta_t_max.text,
                     rb_limit_phrase(best->limited_by));
    else
        rb_prose_add(caption, "%s", why_not);
    return data->form == RB_PLANE   ? regions(data, false)
           : data->form == RB_STRIP ? curves(data, false)
                                    : bars(data);
}

static rb_axes *plot_floor(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    if (data->form != RB_ONE_STATE)
        rb_prose_add(caption, "%s",
                     data->form == RB_PLANE
                         ? "The limit that sets the least ΔT, and Ra_min there."
                         : "The limits on the least ΔT. The highest curve binds.");
    name_binding_limits(data, true, caption);
    const rb_mean_state *mean = &data->design->mean;
    rb_prose_add(caption, "At the %s's state %s sets ΔT_min = %s, where Ra = %s.",
                 data->design_name, rb_limit_phrase(mean->window.floor_set_by),
                 RB_SAY(mean->window.delta_t_min, RB_TEMPERATURE_DIFFERENCE),
                 RB_FIGURES(mean->window.ra_min));
    if (rb_rotates(mean))
        rb_prose_add(caption, "Wall modes start at Ra = %s, and the bulk convects from %s.",
                     RB_FIGURES(mean->rotation.ra_onset_wall),
                     RB_FIGURES(mean->rotation.ra_onset_bulk));
    else
        rb_prose_add(
            caption,
            "Convection starts at Ra_c = %s with an insulating wall, and %s with a conducting one.",
            RB_FIGURES(mean->ra_onset), RB_FIGURES(data->design->ra_onset_conducting));
    return data->form == RB_PLANE   ? regions(data, true)
           : data->form == RB_STRIP ? curves(data, true)
                                    : NULL;
}

const rb_chart rb_limits_chart = {"limits", "The limit that binds", plot_limits, NULL};
const rb_chart rb_floor_chart = {"floor", "Lowest usable Ra", plot_floor, NULL};
