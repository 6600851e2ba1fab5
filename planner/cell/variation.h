/* A numeric key of a cell, and a range to vary it over. */
#pragma once

#include "planner/cell/cell.h"

typedef struct {
    const rb_key *key;
    rb_range range;
} rb_variation;

/* "geometry.height=0.5..3 m" */
bool rb_variation_parse(const char *text, rb_variation *variation, GError **error);
