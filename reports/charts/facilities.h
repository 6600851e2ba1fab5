/* The regions of the Ra–Pr plane that the shipped facilities cover. They never change, so the build
 * computes them once, with packaging/facilities.c. */
#pragma once

#include "planner/survey/coverage.h"

typedef struct {
    const char *name;
    rb_coverage coverage;
} rb_facility;

/* Then a row with no name. */
extern const rb_facility rb_facilities[];
