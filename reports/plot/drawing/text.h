/* Text from markup, in STIX. Pass what a user typed through rb_markup_escape first.
 * Malformed markup is drawn as it stands, and NULL is the empty text. */
#pragma once

#include "reports/plot/drawing/canvas.h"
#include "reports/plot/drawing/colour.h"

/* Type sizes, in points. Inside markup, change the size by a ratio, as <small> does. */
#define RB_SIZE_BODY 10.0
#define RB_SIZE_SMALL 9.0 /* ticks, legends, captions and tables */
#define RB_SIZE_LABEL 8.0 /* inside the axes */

/* Which part of the text goes at the given point. RB_BASELINE is the first line's. */
typedef enum { RB_LEFT, RB_CENTRE, RB_RIGHT } rb_across;
typedef enum { RB_BASELINE, RB_TOP, RB_MIDDLE, RB_BOTTOM } rb_down;

/* Zero is a sound default for every member. */
typedef struct {
    double size; /* 0 for RB_SIZE_SMALL */
    rb_colour stroke;
    rb_across across; /* also aligns the lines */
    rb_down down;
    double angle;  /* radians, anticlockwise about the point */
    double width;  /* wraps here, inside a word if need be; 0 for never */
    int max_lines; /* with a width: ends in an ellipsis after so many, and newlines are spaces */
} rb_text_style;

/* The height is the count of lines times their pitch, whatever scripts they hold. */
typedef struct {
    double width, height;
    int lines;
} rb_text_size;

rb_text_size rb_text_measure(rb_canvas *canvas, const char *markup, rb_text_style style);
void rb_text_draw(rb_canvas *canvas, rb_xy at, const char *markup, rb_text_style style);

/* Draws `count` lines from line `first` as though they were the whole text. */
void rb_text_draw_lines(rb_canvas *canvas, rb_xy at, const char *markup, rb_text_style style,
                        int first, int count);

/* The distance between baselines. */
double rb_text_pitch(rb_text_style style);
