#include "planner/study/design_space.h"

#include "planner/parallel.h"
#include "planner/simplex.h"

enum { SEED_BUDGET = 100, STARTS = 2, EVALUATIONS_PER_KEY = 110 };

/* In ln volume: the cost of a unit of negative margin, and of a whole range of any one key. */
static const double PENALTY = 20, PREFER_SMALL = 1e-3;

/* Fails if a key would change nothing, or if no end of the ranges gives a cell. */
static bool check_space(const rb_space *space, GError **error)
{
    if (space->count == 0 || space->count > RB_MAX_VARIED)
        return rb_fail(
            error, "give --vary from one to %d times, such as --vary 'geometry.height=0.2..2 m'.",
            RB_MAX_VARIED);
    rb_design corner = {{0}, 0, 0};
    g_autoptr(rb_cell) cell = rb_space_cell(space, &corner, NULL);
    for (size_t i = 0; i < space->count; i++)
        corner.at[i] = 1;
    if (!cell && !(cell = rb_space_cell(space, &corner, error)))
        return false;
    return rb_check_varied(cell, space->varied, space->count, error);
}

static double cost_of(const rb_space *space, const rb_design *design)
{
    double cost = log(design->volume) - PENALTY * fmin(design->margin, 0);
    for (size_t i = 0; i < space->count; i++)
        cost += PREFER_SMALL * design->at[i];
    return cost;
}

static bool better(const rb_space *space, const rb_design *a, const rb_design *b)
{
    if (a->margin >= 0 && b->margin >= 0)
        return cost_of(space, a) < cost_of(space, b);
    return a->margin > b->margin;
}

typedef struct {
    const rb_space *space;
    rb_design origin, best;
    double step;
    rb_progress *progress;
    int evaluations;
} descent;

static double descent_cost(const double *x, void *context,
                           bool *stop G_GNUC_UNUSED) // NOLINT(readability-non-const-parameter)
{
    descent *d = context;
    rb_design design;
    double outside = 0;
    for (size_t i = 0; i < d->space->count; i++) {
        const double wanted = d->origin.at[i] + d->step * x[i];
        design.at[i] = rb_clamp(wanted, 0, 1);
        outside += fabs(wanted - design.at[i]);
    }
    rb_space_judge(d->space, &design);
    if (better(d->space, &design, &d->best))
        d->best = design;
    rb_report(d->progress, "refining", (size_t)++d->evaluations,
              EVALUATIONS_PER_KEY * d->space->count);
    return cost_of(d->space, &design) + 0.1 * outside;
}

static void descend(size_t index, void *context)
{
    descent *d = (descent *)context + index;
    rb_simplex_minimise(&(rb_simplex){d->space->count, descent_cost, d, 2e-3, 1e-3,
                                      EVALUATIONS_PER_KEY * (int)d->space->count});
}

/* A coarse grid of designs, then a simplex from the best one and from the cheapest other. */
static rb_design optimise(const rb_space *space, rb_progress *progress)
{
    const size_t levels = MAX(2, MIN(7, (size_t)pow(SEED_BUDGET, 1.0 / (double)space->count)));
    const size_t count = (size_t)lround(pow((double)levels, (double)space->count));
    g_autofree rb_design *seeds = g_new0(rb_design, count);
    for (size_t n = 0; n < count; n++)
        for (size_t i = 0, rest = n; i < space->count; i++, rest /= levels)
            seeds[n].at[i] = (double)(rest % levels) / (double)(levels - 1);
    rb_space_judge_all(space, seeds, count, progress);

    size_t first = 0, second = 1;
    for (size_t n = 1; n < count; n++)
        if (better(space, &seeds[n], &seeds[first]))
            first = n;
    for (size_t n = 0; n < count; n++)
        if (n != first &&
            (second == first || cost_of(space, &seeds[n]) < cost_of(space, &seeds[second])))
            second = n;
    const double step = 1.0 / (double)(levels - 1);
    descent descents[STARTS] = {{space, seeds[first], seeds[first], step, progress, 0},
                                {space, seeds[second], seeds[first], -step, NULL, 0}};
    rb_parallel(STARTS, descend, descents, NULL, NULL);
    return descents[better(space, &descents[1].best, &descents[0].best)].best;
}

/* Moves one key to the lowest value that works. No key's growth makes the volume less. */
static GArray *lower(const rb_space *space, rb_design *design, size_t key, rb_progress *progress)
{
    rb_design nearest = *design;
    GArray *intervals = rb_space_intervals(space, design, key, &nearest, progress);
    if (intervals->len) {
        design->at[key] = g_array_index(intervals, rb_range, 0).low;
        rb_space_judge(space, design);
    } else {
        *design = nearest;
    }
    return intervals;
}

