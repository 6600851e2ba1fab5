#include "reports/plot/axes/frame.h"

#include "reports/plot/drawing/text.h"

#include <math.h>

/* Points. */
static const double FRAME_WIDTH = 0.6, TICK_WIDTH = 0.45, MAJOR_TICK = 4, MINOR_TICK = 2;
static const double LABEL_GAP = 3, TITLE_GAP = 4, SIDE_MARGIN = 6, LEAST_FRAME = 20;
static const double X_LABEL_GAP = 4; /* clears the lowest label of the other axis */
static const double X_LABEL_PITCH = 36, Y_LABEL_PITCH = 22, LEAST_LABEL_SPACING = 6;
static const double BAR_GAP = 8, BAR_WIDTH = 9, X_TITLE_GAP = 1;

static const double WIDEST_NAME = 0.4; /* of the box */
static const double ROUNDING = 1e-12;
enum { MOST_LABELS = 10, FEWEST_LABELS_TRIED = 5 };

static const rb_text_style X_LABEL = {.across = RB_CENTRE, .down = RB_TOP};
static const rb_text_style BAR_LABEL = {.down = RB_MIDDLE};

static double width_of(rb_box box)
{
    return box.right - box.left;
}

static double height_of(rb_box box)
{
    return box.bottom - box.top;
}

static rb_text_style y_label_style(const rb_frame *frame, const rb_scale *scale)
{
    rb_text_style style = {.across = RB_RIGHT, .down = RB_MIDDLE};
    if (scale->names) {
        style.width = WIDEST_NAME * width_of(frame->outer);
        style.max_lines = 1;
    }
    return style;
}

static rb_text_style title_style(double space, double angle, rb_down down)
{
    return (rb_text_style){.size = RB_SIZE_BODY,
                           .across = RB_CENTRE,
                           .down = down,
                           .angle = angle,
                           .width = space,
                           .max_lines = 2};
}

static rb_text_style upright_title(const rb_frame *frame, rb_down down)
{
    return title_style(height_of(frame->inner), G_PI_2, down);
}

static rb_text_style x_title(const rb_frame *frame)
{
    return title_style(width_of(frame->outer), 0, RB_BOTTOM);
}

static rb_text_style heading_style(const rb_frame *frame)
{
    return (rb_text_style){
        .size = RB_SIZE_BODY, .down = RB_TOP, .width = width_of(frame->outer), .max_lines = 1};
}

static double title_space(rb_canvas *canvas, const char *title, rb_text_style style)
{
    return title ? rb_text_measure(canvas, title, style).height + TITLE_GAP : 0;
}

static double widest_label(rb_canvas *canvas, const rb_ticks *ticks, rb_text_style style)
{
    double widest = 0;
    for (size_t i = 0; i < ticks->count; i++)
        widest = fmax(widest, rb_text_measure(canvas, ticks->tick[i].label, style).width);
    return widest;
}

/* Counts the labels that run into the one before them, and removes them. */
static int drop_crowded(rb_canvas *canvas, rb_ticks *ticks, double length, bool horizontal)
{
    int dropped = 0;
    double taken = -INFINITY;
    for (size_t i = 0; i < ticks->count; i++) {
        rb_tick *tick = &ticks->tick[i];
        if (!tick->label)
            continue;
        double size =
            horizontal ? rb_text_measure(canvas, tick->label, X_LABEL).width + LEAST_LABEL_SPACING
                       : rb_text_pitch(X_LABEL);
        if (tick->fraction * length - size / 2 >= taken) {
            taken = tick->fraction * length + size / 2;
        } else {
            g_clear_pointer(&tick->label, g_free);
            dropped++;
        }
    }
    return dropped;
}

