#include "reports/plot/axes/label_space.h"

#include <math.h>

/* Points. */
static const double PIXEL = 2, TICK_CLEARANCE = 3, MARKER_CLEARANCE = 0.8;

enum { NO_LINE = 0, SEVERAL_LINES = G_MAXUINT16 };

static rb_xy plaque_point(rb_plaque plaque, double forward, double down)
{
    return (rb_xy){plaque.centre.x + forward * plaque.along.x - down * plaque.along.y,
                   plaque.centre.y + forward * plaque.along.y + down * plaque.along.x};
}

void rb_plaque_corners(rb_plaque plaque, rb_xy corners[RB_PLAQUE_CORNERS])
{
    corners[0] = plaque_point(plaque, -plaque.half_width, -plaque.half_height);
    corners[1] = plaque_point(plaque, plaque.half_width, -plaque.half_height);
    corners[2] = plaque_point(plaque, plaque.half_width, plaque.half_height);
    corners[3] = plaque_point(plaque, -plaque.half_width, plaque.half_height);
}

/* PDF readers box a slanting word as if its letters stood upright, which reaches further than the
 * slanting rectangle does. */
static rb_box plaque_box(rb_plaque plaque)
{
    double c = fabs(plaque.along.x), s = fabs(plaque.along.y);
    double across = c * plaque.half_width + s * plaque.half_height;
    double down = s * plaque.half_width + c * plaque.half_height;
    return rb_box_grow((rb_box){plaque.centre.x - across, plaque.centre.y - down,
                                plaque.centre.x + across, plaque.centre.y + down},
                       MIN(c, s) * plaque.half_height / 2);
}

static guint16 *pixel_at(const rb_label_space *space, rb_xy point)
{
    int column = (int)((point.x - space->frame.left) / PIXEL);
    int row = (int)((point.y - space->frame.top) / PIXEL);
    return &space->marks[CLAMP(row, 0, space->rows - 1) * space->columns +
                         CLAMP(column, 0, space->columns - 1)];
}

static guint16 mark_of(size_t layer)
{
    return (guint16)(layer % (SEVERAL_LINES - 1) + 1);
}

static void enter_segment(const rb_label_space *space, rb_xy from, rb_xy to, guint16 marks)
{
    int steps = 1 + (int)((fabs(to.x - from.x) + fabs(to.y - from.y)) / PIXEL);
    for (int step = 0; step <= steps; step++) {
        guint16 *pixel = pixel_at(space, rb_xy_between(from, to, (double)step / steps));
        *pixel = *pixel == NO_LINE || *pixel == marks ? marks : SEVERAL_LINES;
    }
}

static void enter_layer(rb_label_space *space, size_t index)
{
    const rb_axes_layer *layer = &g_array_index(space->layers, rb_axes_layer, index);
    if (layer->kind == RB_LAYER_NOTE)
        return;
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(layer->points, &cursor, &piece);)
        for (size_t i = 0; i < piece.count; i++) {
            rb_xy at = piece.points[i];
            if (layer->kind == RB_LAYER_MARKERS) {
                rb_box box = rb_box_grow((rb_box){at.x, at.y, at.x, at.y},
                                         rb_marker_radius(layer->style) + MARKER_CLEARANCE);
                g_array_append_val(space->occupied, box);
            } else if (i > 0) {
                enter_segment(space, piece.points[i - 1], at, mark_of(index));
            }
        }
}

void rb_space_init(rb_label_space *space, rb_box frame, const GArray *layers, GArray *occupied)
{
    int columns = 1 + (int)((frame.right - frame.left) / PIXEL);
    int rows = 1 + (int)((frame.bottom - frame.top) / PIXEL);
    guint16 *marks = g_new0(guint16, (size_t)columns * (size_t)rows);
    *space = (rb_label_space){frame, layers, occupied, marks, columns, rows};
    for (size_t i = 0; i < layers->len; i++)
        enter_layer(space, i);
}

void rb_space_clear(rb_label_space *space)
{
    g_free(space->marks);
}

bool rb_space_is_free(const rb_label_space *space, rb_plaque plaque)
{
    rb_box box = plaque_box(plaque);
    if (!rb_box_holds(rb_box_grow(space->frame, -TICK_CLEARANCE), box))
        return false;
    for (guint i = 0; i < space->occupied->len; i++)
        if (rb_box_overlaps(box, g_array_index(space->occupied, rb_box, i)))
            return false;
    return true;
}

void rb_space_take(rb_label_space *space, rb_plaque plaque)
{
    rb_box box = plaque_box(plaque);
    g_array_append_val(space->occupied, box);
}

double rb_space_lines_under(const rb_label_space *space, rb_plaque plaque, size_t layer)
{
    int length = 1 + (int)(plaque.half_width / PIXEL),
        height = 1 + (int)(plaque.half_height / PIXEL);
    rb_xy step = {plaque.half_width / length, plaque.half_height / height};
    int count = 0;
    guint16 own = mark_of(layer);
    for (int row = -height; row <= height; row++)
        for (int column = -length; column <= length; column++) {
            guint16 marks = *pixel_at(space, plaque_point(plaque, column * step.x, row * step.y));
            count += marks != NO_LINE && marks != own;
        }
    return count * step.x * step.y / PIXEL;
}

bool rb_space_hides(const rb_label_space *space, rb_xy point, size_t layer)
{
    for (size_t i = layer + 1; i < space->layers->len; i++) {
        const rb_axes_layer *later = &g_array_index(space->layers, rb_axes_layer, i);
        if (later->style.fill && rb_path_encloses(later->area, point))
            return true;
    }
    return false;
}

bool rb_space_hides_plaque(const rb_label_space *space, rb_plaque plaque, size_t layer)
{
    if (rb_space_hides(space, plaque.centre, layer))
        return true;
    rb_xy corners[RB_PLAQUE_CORNERS];
    rb_plaque_corners(plaque, corners);
    for (int i = 0; i < RB_PLAQUE_CORNERS; i++)
        if (rb_space_hides(space, corners[i], layer))
            return true;
    return false;
}
