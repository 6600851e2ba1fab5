/* Round contour levels for a field. */
#pragma once

#include "reports/plot/fields/field.h"

enum { RB_MOST_LEVELS = 32 };

typedef enum { RB_FIELD_VARIES, RB_FIELD_FLAT, RB_FIELD_EMPTY } rb_field_relief;

typedef struct {
    size_t count;
    double value[RB_MOST_LEVELS]; /* ascending */
    rb_field_relief relief;       /* a flat or empty field has no levels */
    double least, most;           /* of the field; NaN if it is empty */
} rb_levels;

/* At most `most` levels (0 for 12) that are round once shown as value * factor + offset (a factor
 * of 0 stands for 1). A log field gets decades, 1-3, 1-2-5 or 1-1.5-2-3-5-7, and even steps under
 * a factor of five. A spike on a few nodes does not draw the levels away from the rest. */
rb_levels rb_levels_choose(const rb_field *field, int most, double factor, double offset);

/* The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
double rb_round_step(double rough);

/* mantissa * 10^exponent, rounded as the same number typed in would be for all usual exponents. */
double rb_times_ten(double mantissa, int exponent);
