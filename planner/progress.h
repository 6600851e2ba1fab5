/* How long work tells its caller how far it has come. */
#pragma once

#include <stddef.h>

/* Called from one thread at a time, with a fraction from 0 to 1. May be NULL. */
typedef void rb_progress(const char *task, double fraction);

static inline void rb_report(rb_progress *progress, const char *task, size_t done, size_t total)
{
    if (progress)
        progress(task, (double)done / (double)total);
}
