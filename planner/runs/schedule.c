#include "planner/runs/schedule.h"

#include "planner/runs/fills.h"

static void warn_of_conditions(rb_schedule *schedule)
{
    for (rb_condition condition = 0; condition < RB_CONDITION_COUNT; condition++) {
        rb_warning worst = {
            .id = RB_WARN_ROWS_BREAK, .condition = condition, .total = schedule->rows->len};
        for (guint i = 0; i < schedule->rows->len; i++) {
            const rb_point *row = &g_array_index(schedule->rows, rb_point, i);
            const double shortfall = -rb_slack(
                &row->mean, rb_asked_of_row(&row->mean, row->heat.rayleigh) & RB_ONLY(condition),
                row->heat.rayleigh);
            worst.count += shortfall > 0;
            if (shortfall > worst.severity) {
                worst.severity = shortfall;
                worst.point = *row;
            }
        }
        if (worst.count)
            rb_warn(&schedule->warnings, &worst);
    }
}

static void add_row(rb_schedule *schedule, const rb_answer *state, double Ra)
{
    rb_point point = rb_answer_point(state, Ra);
    point.run.fill = (double)schedule->fills;
    point.run.settle = fmax(schedule->request.settle, point.scales.settle);
    point.run.average = fmax(schedule->request.average, point.scales.average);
    point.run.time = point.run.settle + point.run.average;
    schedule->total_time += point.run.time;
    rb_warn_of_point(&schedule->warnings, &point);
    g_array_append_val(schedule->rows, point);
}

rb_schedule *rb_schedule_new(const rb_cell *original, rb_request request)
{
    rb_cell *cell = g_memdup2(original, sizeof *original); /* it owns nothing */
    cell->rotation.ekman = request.ekman > 0 ? request.ekman : NAN;
    rb_schedule *schedule = g_new(rb_schedule, 1);
    *schedule = (rb_schedule){.cell = cell,
                              .request = request,
                              .rows = g_array_new(FALSE, FALSE, sizeof(rb_point)),
                              .barred = g_array_new(FALSE, FALSE, sizeof(rb_barred)),
                              .warnings = rb_warnings_new(cell)};
    const size_t count = rb_is_single(request.rayleigh) ? 1 : request.points;
    g_autofree double *targets = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        targets[i] = rb_along_log(request.rayleigh, i ? (double)i / (double)(count - 1) : 0);

    g_autoptr(GArray) fills = rb_place_fills(cell, &request, targets, count, schedule->barred);
    for (guint i = 0; i < fills->len; i++) {
        const rb_series *s = &g_array_index(fills, rb_series, i);
        schedule->fills++;
        schedule->total_time += request.fill_time;
        for (size_t k = s->first; k <= s->last; k++)
            add_row(schedule, &s->answer, targets[k]);
    }
    warn_of_conditions(schedule);
    for (rb_load_kind kind = 0; kind < RB_LOAD_COUNT; kind++)
        if (rb_load_pumped_out(cell, kind).fate == RB_BROKEN)
            rb_warn(&schedule->warnings,
                    &(rb_warning){.id = RB_WARN_PUMPED_OUT, .point.mean.cell = cell, .load = kind});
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
    g_free(schedule->cell);
    g_free(schedule);
}
