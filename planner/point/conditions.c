#include "planner/point/conditions.h"

#include "planner/maximum.h"
#include "planner/point/error_bars.h"

static const double TOLERANCE = 2e-5, RESOLUTION = 1e-6; /* in ln Ra */
static const double ABOVE_ONSET = 1 + 1e-6; /* at the onset there is no flow to judge */
static const double LENIENCE = 1 + 1e-9;    /* for rounding */

static rb_reading at_most(double value, double bound)
{
    return (rb_reading){.value = value, .bound = bound, .is_ceiling = true};
}

static rb_reading at_least(double value, double bound)
{
    return (rb_reading){.value = value, .bound = bound};
}

static rb_reading prandtl(const rb_point *p)
{
    const rb_range wanted = p->mean.cell->goal.prandtl;
    const double Pr = p->mean.fluid.prandtl;
    return Pr * Pr > wanted.low * wanted.high ? at_most(Pr, wanted.high) : at_least(Pr, wanted.low);
}

/* The nearer end of the window. */
static rb_reading window_end(const rb_point *p)
{
    const rb_window *window = &p->mean.window;
    const double wanted = p->mean.cell->goal.rayleigh, top = fmax(window->ra_min, window->ra_max);
    return wanted * wanted > window->ra_min * top ? at_least(top, wanted)
                                                  : at_most(window->ra_min, wanted);
}

/* Fast rotation can hold all convection back beyond either onset. */
static rb_reading early_onset(const rb_point *p)
{
    return at_least(p->heat.rayleigh, fmax(rb_early_onset(p->mean.cell, p->mean.fluid.prandtl),
                                           rb_bulk_onset(&p->mean)));
}

static rb_reading late_onset(const rb_point *p)
{
    return at_least(p->heat.rayleigh, fmax(rb_late_onset(p->mean.cell, p->mean.fluid.prandtl),
                                           rb_bulk_onset(&p->mean)));
}

static rb_reading bulk_onset(const rb_point *p)
{
    return at_least(p->heat.rayleigh, rb_bulk_onset(&p->mean) * LENIENCE);
}

static rb_reading ekman(const rb_point *p)
{
    return at_most(rb_rotates(&p->mean) ? p->mean.rotation.ekman : INFINITY, NAN);
}

static rb_reading froude(const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    const double rate = rb_rotates(&p->mean) ? p->mean.rotation.rate : 0;
    return at_most(rb_froude(rate, cell->geometry.diameter, cell->geometry.gravity), NAN);
}

static rb_reading strict_delta_t(const rb_point *p)
{
    return at_most(p->heat.delta_t, p->mean.strict.delta_t_max * LENIENCE);
}

static rb_reading plate_criterion(const rb_point *p)
{
    return at_least(p->plate_criterion, NAN);
}

static rb_reading wall_heat(const rb_point *p)
{
    return at_most(p->heat.wall_correction, NAN);
}

static rb_reading plate_loss(const rb_point *p)
{
    return at_most(1 - p->plate_factor_bound, NAN);
}

static rb_reading adiabatic_share(const rb_point *p)
{
    return at_most(p->mean.delta_t_adiabatic / p->heat.delta_t, NAN);
}

static rb_reading duration(const rb_point *p)
{
    return at_most(p->scales.settle + p->scales.average, NAN);
}

static rb_reading heat_leak(const rb_point *p)
{
    return at_most(p->heat.heat_leak, NAN);
}

static rb_reading nusselt_error(const rb_point *p)
{
    return at_most(rb_error_bars_at(&p->mean, &p->heat).nusselt, NAN);
}

static rb_reading transition_power(const rb_point *p)
{
    return at_most(rb_ultimate_power(&p->mean, &p->heat), rb_available_power(&p->mean, &p->heat));
}

/* How much of a point a reading needs. */
typedef enum { STATE, DELTA_T, FLOW } depth;

#define KEY(field) .key = offsetof(rb_cell, field)

/* A bound is a constant, or a key of the cell, or else comes with the reading. A goal's miss is
 * blamed on the first of its parts that cannot be added to those above it. */
