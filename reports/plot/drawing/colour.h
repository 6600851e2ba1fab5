/* Opaque sRGB colours. */
#pragma once

#include <stdint.h>

/* 0 means "none" for a fill and black for a stroke, so that a style may leave its colours out. */
typedef uint32_t rb_colour;

#define RB_RGB(hex) (0xff000000u | (hex))
#define RB_BLACK RB_RGB(0x000000)
#define RB_WHITE RB_RGB(0xffffff)
#define RB_GREY RB_RGB(0x666666)
#define RB_PALE_GREY RB_RGB(0xe6e6e6)

/* Okabe and Ito's hues, which colour-blind readers tell apart. */
#define RB_BLUE RB_RGB(0x0072b2)
#define RB_VERMILION RB_RGB(0xd55e00)
#define RB_GREEN RB_RGB(0x009e73)
#define RB_PURPLE RB_RGB(0xcc79a7)
#define RB_ORANGE RB_RGB(0xe69f00)
#define RB_SKY RB_RGB(0x56b4e9)

/* From pale yellow at 0 through green to blue at 1, darkening evenly. Black is legible on all. */
rb_colour rb_colour_sequential(double fraction);

/* The colour thinned with white, as an opaque stand-in for transparency: strength 0 is white. */
rb_colour rb_colour_tint(rb_colour colour, double strength);

/* The colour, darkened if need be until small text in it can be read. */
rb_colour rb_colour_legible(rb_colour colour);

/* Perceived lightness (OKLab's L): 0 for black, 1 for white. */
double rb_colour_lightness(rb_colour colour);

/* Red, green and blue, from 0 to 1. */
void rb_colour_split(rb_colour colour, double rgb[3]);
