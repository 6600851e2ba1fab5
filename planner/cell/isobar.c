#include "planner/cell/isobar.h"

#include "models/fluids/expansion.h"
#include "planner/cell/isobar_rows.h"
#include "planner/words.h"

#include <gsl/gsl_statistics_double.h>
#include <sys/stat.h>

/* Where the file names no phases, the fluid boils between two rows if its density falls by more
 * than this factor, and this many times as steeply as beside them. */
static const double BOILING_FACTOR = 1.25, BOILING_STEEPNESS = 4;

static const double SAME_DENSITY = 0.01;     /* relative, of two rows that print one temperature */
static const double SAME_TEMPERATURE = 1e-9; /* relative */
static const double GAS_EXPANSION = 0.5;     /* the least αT of a gas; an ideal one has 1 */
enum { TEMPERATURE_DIGITS = 5 };             /* as NIST and REFPROP print it */
enum { NEIGHBOURS = 5 };                     /* on each side, that tell a row's rounding */

/* Consecutive rows. */
typedef struct {
    const rb_isobar_row *rows;
    size_t count;
} stretch;

static double density(const rb_isobar_row *row)
{
    return row->values[RB_PROPERTY_DENSITY];
}

/* αT between a row and the next. */
static double steepness(const rb_isobar_row *row)
{
    return log(density(row) / density(row + 1)) / log(row[1].temperature / row->temperature);
}

static bool same_temperature(const rb_isobar_row *a, const rb_isobar_row *b)
{
    return b->temperature <= a->temperature * (1 + SAME_TEMPERATURE);
}

static bool boils_after(stretch all, size_t i)
{
    const rb_isobar_row *row = &all.rows[i];
    if (same_temperature(row, row + 1) || (row->phase == RB_LIQUID && row[1].phase == RB_GAS))
        return true;
    if (row[1].phase != RB_OUT_OF_RANGE || density(row) < BOILING_FACTOR * density(row + 1))
        return false;
    const double before = i > 0 ? steepness(row - 1) : 0;
    const double after = i + 2 < all.count ? steepness(row + 1) : 0;
    return steepness(row) > BOILING_STEEPNESS * fmax(before, after);
}

/* NIST repeats a saturated row that is also one of the even steps. */
static void drop_repeats(GArray *rows)
{
    rb_isobar_row *row = (rb_isobar_row *)rows->data;
    guint kept = 0;
    for (guint i = 0; i < rows->len; i++) {
        const rb_isobar_row *last = kept ? &row[kept - 1] : NULL;
        if (!last || !same_temperature(last, &row[i]) ||
            fabs(density(&row[i]) / density(last) - 1) > SAME_DENSITY)
            row[kept++] = row[i];
    }
    g_array_set_size(rows, kept);
}

static bool is_midway(const rb_isobar_row *row)
{
    return fabs(row[1].temperature - 2 * row->temperature + row[-1].temperature) <=
           SAME_TEMPERATURE * row->temperature;
}

/* Even steps show that the temperatures were not rounded. An end may be a saturated row instead. */
static bool has_even_steps(stretch phase)
{
    for (size_t i = 2; i + 2 < phase.count; i++)
        if (!is_midway(&phase.rows[i]))
            return false;
    return true;
}

/* The median over a row's neighbours, since some programs drop final zeros and some add noise. */
static double density_step(stretch phase, size_t row)
{
    double steps[2 * NEIGHBOURS + 1];
    size_t count = 0;
    for (size_t i = row - MIN(row, NEIGHBOURS); i < MIN(phase.count, row + NEIGHBOURS + 1); i++)
        steps[count++] = phase.rows[i].density_step;
    return gsl_stats_median(steps, 1, count);
}

static rb_sample *new_samples(rb_isobar *isobar, size_t count)
{
    rb_sample *samples = g_new(rb_sample, count);
    g_ptr_array_add(isobar->samples, samples);
    return samples;
}

