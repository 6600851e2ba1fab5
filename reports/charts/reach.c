/* The iso-Ra_max curves of Roche et al. (2004), figure 1. */
#include "reports/charts/track.h"
#include "reports/charts/view.h"

enum { CLOSE_UP_GRID = 140, FEWEST_LENT = 30 }; /* nodes a side */

static const double WORTH_A_LOGARITHM = 10; /* the ratio of the fills' ends */

/* The close-up, as multiples of the critical values. */
static const rb_range CLOSE_TEMPERATURES = {0.975, 1.07}, CLOSE_DENSITIES = {0.5, 1.5},
                      CLOSE_PRESSURES = {0.85, 1.35};

static void add_other_fill(const rb_view *view)
{
    const bool by_density = rb_cell_by_density(view->data->cell);
    const char *key = by_density ? "pressure" : "density";
    if (!view->data->cell->fluid->liquid)
        rb_view_contours(
            view, rb_quantity_at(key), rb_map_field(view->map, key),
            (rb_contour_style){.most_levels = 9,
                               .line = {.stroke = RB_RGB(0x444444),
                                        .width = 0.4,
                                        .dash = RB_DASHED,
                                        .legend = by_density ? "isobars" : "isochores"}});
}

/* `judged` is the map that tells which states are usable. */
static rb_axes *iso_ra_max(rb_chart_data *data, const rb_map *map, const rb_map *judged,
                           bool log_fill)
{
    rb_view view = rb_plane_open(data, map, log_fill);
    rb_view_contours(&view, rb_quantity_at("ra_max_boussinesq"),
                     rb_map_field(map, "ra_max_boussinesq"),
                     (rb_contour_style){.filled = true, .most_levels = 14, .line = {.width = 0.8}});
    add_other_fill(&view);
    view.map = judged;
    return rb_view_close(&view, rb_map_field(view.map, "ra_max_boussinesq"));
}

static rb_range overlap(rb_range envelope, rb_range multiples, double critical)
{
    return (rb_range){fmax(envelope.low, multiples.low * critical),
                      fmin(envelope.high, multiples.high * critical)};
}

/* Whether the envelope holds the critical point, and if so the part of it to enlarge. */
static bool find_close_up(const rb_chart_data *data, rb_range *temperatures, rb_range *fills)
{
    const rb_cell *cell = data->cell;
    const rb_equation *equation = cell->fluid->substance->equation;
    if (data->form != RB_PLANE || !equation)
        return false;
    const bool by_density = rb_cell_by_density(cell);
    const double fill = by_density ? equation->critical_density : equation->critical_pressure;
    *temperatures =
        overlap(cell->envelope.temperature, CLOSE_TEMPERATURES, equation->critical_temperature);
    *fills =
        overlap(rb_cell_fill_range(cell), by_density ? CLOSE_DENSITIES : CLOSE_PRESSURES, fill);
    return rb_within(equation->critical_temperature, *temperatures) && rb_within(fill, *fills);
}

static rb_axes *reach_of_plane(rb_chart_data *data, GString *caption)
{
    const rb_map *map = rb_chart_states(data);
    if (rb_lacks_values(data, "ra_max_boussinesq", caption))
        return NULL;
    rb_prose_add(caption,
                 "Ra_max under the Boussinesq criterion alone, αΔT = %s, as in figure 1 of Roche "
                 "et al. (2004).",
                 RB_SAY(data->cell->limits.alpha_delta_t, RB_RATIO));
    rb_range temperatures, fills;
    if (find_close_up(data, &temperatures, &fills))
        rb_prose_add(caption, "It rises steeply toward the critical point.");
    if (data->design) {
        const rb_mean_state *best = &data->plan->assessment->best.mean;
        rb_prose_add(
            caption, "At the best point's state it is %s%s%s.", RB_FIGURES(best->ra_max_boussinesq),
            best->window.limited_by == RB_BOUSSINESQ ? ", and no other limit comes first"
                                                     : ", but other limits stop Ra at ",
            best->window.limited_by == RB_BOUSSINESQ ? "" : RB_FIGURES(best->window.ra_max));
    } else {
        rb_prose_add(caption, "None of these states is usable.");
    }
    return iso_ra_max(data, map, map, false);
}

