/* A legend in centred rows. The axes make their own; this is for one that panels share, or one
 * that explains a drawing. */
#pragma once

#include "reports/plot/drawing/draw.h"

enum { RB_SWATCH_AREA = 1, RB_SWATCH_LINE = 2, RB_SWATCH_MARKER = 4 };

typedef struct {
    unsigned swatch; /* one or more of the above */
    rb_style style;  /* style.legend is the text */
} rb_legend_entry;

double rb_legend_height(rb_canvas *canvas, const rb_legend_entry *entries, size_t count,
                        double width);

/* Draws downward from the top of `box`. */
void rb_legend_draw(rb_canvas *canvas, const rb_legend_entry *entries, size_t count, rb_box box);
