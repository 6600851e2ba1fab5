/* Averaging a log's rows over each plateau. */
#include "planner/data/plateaus/samples.h"

#include "planner/data/plateaus/bins.h"
#include "planner/data/plateaus/statistics.h"
#include "planner/data/ways.h"

enum { MOST_SAMPLED = 4096, ALL_SERIES = RB_READING_COUNT * RB_SERIES_COUNT, LEAST_ROWS = 4 };

static const double SPIKE = 5;          /* standard deviations */
static const double HEATED = 3;         /* ΔT and the heat are this many of them above zero */
static const double MOST_SPIKES = 0.15; /* of a plateau's rows */

static double **series_at(rb_measurements *data, size_t index)
{
    return &data->readings[index / RB_SERIES_COUNT].series[index % RB_SERIES_COUNT];
}

static void swap_rows(rb_measurements *data, rb_clock *clock, size_t a, size_t b)
{
    for (size_t i = 0; i <= ALL_SERIES; i++) {
        double *series = i < ALL_SERIES ? *series_at(data, i) : clock->times;
        if (!series)
            continue;
        const double value = series[a];
        series[a] = series[b];
        series[b] = value;
    }
    const int line = clock->lines[a];
    clock->lines[a] = clock->lines[b];
    clock->lines[b] = line;
}

/* A gauge or a tachometer may be read less often than the thermometers. */
static void hold_last_value(double *values, size_t rows)
{
    size_t first = 0;
    while (first + 1 < rows && isnan(values[first]))
        first++;
    for (size_t row = 0; row < rows; row++)
        if (isnan(values[row]))
            values[row] = values[row > first ? row - 1 : first];
}

static bool is_readable(const rb_measurements *data, const rb_clock *clock, size_t row)
{
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++)
        if (data->ways[m] && !(fabs(rb_way_value(data, data->ways[m], row)) < 1e100))
            return false;
    return isfinite(clock->times[row]);
}

/* Leaves the rows that have every value, oldest first. */
static void tidy_rows(rb_measurements *data, rb_clock *clock)
{
    if (rb_clock_add_dates(clock))
        for (size_t row = 0; row < data->rows / 2; row++)
            swap_rows(data, clock, row, data->rows - 1 - row);
    rb_clock_unwind(clock);
    for (rb_measure m = RB_MEASURE_FILL; m < RB_MEASURE_COUNT; m++)
        if (data->ways[m])
            hold_last_value(data->readings[data->ways[m]->first].series[RB_VALUES], data->rows);
    size_t kept = 0;
    for (size_t row = 0; row < data->rows; row++) {
        if (!is_readable(data, clock, row))
            rb_tally_add(&data->log->unreadable, (size_t)clock->lines[row]);
        else if (kept++ < row)
            swap_rows(data, clock, kept - 1, row);
    }
    data->rows = kept;
}

/* The rows of one plateau that are no spikes. */
typedef struct {
    guint32 *rows;
    size_t count, spikes;
    rb_scatter scatter[RB_MEASURE_COUNT];
} selection;

static void select_rows(const rb_measurements *data, const rb_clock *clock, const rb_bins *bins,
                        const rb_stretch *stretch, selection *kept)
{
    const size_t first = stretch->settled * bins->rows_each;
    const size_t end = stretch->end == bins->count ? data->rows : stretch->end * bins->rows_each;
    const size_t sampled = MIN(end - first, MOST_SAMPLED);
    double allowed[RB_MEASURE_COUNT] = {0}, sample[MOST_SAMPLED];
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++) {
        if (!data->ways[m])
            continue;
        for (size_t i = 0; i < sampled; i++)
            sample[i] = rb_way_value(data, data->ways[m], first + i * (end - first) / sampled);
        kept->scatter[m] = rb_robust_scatter(sample, sampled);
        /* Few rows give a poor deviation, and a value that is mostly exact gives none. */
        allowed[m] = fmax(SPIKE * (1 + 10.0 / (double)sampled) * kept->scatter[m].deviation,
                          kept->scatter[m].deviation > 0 ? rb_flicker(bins, m, stretch->levels)
                                                         : rb_least_step(bins, m, stretch->levels));
    }
    kept->rows = g_new(guint32, end - first);
    for (size_t row = first; row < end; row++) {
        bool is_spike = false;
        for (rb_measure m = 0; m < RB_MEASURE_COUNT && !is_spike; m++)
            is_spike = data->ways[m] && fabs(rb_way_value(data, data->ways[m], row) -
                                             kept->scatter[m].median) > allowed[m];
        if (is_spike)
            rb_tally_add(&data->log->spikes, (size_t)clock->lines[row]);
        else
            kept->rows[kept->count++] = (guint32)row;
    }
    kept->spikes = end - first - kept->count;
}

static double mean_over(const double *series, const selection *kept)
{
    double origin = NAN, sum = 0, count = 0;
    for (size_t i = 0; i < kept->count; i++) {
        const double value = series[kept->rows[i]];
        if (isnan(value))
            continue;
        origin = count++ == 0 ? value : origin;
        sum += value - origin;
    }
    return origin + sum / count;
}

static double nusselt_of(const rb_cell *cell, rb_measurement measured)
{
    rb_point point;
    return rb_reduce_measurement(cell, measured, &point, NULL) ? point.heat.flow.nusselt : NAN;
}

