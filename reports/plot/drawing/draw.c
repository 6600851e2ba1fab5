#include "reports/plot/drawing/draw.h"

#include <math.h>

/* Points. */
static const double LINE_WIDTH = 1, THIN_WIDTH = 0.6, MARKER_SIZE = 5;
static const double HATCH_WIDTH = 0.3, HATCH_PITCH = 5.5;
static const double ARROW_LENGTH = 5, ARROW_HALF_WIDTH = 1.4;
static const double LEAST_DASH_UNIT = 0.8;

static const double MITRE_LIMIT = 3, AREA_TINT = 0.18;

enum { MOST_DASH_PARTS = 6, STYLES_IN_A_CYCLE = 6 };

/* In line widths. */
static const struct {
    int count;
    double parts[MOST_DASH_PARTS];
} DASHES[] = {
    [RB_SOLID] = {0, {0}},
    [RB_DASHED] = {2, {4.5, 2.5}},
    [RB_DASH_DOT] = {4, {6, 2, 1.2, 2}},
    [RB_DOTTED] = {2, {1.2, 1.8}},
    [RB_LONG_DASHED] = {2, {10, 3}},
    [RB_DASH_DOT_DOT] = {6, {6, 1.8, 1.2, 1.8, 1.2, 1.8}},
};

static const struct {
    int count;
    double degrees[2];
} HATCHES[] = {
    [RB_HATCH_RISING] = {1, {-45}},    [RB_HATCH_FALLING] = {1, {45}},
    [RB_HATCH_VERTICAL] = {1, {90}},   [RB_HATCH_HORIZONTAL] = {1, {0}},
    [RB_HATCH_CROSS] = {2, {-45, 45}}, [RB_HATCH_GRID] = {2, {0, 90}},
};

/* Regular polygons and stars, with radii that make them look equally heavy. Every second corner is
 * at `notch` times the radius. */
static const struct {
    int corners;
    double radius, notch, turn_degrees;
} MARKERS[] = {
    [RB_CIRCLE] = {0, 1, 1, 0},
    [RB_SQUARE] = {4, 1.25, 1, 45},
    [RB_TRIANGLE] = {3, 1.35, 1, 0},
    [RB_DIAMOND] = {4, 1.3, 1, 0},
    [RB_TRIANGLE_DOWN] = {3, 1.35, 1, 180},
    [RB_STAR] = {10, 1.6, 0.42, 0},
    [RB_PLUS] = {8, 1.3, 0, 0},
    [RB_CROSS] = {8, 1.3, 0, 45},
};

static const rb_colour PALETTE[] = {RB_BLUE,   RB_VERMILION, RB_GREEN, RB_PURPLE,
                                    RB_ORANGE, RB_SKY,       RB_BLACK};

rb_style rb_style_series(size_t n)
{
    rb_colour colour = PALETTE[n % G_N_ELEMENTS(PALETTE)];
    return (rb_style){.stroke = colour,
                      .fill = colour,
                      .dash = (rb_dash)(n % STYLES_IN_A_CYCLE),
                      .marker = (rb_marker)(n % G_N_ELEMENTS(MARKERS))};
}

rb_style rb_style_area(size_t n)
{
    rb_colour colour = PALETTE[n % G_N_ELEMENTS(PALETTE)];
    return (rb_style){.stroke = colour,
                      .width = THIN_WIDTH,
                      .fill = rb_colour_tint(colour, AREA_TINT),
                      .hatch = (rb_hatch)(RB_HATCH_RISING + n % STYLES_IN_A_CYCLE)};
}

static double radians(double degrees)
{
    return degrees * G_PI / 180;
}

static void set_colour(cairo_t *cairo, rb_colour colour)
{
    double rgb[3];
    rb_colour_split(colour, rgb);
    cairo_set_source_rgb(cairo, rgb[0], rgb[1], rgb[2]);
}

static void stroke(cairo_t *cairo, rb_style style)
{
    double width = style.width > 0 ? style.width : LINE_WIDTH, parts[MOST_DASH_PARTS];
    for (int i = 0; i < MOST_DASH_PARTS; i++)
        parts[i] = DASHES[style.dash].parts[i] * fmax(width, LEAST_DASH_UNIT);
    set_colour(cairo, style.stroke);
    cairo_set_line_width(cairo, width);
    cairo_set_miter_limit(cairo, MITRE_LIMIT);
    cairo_set_dash(cairo, parts, DASHES[style.dash].count, 0);
    cairo_stroke(cairo);
}

static void add_piece(cairo_t *cairo, rb_piece piece, bool ring)
{
    rb_xy first = piece.points[0], last = piece.points[piece.count - 1];
    cairo_move_to(cairo, first.x, first.y);
    bool returns = first.x == last.x && first.y == last.y;
    for (size_t i = 1; i + returns < piece.count; i++)
        cairo_line_to(cairo, piece.points[i].x, piece.points[i].y);
    if (ring || returns)
        cairo_close_path(cairo);
}

static void add_path(cairo_t *cairo, const rb_path *path, bool rings)
{
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(path, &cursor, &piece);)
        add_piece(cairo, piece, rings);
}

void rb_draw_stroke(rb_canvas *canvas, const rb_path *lines, rb_style style)
{
    add_path(rb_canvas_cairo(canvas), lines, false);
    stroke(rb_canvas_cairo(canvas), style);
}

void rb_draw_fill(rb_canvas *canvas, const rb_path *area, rb_colour fill)
{
    if (!fill)
        return;
    cairo_t *cairo = rb_canvas_cairo(canvas);
    add_path(cairo, area, true);
    set_colour(cairo, fill);
    cairo_fill(cairo);
}