static rb_axes *plot_reach(rb_chart_data *data, GString *caption)
{
    if (data->form == RB_PLANE)
        return reach_of_plane(data, caption);
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *best = &data->plan->assessment->best;
    rb_prose_add(caption,
                 "Ra against ΔT, between the limits that close the window. At %s it runs from %s "
                 "at %s to %s at %s, where it meets %s.",
                 rb_say_state(&best->mean).text, RB_FIGURES(best->mean.window.ra_min),
                 RB_SAY(best->mean.window.delta_t_min, RB_TEMPERATURE_DIFFERENCE),
                 RB_FIGURES(best->heat.rayleigh),
                 RB_SAY(best->heat.delta_t, RB_TEMPERATURE_DIFFERENCE),
                 rb_limit_phrase(best->mean.window.limited_by));
    return rb_plot_by_setting(data, "rayleigh", NULL);
}

static rb_axes *plot_logarithmic(rb_chart_data *data, GString *caption)
{
    const rb_range fills = rb_cell_fill_range(data->cell);
    if (data->form != RB_PLANE || fills.high < WORTH_A_LOGARITHM * fills.low) {
        rb_prose_add(caption, "The semi-logarithmic map needs a range of temperatures, and fills "
                              "that span a decade.");
        return NULL;
    }
    const rb_map *map = rb_chart_states(data);
    if (rb_lacks_values(data, "ra_max_boussinesq", caption))
        return NULL;
    rb_prose_add(caption, "Ra_max under the Boussinesq criterion, with %s on a logarithmic axis.",
                 rb_chart_fill(data)->symbol);
    const rb_range span = rb_chart_span(data, rb_map_field(map, "ra_max_boussinesq"));
    if (span.low > 0)
        rb_prose_add(caption, "The choice of state moves it over about %s decades.",
                     RB_ROUGHLY(log10(span.high / span.low), RB_NUMBER));
    return iso_ra_max(data, map, map, true);
}

static size_t nodes_within(const double *nodes, size_t count, rb_range range)
{
    size_t inside = 0;
    for (size_t i = 0; i < count; i++)
        inside += rb_within(nodes[i], range);
    return inside;
}

/* Windows are dear here, so the whole envelope's map lends its own wherever it is fine enough. */
static rb_axes *close_up(rb_chart_data *data, rb_steps temperatures, rb_steps fills)
{
    static const char *const keys[] = {"ra_max_boussinesq", "density", "pressure", NULL};
    const rb_map *whole = rb_chart_states(data);
    const bool lends =
        nodes_within(whole->row_values, whole->rows, temperatures.range) >= FEWEST_LENT &&
        nodes_within(whole->column_values, whole->columns, fills.range) >= FEWEST_LENT;
    g_autoptr(rb_map) map =
        lends ? rb_map_without_windows(data->cell, temperatures, fills, keys)
              : rb_map_plane(data->cell, temperatures, fills, keys, data->progress);
    return iso_ra_max(data, map, lends ? whole : map, false);
}

static rb_axes *plot_close_up(rb_chart_data *data, GString *caption)
{

    rb_range temperatures, fills;
    if (!find_close_up(data, &temperatures, &fills)) {
        rb_prose_add(caption, "The close-up needs an envelope of two ranges that holds the "
                              "critical point.");
        return NULL;
    }
    const rb_equation *equation = data->cell->fluid->substance->equation;
    rb_prose_add(caption,
                 "Ra_max under the Boussinesq criterion about the critical point (%s, %s, %s), on "
                 "its own grid. It diverges there. Within %s of T_c and %s of ρ_c no equation of "
                 "state is trusted, and no result of this report comes from there.",
                 RB_SAY(equation->critical_temperature, RB_TEMPERATURE),
                 RB_SAY(equation->critical_density, RB_DENSITY),
                 RB_SAY(equation->critical_pressure, RB_PRESSURE),
                 RB_SAY(data->cell->limits.critical_margin, RB_RATIO),
                 RB_SAY(RB_CRITICAL_DENSITY_MARGIN, RB_RATIO));
    return close_up(data, (rb_steps){temperatures, CLOSE_UP_GRID, false},
                    (rb_steps){fills, CLOSE_UP_GRID, false});
}

const rb_chart rb_reach_chart = {"reach", "Reach in Ra", plot_reach, NULL};
const rb_chart rb_reach_log_chart = {"reach-log", "Reach in Ra, semi-logarithmic", plot_logarithmic,
                                     NULL};
const rb_chart rb_critical_chart = {"critical", "The critical region", plot_close_up, NULL};
