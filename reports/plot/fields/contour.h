/* Contours of a field, in the field's own coordinates. Nothing here draws. */
#pragma once

#include "reports/plot/drawing/path.h"
#include "reports/plot/fields/field.h"

typedef struct {
    rb_path *lines; /* where the field equals the level; a closed line repeats its first point */
    rb_path *area;  /* where it is at least the level, closed along holes and the grid's edge */
} rb_contour;

/* Fills in contours[k] for each of the `count` ascending levels, in one pass over the grid.
 * The area of a level of -INFINITY is all that is not a hole. */
void rb_contour_trace(const rb_field *field, const double *levels, size_t count,
                      rb_contour *contours);

/* The function that a field samples, to check contours by. */
typedef struct {
    double (*exact)(const void *data, rb_xy point); /* NaN where it has no value */
    const void *data;
    double tolerance; /* relative to the level */
} rb_contour_check;

/* A contour's lines, moved onto their level wherever the field's curvature casts doubt on them.
 * They break where that fails, and end short of the holes. The level must not be 0. */
rb_path *rb_contour_resolved(const rb_field *field, const rb_path *lines, double level,
                             rb_contour_check check);

/* Frees the paths of `count` contours. */
void rb_contour_clear(rb_contour *contours, size_t count);
