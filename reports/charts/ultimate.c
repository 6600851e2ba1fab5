/* The plate criterion of Chillà et al. (2004), and the onsets of the ultimate regime. */
#include "reports/charts/track.h"
#include "reports/charts/view.h"

enum { REGIMES = 4 };

static const double MARKER_STEP = 3; /* a factor in Ra */

static const struct {
    const char *name, *remedy;
    rb_marker marker;
} REGIME[REGIMES] = {
    {"1: thin, by conduction", "thicker or better-conducting plates", RB_CIRCLE},
    {"2: thick, by conduction", "better-conducting plates, but not thicker ones", RB_SQUARE},
    {"3: thin, by heat capacity", "thicker plates, or a greater heat capacity", RB_TRIANGLE},
    {"4: thick, by heat capacity",
     "a greater conductivity or heat capacity, but not thicker plates", RB_TRIANGLE_DOWN},
};

static rb_phrase threshold_name(const rb_chart_data *data)
{
    return rb_prose("Cr = %s", RB_FIGURES(data->cell->limits.plate_criterion));
}

static void add_threshold_and_onset(const rb_view *view)
{
    const rb_map *map = view->map;
    const rb_phrase name = threshold_name(view->data);
    rb_style threshold = rb_threshold_style(name.text);

    threshold.width = 1.6;
    const rb_field criterion = rb_view_field(view, rb_map_field(map, "plate_criterion"));
    rb_axes_isoline(view->axes, &criterion, view->data->cell->limits.plate_criterion, threshold);

    const rb_verdict *reached =
        rb_assessment_verdict(view->data->plan->assessment, RB_VERDICT_ULTIMATE_REGIME);
    if (!reached || isnan(reached->ra_range.low))
        return;
    const float *rayleigh = rb_map_field(map, view->data->form == RB_PLANE ? "ra_max" : "rayleigh"),
                *onset = rb_map_field(map, "ra_ultimate_early");
    g_autofree float *ratio = g_new(float, map->rows * map->columns);
    for (size_t i = 0; i < map->rows * map->columns; i++)
        ratio[i] = rayleigh[i] / onset[i];
    const rb_field past_onset = rb_view_field(view, ratio);
    rb_axes_isoline(view->axes, &past_onset, 1,
                    (rb_style){.width = 1.6,
                               .dash = RB_DOTTED,
                               .label = "early onset",
                               .legend = "<i>Ra</i> at the early onset"});
}

static rb_axes *plot_map(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const double threshold = data->cell->limits.plate_criterion;
    rb_caption_setting(caption, data, "The plate criterion Cr", "plate_criterion");
    rb_prose_add(caption,
                 "Where it is under the threshold of %s, the plates may be too poor to feed the "
                 "plumes of the ultimate regime.",
                 RB_FIGURES(threshold));
    rb_caption_verdict(caption, data, RB_VERDICT_PLATE_CRITERION,
                       "Ra is above the early onset and Cr passes");
    rb_prose_add(caption, RB_CR_IS_A_HYPOTHESIS);
    rb_axes *axes = rb_plot_by_setting(data, "plate_criterion", add_threshold_and_onset);
    if (data->form == RB_ONE_STATE)
        rb_axes_rule_y(axes, threshold, rb_threshold_style(threshold_name(data).text));
    return axes;
}

static void mark_regimes(rb_axes *axes, const rb_track *track)
{
    double next = 0;
    for (size_t i = 1; i < RB_TRACK_POINTS; i++) {
        const rb_point *point = &track->points[i];
        if (isnan(point->plate_regime) || point->heat.rayleigh < next)
            continue;
        next = MARKER_STEP * point->heat.rayleigh;
        const size_t regime = (size_t)point->plate_regime - 1;
        g_autofree char *legend = g_strconcat("regime ", REGIME[regime].name, NULL);
        rb_axes_marker(axes, point->heat.rayleigh, point->plate_criterion,
                       (rb_style){.marker = REGIME[regime].marker,
                                  .marker_size = 4,
                                  .fill = RB_WHITE,
                                  .legend = legend});
    }
}

static rb_axes *plot_curve(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *point = data->design;
    const double early = point->ra_ultimate_early, late = point->ra_ultimate_late;
    rb_axes *axes = rb_track_axes(rb_scale_of(rb_quantity_at("plate_criterion"), 1, true));
    const rb_phrase band =
        rb_prose("between the onsets at Pr = %s", RB_FIGURES(point->mean.fluid.prandtl));
    rb_style shade = rb_onset_band_style;
    shade.legend = band.text;
    rb_axes_rectangle(axes, early, late, -INFINITY, INFINITY, shade);
    rb_axes_rule_x(axes, early, (rb_style){.dash = RB_DOTTED, .label = "early onset"});
    rb_axes_rule_x(axes, late, (rb_style){.dash = RB_DOTTED, .label = "late onset"});
    rb_axes_rule_y(axes, data->cell->limits.plate_criterion,
                   rb_threshold_style(threshold_name(data).text));
    for (size_t i = 0; i < data->track_count; i++)
        mark_regimes(axes, rb_chart_track(data, i));
    rb_track_lines(axes, data, "plate_criterion");

    rb_prose_add(caption,
                 "Cr against Ra. The onset of the ultimate regime is disputed: at the %s's Pr it "
                 "is Ra = %s by Grenoble's account (early) and %s by Göttingen's (late), both "
                 "extrapolated in Pr. That point is %s.",
                 data->design_name, RB_FIGURES(early), RB_FIGURES(late),
                 point->heat.rayleigh < fmin(early, late)   ? "below both"
                 : point->heat.rayleigh < fmax(early, late) ? "between them"
                                                            : "above both");
    if (data->cell->ultimate_delay > 1)
        rb_prose_add(caption,
                     "Both were measured at Γ = 0.5, and come %s times later in this slender cell.",
                     RB_ROUGHLY(data->cell->ultimate_delay, RB_NUMBER));
    if (point->rotation.rossby < RB_ROSSBY_AFFECTED)
        rb_prose_add(caption, "Cr and the onsets are those of a cell at rest.");
    if (!isnan(point->plate_regime))
        rb_prose_add(caption,
                     "Its worse plate is in regime %.0f, where Cr, a hypothesis, is raised by %s.",
                     point->plate_regime, REGIME[(size_t)point->plate_regime - 1].remedy);
    return axes;
}

const rb_chart rb_criterion_chart = {"criterion", "Plate criterion Cr", plot_map, NULL};
const rb_chart rb_criterion_curve_chart = {"criterion-curve", "Cr against Ra", plot_curve, NULL};
