#include "reports/plot/axes/legend.h"

#include "reports/plot/drawing/text.h"

#include <math.h>

/* Points. */
static const double LINE_SWATCH = 22, AREA_SWATCH = 15, MARKER_SWATCH = 8, SWATCH_HEIGHT = 8;
static const double SWATCH_GAP = 4, ENTRY_GAP = 13, ROW_GAP = 1.5, SWATCH_OUTLINE = 0.35;
static const double BALANCING_STEP = 12;

enum { MOST_LINES = 2 };

typedef struct {
    rb_canvas *canvas;
    const rb_legend_entry *entries;
    size_t count;
    rb_text_style text;
} legend;

typedef struct {
    size_t end;
    double width, height;
} legend_row;

static legend new_legend(rb_canvas *canvas, const rb_legend_entry *entries, size_t count,
                         double width)
{
    double space = fmax(width - LINE_SWATCH - SWATCH_GAP, LINE_SWATCH);
    return (legend){
        canvas, entries, count, {.down = RB_TOP, .width = space, .max_lines = MOST_LINES}};
}

static double swatch_width(unsigned swatch)
{
    return swatch & RB_SWATCH_LINE   ? LINE_SWATCH
           : swatch & RB_SWATCH_AREA ? AREA_SWATCH
                                     : MARKER_SWATCH;
}

static rb_text_size entry_size(const legend *key, size_t i)
{
    rb_text_size size = rb_text_measure(key->canvas, key->entries[i].style.legend, key->text);
    size.width += swatch_width(key->entries[i].swatch) + SWATCH_GAP;
    return size;
}

static legend_row fill_row(const legend *key, size_t first, double width)
{
    legend_row row = {first, -ENTRY_GAP, 0};
    for (; row.end < key->count; row.end++) {
        rb_text_size size = entry_size(key, row.end);
        if (row.end > first && row.width + ENTRY_GAP + size.width > width)
            break;
        row.width += ENTRY_GAP + size.width;
        row.height = fmax(row.height, size.height + ROW_GAP);
    }
    return row;
}

static double total_height(const legend *key, double width)
{
    double height = 0;
    for (legend_row row = {0}; row.end < key->count; height += row.height)
        row = fill_row(key, row.end, width);
    return height;
}

double rb_legend_height(rb_canvas *canvas, const rb_legend_entry *entries, size_t count,
                        double width)
{
    legend key = new_legend(canvas, entries, count, width);
    return total_height(&key, width);
}

/* The narrowest rows that take no more height, so that no entry is left alone on the last. */
static double balanced_width(const legend *key, double width)
{
    if (fill_row(key, 0, width).end == key->count)
        return width;
    double height = total_height(key, width);
    while (width > BALANCING_STEP && total_height(key, width - BALANCING_STEP) <= height)
        width -= BALANCING_STEP;
    return width;
}

static void draw_swatch(rb_canvas *canvas, const rb_legend_entry *entry, rb_xy left)
{
    rb_xy right = {left.x + swatch_width(entry->swatch), left.y};
    if (entry->swatch & RB_SWATCH_AREA) {
        rb_style outlined = entry->style;
        outlined.width = fmax(outlined.width, SWATCH_OUTLINE);
        rb_box box = {left.x, left.y - SWATCH_HEIGHT / 2, right.x, left.y + SWATCH_HEIGHT / 2};
        rb_draw_box(canvas, box, outlined);
    }
    if (entry->swatch & RB_SWATCH_LINE)
        rb_draw_line(canvas, left, right, entry->style);
    if (entry->swatch & RB_SWATCH_MARKER)
        rb_draw_marker(canvas, rb_xy_between(left, right, 0.5), entry->style);
}

void rb_legend_draw(rb_canvas *canvas, const rb_legend_entry *entries, size_t count, rb_box box)
{
    legend key = new_legend(canvas, entries, count, box.right - box.left);
    double width = balanced_width(&key, box.right - box.left), y = box.top;
    for (size_t i = 0; i < count;) {
        legend_row row = fill_row(&key, i, width);
        double x = (box.left + box.right - row.width) / 2;
        for (; i < row.end; i++) {
            draw_swatch(canvas, &entries[i], (rb_xy){x, y + rb_text_pitch(key.text) / 2});
            rb_text_draw(canvas, (rb_xy){x + swatch_width(entries[i].swatch) + SWATCH_GAP, y},
                         entries[i].style.legend, key.text);
            x += entry_size(&key, i).width + ENTRY_GAP;
        }
        y += row.height;
    }
}
