#include "reports/charts/design_space.h"

#include "reports/charts/marks.h"
#include "reports/charts/sweep_lines.h"
#include "reports/text/sweep.h"

enum { MOST_MARKED = 30, EXTEND = 2 };

static const double PANEL_MARGIN = 62; /* points, left of each frame of a stack */

/* From back to front: where several bar a design, the last shows. What works is left the palest. */
static const struct {
    rb_verdict_id id;
    const char *label;
    rb_colour colour;
    double strength; /* of its tint, so that regions differ in grey too */
    rb_hatch hatch;
} BARS[] = {
    {RB_VERDICT_GOAL, "goal not met", RB_GREY, 0.2, RB_NO_HATCH},
    {RB_VERDICT_PLATE_STRESS, "plate stress", RB_PURPLE, 0.6, RB_NO_HATCH},
    {RB_VERDICT_WALL_BUCKLING, "wall buckling", RB_ORANGE, 0.35, RB_HATCH_RISING},
    {RB_VERDICT_WALL_STRESS, "wall stress", RB_VERMILION, 0.4, RB_HATCH_FALLING},
    {RB_VERDICT_COMPATIBILITY, "compatibility", RB_SKY, 0.5, RB_HATCH_VERTICAL},
    {RB_VERDICT_WINDOW, "no usable window", RB_GREY, 0.45, RB_NO_HATCH},
};

static const rb_style WORKS = {
    .fill = RB_RGB(0xf0fbf0), .label = "<b>works</b>", .legend = "works"};
static const rb_style NO_CELL = {.stroke = RB_GREY,
                                 .fill = RB_WHITE,
                                 .hatch = RB_HATCH_CROSS,
                                 .label = "no valid cell",
                                 .legend = "no valid cell"};
static const rb_style LEAST = {
    .marker = RB_STAR, .marker_size = 8, .fill = RB_VERMILION, .legend = "least design"};

static rb_style bar_style(size_t bar)
{
    return (rb_style){.stroke = BARS[bar].hatch ? rb_colour_legible(BARS[bar].colour) : RB_BLACK,
                      .fill = rb_colour_tint(BARS[bar].colour, BARS[bar].strength),
                      .hatch = BARS[bar].hatch,
                      .label = BARS[bar].label,
                      .legend = BARS[bar].label};
}

static rb_scale scale_of(const rb_variation *varied)
{
    const rb_quantity named = {.symbol = varied->key->path, .dimension = varied->key->dimension};
    return rb_scale_over(&named, varied->range, false);
}

/* Of one verdict; for RB_VERDICT_COUNT, the least of all. */
typedef struct {
    const rb_regions *regions;
    rb_verdict_id id;
} slack_source;

static double slack_at(const void *data, size_t i, size_t j)
{
    const slack_source *source = data;
    const rb_slacks *slacks = &source->regions->nodes[i * source->regions->counts[1] + j];
    if (source->id < RB_VERDICT_COUNT)
        return slacks->of[source->id];
    double least = NAN;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        least = fmin(least, slacks->of[id]);
    return least;
}

static double is_hole(const void *data, size_t i, size_t j)
{
    return isnan(slack_at(data, i, j)) ? 1 : 0;
}

/* With one key, the same all the way up. */
static double slack_in_strip(const void *data, size_t i, size_t j G_GNUC_UNUSED)
{
    return slack_at(data, i, 0);
}

static double is_hole_in_strip(const void *data, size_t i, size_t j G_GNUC_UNUSED)
{
    return is_hole(data, i, 0);
}

/* `heights` are the ends of a panel's axis for one key, and NULL for two. */
static rb_field field_of(const slack_source *source, const double *heights)
{
    const rb_regions *r = source->regions;
    return (rb_field){.nx = r->counts[0],
                      .ny = heights ? 2 : r->counts[1],
                      .x = r->values[0],
                      .y = heights ? heights : r->values[1],
                      .at = heights ? slack_in_strip : slack_at,
                      .data = source};
}

static void add_area(rb_axes *axes, slack_source source, const double *heights, rb_style style)
{
    const rb_field field = field_of(&source, heights);
    g_autofree rb_field *extended = rb_field_extend(&field, EXTEND);
    (source.id < RB_VERDICT_COUNT ? rb_axes_below : rb_axes_above)(axes, extended, 0, style);
}

/* Whether a verdict is the one that shows at some node. */
static bool shows(const rb_regions *regions, size_t bar)
{
    for (size_t n = 0; n < regions->counts[0] * regions->counts[1]; n++) {
        size_t front = RB_COUNT(BARS);
        for (size_t k = 0; k < RB_COUNT(BARS); k++)
            front = regions->nodes[n].of[BARS[k].id] < 0 ? k : front;
        if (front == bar)
            return true;
    }
    return false;
}

