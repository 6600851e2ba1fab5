#include "reports/charts/atlas.h"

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

static void offer_track(rb_atlas *atlas, const rb_site *site)
{
    for (size_t i = 0; i < atlas->track_count; i++)
        if (fabs(log(site->fluid.prandtl / atlas->tracked[i]->fluid.prandtl)) <
            log(DISTINCT_PRANDTL))
            return;
    if (atlas->track_count < RB_MOST_TRACKS)
        atlas->tracked[atlas->track_count++] = site;
}

static void choose_tracks(rb_atlas *atlas)
{
    const rb_plan *plan = atlas->plan;
    offer_track(atlas, &atlas->design->site);
    if (plan->reach_count == 0)
        return;
    offer_track(atlas, &plan->reach[0].point.site);
    for (size_t i = plan->reach_count; i-- > 0;)
        offer_track(atlas, &plan->reach[i].point.site);
}

rb_atlas *rb_atlas_new(const rb_plan *plan, size_t grid, rb_progress *progress)
{
    const rb_cell *cell = plan->cell;
    const rb_assessment *assessment = plan->assessment;
    const int fixed =
        rb_is_single(cell->envelope.temperature) + rb_is_single(rb_cell_fill_range(cell));
    rb_atlas *atlas = g_new(rb_atlas, 1);
    *atlas = (rb_atlas){.plan = plan,
                        .cell = cell,
                        .form = (rb_form)fixed,
                        .grid = MAX(grid, LEAST_GRID),
                        .progress = progress};
    if (!assessment->has_best)
        return atlas;
    atlas->design = assessment->has_goal_point ? &assessment->goal_point : &assessment->best;
    atlas->design_name = assessment->has_goal_point ? "goal point" : "best point";
    choose_tracks(atlas);
    return atlas;
}

void rb_atlas_free(rb_atlas *atlas)
{
    if (!atlas)
        return;
    rb_map_free(atlas->states);
    rb_map_free(atlas->strip);
    for (size_t i = 0; i < RB_MOST_TRACKS; i++)
        g_free(atlas->tracks[i]);
    g_free(atlas);
}

bool rb_spans_decades(rb_range range)
{
    return range.high >= LOGARITHMIC_FROM * range.low;
}

static rb_steps temperatures(const rb_atlas *atlas)
{
    return (rb_steps){atlas->cell->envelope.temperature, atlas->grid, false};
}

static rb_steps fills(const rb_atlas *atlas)
{
    const rb_range range = rb_cell_fill_range(atlas->cell);
    return (rb_steps){range, atlas->grid, rb_spans_decades(range)};
}

const rb_map *rb_atlas_states(rb_atlas *atlas)
{
    if (!atlas->states)
        atlas->states = (atlas->form == RB_PLANE ? rb_map_graded : rb_map_plane)(
            atlas->cell, temperatures(atlas), fills(atlas), STATE_KEYS, atlas->progress);
    return atlas->states;
}

/* Both ends of the usable windows or, where there are none, of whatever closes them. */
static rb_range delta_t_shown(rb_atlas *atlas)
{
    const rb_map *map = rb_atlas_states(atlas);
    const float *ends[] = {rb_map_field(map, "delta_t_min"), rb_map_field(map, "delta_t_max")};
    const bool any_usable = !isnan(rb_atlas_span(atlas, ends[0]).low);
    rb_range range = {NAN, NAN};
    for (size_t i = 0; i < map->rows * map->columns; i++)
        for (size_t end = 0; end < RB_COUNT(ends); end++)
            if (ends[end][i] > 0 && (map->tags[i].usable || !any_usable))
                range = (rb_range){fmin(range.low, ends[end][i]), fmax(range.high, ends[end][i])};
    if (isnan(range.low))
        return FALLBACK_DELTA_T;
    return (rb_range){range.low / STRIP_MARGIN.low, range.high * STRIP_MARGIN.high};
}

const rb_map *rb_atlas_strip(rb_atlas *atlas)
{
    if (!atlas->strip)
        atlas->strip = rb_map_against_delta_t(atlas->cell, temperatures(atlas), fills(atlas),
                                              (rb_steps){delta_t_shown(atlas), atlas->grid, true},
                                              STRIP_KEYS, atlas->progress);
    return atlas->strip;
}

const rb_track *rb_atlas_track(rb_atlas *atlas, size_t index)
{
    if (atlas->tracks[index])
        return atlas->tracks[index];
    const rb_site *site = atlas->tracked[index];
    /* At the onset itself there is no flow to draw. */
    const double past_onset = 1.05 * atlas->cell->ra_onset;
    const rb_range window = {rb_clamp(past_onset, site->window.ra_min, site->window.ra_max),
                             site->window.ra_max};
    rb_track *track = atlas->tracks[index] = g_new(rb_track, 1);
    for (size_t i = 0; i < RB_TRACK_POINTS; i++) {
        const double rayleigh = rb_along_log(window, (double)i / (RB_TRACK_POINTS - 1));
        track->points[i] = rb_point_at(site, rb_site_delta_t(site, rayleigh));
    }
    return track;
}

rb_range rb_atlas_span(rb_atlas *atlas, const float *values)
{
    const rb_map *map = rb_atlas_states(atlas);
    float low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < map->rows * map->columns; i++)
        if (map->tags[i].usable) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
    return low <= high ? (rb_range){low, high} : (rb_range){NAN, NAN};
}

static void keep_greater(rb_point *greatest, const rb_point *other, const rb_quantity *quantity)
{
    if (rb_quantity_number(quantity, other) > rb_quantity_number(quantity, greatest))
        *greatest = *other;
}

rb_point rb_atlas_greatest(rb_atlas *atlas, const char *key)
{
    const rb_plan *plan = atlas->plan;
    const rb_quantity *quantity = rb_quantity_at(key);
    rb_point greatest = plan->assessment->best;
    keep_greater(&greatest, &plan->assessment->loaded, quantity);
    for (size_t i = 0; i < plan->reach_count; i++)
        keep_greater(&greatest, &plan->reach[i].point, quantity);

    const rb_map *map = rb_atlas_states(atlas);
    const float *values = rb_map_field(map, key);
    const double most = rb_atlas_span(atlas, values).high;
    for (size_t i = 0; i < map->rows * map->columns; i++) {
        if (!map->tags[i].usable || values[i] != most)
            continue;
        const rb_fill fill = {rb_cell_by_density(atlas->cell),
                              map->column_values[i % map->columns]};
        rb_site site;
        if (rb_site_lookup(atlas->cell, map->row_values[i / map->columns], fill, &site, NULL)) {
            const rb_point node = rb_point_at(&site, rb_site_top(&site));
            keep_greater(&greatest, &node, quantity);
        }
        break;
    }
    return greatest;
}

const rb_quantity *rb_atlas_fill(const rb_atlas *atlas)
{
    return rb_quantity_at(rb_cell_by_density(atlas->cell) ? "density" : "pressure");
}

const rb_quantity *rb_atlas_varied(const rb_atlas *atlas)
{
    return rb_is_single(atlas->cell->envelope.temperature) ? rb_atlas_fill(atlas)
                                                           : rb_quantity_at("temperature");
}
