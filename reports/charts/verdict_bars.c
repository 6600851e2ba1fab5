/* One bar for each verdict, over the Ra at which it holds. */
#include "reports/charts/chart.h"

static const double HALF_BAR = 0.3;

static void add_bar(rb_axes *axes, const rb_verdict *verdict, double y, rb_range all)
{
    const bool passes = verdict->status == RB_PASS;
    const rb_style style = {.ink = passes ? RB_BLUE : RB_VERMILION,
                            .width = 0.6,
                            .fill =
                                rb_colour_tint(passes ? RB_BLUE : RB_ORANGE, passes ? 0.6 : 0.2),
                            .hatch = passes ? RB_NO_HATCH : RB_HATCH_RISING,
                            .legend = passes ? "passes" : "warns"};
    if (isnan(verdict->ra_range.low))
        rb_axes_note(axes, rb_along_log(all, 0.5), y, "nowhere", RB_VERMILION);
    else
        rb_axes_rectangle(axes, verdict->ra_range.low, verdict->ra_range.high, y - HALF_BAR,
                          y + HALF_BAR, style);
}

/* A scale does not copy its names, and there are only so many titles. */
static const char *const *lasting_names(const rb_verdict *const *verdicts, size_t count)
{
    static _Thread_local rb_phrase titles[RB_MAX_VERDICTS];
    static _Thread_local const char *names[RB_MAX_VERDICTS + 1];
    for (size_t i = 0; i < count; i++) {
        titles[i] = rb_prose("%s", verdicts[i]->title);
        names[i] = titles[i].text;
    }
    names[count] = NULL;
    return names;
}

static rb_axes *plot(rb_atlas *atlas, GString *caption)
{
    const rb_assessment *assessment = atlas->plan->assessment;
    if (!assessment->has_best) {
        rb_prose_add(caption, "No state is usable, so no verdict holds at any Ra.");
        return NULL;
    }
    const rb_verdict *verdicts[RB_MAX_VERDICTS];
    size_t count = 0;
    for (size_t i = assessment->verdict_count; i-- > 0;)
        if (assessment->verdicts[i].about_rayleigh)
            verdicts[count++] = &assessment->verdicts[i];
    rb_axes *axes = rb_axes_new(&(rb_axes_setup){.x = {.title = "<i>Ra</i>", .log = true},
                                                 .y = {.names = lasting_names(verdicts, count)}});
    for (size_t i = 0; i < count; i++)
        add_bar(axes, verdicts[i], (double)i, assessment->rayleigh);
    rb_prose_add(caption, "The Ra at which each verdict holds, in some usable state.");
    return axes;
}

const rb_chart rb_verdicts_chart = {"verdicts", "Where each verdict holds", plot, NULL};