static void derive_alpha(rb_isobar *isobar, stretch phase, rb_liquid_table *table)
{
    g_autofree rb_density_row *rows = g_new(rb_density_row, phase.count);
    const bool even = has_even_steps(phase);
    for (size_t i = 0; i < phase.count; i++) {
        const double T = phase.rows[i].temperature;
        const bool exact = even && is_midway(&phase.rows[CLAMP(i, 1, phase.count - 2)]);
        rows[i] = (rb_density_row){T, density(&phase.rows[i]),
                                   exact ? 0 : pow(10, floor(log10(T)) + 1 - TEMPERATURE_DIGITS),
                                   density_step(phase, i)};
    }
    rb_sample *alpha = new_samples(isobar, RB_EXPANSION_MOST_SAMPLES);
    rb_sample *error = new_samples(isobar, RB_EXPANSION_MOST_SAMPLES);
    const size_t count = rb_fit_expansion(rows, phase.count, alpha, error);
    table->alpha = (rb_curve){alpha, count};
    table->alpha_error = (rb_curve){error, count};
}

static rb_curve curve_of(rb_isobar *isobar, stretch phase, rb_property property)
{
    rb_sample *samples = new_samples(isobar, phase.count);
    for (size_t i = 0; i < phase.count; i++)
        samples[i] = (rb_sample){phase.rows[i].temperature, phase.rows[i].values[property]};
    return (rb_curve){samples, phase.count};
}

/* How far ln cp at a row is from the line through its neighbours. */
static double bend(const rb_sample *row)
{
    const rb_sample ends[] = {row[-1], row[1]};
    return fabs(log(row->value / rb_curve_at((rb_curve)RB_CURVE(ends), row->temperature)));
}

/* Where the rows are too far apart to follow a peak, cp shows it first. The error is a judgement:
 * half the greatest bend nearby. */
static rb_curve spacing_error(rb_isobar *isobar, rb_curve cp)
{
    rb_sample *error = new_samples(isobar, cp.count);
    for (size_t i = 0; i < cp.count; i++) {
        error[i] = (rb_sample){cp.samples[i].temperature, 0};
        for (size_t near = MAX(i, 2) - 1; near <= MIN(i + 1, cp.count - 2); near++)
            error[i].value = fmax(error[i].value, bend(&cp.samples[near]) / 2);
    }
    return (rb_curve){error, cp.count};
}

/* A gas expands nearly as 1/T. A liquid that expands as much does so the more as it warms. */
static bool looks_like_a_gas(rb_curve alpha)
{
    const rb_sample cold = alpha.samples[0], hot = alpha.samples[alpha.count - 1];
    return hot.value * hot.temperature > GAS_EXPANSION && hot.value < cold.value;
}

/* `side` is RB_LIQUID below a phase boundary, RB_GAS above it, and else what the file says. */
static void add_phase(rb_isobar *isobar, const rb_isobar_rows *file, stretch phase, rb_phase side,
                      double boiling_point)
{
    if (phase.count < RB_EXPANSION_LEAST_ROWS)
        return;
    rb_liquid_table *table = &isobar->phases[isobar->count++];
    *table = (rb_liquid_table){.density = curve_of(isobar, phase, RB_PROPERTY_DENSITY),
                               .cp = curve_of(isobar, phase, RB_PROPERTY_CP),
                               .conductivity = curve_of(isobar, phase, RB_PROPERTY_CONDUCTIVITY),
                               .boiling_point = boiling_point,
                               .origin = RB_ISOBAR,
                               .pressure = file->pressure};
    table->spacing_error = spacing_error(isobar, table->cp);
    if (file->viscosity_is_kinematic)
        table->kinematic_viscosity = curve_of(isobar, phase, RB_PROPERTY_VISCOSITY);
    else
        table->viscosity = curve_of(isobar, phase, RB_PROPERTY_VISCOSITY);
    if (isnan(phase.rows->values[RB_PROPERTY_ALPHA]))
        derive_alpha(isobar, phase, table);
    else
        table->alpha = curve_of(isobar, phase, RB_PROPERTY_ALPHA);

    table->is_gas = side == RB_OUT_OF_RANGE ? table->alpha.count && looks_like_a_gas(table->alpha)
                                            : side == RB_GAS;
    for (size_t i = phase.count; i-- > 0 && phase.rows[i].phase == RB_SUPERCRITICAL;)
        table->supercritical_from = phase.rows[i].temperature;
}

