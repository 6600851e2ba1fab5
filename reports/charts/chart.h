/* The charts of a plan. A new one is a constant struct and a row of rb_charts. */
#pragma once

#include "reports/charts/atlas.h"
#include "reports/charts/prose.h"
#include "reports/plot/plot.h"

typedef struct {
    const char *name; /* for --chart */
    const char *title;
    /* Makes the chart, and adds what to conclude from it to `caption`, as markup. Where this cell
     * gives it nothing to show, it returns NULL, and the caption says why. */
    rb_axes *(*plot)(rb_atlas *atlas, GString *caption);
    /* For a drawing without axes. Its `plot` gives only the caption. */
    void (*sketch)(const rb_cell *cell, rb_canvas *canvas, rb_box box);
} rb_chart;

/* In the order of the report, then NULL. */
extern const rb_chart *const rb_charts[];

extern const rb_chart rb_verdicts_chart;
