#include "planner/study/design_space.h"

#include "planner/parallel.h"

enum { SCAN_STEPS = 16 };
static const double TOLERANCE = 2e-4;  /* of the margin */
static const double RESOLUTION = 1e-4; /* as a share of a key's range */

double rb_space_value(const rb_space *space, size_t key, double fraction)
{
    const rb_range range = space->varied[key].range;
    if (fraction <= 0 || fraction >= 1)
        return fraction <= 0 ? range.low : range.high;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%.6g",
                    range.low > 0 ? rb_along_log(range, fraction) : rb_along(range, fraction));
    return rb_clamp(g_ascii_strtod(digits, NULL), range.low, range.high);
}

rb_cell *rb_space_cell(const rb_space *space, const rb_design *design, GError **error)
{
    double values[RB_MAX_VARIED];
    for (size_t i = 0; i < space->count; i++)
        values[i] = rb_space_value(space, i, design->at[i]);
    return rb_varied_cell(space->cell, space->varied, values, space->count, error);
}

void rb_space_judge(const rb_space *space, rb_design *design)
{
    g_autoptr(rb_cell) cell = rb_space_cell(space, design, NULL);
    design->margin = cell ? rb_design_margin(cell, space->options, space->safe) : 3 * RB_HOPELESS;
    design->volume = rb_cell_volume(cell ? cell : space->cell);
}

typedef struct {
    const rb_space *space;
    rb_design *designs;
} batch;

static void judge_one(size_t index, void *context)
{
    const batch *job = context;
    rb_space_judge(job->space, &job->designs[index]);
}

void rb_space_judge_all(const rb_space *space, rb_design *designs, size_t count,
                        rb_progress *progress)
{
    rb_parallel(count, judge_one, &(batch){space, designs}, progress, "sizing");
}

typedef struct {
    const rb_space *space;
    rb_design design, *nearest;
    size_t key;
} along_key;

static rb_trial trial_of(const along_key *line, const rb_design *design)
{
    if (design->margin > line->nearest->margin)
        *line->nearest = *design;
    return (rb_trial){design->at[line->key], 0, design->margin};
}

static rb_trial try_value(double fraction, void *context)
{
    along_key *line = context;
    line->design.at[line->key] = fraction;
    rb_space_judge(line->space, &line->design);
    return trial_of(line, &line->design);
}

/* A margin near zero need not mean an edge: another key may hold the design on one, and the goal's
 * is that of the first state that will do. So an end is taken only if a step beyond it fails. */
static double confirm_end(along_key *line, double end, double failing)
{
    double next = end + copysign(RESOLUTION, failing - end);
    while (fabs(failing - end) > 1.25 * RESOLUTION) {
        if (try_value(next, line).slack >= 0)
            end = next;
        else
            failing = next;
        next = (end + failing) / 2;
    }
    return end;
}

static void confirm_ends(along_key *line, GArray *intervals, const rb_trial *samples, size_t count)
{
    rb_range *all = (rb_range *)intervals->data;
    for (guint k = 0; k < intervals->len; k++) {
        rb_range outside = {k ? all[k - 1].high : 0, k + 1 < intervals->len ? all[k + 1].low : 1};
        for (size_t i = 0; i < count; i++) {
            if (samples[i].x < all[k].low)
                outside.low = fmax(outside.low, samples[i].x);
            if (samples[i].x > all[k].high)
                outside.high = fmin(outside.high, samples[i].x);
        }
        all[k] = (rb_range){confirm_end(line, all[k].low, outside.low),
                            confirm_end(line, all[k].high, outside.high)};
    }
}

GArray *rb_space_intervals(const rb_space *space, const rb_design *design, size_t key,
                           rb_design *nearest, rb_progress *progress)
{
    /* An even scan, whose nearest step gives way to the design itself. */
    rb_design scan[SCAN_STEPS + 1];
    const long own = CLAMP(lround(design->at[key] * SCAN_STEPS), 1, SCAN_STEPS - 1);
    for (int step = 0; step <= SCAN_STEPS; step++) {
        scan[step] = *design;
        if (step != own || design->at[key] <= 0 || design->at[key] >= 1)
            scan[step].at[key] = (double)step / SCAN_STEPS;
    }
    rb_space_judge_all(space, scan, RB_COUNT(scan), progress);
    along_key line = {space, *design, nearest, key};
    rb_trial samples[RB_COUNT(scan)];
    for (size_t i = 0; i < RB_COUNT(scan); i++)
        samples[i] = trial_of(&line, &scan[i]);
    GArray *intervals = rb_feasible_ranges(
        &(rb_line){try_value, &line, TOLERANCE, RESOLUTION, -INFINITY, INFINITY, 0}, samples,
        RB_COUNT(samples));
    confirm_ends(&line, intervals, samples, RB_COUNT(samples));
    return intervals;
}

void rb_space_warn(const rb_space *space, rb_warnings *warnings)
{
    const rb_cell *cell = space->cell;
    if (!rb_goal_conditions(cell))
        rb_warn(warnings, &(rb_warning){.id = RB_WARN_NO_GOAL});
    for (size_t i = 0; i < space->count && cell->wall.conductance.count; i++) {
        const char *path = space->varied[i].key->path;
        if (rb_shapes_wall(space->varied[i].key)) {
            rb_warn(warnings, &(rb_warning){.id = RB_WARN_FIXED_CONDUCTANCE, .key = path});
            break;
        }
    }
}
