/* The files in cells/, compiled in. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name; /* the file's, without ".yaml" */
    const char *text;
} rb_shipped;

/* In alphabetical order, then a row with no name. */
extern const rb_shipped rb_shipped_cells[];
