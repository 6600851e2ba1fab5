/* The heat budget of the design point's state: where the power goes, and how well Nu can be
 * measured. */
#include "planner/point/error_bars.h"
#include "reports/charts/track.h"

typedef double series[RB_TRACK_POINTS];

static const double LEAST_SHOWN = 1e-3; /* of the total */

/* Drawn only if it is positive somewhere. The first of a chart is its total, and is the boldest. */
static void add_series(rb_axes *axes, const series x, const series y, size_t index,
                       const char *name)
{
    const rb_phrase legend = rb_prose("%s", name);
    rb_style style = rb_style_series(index);
    style.width = index ? RB_CURVE_WIDTH : 1.6 * RB_CURVE_WIDTH;
    style.legend = legend.text;
    bool any = false;
    for (size_t i = 0; i < RB_TRACK_POINTS; i++)
        any |= y[i] > 0;
    if (any)
        rb_axes_line(axes, x, y, RB_TRACK_POINTS, style);
}

/* A term that is far under the total would only squash the rest. */
static void drop_negligible(series part, const series total)
{
    for (size_t i = 0; i < RB_TRACK_POINTS; i++)
        part[i] = part[i] > LEAST_SHOWN * total[i] ? part[i] : NAN;
}

static void caption_leaks(const rb_point *p, GString *caption)
{
    const rb_cell *cell = p->mean.cell;
    const rb_leaks leaks =
        rb_has_surroundings(cell) ? p->heat.leaks : rb_bare_leaks(&p->mean, p->heat.delta_t);
    const double total = leaks.side + leaks.bottom;
    if (!rb_has_surroundings(cell))
        rb_prose_add(caption,
                     "The file has no 'surroundings', so the cell is taken as perfectly shielded. "
                     "Left bare %s at %s, it would %s about %s.",
                     rb_is_in_vacuum(&p->mean) ? "in a vacuum can" : "in a room",
                     RB_SAY(RB_BARE_ROOM, RB_TEMPERATURE), total < 0 ? "gain" : "lose",
                     RB_ROUGHLY(fabs(total), RB_POWER));
    else if (rb_counts_leaks(cell))
        rb_prose_add(caption,
                     "The side %s %s and the bottom %s %s. The heater feels all of the bottom's "
                     "and half of the side's: %s of the heat through the cell.",
                     leaks.side < 0 ? "gains" : "loses", RB_SAY(fabs(leaks.side), RB_POWER),
                     leaks.bottom < 0 ? "gains" : "loses", RB_SAY(fabs(leaks.bottom), RB_POWER),
                     RB_ROUGHLY(p->heat.heat_leak, RB_RATIO));
    else
        rb_prose_add(caption,
                     "Behind the shields up to %s may leak, of either sign. It is not in the "
                     "heater's power, and leaves %s of the heat through the cell in doubt.",
                     RB_ROUGHLY(total, RB_POWER), RB_ROUGHLY(p->heat.heat_leak, RB_RATIO));
}

static void caption_budget(const rb_chart_data *data, GString *caption)
{
    const rb_point *p = data->design;
    const rb_conducted parts = rb_conducted_parts(&p->mean, &p->heat);
    rb_prose_add(caption,
                 "Where the heater's power goes, at %s. The %s takes %s: the fluid carries %s, "
                 "and the wall adds %s.",
                 rb_say_state(&p->mean).text, data->design_name,
                 RB_SAY(p->heat.heater_power, RB_POWER), RB_SAY(parts.fluid, RB_POWER),
                 RB_SAY(parts.wall, RB_POWER));
    if (p->heat.radiation > 0)
        rb_prose_add(caption, "The plates radiate %s.", RB_SAY(p->heat.radiation, RB_POWER));
    caption_leaks(p, caption);
    rb_caption_verdict(caption, data, RB_VERDICT_HEAT_LEAK, "the leaks are small enough");
}

