/* Where a grid is fine enough for a contour to be believed. */
#include "reports/plot/fields/contour.h"

#include <math.h>

static const double ON_NODE = 1e-9; /* of a cell */

/* A point's place along one axis of the grid. */
typedef struct {
    const double *nodes;
    size_t count;
    bool log;
    size_t below;
    double fraction; /* of the way to the next node */
} place;

static double spacing(const place *along, double from, double to)
{
    return along->log ? log(to / from) : to - from;
}

static place locate(const double *nodes, size_t count, bool logarithmic, double value)
{
    place found = {nodes, count, logarithmic && nodes[0] > 0 && nodes[count - 1] > 0, 0, 0};
    const bool ascending = nodes[count - 1] > nodes[0];
    for (size_t above = count - 1; above > found.below + 1;) {
        const size_t middle = (found.below + above) / 2;
        *((nodes[middle] <= value) == ascending ? &found.below : &above) = middle;
    }
    const double *cell = nodes + found.below;
    found.fraction = spacing(&found, cell[0], value) / spacing(&found, cell[0], cell[1]);
    return found;
}

static size_t nearest_node(const place *along)
{
    return along->below + (along->fraction > 0.5);
}

/* From the values at the four nodes about a cell, of which the outer two may be missing. */
static double error_along(const place *along, const double values[4], bool logarithmic)
{
    double slopes[3], widths[3];
    for (size_t k = 0; k < 3; k++) {
        const double rise =
            logarithmic ? log(values[k + 1] / values[k]) : values[k + 1] - values[k];
        const size_t to = along->below + k;
        widths[k] = isnan(rise) ? NAN : spacing(along, along->nodes[to - 1], along->nodes[to]);
        slopes[k] = rise / widths[k];
    }
    const double curvature = fmax(fabs((slopes[1] - slopes[0]) / (widths[0] + widths[1])),
                                  fabs((slopes[2] - slopes[1]) / (widths[1] + widths[2])));
    const double error =
        curvature * widths[1] * widths[1] * along->fraction * (1 - along->fraction);
    return logarithmic ? error : error / fmax(fabs(values[1]), fabs(values[2]));
}

/* An index below zero has wrapped around, so one comparison finds both ends. */
static double value_at(const rb_field *field, size_t i, size_t j)
{
    return i < field->nx && j < field->ny ? rb_field_value(field, i, j) : NAN;
}

/* A vertex lies on a side of a cell, so only the curvature along that side matters. NaN where the
 * side has a hole. */
static double error_at(const rb_field *field, rb_xy vertex)
{
    const place x = locate(field->x, field->nx, field->log_x, vertex.x),
                y = locate(field->y, field->ny, field->log_y, vertex.y);
    const bool across = x.fraction > ON_NODE && x.fraction < 1 - ON_NODE;
    double values[4];
    for (size_t k = 0; k < 4; k++)
        values[k] = across ? value_at(field, x.below + k - 1, nearest_node(&y))
                           : value_at(field, nearest_node(&x), y.below + k - 1);
    return error_along(across ? &x : &y, values, field->log);
}

rb_path *rb_contour_resolved(const rb_field *field, const rb_path *lines, double tolerance)
{
    rb_path *resolved = rb_path_new();
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(lines, &cursor, &piece);) {
        for (size_t i = 0; i < piece.count; i++)
            if (error_at(field, piece.points[i]) <= tolerance)
                rb_path_add(resolved, piece.points[i]);
            else
                rb_path_break(resolved);
        rb_path_break(resolved);
    }
    return resolved;
}
