/* Private to reports/plot: the frame with its ticks, titles and colour bar. */
#pragma once

#include "reports/plot/axes/layer.h"

typedef struct {
    rb_box outer, inner;
    rb_ticks x, y;
} rb_frame;

/* The largest frame whose writing stays inside `outer`. The axes' scales must be mended. */
void rb_frame_fit(rb_frame *frame, rb_canvas *canvas, const rb_axes *axes, rb_box outer);
void rb_frame_draw(const rb_frame *frame, rb_canvas *canvas, const rb_axes *axes);
void rb_frame_clear(rb_frame *frame);