/* Where no row lies on the boundary, each phase is taken to end at its last row. */
static bool add_phases(rb_isobar *isobar, const rb_isobar_rows *file, const char *path,
                       GError **error)
{
    const stretch all = {(const rb_isobar_row *)file->rows->data, file->rows->len};
    size_t first_gas = 0;
    for (size_t i = 0; i + 1 < all.count; i++) {
        if (!boils_after(all, i))
            continue;
        if (first_gas)
            return rb_fail_at(error, ((rb_place){path, all.rows[i + 1].line, 1}),
                              "the density jumps here, and also on line %d. An isobar boils once "
                              "at most: keep the rows of one fluid at one pressure.",
                              all.rows[first_gas].line);
        first_gas = i + 1;
    }
    if (first_gas) {
        const rb_isobar_row *gas = &all.rows[first_gas];
        add_phase(isobar, file, (stretch){all.rows, first_gas}, RB_LIQUID, gas[-1].temperature);
        add_phase(isobar, file, (stretch){gas, all.count - first_gas}, RB_GAS, gas->temperature);
    } else if (all.count) {
        add_phase(isobar, file, all, all.rows->phase, NAN);
    }
    return isobar->count ||
           rb_fail_at(
               error, ((rb_place){path, 0, 0}),
               "fewer than %d rows of one phase have every property. Export more temperatures.",
               RB_EXPANSION_LEAST_ROWS);
}

rb_isobar *rb_isobar_read(const char *path, GError **error)
{
    rb_isobar_rows file;
    if (!rb_isobar_rows_read(path, &file, error))
        return NULL;
    g_autoptr(GArray) rows = file.rows;
    drop_repeats(rows);
    g_autoptr(rb_isobar) isobar = g_atomic_rc_box_new0(rb_isobar);
    g_autofree char *here = g_get_current_dir();
    isobar->path = g_path_is_absolute(path) ? g_strdup(path) : g_build_filename(here, path, NULL);
    isobar->name = g_filename_display_basename(path);
    isobar->source = g_strconcat("the file ", isobar->name, NULL);
    isobar->samples = g_ptr_array_new_with_free_func(g_free);
    return add_phases(isobar, &file, path, error) ? g_steal_pointer(&isobar) : NULL;
}

char *rb_isobar_path(const char *name, const char *cell_path)
{
    g_autofree char *folder = g_path_get_dirname(cell_path);
    return g_path_is_absolute(name) ? g_strdup(name) : g_build_filename(folder, name, NULL);
}

bool rb_isobar_is_at(const rb_isobar *isobar, const char *name, const char *cell_path)
{
    g_autofree char *path = rb_isobar_path(name, cell_path);
    struct stat named, read;
    return stat(path, &named) == 0 && stat(isobar->path, &read) == 0 &&
           named.st_dev == read.st_dev && named.st_ino == read.st_ino;
}

static void clear(void *data)
{
    rb_isobar *isobar = data;
    g_free(isobar->path);
    g_free(isobar->name);
    g_free(isobar->source);
    g_ptr_array_unref(isobar->samples);
}

rb_isobar *rb_isobar_ref(rb_isobar *isobar)
{
    return g_atomic_rc_box_acquire(isobar);
}

void rb_isobar_unref(rb_isobar *isobar)
{
    if (isobar)
        g_atomic_rc_box_release_full(isobar, clear);
}

const rb_liquid_table *rb_isobar_phase(const rb_isobar *isobar, rb_range temperatures,
                                       GError **error)
{
    const rb_liquid_table *liquid = &isobar->phases[0], *gas = &isobar->phases[isobar->count - 1];
    if (liquid == gas || !(temperatures.high > gas->boiling_point))
        return liquid;
    if (temperatures.low >= liquid->boiling_point)
        return gas;
    rb_fail(error,
            "%s is a liquid up to %s and a gas from %s, and these temperatures lie in both. Keep "
            "to one side.",
            isobar->name, rb_say_rounded(liquid->boiling_point, RB_TEMPERATURE, 6, -1).text,
            rb_say_rounded(gas->boiling_point, RB_TEMPERATURE, 6, +1).text);
    return NULL;
}
