#include "reports/charts/sweep_lines.h"

#include "planner/study/regions.h"
#include "reports/charts/marks.h"

enum { SMOOTH_NODES = 85, MOST_LEVELS = 6 };

static const double FLAT = 1.005;       /* the ratio under which a quantity does not change */
static const double MOST_THOUSANDS = 2; /* of a unit, before the next is taken */

static double reach_of(const rb_sweep_row *row)
{
    return row->reach;
}

static double volume_of(const rb_sweep_row *row)
{
    return row->cell ? rb_cell_volume(row->cell) : NAN;
}

rb_swept rb_swept_of(const rb_sweep *sweep, size_t which)
{
    rb_swept q = (rb_swept[]){
        [RB_SWEPT_REACH] = {reach_of, "reach", {.stroke = RB_BLACK}, {"", 1, 0}, {NAN, NAN}},
        [RB_SWEPT_POWER] = {rb_sweep_power,
                            "heater",
                            {.stroke = RB_VERMILION, .dash = RB_DASHED},
                            {0},
                            {NAN, NAN}},
        [RB_SWEPT_VOLUME] = {volume_of,
                             "fluid",
                             {.stroke = RB_BLUE, .dash = RB_DOTTED},
                             {"L", 1e-3, 0},
                             {NAN, NAN}},
    }[which];
    for (size_t i = 0; i < sweep->row_count; i++) {
        const double value = q.of(&sweep->rows[i]);
        if (value > 0)
            q.span = (rb_range){fmin(q.span.low, value), fmax(q.span.high, value)};
    }
    if (which == RB_SWEPT_POWER)
        q.unit = rb_unit_for(fmax(rb_middle(q.span), q.span.high / MOST_THOUSANDS), RB_POWER);
    return q;
}

bool rb_swept_changes(const rb_swept *q)
{
    return q->span.high > FLAT * q->span.low;
}

bool rb_sweep_has_jump(const rb_sweep *sweep)
{
    for (size_t i = 1; i < sweep->row_count; i++) {
        const rb_sweep_row *row = &sweep->rows[i];
        if ((i % sweep->points && rb_goal_point_jumps(row - 1, row)) ||
            (i >= sweep->points && rb_goal_point_jumps(row - sweep->points, row)))
            return true;
    }
    return false;
}

/* A quantity on the sweep's own grid, and between its rows as a power law of each key. */
typedef struct {
    const rb_sweep *sweep;
    double (*of)(const rb_sweep_row *row);
    double *values[RB_MAX_SWEPT], nodes[RB_MAX_SWEPT][SMOOTH_NODES];
    rb_field rows, *extended, smooth;
} smoothing;

static double at_row(const void *data, size_t i, size_t j)
{
    const smoothing *s = data;
    return s->of(&s->sweep->rows[i * s->sweep->points + j]);
}

static bool jumps_inside(const rb_sweep *sweep, const size_t *below)
{
    const rb_sweep_row *near = &sweep->rows[below[0] * sweep->points + below[1]],
                       *far = near + sweep->points;
    return rb_goal_point_jumps(near, near + 1) || rb_goal_point_jumps(far, far + 1) ||
           rb_goal_point_jumps(near, far) || rb_goal_point_jumps(near + 1, far + 1);
}

static double between_rows(const void *data, size_t i, size_t j)
{
    const smoothing *s = data;
    size_t below[RB_MAX_SWEPT];
    double share[RB_MAX_SWEPT], sum = 0;
    for (size_t key = 0; key < RB_MAX_SWEPT; key++) {
        const size_t n = key ? j : i, steps = s->sweep->points - 1;
        below[key] = MIN(n * steps / (SMOOTH_NODES - 1), steps - 1);
        share[key] = rb_share_between(s->values[key] + below[key], s->nodes[key][n]);
    }
    if (s->of == rb_sweep_power && jumps_inside(s->sweep, below))
        return NAN;
    for (size_t a = 0; a < 2; a++)
        for (size_t b = 0; b < 2; b++)
            sum += (a ? share[0] : 1 - share[0]) * (b ? share[1] : 1 - share[1]) *
                   log(rb_field_value(s->extended, below[0] + a, below[1] + b));
    return exp(sum);
}

/* The values go on by `extend` rows past the last that have one. */
static smoothing *smoothing_new(const rb_sweep *sweep, double (*of)(const rb_sweep_row *row),
                                int extend)
{
    smoothing *s = g_new(smoothing, 1);
    const size_t points = sweep->points;
    *s = (smoothing){.sweep = sweep, .of = of};
    for (size_t key = 0; key < RB_MAX_SWEPT; key++) {
        s->values[key] = g_new(double, points);
        for (size_t i = 0; i < points; i++)
            s->values[key][i] = sweep->rows[key ? i : i * points].values[key];
        for (size_t i = 0; i < SMOOTH_NODES; i++)
            s->nodes[key][i] = rb_along(sweep->varied[key].range, (double)i / (SMOOTH_NODES - 1));
    }
    s->rows = (rb_field){points,       points,    s->values[0], s->values[1],
                         .at = at_row, .data = s, .log = true};
    s->extended = rb_field_extend(&s->rows, extend);
    s->smooth = (rb_field){SMOOTH_NODES,       SMOOTH_NODES, s->nodes[0], s->nodes[1],
                           .at = between_rows, .data = s,    .log = true};
    return s;
}