static void add_bars(rb_axes *axes, const rb_regions *regions, const double *heights, bool labelled)
{
    for (size_t bar = 0; bar < RB_COUNT(BARS); bar++) {
        rb_style style = bar_style(bar);
        if (!labelled || BARS[bar].id == RB_VERDICT_GOAL)
            style.label = NULL;
        if (shows(regions, bar))
            add_area(axes, (slack_source){regions, BARS[bar].id}, heights, style);
    }
    const slack_source all = {regions, RB_VERDICT_COUNT};
    rb_field field = field_of(&all, heights);
    rb_axes_isoline(axes, &field, 0,
                    (rb_style){.stroke = rb_colour_legible(RB_GREEN), .width = 1.6});
    field.at = heights ? is_hole_in_strip : is_hole;
    field.stepped = !heights;
    rb_style style = NO_CELL;
    style.label = labelled ? style.label : NULL;
    rb_axes_above(axes, &field, 0.5, style);
}

static bool misses(const rb_sweep_row *row, rb_condition part)
{
    return row->failing == RB_ONLY(RB_VERDICT_GOAL) && row->missed == part;
}

/* Of the rows that miss one part of the goal, the nearest to all the others; or NULL. */
static const rb_sweep_row *middle_row(const rb_sweep *sweep, rb_condition part)
{
    double sums[RB_MAX_SWEPT] = {0}, count = 0, least = INFINITY;
    for (size_t i = 0; i < sweep->row_count; i++) {
        const double weight = misses(&sweep->rows[i], part) ? 1 : 0;
        for (size_t key = 0; key < sweep->count; key++)
            sums[key] += weight * sweep->rows[i].values[key];
        count += weight;
    }
    const rb_sweep_row *middle = NULL;
    for (size_t i = 0; i < sweep->row_count && count > 0; i++) {
        double distance = 0;
        for (size_t key = 0; key < sweep->count; key++)
            distance += rb_square((sweep->rows[i].values[key] - sums[key] / count) /
                                  (sweep->varied[key].range.high - sweep->varied[key].range.low));
        if (misses(&sweep->rows[i], part) && distance < least) {
            least = distance;
            middle = &sweep->rows[i];
        }
    }
    return middle;
}

/* The goal's region is labelled part by part, each at a design that misses it. `height` is where,
 * for one key. */
static void label_misses(rb_axes *axes, const rb_sweep *sweep, double height)
{
    static const char *const PARTS[RB_CONDITION_COUNT] = {
        [RB_GOAL_PRANDTL] = "Pr",          [RB_GOAL_EKMAN] = "Ek",
        [RB_GOAL_RAYLEIGH] = "Ra",         [RB_ABOVE_EARLY_ONSET] = "onset",
        [RB_ABOVE_LATE_ONSET] = "onset",   [RB_GOOD_CR] = "Cr",
        [RB_GOAL_WALL] = "f(W)",           [RB_GOAL_PLATES] = "f(X)",
        [RB_GOAL_PRECISION] = "precision", [RB_GOAL_FROUDE] = "Fr"};
    for (rb_condition part = 0; part < RB_CONDITION_COUNT; part++) {
        const rb_sweep_row *row = PARTS[part] ? middle_row(sweep, part) : NULL;
        if (row)
            rb_axes_marker(axes, row->values[0], sweep->count > 1 ? row->values[1] : height,
                           (rb_style){.marker = RB_CROSS,
                                      .marker_size = 3,
                                      .label = rb_prose("goal: %s", PARTS[part]).text});
    }
}

static rb_axes *plot_plane(const rb_sweep *sweep, const rb_regions *regions)
{
    rb_axes *axes = rb_axes_new(
        &(rb_axes_setup){.x = scale_of(&sweep->varied[0]), .y = scale_of(&sweep->varied[1])});
    add_area(axes, (slack_source){regions, RB_VERDICT_COUNT}, NULL, WORKS);
    if (sweep->working)
        rb_add_swept_contours(axes, sweep, RB_SWEPT_POWER);
    add_bars(axes, regions, NULL, true);
    label_misses(axes, sweep, NAN);
    rb_add_swept_contours(axes, sweep, RB_SWEPT_REACH);
    rb_add_swept_contours(axes, sweep, RB_SWEPT_VOLUME);
    rb_add_warning_limits(axes, sweep);
    if (regions->has_least)
        rb_axes_marker(axes, regions->least[0], regions->least[1], LEAST);
    return axes;
}

