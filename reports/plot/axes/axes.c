#include "reports/plot/axes/layer.h"

#include <math.h>

enum { STRING_BLOCK = 512 };
static const double RULE_WIDTH = 0.7;

static void clear_layer(void *element)
{
    rb_axes_layer *layer = element;
    g_array_unref(layer->points);
    g_array_unref(layer->area);
}

GArray *rb_layers_new(void)
{
    GArray *layers = g_array_new(FALSE, FALSE, sizeof(rb_axes_layer));
    g_array_set_clear_func(layers, clear_layer);
    return layers;
}

const char *rb_axes_keep(rb_axes *axes, const char *text)
{
    return text && *text ? g_string_chunk_insert_const(axes->strings, text) : NULL;
}

rb_axes *rb_axes_new(const rb_axes_setup *setup)
{
    rb_axes *axes = g_new(rb_axes, 1);
    *axes = (rb_axes){.setup = *setup,
                      .layers = rb_layers_new(),
                      .strings = g_string_chunk_new(STRING_BLOCK),
                      .x_extent = {INFINITY, -INFINITY, false},
                      .y_extent = {INFINITY, -INFINITY, false},
                      .occupied = g_array_new(FALSE, FALSE, sizeof(rb_box))};
    axes->setup.heading = rb_axes_keep(axes, setup->heading);
    axes->setup.x.title = rb_axes_keep(axes, setup->x.title);
    axes->setup.y.title = rb_axes_keep(axes, setup->y.title);
    axes->x_names = g_strdupv((char **)setup->x.names);
    axes->y_names = g_strdupv((char **)setup->y.names);
    axes->setup.x.names = (const char *const *)axes->x_names;
    axes->setup.y.names = (const char *const *)axes->y_names;
    return axes;
}

void rb_axes_free(rb_axes *axes)
{
    if (!axes)
        return;
    g_array_unref(axes->layers);
    g_array_unref(axes->occupied);
    g_string_chunk_free(axes->strings);
    g_strfreev(axes->x_names);
    g_strfreev(axes->y_names);
    g_free(axes);
}

void rb_axes_add(rb_axes *axes, rb_layer_kind kind, rb_style style, rb_path *points, rb_path *area)
{
    style.label = rb_axes_keep(axes, style.label);
    style.legend = rb_axes_keep(axes, style.legend);
    rb_axes_layer layer = {kind, style, points ? points : rb_path_new(),
                           area ? area : rb_path_new()};
    g_array_append_val(axes->layers, layer);
}

static bool can_show(const rb_scale *scale, double value)
{
    return isfinite(value) && (!scale->log || rb_scale_shown(scale, value) > 0);
}

static void widen(rb_data_extent *extent, const rb_scale *scale, double value)
{
    if (extent->gridded || !can_show(scale, value))
        return;
    extent->low = MIN(extent->low, value);
    extent->high = MAX(extent->high, value);
}

/* A map fills its frame, whatever else is drawn across it. */
static void cover_nodes(rb_data_extent *extent, const rb_scale *scale, const double *nodes,
                        size_t count)
{
    if (!extent->gridded)
        *extent = (rb_data_extent){INFINITY, -INFINITY, false};
    extent->gridded = false;
    for (size_t i = 0; i < count; i++)
        widen(extent, scale, nodes[i]);
    extent->gridded = true;
}

void rb_axes_cover_grid(rb_axes *axes, const rb_field *field)
{
    cover_nodes(&axes->x_extent, &axes->setup.x, field->x, field->nx);
    cover_nodes(&axes->y_extent, &axes->setup.y, field->y, field->ny);
}

static void add_point(rb_axes *axes, rb_path *path, double x, double y)
{
    widen(&axes->x_extent, &axes->setup.x, x);
    widen(&axes->y_extent, &axes->setup.y, y);
    rb_path_add(path, (rb_xy){x, y});
}

