/* Numbers for people, in units that suit them. The same in every locale. */
#pragma once

#include "models/constants.h"
#include "planner/input/quantity.h"

/* Returned by value, so that it can stand in an argument list: rb_say(...).text */
typedef struct {
    char text[128];
} rb_words;

/* A unit to show values in: shown = (SI − offset)/scale. */
typedef struct {
    const char *name;
    double scale, offset;
} rb_shown_unit;

/* The unit that suits a value of this size: mK, µW, °C above 200 K, hours. */
rb_shown_unit rb_unit_for(double value, rb_dimension dimension);

/* "31 mm", "5.07e11", "2 %"; "undefined" for NAN. Three digits, or five for a temperature. */
rb_words rb_say(double value, rb_dimension dimension);
rb_words rb_say_digits(double value, rb_dimension dimension, int digits);

/* A plain number. */
rb_words rb_say_number(double value);

/* "4.2 K to 7 K", or one value where the ends are equal. */
rb_words rb_say_range(rb_range range, rb_dimension dimension);

/* A bound, rounded up (+1) or down (−1) in its last digit so that it may be typed back in. */
rb_words rb_say_rounded(double value, rb_dimension dimension, int digits, int direction);

/* The value, in SI, that those words stand for. A direction of 0 gives the nearest. */
double rb_round_shown(double value, rb_dimension dimension, int digits, int direction);

/* A valid range, with its ends rounded inward. */
rb_words rb_say_limits(rb_range range, rb_dimension dimension);

/* A stress (Pa) in MPa, whatever its size. */
rb_words rb_say_stress(double stress);

/* A volume (m³) in mL, L or m³, and a mass (kg) in mg, g or kg. */
rb_words rb_say_volume(double volume);
rb_words rb_say_mass(double mass);