/* The parts whose thickness a key sets. */
static rb_parts parts_sized_by(const rb_cell *cell, const char *path)
{
    const bool both = g_str_equal(path, "plates.thickness");
    rb_parts parts = g_str_equal(path, "wall.thickness") ? RB_WALL : 0;
    if (both ? !rb_spec_get(cell->spec, "plates.top.thickness")
             : g_str_equal(path, "plates.top.thickness"))
        parts |= RB_TOP_PLATE;
    if (both ? !rb_spec_get(cell->spec, "plates.bottom.thickness")
             : g_str_equal(path, "plates.bottom.thickness"))
        parts |= RB_BOTTOM_PLATE;
    return parts;
}

/* Moves a thickness to the least that is safe, if there is one, and keeps its parts so. */
static bool make_safe(rb_space *space, rb_design *design, size_t key, rb_parts parts,
                      rb_progress *progress)
{
    rb_space safer = *space;
    rb_design moved = *design;
    safer.safe |= parts;
    g_autoptr(GArray) intervals = lower(&safer, &moved, key, progress);
    if (intervals->len) {
        *space = safer;
        *design = moved;
    }
    return intervals->len;
}

/* The volume first, then the thicknesses, then the rest. */
static void settle(const rb_space *space, rb_design *design, GArray **intervals,
                   rb_progress *progress)
{
    rb_space kept = *space;
    size_t last_moved = 0;
    for (int pass = 0; pass < 3; pass++) {
        for (size_t i = 0; i < space->count; i++) {
            const char *path = space->varied[i].key->path;
            const rb_parts parts = parts_sized_by(space->cell, path);
            if (pass != (rb_path_inside(path, "geometry") ? 0
                         : parts                          ? 1
                                                          : 2) ||
                (parts && make_safe(&kept, design, i, parts, progress)))
                continue;
            g_array_unref(intervals[i]);
            intervals[i] = lower(&kept, design, i, progress);
            last_moved = i;
        }
    }
    for (size_t i = 0; i < space->count; i++) {
        if (i == last_moved && !kept.safe)
            continue;
        rb_design nearest = *design;
        g_array_unref(intervals[i]);
        intervals[i] = rb_space_intervals(space, design, i, &nearest, progress);
    }
}

rb_sizing *rb_size(const rb_cell *cell, const rb_variation *varied, size_t count,
                   rb_progress *progress, GError **error)
{
    const rb_space space = {cell, varied, count, 0, 0}, draft = {cell, varied, count, RB_DRAFT, 0};
    if (!check_space(&space, error))
        return NULL;
    g_autoptr(rb_sizing) sizing = g_new0(rb_sizing, 1);
    sizing->count = count;
    for (size_t i = 0; i < count; i++)
        sizing->intervals[i] = g_array_new(FALSE, FALSE, sizeof(rb_range));
    rb_design design = count > 1 ? optimise(&draft, progress) : (rb_design){{0}, -INFINITY, NAN};
    rb_space_judge(&space, &design); /* a draft's margin is no proof */
    settle(&space, &design, sizing->intervals, progress);
    sizing->feasible = design.margin >= 0;
    for (size_t i = 0; i < count; i++) {
        sizing->varied[i] = varied[i];
        sizing->design[i] = rb_space_value(&space, i, design.at[i]);
        if (!sizing->feasible)
            g_array_set_size(sizing->intervals[i], 0);
        for (guint k = 0; k < sizing->intervals[i]->len; k++) {
            rb_range *interval = &g_array_index(sizing->intervals[i], rb_range, k);
            *interval = (rb_range){rb_space_value(&space, i, interval->low),
                                   rb_space_value(&space, i, interval->high)};
        }
    }
    sizing->cell = rb_space_cell(&space, &design, error);
    if (!sizing->cell)
        return NULL;
    sizing->assessment = rb_assess(sizing->cell);
    rb_space_warn(&space, &sizing->assessment->warnings);
    return g_steal_pointer(&sizing);
}

void rb_sizing_free(rb_sizing *sizing)
{
    if (!sizing)
        return;
    for (size_t i = 0; i < sizing->count; i++)
        g_array_unref(sizing->intervals[i]);
    rb_assessment_free(sizing->assessment);
    rb_cell_free(sizing->cell);
    g_free(sizing);
}
