/* What covers a map of the plane: unusable states, the critical region and the dome. */
#include "reports/charts/view.h"

#include "planner/point/curves.h"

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

static void add_dome(const rb_view *view)
{
    const rb_cell *cell = view->data->cell;
    const rb_map *map = view->map;
    const rb_outline dome =
        rb_dome_outline(cell, (rb_range){map->row_values[0], map->row_values[map->rows - 1]});
    rb_style style = rb_two_phase_style;
    style.label = style.legend;
    if (dome.count && rb_cell_by_density(cell))
        rb_axes_polygon(view->axes, dome.fill, dome.temperature, dome.count, style);
    else if (dome.count)
        rb_axes_line(view->axes, dome.fill, dome.temperature, dome.count / 2,
                     (rb_style){.stroke = style.fill, .width = 2.6, .legend = "two-phase line"});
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
    const rb_outline region = rb_critical_outline(cell);
    if (region.count)
        rb_axes_polygon(view->axes, region.fill, region.temperature, region.count,
                        rb_near_critical_style);
    add_dome(view);
    rb_axes_marker(view->axes,
                   rb_cell_by_density(cell) ? equation->critical_density
                                            : equation->critical_pressure,
                   equation->critical_temperature,
                   (rb_style){.fill = RB_WHITE, .marker_size = 4, .legend = "critical point"});
}
