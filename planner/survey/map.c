#include "planner/survey/map.h"

#include "planner/parallel.h"
#include "planner/point/layer.h"

size_t rb_steps_count(rb_steps steps)
{
    return rb_is_single(steps.range) ? 1 : steps.count;
}

double rb_steps_at(rb_steps steps, size_t index)
{
    const double fraction = index ? (double)index / (double)(steps.count - 1) : 0;
    return steps.logarithmic ? rb_along_log(steps.range, fraction)
                             : rb_along(steps.range, fraction);
}

static rb_mean_state without_window(const rb_cell_isotherm *row, double fill)
{
    const rb_state state =
        rb_state_at(&row->isotherm, (rb_fill){rb_cell_by_density(row->cell), fill});
    return rb_mean_state_new(row, &state);
}

static rb_mean_state with_window(const rb_cell_isotherm *row, double fill, bool is_rough)
{
    rb_mean_state mean = without_window(row, fill);
    mean.is_rough = is_rough;
    rb_find_window(&mean);
    return mean;
}

static void core_at(rb_point *point, const rb_mean_state *mean, double delta_t)
{
    const rb_heat heat = rb_heat_predict(mean, delta_t);
    rb_point_core(point, mean, &heat);
}

static void core_at_top(rb_point *point, const rb_cell_isotherm *row, double fill, bool is_rough)
{
    const rb_mean_state mean = with_window(row, fill, is_rough);
    core_at(point, &mean, rb_delta_t_max(&mean));
}

void rb_map_row(const rb_cell *cell, double temperature, rb_steps fills,
                void (*visit)(size_t column, const rb_point *point, void *context), void *context)
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, temperature);
    for (size_t column = 0; column < rb_steps_count(fills); column++) {
        rb_point point;
        core_at_top(&point, &row, rb_steps_at(fills, column), false);
        visit(column, &point, context);
    }
}

static double *values_of(rb_steps steps)
{
    double *values = g_new(double, rb_steps_count(steps));
    for (size_t i = 0; i < rb_steps_count(steps); i++)
        values[i] = rb_steps_at(steps, i);
    return values;
}

static rb_map *map_new(rb_steps rows, rb_steps columns, const char *const *keys)
{
    const size_t count = g_strv_length((char **)keys),
                 nodes = rb_steps_count(rows) * rb_steps_count(columns);
    rb_map *map = g_new(rb_map, 1);
    *map = (rb_map){rb_steps_count(rows),  rb_steps_count(columns),
                    values_of(rows),       values_of(columns),
                    g_new(rb_tag, nodes),  g_new0(const rb_quantity *, count + 1),
                    g_new(float *, count), NULL};
    for (size_t i = 0; i < count; i++) {
        map->quantities[i] = rb_quantity_at(keys[i]);
        g_assert(map->quantities[i] && map->quantities[i]->groups & RB_OF_MAP);
        map->fields[i] = g_new(float, nodes);
    }
    return map;
}

typedef struct {
    rb_map *map;
    size_t row;
} destination;

static void store(size_t column, const rb_point *point, void *context)
{
    const destination *to = context;
    const rb_mean_state *mean = &point->mean;
    const size_t at = to->row * to->map->columns + column;
    to->map->tags[at] =
        (rb_tag){(uint8_t)mean->fluid.phase, (uint8_t)mean->window.limited_by,
                 (uint8_t)mean->window.floor_set_by, mean->window.usable, mean->near_critical};
    for (size_t i = 0; to->map->quantities[i]; i++)
        to->map->fields[i][at] = (float)rb_quantity_number(to->map->quantities[i], point);
}

typedef struct {
    const rb_cell *cell;
    rb_map *map;
    rb_steps temperatures, fills;
} mapping;

static void plane_row(size_t index, void *context)
{
    const mapping *job = context;
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, job->cell, job->map->row_values[index]);
    for (size_t column = 0; column < job->map->columns; column++) {
        rb_point point;
        core_at_top(&point, &row, job->map->column_values[column], true);
        store(column, &point, &(destination){job->map, index});
    }
}

static rb_map *fill_plane(const rb_cell *cell, rb_map *map, rb_progress *progress)
{
    rb_parallel(map->rows, plane_row, &(mapping){.cell = cell, .map = map}, progress, "mapping");
    return map;
}

