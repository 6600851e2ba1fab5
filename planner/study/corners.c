/* No doubt has one adverse end. A taller cell gains Ra and loses Cr, and a heater that does not
 * bind as drawn may bind when Nu is high. So corners are compared, not assembled from single moves.
 *
 * A search of each would take too long. But Ra and the goal's slack are maxima over the envelope,
 * so any one state gives a lower bound on them, in any corner, at little cost. The corner with the
 * least bound is searched, its best state raises the bounds of the rest, and so on until none can
 * be worse than the worst so far.
 *
 * A load starts from the corner that is worst at the nominal cell's most loaded states. Then each
 * doubt is turned over in turn, with a new search, for as long as that makes it worse. */
#include "planner/study/corners.h"

#include "planner/parallel.h"

static const double TOLERANCE = 1e-3; /* of a score */
static const double NOISE = 1e-6;

/* A corner that has been searched. */
typedef struct {
    double score;
    rb_mean_state states[2]; /* where it is reached; for a load, outward and inward */
} finding;

static finding search(const rb_cell *cell, rb_verdict_id by)
{
    g_autoptr(rb_survey) survey = rb_survey_new(cell, 0);
    if (by == RB_BY_RAYLEIGH) {
        const rb_answer highest = rb_highest_for_goal(survey);
        return (finding){rb_is_found(&highest) ? highest.value : -INFINITY, {highest.mean}};
    }
    if (by == RB_VERDICT_GOAL) {
        const rb_answer most = rb_most_slack(survey, rb_goal_conditions(cell));
        return (finding){most.value, {most.mean}};
    }
    const rb_worst_loads loads = rb_find_loads(survey, NULL);
    return (finding){rb_load_slack(cell, rb_verdict_rules[by].load, loads.pressures),
                     {loads.outward.mean, loads.inward.mean}};
}

double rb_corner_score(const rb_cell *cell, rb_verdict_id by)
{
    return search(cell, by).score;
}

/* The same share of the way along another range. */
static double carried(double value, rb_range from, rb_range to)
{
    if (from.low == to.low && from.high == to.high)
        return value;
    const double share = rb_is_single(from) ? 0 : (value - from.low) / (from.high - from.low);
    return rb_along(to, rb_clamp(share, 0, 1));
}

/* One corner's state in another corner, without its window. False if that has no such state. */
static bool carry(const rb_mean_state *known, const rb_cell *cell, rb_mean_state *mean)
{
    if (!known->cell)
        return false;
    const rb_cell *from = known->cell;
    const double T =
        carried(known->fluid.temperature, from->envelope.temperature, cell->envelope.temperature);
    const rb_fill old = rb_fill_of(known),
                  fill = {old.by_density,
                          carried(old.value, rb_cell_fill_range(from), rb_cell_fill_range(cell))};
    rb_state state = known->fluid;
    const bool is_same =
        from->fluid == cell->fluid && T == state.temperature && fill.value == old.value;
    if (!is_same && !rb_lookup_state(cell->fluid, T, fill, &state, NULL))
        return false;
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, T);
    *mean = rb_mean_state_new(&row, &state);
    return true;
}

static double lower_bound(const finding *known, const rb_cell *cell, rb_verdict_id by)
{
    rb_mean_state mean;
    if (!carry(known->states, cell, &mean))
        return -INFINITY;
    rb_find_window(&mean);
    if (by == RB_VERDICT_GOAL)
        return rb_state_slack(&mean, rb_goal_conditions(cell));
    const rb_hold hold = rb_holding(&mean, rb_rest_of_goal(cell), RB_HIGHEST);
    return hold.slack >= 0 ? log(hold.rayleigh) : -INFINITY;
}

static double load_estimate(const finding *known, const rb_cell *cell, rb_verdict_id by)
{
    rb_mean_state mean;
    rb_pressures pressures = {NAN, NAN};
    for (size_t i = 0; i < RB_COUNT(known->states); i++)
        if (carry(&known->states[i], cell, &mean))
            pressures = (rb_pressures){fmax(pressures.outward, rb_pressures_at(&mean).outward),
                                       fmax(pressures.inward, rb_pressures_at(&mean).inward)};
    return rb_load_slack(cell, rb_verdict_rules[by].load, pressures);
}

typedef struct {
    const rb_doubts *doubts;
    const rb_cell *cell;
    size_t count;
    rb_corner *corners;
    rb_cell **cells;
    bool with_rayleigh;
    rb_worst_corners *worst;
} study;

static void keep_worse(rb_worst *worst, rb_corner corner, double score)
{
    if (score < worst->score)
        *worst = (rb_worst){corner, score};
}

