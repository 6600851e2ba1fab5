/* Each label tries many places and takes the cheapest that is free. Costs are in points of a
 * foreign line that would be hidden. */
#include "reports/plot/axes/labels.h"

#include <math.h>

/* Points. */
static const double PADDING = 1.8, SAMPLE_STEP = 2.5, MOST_BEND = 2.5;
static const double GAPS[] = {1.5, 8, 16, 28}, LEADER_FROM = 5;
static const double REPEAT_LENGTH = 110;  /* of a further piece of a line, to earn its own label */
static const double AMPLE_DEPTH = 25;     /* inside an area */
static const double MOST_CONTOUR_INK = 8; /* beyond it, a reader cannot tell whose label it is */

static const double BEND_COST = 3, SLANT_COST = 3, OFF_CENTRE_COST = 8, GAP_COST = 0.9;
static const double TURN_COST = 0.4, PULL_COST = 0.05, SPILL_COST = 4, BLOCKED_COST = 30;

static const double HEIGHT_SHARE = 0.92; /* of the lines' pitch */
static const double WIDEST_LABEL = 0.6;  /* of the frame */
static const double UPRIGHT = 0.02;      /* a steeper label reads upward, whichever way it leans */
static const double DARK = 0.5;          /* the lightness of a fill that needs white text */

enum { MOST_REPEATS = 3, MOST_LINES = 3, AREA_SAMPLES = 15 };

typedef struct {
    rb_label_space *space;
    size_t layer;
    rb_placed_label label; /* the best so far */
    double cost, most_crossed;
    GArray *placed;
} search;

static bool consider(search *hunt, rb_plaque plaque, double cost, bool must_show)
{
    if (cost >= hunt->cost || !rb_space_is_free(hunt->space, plaque))
        return false;
    double crossed = rb_space_lines_under(hunt->space, plaque, hunt->layer);
    if (crossed > hunt->most_crossed || cost + crossed >= hunt->cost ||
        (must_show && rb_space_hides_plaque(hunt->space, plaque, hunt->layer)))
        return false;
    hunt->cost = cost + crossed;
    hunt->label.plaque = plaque;
    return true;
}

static bool settle(search *hunt)
{
    if (isinf(hunt->cost))
        return false;
    hunt->label.style.angle = -atan2(hunt->label.plaque.along.y, hunt->label.plaque.along.x);
    rb_space_take(hunt->space, hunt->label.plaque);
    g_array_append_val(hunt->placed, hunt->label);
    hunt->cost = INFINITY;
    return true;
}

static double distance(rb_xy a, rb_xy b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static rb_path *evenly_sampled(rb_piece piece)
{
    rb_path *samples = rb_path_new();
    double ahead = 0;
    for (size_t i = 1; i < piece.count; i++) {
        double length = distance(piece.points[i - 1], piece.points[i]);
        while (ahead < length) {
            rb_path_add(samples,
                        rb_xy_between(piece.points[i - 1], piece.points[i], ahead / length));
            ahead += SAMPLE_STEP;
        }
        ahead -= length;
    }
    return samples;
}

/* Lays the plaque on the chord of `span` steps. Returns how far the line strays from it. */
static double lay_on(rb_plaque *plaque, const rb_xy *points, size_t span)
{
    rb_xy from = points[0], to = points[span];
    double chord = distance(from, to), least = 0, most = 0;
    if (chord < plaque->half_width)
        return INFINITY;
    rb_xy along = {(to.x - from.x) / chord, (to.y - from.y) / chord};
    for (size_t i = 1; i < span; i++) {
        double aside = (points[i].y - from.y) * along.x - (points[i].x - from.x) * along.y;
        least = MIN(least, aside);
        most = MAX(most, aside);
    }
    double shift = (least + most) / 2;
    plaque->centre =
        (rb_xy){(from.x + to.x) / 2 - shift * along.y, (from.y + to.y) / 2 + shift * along.x};
    bool backward = fabs(along.x) < UPRIGHT ? along.y > 0 : along.x < 0;
    plaque->along = backward ? (rb_xy){-along.x, -along.y} : along;
    return most - least;
}

/* From the middle outward, so that a good place is found early and most others cost one test. */
static void search_along(search *hunt, const rb_path *samples)
{
    rb_plaque plaque = hunt->label.plaque;
    size_t span = (size_t)ceil(2 * plaque.half_width / SAMPLE_STEP);
    if (samples->len <= span + 2)
        return;
    size_t places = samples->len - span;
    for (size_t n = 0; n < places; n++) {
        double off_centre = OFF_CENTRE_COST * (double)n / (double)places;
        if (off_centre >= hunt->cost)
            return;
        size_t first = n % 2 ? (places - 1) / 2 + (n + 1) / 2 : (places - 1) / 2 - n / 2;
        double bend = lay_on(&plaque, &g_array_index(samples, rb_xy, first), span);
        if (bend <= MOST_BEND)
            consider(hunt, plaque,
                     off_centre + BEND_COST * bend + SLANT_COST * fabs(plaque.along.y), true);
    }
}

static int longest_first(const void *a, const void *b)
{
    guint first = (*(rb_path *const *)a)->len, second = (*(rb_path *const *)b)->len;
    return (first < second) - (first > second);
}

static int label_line(search *hunt, const rb_path *lines)
{
    g_autoptr(GPtrArray) pieces = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(lines, &cursor, &piece);)
        g_ptr_array_add(pieces, evenly_sampled(piece));
    g_ptr_array_sort(pieces, longest_first);
    int count = 0;
    for (guint i = 0; i < pieces->len && count < MOST_REPEATS; i++) {
        const rb_path *samples = pieces->pdata[i];
        if (count > 0 && samples->len * SAMPLE_STEP < REPEAT_LENGTH)
            break;
        search_along(hunt, samples);
        count += settle(hunt);
    }
    return count;
}

