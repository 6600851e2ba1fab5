#include "planner/design/schedule.h"

#include "planner/point/phrases.h"
#include "planner/survey/extremes.h"

typedef struct {
    const rb_survey *survey;
    rb_range prandtl;
    const double *targets;
} planning;

typedef struct {
    rb_range prandtl, rayleigh;
} need;

/* Consecutive set points that share a state. */
typedef struct {
    size_t first, last;
    rb_found found;
} fill;

static double prandtl_slack(const rb_mean_state *mean, rb_range prandtl)
{
    return isnan(prandtl.low)
               ? INFINITY
               : log(fmin(mean->fluid.prandtl / prandtl.low, prandtl.high / mean->fluid.prandtl));
}

/* In ln Ra, on the tighter side; negative where the window does not hold them all. */
static double room(const rb_mean_state *mean, rb_range rayleigh)
{
    return log(fmin(rayleigh.low / mean->window.ra_min, mean->window.ra_max / rayleigh.high));
}

static rb_merit centred(const rb_mean_state *mean, const void *context)
{
    const need *n = context;
    return rb_subject_to(room(mean, n->rayleigh), prandtl_slack(mean, n->prandtl));
}

static rb_merit furthest(const rb_mean_state *mean, const void *context)
{
    const need *n = context;
    return rb_subject_to(log(mean->window.ra_max),
                         fmin(room(mean, n->rayleigh), prandtl_slack(mean, n->prandtl)));
}

static rb_found centre(const planning *p, size_t first, size_t last, const rb_found *hint)
{
    const need n = {p->prandtl, {p->targets[first], p->targets[last]}};
    return rb_search(p->survey, (rb_quest){centred, &n, RB_FINE, false, hint});
}

static bool holds(const rb_found *found)
{
    return found->merit.admissible && found->merit.score >= 0;
}

static void bar(rb_schedule *schedule, double Ra, const rb_found *nearest, rb_range prandtl)
{
    const rb_window *window = &nearest->mean.window;
    rb_barred barred = {Ra, "window", NAN, NULL};
    if (!window->usable) {
        barred.message = g_strdup("no state is usable; 'rbplan check' says why");
    } else if (!nearest->merit.admissible) {
        barred.limit = "prandtl";
        barred.message = g_strdup_printf("no usable state has Pr %s; the nearest has %s",
                                         rb_say_range(prandtl, RB_NUMBER).text,
                                         rb_say_number(nearest->mean.fluid.prandtl).text);
    } else {
        const bool too_high = Ra > window->ra_max;
        const rb_limit limit = too_high ? window->limited_by : window->floor_set_by;
        barred.limit = rb_limit_name(limit);
        barred.nearest = too_high ? window->ra_max : window->ra_min;
        barred.message =
            g_strdup_printf("%s (%s) allows no %s than %s%s", rb_limit_phrase(limit), barred.limit,
                            too_high ? "more" : "less",
                            rb_say_rounded(barred.nearest, RB_NUMBER, 3, too_high ? -1 : +1).text,
                            isnan(prandtl.low) ? "" : " at the Pr asked for");
    }
    g_array_append_val(schedule->barred, barred);
}

/* The Ra below which later set points are barred by the same state as this one. */
static double gap_end(const planning *p, size_t first, size_t count, const rb_found *nearest)
{
    const rb_window *window = &nearest->mean.window;
    if (!nearest->merit.admissible)
        return INFINITY;
    if (p->targets[first] < window->ra_min)
        return window->ra_min;
    const rb_found highest = centre(p, count - 1, count - 1, nearest);
    return highest.mean.window.ra_max < p->targets[first] ? INFINITY : 0;
}

/* From the lowest set point up, each fill goes as far as any state can: that needs the fewest. */
static GArray *cover(const planning *p, size_t count, rb_schedule *schedule)
{
    GArray *fills = g_array_new(FALSE, FALSE, sizeof(fill));
    for (size_t first = 0; first < count;) {
        const rb_found nearest = centre(p, first, first, NULL);
        if (!holds(&nearest)) {
            const double gap = gap_end(p, first, count, &nearest);
            do
                bar(schedule, p->targets[first++], &nearest, p->prandtl);
            while (first < count && p->targets[first] < gap);

            continue;
        }
        const need n = {p->prandtl, {p->targets[first], p->targets[first]}};
        fill f = {first, first,
                  rb_search(p->survey, (rb_quest){furthest, &n, RB_FINE, false, &nearest})};
        while (f.last + 1 < count && p->targets[f.last + 1] <= f.found.mean.window.ra_max)
            f.last++;
        g_array_append_val(fills, f);
        first = f.last + 1;
    }
    return fills;
}

