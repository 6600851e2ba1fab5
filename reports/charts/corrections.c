/* What the side wall adds to the heat, and what the plates hold back. */
#include "reports/charts/track.h"
#include "reports/charts/view.h"

static double verdict_bound(const rb_chart_data *data, rb_condition condition)
{
    return rb_condition_read(condition, data->design).bound;
}

static rb_axes *plot_wall_correction(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *point = data->design;
    if (!data->cell->wall_model->counts_wall || !(point->heat.wall_correction > 0)) {
        rb_prose_add(caption, "This cell's file counts no heat through the wall, so f(W) is zero.");
        return NULL;
    }
    const double bound = verdict_bound(data, RB_SMALL_WALL);
    rb_axes *axes = rb_track_axes(rb_scale_of(rb_quantity_at("wall_correction"), 1, true));
    rb_axes_rule_y(axes, bound,
                   rb_threshold_style(rb_prose("f(W) = %s", RB_SAY(bound, RB_RATIO)).text));
    rb_track_lines(axes, data, "wall_correction");
    rb_prose_add(caption, "The wall adds f(W) = %s to the fluid's heat at the %s.",
                 RB_SAY(point->heat.wall_correction, RB_RATIO), data->design_name);
    if (data->cell->wall_model == &rb_wall_roche2004 &&
        point->mean.wall_number > RB_WALL_NUMBER_TESTED)
        rb_prose_add(caption, "That is an extrapolation: it was tested up to W = %s.",
                     RB_FIGURES(RB_WALL_NUMBER_TESTED));
    rb_caption_verdict(caption, data, RB_VERDICT_SIDE_WALL, "the wall passes");
    rb_prose_add(caption, "f(W) is for a thin, uniform wall: flanges and O-rings at the plates "
                          "void it.");
    return axes;
}

static rb_axes *plot_plate_ratio(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    rb_caption_setting(caption, data, "X, the fluid's thermal resistance over that of the plates",
                       "plate_ratio");
    rb_prose_add(caption, "The larger X is, the better the plates.");
    return rb_plot_by_setting(data, "plate_ratio", NULL);
}

static rb_axes *plot_plate_factor(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *point = data->design;
    const double bound = 1 - verdict_bound(data, RB_SMALL_PLATES);
    rb_axes *axes = rb_track_axes(rb_scale_of(rb_quantity_at("plate_factor_bound"), 1, false));
    rb_axes_rule_y(axes, bound, rb_threshold_style(rb_prose("f(X) = %s", RB_FIGURES(bound)).text));
    rb_track_lines(axes, data, "plate_factor_bound");
    rb_prose_add(caption,
                 "f(X) is Nu with these plates over Nu with ideal ones, by the fit for Brown's "
                 "large cell, which the verdicts use. It is %s at the %s.",
                 RB_FIGURES(point->plate_factor_bound), data->design_name);
    if (point->heat.plate_factor != point->plate_factor_bound)
        rb_prose_add(caption,
                     "The heater power uses %s, f(X) = %s, %s. Brown's fits differ from cell to "
                     "cell, so the verdicts take the harshest.",
                     data->cell->plate_model.name, RB_FIGURES(point->heat.plate_factor),
                     rb_spec_get(data->cell->spec, "plates.correction") ||
                             !isnan(data->cell->plate_correction.a)
                         ? "as the file asks"
                         : "as measured in the cell nearest in size");
    rb_caption_verdict(caption, data, RB_VERDICT_PLATES, "the plates pass");
    rb_prose_add(caption, "The fits were made only for water and X above about %s.",
                 RB_FIGURES(RB_PLATE_RATIO_TESTED));
    return axes;
}

const rb_chart rb_wall_correction_chart = {"wall-correction", "Wall correction f(W)",
                                           plot_wall_correction, NULL};
const rb_chart rb_plate_ratio_chart = {"plate-ratio", "Plate ratio X", plot_plate_ratio, NULL};
const rb_chart rb_plate_factor_chart = {"plate-factor", "Plate factor f(X)", plot_plate_factor,
                                        NULL};
