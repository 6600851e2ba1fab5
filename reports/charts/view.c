#include "reports/charts/view.h"

#include "reports/charts/track.h"

static const double CONTOUR_TOLERANCE = 0.015;

const rb_quantity rb_window_decades = {.symbol = "decades of Ra", .dimension = RB_NUMBER};

rb_view rb_plane_open(rb_chart_data *data, const rb_map *map, bool log_fill)
{
    const rb_range fills = {map->column_values[0], map->column_values[map->columns - 1]},
                   temperatures = {map->row_values[0], map->row_values[map->rows - 1]};
    const rb_axes_setup setup = {
        .x = rb_scale_over(rb_chart_fill(data), fills, log_fill),
        .y = rb_scale_over(rb_quantity_at("temperature"), temperatures, false)};
    return (rb_view){data, map, rb_axes_new(&setup)};
}

rb_view rb_view_open(rb_chart_data *data)
{
    if (data->form == RB_PLANE)
        return rb_plane_open(data, rb_chart_states(data),
                             rb_spans_decades(rb_cell_fill_range(data->cell)));
    const rb_map *map = rb_chart_strip(data);
    const rb_range delta_t = {map->column_values[0], map->column_values[map->columns - 1]};
    return (rb_view){data, map,
                     rb_strip_axes(data, rb_scale_over(rb_quantity_at("delta_t"), delta_t, true))};
}

/* The mean of a sample of the values. */
static double typical_value(const float *values, size_t count)
{
    enum { SAMPLES = 257 };
    double sum = 0, taken = 0;
    for (size_t i = 0; i < count; i += count / SAMPLES + 1)
        if (values[i] > 0) {
            sum += values[i];
            taken++;
        }
    return taken > 0 ? sum / taken : 1;
}

static bool in_window(const rb_view *view, size_t node, const float *least, const float *most)
{
    const size_t state = node / view->map->columns;
    const double delta_t = view->map->column_values[node % view->map->columns];
    return delta_t >= least[state] && delta_t <= most[state];
}

/* Levels for the settings that can be used, so that none is spent on what is hatched. */
static rb_levels usable_levels(const rb_view *view, const float *values, int most, double factor)
{
    const rb_map *map = view->map, *states = rb_chart_states(view->data);
    const float *floors = rb_map_field(states, "delta_t_min"),
                *ceilings = rb_map_field(states, "delta_t_max");
    const bool is_plane = view->data->form == RB_PLANE;
    g_autofree float *usable = g_new(float, map->rows * map->columns);
    for (size_t i = 0; i < map->rows * map->columns; i++)
        usable[i] = map->tags[i].usable && (is_plane || in_window(view, i, floors, ceilings))
                        ? values[i]
                        : NAN;
    const rb_field field = rb_view_field(view, usable);
    return rb_levels_choose(&field, most, factor, 0);
}

typedef struct {
    const rb_chart_data *data;
    const rb_quantity *quantity;
} probe;

static double exact_value(const void *context, rb_xy point)
{
    const probe *of = context;
    const rb_cell *cell = of->data->cell;
    if (of->quantity == &rb_window_decades)
        return log10(rb_map_value(cell, rb_quantity_at("ra_max"), point.y, point.x, NAN) /
                     rb_map_value(cell, rb_quantity_at("ra_min"), point.y, point.x, NAN));
    if (of->data->form == RB_PLANE)
        return rb_map_value(cell, of->quantity, point.y, point.x, NAN);
    if (rb_is_single(cell->envelope.temperature))
        return rb_map_value(cell, of->quantity, cell->envelope.temperature.low, point.x, point.y);
    return rb_map_value(cell, of->quantity, point.x, rb_cell_fill_range(cell).low, point.y);
}

