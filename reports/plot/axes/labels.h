/* Private to reports/plot: finds a place for each layer's label. */
#pragma once

#include "reports/plot/axes/label_space.h"
#include "reports/plot/drawing/text.h"

typedef struct {
    const char *markup;
    rb_text_style style; /* to draw it at the plaque's centre */
    rb_plaque plaque;
    bool has_leader;
    rb_xy leader_from, leader_to;
} rb_placed_label;

/* Returns an array of rb_placed_label. */
GArray *rb_labels_place(rb_canvas *canvas, rb_label_space *space);
