#include "planner/study/design_space.h"

#include "planner/parallel.h"
#include "planner/study/slacks.h"

enum { SCAN_STEPS = 16 };
static const double TOLERANCE = 2e-4;  /* of the margin */
static const double RESOLUTION = 1e-4; /* as a share of a key's range */

/* In a cost: the weight of a whole range of any one key, and of ln volume beside another aim. */
static const double PREFER_SMALL = 1e-3, PREFER_LESS_FLUID = 2e-3;
static const double UNDEFINED_COST = 200, COST_TOLERANCE = 1e-3;

double rb_space_value(const rb_space *space, size_t key, double fraction)
{
    const rb_range range = space->varied[key].range;
    if (fraction <= 0 || fraction >= 1)
        return fraction <= 0 ? range.low : range.high;
    /* Six digits of the unit that people write: only rpm is no power of ten from the SI one. */
    const double unit = space->varied[key].key->dimension == RB_ROTATION ? RB_RPM : 1;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%.6g",
                    (range.low > 0 ? rb_along_log(range, fraction) : rb_along(range, fraction)) /
                        unit);
    return rb_clamp(unit * g_ascii_strtod(digits, NULL), range.low, range.high);
}

rb_cell *rb_space_cell(const rb_space *space, const rb_design *design, GError **error)
{
    double values[RB_MAX_VARIED];
    for (size_t i = 0; i < space->count; i++)
        values[i] = rb_space_value(space, i, design->at[i]);
    return rb_varied_cell(space->cell, space->varied, values, space->count, error);
}

/* A logarithm, but for a constant, that goes on through zero. */
static double quantity_cost(const rb_space *space, const rb_cell *cell)
{
    const double tiny = 1e-30;
    g_autoptr(rb_assessment) a = rb_judge_with_goal_point(cell, space->options);
    const rb_answer *miss = &a->goal.miss.nearest;
    /* Past the goal's edge, the nearest miss carries the quantity on. */
    const rb_point point = miss->mean.cell && !a->goal.met ? rb_answer_point(miss, miss->rayleigh)
                                                           : *rb_design_point(a);
    const double value = a->has_best ? rb_quantity_number(space->aim.quantity, &point) : NAN;
    return isnan(value) ? UNDEFINED_COST : asinh(value / tiny);
}

static double cost_of(const rb_space *space, const rb_design *design, const rb_cell *cell)
{
    const rb_aim *aim = &space->aim;
    double cost = log(rb_cell_volume(cell ? cell : space->cell));
    if (aim->key || aim->quantity)
        cost *= PREFER_LESS_FLUID;
    if (aim->quantity)
        cost += cell ? quantity_cost(space, cell) : UNDEFINED_COST;
    for (size_t i = 0; i < space->count; i++) {
        const rb_range range = space->varied[i].range;
        const double span = range.low > 0 ? log(range.high / range.low) : 1;
        cost += (space->varied[i].key == aim->key ? span : PREFER_SMALL) * design->at[i];
    }
    return cost;
}

static double margin_of(const rb_space *space, const rb_cell *cell, rb_parts safe)
{
    return cell ? rb_design_margin(cell, space->options, safe) : 3 * RB_HOPELESS;
}

static double margin_at_corners(const rb_space *space, const rb_cell *cell)
{
    const rb_doubts doubts = rb_doubts_for(space->doubts, cell);
    double margin = INFINITY;
    for (guint i = 0; i < space->corners->len; i++) {
        g_autoptr(rb_cell) moved =
            rb_corner_cell(&doubts, cell, g_array_index(space->corners, rb_corner, i), NULL);
        margin = fmin(margin, margin_of(space, moved, 0));
    }
    return margin;
}

/* Tolerances eat into a part's factor of safety, so it need be safe only as drawn. */
void rb_space_judge(const rb_space *space, rb_design *design)
{
    g_autoptr(rb_cell) cell = rb_space_cell(space, design, NULL);
    design->margin = margin_of(space, cell, space->safe);
    if (cell && space->corners && space->corners->len)
        design->margin = fmin(design->margin, margin_at_corners(space, cell));
    design->cost = cost_of(space, design, cell);
}

static bool add_corner(GArray *corners, rb_corner corner)
{
    for (guint i = 0; i < corners->len; i++)
        if (g_array_index(corners, rb_corner, i).high == corner.high)
            return false;
    g_array_append_val(corners, corner);
    return true;
}

bool rb_space_add_corners(const rb_space *space, const rb_design *design)
{
    g_autoptr(rb_cell) cell = space->corners ? rb_space_cell(space, design, NULL) : NULL;
    if (!cell)
        return false;
    rb_worst_corners worst;
    if (!rb_find_worst_corners(space->doubts, cell, false, &worst, NULL))
        return add_corner(space->corners, worst.invalid);
    bool added = false;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (worst.by[id].score < 0 && worst.by[id].corner.low != worst.by[id].corner.high)
            added |= add_corner(space->corners, worst.by[id].corner);
    return added;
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
    rb_space margins_only = *space;
    margins_only.aim.quantity = NULL;
    space = &margins_only;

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
        &(rb_line){try_value, &line, TOLERANCE, RESOLUTION, -INFINITY, INFINITY, 0, 10 * TOLERANCE},
        samples, RB_COUNT(samples));
    confirm_ends(&line, intervals, samples, RB_COUNT(samples));
    return intervals;
}

static rb_trial cost_trial(const rb_design *design, size_t key)
{
    return (rb_trial){design->at[key], -design->cost, design->margin >= 0 ? 1 : design->margin};
}

static rb_trial try_cost(double fraction, void *context)
{
    along_key *line = context;
    line->design.at[line->key] = fraction;
    rb_space_judge(line->space, &line->design);
    return cost_trial(&line->design, line->key);
}

/* No key's growth makes the volume less, so only a quantity needs a search. */
void rb_space_cheapest(const rb_space *space, rb_design *design, size_t key,
                       const GArray *intervals)
{
    enum { SAMPLES = 7 };
    along_key line = {space, *design, NULL, key};
    rb_trial best = {g_array_index(intervals, rb_range, 0).low, NAN, RB_HOPELESS};
    if (space->aim.quantity && try_cost(design->at[key], &line).slack >= 0)
        best = cost_trial(&line.design, key);
    for (guint k = 0; space->aim.quantity && k < intervals->len; k++) {
        rb_design scan[SAMPLES];
        rb_trial samples[SAMPLES];
        for (size_t i = 0; i < SAMPLES; i++) {
            scan[i] = *design;
            scan[i].at[key] =
                rb_along(g_array_index(intervals, rb_range, k), (double)i / (SAMPLES - 1));
        }
        rb_space_judge_all(space, scan, SAMPLES, NULL);
        for (size_t i = 0; i < SAMPLES; i++)
            samples[i] = cost_trial(&scan[i], key);
        const rb_trial found = rb_maximise(
            &(rb_line){try_cost, &line, COST_TOLERANCE, RESOLUTION, -INFINITY, INFINITY, 0, 0},
            samples, SAMPLES);
        best = rb_beats(found, best) ? found : best;
    }
    design->at[key] = best.x;
    rb_space_judge(space, design);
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