static rb_path *showable_points(rb_axes *axes, const double *x, const double *y, size_t count)
{
    rb_path *path = rb_path_new();
    for (size_t i = 0; i < count; i++)
        if (can_show(&axes->setup.x, x[i]) && can_show(&axes->setup.y, y[i]))
            add_point(axes, path, x[i], y[i]);
        else
            rb_path_break(path);
    return path;
}

void rb_axes_line(rb_axes *axes, const double *x, const double *y, size_t count, rb_style style)
{
    rb_axes_add(axes, RB_LAYER_LINE, style, showable_points(axes, x, y, count), NULL);
}

static void add_rule(rb_axes *axes, rb_xy from, rb_xy to, rb_style style)
{
    rb_path *path = rb_path_new();
    add_point(axes, path, from.x, from.y);
    add_point(axes, path, to.x, to.y);
    style.width = style.width > 0 ? style.width : RULE_WIDTH;
    rb_axes_add(axes, RB_LAYER_LINE, style, path, NULL);
}

void rb_axes_rule_x(rb_axes *axes, double x, rb_style style)
{
    add_rule(axes, (rb_xy){x, -INFINITY}, (rb_xy){x, INFINITY}, style);
}

void rb_axes_rule_y(rb_axes *axes, double y, rb_style style)
{
    add_rule(axes, (rb_xy){-INFINITY, y}, (rb_xy){INFINITY, y}, style);
}

void rb_axes_markers(rb_axes *axes, const double *x, const double *y, size_t count, rb_style style)
{
    rb_axes_add(axes, RB_LAYER_MARKERS, style, showable_points(axes, x, y, count), NULL);
}

void rb_axes_marker(rb_axes *axes, double x, double y, rb_style style)
{
    rb_axes_markers(axes, &x, &y, 1, style);
}

static void add_area(rb_axes *axes, rb_path *area, rb_style style)
{
    rb_path *outline = rb_path_new();
    rb_piece ring;
    for (size_t cursor = 0; rb_path_next(area, &cursor, &ring);) {
        g_array_append_vals(outline, ring.points, (guint)ring.count);
        rb_path_add(outline, ring.points[0]);
        rb_path_break(outline);
    }
    rb_axes_add(axes, RB_LAYER_AREA, style, outline, area);
}

void rb_axes_polygon(rb_axes *axes, const double *x, const double *y, size_t count, rb_style style)
{
    rb_path *area = rb_path_new();
    for (size_t i = 0; i < count; i++)
        add_point(axes, area, x[i], y[i]);
    add_area(axes, area, style);
}

void rb_axes_rectangle(rb_axes *axes, double x0, double x1, double y0, double y1, rb_style style)
{
    if (isnan(x0) || isnan(x1) || isnan(y0) || isnan(y1))
        return;
    const double x[] = {x0, x1, x1, x0}, y[] = {y0, y0, y1, y1};
    rb_axes_polygon(axes, x, y, G_N_ELEMENTS(x), style);
}

void rb_axes_band(rb_axes *axes, const double *x, const double *low, const double *high,
                  size_t count, rb_style style)
{
    rb_path *area = rb_path_new();
    for (size_t first = 0, end = 0; first < count; first = ++end) {
        while (end < count && !isnan(x[end]) && !isnan(low[end]) && !isnan(high[end]))
            end++;
        for (size_t i = first; i < end; i++)
            add_point(axes, area, x[i], low[i]);
        for (size_t i = end; i > first; i--)
            add_point(axes, area, x[i - 1], high[i - 1]);
        rb_path_break(area);
    }
    add_area(axes, area, style);
}

void rb_axes_note(rb_axes *axes, double x, double y, const char *markup, rb_colour stroke)
{
    rb_axes_add(axes, RB_LAYER_NOTE, (rb_style){.stroke = stroke, .label = markup},
                showable_points(axes, &x, &y, 1), NULL);
}

void rb_axes_notice(rb_axes *axes, const char *markup)
{
    axes->notice = rb_axes_keep(axes, markup);
}

const rb_box *rb_axes_occupied(const rb_axes *axes, size_t *count)
{
    *count = axes->occupied->len;
    return (const rb_box *)axes->occupied->data;
}
