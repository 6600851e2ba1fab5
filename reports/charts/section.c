/* The cell in section, to scale and with its dimensions. */
#include "reports/charts/marks.h"

/* Points. */
static const double GAP = 3, DIMENSION_OFFSET = 9, SIDE_SPACE = 24, THIN = 0.4;

static double or_zero(double length)
{
    return isnan(length) ? 0 : length;
}

static double inner_width(const rb_cell *cell)
{
    return cell->is_box ? cell->geometry.width : cell->geometry.diameter;
}

static rb_phrase part_label(const char *part, const char *material, double thickness)
{
    return rb_prose("%s: %s%s%s", part, material ? material : "own material",
                    isnan(thickness) ? "" : ", ",
                    isnan(thickness) ? "" : RB_SAY(thickness, RB_LENGTH));
}

static void draw_dimension(rb_canvas *canvas, rb_xy from, rb_xy to, rb_xy offset)
{
    const rb_style thin = {.width = THIN};
    const rb_xy ends[] = {from, to};
    rb_xy moved[2];
    for (size_t i = 0; i < RB_COUNT(ends); i++) {
        moved[i] = (rb_xy){ends[i].x + offset.x, ends[i].y + offset.y};
        rb_draw_line(canvas, rb_xy_between(ends[i], moved[i], 0.25),
                     rb_xy_between(ends[i], moved[i], 1.25), thin);
    }
    rb_draw_arrow(canvas, moved[0], moved[1], true, thin);
}

static void draw_solids(const rb_cell *cell, rb_canvas *canvas, rb_box whole, rb_box fluid)
{
    rb_style plate = {.width = THIN, .hatch = RB_HATCH_FALLING};
    rb_draw_box(canvas, (rb_box){whole.left, fluid.top, whole.right, fluid.bottom},
                (rb_style){.width = THIN, .fill = RB_GREY});
    rb_draw_box(canvas, fluid, (rb_style){.width = THIN, .fill = rb_colour_tint(RB_SKY, 0.12)});
    plate.fill = rb_colour_tint(RB_BLUE, 0.4);
    if (cell->top.thickness > 0)
        rb_draw_box(canvas, (rb_box){whole.left, whole.top, whole.right, fluid.top}, plate);
    plate.fill = rb_colour_tint(RB_VERMILION, 0.4);
    if (cell->bottom.thickness > 0)
        rb_draw_box(canvas, (rb_box){whole.left, fluid.bottom, whole.right, whole.bottom}, plate);
}

static void draw_dimensions(const rb_cell *cell, rb_canvas *canvas, rb_box whole, rb_box fluid)
{
    const int digits = 4;
    draw_dimension(canvas, (rb_xy){whole.right, fluid.top}, (rb_xy){whole.right, fluid.bottom},
                   (rb_xy){DIMENSION_OFFSET, 0});
    rb_text_draw(
        canvas, (rb_xy){whole.right + DIMENSION_OFFSET + GAP, (fluid.top + fluid.bottom) / 2},
        rb_prose("h = %s", rb_say_digits(cell->geometry.height, RB_LENGTH, digits).text).text,
        (rb_text_style){
            .size = RB_SIZE_LABEL, .across = RB_CENTRE, .down = RB_TOP, .angle = G_PI_2});
    draw_dimension(canvas, (rb_xy){fluid.left, whole.top}, (rb_xy){fluid.right, whole.top},
                   (rb_xy){0, -DIMENSION_OFFSET});
    rb_text_draw(canvas,
                 (rb_xy){(fluid.left + fluid.right) / 2, whole.top - DIMENSION_OFFSET - GAP},
                 rb_prose("%s = %s", cell->is_box ? "width" : "D",
                          rb_say_digits(inner_width(cell), RB_LENGTH, digits).text)
                     .text,
                 (rb_text_style){.size = RB_SIZE_LABEL, .across = RB_CENTRE, .down = RB_BOTTOM});
}

static void sketch(const rb_cell *cell, rb_canvas *canvas, rb_box box)
{
    const rb_text_style key_style = {
        .size = RB_SIZE_LABEL, .across = RB_CENTRE, .down = RB_TOP, .width = box.right - box.left};
    g_autofree char *key =
        g_strjoin("\n", part_label("top", cell->top.material, cell->top.thickness).text,
                  part_label("wall", cell->wall.material, cell->wall.thickness).text,
                  part_label("bottom", cell->bottom.material, cell->bottom.thickness).text, NULL);
    const double key_height = rb_text_measure(canvas, key, key_style).height + 2 * GAP;
    const rb_box space = {box.left + SIDE_SPACE, box.top + SIDE_SPACE, box.right - SIDE_SPACE,
                          box.bottom - key_height};

    const double wall = or_zero(cell->wall.thickness), top = or_zero(cell->top.thickness),
                 bottom = or_zero(cell->bottom.thickness);
    const rb_xy size = {inner_width(cell) + 2 * wall, cell->geometry.height + top + bottom};
    const double scale =
        fmin((space.right - space.left) / size.x, (space.bottom - space.top) / size.y);
    const rb_xy centre = {(space.left + space.right) / 2, (space.top + space.bottom) / 2};
    const rb_box whole = {centre.x - scale * size.x / 2, centre.y - scale * size.y / 2,
                          centre.x + scale * size.x / 2, centre.y + scale * size.y / 2};
    const rb_box fluid = {whole.left + scale * wall, whole.top + scale * top,
                          whole.right - scale * wall, whole.bottom - scale * bottom};
    draw_solids(cell, canvas, whole, fluid);
    draw_dimensions(cell, canvas, whole, fluid);
    rb_text_draw(canvas, (rb_xy){centre.x, fmax(whole.bottom, centre.y + SIDE_SPACE) + 2 * GAP},
                 key, key_style);
}

static rb_axes *write_caption(rb_chart_data *data, GString *caption)
{
    const rb_cell *cell = data->cell;
    if (cell->is_box)
        rb_prose_add(caption, "The box in section, to scale. It is %s deep and holds %s.",
                     RB_SAY(cell->geometry.depth, RB_LENGTH),
                     rb_say_volume(rb_cell_volume(cell)).text);
    else
        rb_prose_add(caption, "The cylinder in section, to scale. It has Γ = %s and holds %s.",
                     RB_FIGURES(cell->geometry.aspect_ratio),
                     rb_say_volume(rb_cell_volume(cell)).text);
    return NULL;
}

const rb_chart rb_section_chart = {"section", "The cell in section", write_caption, sketch};
