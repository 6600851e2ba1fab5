#include "planner/point/conditions.h"

#include "models/root.h"

enum { RUNGS = 5, FINE_RUNGS = 17 };
static const double TOLERANCE = 1e-6, MOST_SLACK = 50;

/* The verdicts' bounds. */
static const double ADIABATIC_SHARE = 0.01, WALL_CORRECTION = 0.02, PLATE_CORRECTION = 0.02;

/* Which conditions get easier as Ra grows, and which harder. Cr may do either, and mostly falls. */
static const rb_conditions RISING = RB_ONLY(RB_ABOVE_EARLY_ONSET) | RB_ONLY(RB_ABOVE_LATE_ONSET) |
                                    RB_ONLY(RB_GOAL_WALL) | RB_ONLY(RB_SMALL_ADIABATIC) |
                                    RB_ONLY(RB_SMALL_WALL) | RB_ONLY(RB_WITHIN_A_DAY);
static const rb_conditions FALLING = RB_ONLY(RB_GOOD_CR) | RB_ONLY(RB_GOAL_PLATES) |
                                     RB_ONLY(RB_STRICT_LIMITS) | RB_ONLY(RB_SMALL_PLATES);
static const rb_conditions NEED_FLOW = RB_ONLY(RB_GOOD_CR) | RB_ONLY(RB_GOAL_WALL) |
                                       RB_ONLY(RB_GOAL_PLATES) | RB_ONLY(RB_SMALL_WALL) |
                                       RB_ONLY(RB_SMALL_PLATES) | RB_ONLY(RB_WITHIN_A_DAY);

rb_conditions rb_goal_conditions(const rb_cell *cell)
{
    const rb_goal *goal = &cell->goal;
    rb_conditions set = 0;
    set |= isnan(goal->prandtl.low) ? 0 : RB_ONLY(RB_GOAL_PRANDTL);
    set |= isnan(goal->rayleigh) ? 0 : RB_ONLY(RB_GOAL_RAYLEIGH);
    set |= isnan(goal->wall_correction) ? 0 : RB_ONLY(RB_GOAL_WALL);
    set |= isnan(goal->plate_correction) ? 0 : RB_ONLY(RB_GOAL_PLATES);
    if (goal->ultimate_regime)
        set |= RB_ONLY(RB_GOOD_CR) |
               RB_ONLY(g_str_equal(goal->ultimate_regime, "late") ? RB_ABOVE_LATE_ONSET
                                                                  : RB_ABOVE_EARLY_ONSET);
    return set;
}

static rb_reading at_most(const char *symbol, rb_dimension dimension, double value, double bound)
{
    return (rb_reading){symbol, dimension, value, bound, true};
}

static rb_reading at_least(const char *symbol, double value, double bound)
{
    return (rb_reading){symbol, RB_NUMBER, value, bound, false};
}

/* Against whichever end is nearer. */
static rb_reading between(const char *symbol, double value, rb_range range)
{
    return value * value > range.low * range.high ? at_most(symbol, RB_NUMBER, value, range.high)
                                                  : at_least(symbol, value, range.low);
}

rb_reading rb_condition_read(rb_condition condition, const rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    const rb_goal *goal = &mean->cell->goal;
    const rb_heat *heat = &p->heat;
    switch (condition) {
    case RB_GOAL_PRANDTL:
        return between("Pr", mean->fluid.prandtl, goal->prandtl);
    case RB_GOAL_RAYLEIGH:
        return between("Ra", heat->rayleigh, (rb_range){mean->window.ra_min, mean->window.ra_max});
    case RB_ABOVE_EARLY_ONSET:
        return at_least("Ra", heat->rayleigh, rb_ultimate_early(mean->fluid.prandtl));
    case RB_ABOVE_LATE_ONSET:
        return at_least("Ra", heat->rayleigh, rb_ultimate_late(mean->fluid.prandtl));
    case RB_GOOD_CR:
        return at_least("Cr", p->plate_criterion, mean->cell->limits.plate_criterion);
    case RB_GOAL_WALL:
    case RB_SMALL_WALL:
        return at_most("f(W)", RB_RATIO, heat->wall_correction,
                       condition == RB_GOAL_WALL ? goal->wall_correction : WALL_CORRECTION);
    case RB_GOAL_PLATES:
    case RB_SMALL_PLATES:
        return at_most("1 − f(X)", RB_RATIO, 1 - p->plate_factor_bound,
                       condition == RB_GOAL_PLATES ? goal->plate_correction : PLATE_CORRECTION);
    case RB_STRICT_LIMITS:
        return at_most("ΔT", RB_TEMPERATURE_DIFFERENCE, heat->delta_t,
                       mean->strict.delta_t_max * (1 + 1e-9));
    case RB_SMALL_ADIABATIC:
        return at_most("ΔT_ad/ΔT", RB_RATIO, mean->delta_t_adiabatic / heat->delta_t,
                       ADIABATIC_SHARE);
    default:
        return at_most("the time to settle and average", RB_TIME,
                       p->scales.settle + p->scales.average, RB_DAY);
    }
}

/* Only as much of a point as the set reads. */
static void probe(rb_point *p, const rb_mean_state *mean, rb_conditions set, double rayleigh)
{
    const double delta_t = rb_delta_t_at(mean, rayleigh);
    if (set & NEED_FLOW) {
        const rb_heat heat = rb_heat_predict(mean, delta_t);
        rb_point_core(p, mean, &heat);
    } else {
        p->mean = *mean;
        p->heat.delta_t = delta_t;
    }
    p->heat.rayleigh = rayleigh;
}