/* Covering from below leaves the last fill idle. Hand set points up while that gives more room. */
static void balance(const planning *p, fill *lower, fill *upper)
{
    size_t stride = (lower->last - lower->first + 1) / 2;
    while (stride > 0) {
        if (lower->last - lower->first >= stride) {
            const size_t last = lower->last - stride;
            const fill below = {lower->first, last, centre(p, lower->first, last, &lower->found)};
            const fill above = {last + 1, upper->last,
                                centre(p, last + 1, upper->last, &upper->found)};
            if (holds(&above.found) &&
                fmin(below.found.merit.score, above.found.merit.score) >
                    fmin(lower->found.merit.score, upper->found.merit.score)) {
                *lower = below;
                *upper = above;
                continue;
            }
        }
        stride /= 2;
    }
}

static void arrange(const planning *p, fill *fills, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fills[i].found = centre(p, fills[i].first, fills[i].last, &fills[i].found);
    for (size_t i = count; i-- > 1;)
        if (fills[i - 1].last + 1 == fills[i].first)
            balance(p, &fills[i - 1], &fills[i]);
    /* Overlap: let a fill's window take in its neighbours' nearest set points, where it can. */
    for (size_t i = 0; i < count; i++) {
        const size_t first = i > 0 ? fills[i - 1].last : fills[i].first,
                     last = i + 1 < count ? fills[i + 1].first : fills[i].last;
        const size_t tries[][2] = {{first, last}, {fills[i].first, last}, {first, fills[i].last}};
        for (size_t k = 0; k < RB_COUNT(tries) && count > 1; k++) {
            const rb_found wider = centre(p, tries[k][0], tries[k][1], &fills[i].found);
            if (holds(&wider)) {
                fills[i].found = wider;
                break;
            }
        }
    }
}

static void add_row(rb_schedule *schedule, const rb_request *request, const rb_mean_state *mean,
                    double Ra)
{
    rb_point point = rb_point_at(mean, rb_delta_t_at(mean, Ra));
    point.run.fill = (double)schedule->fills;
    point.run.settle = fmax(request->settle, point.scales.settle);
    point.run.average = fmax(request->average, point.scales.average);
    point.run.time = point.run.settle + point.run.average;
    schedule->total_time += point.run.time;
    rb_warn_of_point(&schedule->warnings, &point);
    g_array_append_val(schedule->rows, point);
}

static void clear_barred(void *barred)
{
    g_free(((rb_barred *)barred)->message);
}

rb_schedule *rb_schedule_new(const rb_cell *cell, rb_request request)
{
    rb_schedule *schedule = g_new(rb_schedule, 1);
    *schedule = (rb_schedule){cell,
                              g_array_new(FALSE, FALSE, sizeof(rb_point)),
                              g_array_new(FALSE, FALSE, sizeof(rb_barred)),
                              0,
                              0,
                              rb_warnings_new(cell)};
    g_array_set_clear_func(schedule->barred, clear_barred);
    const size_t count = rb_is_single(request.rayleigh) ? 1 : request.points;
    g_autofree double *targets = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        targets[i] = rb_along_log(request.rayleigh, i ? (double)i / (double)(count - 1) : 0);

    g_autoptr(rb_survey) survey = rb_explore(cell, false);
    const planning p = {survey, request.prandtl, targets};
    g_autoptr(GArray) fills = cover(&p, count, schedule);
    arrange(&p, (fill *)fills->data, fills->len);
    for (guint i = 0; i < fills->len; i++) {
        const fill *f = &g_array_index(fills, fill, i);
        schedule->fills++;
        schedule->total_time += request.fill_time;
        for (size_t k = f->first; k <= f->last; k++)
            add_row(schedule, &request, &f->found.mean, targets[k]);
    }
    if (rb_cell_has_deep_thermometers(cell))
        rb_warn(&schedule->warnings, &(rb_warning){.id = RB_WARN_DEEP_THERMOMETERS});
    return schedule;
}

void rb_schedule_free(rb_schedule *schedule)
{
    if (!schedule)
        return;
    g_array_unref(schedule->rows);
    g_array_unref(schedule->barred);
    rb_warnings_clear(&schedule->warnings);
    g_free(schedule);
}