/* Whether a leader would run through a marker or a label, other than those at its own point. */
static bool leader_is_blocked(const rb_label_space *space, rb_xy from, rb_xy to)
{
    rb_box origin = {from.x, from.y, from.x, from.y};
    int steps = (int)(distance(from, to) / SAMPLE_STEP);
    for (guint i = 0; i < space->occupied->len; i++) {
        rb_box box = g_array_index(space->occupied, rb_box, i);
        for (int step = 1; step <= steps && !rb_box_holds(box, origin); step++) {
            rb_xy at = rb_xy_between(from, to, (double)step / steps);
            if (rb_box_holds(box, (rb_box){at.x, at.y, at.x, at.y}))
                return true;
        }
    }
    return false;
}

static void label_point(search *hunt, rb_xy point, double radius)
{
    /* In order of preference. */
    static const rb_xy SIDES[] = {{1, 0},  {1, -1}, {-1, 0}, {-1, -1},
                                  {0, -1}, {1, 1},  {-1, 1}, {0, 1}};
    rb_plaque plaque = hunt->label.plaque;
    for (size_t g = 0; g < G_N_ELEMENTS(GAPS); g++)
        for (size_t s = 0; s < G_N_ELEMENTS(SIDES); s++) {
            double reach = radius + GAPS[g];
            rb_xy near = {point.x + SIDES[s].x * reach, point.y + SIDES[s].y * reach};
            plaque.centre = (rb_xy){near.x + SIDES[s].x * plaque.half_width,
                                    near.y + SIDES[s].y * plaque.half_height};
            double cost = GAP_COST * GAPS[g] + TURN_COST * (double)s;
            if (cost < hunt->cost && leader_is_blocked(hunt->space, point, near))
                cost += BLOCKED_COST;
            if (!consider(hunt, plaque, cost, false))
                continue;
            hunt->label.has_leader = radius > 0 && GAPS[g] > LEADER_FROM;
            hunt->label.leader_from = rb_xy_between(point, near, radius / distance(point, near));
            hunt->label.leader_to = near;
        }
    settle(hunt);
}

/* How far the plaque is from the area's edge; negative if it spills over. */
static double depth_inside(const rb_path *area, rb_plaque plaque)
{
    double depth = rb_path_distance(area, plaque.centre);
    if (depth > plaque.half_width + plaque.half_height)
        return depth - plaque.half_height;
    rb_xy corners[RB_PLAQUE_CORNERS];
    rb_plaque_corners(plaque, corners);
    for (int i = 0; i < RB_PLAQUE_CORNERS; i++)
        if (!rb_path_encloses(area, corners[i]))
            return -SPILL_COST * rb_path_distance(area, corners[i]) - AMPLE_DEPTH;
    return depth - plaque.half_height;
}