/* ∂ ln Nu over ∂ of a measure. */
static double sensitivity(const rb_cell *cell, rb_measurement measured, rb_measure measure)
{
    rb_measurement moved = measured;
    double *const fields[RB_MEASURE_COUNT] = {
        &moved.delta_t, isnan(moved.power) ? &moved.nusselt_apparent : &moved.power,
        &moved.temperature, &moved.fill.value, &moved.rotation};
    const double step = 1e-6 * fabs(*fields[measure]);
    *fields[measure] += step;
    return step == 0 ? 0 : log(nusselt_of(cell, moved) / nusselt_of(cell, measured)) / step;
}

/* The measures' fluctuations are correlated with one
 * another, so they are first combined into those of Nu. */
static rb_plateau_figures figures_of(const rb_measurements *data, const rb_clock *clock,
                                     const selection *kept, rb_measurement mean)
{
    const size_t batches = MIN(kept->count, RB_MOST_BATCHES);
    double times[RB_MOST_BATCHES], nusselts[RB_MOST_BATCHES] = {0}, means[RB_MOST_BATCHES];
    g_autofree double *values = g_new(double, kept->count);
    for (size_t i = 0; i < kept->count; i++)
        values[i] = clock->times[kept->rows[i]];
    rb_batch_means(values, kept->count, times, batches);
    rb_plateau_figures figures = {values[0], values[kept->count - 1], (double)kept->count, NAN,
                                  NAN};
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++) {
        if (!data->ways[m])
            continue;
        for (size_t i = 0; i < kept->count; i++)
            values[i] = rb_way_value(data, data->ways[m], kept->rows[i]) - kept->scatter[m].median;
        rb_batch_means(values, kept->count, means, batches);
        const double factor = sensitivity(data->cell, mean, m);
        for (size_t i = 0; i < batches; i++)
            nusselts[i] += factor * means[i];
        if (m == RB_MEASURE_DELTA_T)
            figures.drift = rb_slope(times, means, batches) *
                            (figures.time_end - figures.time_start) / mean.delta_t;
    }
    figures.nusselt_error = rb_standard_error(nusselts, batches);
    return figures;
}

static bool stands_clear(rb_scatter scatter)
{
    return fabs(scatter.median) > HEATED * scatter.deviation;
}

/* Adds a row to `means`, which is `data` with series of its own. */
static void average(rb_measurements *data, const rb_clock *clock, const rb_bins *bins,
                    const rb_stretch *stretch, rb_measurements *means)
{
    selection kept = {0};
    select_rows(data, clock, bins, stretch, &kept);
    g_autofree guint32 *rows = kept.rows;
    if (kept.count < LEAST_ROWS)
        return;
    const size_t index = means->rows++;
    for (size_t i = 0; i < ALL_SERIES; i++)
        if (*series_at(data, i))
            (*series_at(means, i))[index] = mean_over(*series_at(data, i), &kept);
    /* A tachometer at rest reads noise. */
    if (data->ways[RB_MEASURE_ROTATION] && !stands_clear(kept.scatter[RB_MEASURE_ROTATION]))
        means->readings[RB_READ_ROTATION].series[RB_VALUES][index] = 0;
    const rb_plateau plateau = {
        .figures = figures_of(data, clock, &kept, rb_measurement_at(means, index)),
        .line = clock->lines[rows[0]],
        .is_settled = stretch->is_settled,
        .is_erratic = kept.spikes > LEAST_ROWS &&
                      (double)kept.spikes > MOST_SPIKES * (double)(kept.spikes + kept.count),
        .is_heated = stands_clear(kept.scatter[RB_MEASURE_DELTA_T]) &&
                     stands_clear(kept.scatter[RB_MEASURE_HEAT])};
    g_array_append_val(data->log->plateaus, plateau);
    data->log->averaged += kept.count;
}

bool rb_average_plateaus(rb_measurements *data, rb_clock *clock, rb_progress *progress,
                         GError **error)
{
    rb_log *log = data->log = g_new(rb_log, 1);
    *log = (rb_log){.plateaus = g_array_new(FALSE, FALSE, sizeof(rb_plateau)), .rows = data->rows};
    tidy_rows(data, clock);
    log->clock = clock->notes;
    if (data->rows == 0)
        return rb_fail_at(error, ((rb_place){data->source, (int)log->unreadable.first, 0}),
                          "no row of the log has a time and every value that is needed.");
    rb_report(progress, "finding plateaus", 0, 1);
    g_auto(rb_bins) bins = rb_bins_new(data, clock->times);
    log->trace = rb_bins_trace(&bins);
    g_autoptr(GArray) stretches = rb_find_stretches(&bins);

    rb_measurements means = *data;
    means.rows = 0;
    for (size_t i = 0; i < ALL_SERIES; i++)
        *series_at(&means, i) = *series_at(data, i) ? g_new(double, stretches->len + 1) : NULL;
    for (guint i = 0; i < stretches->len; i++) {
        average(data, clock, &bins, &g_array_index(stretches, rb_stretch, i), &means);
        rb_report(progress, "averaging", i + 1, stretches->len);
    }
    for (size_t i = 0; i < ALL_SERIES; i++)
        g_free(*series_at(data, i));
    *data = means;
    return data->rows > 0 ||
           rb_fail_at(error, ((rb_place){data->source, 0, 0}),
                      "no steady stretch was found in the %zu rows that could be read. A plateau "
                      "needs ten rows or more with the power or the temperatures held. If each row "
                      "is a point already, leave out --plateaus.",
                      log->rows - log->unreadable.count);
}

void rb_log_free(rb_log *log)
{
    if (!log)
        return;
    g_array_unref(log->plateaus);
    g_free(log->trace.time);
    for (rb_measure m = 0; m < RB_MEASURE_COUNT; m++)
        g_free(log->trace.values[m]);
    g_free(log);
}
