/* Threads are made for one loop and joined at its end, so none outlives a call: the host program
 * may fork, or unload the library. A thread that cannot be made leaves its share to the others.
 * OpenMP's runtime and GLib's thread pools offer neither. */
#define _GNU_SOURCE /* for sched_getaffinity */
#include "planner/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <sys/resource.h>

enum {
    MOST_THREADS = 256,
    STACK_BYTES = 8 << 20,
    HEAP_BYTES = 64 << 20, /* the address space that glibc's malloc reserves for each thread */
    LIMIT_PARTS = 4,       /* threads take at most one such part of a limit on memory */
};

static _Thread_local bool in_team; /* a loop inside a shared loop takes no more threads */

static size_t cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    return g_get_num_processors();
}

static size_t threads_within(struct rlimit limit)
{
    if (limit.rlim_cur == RLIM_INFINITY)
        return MOST_THREADS;
    return (size_t)MIN(1 + limit.rlim_cur / LIMIT_PARTS / (STACK_BYTES + HEAP_BYTES), MOST_THREADS);
}

static size_t team_size(void)
{
    const char *setting = g_getenv("OMP_NUM_THREADS"); /* which batch systems set */
    const gint64 asked = setting ? g_ascii_strtoll(setting, NULL, 10) : 0;
    const size_t wanted = asked > 0 ? (size_t)asked : cores();
    struct rlimit address_space = {.rlim_cur = RLIM_INFINITY}, data = address_space;
    getrlimit(RLIMIT_AS, &address_space);
    getrlimit(RLIMIT_DATA, &data);
    return MIN(wanted, MIN(threads_within(address_space), threads_within(data)));
}

typedef struct {
    size_t count;
    void (*work)(size_t index, void *context);
    void *context;
    atomic_size_t next;
} loop;

static void take_indices(loop *shared)
{
    for (size_t index; (index = shared->next++) < shared->count;)
        shared->work(index, shared->context);
}

static void *join_team(void *shared)
{
    in_team = true;
    take_indices(shared);
    return NULL;
}

/* The indices are handed out in rising order. */
static void share(size_t count, void (*work)(size_t index, void *context), void *context)
{
    loop shared = {count, work, context, 0};
    const size_t size = in_team || count < 2 ? 1 : team_size();
    pthread_attr_t attributes;
    if (size == 1 || pthread_attr_init(&attributes) != 0) {
        take_indices(&shared);
        return;
    }
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    pthread_t threads[MOST_THREADS];
    size_t made = 0;
    while (made + 1 < MIN(size, count) && shared.next + 1 < count &&
           pthread_create(&threads[made], &attributes, join_team, &shared) == 0)
        made++;
    pthread_attr_destroy(&attributes);
    join_team(&shared);
    in_team = false;
    while (made > 0)
        pthread_join(threads[--made], NULL);
}

typedef struct {
    rb_progress *progress;
    const char *task;
    size_t count, done;
    GMutex lock; /* of `done`, and of the calls of `progress` */
} tally;

typedef struct {
    void (*work)(size_t index, void *context);
    void *context;
    tally tally;
} counted_work;

static void work_and_count(size_t index, void *context)
{
    counted_work *job = context;
    tally *t = &job->tally;
    job->work(index, job->context);
    g_mutex_lock(&t->lock);
    rb_report(t->progress, t->task, ++t->done, t->count);
    g_mutex_unlock(&t->lock);
}

void rb_parallel(size_t count, void (*work)(size_t index, void *context), void *context,
                 rb_progress *progress, const char *task)
{
    counted_work job = {work, context, {.progress = progress, .task = task, .count = count}};
    g_mutex_init(&job.tally.lock);
    share(count, work_and_count, &job);
    g_mutex_clear(&job.tally.lock);
}

enum { TEXTS_AHEAD = 8 };

/* A text that is ready before its turn is left for the thread that emits the one before it. */
typedef struct {
    rb_pipeline pipeline;
    tally tally;
    GString **ready; /* a ring of `lead` texts, from the one whose turn it is */
    size_t lead;
    GCond turn_ended;
    atomic_bool going;
} ordered_work;

static void produce_and_emit(size_t index, void *context)
{
    ordered_work *job = context;
    tally *t = &job->tally;
    GString *text = g_string_new(NULL);
    if (job->going)
        job->pipeline.produce(index, text, job->pipeline.context);
    g_mutex_lock(&t->lock);
    while (t->done + job->lead <= index)
        g_cond_wait(&job->turn_ended, &t->lock);
    job->ready[index % job->lead] = text;
    for (; job->ready[t->done % job->lead]; t->done++) {
        g_autoptr(GString) next = g_steal_pointer(&job->ready[t->done % job->lead]);
        if (job->going) {
            job->going = job->pipeline.emit(next, job->pipeline.context);
            rb_report(t->progress, t->task, t->done + 1, t->count);
        }
    }
    g_cond_broadcast(&job->turn_ended);
    g_mutex_unlock(&t->lock);
}

void rb_parallel_text(size_t count, rb_pipeline pipeline, rb_progress *progress, const char *task)
{
    const size_t lead = TEXTS_AHEAD + team_size();
    g_autofree GString **ready = g_new0(GString *, lead);
    ordered_work job = {.pipeline = pipeline,
                        .tally = {.progress = progress, .task = task, .count = count},
                        .ready = ready,
                        .lead = lead,
                        .going = true};
    g_mutex_init(&job.tally.lock);
    g_cond_init(&job.turn_ended);
    share(count, produce_and_emit, &job);
    g_cond_clear(&job.turn_ended);
    g_mutex_clear(&job.tally.lock);
}