static void smoothing_free(smoothing *s)
{
    g_free(s->values[0]);
    g_free(s->values[1]);
    g_free(s->extended);
    g_free(s);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(smoothing, smoothing_free)

void rb_add_swept_contours(rb_axes *axes, const rb_sweep *sweep, size_t which)
{
    const rb_swept q = rb_swept_of(sweep, which);
    if (!rb_swept_changes(&q))
        return;
    /* The power goes on to the goal's edge, unless it might jump on the way. */
    const bool is_power = which == RB_SWEPT_POWER, jumps = is_power && rb_sweep_has_jump(sweep);
    g_autoptr(smoothing) s = smoothing_new(sweep, q.of, is_power && !jumps);
    const rb_levels levels = rb_levels_choose(&s->rows, MOST_LEVELS, 1 / q.unit.scale, 0);
    g_autofree char *suffix = g_strconcat(*q.unit.name ? "\u00a0" : "", q.unit.name, NULL);
    rb_contour_style style = {.line = q.line,
                              .factor = 1 / q.unit.scale,
                              .suffix = suffix,
                              .levels = levels.value,
                              .level_count = levels.count};
    if (jumps) /* between two jumps there may be no room for a label */
        style.least_cells = SMOOTH_NODES / 7;
    style.line.width = which == RB_SWEPT_VOLUME ? 0.8 : 0.6;
    style.line.legend =
        (const char *[]){"reach in <i>Ra</i>", "heater power", "fluid volume"}[which];
    rb_axes_contours(axes, &s->smooth, style);
}

static double froude_over_limit(const rb_sweep_row *row)
{
    const rb_point *point = rb_row_point(row);
    return point && rb_rotates(&point->mean) ? point->rotation.froude / row->cell->limits.froude
                                             : NAN;
}

static double supercriticality_of(const rb_sweep_row *row)
{
    return isnan(rb_sweep_power(row)) ? NAN : rb_row_point(row)->rotation.supercriticality;
}

static double share_of(const rb_sweep_row *row, rb_load_kind kind)
{
    return row->load_shares[kind] > 0 ? row->load_shares[kind] : NAN;
}

static double wall_stress_of(const rb_sweep_row *row)
{
    return share_of(row, RB_WALL_STRESS);
}

static double plate_stress_of(const rb_sweep_row *row)
{
    return share_of(row, RB_PLATE_STRESS);
}

static double buckling_of(const rb_sweep_row *row)
{
    return share_of(row, RB_BUCKLING);
}

/* Where a ratio passes 1: a line over two keys, and a rule over one. */
static void add_limit(rb_axes *axes, const rb_sweep *sweep,
                      double (*ratio)(const rb_sweep_row *row), rb_style style)
{
    if (sweep->count > 1) {
        g_autoptr(smoothing) s = smoothing_new(sweep, ratio, 0);
        style.label = style.label ? style.label : style.legend;
        rb_axes_isoline(axes, &s->smooth, 1, style);
        return;
    }
    for (const rb_sweep_row *row = sweep->rows; row + 1 < sweep->rows + sweep->row_count; row++) {
        const double ends[] = {ratio(row), ratio(row + 1)};
        const rb_range step = {row[0].values[0], row[1].values[0]};
        if ((ends[0] - 1) * (ends[1] - 1) < 0)
            rb_axes_rule_x(
                axes, (step.low > 0 ? rb_along_log : rb_along)(step, rb_share_between(ends, 1)),
                style);
    }
}

void rb_add_warning_limits(rb_axes *axes, const rb_sweep *sweep)
{
    const rb_colour purple = rb_colour_legible(RB_PURPLE);
    /* Each load has its own line: the worst of them would bend between two rows. */
    rb_style load = {
        .stroke = purple, .width = 1.2, .dash = RB_DASH_DOT, .legend = "limit of safe load"};
    load.label = "safe wall stress";
    add_limit(axes, sweep, wall_stress_of, load);
    load.label = "safe plate stress";
    add_limit(axes, sweep, plate_stress_of, load);
    load.label = "safe from buckling";
    add_limit(axes, sweep, buckling_of, load);
    add_limit(axes, sweep, froude_over_limit,
              (rb_style){.stroke = purple, .width = 1.2, .legend = "Froude limit"});
    add_limit(
        axes, sweep, supercriticality_of,
        (rb_style){.stroke = purple, .width = 1.2, .dash = RB_DASHED, .legend = "bulk onset"});
}
