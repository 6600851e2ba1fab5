/* What a cooler can carry. */
#pragma once

#include "models/curve.h"

/* A load curve (W) is straight between its points, is 0 below the first, and holds its last value
 * above the last. One value with no temperature holds everywhere.
 * Returns the most heat that it takes from a plate, through a link of this resistance (K/W). */
double rb_cooler_capacity(rb_curve load_curve, double resistance, double plate_temperature);
