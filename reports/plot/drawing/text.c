#include "reports/plot/drawing/text.h"

#include "reports/plot/drawing/typeset.h"

#include <math.h>

/* Fractions of the type size. The baseline's depth centres a digit in its line. */
static const double PITCH = 1.3, BASELINE_DEPTH = 0.98;

static const double SQUARE_ANGLE_TOLERANCE = 1e-9;

static double type_size(rb_text_style style)
{
    return style.size > 0 ? style.size : RB_SIZE_SMALL;
}

double rb_text_pitch(rb_text_style style)
{
    return PITCH * type_size(style);
}

static double magnification(rb_text_style style)
{
    return type_size(style) / RB_TYPESET_SIZE;
}

static PangoLayout *lay_out(rb_canvas *canvas, const char *markup, rb_text_style style)
{
    return rb_typeset(rb_canvas_typesetter(canvas), markup, style.width / magnification(style),
                      style.max_lines);
}

rb_text_size rb_text_measure(rb_canvas *canvas, const char *markup, rb_text_style style)
{
    rb_text_size size = {0};
    if (!markup || !*markup)
        return size;
    const GSList *lines = pango_layout_get_lines_readonly(lay_out(canvas, markup, style));
    for (; lines; lines = lines->next, size.lines++)
        size.width = fmax(size.width, magnification(style) * rb_typeset_width(lines->data));
    size.height = size.lines * rb_text_pitch(style);
    return size;
}

/* Draws a run as a single cluster that stands for `length` bytes of `text`. */
static void show_cluster(cairo_t *cairo, const PangoLayoutRun *run, rb_xy at, const char *text,
                         int length)
{
    g_autofree cairo_glyph_t *glyphs = g_new(cairo_glyph_t, (gsize)run->glyphs->num_glyphs);
    int count = 0;
    for (int i = 0; i < run->glyphs->num_glyphs; i++) {
        const PangoGlyphInfo *info = &run->glyphs->glyphs[i];
        if (info->glyph != PANGO_GLYPH_EMPTY)
            glyphs[count++] =
                (cairo_glyph_t){info->glyph, at.x + pango_units_to_double(info->geometry.x_offset),
                                at.y + pango_units_to_double(info->geometry.y_offset)};
        at.x += pango_units_to_double(info->geometry.width);
    }
    if (count == 0 || !run->item->analysis.font)
        return;
    PangoCairoFont *font = PANGO_CAIRO_FONT(run->item->analysis.font);
    cairo_set_scaled_font(cairo, pango_cairo_font_get_scaled_font(font));
    cairo_text_cluster_t cluster = {length, count};
    cairo_show_text_glyphs(cairo, text, length, glyphs, count, &cluster, 1, 0);
}

/* PDF readers cut slanting text into scattered letters. Giving the first run the whole line's text,
 * and the others none, keeps it one word that a search finds. */
static void show_slanting(cairo_t *cairo, const PangoLayoutLine *line, rb_xy at)
{
    const char *text = pango_layout_get_text(line->layout) + line->start_index;
    for (const GSList *runs = line->runs; runs; runs = runs->next) {
        PangoLayoutRun *run = runs->data;
        show_cluster(cairo, run, (rb_xy){at.x, at.y - rb_typeset_rise(run)}, text,
                     runs == line->runs ? line->length : 0);
        at.x += pango_units_to_double(pango_glyph_string_get_width(run->glyphs));
    }
}

static double first_baseline(rb_text_style style, int lines)
{
    static const double SHARE_ABOVE[] = {[RB_TOP] = 0, [RB_MIDDLE] = 0.5, [RB_BOTTOM] = 1};
    if (style.down == RB_BASELINE)
        return 0;
    return BASELINE_DEPTH * type_size(style) -
           SHARE_ABOVE[style.down] * lines * rb_text_pitch(style);
}

static void show_line(cairo_t *cairo, PangoLayoutLine *line, double y, rb_text_style style)
{
    static const double SHARE_LEFT[] = {[RB_LEFT] = 0, [RB_CENTRE] = 0.5, [RB_RIGHT] = 1};
    rb_xy at = {-SHARE_LEFT[style.across] * rb_typeset_width(line), y / magnification(style)};
    if (fabs(remainder(style.angle, G_PI_2)) > SQUARE_ANGLE_TOLERANCE) {
        show_slanting(cairo, line, at);
        return;
    }
    cairo_move_to(cairo, at.x, at.y);
    pango_cairo_show_layout_line(cairo, line);
    cairo_new_path(cairo);
}

void rb_text_draw_lines(rb_canvas *canvas, rb_xy at, const char *markup, rb_text_style style,
                        int first, int count)
{
    if (!markup || !*markup || !isfinite(at.x + at.y + style.angle))
        return;
    GSList *lines = pango_layout_get_lines_readonly(lay_out(canvas, markup, style));
    lines = g_slist_nth(lines, (guint)first);
    count = MIN(count, (int)g_slist_length(lines));
    double rgb[3];
    rb_colour_split(style.stroke, rgb);
    cairo_t *cairo = rb_canvas_cairo(canvas);
    cairo_save(cairo);
    cairo_set_source_rgb(cairo, rgb[0], rgb[1], rgb[2]);
    cairo_translate(cairo, at.x, at.y);
    cairo_rotate(cairo, -style.angle);
    cairo_scale(cairo, magnification(style), magnification(style));
    double baseline = first_baseline(style, count);
    for (int i = 0; lines && i < count; i++, lines = lines->next)
        show_line(cairo, lines->data, baseline + i * rb_text_pitch(style), style);
    cairo_restore(cairo);
}

void rb_text_draw(rb_canvas *canvas, rb_xy at, const char *markup, rb_text_style style)
{
    rb_text_draw_lines(canvas, at, markup, style, 0, G_MAXINT);
}
