#include "planner/study/design_space.h"

#include "planner/input/names.h"
#include "planner/parallel.h"
#include "planner/simplex.h"

enum { SEED_BUDGET = 100, STARTS = 2, EVALUATIONS_PER_KEY = 110 };

static const double PENALTY = 20;    /* the cost of a unit of negative margin */
static const double SAME_END = 2e-4; /* as a share of a range */

bool rb_aim_parse(const char *typed, const rb_variation *varied, size_t count, rb_aim *aim,
                  GError **error)
{
    const rb_key *key = rb_key_lookup(typed, NULL);
    if (key) {
        aim->key = key;
        for (size_t i = 0; i < count; i++)
            if (varied[i].key == key)
                return true;
        return rb_fail(error, "--minimize: %s is not varied. Add --vary for it.", key->path);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const rb_quantity *q = rb_quantities; q->key; q++) {
        if (!(q->groups & RB_OF_POINT) || q->type != RB_IS_NUMBER)
            continue;
        if (rb_stands_for(typed, q->key)) {
            aim->quantity = g_str_equal(q->key, "fluid_volume") ? NULL : q;
            return true;
        }
        g_ptr_array_add(names, (char *)q->key);
    }
    for (size_t i = 0; i < count; i++)
        g_ptr_array_add(names, (char *)varied[i].key->path);
    g_ptr_array_add(names, NULL);
    const char *meant = rb_nearest_name(typed, (const char *const *)names->pdata);
    return rb_fail(error, "--minimize: '%s' is no varied key, and no number of a point. %s '%s'%s",
                   typed, meant ? "Did you mean" : "Give one such as",
                   meant ? meant : "heater_power", meant ? "?" : ".");
}

/* A cell from one end of the ranges. Fails if neither gives one, or if a key would change nothing.
 */
static rb_cell *example_of(const rb_space *space, GError **error)
{
    if (space->count == 0 || space->count > RB_MAX_VARIED) {
        rb_fail(error, "give --vary from 1 to %d times, such as --vary 'geometry.height=0.2..2 m'.",
                RB_MAX_VARIED);
        return NULL;
    }
    rb_design corner = {{0}, 0, 0};
    g_autoptr(rb_cell) cell = rb_space_cell(space, &corner, NULL);
    for (size_t i = 0; i < space->count; i++)
        corner.at[i] = 1;
    if (!cell && !(cell = rb_space_cell(space, &corner, error)))
        return NULL;
    return rb_check_varied(cell, space->varied, space->count, error) ? g_steal_pointer(&cell)
                                                                     : NULL;
}

/* A tolerance that is a range would hold its key there, whatever the design. */
static bool check_tolerances(const rb_space *space, GError **error)
{
    const rb_tolerances *all = space->cell->tolerances;
    for (size_t n = 0; all && n < all->count; n++)
        for (size_t i = 0; i < space->count; i++) {
            const rb_tolerance *t = &all->list[n];
            const rb_key *key = space->varied[i].key;
            if (t->form == RB_BETWEEN && (t->key == key || rb_keys_are_rivals(t->key, key)))
                return rb_fail_at(error, t->place,
                                  "tolerances: %s has a range, which cannot follow %s as it "
                                  "varies. Give it a ±, such as 10 %%.",
                                  t->key->path, key->path);
        }
    return true;
}

static double penalised(const rb_design *design)
{
    return design->cost - PENALTY * fmin(design->margin, 0);
}

static bool better(const rb_design *a, const rb_design *b)
{
    return a->margin >= 0 && b->margin >= 0 ? a->cost < b->cost : a->margin > b->margin;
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
    if (better(&design, &d->best))
        d->best = design;
    rb_report(d->progress, "refining", (size_t)++d->evaluations,
              EVALUATIONS_PER_KEY * d->space->count);
    return penalised(&design) + 0.1 * outside;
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
        if (better(&seeds[n], &seeds[first]))
            first = n;
    for (size_t n = 0; n < count; n++)
        if (n != first && (second == first || penalised(&seeds[n]) < penalised(&seeds[second])))
            second = n;
    const double step = 1.0 / (double)(levels - 1);
    descent descents[STARTS] = {{space, seeds[first], seeds[first], step, progress, 0},
                                {space, seeds[second], seeds[first], -step, NULL, 0}};
    rb_parallel(STARTS, descend, descents, NULL, NULL);
    return descents[better(&descents[1].best, &descents[0].best)].best;
}

