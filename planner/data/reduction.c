/* Reducing a whole file. */
#include "planner/data/plateaus/log.h"

#include "planner/parallel.h"
#include "planner/point/quantities.h"

enum { BLOCK = 256 }; /* rows that one thread takes at a time */

/* No transition or plate explains a Nu this many times from the law's; a wrong unit does. */
static const double FAR_FROM_LAW = 3;

/* A set point is seldom missed by this factor in Ra; a mistyped row is. */
static const double FAR_FROM_SET = 1.3;

/* Numbers that rbplan wrote and read back differ by less. */
static const double SAME_NUMBER = 1e-9;

/* The bits of a row's findings, after those of its remarks. */
enum {
    CHANGES_WARNINGS = RB_REMARK_COUNT, /* it is the first or the worst of its block for one */
    RADIATES,
    FIRST_CONFLICT,
    FIRST_ALTERED = FIRST_CONFLICT + RB_MOST_CROSS_CHECKS,
};

typedef struct {
    rb_reduction *reduction;
    guint64 *findings;                            /* for each row */
    const rb_quantity *results[RB_READING_COUNT]; /* that have a reading's name */
} reducing;

static guint64 bit(size_t place, bool is_set)
{
    return (guint64)is_set << place;
}

static guint64 compare_columns(const reducing *job, size_t row, const rb_point *p)
{
    const rb_measurements *data = job->reduction->data;
    guint64 findings = 0;
    for (size_t i = 0; i < data->check_count; i++)
        findings |=
            bit(FIRST_CONFLICT + i, rb_compare_columns(data, &data->checks[i], row, p).disagree);
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++) {
        const double *values = data->readings[kind].series[RB_VALUES];
        if (!values || !job->results[kind] || isnan(values[row]))
            continue;
        double apart = fabs(rb_quantity_number(job->results[kind], p) - values[row]);
        if (kind == RB_READ_DELTA_T)
            apart = fmin(apart, fabs(p->delta_t_measured - values[row]));
        findings |= bit(FIRST_ALTERED + kind, !(apart <= SAME_NUMBER * fabs(values[row])));
    }
    return findings;
}

/* The model of rotation is rough, so its whole band stands for the law. */
static bool strays_from_law(const rb_point *p)
{
    const double law = p->reduced.nusselt_predicted;
    const rb_range expected = rb_rotates(&p->mean) ? p->nusselt_band : (rb_range){law, law};
    return !rb_within(p->heat.flow.nusselt,
                      (rb_range){expected.low / FAR_FROM_LAW, expected.high * FAR_FROM_LAW});
}

static bool strays_from_sheet(const rb_measurements *data, size_t row, double rayleigh)
{
    return data->set_rayleigh && !data->foreign.is_found &&
           fabs(log(rayleigh / data->set_rayleigh[row])) > log(FAR_FROM_SET);
}

static guint64 remarks_on(const rb_point *p, rb_warnings *seen)
{
    const unsigned before = seen->changes;
    rb_warn_of_point(seen, p);
    return bit(RB_ROW_BREAKS_LIMITS, p->violations != 0) |
           bit(RB_ROW_STRAYS_FROM_LAW, strays_from_law(p)) | bit(RADIATES, p->heat.radiation > 0) |
           bit(CHANGES_WARNINGS, seen->changes != before);
}

static rb_reduced summary_of(const rb_point *p)
{
    return (rb_reduced){.rayleigh = p->heat.rayleigh,
                        .prandtl = p->mean.fluid.prandtl,
                        .nusselt_apparent = p->heat.nusselt_apparent,
                        .nusselt_wall_corrected = p->heat.nusselt_wall_corrected,
                        .nusselt = p->heat.flow.nusselt,
                        .nusselt_predicted = p->reduced.nusselt_predicted,
                        .plate_ratio = p->heat.plate_ratio,
                        .temperature = p->mean.fluid.temperature,
                        .ra_onset = rb_bulk_onset(&p->mean),
                        .ekman = p->mean.rotation.ekman,
                        .rossby = p->rotation.rossby};
}

static void reduce_block(size_t block, void *context)
{
    const reducing *job = context;
    const rb_measurements *data = job->reduction->data;
    g_auto(rb_warnings) seen = rb_warnings_new(NULL);
    for (size_t row = block * BLOCK; row < MIN((block + 1) * BLOCK, data->rows); row++) {
        rb_point p;
        rb_reduced *out = &job->reduction->rows[row];
        *out = (rb_reduced){NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, false};
        const bool reduced = rb_reduce_row(data, row, &p, NULL);
        job->findings[row] = bit(RB_ROW_FAILS, !reduced) | compare_columns(job, row, &p);
        if (!reduced)
            continue;
        *out = summary_of(&p);
        out->is_unsettled = data->log && !rb_log_plateau(data->log, row)->is_settled;
        job->findings[row] |=
            remarks_on(&p, &seen) | bit(RB_ROW_UNSETTLED, out->is_unsettled) |
            bit(RB_ROW_LACKS_ROTATION, rb_row_lacks_rotation(data, row)) |
            bit(RB_ROW_STRAYS_FROM_SHEET, strays_from_sheet(data, row, out->rayleigh));
    }
}

static void gather_findings(const reducing *job)
{
    rb_reduction *reduction = job->reduction;
    for (size_t row = 0; row < reduction->data->rows; row++) {
        const guint64 findings = job->findings[row];
        for (size_t which = 0; which < RB_REMARK_COUNT; which++)
            if (findings & bit(which, true))
                rb_tally_add(&reduction->remarks[which], row);
        for (size_t i = 0; i < reduction->data->check_count; i++)
            if (findings & bit(FIRST_CONFLICT + i, true))
                rb_tally_add(&reduction->conflicts[i], row);
        for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
            reduction->is_altered[kind] |= (findings & bit(FIRST_ALTERED + kind, true)) != 0;
        reduction->has_radiation |= (findings & bit(RADIATES, true)) != 0;
        rb_point point;
        if (findings & bit(CHANGES_WARNINGS, true) &&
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
    g_autofree guint64 *findings = g_new(guint64, data->rows);
    reducing job = {reduction, findings, {NULL}};
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++)
        job.results[kind] = rb_quantity_at(rb_reading_name(kind));
    rb_parallel((data->rows + BLOCK - 1) / BLOCK, reduce_block, &job, progress, "reducing");
    gather_findings(&job);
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

bool rb_reduction_has_rows(const rb_reduction *reduction, GError **error)
{
    const rb_measurements *data = reduction->data;
    rb_point point;
    if (reduction->remarks[RB_ROW_FAILS].count < data->rows ||
        rb_reduce_row(data, 0, &point, error))
        return true;
    g_prefix_error(error, "no %s could be reduced. The first is on this line: ",
                   data->log ? "plateau" : "row");
    return rb_locate(error, ((rb_place){data->source, rb_measurements_line(data, 0), 0}));
}
