#include "reports/plot/fields/rings.h"

#include <math.h>

/* Each pass of blurring spreads a point by half a cell squared, so the wide blur spans about seven
 * cells and flattens steps up to twenty long. */
enum { WIDE_PASSES = 100, SETTLING_PASSES = 16 };
static const double MOST_SHIFT = 0.5;    /* cells */
static const double WIDEST_BLUR = 0.125; /* of a ring's length, lest a small one collapse */

static void blur(rb_xy *ring, const bool *border, size_t count, int passes)
{
    for (int pass = 0; pass < passes; pass++) {
        rb_xy first = ring[0], before = ring[count - 1];
        bool pinned = border[count - 1];
        for (size_t i = 0; i < count; pinned = border[i++]) {
            rb_xy here = ring[i], after = i + 1 < count ? ring[i + 1] : first;
            if (!pinned && !border[i])
                ring[i] = (rb_xy){(before.x + 2 * here.x + after.x) / 4,
                                  (before.y + 2 * here.y + after.y) / 4};
            before = here;
        }
    }
}

static void hold_near(rb_xy *ring, const rb_xy *steps, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        ring[i].x = rb_plot_clamp(ring[i].x, steps[i].x - MOST_SHIFT, steps[i].x + MOST_SHIFT);
        ring[i].y = rb_plot_clamp(ring[i].y, steps[i].y - MOST_SHIFT, steps[i].y + MOST_SHIFT);
    }
}

/* A blur shrinks every bend, and adding back the blur of what it removed undoes that. The last
 * passes restore sharp corners, which no blur keeps. */
void rb_rings_smooth(rb_xy *ring, const bool *border, size_t count)
{
    int passes = (int)fmin(WIDE_PASSES, 2 * pow(WIDEST_BLUR * (double)count, 2));
    g_autofree rb_xy *steps = g_memdup2(ring, count * sizeof *ring);
    g_autofree rb_xy *removed = g_new(rb_xy, count);
    blur(ring, border, count, passes);
    for (size_t i = 0; i < count; i++)
        removed[i] = (rb_xy){steps[i].x - ring[i].x, steps[i].y - ring[i].y};
    blur(removed, border, count, passes);
    for (size_t i = 0; i < count; i++)
        ring[i] = (rb_xy){ring[i].x + removed[i].x, ring[i].y + removed[i].y};
    for (int pass = 0; pass < MIN(passes, SETTLING_PASSES); pass++) {
        blur(ring, border, count, 1);
        hold_near(ring, steps, count);
    }
}
