/* Points on a contour have the value that its label says, by a fresh evaluation. */
#include "reports/charts/chart.h"
#include "reports/plot/axes/layer.h"
#include "tests/reports/drawn.h"

#include <string.h>

static const double TOLERANCE = 0.02;
enum { FEWEST_POINTS = 50 };

typedef struct {
    const rb_chart *chart;
    const char *key;
    const char *legend; /* of the contours, where the chart has several kinds */
} mapped;

/* Reads "Pr = 2", "3 × 10<sup>11</sup>" or "50 µK" as a reader would, in SI units. */
static double read_label(const char *markup, rb_dimension dimension)
{
    g_autoptr(GString) text = g_string_new(strchr(markup, '=') ? strchr(markup, '=') + 1 : markup);
    static const char *const changes[][2] = {
        {"\u00a0", " "}, {" × 10<sup>", "e"}, {"10<sup>", "1e"}, {"</sup>", ""}, {"−", "-"}};
    for (size_t i = 0; i < RB_COUNT(changes); i++)
        g_string_replace(text, changes[i][0], changes[i][1], 0);
    double value = NAN;
    if (!rb_parse_quantity(text->str, dimension, &value, NULL))
        fail_msg("cannot read the label %s", markup);
    return value;
}

/* NAN where the chart hatches or covers that point. */
static double evaluate(const rb_chart_data *data, const rb_quantity *quantity, rb_xy at)
{
    const rb_cell *cell = data->cell;
    const bool is_plane = data->form == RB_PLANE,
               by_fill = rb_is_single(cell->envelope.temperature);
    const double temperature = is_plane ? at.y : by_fill ? cell->envelope.temperature.low : at.x;
    const rb_fill fill = {rb_cell_by_density(cell),
                          is_plane || by_fill ? at.x : rb_cell_fill_range(cell).low};
    rb_mean_state mean;
    if (!rb_mean_state_lookup(cell, temperature, fill, &mean, NULL) || !mean.window.usable)
        return NAN;
    const double delta_t = is_plane ? mean.window.delta_t_max : at.y;
    if (!rb_within(delta_t, (rb_range){mean.window.delta_t_min, mean.window.delta_t_max}))
        return NAN;
    const rb_heat heat = rb_heat_predict(&mean, delta_t);
    rb_point point = {0};
    rb_point_core(&point, &mean, &heat);
    return rb_quantity_number(quantity, &point);
}

static double half_way(const rb_scale *scale, double from, double to)
{
    return scale->log ? sqrt(from * to) : (from + to) / 2;
}

/* Each vertex, and the middle of each straight stroke. Returns how many were in view. */
static size_t check_line(const rb_chart_data *data, const rb_axes *axes, const rb_axes_layer *layer,
                         const rb_quantity *quantity)
{
    const double level = read_label(layer->style.label, quantity->dimension);
    size_t checked = 0;
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(layer->points, &cursor, &piece);)
        for (size_t half = 0; piece.count > 1 && half < 2 * piece.count - 1; half++) {
            const rb_xy from = piece.points[half / 2], to = piece.points[(half + 1) / 2];
            const rb_xy at = {half_way(&axes->setup.x, from.x, to.x),
                              half_way(&axes->setup.y, from.y, to.y)};
            const double value = evaluate(data, quantity, at);
            if (fabs(value / level - 1) > TOLERANCE)
                fail_msg("%s: %s is %g at (%g, %g), on the contour of %g", data->cell->name,
                         quantity->key, value, at.x, at.y, level);
            checked += !isnan(value);
        }
    return checked;
}

static void check_charts(rb_cell *owned, size_t grid, const mapped *charts, size_t count)
{
    g_autoptr(rb_cell) cell = owned;
    g_autoptr(rb_plan) plan = rb_plan_new(cell);
    g_autoptr(rb_chart_data) data = rb_chart_data_new(plan, grid, NULL);
    for (const mapped *map = charts; map < charts + count; map++) {
        g_autoptr(GString) caption = g_string_new(NULL);
        g_autoptr(rb_axes) axes = map->chart->plot(data, caption);
        size_t checked = 0;
        for (guint i = 0; axes && i < axes->layers->len; i++) {
            const rb_axes_layer *layer = &g_array_index(axes->layers, rb_axes_layer, i);
            if (layer->kind == RB_LAYER_CONTOUR && g_strcmp0(layer->style.legend, map->legend) == 0)
                checked += check_line(data, axes, layer, rb_quantity_at(map->key));
        }
        if (checked < FEWEST_POINTS)
            fail_msg("%s: %s has %zu points of %s", cell->name, map->chart->name, checked,
                     map->key);
    }
}

