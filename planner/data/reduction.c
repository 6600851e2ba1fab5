/* Reducing a whole file, and what to say of it. */
#include "planner/data/measurements.h"

#include "planner/parallel.h"
#include "planner/point/quantities.h"

enum { BLOCK = 256 }; /* rows that one thread takes at a time */

/* No transition or plate explains a Nu this many times from the law's; a wrong unit does. */
static const double FAR_FROM_LAW = 3;

/* How far two columns may differ: as a fraction of ΔT, and of the pressure. */
static const double SAME_TEMPERATURE = 0.02, SAME_PRESSURE = 0.05;

typedef enum {
    FAILS,
    BREAKS_LIMITS,
    STRAYS_FROM_LAW,
    CONTRADICTS_ITSELF,
    CHANGES_WARNINGS, /* the first or the worst of its block to call for some warning */
} remark;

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
    return (guint8)((p->violations != 0) << BREAKS_LIMITS | strays << STRAYS_FROM_LAW |
                    contradicts(data, row, p) << CONTRADICTS_ITSELF |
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
        *out = (rb_reduced){NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
        job->remarks[row] = 1 << FAILS;
        if (!rb_reduce_row(data, row, &p, NULL))
            continue;
        *out = (rb_reduced){p.heat.rayleigh,         p.mean.fluid.prandtl,
                            p.heat.nusselt_apparent, p.heat.nusselt_wall_corrected,
                            p.heat.flow.nusselt,     p.reduced.nusselt_predicted,
                            p.heat.plate_ratio,      p.mean.fluid.temperature};
        job->remarks[row] = remarks_on(data, row, &p, &seen);
    }
}

static char *name_corrections(const rb_cell *cell)
{
    const bool losses = cell->losses.conductance.count || cell->losses.power != 0;
    const bool depth = rb_cell_has_deep_thermometers(cell);
    return g_strdup_printf("adiabatic gradient%s%s, wall %s, plates %s",
                           depth ? ", thermometer depth" : "", losses ? ", losses" : "",
                           cell->wall_model->name, cell->plate_model.name);
}

/* What there is to say of the first row that has a remark. The caller frees it. */
static char *detail(const rb_measurements *data, size_t row, remark which)
{
    rb_point p;
    g_autoptr(GError) reason = NULL;
    if (!rb_reduce_row(data, row, &p, &reason))
        return g_strdup(reason->message);
    g_autofree char *limits = rb_quantity_text(rb_quantity_at("violations"), &p);
    if (which == BREAKS_LIMITS)
        return g_strdup_printf("it breaks %s.", limits);
    if (which == STRAYS_FROM_LAW)
        return g_strdup_printf(
            "Nu is %s, where the law gives %s. Check its numbers and their units.",
            rb_say_number(p.heat.flow.nusselt).text,
            rb_say_number(p.reduced.nusselt_predicted).text);
    return g_strdup("delta_t and density are used, not t_top, t_bottom or pressure. Remove the "
                    "columns that are stale.");
}

/* Returns how many rows have the remark. */
static size_t warn_of_rows(const reducing *job, remark which, const char *what)
{
    const rb_measurements *data = job->reduction->data;
    size_t count = 0, first = 0;
    for (size_t row = 0; row < data->rows; row++)
        if (job->remarks[row] & 1 << which && !count++)
            first = row;
    if (count) {
        g_autofree char *text = detail(data, first, which);
        rb_warn(&job->reduction->warnings, "%s: %zu of %zu rows %s. The first is on line %d: %s",
                data->source, count, data->rows, what, rb_table_line(data->table, first), text);
    }
    return count;
}

static void gather_warnings(const reducing *job)
{
    rb_reduction *reduction = job->reduction;
    for (size_t row = 0; row < reduction->data->rows; row++) {
        rb_point point;
        if (job->remarks[row] & 1 << CHANGES_WARNINGS &&
            rb_reduce_row(reduction->data, row, &point, NULL)) {
            point.violations = 0; /* counted below */
            rb_warn_of_point(&reduction->warnings, &point);
        }
    }
    warn_of_rows(job, BREAKS_LIMITS, "lie outside the cell's limits");
    warn_of_rows(job, CONTRADICTS_ITSELF, "have columns that disagree");
    warn_of_rows(job, STRAYS_FROM_LAW, "are far from the cell's law");
    reduction->failures = warn_of_rows(job, FAILS, "could not be reduced");
}

rb_reduction *rb_reduce(const rb_measurements *data, rb_progress *progress)
{
    rb_reduction *reduction = g_new(rb_reduction, 1);
    *reduction = (rb_reduction){data, g_new(rb_reduced, data->rows), 0,
                                name_corrections(data->cell), rb_warnings_new(data->cell)};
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
    g_free(reduction->corrections);
    rb_warnings_clear(&reduction->warnings);
    g_free(reduction);
}
