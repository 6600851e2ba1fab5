/* Marching squares. Only a cell that a level crosses, or that lies on a border, costs more than a
 * few comparisons. */
#include "reports/plot/fields/contour.h"

#include "reports/plot/fields/rings.h"

#include <math.h>
#include <string.h>

enum { CORNERS = 4, HOLE = -1, ROWS_KEPT = 4 };
enum { NODE, SIDE_ALONG_X, SIDE_ALONG_Y, NAME_KINDS };

/* Anticlockwise. Side s runs from corner s to the next. */
static const size_t CORNER_I[CORNERS] = {0, 1, 1, 0}, CORNER_J[CORNERS] = {0, 0, 1, 1};

/* A node's rank is the number of levels that it reaches. Entry i + 1 is for node i, between two
 * holes that stand for the outside. */
typedef struct {
    double *value;
    int *rank;
} grid_row;

typedef struct {
    const rb_field *field;
    const double *levels;
    int count;
    GArray **segments; /* of each level */
} tracer;

typedef struct {
    size_t i, j;
    double value[CORNERS];
    int rank[CORNERS];
    bool border[CORNERS]; /* of each side */
} grid_cell;

typedef struct {
    guint64 name;
    rb_xy at;
} vertex;

static int next_corner(int corner)
{
    return (corner + 1) % CORNERS;
}

static vertex corner_vertex(const tracer *trace, const grid_cell *cell, int corner)
{
    size_t i = cell->i + CORNER_I[corner], j = cell->j + CORNER_J[corner];
    return (vertex){(j * trace->field->nx + i) * NAME_KINDS + NODE, {(double)i, (double)j}};
}

static double crossing_fraction(const rb_field *field, double from, double to, double level)
{
    if (field->stepped)
        return 0.5;
    double fraction = field->log ? (log(level) - log(from)) / (log(to) - log(from))
                                 : (level - from) / (to - from);
    return isnan(fraction) ? 0.5 : rb_plot_clamp(fraction, 0, 1);
}

/* A side is named after its lower node, so that the two cells that share it agree. */
static vertex side_vertex(const tracer *trace, const grid_cell *cell, int side, int level)
{
    bool forward = side < CORNERS / 2, along_x = side % 2 == 0;
    int low = forward ? side : next_corner(side), high = forward ? next_corner(side) : side;
    vertex crossing = corner_vertex(trace, cell, low);
    crossing.name += along_x ? SIDE_ALONG_X : SIDE_ALONG_Y;
    *(along_x ? &crossing.at.x : &crossing.at.y) +=
        crossing_fraction(trace->field, cell->value[low], cell->value[high], trace->levels[level]);
    return crossing;
}

static void add_segment(const tracer *trace, int level, vertex from, vertex to, bool border)
{
    rb_ring_segment segment = {from.name, to.name, from.at, border};
    g_array_append_val(trace->segments[level], segment);
}

static bool centre_reaches(const tracer *trace, const grid_cell *cell, int level)
{
    double mean = 0;
    for (int corner = 0; corner < CORNERS; corner++)
        mean += (trace->field->log ? log(cell->value[corner]) : cell->value[corner]) / CORNERS;
    return (trace->field->log ? exp(mean) : mean) >= trace->levels[level];
}

/* Walking around the cell, a contour starts where the walk leaves the area and ends where it comes
 * back. A saddle has two such places, and the value at its centre chooses. */
static void cross_cell(const tracer *trace, const grid_cell *cell, int level)
{
    bool in[CORNERS];
    for (int corner = 0; corner < CORNERS; corner++)
        in[corner] = cell->rank[corner] > level;
    bool saddle = in[0] == in[2] && in[1] == in[3];
    int turn = saddle && !centre_reaches(trace, cell, level) ? CORNERS - 1 : 1;
    for (int side = 0; side < CORNERS; side++) {
        if (!in[side] || in[next_corner(side)])
            continue;
        int entry = (side + turn) % CORNERS;
        while (in[entry] || !in[next_corner(entry)])
            entry = (entry + turn) % CORNERS;
        add_segment(trace, level, side_vertex(trace, cell, side, level),
                    side_vertex(trace, cell, entry, level), false);
    }
}

static void follow_border(const tracer *trace, const grid_cell *cell, int side)
{
    int end = next_corner(side);
    vertex first = corner_vertex(trace, cell, side), last = corner_vertex(trace, cell, end);
    for (int level = 0; level < MAX(cell->rank[side], cell->rank[end]); level++)
        add_segment(trace, level,
                    cell->rank[side] > level ? first : side_vertex(trace, cell, side, level),
                    cell->rank[end] > level ? last : side_vertex(trace, cell, side, level), true);
}

static void trace_cell(const tracer *trace, const grid_cell *cell)
{
    int least = trace->count, most = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
        least = MIN(least, cell->rank[corner]);
        most = MAX(most, cell->rank[corner]);
        if (cell->border[corner])
            follow_border(trace, cell, corner);
    }
    for (int level = least; level < most; level++)
        cross_cell(trace, cell, level);
}