static rb_worst branch_and_bound(const study *s, rb_verdict_id by)
{
    g_autofree double *bounds = g_new(double, s->count);
    for (size_t i = 0; i < s->count; i++)
        bounds[i] = -INFINITY;
    finding found = search(s->cell, by);
    rb_worst worst = {{0, 0}, found.score};
    for (;;) {
        const double enough =
            by == RB_VERDICT_GOAL && worst.score >= 0 ? 0 : worst.score - TOLERANCE;
        size_t least = 0;
        for (size_t i = 0; i < s->count; i++) {
            if (bounds[i] < enough)
                bounds[i] = fmax(bounds[i], lower_bound(&found, s->cells[i], by));
            least = bounds[i] < bounds[least] ? i : least;
        }
        if (bounds[least] >= enough)
            return worst;
        found = search(s->cells[least], by);
        bounds[least] = INFINITY;
        keep_worse(&worst, s->corners[least], found.score);
    }
}

static rb_worst worst_estimate(const study *s, rb_verdict_id by)
{
    const finding nominal = search(s->cell, by);
    size_t least = 0;
    double lowest = INFINITY;
    for (size_t i = 0; i < s->count; i++) {
        const double estimate = load_estimate(&nominal, s->cells[i], by);
        least = estimate < lowest ? i : least;
        lowest = fmin(lowest, estimate);
    }
    s->worst->by[by] = (rb_worst){{0, 0}, nominal.score};
    return (rb_worst){s->corners[least], rb_corner_score(s->cells[least], by)};
}

static rb_worst descend(const study *s, rb_verdict_id by, rb_worst worst)
{
    const size_t count = s->doubts->count;
    for (size_t i = 0, untried = count; untried > 0 && worst.corner.low != worst.corner.high;
         i = (i + 1) % count) {
        const rb_corner turned = {worst.corner.low ^ RB_ONLY(i), worst.corner.high ^ RB_ONLY(i)};
        g_autoptr(rb_cell) cell = rb_corner_cell(s->doubts, s->cell, turned, NULL);
        const double score = cell ? rb_corner_score(cell, by) : INFINITY;
        untried--;
        if (score < worst.score - NOISE) {
            worst = (rb_worst){turned, score};
            untried = count - 1;
        }
    }
    return worst;
}

/* The slowest come first. */
static void find_worst(size_t index, void *context)
{
    const study *s = context;
    const rb_verdict_id by = (rb_verdict_id)(RB_BY_RAYLEIGH - index);
    rb_worst found = s->worst->by[by] = (rb_worst){{0, 0}, INFINITY};
    if (by == RB_BY_RAYLEIGH ? s->with_rayleigh : by == RB_VERDICT_GOAL) {
        found = branch_and_bound(s, by);
        if (s->doubts->count > RB_ALL_CORNERS_UP_TO)
            found = descend(s, by, found);
    } else if (by != RB_BY_RAYLEIGH && rb_is_breaking_load(by)) {
        found = descend(s, by, worst_estimate(s, by));
    }
    keep_worse(&s->worst->by[by], found.corner, found.score);
}

static void make_cell(size_t index, void *context)
{
    const study *s = context;
    s->cells[index] = rb_corner_cell(s->doubts, s->cell, s->corners[index], NULL);
}

bool rb_find_worst_corners(const rb_doubts *doubts, const rb_cell *cell, bool with_rayleigh,
                           rb_worst_corners *worst, GError **error)
{
    const size_t count = (size_t)1 << MIN(doubts->count, RB_ALL_CORNERS_UP_TO);
    const guint32 all = G_MAXUINT32 >> (32 - doubts->count);
    g_autofree rb_corner *corners = g_new(rb_corner, count);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (size_t i = 0; i < count; i++) {
        const guint32 high = ((guint32)i | g_rand_int(random) << RB_ALL_CORNERS_UP_TO) & all;
        corners[i] = (rb_corner){all & ~high, high};
    }
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func((GDestroyNotify)rb_cell_free);
    g_ptr_array_set_size(cells, (gint)count);
    const rb_doubts of_cell = rb_doubts_for(doubts, cell);
    study s = {&of_cell, cell, count, corners, (rb_cell **)cells->pdata, with_rayleigh, worst};
    rb_parallel(count, make_cell, &s, NULL, NULL);
    for (size_t i = 0; i < count; i++)
        if (!s.cells[i]) {
            worst->invalid = corners[i];
            rb_cell_free(rb_corner_cell(doubts, cell, corners[i], error)); /* for its message */
            return false;
        }
    rb_parallel(RB_BY_RAYLEIGH + 1, find_worst, &s, NULL, NULL);
    return true;
}