static void choose_ticks(rb_canvas *canvas, const rb_scale *scale, double length, bool horizontal,
                         rb_ticks *ticks)
{
    double pitch = horizontal ? X_LABEL_PITCH : Y_LABEL_PITCH;
    int most = (int)rb_plot_clamp(length / pitch + 1, FEWEST_LABELS_TRIED, MOST_LABELS);
    do {
        rb_ticks_clear(ticks);
        rb_ticks_choose(scale, most, ticks);
    } while (drop_crowded(canvas, ticks, length, horizontal) > 0 && --most >= 2);
}

static double bar_space(const rb_frame *frame, rb_canvas *canvas, const rb_colour_bar *bar)
{
    if (!bar->title)
        return 0;
    double widest = 0;
    for (size_t k = 0; k < bar->count; k++)
        widest = fmax(widest, rb_text_measure(canvas, bar->label[k], BAR_LABEL).width);
    return BAR_GAP + BAR_WIDTH + LABEL_GAP + widest +
           title_space(canvas, bar->title, upright_title(frame, RB_BOTTOM));
}

/* Draws the frame in where a label near an end would stick out. Returns whether it moved. */
static bool make_space_for_ends(rb_frame *frame, rb_canvas *canvas)
{
    rb_box before = frame->inner;
    for (size_t i = 0; i < frame->x.count; i++) {
        const rb_tick *tick = &frame->x.tick[i];
        double half = rb_text_measure(canvas, tick->label, X_LABEL).width / 2;
        double x = before.left + tick->fraction * width_of(before);
        frame->inner.left = fmax(frame->inner.left, before.left + frame->outer.left - (x - half));
        frame->inner.right =
            fmin(frame->inner.right, before.right + frame->outer.right - (x + half));
    }
    frame->inner.right = fmax(frame->inner.right, frame->inner.left + LEAST_FRAME);
    return width_of(frame->inner) < width_of(before);
}

void rb_frame_fit(rb_frame *frame, rb_canvas *canvas, const rb_axes *axes, rb_box outer)
{
    const rb_axes_setup *setup = &axes->setup;
    rb_box *inner = &frame->inner;
    double line = rb_text_pitch(X_LABEL);
    frame->outer = outer;
    frame->x.count = frame->y.count = 0;
    inner->top =
        outer.top + line / 2 + rb_text_measure(canvas, setup->heading, heading_style(frame)).height;
    inner->bottom = outer.bottom - X_LABEL_GAP - line -
                    rb_text_measure(canvas, setup->x.title, x_title(frame)).height - X_TITLE_GAP;
    inner->bottom = fmax(inner->bottom, inner->top + LEAST_FRAME);
    choose_ticks(canvas, &setup->y, height_of(*inner), false, &frame->y);

    double left = title_space(canvas, setup->y.title, upright_title(frame, RB_TOP)) + LABEL_GAP +
                  widest_label(canvas, &frame->y, y_label_style(frame, &setup->y));
    double right = fmax(bar_space(frame, canvas, &axes->bar), SIDE_MARGIN);
    inner->left = outer.left + fmax(left, setup->left);
    inner->right = fmax(outer.right - fmax(right, setup->right), inner->left + LEAST_FRAME);
    choose_ticks(canvas, &setup->x, width_of(*inner), true, &frame->x);
    if (make_space_for_ends(frame, canvas))
        drop_crowded(canvas, &frame->x, width_of(*inner), true);
}

void rb_frame_clear(rb_frame *frame)
{
    rb_ticks_clear(&frame->x);
    rb_ticks_clear(&frame->y);
}

static void add_stroke(rb_path *path, double x0, double y0, double x1, double y1)
{
    rb_path_add(path, (rb_xy){x0, y0});
    rb_path_add(path, (rb_xy){x1, y1});
    rb_path_break(path);
}

/* A decade keeps its long tick where there is no room for its label, unless decades are the minor
 * ticks. */
static double tick_length(const rb_scale *scale, const rb_ticks *ticks, size_t i)
{
    if (scale->names)
        return 0;
    const rb_tick *tick = &ticks->tick[i];
    bool among_digits = i > 0 && tick->shown < 3 * ticks->tick[i - 1].shown;
    bool decade = scale->log && among_digits && fabs(remainder(log10(tick->shown), 1)) < ROUNDING;
    return tick->label || decade ? MAJOR_TICK : MINOR_TICK;
}

