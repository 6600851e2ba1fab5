/* Work on all cores whose result does not depend on how many there are.
 * OMP_NUM_THREADS sets the number of threads. */
#pragma once

#include "planner/progress.h"

#include <glib.h>
#include <stdbool.h>

/* Calls `work` for each index below `count`, in any order and from any thread. */
void rb_parallel(size_t count, void (*work)(size_t index, void *context), void *context,
                 rb_progress *progress, const char *task);

/* The same for work that makes text. `emit` gets each index's text in order, and stops the rest
 * by returning false. */
typedef struct {
    void (*produce)(size_t index, GString *text, void *context);
    bool (*emit)(const GString *text, void *context);
    void *context;
} rb_pipeline;

void rb_parallel_text(size_t count, rb_pipeline pipeline, rb_progress *progress, const char *task);