rb_levels rb_view_contours(const rb_view *view, const rb_quantity *quantity, const float *values,
                           rb_contour_style style)
{
    const rb_field field = rb_view_field(view, values);
    const double typical = typical_value(values, field.nx * field.ny);
    const rb_scale scale = rb_scale_of(quantity, typical, true);
    const char *unit = rb_unit_for(typical, quantity->dimension).name;
    g_autofree char *suffix = g_strconcat("\u00a0", unit, NULL);
    const rb_levels levels = style.levels
                                 ? (rb_levels){0}
                                 : usable_levels(view, values, style.most_levels, scale.factor);
    if (levels.count) {
        style.levels = levels.value;
        style.level_count = levels.count;
    }
    style.bar_title = scale.title;
    style.factor = scale.factor;
    style.suffix = *unit ? suffix : NULL;
    style.extend = style.filled ? RB_VIEW_EXTEND : 0;
    const probe of = {view->data, quantity};
    style.check = (rb_contour_check){exact_value, &of, CONTOUR_TOLERANCE};
    return rb_axes_contours(view->axes, &field, style);
}

rb_axes *rb_view_close(const rb_view *view, const float *values)
{
    rb_chart_data *data = view->data;
    if (data->form == RB_PLANE) {
        rb_plane_cover(view, values);
        rb_mark_points(view->axes, data, rb_chart_fill(data), rb_quantity_at("temperature"));
    } else {
        rb_strip_cover_windows(data, view->axes);
        rb_mark_points(view->axes, data, rb_chart_varied(data), rb_quantity_at("delta_t"));
    }
    return view->axes;
}

static rb_axes *filled_map(rb_chart_data *data, const rb_quantity *quantity, const float *values,
                           void (*annotate)(const rb_view *))
{
    const rb_view view = rb_view_open(data);
    const rb_levels levels = rb_view_contours(
        &view, quantity, values, (rb_contour_style){.filled = true, .most_levels = 12});
    if (levels.relief == RB_FIELD_FLAT)
        rb_axes_notice(view.axes, rb_prose("%s is %s throughout.", quantity->symbol,
                                           RB_SAY(levels.least, quantity->dimension))
                                      .text);
    if (annotate)
        annotate(&view);
    return rb_view_close(&view, values);
}

rb_axes *rb_plot_by_state(rb_chart_data *data, const rb_quantity *quantity, const float *values)
{
    const double wide = 10; /* the ratio of the greatest value to the least */
    const rb_range span = rb_chart_span(data, values);
    if (data->form == RB_ONE_STATE || rb_is_flat(span))
        return NULL;
    if (data->form == RB_PLANE)
        return filled_map(data, quantity, values, NULL);
    rb_axes *axes =
        rb_strip_axes(data, rb_scale_of(quantity, span.high, span.high > wide * span.low));
    rb_strip_cover(data, axes);
    rb_strip_line(data, axes, values, (rb_style){.width = RB_CURVE_WIDTH});
    return axes;
}

rb_axes *rb_plot_by_setting(rb_chart_data *data, const char *key, void (*annotate)(const rb_view *))
{
    if (data->form == RB_ONE_STATE)
        return rb_plot_against_delta_t(data, key);
    const rb_map *map = data->form == RB_PLANE ? rb_chart_states(data) : rb_chart_strip(data);
    return filled_map(data, rb_quantity_at(key), rb_map_field(map, key), annotate);
}

void rb_caption_setting(GString *caption, const rb_chart_data *data, const char *subject,
                        const char *key)
{
    const rb_quantity *quantity = rb_quantity_at(key);
    const rb_point *point = data->design;
    const rb_words value = rb_say(rb_quantity_number(quantity, point), quantity->dimension);
    rb_prose_add(caption, "%s, %s. It is %s at the %s.", subject,
                 data->form == RB_PLANE ? "at each state's greatest ΔT" : "against ΔT", value.text,
                 data->design_name);
    const rb_point top = rb_point_at(&point->mean, rb_delta_t_max(&point->mean));
    const rb_words mapped = rb_say(rb_quantity_number(quantity, &top), quantity->dimension);
    if (data->form == RB_PLANE && !g_str_equal(mapped.text, value.text))
        rb_prose_add(caption, "At that state's greatest ΔT, which the map shows, it is %s.",
                     mapped.text);
}
