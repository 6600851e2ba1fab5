/* Turns fields into layers. */
#include "reports/plot/axes/layer.h"
#include "reports/plot/drawing/markup.h"
#include "reports/plot/fields/contour.h"

#include <math.h>

static const double CONTOUR_WIDTH = 0.5;
static const double ROUNDING = 1e-9;
static const double ALL_SCIENTIFIC_FROM = 1e5, ALL_SCIENTIFIC_BELOW = 1e-3;
enum { LEVEL_DIGITS = 7, FEWEST_SHADES = 4 };

static rb_field on_axes(const rb_axes *axes, const rb_field *field)
{
    rb_field placed = *field;
    placed.log_x |= axes->setup.x.log;
    placed.log_y |= axes->setup.y.log;
    return placed;
}

static void trace(rb_axes *axes, const rb_field *field, const double *levels, size_t count,
                  rb_contour *contours)
{
    const rb_field placed = on_axes(axes, field);
    rb_axes_cover_grid(axes, field);
    rb_contour_trace(&placed, levels, count, contours);
}

rb_colour rb_band_colour(size_t band, size_t levels)
{
    return rb_colour_sequential((double)band / (double)MAX(levels, FEWEST_SHADES));
}

static rb_levels levels_for(const rb_field *field, const rb_contour_style *style)
{
    rb_levels levels = rb_levels_choose(field, style->most_levels, style->factor, style->offset);
    if (!style->levels || levels.relief != RB_FIELD_VARIES)
        return levels;
    levels.count = MIN(style->level_count, RB_MOST_LEVELS);
    for (size_t k = 0; k < levels.count; k++)
        levels.value[k] = style->levels[k];
    return levels;
}

static double shown_level(const rb_contour_style *style, double level)
{
    double shown =
        rb_scale_shown(&(rb_scale){.factor = style->factor, .offset = style->offset}, level);
    return fabs(shown) < ROUNDING * fabs(style->offset) ? 0 : shown;
}

/* If one level of a map needs a power of ten, all have one. */
static char *level_number(const rb_contour_style *style, const rb_levels *levels, size_t k)
{
    bool scientific = false;
    for (size_t i = 0; i < levels->count; i++) {
        double size = fabs(shown_level(style, levels->value[i]));
        scientific |= size >= ALL_SCIENTIFIC_FROM * (1 - ROUNDING) ||
                      (size > 0 && size < ALL_SCIENTIFIC_BELOW * (1 - ROUNDING));
    }
    double shown = shown_level(style, levels->value[k]);
    bool near_one = fabs(shown) >= 1 - ROUNDING && fabs(shown) < 100 - ROUNDING;
    return (scientific && !near_one ? rb_markup_scientific : rb_markup_number)(shown, LEVEL_DIGITS);
}

static rb_path *without_scraps(const rb_path *lines, size_t least_cells)
{
    rb_path *kept = rb_path_new();
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(lines, &cursor, &piece);) {
        for (size_t i = 0; i < piece.count && piece.count > least_cells; i++)
            rb_path_add(kept, piece.points[i]);
        rb_path_break(kept);
    }
    return kept;
}

static void add_contour_lines(rb_axes *axes, const rb_contour_style *style, const rb_levels *levels,
                              rb_contour *contours)
{
    bool has_bar = style->filled && style->bar_title && levels->count > 0;
    if (has_bar)
        axes->bar = (rb_colour_bar){rb_axes_keep(axes, style->bar_title), levels->count, {NULL}};
    rb_style line = style->line;
    line.width = line.width > 0 ? line.width : CONTOUR_WIDTH;
    for (size_t k = 0; k < levels->count; k++) {
        g_autofree char *number = level_number(style, levels, k);
        g_autofree char *label =
            g_strconcat(style->prefix ? style->prefix : "", number, style->suffix, NULL);
        line.label = style->unlabelled ? NULL : label;
        rb_axes_add(axes, RB_LAYER_CONTOUR, line, g_steal_pointer(&contours[k].lines), NULL);
        if (has_bar)
            axes->bar.label[k] = rb_axes_keep(axes, number);
    }
}

