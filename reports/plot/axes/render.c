/* Lays the axes out and paints them. */
#include "reports/plot/axes/frame.h"
#include "reports/plot/axes/labels.h"
#include "reports/plot/axes/legend.h"

#include <math.h>

/* Points. */
static const double SIMPLIFY_TOLERANCE = 0.1, LEGEND_GAP = 4, LEADER_WIDTH = 0.4;
static const double NOTICE_PADDING = 5;

/* Fractions of an axis. */
static const double DATA_MARGIN = 0.04, NOTICE_WIDTH = 0.75, ROUNDING = 1e-9, FAR_AWAY = 1e7;

static const double LARGEST_LEGEND = 0.5; /* of the box's height */
static const double LEAST_AREA = 1e-7;    /* of the frame */
enum { NOTICE_LINES = 5 };

static const rb_box UNIT_SQUARE = {0, 0, 1, 1};

static void settle_scale(rb_scale *scale, rb_data_extent extent)
{
    if (scale->min != 0 || scale->max != 0) {
        rb_scale_mend(scale);
    } else if (scale->names) {
        scale->min = -0.5;
        scale->max = MAX(g_strv_length((char **)scale->names), 1) - 0.5;
    } else {
        rb_scale_fit(scale, extent.low, extent.high, extent.gridded ? 0 : DATA_MARGIN);
    }
}

static rb_xy to_unit(const rb_axes *axes, rb_xy data)
{
    return (rb_xy){rb_plot_clamp(rb_scale_fraction(&axes->setup.x, data.x), -FAR_AWAY, FAR_AWAY),
                   rb_plot_clamp(rb_scale_fraction(&axes->setup.y, data.y), -FAR_AWAY, FAR_AWAY)};
}

static rb_xy to_page(rb_box frame, rb_xy unit)
{
    return (rb_xy){frame.left + unit.x * (frame.right - frame.left),
                   frame.bottom - unit.y * (frame.bottom - frame.top)};
}

rb_xy rb_axes_locate(const rb_axes *axes, double x, double y)
{
    return to_page(axes->frame, to_unit(axes, (rb_xy){x, y}));
}

static rb_path *unit_path(const rb_axes *axes, const rb_path *data, bool scattered)
{
    rb_path *path = g_array_set_size(rb_path_new(), scattered ? 0 : data->len);
    for (guint i = 0; i < data->len; i++) {
        rb_xy point = to_unit(axes, g_array_index(data, rb_xy, i));
        if (!scattered) {
            g_array_index(path, rb_xy, i) = point;
            continue;
        }
        rb_path_add(path, point);
        rb_path_break(path);
    }
    return path;
}

/* Whether it encloses anything: clipping can leave a ring that only runs along the frame. */
static bool has_area(const rb_path *area)
{
    rb_piece ring;
    for (size_t cursor = 0; rb_path_next(area, &cursor, &ring);) {
        double twice = 0;
        for (size_t i = 0, before = ring.count - 1; i < ring.count; before = i++)
            twice += (ring.points[i].x - ring.points[before].x) *
                     (ring.points[i].y + ring.points[before].y);
        if (fabs(twice) > LEAST_AREA)
            return true;
    }
    return false;
}

/* The layers that are in view, cut to the unit square. */
static GArray *layers_in_view(const rb_axes *axes)
{
    GArray *layers = rb_layers_new();
    rb_box square = rb_box_grow(UNIT_SQUARE, ROUNDING);
    for (guint i = 0; i < axes->layers->len; i++) {
        rb_axes_layer layer = g_array_index(axes->layers, rb_axes_layer, i);
        g_autoptr(rb_path) points = unit_path(axes, layer.points, layer.kind <= RB_LAYER_NOTE);
        g_autoptr(rb_path) area = unit_path(axes, layer.area, false);
        layer.points = rb_path_clip_lines(points, square);
        layer.area = rb_path_clip_area(area, square);
        g_array_append_val(layers, layer);
        if (isinf(rb_path_bounds(layer.points).left) && !has_area(layer.area))
            g_array_remove_index(layers, layers->len - 1);
    }
    return layers;
}

