#include "planner/parallel.h"

#include <stdatomic.h>

void rb_parallel(size_t count, void (*work)(size_t index, void *context), void *context,
                 rb_progress *progress, const char *task)
{
    size_t done = 0;
#pragma omp parallel for schedule(dynamic) if (count > 1)
    for (size_t i = 0; i < count; i++) {
        work(i, context);
        if (progress) {
#pragma omp critical(progress)
            rb_report(progress, task, ++done, count);
        }
    }
}

void rb_parallel_text(size_t count, rb_pipeline pipeline, rb_progress *progress, const char *task)
{
    atomic_bool going = true;
#pragma omp parallel if (count > 1)
    {
        GString *text = g_string_new(NULL);
#pragma omp for ordered schedule(dynamic)
        for (size_t i = 0; i < count; i++) {
            g_string_truncate(text, 0);
            if (going)
                pipeline.produce(i, text, pipeline.context);
#pragma omp ordered
            if (going) {
                going = pipeline.emit(text, pipeline.context);
                rb_report(progress, task, i + 1, count);
            }
        }
        g_string_free(text, TRUE);
    }
}