static rb_axes *plot_panel(const rb_sweep *sweep, const rb_regions *regions, const rb_swept *q,
                           bool is_first, bool is_last)
{
    g_autofree char *title = *q->unit.name ? g_strdup_printf("%s (%s)", q->name, q->unit.name)
                                           : g_strdup("reach in <i>Ra</i>");
    rb_axes_setup setup = {
        .x = scale_of(sweep->varied),
        .y = {.title = title, .log = q->span.high > 10 * q->span.low, .factor = 1 / q->unit.scale},
        .legend = is_first ? RB_LEGEND_ABOVE : RB_LEGEND_NONE,
        .left = PANEL_MARGIN};
    setup.x.title = is_last ? setup.x.title : NULL;
    const double spread = rb_swept_changes(q) ? 1 : 1.1; /* so that rounding is not magnified */
    rb_scale_fit(&setup.y, q->span.low / spread, q->span.high * spread, 0.1);
    rb_scale_mend(&setup.y);
    rb_axes *axes = rb_axes_new(&setup);
    const double heights[] = {setup.y.min, setup.y.max};
    rb_style works = WORKS;
    works.label = is_first ? works.label : NULL;
    add_area(axes, (slack_source){regions, RB_VERDICT_COUNT}, heights, works);
    add_bars(axes, regions, heights, is_first);
    rb_add_warning_limits(axes, sweep);
    if (is_first)
        label_misses(axes, sweep,
                     setup.y.log ? sqrt(heights[0] * heights[1]) : (heights[0] + heights[1]) / 2);

    g_autofree double *x = g_new(double, sweep->points), *y = g_new(double, sweep->points);
    for (size_t i = 0; i < sweep->points; i++) {
        x[i] = sweep->rows[i].values[0];
        y[i] = q->of(&sweep->rows[i]);
    }
    for (size_t first = 0, end = 1; first < sweep->points; end++)
        if (end == sweep->points ||
            (q->of == rb_sweep_power &&
             rb_goal_point_jumps(&sweep->rows[end - 1], &sweep->rows[end]))) {
            rb_axes_line(axes, x + first, y + first, end - first, (rb_style){.width = 1.1});
            first = end;
        }
    if (sweep->points <= MOST_MARKED)
        rb_axes_markers(axes, x, y, sweep->points,
                        (rb_style){.fill = RB_BLACK, .marker_size = 2.5});
    if (regions->has_least)
        rb_axes_rule_x(
            axes, regions->least[0],
            (rb_style){
                .stroke = RB_VERMILION, .width = 1.2, .dash = RB_DASHED, .legend = LEAST.legend});
    return axes;
}

static size_t plot_panels(const rb_sweep *sweep, const rb_regions *regions, rb_axes **panels)
{
    rb_swept shown[RB_MOST_PANELS];
    size_t count = 0;
    for (size_t which = 0; which < RB_MOST_PANELS; which++) {
        shown[count] = rb_swept_of(sweep, which);
        count += which == RB_SWEPT_REACH || rb_swept_changes(&shown[count]);
    }
    for (size_t i = 0; i < count; i++)
        panels[i] = plot_panel(sweep, regions, &shown[i], i == 0, i + 1 == count);
    return count;
}

static void write_caption(const rb_sweep *sweep, const rb_regions *regions, GString *caption)
{
    g_autofree char *least = rb_word_design(sweep, regions->least);
    if (regions->has_least)
        rb_prose_add(caption, "The least design that works holds %s of fluid, with %s.",
                     rb_say_volume(regions->least_volume).text, least);
    else
        rb_prose_add(caption, "No design in %s works.",
                     sweep->count > 1 ? "these ranges" : "this range");
    rb_prose_add(caption, "Each shaded region is named for what bars its designs; where several "
                          "verdicts do, a load is shown before the goal.");
    rb_prose_add(caption, "The reach is the greatest Ra %s. The heater power is at the %s.",
                 rb_say_reach_prandtl(sweep).text, sweep->has_goal ? "goal point" : "best point");
    const rb_swept reach = rb_swept_of(sweep, RB_SWEPT_REACH),
                   power = rb_swept_of(sweep, RB_SWEPT_POWER),
                   volume = rb_swept_of(sweep, RB_SWEPT_VOLUME);
    if (!rb_swept_changes(&reach) && reach.span.low > 0)
        rb_prose_add(caption, "The reach stays at %s.", RB_FIGURES(reach.span.low));
    if (!rb_swept_changes(&power) && power.span.low > 0)
        rb_prose_add(caption, "The heater power stays at %s.", RB_SAY(power.span.low, RB_POWER));
    if (!rb_swept_changes(&volume))
        rb_prose_add(caption, "The fluid stays at %s.", rb_say_volume(volume.span.low).text);

    if (sweep->count > 1)
        rb_prose_add(caption, "Contours are interpolated between the %zu designs.",
                     sweep->row_count);
    if (sweep->working && rb_sweep_has_jump(sweep))
        rb_prose_add(caption, "The goal point is the state where the most verdicts hold. It jumps "
                              "where one comes or goes, and the line of power breaks there.");
}

size_t rb_plot_sweep(const rb_sweep *sweep, const rb_regions *regions,
                     rb_axes *panels[RB_MOST_PANELS], GString *caption)
{
    write_caption(sweep, regions, caption);
    if (sweep->count == 1)
        return plot_panels(sweep, regions, panels);
    panels[0] = plot_plane(sweep, regions);
    return 1;
}
