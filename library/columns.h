/* Works out many points on every core, and stores each quantity as an array. */
#pragma once

#include "library/result.h"

typedef struct {
    size_t length;
    rb_group group;      /* of the quantities to store */
    const rb_cell *cell; /* whose notes join the warnings; may be NULL */

    /* Sets the point of one index, and adds its warnings. Where there is no answer it fails, and
     * sets only the temperature, density, pressure and phase. Called from any thread. */
    bool (*evaluate)(const void *context, size_t index, rb_point *point, rb_warnings *warnings,
                     GError **error);
    const void *context;
} rb_array_job;

/* Fails only if the arrays do not fit in memory. */
rbplan_result *rb_fill_columns(const rb_array_job *job, GError **error);
