/* One axis: its range, the unit that it is shown in, and its ticks. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *title; /* markup */
    double min, max;   /* in the data's unit; leave both 0 to fit the data */
    bool log;
    double factor, offset; /* shown = data * factor + offset; a factor of 0 stands for 1 */
    /* Markup for the values 0, 1, 2 and so on, in place of numbers; ends with NULL. */
    const char *const *names;
} rb_scale;

double rb_scale_shown(const rb_scale *scale, double value);

/* Makes the range one that can be drawn: finite, ascending, not empty, and positive if log. */
void rb_scale_mend(rb_scale *scale);

/* Sets the range to hold `low` and `high`, with `margin` of the axis spare at each end. */
void rb_scale_fit(rb_scale *scale, double low, double high, double margin);

/* 0 at min and 1 at max, for a mended scale. What a log axis cannot show is at -INFINITY. */
double rb_scale_fraction(const rb_scale *scale, double value);

enum { RB_MOST_TICKS = 200 };

typedef struct {
    double shown, fraction;
    char *label; /* markup; NULL on a minor tick */
} rb_tick;

typedef struct {
    size_t count;
    rb_tick tick[RB_MOST_TICKS]; /* ascending */
} rb_ticks;

/* Round ticks for a mended scale, with at most `most_labels` labels. Names are all labelled. */
void rb_ticks_choose(const rb_scale *scale, int most_labels, rb_ticks *ticks);
void rb_ticks_clear(rb_ticks *ticks);
