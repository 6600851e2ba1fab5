#include "reports/plot/drawing/draw.h"
#include "reports/plot/pages/cursor.h"

#include <math.h>
#include <string.h>

/* Points. */
static const double HEAVY_RULE = 0.8, LIGHT_RULE = 0.4, RULE_GAP = 2.5, ROW_GAP = 1.5;
static const double COLUMN_GAP = 10, WIDEST_GAP = 48, TABLE_GAP = 10, LEAST_COLUMN = 10;

static const double TALLEST_CELL = 0.45; /* of a page, so that the head and a row always fit */

/* The first rows stay on one page, and so do the last, unless they take more of it than a cell may.
 */
enum { ROWS_KEPT_TOGETHER = 3 };

typedef struct {
    rb_page_flow *flow;
    const char *columns;
    size_t count;
    const char *const *cells;
    double *widths;
    double gap, left, right;
} ruled_table;

/* Wrapping only at the page's width, a cell that fits is laid out once for all its uses. */
static rb_text_style loose_style(const ruled_table *table)
{
    return (rb_text_style){.down = RB_TOP,
                           .width = table->flow->body.right - table->flow->body.left};
}

/* The width to which the widest columns must be cut for all to fit. */
static double width_limit(const double *widths, size_t count, double space)
{
    double limit = space / (double)count;
    for (size_t pass = 0; pass < count; pass++) {
        double spare = space, wide = 0;
        for (size_t c = 0; c < count; c++)
            if (widths[c] > limit)
                wide++;
            else
                spare -= widths[c];
        if (wide == 0)
            break;
        limit = spare / wide;
    }
    return fmax(limit, LEAST_COLUMN);
}

static void size_columns(ruled_table *table, size_t rows)
{
    rb_text_style loose = loose_style(table);
    for (size_t i = 0; i < rows * table->count; i++) {
        double *width = &table->widths[i % table->count];
        *width = fmax(*width, rb_text_measure(table->flow->canvas, table->cells[i], loose).width);
    }
    double gaps = (double)(table->count - 1), spare = loose.width;
    double limit = width_limit(table->widths, table->count, loose.width - gaps * COLUMN_GAP);
    for (size_t c = 0; c < table->count; c++) {
        table->widths[c] = fmin(table->widths[c], limit);
        spare -= table->widths[c];
    }
    table->gap = fmin(spare / fmax(gaps, 1), WIDEST_GAP);
    double inset = (spare - gaps * table->gap) / 2;
    table->left = table->flow->body.left + inset;
    table->right = table->flow->body.right - inset;
}

static rb_text_style cell_style(const ruled_table *table, const char *cell, size_t column)
{
    rb_canvas *canvas = table->flow->canvas;
    rb_text_style style = loose_style(table);
    char side = table->columns[column];
    style.across = side == 'r' ? RB_RIGHT : side == 'c' ? RB_CENTRE : RB_LEFT;
    if (rb_text_measure(canvas, cell, style).width > table->widths[column])
        style.width = table->widths[column];
    double tallest = TALLEST_CELL * (table->flow->body.bottom - table->flow->body.top);
    if (rb_text_measure(canvas, cell, style).height > tallest)
        style.max_lines = MAX((int)(tallest / rb_text_pitch(style)), 1);
    return style;
}

static double row_height(const ruled_table *table, size_t row)
{
    double height = rb_text_pitch(loose_style(table));
    for (size_t c = 0; c < table->count; c++) {
        const char *cell = table->cells[row * table->count + c];
        height = fmax(
            height, rb_text_measure(table->flow->canvas, cell, cell_style(table, cell, c)).height);
    }
    return height + ROW_GAP;
}

static void draw_row(const ruled_table *table, size_t row, double height)
{
    double left = table->left;
    for (size_t c = 0; c < table->count; left += table->widths[c++] + table->gap) {
        const char *cell = table->cells[row * table->count + c];
        rb_text_style style = cell_style(table, cell, c);
        double share = style.across == RB_RIGHT ? 1 : style.across == RB_CENTRE ? 0.5 : 0;
        rb_xy at = {left + share * table->widths[c], table->flow->y + ROW_GAP / 2};
        rb_text_draw(table->flow->canvas, at, cell, style);
    }
    table->flow->y += height;
}

static void draw_rule(const ruled_table *table, double width)
{
    rb_page_flow *flow = table->flow;
    double y = flow->y + RULE_GAP;
    rb_draw_line(flow->canvas, (rb_xy){table->left, y}, (rb_xy){table->right, y},
                 (rb_style){.width = width});
    flow->y = y + RULE_GAP;
}

static void draw_head(const ruled_table *table, double next_row)
{
    enum { GAPS_AROUND_RULES = 6 };
    double height = row_height(table, 0);
    rb_page_need(table->flow, height + next_row + GAPS_AROUND_RULES * RULE_GAP);
    draw_rule(table, HEAVY_RULE);
    draw_row(table, 0, height);
    draw_rule(table, LIGHT_RULE);
}

/* The height that a row needs on its page, with those that must follow it there. */
static double height_needed(const ruled_table *table, const double *heights, size_t row,
                            size_t rows)
{
    const bool starts_last = row + ROWS_KEPT_TOGETHER == rows;
    const bool too_few_for_two = rows - 1 < 2 * (size_t)ROWS_KEPT_TOGETHER;
    const size_t end = starts_last || (row == 1 && too_few_for_two) ? rows
                       : row == 1                                   ? row + ROWS_KEPT_TOGETHER
                                                                    : row + 1;
    double height = 0;
    for (size_t i = row; i < end; i++)
        height += heights[i];
    const rb_box body = table->flow->body;
    return height > TALLEST_CELL * (body.bottom - body.top) ? heights[row] : height;
}

void rb_page_table(rb_page_flow *flow, const char *columns, const char *const *cells, size_t rows)
{
    size_t count = strlen(columns);
    if (count == 0 || rows == 0)
        return;
    g_autofree double *widths = g_new0(double, count), *heights = g_new0(double, rows);
    ruled_table table = {
        .flow = flow, .columns = columns, .count = count, .cells = cells, .widths = widths};
    size_columns(&table, rows);
    for (size_t row = 1; row < rows; row++)
        heights[row] = row_height(&table, row);
    draw_head(&table, height_needed(&table, heights, 1, rows));
    for (size_t row = 1; row < rows; row++) {
        const double needed = height_needed(&table, heights, row, rows);
        if (flow->y + needed + RULE_GAP > flow->body.bottom) {
            draw_rule(&table, LIGHT_RULE);
            rb_page_turn(flow);
            draw_head(&table, needed);
        }
        draw_row(&table, row, heights[row]);
    }
    draw_rule(&table, HEAVY_RULE);
    flow->y += TABLE_GAP;
}