/* Marks the cells between rows[1] and rows[2] that have no hole, and are either crossed or next to
 * one. Ranks ORed together are negative if any is a hole. With no branches, the loop vectorises. */
static void mark_busy(const grid_row rows[ROWS_KEPT], size_t cells, guint8 *restrict busy)
{
    const int *below = rows[0].rank, *low = rows[1].rank, *high = rows[2].rank;
    const int *above = rows[3].rank;
    for (size_t i = 0; i < cells; i++) {
        size_t a = i + 1, b = i + 2;
        int corners = low[a] | low[b] | high[a] | high[b];
        int shared = low[a] & low[b] & high[a] & high[b];
        int around = below[a] | below[b] | above[a] | above[b] | low[a - 1] | high[a - 1] |
                     low[b + 1] | high[b + 1];
        busy[i] = (corners >= 0) & ((corners != shared) | (around < 0));
    }
}

/* rows[1] is row j. */
static grid_cell read_cell(const grid_row rows[ROWS_KEPT], size_t i, size_t j)
{
    const int *below = rows[0].rank, *low = rows[1].rank, *high = rows[2].rank;
    const int *above = rows[3].rank;
    size_t a = i + 1, b = i + 2;
    return (grid_cell){i,
                       j,
                       {rows[1].value[a], rows[1].value[b], rows[2].value[b], rows[2].value[a]},
                       {low[a], low[b], high[b], high[a]},
                       {(below[a] | below[b]) < 0, (low[b + 1] | high[b + 1]) < 0,
                        (above[a] | above[b]) < 0, (low[a - 1] | high[a - 1]) < 0}};
}

static void trace_row(const tracer *trace, const grid_row rows[ROWS_KEPT], size_t j, guint8 *busy)
{
    size_t cells = trace->field->nx - 1;
    mark_busy(rows, cells, busy);
    for (const guint8 *at = busy; (at = memchr(at, 1, cells - (size_t)(at - busy))); at++) {
        grid_cell cell = read_cell(rows, (size_t)(at - busy), j);
        trace_cell(trace, &cell);
    }
}

static void load_row(const tracer *trace, size_t j, grid_row row)
{
    size_t nx = trace->field->nx;
    for (size_t i = 0; i < nx + 2; i++)
        row.rank[i] = HOLE;
    if (j >= trace->field->ny)
        return;
    rb_field_row(trace->field, j, row.value + 1);
    for (size_t i = 1; i <= nx;) {
        if (isnan(row.value[i])) {
            i++;
            continue;
        }
        int rank = 0;
        while (rank < trace->count && row.value[i] >= trace->levels[rank])
            rank++;
        double floor = rank > 0 ? trace->levels[rank - 1] : -INFINITY;
        double ceiling = rank < trace->count ? trace->levels[rank] : INFINITY;
        do
            row.rank[i++] = rank;
        while (i <= nx && row.value[i] >= floor && row.value[i] < ceiling);
    }
}

static void trace_grid(const tracer *trace)
{
    size_t width = trace->field->nx + 2;
    g_autofree double *values = g_new0(double, (ROWS_KEPT * width));
    g_autofree int *ranks = g_new0(int, (ROWS_KEPT * width));
    g_autofree guint8 *busy = g_new(guint8, width);
    grid_row rows[ROWS_KEPT];
    for (size_t k = 0; k < ROWS_KEPT; k++) {
        rows[k] = (grid_row){values + k * width, ranks + k * width};
        load_row(trace, k > 0 ? k - 1 : trace->field->ny, rows[k]);
    }
    for (size_t j = 0; j + 1 < trace->field->ny; j++) {
        trace_row(trace, rows, j, busy);
        grid_row spare = rows[0];
        for (size_t k = 1; k < ROWS_KEPT; k++)
            rows[k - 1] = rows[k];
        rows[ROWS_KEPT - 1] = spare;
        load_row(trace, j + ROWS_KEPT - 1, spare);
    }
}

void rb_contour_trace(const rb_field *field, const double *levels, size_t count,
                      rb_contour *contours)
{
    if (count == 0)
        return;
    g_autofree GArray **segments = g_new0(GArray *, count);
    for (size_t k = 0; k < count; k++)
        segments[k] = g_array_new(FALSE, FALSE, sizeof(rb_ring_segment));
    if (field->nx > 1)
        trace_grid(&(tracer){field, levels, (int)count, segments});
    for (size_t k = 0; k < count; k++) {
        contours[k] =
            rb_rings_join(field, (const rb_ring_segment *)segments[k]->data, segments[k]->len);
        g_array_unref(segments[k]);
    }
}

void rb_contour_clear(rb_contour *contours, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        g_clear_pointer(&contours[k].lines, g_array_unref);
        g_clear_pointer(&contours[k].area, g_array_unref);
    }
}