/* Moves one key to the cheapest value that works. */
static GArray *lower(const rb_space *space, rb_design *design, size_t key, rb_progress *progress)
{
    rb_design nearest = *design;
    GArray *intervals = rb_space_intervals(space, design, key, &nearest, progress);
    if (intervals->len)
        rb_space_cheapest(space, design, key, intervals);
    else
        *design = nearest;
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

/* Where no thickness is safe, the least would be on the point of breaking. */
static void strengthen(const rb_space *space, rb_design *design, size_t key,
                       const GArray *intervals)
{
    design->at[key] = g_array_index(intervals, rb_range, intervals->len - 1).high;
    rb_space_judge(space, design);
}

/* What is to be least first, then the volume, then the thicknesses, then the rest. */
static int turn_of(const rb_space *space, const rb_key *key)
{
    return key == space->aim.key                    ? 0
           : rb_path_inside(key->path, "geometry")  ? 1
           : parts_sized_by(space->cell, key->path) ? 2
                                                    : 3;
}

/* The intervals that are reported hold all that works, safe or not. */
static GArray *working(const rb_space *space, const rb_design *design, size_t key,
                       rb_progress *progress)
{
    rb_space any = *space;
    any.safe = 0;
    rb_design nearest = *design;
    return rb_space_intervals(&any, design, key, &nearest, progress);
}

static void settle(const rb_space *space, rb_design *design, GArray **intervals,
                   rb_progress *progress)
{
    rb_space kept = *space;
    size_t last_moved = 0;
    for (int turn = 0; turn <= 3; turn++) {
        for (size_t i = 0; i < space->count; i++) {
            const rb_parts parts = parts_sized_by(space->cell, space->varied[i].key->path);
            if (turn != turn_of(space, space->varied[i].key) ||
                (parts && make_safe(&kept, design, i, parts, progress)))
                continue;
            g_array_unref(intervals[i]);
            intervals[i] = lower(&kept, design, i, progress);
            if (parts && turn && !space->aim.quantity && intervals[i]->len)
                strengthen(&kept, design, i, intervals[i]);
            last_moved = i;
        }
    }
    for (size_t i = 0; i < space->count; i++) {
        if (i == last_moved && !kept.safe)
            continue;
        g_array_unref(intervals[i]);
        intervals[i] = working(space, design, i, progress);
    }
}

static bool add_corners_at_ends(const rb_space *space, const rb_design *design, size_t key,
                                const GArray *intervals)
{
    bool added = false;
    for (guint k = 0; k < 2 * intervals->len; k++) {
        const rb_range interval = g_array_index(intervals, rb_range, k / 2);
        rb_design end = *design;
        end.at[key] = k % 2 ? interval.high : interval.low;
        added |= end.at[key] != design->at[key] && rb_space_add_corners(space, &end);
    }
    return added;
}

/* Few corners ever decide. So a robust design is sought under those found so far, and sought again
 * whenever it fails in another. The ends of its intervals are then put to the same test. */
static rb_design seek(const rb_space *space, GArray **intervals, rb_progress *progress)
{
    rb_space draft = *space;
    draft.options = RB_DRAFT;
    rb_design design;
    for (bool again = true; again;) {
        design = space->count > 1 ? optimise(&draft, progress) : (rb_design){{0}, -INFINITY, NAN};
        again = design.margin >= 0 && rb_space_add_corners(space, &design);
        if (again)
            continue;
        settle(space, &design, intervals, progress);
        again = design.margin >= 0 && rb_space_add_corners(space, &design);
    }
    const guint settled = space->corners ? space->corners->len : 0;
    for (size_t i = 0; i < space->count && space->corners && design.margin >= 0; i++) {
        for (bool stale = space->corners->len > settled;
             stale || add_corners_at_ends(space, &design, i, intervals[i]); stale = false) {
            g_array_unref(intervals[i]);
            intervals[i] = working(space, &design, i, progress);
        }
    }
    return design;
}

/* The least volume may leave no room for a safe thickness, where a larger design has some. */
static rb_design seek_safe(const rb_space *space, GArray **intervals, rb_progress *progress)
{
    const rb_design least = seek(space, intervals, progress);
    rb_space safe = *space;
    for (size_t i = 0; i < space->count; i++)
        safe.safe |= parts_sized_by(space->cell, space->varied[i].key->path);
    if (least.margin < 0 || !safe.safe || space->count == 1)
        return least;
    rb_design design = least;
    rb_space_judge(&safe, &design);
    if (design.margin >= 0)
        return least;
    GArray *others[RB_MAX_VARIED];
    for (size_t i = 0; i < space->count; i++)
        others[i] = g_array_new(FALSE, FALSE, sizeof(rb_range));
    design = seek(&safe, others, progress);
    for (size_t i = 0; i < space->count; i++) {
        g_array_unref(design.margin >= 0 ? intervals[i] : others[i]);
        intervals[i] = design.margin >= 0 ? others[i] : intervals[i];
    }
    return design.margin >= 0 ? design : least;
}

static void take_design(rb_sizing *sizing, const rb_space *space, const rb_design *design)
{
    sizing->feasible = design->margin >= 0;
    for (size_t i = 0; i < space->count; i++) {
        sizing->varied[i] = space->varied[i];
        sizing->design[i] = rb_space_value(space, i, design->at[i]);
        if (!sizing->feasible)
            g_array_set_size(sizing->intervals[i], 0);
        for (guint k = 0; k < sizing->intervals[i]->len; k++) {
            rb_range *interval = &g_array_index(sizing->intervals[i], rb_range, k);
            if (fabs(interval->low - design->at[i]) < SAME_END) /* found twice */
                interval->low = design->at[i];
            *interval = (rb_range){rb_space_value(space, i, interval->low),
                                   rb_space_value(space, i, interval->high)};
        }
    }
}

static bool assess(rb_sizing *sizing, const rb_space *space, rb_progress *progress, GError **error)
{
    const rb_quantity *quantity = space->aim.quantity;
    sizing->assessment = rb_assess(sizing->cell);
    rb_space_warn(&(rb_space){.cell = sizing->cell, .varied = space->varied, .count = space->count},
                  &sizing->assessment->warnings);
    if (quantity && sizing->feasible &&
        isnan(rb_quantity_number(quantity, rb_design_point(sizing->assessment))))
        return rb_fail(
            error, "--minimize: this cell has no %s. 'rbplan point' shows the numbers that it has.",
            quantity->key);
    if (!space->aim.robust)
        return true;
    sizing->margins = rb_margins_new(sizing->cell, progress, error);
    return sizing->margins != NULL;
}

rb_sizing *rb_size_for(const rb_cell *cell, const rb_variation *varied, size_t count, rb_aim aim,
                       rb_progress *progress, GError **error)
{
    g_autoptr(GArray) corners = aim.robust ? g_array_new(FALSE, FALSE, sizeof(rb_corner)) : NULL;
    rb_space space = {
        .cell = cell, .varied = varied, .count = count, .aim = aim, .corners = corners};
    g_autoptr(rb_cell) example = example_of(&space, error);
    if (!example || (aim.robust && !check_tolerances(&space, error)))
        return NULL;
    g_autoptr(rb_doubts) doubts = aim.robust ? rb_doubts_new(example, error) : NULL;
    if (aim.robust && !doubts)
        return NULL;
    space.doubts = doubts;

    g_autoptr(rb_sizing) sizing = g_new0(rb_sizing, 1);
    sizing->count = count;
    sizing->aim = aim;
    for (size_t i = 0; i < count; i++)
        sizing->intervals[i] = g_array_new(FALSE, FALSE, sizeof(rb_range));
    const rb_design design = seek_safe(&space, sizing->intervals, progress);
    take_design(sizing, &space, &design);
    sizing->cell = rb_space_cell(&space, &design, error);
    return sizing->cell && assess(sizing, &space, progress, error) ? g_steal_pointer(&sizing)
                                                                   : NULL;
}

void rb_sizing_free(rb_sizing *sizing)
{
    if (!sizing)
        return;
    for (size_t i = 0; i < sizing->count; i++)
        g_array_unref(sizing->intervals[i]);
    rb_margins_free(sizing->margins);
    rb_assessment_free(sizing->assessment);
    rb_cell_free(sizing->cell);
    g_free(sizing);
}
