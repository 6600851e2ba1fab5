#include "reports/charts/chart_data.h"

enum { LEAST_GRID = 100 };

static const double LOGARITHMIC_FROM = 300;  /* the ratio of a range's ends */
static const double DISTINCT_PRANDTL = 1.5;  /* the ratio at which a state earns its own track */
static const rb_range STRIP_MARGIN = {2, 3}; /* factors in ΔT, below and above the windows */
static const rb_range FALLBACK_DELTA_T = {1e-3, 1}; /* K */

static const char *const STATE_KEYS[] = {"density",
                                         "pressure",
                                         "prandtl",
                                         "delta_t_min",
                                         "delta_t_max",
                                         "ra_min",
                                         "ra_max",
                                         "ra_max_boussinesq",
                                         "delta_t_adiabatic",
                                         "wall_number",
                                         "plate_ratio",
                                         "plate_criterion",
                                         "ra_ultimate_early",
                                         "time_turnover",
                                         "time_diffusion",
                                         "heater_power",
                                         NULL};
static const char *const STRIP_KEYS[] = {"rayleigh",          "plate_ratio",   "plate_criterion",
                                         "ra_ultimate_early", "time_turnover", NULL};

static void offer_track(rb_chart_data *data, const rb_mean_state *mean)
{
    for (size_t i = 0; i < data->track_count; i++)
        if (fabs(log(mean->fluid.prandtl / data->tracked[i]->fluid.prandtl)) <
            log(DISTINCT_PRANDTL))
            return;
    if (data->track_count < RB_MOST_TRACKS)
        data->tracked[data->track_count++] = mean;
}

static void choose_tracks(rb_chart_data *data)
{
    const rb_plan *plan = data->plan;
    offer_track(data, &data->design->mean);
    if (plan->reach_count == 0)
        return;
    offer_track(data, &plan->reach[0].point.mean);
    for (size_t i = plan->reach_count; i-- > 0;)
        offer_track(data, &plan->reach[i].point.mean);
}

rb_chart_data *rb_chart_data_new(const rb_plan *plan, size_t grid, rb_progress *progress)
{
    const rb_cell *cell = plan->cell;
    const rb_assessment *assessment = plan->assessment;
    const int fixed =
        rb_is_single(cell->envelope.temperature) + rb_is_single(rb_cell_fill_range(cell));
    rb_chart_data *data = g_new(rb_chart_data, 1);
    *data = (rb_chart_data){.plan = plan,
                            .cell = cell,
                            .form = (rb_form)fixed,
                            .grid = MAX(grid, LEAST_GRID),
                            .progress = progress};
    if (!assessment->has_best)
        return data;
    data->design = assessment->has_goal_point ? &assessment->goal_point : &assessment->best;
    data->design_name = assessment->has_goal_point ? "goal point" : "best point";
    choose_tracks(data);
    return data;
}

void rb_chart_data_free(rb_chart_data *data)
{
    if (!data)
        return;
    rb_map_free(data->states);
    rb_map_free(data->strip);
    for (size_t i = 0; i < RB_MOST_TRACKS; i++)
        g_free(data->tracks[i]);
    g_free(data);
}

bool rb_spans_decades(rb_range range)
{
    return range.high >= LOGARITHMIC_FROM * range.low;
}

static rb_steps temperatures(const rb_chart_data *data)
{
    return (rb_steps){data->cell->envelope.temperature, data->grid, false};
}

static rb_steps fills(const rb_chart_data *data)
{
    const rb_range range = rb_cell_fill_range(data->cell);
    return (rb_steps){range, data->grid, rb_spans_decades(range)};
}

const rb_map *rb_chart_states(rb_chart_data *data)
{
    if (!data->states)
        data->states = (data->form == RB_PLANE ? rb_map_graded : rb_map_plane)(
            data->cell, temperatures(data), fills(data), STATE_KEYS, data->progress);
    return data->states;
}

/* Both ends of the usable windows or, where there are none, of whatever closes them. */
static rb_range delta_t_shown(rb_chart_data *data)
{
    const rb_map *map = rb_chart_states(data);
    const float *ends[] = {rb_map_field(map, "delta_t_min"), rb_map_field(map, "delta_t_max")};
    const bool any_usable = !isnan(rb_chart_span(data, ends[0]).low);
    rb_range range = {NAN, NAN};
    for (size_t i = 0; i < map->rows * map->columns; i++)
        for (size_t end = 0; end < RB_COUNT(ends); end++)
            if (ends[end][i] > 0 && (map->tags[i].usable || !any_usable))
                range = (rb_range){fmin(range.low, ends[end][i]), fmax(range.high, ends[end][i])};
    if (isnan(range.low))
        return FALLBACK_DELTA_T;
    return (rb_range){range.low / STRIP_MARGIN.low, range.high * STRIP_MARGIN.high};
}

const rb_map *rb_chart_strip(rb_chart_data *data)
{
    if (!data->strip)
        data->strip = rb_map_against_delta_t(data->cell, temperatures(data), fills(data),
                                             (rb_steps){delta_t_shown(data), data->grid, true},
                                             STRIP_KEYS, data->progress);
    return data->strip;
}

const rb_track *rb_chart_track(rb_chart_data *data, size_t index)
{
    if (data->tracks[index])
        return data->tracks[index];
    const rb_mean_state *mean = data->tracked[index];
    /* At the onset itself there is no flow to draw. */
    const double past_onset =
        fmin(1.05 * mean->ra_onset, sqrt(mean->ra_onset * mean->window.ra_max));
    const rb_range window = {fmax(past_onset, mean->window.ra_min), mean->window.ra_max};
    rb_track *track = data->tracks[index] = g_new(rb_track, 1);
    for (size_t i = 0; i < RB_TRACK_POINTS; i++) {
        const double rayleigh = rb_along_log(window, (double)i / (RB_TRACK_POINTS - 1));
        track->points[i] = rb_point_at(mean, rb_delta_t_at(mean, rayleigh));
    }
    return track;
}

rb_range rb_chart_span(rb_chart_data *data, const float *values)
{
    const rb_map *map = rb_chart_states(data);
    float low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < map->rows * map->columns; i++)
        if (map->tags[i].usable) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
    return low <= high ? (rb_range){low, high} : (rb_range){NAN, NAN};
}

bool rb_is_flat(rb_range span)
{
    const double rounding = 1e-3; /* of the three digits that are shown */
    return !(span.high > (1 + rounding) * span.low);
}

rb_point rb_chart_greatest(const rb_chart_data *data, const char *key)
{
    return rb_find_extreme(data->plan->assessment->survey, key, RB_HIGHEST);
}

const rb_quantity *rb_chart_fill(const rb_chart_data *data)
{
    return rb_quantity_at(rb_cell_by_density(data->cell) ? "density" : "pressure");
}

const rb_quantity *rb_chart_varied(const rb_chart_data *data)
{
    return rb_is_single(data->cell->envelope.temperature) ? rb_chart_fill(data)
                                                          : rb_quantity_at("temperature");
}