rb_map *rb_map_plane(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                     const char *const *keys, rb_progress *progress)
{
    return fill_plane(cell, map_new(temperatures, fills, keys), progress);
}

/* Even in the power of the fill that spans a fixed factor. The widest step is then about twice an
 * even one, on a linear axis and on a logarithmic one. */
rb_map *rb_map_graded(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                      const char *const *keys, rb_progress *progress)
{
    const double span = 5;
    const double power = fmin(1, log(span) / log(fills.range.high / fills.range.low));
    const rb_range graded = {pow(fills.range.low, power), pow(fills.range.high, power)};
    rb_map *map = map_new(temperatures, fills, keys);
    for (size_t i = 1; i + 1 < map->columns; i++)
        map->column_values[i] =
            pow(rb_along(graded, (double)i / (double)(map->columns - 1)), 1 / power);
    return fill_plane(cell, map, progress);
}

static void closed_row(size_t index, void *context)
{
    const mapping *job = context;
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, job->cell, job->map->row_values[index]);
    for (size_t column = 0; column < job->map->columns; column++) {
        const rb_mean_state mean = without_window(&row, job->map->column_values[column]);
        rb_point point;
        core_at(&point, &mean, NAN);
        store(column, &point, &(destination){job->map, index});
    }
}

rb_map *rb_map_without_windows(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                               const char *const *keys)
{
    mapping job = {.cell = cell, .map = map_new(temperatures, fills, keys)};
    rb_parallel(job.map->rows, closed_row, &job, NULL, NULL);
    return job.map;
}

static void delta_t_row(size_t index, void *context)
{
    const mapping *job = context;
    rb_map *map = job->map;
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, job->cell, rb_steps_at(job->temperatures, index));
    const rb_mean_state mean = with_window(&row, rb_steps_at(job->fills, index), false);
    const double most = isnan(mean.fluid.alpha) ? 0 : rb_layer_delta_t_max(&mean);
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++)
        map->bounds[index][limit] =
            rb_limit_delta_t(&mean, limit, 2 * map->column_values[map->columns - 1]);
    for (size_t column = 0; column < map->columns; column++) {
        rb_point point;
        core_at(&point, &mean,
                map->column_values[column] <= most ? map->column_values[column] : NAN);
        store(column, &point, &(destination){map, index});
    }
}

rb_map *rb_map_against_delta_t(const rb_cell *cell, rb_steps temperatures, rb_steps fills,
                               rb_steps delta_ts, const char *const *keys, rb_progress *progress)
{
    const rb_steps states = rb_is_single(temperatures.range) ? fills : temperatures;
    mapping job = {cell, map_new(states, delta_ts, keys), temperatures, fills};
    job.map->bounds = g_malloc_n(job.map->rows, sizeof *job.map->bounds);
    rb_parallel(job.map->rows, delta_t_row, &job, progress, "mapping");
    return job.map;
}

double rb_map_value(const rb_cell *cell, const rb_quantity *quantity, double temperature,
                    double fill, double delta_t)
{
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, temperature);
    rb_mean_state mean = without_window(&row, fill);
    rb_point point;
    core_at(&point, &mean, delta_t);
    if (isnan(rb_quantity_number(quantity, &point)) && isnan(delta_t) && !mean.near_critical) {
        mean.is_rough = true;
        rb_find_window(&mean);
        core_at(&point, &mean, rb_delta_t_max(&mean));
    }
    return rb_quantity_number(quantity, &point);
}

const float *rb_map_field(const rb_map *map, const char *key)
{
    for (size_t i = 0; map->quantities[i]; i++)
        if (g_str_equal(map->quantities[i]->key, key))
            return map->fields[i];
    g_return_val_if_reached(NULL);
}

void rb_map_free(rb_map *map)
{
    if (!map)
        return;
    for (size_t i = 0; map->quantities[i]; i++)
        g_free(map->fields[i]);
    g_free(map->fields);
    g_free(map->quantities);
    g_free(map->tags);
    g_free(map->row_values);
    g_free(map->column_values);
    g_free(map->bounds);
    g_free(map);
}