static double least_slack(const rb_point *p, rb_conditions set)
{
    double least = exp(MOST_SLACK);
    for (rb_condition c = 0; set >> c; c++) {
        if (!(set & RB_ONLY(c)))
            continue;
        const rb_reading r = rb_condition_read(c, p);
        const double ratio = r.is_ceiling ? r.bound / r.value : r.value / r.bound;
        if (!(ratio > 0))
            return -MOST_SLACK;
        least = ratio < least ? ratio : least;
    }
    return log(least);
}

double rb_slack(const rb_mean_state *mean, rb_conditions set, double rayleigh)
{
    rb_point p;
    probe(&p, mean, set, rayleigh);
    return least_slack(&p, set);
}

/* A set along a window, as a function of the fraction of the way up it in ln Ra. */
typedef struct {
    const rb_mean_state *mean;
    rb_conditions set;
} ladder;

static double rayleigh_at(const ladder *l, double fraction)
{
    /* At the onset itself there is no flow to judge. */
    const rb_window *window = &l->mean->window;
    return rb_along_log(
        (rb_range){fmin(window->ra_min * (1 + 1e-9), window->ra_max), window->ra_max}, fraction);
}

static double slack_at(const ladder *l, double fraction)
{
    return rb_slack(l->mean, l->set, rayleigh_at(l, fraction));
}

/* Offset, so that the root lies on the side that holds. */
static double inside_edge(double fraction, void *context)
{
    return slack_at(context, fraction) - TOLERANCE;
}

/* Between a fraction that holds and one that does not. */
static double edge(ladder *l, double holds, double slack, double fails, double shortfall)
{
    return rb_root_in(inside_edge, l,
                      (rb_bracket){holds, slack - TOLERANCE, fails, shortfall - TOLERANCE},
                      TOLERANCE);
}

static double imbalance(double fraction, void *context)
{
    const ladder *l = context;
    rb_point p;
    probe(&p, l->mean, l->set, rayleigh_at(l, fraction));
    return least_slack(&p, l->set & RISING) - least_slack(&p, l->set & FALLING);
}

rb_hold rb_holding(const rb_mean_state *mean, rb_conditions set, rb_end end)
{
    if (set & RB_ONLY(RB_GOAL_RAYLEIGH))
        return (rb_hold){rb_slack(mean, set, mean->cell->goal.rayleigh), mean->cell->goal.rayleigh};

    /* Pr does not depend on Ra, and its slack would hide where the others' runs out. */
    const rb_conditions of_state = set & RB_ONLY(RB_GOAL_PRANDTL);
    if (of_state) {
        const rb_hold hold = rb_holding(mean, set & ~of_state, end);
        return (rb_hold){fmin(hold.slack, rb_slack(mean, of_state, hold.rayleigh)), hold.rayleigh};
    }

    /* Walk in from the end that is wanted. */
    ladder l = {mean, set};
    const double start = end == RB_LOWEST ? 0 : 1;
    const double at_start = slack_at(&l, start);
    double best = start, best_slack = at_start;
    for (int rung = 1; rung < RUNGS && best_slack < 0; rung++) {
        const double fraction = fabs(start - (double)rung / (RUNGS - 1)),
                     slack = slack_at(&l, fraction);
        if (slack > best_slack) {
            best = fraction;
            best_slack = slack;
        }
    }
    /* Opposed conditions may hold only between two rungs, where their slacks cross. */
    if (best_slack < 0 && (set & RISING) && (set & FALLING)) {
        const double crossing = rb_root(imbalance, &l, 0, 1, TOLERANCE);
        const double slack = isnan(crossing) ? -INFINITY : slack_at(&l, crossing);
        if (slack > best_slack) {
            best = crossing;
            best_slack = slack;
        }
    }
    if (end != RB_ANYWHERE && best_slack >= 0 && at_start < 0)
        best = edge(&l, best, best_slack, start, at_start);
    return (rb_hold){best_slack, rayleigh_at(&l, best)};
}

double rb_holding_decades(const rb_mean_state *mean, rb_conditions set)
{
    const rb_window *window = &mean->window;
    if (isnan(window->ra_max))
        return NAN;
    if (!(window->ra_max > window->ra_min) || rb_slack(mean, set & RISING, window->ra_max) < 0)
        return 0;
    /* Start where the rising conditions do, so that a narrow stretch above there is not missed. */
    rb_mean_state upper = *mean;
    upper.window.ra_min = rb_holding(mean, set & RISING, RB_LOWEST).rayleigh;
    ladder l = {&upper, set};
    double share = 0, below = slack_at(&l, 0);
    for (int rung = 1; rung < FINE_RUNGS; rung++) {
        const double low = (rung - 1.0) / (FINE_RUNGS - 1), high = (double)rung / (FINE_RUNGS - 1);
        const double above = slack_at(&l, high);
        if (below >= 0 && above >= 0)
            share += high - low;
        else if (below >= 0)
            share += edge(&l, low, below, high, above) - low;
        else if (above >= 0)
            share += high - edge(&l, high, above, low, below);
        below = above;
    }
    return share * log10(window->ra_max / upper.window.ra_min);
}
