/* What covers a map of the plane: unusable states, the critical region and the dome. */
#include "reports/charts/view.h"

enum { DOME_STEPS = 80, EDGE_STEPS = 24 };

static bool parted_by_saturation(rb_tag a, rb_tag b)
{
    return b.phase == RB_TWO_PHASE || (a.phase == RB_GAS && b.phase == RB_LIQUID) ||
           (a.phase == RB_LIQUID && b.phase == RB_GAS);
}

/* Windows close along the dome, in a sliver that is thinner than its outline. The few nodes that
 * fall in it would each be drawn a whole cell wide. */
static bool hugs_dome(const rb_map *map, size_t row, size_t column)
{
    const rb_tag *tag = &map->tags[row * map->columns + column];
    return tag->limited_by == RB_PHASE_CHANGE &&
           ((column > 0 && parted_by_saturation(*tag, tag[-1])) ||
            (column + 1 < map->columns && parted_by_saturation(*tag, tag[1])) ||
            (row > 0 && parted_by_saturation(*tag, *(tag - map->columns))) ||
            (row + 1 < map->rows && parted_by_saturation(*tag, tag[map->columns])));
}

/* Where `values` has none or, without them, where the state is unusable. */
static void cover_nodes(const rb_view *view, const float *values, rb_style style)
{
    const rb_map *map = view->map;
    const size_t count = map->rows * map->columns;
    g_autofree float *mask = g_new(float, count);
    bool any = false;
    for (size_t row = 0, i = 0; row < map->rows; row++)
        for (size_t column = 0; column < map->columns; column++, i++) {
            const rb_tag tag = map->tags[i];
            const bool covered = values ? !(values[i] > 0) : !tag.usable;
            const bool marked_otherwise =
                covered &&
                (tag.phase == RB_TWO_PHASE || tag.near_critical || hugs_dome(map, row, column));
            mask[i] = marked_otherwise ? NAN : (float)covered;
            any |= covered && !marked_otherwise;
        }
    if (!any)
        return;
    rb_field field = rb_view_field(view, mask);
    field.log = false;
    field.stepped = true;
    g_autofree rb_field *extended = rb_field_extend(&field, RB_VIEW_EXTEND);
    rb_axes_above(view->axes, extended, 0.5, style);
}

static double fill_at(const rb_cell *cell, double temperature, double density)
{
    if (rb_cell_by_density(cell))
        return density;
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, cell->fluid, temperature);
    return rb_state_at_density(&isotherm, density).pressure;
}

static void add_critical_region(const rb_view *view, const rb_equation *equation)
{
    const rb_cell *cell = view->data->cell;
    const double margin = cell->limits.critical_margin, Tc = equation->critical_temperature;
    const rb_range temperatures = {fmax(Tc * (1 - margin), cell->fluid->temperatures.low),
                                   fmin(Tc * (1 + margin), cell->fluid->temperatures.high)};
    if (!(temperatures.low < temperatures.high))
        return;
    double x[2 * EDGE_STEPS], y[2 * EDGE_STEPS];
    for (size_t i = 0; i < EDGE_STEPS; i++) {
        const size_t back = 2 * EDGE_STEPS - 1 - i;
        y[i] = y[back] = rb_along(temperatures, (double)i / (EDGE_STEPS - 1));
        x[i] = fill_at(cell, y[i], equation->critical_density * (1 - RB_CRITICAL_DENSITY_MARGIN));
        x[back] =
            fill_at(cell, y[i], equation->critical_density * (1 + RB_CRITICAL_DENSITY_MARGIN));
    }
    rb_axes_polygon(view->axes, x, y, RB_COUNT(x), rb_near_critical_style);
}

/* Up the vapour's side and down the liquid's, in steps that shrink toward the flat top. */
static void add_dome(const rb_view *view, const rb_equation *equation)
{
    const rb_cell *cell = view->data->cell;
    const rb_map *map = view->map;
    const bool by_density = rb_cell_by_density(cell);
    const double Tc = equation->critical_temperature;
    const rb_range downward = {fmin(Tc, map->row_values[map->rows - 1]),
                               fmax(map->row_values[0], cell->fluid->temperatures.low)};
    if (!cell->fluid->dome || downward.high >= downward.low)
        return;
    double x[2 * DOME_STEPS], y[2 * DOME_STEPS];
    for (size_t i = 0; i < DOME_STEPS; i++) {
        const size_t back = 2 * DOME_STEPS - 1 - i;
        y[i] = y[back] = rb_along(downward, rb_cube(1 - (double)i / (DOME_STEPS - 1)));
        const rb_saturation saturation =
            y[i] < Tc ? rb_dome_estimate(cell->fluid->dome, y[i])
                      : (rb_saturation){equation->critical_pressure, equation->critical_density,
                                        equation->critical_density};
        x[i] = by_density ? saturation.density_vapour : saturation.pressure;
        x[back] = saturation.density_liquid;
    }
    rb_style style = rb_two_phase_style;
    if (by_density) {
        style.label = style.legend;
        rb_axes_polygon(view->axes, x, y, RB_COUNT(x), style);
    } else {
        rb_axes_line(view->axes, x, y, DOME_STEPS,
                     (rb_style){.stroke = style.fill, .width = 2.6, .legend = "two-phase line"});
    }
}

void rb_plane_cover(const rb_view *view, const float *values)
{
    if (values)
        cover_nodes(view, values, (rb_style){.fill = RB_WHITE});
    cover_nodes(view, NULL, rb_unusable_style);
    const rb_cell *cell = view->data->cell;
    const rb_equation *equation = cell->fluid->substance->equation;
    if (!equation)
        return;
    add_critical_region(view, equation);
    add_dome(view, equation);
    rb_axes_marker(view->axes,
                   rb_cell_by_density(cell) ? equation->critical_density
                                            : equation->critical_pressure,
                   equation->critical_temperature,
                   (rb_style){.fill = RB_WHITE, .marker_size = 4, .legend = "critical point"});
}