static rb_axes *plot_budget(rb_chart_data *data, GString *caption)
{
    enum { HEATER, FLUID, WALL, LEAK_OUT, LEAK_IN, RADIATION, LOSSES, TERMS };
    if (rb_lacks_design(data, caption))
        return NULL;
    const char *const names[TERMS] = {
        "heater",        "fluid",
        "side wall",     rb_counts_leaks(data->cell) ? "leaks, outward" : "leaks, of either sign",
        "leaks, inward", "radiation",
        "losses"};
    const rb_point *points = rb_chart_track(data, 0)->points;
    series Ra, y[TERMS];
    for (size_t i = 0; i < RB_TRACK_POINTS; i++) {
        const rb_heat *heat = &points[i].heat;
        const rb_conducted parts = rb_conducted_parts(&points[i].mean, heat);
        Ra[i] = heat->rayleigh;
        y[HEATER][i] = heat->heater_power;
        y[FLUID][i] = parts.fluid;
        y[WALL][i] = parts.wall;
        y[LEAK_OUT][i] = rb_felt_leak(heat->leaks);
        y[LEAK_IN][i] = -rb_felt_leak(heat->leaks);
        y[RADIATION][i] = heat->radiation;
        y[LOSSES][i] = fabs(parts.losses);
    }
    rb_axes *axes = rb_track_axes(
        rb_scale_of(rb_quantity_at("heater_power"), y[FLUID][RB_TRACK_POINTS / 2], true));
    for (size_t term = 0; term < TERMS; term++) {
        drop_negligible(y[term], y[FLUID]);
        add_series(axes, Ra, y[term], term, names[term]);
    }
    rb_axes_marker(axes, data->design->heat.rayleigh, data->design->heat.heater_power,
                   rb_design_style(data));
    caption_budget(data, caption);
    return axes;
}

static void caption_error(GString *caption, const char *symbol, double error, const char *source)
{
    if (source)
        rb_prose_add(caption, "The error of %s there is %s, most of all from %s.", symbol,
                     RB_ROUGHLY(error, RB_RATIO), rb_say_error_source(source).text);
}

static rb_axes *plot_errors(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_error_bars *errors = &data->design->errors;
    if (!errors->rayleigh_source && !errors->nusselt_source) {
        rb_prose_add(caption, "The cell's file gives no uncertainties under 'instruments', so "
                              "there are no error bars.");
        return NULL;
    }
    const char *const names[RB_ERROR_COUNT] = {
        "from T", rb_fill_is_read_by_density(data->cell) ? "from ρ" : "from P", "from ΔT", "from Q",
        "from leaks"};
    const rb_point *points = rb_chart_track(data, 0)->points;
    series Ra, total, of_rayleigh, terms[RB_ERROR_COUNT];
    for (size_t i = 0; i < RB_TRACK_POINTS; i++) {
        Ra[i] = points[i].heat.rayleigh;
        total[i] = points[i].errors.nusselt;
        of_rayleigh[i] = points[i].errors.rayleigh;
        for (size_t source = 0; source < RB_ERROR_COUNT; source++)
            terms[source][i] = points[i].errors.nusselt_terms[source];
    }
    const rb_quantity error = {.symbol = "relative error", .dimension = RB_RATIO};
    const double bound = rb_condition_bound(RB_SMALL_ERROR, data->cell);
    rb_axes *axes = rb_track_axes(rb_scale_of(&error, 1, true));
    rb_axes_rule_y(axes, bound,
                   rb_threshold_style(rb_prose("limit, %s", RB_SAY(bound, RB_RATIO)).text));
    add_series(axes, Ra, total, 0, "error of Nu");
    for (size_t source = 0; source < RB_ERROR_COUNT; source++) {
        drop_negligible(terms[source], total);
        add_series(axes, Ra, terms[source], 1 + source, names[source]);
    }
    rb_axes_line(axes, Ra, of_rayleigh, RB_TRACK_POINTS,
                 (rb_style){.stroke = RB_GREY, .width = 0.6, .legend = "error of <i>Ra</i>"});
    rb_axes_marker(axes, data->design->heat.rayleigh, errors->nusselt, rb_design_style(data));
    rb_prose_add(caption,
                 "The error of a reduced point, and its sources, at the %s's state. The "
                 "fluid's own uncertainty is not included. The %s is at Ra = %s.",
                 data->design_name, data->design_name, RB_FIGURES(data->design->heat.rayleigh));
    caption_error(caption, "Nu", errors->nusselt, errors->nusselt_source);
    caption_error(caption, "Ra", errors->rayleigh, errors->rayleigh_source);
    rb_caption_verdict(caption, data, RB_VERDICT_PRECISION, "Nu is worth measuring");
    return axes;
}

const rb_chart rb_budget_chart = {"budget", "Where the power goes", plot_budget, NULL};
const rb_chart rb_errors_chart = {"errors", "Error bars", plot_errors, NULL};
