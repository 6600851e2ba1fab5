/* The heat through the cell, at the design point's state. */
#include "reports/charts/laws.h"
#include "reports/charts/track.h"

static rb_axes *plot_nusselt(rb_atlas *atlas, GString *caption)
{
    if (rb_lacks_design(atlas, caption))
        return NULL;
    const rb_point *point = atlas->design;
    const rb_window *window = &point->site.window;
    const double Ra = point->heat.rayleigh;
    rb_axes *axes = rb_laws_axes((rb_range){0, 0});
    rb_track_onsets(axes, atlas);
    rb_laws_add(axes, atlas->cell, (rb_range){window->ra_min, window->ra_max},
                point->site.fluid.prandtl);
    rb_axes_marker(axes, Ra, rb_compensated(point->heat.flow.nusselt, Ra), rb_design_style(atlas));
    rb_prose_add(caption,
                 "Compensated Nu of an ideal cell through the window of %s. The other laws are "
                 "drawn only where their own data reach. At the %s the chosen law gives Nu = %s, "
                 "in a band from %s.",
                 rb_design_state(atlas).text, atlas->design_name,
                 RB_FIGURES(point->heat.flow.nusselt),
                 rb_say_range(point->nusselt_band, RB_NUMBER).text);
    if (Ra > point->ra_ultimate_early)
        rb_prose_add(caption, "The band does not allow for a transition to the ultimate regime.");
    return axes;
}

static rb_axes *plot_power(rb_atlas *atlas, GString *caption)
{
    if (rb_lacks_design(atlas, caption))
        return NULL;
    const rb_track *track = rb_atlas_track(atlas, 0);
    const rb_point *low = &track->points[0], *top = &track->points[RB_TRACK_POINTS - 1];
    rb_axes *axes =
        rb_track_axes(rb_scale_of(rb_quantity_at("heater_power"), top->heat.heater_power, true));
    rb_track_onsets(axes, atlas);
    rb_track_family(axes, atlas, (const char *[]){"heater_power", "heater_power_ultimate", NULL},
                    (const char *[]){"without a transition",
                                     "with perfect plates, and a transition at the early onset",
                                     NULL},
                    0);
    const double most = atlas->cell->limits.max_heater_power;
    if (!isnan(most))
        rb_axes_rule_y(axes, most, rb_threshold_style("heater’s limit"));
    rb_axes_marker(axes, atlas->design->heat.rayleigh, atlas->design->heat.heater_power,
                   rb_design_style(atlas));
    rb_prose_add(
        caption,
        "Heater power at %s, with the wall and the losses. The window takes %s. Size the "
        "heater and the cooler for %s at this state",
        rb_design_state(atlas).text,
        rb_say_range((rb_range){low->heat.heater_power, top->heat.heater_power}, RB_POWER).text,
        RB_SAY(top->heater_power_ultimate, RB_POWER));
    g_string_append(caption, top->heat.rayleigh > top->ra_ultimate_early
                                 ? ": by Kraichnan’s law, a high estimate for smooth plates."
                                 : ". Its window ends below the early onset, so only the plates "
                                   "can part the two curves.");
    return axes;
}

const rb_chart rb_nusselt_chart = {"nusselt", "Compensated Nu", plot_nusselt, NULL};
const rb_chart rb_power_chart = {"power", "Heater power Q", plot_power, NULL};
