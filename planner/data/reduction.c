/* Reducing a whole file. */
#include "planner/data/measurements.h"

#include "planner/parallel.h"

enum { BLOCK = 256 }; /* rows that one thread takes at a time */

/* No transition or plate explains a Nu this many times from the law's; a wrong unit does. */
static const double FAR_FROM_LAW = 3;

/* How far two columns may differ: as a fraction of ΔT, and of the pressure. */
static const double SAME_TEMPERATURE = 0.02, SAME_PRESSURE = 0.05;

/* One more bit of a row's remarks: it is the first or the worst of its block for some warning. */
enum { CHANGES_WARNINGS = RB_REMARK_COUNT };

typedef struct {
    rb_reduction *reduction;
    guint8 *remarks; /* for each row, bits 1 << remark */
} reducing;

static double spare(const rb_measurements *data, rb_reading_kind kind, size_t row)
{
    return data->spares[kind] ? data->spares[kind][row] : NAN;
}

static bool contradicts(const rb_measurements *data, size_t row, const rb_point *p)
{
    const double top = spare(data, RB_READ_T_TOP, row), bottom = spare(data, RB_READ_T_BOTTOM, row);
    const double apart = fmin(fabs((bottom - top) / p->delta_t_measured - 1),
                              fabs((bottom - top) / p->heat.delta_t - 1));
    return apart > SAME_TEMPERATURE ||
           fabs(spare(data, RB_READ_PRESSURE, row) / p->mean.fluid.pressure - 1) > SAME_PRESSURE;
}

static guint8 remarks_on(const rb_measurements *data, size_t row, const rb_point *p,
                         rb_warnings *seen)
{
    const unsigned before = seen->changes;
    rb_warn_of_point(seen, p);
    const bool strays = !rb_within(p->heat.flow.nusselt / p->reduced.nusselt_predicted,
                                   (rb_range){1 / FAR_FROM_LAW, FAR_FROM_LAW});
    return (guint8)((p->violations != 0) << RB_ROW_BREAKS_LIMITS |
                    strays << RB_ROW_STRAYS_FROM_LAW |
                    contradicts(data, row, p) << RB_ROW_CONTRADICTS_ITSELF |
                    (seen->changes != before) << CHANGES_WARNINGS);
}

static void reduce_block(size_t block, void *context)
{
    const reducing *job = context;
    const rb_measurements *data = job->reduction->data;
    g_auto(rb_warnings) seen = rb_warnings_new(NULL);
    for (size_t row = block * BLOCK; row < MIN((block + 1) * BLOCK, data->rows); row++) {
        rb_point p;
        rb_reduced *out = &job->reduction->rows[row];
        *out = (rb_reduced){NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
        job->remarks[row] = 1 << RB_ROW_FAILS;
        if (!rb_reduce_row(data, row, &p, NULL))
            continue;
        *out = (rb_reduced){p.heat.rayleigh,         p.mean.fluid.prandtl,
                            p.heat.nusselt_apparent, p.heat.nusselt_wall_corrected,
                            p.heat.flow.nusselt,     p.reduced.nusselt_predicted,
                            p.heat.plate_ratio,      p.mean.fluid.temperature,
                            p.mean.ra_onset};
        job->remarks[row] = remarks_on(data, row, &p, &seen);
    }
}

static void gather_warnings(const reducing *job)
{
    rb_reduction *reduction = job->reduction;
    for (size_t row = 0; row < reduction->data->rows; row++) {
        for (rb_remark which = 0; which < RB_REMARK_COUNT; which++)
            if (job->remarks[row] & 1 << which && !reduction->remarks[which].count++)
                reduction->remarks[which].first = row;
        rb_point point;
        if (job->remarks[row] & 1 << CHANGES_WARNINGS &&
            rb_reduce_row(reduction->data, row, &point, NULL)) {
            point.violations = 0; /* counted among the remarks */
            rb_warn_of_point(&reduction->warnings, &point);
        }
    }
}

rb_reduction *rb_reduce(const rb_measurements *data, rb_progress *progress)
{
    rb_reduction *reduction = g_new(rb_reduction, 1);
    *reduction = (rb_reduction){.data = data,
                                .rows = g_new(rb_reduced, data->rows),
                                .warnings = rb_warnings_new(data->cell)};
    g_autofree guint8 *remarks = g_new(guint8, data->rows);
    reducing job = {reduction, remarks};
    rb_parallel((data->rows + BLOCK - 1) / BLOCK, reduce_block, &job, progress, "reducing");
    gather_warnings(&job);
    return reduction;
}

void rb_reduction_free(rb_reduction *reduction)
{
    if (!reduction)
        return;
    g_free(reduction->rows);

    rb_warnings_clear(&reduction->warnings);
    g_free(reduction);
}
