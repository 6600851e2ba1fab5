/* The sweep's grid is halved again and again, along one key at a time. A new node is interpolated,
 * unless it is near an edge and the slack bends enough there to move that edge visibly. */
#include "planner/study/regions.h"

#include "planner/parallel.h"
#include "planner/study/sizing.h"

/* Nodes along a key: up to the first number all are judged, and from the second none are added. */
enum { ALL_JUDGED = 17, ENOUGH = 200 };

static const double VISIBLE = 1e-3; /* as a share of a key's range */

static const rb_slacks *node(const rb_regions *grid, size_t key, size_t along, size_t across)
{
    return &grid->nodes[key == 0 ? along * grid->counts[1] + across
                                 : across * grid->counts[1] + along];
}

static rb_regions *grid_new(const rb_sweep *sweep, const size_t *counts)
{
    rb_regions *grid = g_new0(rb_regions, 1);
    for (size_t key = 0; key < RB_MAX_SWEPT; key++) {
        grid->counts[key] = counts[key];
        grid->values[key] = g_new0(double, counts[key]);
        for (size_t i = 0; key < sweep->count && i < counts[key]; i++)
            grid->values[key][i] =
                rb_along(sweep->varied[key].range, (double)i / (double)(counts[key] - 1));
    }
    grid->nodes = g_new(rb_slacks, counts[0] * counts[1]);
    return grid;
}

typedef struct {
    const rb_sweep *sweep;
    const rb_regions *coarse; /* NULL for the sweep's own grid */
    size_t key;               /* that is halved */
    rb_regions *fine;
} halving;

static rb_slacks judge(const rb_sweep *sweep, const double *values)
{
    g_autoptr(rb_cell) cell =
        rb_varied_cell(sweep->cell, sweep->varied, values, sweep->count, NULL);
    g_autoptr(rb_survey) survey = cell ? rb_survey_new(cell, 0) : NULL;
    rb_slacks none;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        none.of[id] = NAN;
    return cell ? rb_slacks_of(survey) : none;
}

/* One slack at `value`, on the line through the coarse nodes `first` and `first + 1`. */
static double on_secant(const halving *job, rb_verdict_id id, size_t first, size_t across,
                        double value)
{
    const double a = node(job->coarse, job->key, first, across)->of[id],
                 b = node(job->coarse, job->key, first + 1, across)->of[id];
    return a + (b - a) * rb_share_between(&job->coarse->values[job->key][first], value);
}

/* Whether the chord between the coarse nodes `before` and `before + 1` will do for one slack. */
static bool chord_will_do(const halving *job, rb_verdict_id id, size_t before, size_t across,
                          double value)
{
    const rb_regions *coarse = job->coarse;
    const size_t key = job->key, length = coarse->counts[key], width = coarse->counts[1 - key];
    rb_range around = {NAN, NAN};
    size_t nodes = 0, holes = 0;
    for (size_t j = across ? across - 1 : 0; j <= across + 1 && j < width; j++)
        for (size_t i = before; i <= before + 1; i++, nodes++) {
            const double slack = node(coarse, key, i, j)->of[id];
            around = (rb_range){fmin(around.low, slack), fmax(around.high, slack)};
            holes += isnan(slack) ? 1 : 0;
        }
    if (holes)
        return holes == nodes;

    /* The chord's error is about a third of its distance from the secants on either side. */
    const double chord = on_secant(job, id, before, across, value);
    double error = 0;
    if (before > 0)
        error = fmax(error, fabs(on_secant(job, id, before - 1, across, value) - chord) / 3);
    if (before + 2 < length)
        error = fmax(error, fabs(on_secant(job, id, before + 1, across, value) - chord) / 3);
    const bool near_edge = (around.low < 0 && around.high >= 0) || fabs(chord) < error;
    const double slope = (around.high - around.low) / 2 * (double)(length - 1);
    return !near_edge || error <= VISIBLE * slope;
}

static void fill_node(size_t index, void *context)
{
    const halving *job = context;
    const rb_regions *fine = job->fine;
    const size_t at[] = {index / fine->counts[1], index % fine->counts[1]};
    const double values[] = {fine->values[0][at[0]], fine->values[1][at[1]]};
    const size_t before = at[job->key] / 2, across = at[1 - job->key];
    rb_slacks *slacks = &fine->nodes[index];
    if (job->coarse && at[job->key] % 2 == 0) {
        *slacks = *node(job->coarse, job->key, before, across);
        return;
    }
    bool interpolated = job->coarse && fine->counts[job->key] > ALL_JUDGED;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT && interpolated; id++) {
        interpolated = !rb_verdict_rules[id].can_fail ||
                       chord_will_do(job, id, before, across, values[job->key]);
        slacks->of[id] = on_secant(job, id, before, across, values[job->key]);
    }
    if (!interpolated)
        *slacks = judge(job->sweep, values);
}

static void take_least(rb_regions *regions, const double *values, size_t count, const rb_cell *cell)
{
    regions->has_least = true;
    regions->least_volume = rb_cell_volume(cell);
    for (size_t key = 0; key < count; key++)
        regions->least[key] = values[key];
}

static void find_least(const rb_sweep *sweep, rb_regions *regions, rb_progress *progress)
{
    if (sweep->least)
        take_least(regions, sweep->least->values, sweep->count, sweep->least->cell);
    g_autoptr(rb_sizing) sizing = rb_size(sweep->cell, sweep->varied, sweep->count, progress, NULL);
    if (sizing && sizing->feasible &&
        (!sweep->least || rb_cell_volume(sizing->cell) <= (1 + RB_ROUGH) * regions->least_volume))
        take_least(regions, sizing->design, sweep->count, sizing->cell);
}

rb_regions *rb_regions_new(const rb_sweep *sweep, rb_progress *progress)
{
    size_t counts[] = {sweep->points, sweep->count > 1 ? sweep->points : 1};
    halving job = {.sweep = sweep, .fine = grid_new(sweep, counts)};
    rb_parallel(counts[0] * counts[1], fill_node, &job, progress, "tracing the edges");
    for (; counts[job.key] < ENOUGH; job.key = (job.key + 1) % sweep->count) {
        g_autoptr(rb_regions) coarse = job.fine;
        counts[job.key] = 2 * counts[job.key] - 1;
        job.coarse = coarse;
        job.fine = grid_new(sweep, counts);
        rb_parallel(counts[0] * counts[1], fill_node, &job, progress, "smoothing the edges");
    }
    find_least(sweep, job.fine, progress);
    return job.fine;
}

void rb_regions_free(rb_regions *regions)
{
    if (!regions)
        return;
    for (size_t key = 0; key < RB_MAX_SWEPT; key++)
        g_free(regions->values[key]);
    g_free(regions->nodes);
    g_free(regions);
}
