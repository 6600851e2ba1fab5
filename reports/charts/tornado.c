#include "reports/charts/tornado.h"

#include "reports/charts/marks.h"
#include "reports/text/margins.h"

static const double HALF_BAR = 0.32, MARGIN = 0.2; /* of a row; and of the axis, for the labels */
static const double LEAST_SPAN = 1.2,
                    SEEN = 0.004;   /* a ratio; and the share of it that makes a bar */
static const double NEAR_GOAL = 30; /* the ratio within which the goal is shown */

static rb_style bar_style(bool high)
{
    return (rb_style){.stroke = high ? RB_VERMILION : RB_BLUE,
                      .width = 0.6,
                      .fill = high ? rb_colour_tint(RB_ORANGE, 0.2) : rb_colour_tint(RB_BLUE, 0.5),
                      .hatch = high ? RB_HATCH_RISING : RB_NO_HATCH,
                      .legend = high ? "high end" : "low end"};
}

static void widen(rb_range *range, double value)
{
    *range = (rb_range){fmin(range->low, value), fmax(range->high, value)};
}

static rb_scale scale_for(const rb_margins *m)
{
    rb_range span = {m->outcome.rayleigh, m->outcome.rayleigh};
    widen(&span, m->outcome.worst_rayleigh);
    for (size_t i = 0; i < m->count; i++) {
        widen(&span, m->rows[i].rayleigh_low);
        widen(&span, m->rows[i].rayleigh_high);
    }
    const double goal = m->cell->goal.rayleigh;
    if (!(goal > NEAR_GOAL * span.high || goal < span.low / NEAR_GOAL))
        widen(&span, goal);
    const double stretch = sqrt(fmax(1, LEAST_SPAN * span.low / span.high));
    rb_scale scale = rb_scale_of(rb_quantity_at("rayleigh"), 1, true);
    rb_scale_fit(&scale, span.low / stretch, span.high * stretch, MARGIN);
    rb_scale_mend(&scale);
    return scale;
}

/* From the value as drawn. Where either has no Ra, the bar runs from the frame. */
static bool add_bar(rb_axes *axes, const rb_scale *scale, rb_range from_to, rb_range y,
                    rb_style style, const char *label)
{
    const double from = isnan(from_to.low) ? scale->min : from_to.low,
                 to = isnan(from_to.high) ? scale->min : from_to.high;
    if (fabs(log(to / from)) < SEEN * log(scale->max / scale->min))
        return false;
    rb_axes_rectangle(axes, from, to, y.low, y.high, style);
    const double beside =
        pow(scale->max / scale->min, isnan(from_to.high) ? 0.12 : copysign(0.065, to - from));
    const rb_phrase text =
        rb_prose("%s%s", label, isnan(from_to.high) ? (*label ? ": none" : "none") : "");
    if (*text.text)
        rb_axes_note(axes, to * beside, (y.low + y.high) / 2, text.text, RB_BLACK);
    return true;
}

static void add_row(rb_axes *axes, const rb_scale *scale, const rb_margins *m, size_t index)
{
    const rb_margin_row *row = &m->rows[index];
    const double y = (double)(m->count - index), nominal = m->outcome.rayleigh;
    const double low = isnan(row->rayleigh_low) ? 0 : row->rayleigh_low,
                 high = isnan(row->rayleigh_high) ? 0 : row->rayleigh_high;
    /* Two ends on one side share the row's height. */
    const bool overlap = log(low / nominal) * log(high / nominal) > rb_square(SEEN);
    bool seen = add_bar(axes, scale, (rb_range){nominal, row->rayleigh_low},
                        (rb_range){overlap ? y : y - HALF_BAR, y + HALF_BAR}, bar_style(false),
                        rb_say_end(m, row, false).text);
    seen |= add_bar(axes, scale, (rb_range){nominal, row->rayleigh_high},
                    (rb_range){y - HALF_BAR, overlap ? y : y + HALF_BAR}, bar_style(true),
                    rb_say_end(m, row, true).text);
    if (!seen && fmax(fabs(low / nominal - 1), fabs(high / nominal - 1)) < RB_NEGLIGIBLE_LOSS)
        rb_axes_note(axes, nominal * pow(scale->max / scale->min, 0.075), y, "under 1 %", RB_GREY);
}

rb_axes *rb_plot_tornado(const rb_margins *m, GString *caption)
{
    rb_phrase titles[RB_MAX_DOUBTS];
    const char *names[RB_MAX_DOUBTS + 2] = {"<b>all together</b>"};
    bool has_any = !isnan(m->outcome.rayleigh);
    for (size_t i = 0; i < m->count; i++) {
        titles[i] = rb_prose("%s", rb_doubt_title(&m->rows[i].doubt));
        names[m->count - i] = titles[i].text;
        has_any |= !isnan(fmax(m->rows[i].rayleigh_low, m->rows[i].rayleigh_high));
    }
    const rb_scale scale = scale_for(m);
    rb_axes *axes = rb_axes_new(&(rb_axes_setup){.x = scale, .y = {.names = names}});
    rb_prose_add(caption,
                 "The highest Ra %s, with each doubt alone at its two ends, and then with the "
                 "adverse ends together.",
                 rb_rest_of_goal(m->cell) ? "at which the goal's other parts hold"
                                          : "that is usable");
    g_autofree char *advice = rb_word_what_to_measure(m);
    rb_prose_add(caption, "%s", advice);
    if (!has_any) {
        rb_axes_notice(axes, "No <i>Ra</i> will do, as drawn or at any one end.");
        return axes;
    }
    for (size_t i = 0; i < m->count; i++)
        add_row(axes, &scale, m, i);
    const double worst = m->outcome.worst_rayleigh;
    add_bar(axes, &scale, (rb_range){m->outcome.rayleigh, worst}, (rb_range){-HALF_BAR, HALF_BAR},
            (rb_style){.width = 1.5, .fill = RB_PALE_GREY, .legend = "adverse ends"},
            isnan(worst) ? "" : rb_say_digits(worst, RB_NUMBER, 2).text);
    if (!isnan(m->outcome.rayleigh))
        rb_axes_rule_x(axes, m->outcome.rayleigh, (rb_style){.legend = "as drawn"});
    if (!isnan(m->cell->goal.rayleigh))
        rb_axes_rule_x(
            axes, m->cell->goal.rayleigh,
            (rb_style){.stroke = RB_GREEN, .width = 1.3, .dash = RB_DASHED, .legend = "goal"});
    return axes;
}
