/* Numbers with units, as people type them, to SI. Thread-safe, and the same in every locale.
 * An error quotes the text and says how to mend it; the caller adds the place. */
#pragma once

#include "planner/input/error.h"

typedef enum {
    RB_NUMBER, /* no unit */
    RB_RATIO,  /* no unit, or % */
    RB_LENGTH,
    RB_TEMPERATURE,
    RB_TEMPERATURE_DIFFERENCE, /* 1 °C is 1 K */
    RB_DENSITY,
    RB_PRESSURE,
    RB_POWER,
    RB_CONDUCTANCE,
    RB_RESISTANCE,
    RB_CONDUCTIVITY,
    RB_SPECIFIC_HEAT,
    RB_VISCOSITY,
    RB_DIFFUSIVITY, /* m²/s, as a kinematic viscosity is */
    RB_EXPANSION,
    RB_ACCELERATION,
    RB_ROTATION, /* rad/s; 1 Hz is one turn a second */
    RB_VOLTAGE,
    RB_CURRENT,
    RB_ELECTRIC_RESISTANCE,
    RB_TIME,
} rb_dimension;

/* The SI unit in ASCII, such as "W/m/K", which the parser reads back; "" for a number or ratio. */
const char *rb_dimension_unit(rb_dimension dimension);

/* "20 mm". The result is finite. A bare number is an error where a unit is needed. */
bool rb_parse_quantity(const char *text, rb_dimension dimension, double *value, GError **error);

/* "4.2..7 K", "4.2 K..7 K" or one quantity, for which low == high. The ends come back in order. */
bool rb_parse_range(const char *text, rb_dimension dimension, double *low, double *high,
                    GError **error);

/* The two items of a list such as [4.2 K, 7 K] or [4.2, 7 K], likewise. */
bool rb_parse_ends(const char *first, const char *second, rb_dimension dimension, double *low,
                   double *high, GError **error);

/* SI value = scale * number + offset. */
typedef struct {
    double scale, offset;
} rb_unit;

/* A unit alone, such as a column's. */
bool rb_parse_unit(const char *text, rb_dimension dimension, rb_unit *unit, GError **error);

/* A number in `unit`, in SI. A converted value is rounded to 15 digits, so that 0.01 °C is the
 * same double as 273.16 K and the end of a range is the same in every unit. */
double rb_to_si(double number, rb_unit unit);