/* The lines are counted from the page's corner, so that they run on across neighbouring areas. */
static void add_parallels(rb_path *lines, rb_box box, double angle)
{
    rb_xy along = {cos(angle), sin(angle)};
    rb_xy centre = {(box.left + box.right) / 2, (box.top + box.bottom) / 2};
    double reach = hypot(box.right - box.left, box.bottom - box.top) / 2;
    double middle = centre.y * along.x - centre.x * along.y;
    long last = lround((middle + reach) / HATCH_PITCH);
    for (long n = lround((middle - reach) / HATCH_PITCH); n <= last; n++) {
        double offset = (double)n * HATCH_PITCH - middle;
        rb_xy foot = {centre.x - offset * along.y, centre.y + offset * along.x};
        rb_path_add(lines, (rb_xy){foot.x - reach * along.x, foot.y - reach * along.y});
        rb_path_add(lines, (rb_xy){foot.x + reach * along.x, foot.y + reach * along.y});
        rb_path_break(lines);
    }
}

void rb_draw_hatch(rb_canvas *canvas, const rb_path *area, const rb_path *gaps, rb_style style)
{
    if (style.hatch == RB_NO_HATCH)
        return;
    g_autoptr(rb_path) on_page = rb_path_clip_area(area, rb_canvas_box(canvas));
    rb_box box = rb_path_bounds(on_page);
    if (!(box.left < box.right))
        return;
    g_autoptr(rb_path) parallels = rb_path_new();
    for (int i = 0; i < HATCHES[style.hatch].count; i++)
        add_parallels(parallels, box, radians(HATCHES[style.hatch].degrees[i]));
    g_autoptr(rb_path) lines = rb_lines_inside(parallels, on_page);
    g_autoptr(rb_path) broken = gaps ? rb_lines_outside(lines, gaps) : NULL;
    rb_draw_stroke(canvas, gaps ? broken : lines,
                   (rb_style){.stroke = style.stroke, .width = HATCH_WIDTH});
}

void rb_draw_line(rb_canvas *canvas, rb_xy from, rb_xy to, rb_style style)
{
    if (!isfinite(from.x + from.y + to.x + to.y))
        return;
    add_piece(rb_canvas_cairo(canvas), (rb_piece){(rb_xy[]){from, to}, 2}, false);
    stroke(rb_canvas_cairo(canvas), style);
}

void rb_draw_polygon(rb_canvas *canvas, const rb_xy *corners, size_t count, rb_style style)
{
    g_autoptr(rb_path) area = g_array_append_vals(rb_path_new(), corners, (guint)count);
    rb_draw_fill(canvas, area, style.fill);
    rb_draw_hatch(canvas, area, NULL, style);
    if (style.width > 0) {
        add_path(rb_canvas_cairo(canvas), area, true);
        stroke(rb_canvas_cairo(canvas), style);
    }
}

void rb_draw_box(rb_canvas *canvas, rb_box box, rb_style style)
{
    rb_xy corners[] = {
        {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
    rb_draw_polygon(canvas, corners, G_N_ELEMENTS(corners), style);
}

/* Returns where the shaft meets the head. */
static rb_xy draw_arrow_head(rb_canvas *canvas, rb_xy tail, rb_xy tip, rb_colour stroke)
{
    double length = hypot(tip.x - tail.x, tip.y - tail.y);
    rb_xy base = rb_xy_between(tip, tail, fmin(ARROW_LENGTH / length, 0.5));
    rb_xy side = {(tip.y - tail.y) / length * ARROW_HALF_WIDTH,
                  (tail.x - tip.x) / length * ARROW_HALF_WIDTH};
    rb_xy corners[] = {tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}};
    rb_draw_polygon(canvas, corners, G_N_ELEMENTS(corners), (rb_style){.fill = RB_RGB(stroke)});
    return base;
}

void rb_draw_arrow(rb_canvas *canvas, rb_xy from, rb_xy to, bool both_ends, rb_style style)
{
    if (!(hypot(to.x - from.x, to.y - from.y) > 0))
        return;
    rb_xy start = both_ends ? draw_arrow_head(canvas, to, from, style.stroke) : from;
    rb_draw_line(canvas, start, draw_arrow_head(canvas, from, to, style.stroke), style);
}

double rb_marker_radius(rb_style style)
{
    double size = style.marker_size > 0 ? style.marker_size : MARKER_SIZE;
    return MARKERS[style.marker].radius * size / 2;
}

void rb_draw_marker(rb_canvas *canvas, rb_xy at, rb_style style)
{
    if (!isfinite(at.x + at.y))
        return;
    cairo_t *cairo = rb_canvas_cairo(canvas);
    int corners = MARKERS[style.marker].corners;
    double radius = rb_marker_radius(style);
    if (corners == 0)
        cairo_arc(cairo, at.x, at.y, radius, 0, 2 * G_PI);
    for (int i = 0; i < corners; i++) {
        double angle = radians(MARKERS[style.marker].turn_degrees) + 2 * G_PI * i / corners;
        double reach = i % 2 ? radius * MARKERS[style.marker].notch : radius;
        cairo_line_to(cairo, at.x + reach * sin(angle), at.y - reach * cos(angle));
    }
    cairo_close_path(cairo);
    if (style.fill) {
        set_colour(cairo, style.fill);
        cairo_fill_preserve(cairo);
    }
    stroke(cairo,
           (rb_style){.stroke = style.stroke, .width = style.width > 0 ? style.width : THIN_WIDTH});
}
