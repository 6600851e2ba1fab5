/* The documents and single charts that rbplan draws. Each comes back as a file's bytes. */
#pragma once

#include "planner/data/measurements.h"
#include "planner/design/plan.h"
#include "planner/study/margins.h"
#include "planner/study/sweep.h"

typedef enum { RB_AS_PDF, RB_AS_SVG, RB_AS_PNG } rb_file_type;
typedef enum { RB_A4, RB_LETTER } rb_paper;

typedef struct {
    rb_file_type type; /* SVG and PNG hold one chart */
    rb_paper paper;
    const char *chart; /* one chart alone, at a journal's column width; NULL for the document */
    size_t grid;
    gint64 date; /* seconds since 1970. The same date gives the same bytes. */
    rb_progress *progress;
} rb_drawing;

/* The charts of a plan, for --chart. */
extern const rb_catalog rb_chart_catalog;

GBytes *rb_draw_plan(const rb_plan *plan, const rb_drawing *drawing, GError **error);

/* These have one chart each, which is all that an SVG or a PNG shows. */
GBytes *rb_draw_comparison(rb_plan *const *plans, size_t count, const rb_drawing *drawing,
                           GError **error);
GBytes *rb_draw_reduction(const rb_reduction *reduction, const rb_drawing *drawing, GError **error);
GBytes *rb_draw_sweep(const rb_sweep *sweep, const rb_drawing *drawing, GError **error);
GBytes *rb_draw_margins(const rb_margins *margins, const rb_drawing *drawing, GError **error);
