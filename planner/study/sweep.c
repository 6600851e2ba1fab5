#include "planner/study/sweep.h"

#include "planner/parallel.h"
#include "planner/study/design_space.h"

static const double LEAST_JUMP = 1.5; /* a ratio of heater powers */

static void make_row(size_t index, void *context)
{
    const rb_sweep *sweep = context;
    rb_sweep_row *row = &sweep->rows[index];
    for (size_t key = sweep->count, rest = index; key-- > 0; rest /= sweep->points)
        row->values[key] = rb_along(sweep->varied[key].range,
                                    (double)(rest % sweep->points) / (double)(sweep->points - 1));
    row->cell = rb_varied_cell(sweep->cell, sweep->varied, row->values, sweep->count, &row->reason);
    row->reach = NAN;
}

double rb_sweep_power(const rb_sweep_row *row)
{
    const bool has_point = row->has_goal_point || (row->has_best && !rb_goal_conditions(row->cell));
    return has_point ? rb_row_point(row)->heat.heater_power : NAN;
}

bool rb_goal_point_jumps(const rb_sweep_row *a, const rb_sweep_row *b)
{
    if (!a->has_goal_point || !b->has_goal_point || a->broken == b->broken)
        return false;
    const rb_point *p = &a->goal_point, *q = &b->goal_point;
    const double step = p->heat.heater_power / q->heat.heater_power;
    return fmax(step, 1 / step) > LEAST_JUMP &&
           fabs(log(p->mean.fluid.temperature / q->mean.fluid.temperature)) +
                   fabs(log(p->mean.fluid.density / q->mean.fluid.density)) +
                   fabs(log(p->heat.rayleigh / q->heat.rayleigh)) >
               RB_ROUGH;
}

static void judge_row(size_t index, void *context)
{
    rb_sweep_row *row = &((rb_sweep *)context)->rows[index];
    if (!row->cell)
        return;
    g_autoptr(rb_assessment) a = rb_judge_with_goal_point(row->cell, 0);
    row->failing = rb_barring_verdicts(a);
    row->warning = rb_unsafe_verdicts(a);
    for (const rb_verdict *v = a->verdicts; v < a->verdicts + a->verdict_count; v++)
        if (rb_deciding_load(v)->part)
            row->load_shares[rb_verdict_rules[v->id].load] = exp(-v->margin);
    row->missed = a->goal.miss.condition;
    row->has_best = a->has_best;
    row->best = a->best;
    row->has_goal_point = a->has_goal_point;
    row->goal_point = a->goal_point;
    row->broken = a->has_goal_point
                      ? rb_verdicts_broken_at(&a->goal_point.mean, a->goal_point.heat.rayleigh)
                      : 0;
    if (!a->has_best)
        return;
    const rb_answer reach =
        rb_find_end(a->survey, rb_goal_conditions(row->cell) & RB_ONLY(RB_GOAL_PRANDTL), RB_HIGHEST,
                    &a->highest, a->goal.met ? &a->goal.best : NULL);
    row->reach = rb_is_found(&reach) ? reach.rayleigh : NAN;
}

static bool check_size(size_t count, size_t points, GError **error)
{
    if (count == 0 || count > RB_MAX_SWEPT)
        return rb_fail(error,
                       "give --vary once or twice, such as --vary 'geometry.height=0.2..2 m'.");
    const double designs = pow((double)points, (double)count);
    return (points >= 2 && designs <= RB_MAX_DESIGNS) ||
           rb_fail(error,
                   "--points %zu makes %.0f designs; the limit is 40,000. Give from 2 to %.0f.",
                   points, designs, pow(RB_MAX_DESIGNS, 1 / (double)count));
}

static bool find_example(rb_sweep *sweep, GError **error)
{
    for (size_t i = 0; i < sweep->row_count && !sweep->example; i++)
        sweep->example = sweep->rows[i].cell;
    if (!sweep->example)
        return rb_fail(error, "%s\nNo value of the sweep makes a valid cell.",
                       sweep->rows->reason->message);
    sweep->has_goal = rb_goal_conditions(sweep->example);
    return rb_check_varied(sweep->example, sweep->varied, sweep->count, error);
}

/* By how much the loads pass what is safe, together. */
static double overload_of(const rb_sweep_row *row)
{
    double sum = 0;
    for (rb_load_kind kind = 0; kind < RB_LOAD_COUNT; kind++)
        sum += fmax(0, row->load_shares[kind] - 1);
    return sum;
}

static void sum_up(rb_sweep *sweep)
{
    const double rounding = 1 - 1e-9;
    rb_space_warn(
        &(rb_space){.cell = sweep->example, .varied = sweep->varied, .count = sweep->count},
        &sweep->warnings);
    for (const rb_sweep_row *row = sweep->rows; row < sweep->rows + sweep->row_count; row++) {
        if (!rb_row_works(row))
            continue;
        sweep->working++;
        const double ratio =
            sweep->least ? rb_cell_volume(row->cell) / rb_cell_volume(sweep->least->cell) : 0;
        if (ratio < rounding ||
            (ratio < 1 / rounding && overload_of(row) < overload_of(sweep->least)))
            sweep->least = row;
    }
    if (sweep->least)
        rb_warn_of_design_point(&sweep->warnings, rb_row_point(sweep->least));
}

rb_sweep *rb_sweep_new(const rb_cell *cell, const rb_variation *varied, size_t count, size_t points,
                       rb_progress *progress, GError **error)
{
    if (!check_size(count, points, error))
        return NULL;
    g_autoptr(rb_sweep) sweep = g_new(rb_sweep, 1);
    *sweep = (rb_sweep){.cell = cell,
                        .count = count,
                        .points = points,
                        .row_count = 1,
                        .warnings = rb_warnings_new(cell)};
    for (size_t key = 0; key < count; key++) {
        sweep->varied[key] = varied[key];
        sweep->row_count *= points;
    }
    sweep->rows = g_new0(rb_sweep_row, sweep->row_count);
    rb_parallel(sweep->row_count, make_row, sweep, NULL, NULL);
    if (!find_example(sweep, error))
        return NULL;
    rb_parallel(sweep->row_count, judge_row, sweep, progress, "sweeping");
    sum_up(sweep);
    return g_steal_pointer(&sweep);
}

void rb_sweep_free(rb_sweep *sweep)
{
    if (!sweep)
        return;
    for (size_t i = 0; i < sweep->row_count; i++) {
        rb_cell_free(sweep->rows[i].cell);
        g_clear_error(&sweep->rows[i].reason);
    }
    rb_warnings_clear(&sweep->warnings);
    g_free(sweep->rows);
    g_free(sweep);
}
