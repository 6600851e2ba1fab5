/* Times and lengths, as Ra grows. */
#include "reports/charts/track.h"
#include "reports/charts/view.h"

static rb_axes *plot_turnover(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    if (!(data->design->heat.flow.reynolds > 0)) {
        rb_prose_add(caption, "The bulk does not convect at the %s, so it has no turnover time.",
                     data->design_name);
        return NULL;
    }
    rb_caption_setting(caption, data, "The turnover time of the large-scale flow", "time_turnover");
    return rb_plot_by_setting(data, "time_turnover", NULL);
}

static rb_axes *plot_times(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_scales *scales = &data->design->scales;
    rb_axes *axes = rb_track_axes((rb_scale){.title = "time (s)", .log = true});
    rb_axes_rule_y(axes, RB_DAY, rb_threshold_style("a day"));
    rb_track_family(
        axes, data,
        (const char *[]){"time_average", "time_settle", "time_turnover", "time_free_fall", NULL},
        (const char *[]){"averaging", "settling", "turnover", "free fall", NULL}, 0);
    rb_prose_add(caption,
                 "Times at %s. The %s needs %s to settle and %s to average over 300 turnovers. "
                 "These are the cell's own times: a laboratory is slower.",
                 rb_tracked_states(data).text, data->design_name, RB_SAY(scales->settle, RB_TIME),
                 RB_SAY(scales->average, RB_TIME));
    rb_caption_law(caption, data);
    rb_caption_verdict(caption, data, RB_VERDICT_TIMES, "a point is quick enough");
    return axes;
}

static rb_axes *plot_lengths(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_scales *scales = &data->design->scales;
    const rb_quantity length = {.symbol = "length", .dimension = RB_LENGTH};
    rb_axes *axes = rb_track_axes(rb_scale_of(&length, scales->boundary_layer, true));
    rb_track_family(axes, data, (const char *[]){"boundary_layer", "kolmogorov_length", NULL},
                    (const char *[]){"thermal boundary layer δ_T", "Kolmogorov length η_K", NULL},
                    4);
    rb_prose_add(caption,
                 "At the %s the thermal boundary layer is %s thick and the Kolmogorov length is "
                 "%s. The plates' roughness, and any probe, should be measured against these.",
                 data->design_name, RB_SAY(scales->boundary_layer, RB_LENGTH),
                 RB_SAY(scales->kolmogorov_length, RB_LENGTH));
    return axes;
}

const rb_chart rb_turnover_chart = {"turnover", "Turnover time τ_turn", plot_turnover, NULL};
const rb_chart rb_times_chart = {"times", "Times against Ra", plot_times, NULL};
const rb_chart rb_lengths_chart = {"lengths", "Smallest lengths", plot_lengths, NULL};