static void search_inside(search *hunt, const rb_path *area, rb_xy along)
{
    rb_box box = rb_path_bounds(area);
    rb_xy middle = {(box.left + box.right) / 2, (box.top + box.bottom) / 2};
    rb_plaque plaque = hunt->label.plaque;
    plaque.along = along;
    for (int row = 0; row < AREA_SAMPLES; row++)
        for (int column = 0; column < AREA_SAMPLES; column++) {
            plaque.centre =
                (rb_xy){box.left + (column + 0.5) / AREA_SAMPLES * (box.right - box.left),
                        box.top + (row + 0.5) / AREA_SAMPLES * (box.bottom - box.top)};
            double cost = PULL_COST * distance(plaque.centre, middle) + SLANT_COST * fabs(along.y);
            if (cost >= hunt->cost || !rb_path_encloses(area, plaque.centre))
                continue;
            double depth = depth_inside(area, plaque);
            if (depth > -2 * AMPLE_DEPTH)
                consider(hunt, plaque, cost + fmax(0, AMPLE_DEPTH - depth), true);
        }
}

static void label_area(search *hunt, const rb_axes_layer *layer)
{
    search_inside(hunt, layer->area, (rb_xy){1, 0});
    if (hunt->cost > AMPLE_DEPTH)
        search_inside(hunt, layer->area, (rb_xy){0, -1});
    if (!settle(hunt) && layer->style.width > 0)
        label_line(hunt, layer->points);
}

static search begin_search(rb_canvas *canvas, rb_label_space *space, size_t index, GArray *placed)
{
    const rb_axes_layer *layer = &g_array_index(space->layers, rb_axes_layer, index);
    bool on_dark = layer->kind == RB_LAYER_AREA && layer->style.fill &&
                   rb_colour_lightness(layer->style.fill) < DARK;
    rb_text_style style = {.size = RB_SIZE_LABEL,
                           .stroke = on_dark              ? RB_WHITE
                                     : layer->style.hatch ? RB_BLACK
                                                          : rb_colour_legible(layer->style.stroke),
                           .across = RB_CENTRE,
                           .down = RB_MIDDLE};
    double widest = WIDEST_LABEL * (space->frame.right - space->frame.left);
    rb_text_size size = rb_text_measure(canvas, layer->style.label, style);
    if (size.width > widest) {
        style.width = widest;
        style.max_lines = layer->kind >= RB_LAYER_LINE ? 1 : MOST_LINES;
        size = rb_text_measure(canvas, layer->style.label, style);
    }
    rb_plaque plaque = {.along = {1, 0},
                        .half_width = size.width / 2 + PADDING,
                        .half_height =
                            (size.height - (1 - HEIGHT_SHARE) * rb_text_pitch(style)) / 2};
    return (search){.space = space,
                    .layer = index,
                    .label = {.markup = layer->style.label, .style = style, .plaque = plaque},
                    .cost = INFINITY,
                    .most_crossed = layer->kind == RB_LAYER_CONTOUR ? MOST_CONTOUR_INK : INFINITY,
                    .placed = placed};
}

static void label_layer(search *hunt, const rb_axes_layer *layer)
{
    size_t cursor = 0;
    rb_piece first;
    if (layer->kind == RB_LAYER_AREA) {
        label_area(hunt, layer);
    } else if (layer->kind >= RB_LAYER_LINE) {
        label_line(hunt, layer->points);
    } else if (rb_path_next(layer->points, &cursor, &first)) {
        bool note = layer->kind == RB_LAYER_NOTE;
        rb_plaque on_the_spot = hunt->label.plaque;
        on_the_spot.centre = first.points[0];
        if (note)
            consider(hunt, on_the_spot, 0, false);
        label_point(hunt, first.points[0], note ? 0 : rb_marker_radius(layer->style));
    }
}

GArray *rb_labels_place(rb_canvas *canvas, rb_label_space *space)
{
    GArray *placed = g_array_new(FALSE, FALSE, sizeof(rb_placed_label));
    for (rb_layer_kind kind = 0; kind < RB_LAYER_KINDS; kind++)
        for (size_t i = 0; i < space->layers->len; i++) {
            const rb_axes_layer *layer = &g_array_index(space->layers, rb_axes_layer, i);
            if (layer->kind != kind || !layer->style.label)
                continue;
            search hunt = begin_search(canvas, space, i, placed);
            label_layer(&hunt, layer);
        }
    return placed;
}