static const struct {
    rb_reading (*read)(const rb_point *point);
    depth needs;
    rb_end easier;
    double bound;
    size_t key;
} CONDITIONS[RB_CONDITION_COUNT] = {
    [RB_GOAL_PRANDTL] = {prandtl, STATE, .easier = RB_ANYWHERE},
    [RB_GOAL_FROUDE] = {froude, STATE, RB_ANYWHERE, KEY(goal.froude)},
    [RB_GOAL_EKMAN] = {ekman, STATE, RB_ANYWHERE, KEY(goal.ekman)},
    [RB_GOAL_RAYLEIGH] = {window_end, STATE, .easier = RB_ANYWHERE},
    [RB_ABOVE_EARLY_ONSET] = {early_onset, DELTA_T, .easier = RB_HIGHEST},
    [RB_ABOVE_LATE_ONSET] = {late_onset, DELTA_T, .easier = RB_HIGHEST},
    [RB_ABOVE_BULK_ONSET] = {bulk_onset, DELTA_T, .easier = RB_HIGHEST},
    [RB_GOOD_CR] = {plate_criterion, FLOW, RB_LOWEST, KEY(limits.plate_criterion)},
    [RB_GOAL_WALL] = {wall_heat, FLOW, RB_HIGHEST, KEY(goal.wall_correction)},
    [RB_GOAL_PLATES] = {plate_loss, FLOW, RB_LOWEST, KEY(goal.plate_correction)},
    [RB_GOAL_PRECISION] = {nusselt_error, FLOW, RB_HIGHEST, KEY(goal.precision)},
    [RB_STRICT_LIMITS] = {strict_delta_t, DELTA_T, .easier = RB_LOWEST},
    [RB_SMALL_ADIABATIC] = {adiabatic_share, DELTA_T, RB_HIGHEST, .bound = 0.01},
    [RB_SMALL_WALL] = {wall_heat, FLOW, RB_HIGHEST, .bound = 0.02},
    [RB_SMALL_PLATES] = {plate_loss, FLOW, RB_LOWEST, .bound = 0.02},
    [RB_WITHIN_A_DAY] = {duration, FLOW, RB_HIGHEST, .bound = RB_DAY},
    [RB_SMALL_LEAK] = {heat_leak, FLOW, RB_HIGHEST, .bound = 0.02},
    [RB_SMALL_ERROR] = {nusselt_error, FLOW, RB_HIGHEST, 0.01, KEY(goal.precision)},
    [RB_CARRIES_TRANSITION] = {transition_power, FLOW, .easier = RB_LOWEST},
};

rb_conditions rb_goal_conditions(const rb_cell *cell)
{
    const rb_goal *goal = &cell->goal;
    rb_conditions set = 0;
    set |= isnan(goal->prandtl.low) ? 0 : RB_ONLY(RB_GOAL_PRANDTL);
    set |= isnan(goal->rayleigh) ? 0 : RB_ONLY(RB_GOAL_RAYLEIGH);
    set |= isnan(goal->wall_correction) ? 0 : RB_ONLY(RB_GOAL_WALL);
    set |= isnan(goal->plate_correction) ? 0 : RB_ONLY(RB_GOAL_PLATES);
    set |= isnan(goal->precision) ? 0 : RB_ONLY(RB_GOAL_PRECISION);
    set |= isnan(goal->ekman) ? 0 : RB_ONLY(RB_GOAL_EKMAN);
    set |= isnan(goal->froude) ? 0 : RB_ONLY(RB_GOAL_FROUDE);
    if (goal->ultimate_regime && !rb_ignores_ultimate_regime(cell))
        set |= RB_ONLY(RB_GOOD_CR) |
               RB_ONLY(g_str_equal(goal->ultimate_regime, "late") ? RB_ABOVE_LATE_ONSET
                                                                  : RB_ABOVE_EARLY_ONSET);
    return set;
}

rb_conditions rb_rest_of_goal(const rb_cell *cell)
{
    return rb_goal_conditions(cell) & ~RB_ONLY(RB_GOAL_RAYLEIGH);
}

rb_end rb_easier_end(rb_condition condition)
{
    return CONDITIONS[condition].easier;
}

double rb_condition_bound(rb_condition condition, const rb_cell *cell)
{
    const size_t key = CONDITIONS[condition].key;
    const double given = key ? *(const double *)((const char *)cell + key) : NAN;
    return isnan(given) ? CONDITIONS[condition].bound : given;
}

rb_reading rb_condition_read(rb_condition condition, const rb_point *point)
{
    rb_reading reading = CONDITIONS[condition].read(point);
    reading.condition = condition;
    if (isnan(reading.bound))
        reading.bound = rb_condition_bound(condition, point->mean.cell);
    return reading;
}

/* The part of a set that needs just that much. */
static rb_conditions needing(rb_conditions set, depth needs)
{
    rb_conditions part = 0;
    for (rb_condition c = 0; set >> c; c++)
        part |= CONDITIONS[c].needs == needs ? set & RB_ONLY(c) : 0;
    return part;
}

