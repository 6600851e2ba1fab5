/* The quantities that a sweep's chart draws, and their lines over two keys. */
#pragma once

#include "planner/study/sweep.h"
#include "planner/words.h"
#include "reports/plot/plot.h"

enum { RB_SWEPT_REACH, RB_SWEPT_POWER, RB_SWEPT_VOLUME };

typedef struct {
    double (*of)(const rb_sweep_row *row);
    const char *name;
    rb_style line;
    rb_shown_unit unit;
    rb_range span;
} rb_swept;

rb_swept rb_swept_of(const rb_sweep *sweep, size_t which);
bool rb_swept_changes(const rb_swept *q);

/* Whether the goal point jumps between some neighbouring rows. */
bool rb_sweep_has_jump(const rb_sweep *sweep);

void rb_add_swept_contours(rb_axes *axes, const rb_sweep *sweep, size_t which);

/* The safe loads, the Froude limit and the bulk onset, which a design may pass and still work. */
void rb_add_warning_limits(rb_axes *axes, const rb_sweep *sweep);