static void move_to_page(rb_path **path, rb_box frame)
{
    g_autoptr(rb_path) full = *path;
    for (guint i = 0; i < full->len; i++)
        g_array_index(full, rb_xy, i) = to_page(frame, g_array_index(full, rb_xy, i));
    *path = rb_path_simplify(full, SIMPLIFY_TOLERANCE);
}

/* Layers with the same text share an entry, so a line and its markers make one swatch. */
static void list_in_legend(GArray *entries, const rb_axes_layer *layer)
{
    unsigned swatch = layer->kind == RB_LAYER_MARKERS ? RB_SWATCH_MARKER
                      : layer->kind == RB_LAYER_AREA  ? RB_SWATCH_AREA
                                                      : RB_SWATCH_LINE;
    for (guint i = 0; i < entries->len; i++) {
        rb_legend_entry *entry = &g_array_index(entries, rb_legend_entry, i);
        if (g_str_equal(entry->style.legend, layer->style.legend)) {
            entry->swatch |= swatch;
            return;
        }
    }
    rb_legend_entry entry = {swatch, layer->style};
    g_array_append_val(entries, entry);
}

static GArray *legend_of(GArray *const *panels, size_t count)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(rb_legend_entry));
    for (size_t n = 0; n < count; n++)
        for (guint i = 0; i < panels[n]->len; i++)
            if (g_array_index(panels[n], rb_axes_layer, i).style.legend)
                list_in_legend(list, &g_array_index(panels[n], rb_axes_layer, i));
    return list;
}

/* Returns what is left of the box. */
static rb_box draw_legend(rb_canvas *canvas, GArray *list, rb_legend_side side, rb_box box)
{
    if (side == RB_LEGEND_NONE || list->len == 0)
        return box;
    rb_legend_entry *entries = (rb_legend_entry *)list->data;
    size_t count = list->len;
    double height = rb_legend_height(canvas, entries, count, box.right - box.left);
    while (count > 1 && height > LARGEST_LEGEND * (box.bottom - box.top)) {
        entries[--count - 1] = (rb_legend_entry){.style.legend = "and more"};
        height = rb_legend_height(canvas, entries, count, box.right - box.left);
    }
    rb_box strip = box;
    if (side == RB_LEGEND_ABOVE) {
        box.top += height;
    } else {
        strip.top = box.bottom - height;
        box.bottom = strip.top - LEGEND_GAP;
    }
    rb_legend_draw(canvas, entries, count, strip);
    return box;
}

static rb_path *label_gaps(const GArray *labels)
{
    rb_path *gaps = rb_path_new();
    for (guint i = 0; i < labels->len; i++) {
        rb_xy corners[RB_PLAQUE_CORNERS];
        rb_plaque_corners(g_array_index(labels, rb_placed_label, i).plaque, corners);
        rb_path_break(g_array_append_vals(gaps, corners, RB_PLAQUE_CORNERS));
    }
    return gaps;
}

/* Lines and hatching break under the labels and fills do not, so a label needs no background. */
static void paint_layers(rb_canvas *canvas, const GArray *layers, const rb_path *gaps)
{
    for (guint i = 0; i < layers->len; i++) {
        const rb_axes_layer *layer = &g_array_index(layers, rb_axes_layer, i);
        if (layer->kind == RB_LAYER_AREA) {
            rb_draw_fill(canvas, layer->area, layer->style.fill);
            rb_draw_hatch(canvas, layer->area, gaps, layer->style);
        }
        if (layer->kind == RB_LAYER_AREA ? layer->style.width > 0 : layer->kind >= RB_LAYER_LINE) {
            g_autoptr(rb_path) broken = rb_lines_outside(layer->points, gaps);
            rb_draw_stroke(canvas, broken, layer->style);
        }
    }
}

static void paint_markers(rb_canvas *canvas, const GArray *layers)
{
    for (guint i = 0; i < layers->len; i++) {
        const rb_axes_layer *layer = &g_array_index(layers, rb_axes_layer, i);
        for (guint k = 0; layer->kind == RB_LAYER_MARKERS && k < layer->points->len; k++)
            rb_draw_marker(canvas, g_array_index(layer->points, rb_xy, k), layer->style);
    }
}