static const mapped OF_PLANE[] = {
    {&rb_reach_chart, "ra_max_boussinesq", NULL},
    {&rb_reach_log_chart, "ra_max_boussinesq", NULL},
    {&rb_critical_chart, "ra_max_boussinesq", NULL},
    {&rb_ra_max_chart, "ra_max", NULL},
    {&rb_ra_max_chart, "prandtl", "<i>Pr</i>"},
    {&rb_limits_chart, "ra_max", "<i>Ra</i><sub>max</sub>"},
    {&rb_floor_chart, "ra_min", "<i>Ra</i><sub>min</sub>"},
    {&rb_adiabatic_chart, "delta_t_adiabatic", NULL},
    {&rb_wall_number_chart, "wall_number", NULL},
    {&rb_plate_ratio_chart, "plate_ratio", NULL},
    {&rb_criterion_chart, "plate_criterion", NULL},
    {&rb_turnover_chart, "time_turnover", NULL},
    {&rb_diffusion_chart, "time_diffusion", NULL},
};

static const mapped OF_STRIP[] = {
    {&rb_reach_chart, "rayleigh", NULL},
    {&rb_plate_ratio_chart, "plate_ratio", NULL},
    {&rb_criterion_chart, "plate_criterion", NULL},
    {&rb_turnover_chart, "time_turnover", NULL},
};

static void planes_of_density(void **state G_GNUC_UNUSED)
{
    check_charts(cell_of(MINI), RB_GRID_DEFAULT, OF_PLANE, RB_COUNT(OF_PLANE));
    check_charts(cell_of("cells/grenoble.yaml"), RB_GRID_MIN, OF_PLANE, RB_COUNT(OF_PLANE));
    check_charts(cell_of(MINI), RB_GRID_MIN, &(mapped){&rb_reach_chart, "pressure", "isobars"}, 1);
}

static void a_plane_of_pressure(void **state G_GNUC_UNUSED)
{
    check_charts(cell_of("cells/brno.yaml"), RB_GRID_DEFAULT, OF_PLANE, RB_COUNT(OF_PLANE));
}

static void strips(void **state G_GNUC_UNUSED)
{
    check_charts(cell_of(WATER, "envelope.temperature=2..50 °C"), RB_GRID_MIN, OF_STRIP,
                 RB_COUNT(OF_STRIP));
    check_charts(cell_of("cells/goettingen.yaml"), RB_GRID_MIN, OF_STRIP, RB_COUNT(OF_STRIP));
}

/* Roche et al. (2004), figure 1. */
static void the_mini_cell_reaches_1e11_near_the_critical_isochore(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_cell) cell = cell_of(MINI);
    g_autoptr(rb_plan) plan = rb_plan_new(cell);
    g_autoptr(rb_chart_data) data = rb_chart_data_new(plan, RB_GRID_MIN, NULL);
    g_autoptr(GString) caption = g_string_new(NULL);
    g_autoptr(rb_axes) axes = rb_reach_chart.plot(data, caption);
    rb_xy summit = {0, 0};
    for (guint i = 0; i < axes->layers->len; i++) {
        const rb_axes_layer *layer = &g_array_index(axes->layers, rb_axes_layer, i);
        const bool wanted = g_strcmp0(layer->style.label, "10<sup>11</sup>") == 0;
        for (guint k = 0; wanted && k < layer->points->len; k++)
            if (g_array_index(layer->points, rb_xy, k).y > summit.y)
                summit = g_array_index(layer->points, rb_xy, k);
    }
    assert_close(summit.y, 5.5, 0.01);
    assert_close(summit.x, 70, 0.1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(planes_of_density),
        cmocka_unit_test(a_plane_of_pressure),
        cmocka_unit_test(strips),
        cmocka_unit_test(the_mini_cell_reaches_1e11_near_the_critical_isochore),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
