/* One bar for each verdict, over the Ra at which it holds. */
#include "reports/charts/marks.h"

static const double HALF_BAR = 0.3;

static rb_style bar_style(rb_status status)
{
    const bool passes = status == RB_PASS;
    return (rb_style){.stroke = passes ? RB_BLUE : RB_VERMILION,
                      .width = 0.6,
                      .fill =
                          passes ? rb_colour_tint(RB_BLUE, 0.6) : rb_colour_tint(RB_ORANGE, 0.2),
                      .hatch = passes ? RB_NO_HATCH : RB_HATCH_RISING,
                      .legend = passes ? "passes" : "warns"};
}

static rb_axes *axes_for(const rb_cell *cell, const rb_verdict *const *verdicts, size_t count)
{
    rb_phrase titles[RB_VERDICT_COUNT];
    const char *names[RB_VERDICT_COUNT + 1] = {NULL};
    for (size_t i = 0; i < count; i++) {
        titles[i] = rb_prose("%s", rb_verdict_title(cell, verdicts[i]->id).text);
        names[i] = titles[i].text;
    }
    return rb_axes_new(&(rb_axes_setup){.x = rb_scale_of(rb_quantity_at("rayleigh"), 1, true),
                                        .y = {.names = names}});
}

static void write_caption(const rb_assessment *assessment, GString *caption)
{
    size_t passes = 0;
    for (size_t i = 0; i < assessment->verdict_count; i++)
        passes += assessment->verdicts[i].status == RB_PASS;
    rb_prose_add(caption,
                 "Each bar runs from the lowest to the highest Ra at which its verdict holds in "
                 "some usable state; bars that overlap need not share a state. The cell passes "
                 "%zu of its %zu verdicts.",
                 passes, assessment->verdict_count);
}

static rb_axes *plot(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_assessment *assessment = data->plan->assessment;
    const rb_verdict *verdicts[RB_VERDICT_COUNT] = {NULL};
    size_t count = 0;
    for (size_t i = assessment->verdict_count; i-- > 0;)
        if (!rb_verdict_rules[assessment->verdicts[i].id].of_hardware)
            verdicts[count++] = &assessment->verdicts[i];
    rb_axes *axes = axes_for(data->cell, verdicts, count);
    for (size_t i = 0; i < count; i++) {
        const rb_range range = verdicts[i]->ra_range;
        const double y = (double)i;
        if (isnan(range.low))
            rb_axes_note(axes, rb_middle(assessment->rayleigh), y, "nowhere", RB_VERMILION);
        else
            rb_axes_rectangle(axes, range.low, range.high, y - HALF_BAR, y + HALF_BAR,
                              bar_style(verdicts[i]->status));
    }
    if (!isnan(data->cell->goal.rayleigh))
        rb_axes_rule_x(axes, data->cell->goal.rayleigh,
                       (rb_style){.dash = RB_DASHED, .legend = "goal"});
    write_caption(assessment, caption);
    return axes;
}

const rb_chart rb_verdicts_chart = {"verdicts", "Where each verdict holds", plot, NULL};
