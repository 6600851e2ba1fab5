/* Ra_max under all the limits, and how far the fluid departs from Boussinesq on the way. */
#include "reports/charts/track.h"
#include "reports/charts/view.h"

static const double REACH_STEPS[] = {1, 2, 5, 10}; /* the Pr of the first page's table */

static rb_axes *map_with_prandtl(rb_chart_data *data)
{
    const rb_view view = rb_view_open(data);
    const float *values = rb_map_field(view.map, "ra_max");
    const bool holds_reach_steps = rb_within(REACH_STEPS[0], data->plan->prandtl) &&
                                   rb_within(REACH_STEPS[2], data->plan->prandtl);
    rb_view_contours(&view, rb_quantity_at("ra_max"), values,
                     (rb_contour_style){.filled = true, .line = {.width = 0.6}});
    rb_view_contours(&view, rb_quantity_at("prandtl"), rb_map_field(view.map, "prandtl"),
                     (rb_contour_style){.most_levels = 8,
                                        .levels = holds_reach_steps ? REACH_STEPS : NULL,
                                        .level_count = RB_COUNT(REACH_STEPS),
                                        .prefix = "<i>Pr</i>\u00a0=\u00a0",
                                        .line = {.stroke = RB_RGB(0x7a1f5c),
                                                 .width = 0.7,
                                                 .dash = RB_DASHED,
                                                 .legend = "<i>Pr</i>"}});
    return rb_view_close(&view, values);
}

static rb_axes *lines(rb_chart_data *data)
{
    const rb_map *map = rb_chart_states(data);
    const rb_quantity *ra_max = rb_quantity_at("ra_max");
    rb_axes *axes = rb_strip_axes(data, rb_scale_of(ra_max, 1, true));
    rb_strip_cover(data, axes);
    rb_strip_line(data, axes, rb_map_field(map, "ra_max_boussinesq"),
                  (rb_style){.stroke = RB_BLUE,
                             .dash = RB_DASHED,
                             .width = 2 * RB_CURVE_WIDTH,
                             .legend = "under the Boussinesq criterion alone"});
    rb_strip_line(data, axes, rb_map_field(map, "ra_max"),
                  (rb_style){.width = RB_CURVE_WIDTH, .legend = "under all limits"});
    const rb_point *best = &data->plan->assessment->best;
    rb_axes_marker(axes, rb_quantity_number(rb_chart_varied(data), best), best->heat.rayleigh,
                   rb_best_style);
    return axes;
}

static rb_axes *plot_ra_max(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_plan *plan = data->plan;
    const rb_point *best = &plan->assessment->best;
    rb_prose_add(caption, "Under all limits, Ra_max is %s at the best point (%s), where Pr = %s.",
                 RB_FIGURES(best->heat.rayleigh), rb_say_state(&best->mean).text,
                 RB_FIGURES(best->mean.fluid.prandtl));
    if (plan->assessment->has_goal_point)
        rb_prose_add(caption, "That is the best of the states that meet the goal.");
    if (plan->reach_count > 1)
        rb_prose_add(caption, "At Pr ≤ %s the most is %s.", RB_FIGURES(plan->reach[0].prandtl_max),
                     RB_FIGURES(plan->reach[0].point.heat.rayleigh));
    if (data->form == RB_ONE_STATE)
        return NULL;
    if (rb_is_flat(rb_chart_span(data, rb_map_field(rb_chart_states(data), "ra_max")))) {
        rb_prose_add(caption, "It is the same in every usable state.");
        return NULL;
    }
    return data->form == RB_PLANE ? map_with_prandtl(data) : lines(data);
}

static rb_axes *plot_departures(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *point = data->design;
    const rb_limits *limits = &data->cell->limits;
    const rb_quantity change = {.symbol = "change from plate to plate", .dimension = RB_RATIO};
    rb_axes *axes = rb_track_axes(rb_scale_of(&change, 1, true));
    rb_track_family(axes, data, (const char *[]){"alpha_delta_t", "property_variation", NULL},
                    (const char *[]){"αΔT", "largest variation of ρ, α, cp, η or λ", NULL}, 0);
    rb_prose_add(caption,
                 "Departures from the Boussinesq approximation at %s. At the %s αΔT is %s against "
                 "a limit of %s, and the properties vary by %s against %s.",
                 rb_tracked_states(data).text, data->design_name,
                 RB_SAY(point->alpha_delta_t, RB_RATIO), RB_SAY(limits->alpha_delta_t, RB_RATIO),
                 RB_SAY(point->property_variation, RB_RATIO),
                 RB_SAY(limits->property_variation, RB_RATIO));
    return axes;
}

const rb_chart rb_ra_max_chart = {"ra-max", "Ra_max under all limits", plot_ra_max, NULL};
const rb_chart rb_departures_chart = {"departures", "Departures from Boussinesq", plot_departures,
                                      NULL};
