/* Water and glycerol, mixed in any proportion, near 1 bar. */
#pragma once

#include "models/fluids/substance.h"

enum { RB_MIXTURE_ROWS = 161 /* 0.5 K apart, or less */ };

/* It points into itself, so it must not be copied. */
typedef struct {
    rb_substance substance;
    rb_liquid_table table;
    rb_sample samples[RB_PROPERTY_COUNT][RB_MIXTURE_ROWS];
} rb_mixture;

/* Tabulates the mixture with a `fraction` of glycerol by mass, from 0 to 1. The table runs from
 * 0 °C, or the freezing point if that is higher, to 80 °C. It leaves Ra uncertain by about 10 %. */
void rb_water_glycerol_init(rb_mixture *mixture, double fraction);