static void paint_labels(rb_canvas *canvas, const GArray *labels)
{
    for (guint i = 0; i < labels->len; i++) {
        const rb_placed_label *label = &g_array_index(labels, rb_placed_label, i);
        if (label->has_leader)
            rb_draw_line(canvas, label->leader_from, label->leader_to,
                         (rb_style){.stroke = label->style.stroke, .width = LEADER_WIDTH});
        rb_text_draw(canvas, label->plaque.centre, label->markup, label->style);
    }
}

static rb_placed_label place_notice(rb_canvas *canvas, const char *markup, rb_label_space *space)
{
    rb_text_style style = {.across = RB_CENTRE,
                           .down = RB_MIDDLE,
                           .width = NOTICE_WIDTH * (space->frame.right - space->frame.left)};
    double lines = (space->frame.bottom - space->frame.top) / rb_text_pitch(style) - 1;
    style.max_lines = (int)rb_plot_clamp(lines, 1, NOTICE_LINES);
    rb_text_size size = rb_text_measure(canvas, markup, style);
    rb_plaque plaque = {to_page(space->frame, (rb_xy){0.5, 0.5}),
                        {1, 0},
                        size.width / 2 + NOTICE_PADDING,
                        size.height / 2 + NOTICE_PADDING};
    rb_space_take(space, plaque);
    return (rb_placed_label){.markup = markup, .style = style, .plaque = plaque};
}

static GArray *place_labels(rb_axes *axes, rb_canvas *canvas, const GArray *layers)
{
    rb_label_space space;
    rb_space_init(&space, axes->frame, layers, g_array_set_size(axes->occupied, 0));
    rb_placed_label notice = {0};
    if (axes->notice)
        notice = place_notice(canvas, axes->notice, &space);
    GArray *labels = rb_labels_place(canvas, &space);
    if (axes->notice)
        g_array_append_val(labels, notice);
    rb_space_clear(&space);
    return labels;
}

static GArray *settle(rb_axes *axes)
{
    settle_scale(&axes->setup.x, axes->x_extent);
    settle_scale(&axes->setup.y, axes->y_extent);
    return layers_in_view(axes);
}

static void paint(rb_axes *axes, GArray *layers, rb_canvas *canvas, rb_box box)
{
    rb_frame frame;
    rb_frame_fit(&frame, canvas, axes, box);
    axes->frame = frame.inner;
    for (guint i = 0; i < layers->len; i++) {
        move_to_page(&g_array_index(layers, rb_axes_layer, i).points, frame.inner);
        move_to_page(&g_array_index(layers, rb_axes_layer, i).area, frame.inner);
    }
    g_autoptr(GArray) labels = place_labels(axes, canvas, layers);
    g_autoptr(rb_path) gaps = label_gaps(labels);
    paint_layers(canvas, layers, gaps);
    rb_frame_draw(&frame, canvas, axes);
    paint_markers(canvas, layers);
    paint_labels(canvas, labels);
    rb_frame_clear(&frame);
}

rb_box rb_axes_draw(rb_axes *axes, rb_canvas *canvas, rb_box box)
{
    g_autoptr(GArray) layers = settle(axes);
    g_autoptr(GArray) legend = legend_of(&layers, 1);
    paint(axes, layers, canvas, draw_legend(canvas, legend, axes->setup.legend, box));
    return axes->frame;
}

void rb_axes_draw_row(rb_axes *const *row, const char *const *headings, size_t count,
                      rb_canvas *canvas, rb_box box)
{
    g_autoptr(GPtrArray) panels = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (size_t n = 0; n < count; n++) {
        row[n]->setup.heading = rb_axes_keep(row[n], headings[n]);
        row[n]->bar = (rb_colour_bar){0};
        g_ptr_array_add(panels, settle(row[n]));
    }
    g_autoptr(GArray) legend = legend_of((GArray **)panels->pdata, count);
    box = draw_legend(canvas, legend, RB_LEGEND_BELOW, box);
    for (size_t n = 0; n < count; n++)
        paint(row[n], panels->pdata[n], canvas, rb_box_panel(box, (int)count, 1, (int)n));
}
