#include "planner/design/design_space.h"

#include "planner/parallel.h"

enum { SCAN_STEPS = 24, PEAK_STEPS = 12, MOST_PEAKS = 2, MAX_BISECTIONS = 24 };
static const double PRECISION = 1e-3, IMPOSSIBLE = -1000;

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
    g_autoptr(rb_spec) spec = rb_spec_copy(space->cell->spec);
    for (size_t i = 0; i < space->count; i++)
        if (!rb_spec_set_number(spec, space->varied[i].key, rb_space_value(space, i, design->at[i]),
                                error))
            return NULL;
    return rb_cell_variant(space->cell, g_steal_pointer(&spec), error);
}

void rb_space_judge(const rb_space *space, rb_design *design)
{
    g_autoptr(rb_cell) cell = rb_space_cell(space, design, NULL);
    design->soundness = cell ? rb_soundness(cell) : IMPOSSIBLE;
    design->volume = rb_cell_volume(cell ? cell : space->cell);
}

typedef struct {
    const rb_space *space;
    rb_design *designs;
    size_t key;
} batch;

static void judge_one(size_t index, void *context)
{
    const batch *job = context;
    rb_space_judge(job->space, &job->designs[index]);
}

void rb_space_judge_all(const rb_space *space, rb_design *designs, size_t count,
                        rb_progress *progress)
{
    rb_parallel(count, judge_one, &(batch){space, designs, 0}, progress, "sizing");
}

static rb_design moved(const rb_space *space, rb_design design, size_t key, double fraction)
{
    design.at[key] = fraction;
    rb_space_judge(space, &design);
    return design;
}

/* A golden-section climb between two failing designs, for an interval narrower than the scan. */
static rb_design climb(const rb_space *space, size_t key, rb_design peak, rb_range span)
{
    const double golden = 0.381966;
    for (int step = 0; step < PEAK_STEPS && peak.soundness < 0; step++) {
        const double here = peak.at[key];
        const bool upward = span.high - here > here - span.low;
        const rb_design trial =
            moved(space, peak, key, here + golden * ((upward ? span.high : span.low) - here));
        const bool gains = trial.soundness > peak.soundness;
        *(upward == gains ? &span.low : &span.high) = gains ? here : trial.at[key];
        if (gains)
            peak = trial;
    }
    return peak;
}

static int along_key(const void *a, const void *b, void *key)
{
    const double x = ((const rb_design *)a)->at[*(size_t *)key],
                 y = ((const rb_design *)b)->at[*(size_t *)key];
    return (x > y) - (x < y);
}

static void add_narrow_peaks(const rb_space *space, size_t key, GArray *scan)
{
    const size_t last = scan->len - 1;
    for (size_t i = 0, climbed = 0; i <= last && climbed < MOST_PEAKS; i++) {
        const rb_design *all = (const rb_design *)scan->data;
        const rb_design *below = &all[i ? i - 1 : 0], *above = &all[MIN(i + 1, last)];
        const double rise = all[i].soundness - fmin(below->soundness, above->soundness);
        const bool is_peak = all[i].soundness >= fmax(below->soundness, above->soundness);
        if (is_peak && all[i].soundness < 0 && all[i].soundness + 2 * rise > 0) {
            const rb_design peak =
                climb(space, key, all[i], (rb_range){below->at[key], above->at[key]});
            g_array_append_val(scan, peak);
            climbed++;
        }
    }
    g_array_sort_with_data(scan, along_key, &key);
}

/* Narrows a pair of designs, the first sound and the second not. */
static void bisect(size_t index, void *context)
{
    const batch *job = context;
    rb_design *sound = &job->designs[2 * index], *unsound = sound + 1;
    for (int step = 0; step < MAX_BISECTIONS; step++) {
        const double inside = rb_space_value(job->space, job->key, sound->at[job->key]);
        const double outside = rb_space_value(job->space, job->key, unsound->at[job->key]);
        const bool celsius = job->space->varied[job->key].key->dimension == RB_TEMPERATURE;
        if (fabs(inside - outside) <= PRECISION * fabs(inside) * (celsius ? 0.03 : 1))
            break;
        const rb_design middle = moved(job->space, *sound, job->key,
                                       0.5 * (sound->at[job->key] + unsound->at[job->key]));
        *(middle.soundness >= 0 ? sound : unsound) = middle;
    }
}

GArray *rb_space_intervals(const rb_space *space, const rb_design *design, size_t key,
                           rb_design *nearest, rb_progress *progress)
{
    g_autoptr(GArray) scan = g_array_new(FALSE, FALSE, sizeof(rb_design));
    for (int step = 0; step <= SCAN_STEPS; step++) {
        rb_design trial = *design;
        trial.at[key] = (double)step / SCAN_STEPS;
        g_array_append_val(scan, trial);
    }
    if (fmod(design->at[key] * SCAN_STEPS, 1) != 0)
        g_array_append_vals(scan, design, 1);
    g_array_sort_with_data(scan, along_key, &key);
    rb_space_judge_all(space, (rb_design *)scan->data, scan->len, progress);
    add_narrow_peaks(space, key, scan);

    /* Each end of an interval, beside its unsound neighbour; beside itself at the range's own end.
     */
    g_autoptr(GArray) ends = g_array_new(FALSE, FALSE, sizeof(rb_design));
    const rb_design *all = (const rb_design *)scan->data;
    for (guint i = 0; i < scan->len; i++) {
        if (all[i].soundness > nearest->soundness)
            *nearest = all[i];
        const guint neighbours[] = {i ? i - 1 : i, MIN(i + 1, scan->len - 1)};
        for (size_t side = 0; side < 2 && all[i].soundness >= 0; side++)
            if (neighbours[side] == i || all[neighbours[side]].soundness < 0)
                g_array_append_vals(ends, (rb_design[]){all[i], all[neighbours[side]]}, 2);
    }
    rb_design *pairs = (rb_design *)ends->data;
    rb_parallel(ends->len / 2, bisect, &(batch){space, pairs, key}, NULL, NULL);

    GArray *intervals = g_array_new(FALSE, FALSE, sizeof(rb_range));
    for (guint i = 0; i < ends->len; i += 4)
        g_array_append_vals(intervals, &(rb_range){pairs[i].at[key], pairs[i + 2].at[key]}, 1);
    return intervals;
}