/* Each band is the whole area above its level, painted over the last: no two edges meet, so no
 * reader can show a seam between them. */
rb_levels rb_axes_contours(rb_axes *axes, const rb_field *field, rb_contour_style style)
{
    rb_levels levels = levels_for(field, &style);
    double floors[RB_MOST_LEVELS + 1] = {-INFINITY};
    for (size_t k = 0; k < levels.count; k++)
        floors[k + 1] = levels.value[k];
    g_autofree rb_field *extended = style.extend > 0 ? rb_field_extend(field, style.extend) : NULL;
    rb_contour contours[RB_MOST_LEVELS + 1] = {{NULL, NULL}};
    size_t first = style.filled ? 0 : 1;
    trace(axes, extended ? extended : field, floors + first, levels.count + 1 - first,
          contours + first);
    for (size_t k = 0; style.filled && k <= levels.count; k++)
        rb_axes_add(axes, RB_LAYER_AREA, (rb_style){.fill = rb_band_colour(k, levels.count)}, NULL,
                    g_steal_pointer(&contours[k].area));
    const rb_field placed = on_axes(axes, field);
    for (size_t k = 1; style.check.exact && k <= levels.count; k++) {
        g_autoptr(rb_path) whole = contours[k].lines;
        contours[k].lines = rb_contour_resolved(&placed, whole, floors[k], style.check);
    }
    for (size_t k = 1; style.least_cells && k <= levels.count; k++) {
        g_autoptr(rb_path) whole = contours[k].lines;
        contours[k].lines = without_scraps(whole, style.least_cells);
    }
    add_contour_lines(axes, &style, &levels, contours + 1);
    rb_contour_clear(contours, levels.count + 1);
    return levels;
}

void rb_axes_isoline(rb_axes *axes, const rb_field *field, double level, rb_style style)
{
    rb_contour contour;
    trace(axes, field, &level, 1, &contour);
    rb_axes_add(axes, RB_LAYER_LINE, style, contour.lines, NULL);
    g_array_unref(contour.area);
}

void rb_axes_above(rb_axes *axes, const rb_field *field, double level, rb_style style)
{
    rb_contour contour;
    trace(axes, field, &level, 1, &contour);
    rb_axes_add(axes, RB_LAYER_AREA, style, contour.lines, contour.area);
}

static double turned_over(const rb_field *field, double value)
{
    return field->log ? 1 / value : -value;
}

static double turned_over_at(const void *field, size_t i, size_t j)
{
    return turned_over(field, rb_field_value(field, i, j));
}

void rb_axes_below(rb_axes *axes, const rb_field *field, double level, rb_style style)
{
    rb_field turned = *field;
    turned.values = NULL;
    turned.at = turned_over_at;
    turned.data = field;
    rb_axes_above(axes, &turned, turned_over(field, field->log ? fmax(level, 0) : level), style);
}

static void find_categories(const rb_field *field, bool *present, size_t count)
{
    g_autofree double *row = g_new(double, field->nx);
    for (size_t j = 0; j < field->ny; j++) {
        rb_field_row(field, j, row);
        for (size_t i = 0; i < field->nx; i++)
            if (row[i] >= 0 && row[i] < (double)count)
                present[(size_t)row[i]] = true;
    }
}

/* Stacked like contour bands: each category's area takes in those after it, which then cover it. */
void rb_axes_categories(rb_axes *axes, const rb_field *field, const rb_style *styles, size_t count)
{
    rb_field stepped = *field;
    stepped.stepped = true;
    stepped.log = false;
    g_autofree bool *present = g_new0(bool, count);
    g_autofree double *levels = g_new(double, count);
    g_autofree rb_contour *contours = g_new(rb_contour, count);
    find_categories(&stepped, present, count);
    size_t found = 0;
    for (size_t k = 0; k < count; k++)
        if (present[k])
            levels[found++] = (double)k;
    trace(axes, &stepped, levels, found, contours);
    for (size_t n = 0; n < found; n++) {
        rb_style style = styles[(size_t)levels[n]];
        style.fill = style.fill ? style.fill : RB_WHITE;
        rb_axes_add(axes, RB_LAYER_AREA, style, contours[n].lines, contours[n].area);
    }
}