static void draw_ticks(const rb_frame *frame, rb_canvas *canvas, const rb_axes_setup *setup)
{
    rb_box box = frame->inner;
    g_autoptr(rb_path) strokes = rb_path_new();
    for (size_t i = 0; i < frame->x.count; i++) {
        double x = box.left + frame->x.tick[i].fraction * width_of(box);
        double length = tick_length(&setup->x, &frame->x, i);
        add_stroke(strokes, x, box.top, x, box.top + length);
        add_stroke(strokes, x, box.bottom, x, box.bottom - length);
        rb_text_draw(canvas, (rb_xy){x, box.bottom + X_LABEL_GAP}, frame->x.tick[i].label, X_LABEL);
    }
    for (size_t i = 0; i < frame->y.count; i++) {
        double y = box.bottom - frame->y.tick[i].fraction * height_of(box);
        double length = tick_length(&setup->y, &frame->y, i);
        add_stroke(strokes, box.left, y, box.left + length, y);
        add_stroke(strokes, box.right, y, box.right - length, y);
        rb_text_draw(canvas, (rb_xy){box.left - LABEL_GAP, y}, frame->y.tick[i].label,
                     y_label_style(frame, &setup->y));
    }
    rb_draw_stroke(canvas, strokes, (rb_style){.width = TICK_WIDTH});
}

static void draw_bar(const rb_frame *frame, rb_canvas *canvas, const rb_colour_bar *bar)
{
    rb_box box = frame->inner;
    box.left = box.right + BAR_GAP;
    box.right = box.left + BAR_WIDTH;
    double band = height_of(box) / (double)(bar->count + 1);
    size_t stride = (size_t)ceil(rb_text_pitch(BAR_LABEL) / band);
    rb_draw_box(canvas, box, (rb_style){.fill = rb_band_colour(0, bar->count)});
    for (size_t k = 0; k < bar->count; k++) {
        double y = box.bottom - band * (double)(k + 1);
        rb_draw_box(canvas, (rb_box){box.left, box.top, box.right, y},
                    (rb_style){.fill = rb_band_colour(k + 1, bar->count)});
        rb_draw_line(canvas, (rb_xy){box.left, y}, (rb_xy){box.right, y},
                     (rb_style){.width = TICK_WIDTH});
        if (k % stride == 0)
            rb_text_draw(canvas, (rb_xy){box.right + LABEL_GAP, y}, bar->label[k], BAR_LABEL);
    }
    rb_draw_box(canvas, box, (rb_style){.width = FRAME_WIDTH});
    rb_xy title = {frame->inner.right + bar_space(frame, canvas, bar), (box.top + box.bottom) / 2};
    rb_text_draw(canvas, title, bar->title, upright_title(frame, RB_BOTTOM));
}

void rb_frame_draw(const rb_frame *frame, rb_canvas *canvas, const rb_axes *axes)
{
    const rb_axes_setup *setup = &axes->setup;
    rb_box inner = frame->inner, outer = frame->outer;
    draw_ticks(frame, canvas, setup);
    rb_draw_box(canvas, inner, (rb_style){.width = FRAME_WIDTH});
    rb_text_draw(canvas, (rb_xy){outer.left, outer.top}, setup->heading, heading_style(frame));
    double half = rb_text_measure(canvas, setup->x.title, x_title(frame)).width / 2;
    rb_xy below = {fmin((inner.left + inner.right) / 2, outer.right - half), outer.bottom};
    rb_text_draw(canvas, below, setup->x.title, x_title(frame));
    rb_text_draw(canvas, (rb_xy){outer.left, (inner.top + inner.bottom) / 2}, setup->y.title,
                 upright_title(frame, RB_TOP));
    if (axes->bar.title)
        draw_bar(frame, canvas, &axes->bar);
}
