#include "cli/progress_bar.h"

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

enum { WIDTH = 30, REDRAW = G_USEC_PER_SEC / 10 };

static gint64 next_draw = G_MAXINT64;
static bool shown;

void rb_progress_start(void)
{
    if (isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0)
        next_draw = g_get_monotonic_time() + G_USEC_PER_SEC;
}

void rb_progress_bar(const char *task, double fraction)
{
    const gint64 now = g_get_monotonic_time();
    if (now < next_draw)
        return;
    next_draw = now + REDRAW;
    fraction = CLAMP(fraction, 0, 1);
    g_autofree char *done = g_strnfill((size_t)(fraction * WIDTH), '#');
    fprintf(stderr, "\r[%-*s] %3.0f %% %s\033[K", WIDTH, done, 100 * fraction, task);
    shown = true;
}

rb_progress *rb_progress_for(FILE *rows)
{
    rb_progress_erase();
    return isatty(fileno(rows)) ? NULL : rb_progress_bar;
}

void rb_progress_erase(void)
{
    if (shown)
        fputs("\r\033[K", stderr);
    shown = false;
}
