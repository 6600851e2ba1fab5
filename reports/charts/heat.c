/* The heat through the cell. */
#include "reports/charts/laws.h"
#include "reports/charts/track.h"

static const double NOTABLY = 1.05; /* a ratio */

/* As far as they fall inside a range of Ra. */
static void add_onsets(rb_axes *axes, const rb_point *point, rb_range shown)
{
    const double low = fmin(point->ra_ultimate_early, point->ra_ultimate_late),
                 high = fmax(point->ra_ultimate_early, point->ra_ultimate_late);
    if (low < shown.high && high > shown.low)
        rb_axes_rectangle(axes, fmax(low, shown.low), high < shown.high ? high : INFINITY,
                          -INFINITY, INFINITY, rb_onset_band_style);
}

static rb_axes *plot_nusselt(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *point = data->design;
    const rb_window *window = &point->mean.window;
    const double Ra = point->heat.rayleigh, Pr = point->mean.fluid.prandtl;
    const double bridged = RB_ROUGH_NEAR_ONSET *
                           data->cell->onset_at_rest.insulating; /* the laws are rough below it */
    rb_range shown = data->plan->assessment->rayleigh;
    shown.low = fmin(fmax(shown.low, bridged), window->ra_min);
    rb_axes *axes = rb_laws_axes((rb_range){0, 0});
    if (rb_rotates(&point->mean)) /* below that, Nu = 1 would dwarf the rest */
        shown.low = fmin(fmax(shown.low, point->mean.rotation.ra_onset_bulk / 3), Ra / 10);
    if (!rb_ignores_ultimate_regime(data->cell))
        add_onsets(axes, point, shown);
    rb_laws_add(axes, data->cell, shown, rb_flow_parameters_at(&point->mean, Ra));
    const rb_style end = {.stroke = RB_GREY, .width = 0.5, .legend = "ends of this state’s window"};
    rb_axes_rule_x(axes, window->ra_min, end);
    rb_axes_rule_x(axes, window->ra_max, end);
    rb_axes_marker(axes, Ra, rb_compensated(point->heat.flow.nusselt, Ra), rb_design_style(data));
    rb_prose_add(
        caption,
        "Compensated Nu of an ideal cell at the %s's Pr, %s, continued beyond that state's "
        "window to show the trend. %s At the %s the chosen law gives Nu = %s, in a band from %s.",
        data->design_name, RB_FIGURES(Pr),
        rb_rotates(&point->mean)
            ? "The effect of rotation is a rough fit, to water. " RB_BAND_OF_WALL_MODES
            : "The other laws are drawn only where their own data reach.",
        data->design_name, RB_FIGURES(point->heat.flow.nusselt),
        rb_say_range(point->nusselt_band, RB_NUMBER).text);
    rb_caption_law(caption, data);
    if (Ra > point->ra_ultimate_early)
        rb_prose_add(caption, "The band does not allow for a transition to the ultimate regime.");
    return axes;
}

static void caption_power(rb_chart_data *data, GString *caption)
{
    const rb_point *point = data->design;
    rb_prose_add(caption, "Heater power, with the wall and all losses, at %s. The %s takes %s.",
                 rb_tracked_states(data).text, data->design_name,
                 RB_SAY(point->heat.heater_power, RB_POWER));
    if (point->heat.rayleigh > point->ra_ultimate_early)
        rb_prose_add(caption,
                     "With a transition it may take %s: by Kraichnan's law, a high estimate for "
                     "smooth plates.",
                     RB_SAY(point->heater_power_ultimate, RB_POWER));
    else if (!rb_ignores_ultimate_regime(data->cell))
        rb_prose_add(caption, "It is below the early onset, so the two curves differ there only by "
                              "the plate correction.");
    rb_caption_law(caption, data);
    const rb_point most = rb_chart_greatest(data, "heater_power");
    if (most.heat.heater_power < NOTABLY * point->heat.heater_power)
        return;
    rb_prose_add(caption, "The most that any usable state takes is about %s (%s).",
                 RB_ROUGHLY(most.heat.heater_power, RB_POWER), rb_say_state(&most.mean).text);
    if (most.heater_power_ultimate > NOTABLY * most.heat.heater_power)
        rb_prose_add(caption, "With perfect plates and any transition that state takes %s.",
                     RB_ROUGHLY(most.heater_power_ultimate, RB_POWER));
}

static rb_axes *plot_power(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *middle = &rb_chart_track(data, 0)->points[RB_TRACK_POINTS / 2];
    rb_axes *axes =
        rb_track_axes(rb_scale_of(rb_quantity_at("heater_power"), middle->heat.heater_power, true));
    rb_track_family(
        axes, data,
        (const char *[]){"heater_power",
                         rb_ignores_ultimate_regime(data->cell) ? NULL : "heater_power_ultimate",
                         NULL},
        (const char *[]){"without a transition",
                         "with perfect plates, and a transition at the early onset", NULL},
        0);
    const double most = data->cell->limits.max_heater_power;
    if (!isnan(most))
        rb_axes_rule_y(axes, most, rb_threshold_style("heater’s limit"));
    caption_power(data, caption);
    return axes;
}

const rb_chart rb_nusselt_chart = {"nusselt", "Compensated Nu", plot_nusselt, NULL};
const rb_chart rb_power_chart = {"power", "Heater power Q", plot_power, NULL};
