/* Checks a contour against the function itself, wherever its grid is too coarse to be believed. */
#include "reports/plot/fields/contour.h"

#include <math.h>

static const double ON_NODE = 1e-9; /* of a cell */
static const double KINK = 4;       /* how many times the estimate the error at a kink may be */

/* Estimated errors that are not worth mending. Beside a hole, a line would run raggedly along it.
 */
static const double HOPELESS = 0.1, HOPELESS_BESIDE_HOLE = 0.005;

enum { MOST_STEPS = 4, FEWEST_VERTICES = 6 };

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

/* The four nodes about a vertex along one axis. The outer two may be missing. */
typedef struct {
    place along;
    double values[4];
} stencil;

static stencil stencil_at(const rb_field *field, place x, place y, bool across)
{
    stencil nodes = {.along = across ? x : y};
    for (size_t k = 0; k < G_N_ELEMENTS(nodes.values); k++) {
        /* An index below zero has wrapped around, so one comparison finds both ends. */
        const size_t i = across ? x.below + k - 1 : x.below + (x.fraction > 0.5),
                     j = across ? y.below + (y.fraction > 0.5) : y.below + k - 1;
        nodes.values[k] = i < field->nx && j < field->ny ? rb_field_value(field, i, j) : NAN;
    }
    return nodes;
}

/* The relative error of interpolation in the middle of the cell, from the curvature. */
static double estimate_error(const stencil *nodes, bool logarithmic)
{
    const place *along = &nodes->along;
    const double *values = nodes->values;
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
    const double error = curvature * widths[1] * widths[1] / 4;
    return logarithmic ? error : error / fmax(fabs(values[1]), fabs(values[2]));
}

/* There a field may turn too sharply for one side to tell. */
static bool beside_hole(const stencil *nodes)
{
    return (isnan(nodes->values[0]) && nodes->along.below > 0) ||
           (isnan(nodes->values[3]) && nodes->along.below + 2 < nodes->along.count);
}

typedef struct {
    const rb_field *field;
    double level;
    rb_contour_check check;
} checking;

static double misfit(const checking *job, rb_xy point)
{
    return job->check.exact(job->check.data, point) / job->level - 1;
}

/* Slides a vertex along its side of a cell, by false position. */
static bool mend(const checking *job, const stencil *side, rb_xy *vertex, double *coordinate)
{
    const double *nodes = side->along.nodes + side->along.below;
    double ends[] = {nodes[0], nodes[1]};
    double errors[] = {side->values[1] / job->level - 1, side->values[2] / job->level - 1};
    for (int step = 0; step < MOST_STEPS; step++) {
        const double error = misfit(job, *vertex);
        if (isnan(error) || fabs(error) <= job->check.tolerance / 2)
            return !isnan(error);
        const bool replaced = (error > 0) == (errors[1] > 0);
        ends[replaced] = *coordinate;
        errors[replaced] = error;
        *coordinate = ends[0] + (ends[1] - ends[0]) * errors[0] / (errors[0] - errors[1]);
    }
    return false;
}

typedef enum { SOUND, MENDED, LOST } finding;

static finding check_vertex(const checking *job, rb_xy *vertex)
{
    const rb_field *field = job->field;
    const place x = locate(field->x, field->nx, field->log_x, vertex->x),
                y = locate(field->y, field->ny, field->log_y, vertex->y);
    const bool across = x.fraction > ON_NODE && x.fraction < 1 - ON_NODE;
    const stencil side = stencil_at(field, x, y, across), other = stencil_at(field, x, y, !across);
    const double error = estimate_error(&side, field->log);
    if (!(error < (beside_hole(&side) ? HOPELESS_BESIDE_HOLE : HOPELESS)))
        return LOST;
    if (KINK * fmax(error, estimate_error(&other, field->log)) <= job->check.tolerance &&
        !beside_hole(&side))
        return SOUND;
    return mend(job, &side, vertex, across ? &vertex->x : &vertex->y) ? MENDED : LOST;
}

/* Ends the stretch that began at `start`, and drops it if it is a mere speck. */
static guint end_stretch(rb_path *path, guint start, size_t whole)
{
    if (path->len - start < MIN(whole, FEWEST_VERTICES))
        g_array_set_size(path, start);
    else
        rb_path_break(path);
    return path->len;
}

static void check_piece(const checking *job, rb_piece piece, rb_path *path)
{
    guint start = path->len;
    finding before = LOST;
    rb_xy last = {0, 0};
    for (size_t i = 0; i < piece.count; i++) {
        rb_xy vertex = piece.points[i];
        const finding found = check_vertex(job, &vertex);
        const bool joined =
            found != LOST && before != LOST &&
            ((found == SOUND && before == SOUND) ||
             fabs(misfit(job, rb_xy_between(last, vertex, 0.5))) <= job->check.tolerance);
        if (!joined)
            start = end_stretch(path, start, piece.count);
        if (found != LOST)
            rb_path_add(path, vertex);
        before = found;
        last = vertex;
    }
    end_stretch(path, start, piece.count);
}

rb_path *rb_contour_resolved(const rb_field *field, const rb_path *lines, double level,
                             rb_contour_check check)
{
    const checking job = {field, level, check};
    rb_path *resolved = rb_path_new();
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(lines, &cursor, &piece);)
        check_piece(&job, piece, resolved);
    return resolved;
}