double rb_slack(const rb_mean_state *mean, rb_conditions set, double rayleigh)
{
    if (!set)
        return -RB_HOPELESS;
    rb_point p;
    const double delta_t = rb_delta_t_at(mean, rayleigh);
    if (needing(set, FLOW)) {
        const rb_heat heat = rb_heat_predict(mean, delta_t);
        rb_point_core(&p, mean, &heat);
    } else {
        p.mean = *mean;
        p.heat.delta_t = delta_t;
    }
    p.heat.rayleigh = rayleigh;
    double least = INFINITY;
    for (rb_condition c = 0; set >> c; c++) {
        if (!(set & RB_ONLY(c)))
            continue;
        const rb_reading r = rb_condition_read(c, &p);
        const double ratio = r.is_ceiling ? r.bound / r.value : r.value / r.bound;
        if (!(ratio > 0))
            return RB_HOPELESS;
        least = fmin(least, ratio);
    }
    return rb_clamp(log(least), RB_HOPELESS, -RB_HOPELESS);
}

/* A set along a range of Ra. x is the logarithm of Ra over the range's low end. */
typedef struct {
    const rb_mean_state *mean;
    rb_conditions set;
    rb_range rayleigh;
    double width; /* in x */
    double sign;  /* of the value, which is x itself */
} along_window;

static double rayleigh_at(const along_window *w, double x)
{
    return x >= w->width ? w->rayleigh.high : w->rayleigh.low * exp(x);
}

static rb_trial try_rayleigh(double x, void *context)
{
    const along_window *w = context;
    return (rb_trial){x, w->sign * x, rb_slack(w->mean, w->set, rayleigh_at(w, x))};
}

static rb_hold search_window(const rb_mean_state *mean, rb_conditions set, rb_range rayleigh,
                             rb_end end)
{
    enum { SAMPLES = 4 };
    const double sign = end == RB_LOWEST ? -1 : end == RB_HIGHEST ? 1 : 0;
    along_window w = {mean, set, rayleigh, log(rayleigh.high / rayleigh.low), sign};
    const size_t wanted = end == RB_LOWEST ? 0 : SAMPLES - 1;
    rb_trial samples[SAMPLES], best = samples[wanted] = try_rayleigh(wanted ? w.width : 0, &w);
    if (best.slack < 0 && w.width > 0) {
        for (size_t i = 0; i < SAMPLES; i++)
            if (i != wanted)
                samples[i] =
                    try_rayleigh(rb_along((rb_range){0, w.width}, (double)i / (SAMPLES - 1)), &w);
        const rb_line line = {try_rayleigh, &w,         TOLERANCE, RESOLUTION,
                              -INFINITY,    best.value, 0,         10 * TOLERANCE};
        best = rb_maximise(&line, samples, SAMPLES);
    }
    return (rb_hold){best.slack, rayleigh_at(&w, best.x)};
}

/* A window that is closed is taken as its floor alone, so that the slack stays continuous. */
rb_hold rb_holding(const rb_mean_state *mean, rb_conditions set, rb_end end)
{
    const rb_window *window = rb_window_for(mean, set);
    if (mean->near_critical || !(window->ra_min > 0))
        return (rb_hold){RB_HOPELESS, NAN};
    const double top = fmax(window->ra_min, window->ra_max);
    const rb_conditions of_state = needing(set, STATE);
    rb_hold hold = {0, mean->cell->goal.rayleigh};
    if (set & RB_ONLY(RB_GOAL_RAYLEIGH)) {
        hold.slack = rb_slack(mean, set, hold.rayleigh);
    } else {
        hold = search_window(mean, set & ~of_state & ~RB_ONLY(RB_STRICT_LIMITS),
                             (rb_range){fmin(window->ra_min * ABOVE_ONSET, top), top}, end);
        hold.slack = fmin(hold.slack, rb_slack(mean, of_state, hold.rayleigh));
    }
    hold.slack =
        fmin(hold.slack, window->usable ? window->slack : fmin(window->slack, -G_MINDOUBLE));
    return hold;
}

double rb_ultimate_decades(const rb_mean_state *mean)
{
    enum { SAMPLES = 9 };
    const rb_range above = {
        fmax(mean->window.ra_min, rb_early_onset(mean->cell, mean->fluid.prandtl)),
        mean->window.ra_max};
    if (!(above.low < above.high))
        return isnan(above.high) ? NAN : 0;
    along_window w = {mean, RB_ONLY(RB_GOOD_CR), above, log(above.high / above.low), 0};
    rb_trial samples[SAMPLES];
    for (size_t i = 0; i < SAMPLES; i++)
        samples[i] = try_rayleigh(rb_along((rb_range){0, w.width}, (double)i / (SAMPLES - 1)), &w);
    const rb_line line = {try_rayleigh, &w,       TOLERANCE, RESOLUTION,
                          -INFINITY,    INFINITY, 0,         10 * TOLERANCE};
    g_autoptr(GArray) ranges = rb_feasible_ranges(&line, samples, SAMPLES);
    double width = 0;
    for (guint i = 0; i < ranges->len; i++)
        width += g_array_index(ranges, rb_range, i).high - g_array_index(ranges, rb_range, i).low;
    return width / M_LN10;
}
