#include "reports/charts/coverage.h"

#include "reports/charts/facilities.h"
#include "reports/charts/marks.h"

enum { ONSET_STEPS = 40, NEAREST_FACILITIES = 3 };

static const double MARGIN = 0.04;          /* of each axis */
static const double LEAST_PRANDTL_SPAN = 4; /* a ratio */
static const double SLIVER = 1.02;          /* the ratio in Pr under which a region is a line */

typedef struct {
    char *name; /* markup */
    rb_coverage coverage;
    rb_style style;
} region;

static void clear_region(void *element)
{
    g_free(((region *)element)->name);
}

static GArray *regions_new(size_t count)
{
    GArray *regions = g_array_new(FALSE, TRUE, sizeof(region));
    g_array_set_clear_func(regions, clear_region);
    return g_array_set_size(regions, (guint)count);
}

static void widen(rb_range *range, double value)
{
    *range = (rb_range){fmin(range->low, value), fmax(range->high, value)};
}

static rb_range rayleigh_span(const rb_coverage *c)
{
    rb_range span = {NAN, NAN};
    for (size_t i = 0; i < c->count; i++) {
        widen(&span, c->ra_min[i]);
        widen(&span, c->ra_max[i]);
    }
    return span;
}

static void add_region(rb_axes *axes, const region *area)
{
    const rb_coverage *c = &area->coverage;
    rb_style style = area->style;
    style.legend = area->name;
    if (c->count > 0 && c->prandtl[c->count - 1] < SLIVER * c->prandtl[0]) {
        const rb_range rayleigh = rayleigh_span(c);
        style.width *= 2;
        rb_axes_line(axes, (double[]){rayleigh.low, rayleigh.high},
                     (double[]){c->prandtl[0], c->prandtl[0]}, 2, style);
        return;
    }
    for (size_t first = 0, end = 0; first < c->count; first = ++end) {
        double x[2 * RB_COVERAGE_STEPS + 1], y[2 * RB_COVERAGE_STEPS + 1];
        while (end < c->count && !isnan(c->ra_min[end]))
            end++;
        const size_t corners = 2 * (end - first);
        for (size_t i = first, k = 0; i < end; i++, k++) {
            x[k] = c->ra_min[i];
            x[corners - 1 - k] = c->ra_max[i];
            y[k] = y[corners - 1 - k] = c->prandtl[i];
        }
        if (!style.label || corners == 0) {
            rb_axes_polygon(axes, x, y, corners, style);
            continue;
        }
        /* As a line, so that its label lies along it and not among the others inside. */
        x[corners] = x[0];
        y[corners] = y[0];
        rb_axes_line(axes, x, y, corners + 1, style);
    }
}

typedef struct {
    double early[ONSET_STEPS], late[ONSET_STEPS], prandtl[ONSET_STEPS];
} onsets;

static onsets onsets_of(const rb_cell *cell, rb_range prandtl)
{
    onsets o;
    for (size_t i = 0; i < ONSET_STEPS; i++) {
        o.prandtl[i] = rb_along_log(prandtl, (double)i / (ONSET_STEPS - 1));
        o.early[i] = cell ? rb_early_onset(cell, o.prandtl[i]) : NAN;
        o.late[i] = cell ? rb_late_onset(cell, o.prandtl[i]) : NAN;
    }
    return o;
}

static void add_onset_band(rb_axes *axes, const onsets *o)
{
    double x[2 * ONSET_STEPS], y[2 * ONSET_STEPS];
    for (size_t i = 0; i < ONSET_STEPS; i++) {
        const size_t back = 2 * ONSET_STEPS - 1 - i;
        y[i] = y[back] = o->prandtl[i];
        x[i] = o->early[i];
        x[back] = o->late[i];
    }
    if (!isnan(x[0]))
        rb_axes_polygon(axes, x, y, RB_COUNT(x), rb_onset_band_style);
}

/* The band again as two lines, since regions may cover it. */
static void add_onset_lines(rb_axes *axes, const onsets *o)
{
    rb_style style = {.stroke = RB_RGB(0x9a6a00), .width = 0.6, .label = "early onset"};
    rb_axes_line(axes, o->early, o->prandtl, ONSET_STEPS, style);
    style.label = "late onset";
    rb_axes_line(axes, o->late, o->prandtl, ONSET_STEPS, style);
}

/* Axes that hold the regions and the goal, with all but the goal drawn. The onsets are those of
 * `shape`. */
static rb_axes *plot_regions(const GArray *regions, const rb_goal *goal, const rb_cell *shape)
{
    rb_range rayleigh = {NAN, NAN}, prandtl = goal ? goal->prandtl : rayleigh;
    widen(&rayleigh, goal ? goal->rayleigh : NAN);
    for (guint n = 0; n < regions->len; n++) {
        const rb_coverage *c = &g_array_index(regions, region, n).coverage;
        for (size_t i = 0; i < c->count; i++) {
            widen(&rayleigh, c->ra_min[i]);
            widen(&rayleigh, c->ra_max[i]);
            widen(&prandtl, c->prandtl[i]);
        }
    }
    const double stretch = sqrt(fmax(1, LEAST_PRANDTL_SPAN * prandtl.low / prandtl.high));
    rb_axes_setup setup = {.x = rb_scale_of(rb_quantity_at("rayleigh"), 1, true),
                           .y = rb_scale_of(rb_quantity_at("prandtl"), 1, true)};
    rb_scale_fit(&setup.x, rayleigh.low, rayleigh.high, MARGIN);
    rb_scale_fit(&setup.y, prandtl.low / stretch, prandtl.high * stretch, MARGIN);
    rb_axes *axes = rb_axes_new(&setup);
    const onsets o = onsets_of(rb_ignores_ultimate_regime(shape) ? NULL : shape,
                               (rb_range){setup.y.min, setup.y.max});
    add_onset_band(axes, &o);
    for (guint n = 0; n < regions->len; n++)
        add_region(axes, &g_array_index(regions, region, n));
    add_onset_lines(axes, &o);
    return axes;
}

static void add_goal(rb_axes *axes, const rb_goal *goal)
{
    rb_style style = {.stroke = RB_VERMILION, .width = 2.5, .legend = "goal"};
    const double prandtl[] = {goal->prandtl.low, goal->prandtl.high};
    if (!isnan(goal->rayleigh + prandtl[0])) {
        rb_axes_line(axes, (double[]){goal->rayleigh, goal->rayleigh}, prandtl, 2, style);
        return;
    }
    style.width = 1.2;
    if (!isnan(goal->rayleigh))
        rb_axes_rule_x(axes, goal->rayleigh, style);
    for (size_t end = 0; end < RB_COUNT(prandtl) && !isnan(prandtl[end]); end++)
        rb_axes_rule_y(axes, prandtl[end], style);
}

static rb_coverage coverage_of(const rb_plan *plan)
{
    return rb_coverage_of(plan->assessment->survey, plan->prandtl);
}

/* Between the ends of two regions, in logarithms. Cells are built for their highest Ra, so the
 * lowest counts for less. */
static double distance(const rb_coverage *a, const rb_coverage *b)
{
    const rb_range first = rayleigh_span(a), second = rayleigh_span(b);
    return fabs(log(first.high / second.high)) + fabs(log(first.low / second.low)) / 4 +
           fabs(log(a->prandtl[0] / b->prandtl[0])) +
           fabs(log(a->prandtl[a->count - 1] / b->prandtl[b->count - 1]));
}

static int nearest_first(const void *a, const void *b, void *own)
{
    const double first = distance(own, &(*(const rb_facility *const *)a)->coverage),
                 second = distance(own, &(*(const rb_facility *const *)b)->coverage);
    return (first > second) - (first < second);
}

/* The cell's own, then those of the facilities most like it. */
static GArray *with_facilities(const rb_plan *plan)
{
    static const rb_style STYLES[NEAREST_FACILITIES] = {
        {.stroke = RB_BLUE, .dash = RB_DASHED, .width = 0.9},
        {.stroke = RB_GREEN, .dash = RB_DASH_DOT, .width = 0.9},
        {.stroke = RB_PURPLE, .dash = RB_DOTTED, .width = 1.1}};
    GArray *regions = regions_new(0);
    region own = {g_strdup("this cell"),
                  coverage_of(plan),
                  {.width = 1.6, .fill = rb_colour_tint(RB_SKY, 0.4)}};
    g_array_append_val(regions, own);
    g_autoptr(GPtrArray) others = g_ptr_array_new();
    for (const rb_facility *other = rb_facilities; other->name && own.coverage.count; other++)
        if (!g_str_equal(other->name, plan->cell->name))
            g_ptr_array_add(others, (void *)other);
    g_ptr_array_sort_with_data(others, nearest_first, &own.coverage);
    for (guint i = 0; i < others->len && i < NEAREST_FACILITIES; i++) {
        const rb_facility *other = others->pdata[i];
        region area = {rb_markup_escape(other->name), other->coverage, STYLES[i]};
        area.style.label = area.name;
        g_array_append_val(regions, area);
    }
    return regions;
}

static rb_axes *plot_coverage(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    g_autoptr(GArray) regions = with_facilities(data->plan);
    rb_axes *axes = plot_regions(regions, &data->cell->goal, data->cell);
    add_goal(axes, &data->cell->goal);
    rb_mark_points(axes, data, rb_quantity_at("rayleigh"), rb_quantity_at("prandtl"));
    rb_prose_add(caption, "The usable states cover Ra = %s and Pr = %s.",
                 rb_say_range(data->plan->assessment->rayleigh, RB_NUMBER).text,
                 rb_say_range(data->plan->prandtl, RB_NUMBER).text);
    rb_caption_verdict(caption, data, RB_VERDICT_ULTIMATE_REGIME, "Ra is above the early onset");
    if (!rb_ignores_ultimate_regime(data->cell))
        rb_prose_add(caption, "Both onsets of the ultimate regime are extrapolations in Pr%s.",
                     data->cell->ultimate_delay > 1 ? ", and are drawn for this slender cell" : "");
    rb_prose_add(caption,
                 "The three facilities nearest in Ra and Pr are for scale: their regions are "
                 "computed here from envelopes that "
                 "are partly assumed, and are not what those laboratories have published.");
    return axes;
}

rb_axes *rb_plot_comparison(rb_plan *const *plans, size_t count, GString *caption)
{
    g_autoptr(GArray) regions = regions_new(count);
    size_t usable = 0, widest = 0;
    bool shapes_differ = false;
    for (size_t i = 0; i < count; i++) {
        const rb_style series = rb_style_series(i);
        g_autofree char *name = rb_markup_escape(plans[i]->cell->name);
        g_array_index(regions, region, i) =
            (region){g_strdup_printf("%zu: %s", i + 1, name),
                     coverage_of(plans[i]),
                     {.stroke = series.stroke, .dash = series.dash, .width = 1.4}};
        usable += plans[i]->assessment->has_best;
        shapes_differ |= plans[i]->cell->ultimate_delay != plans[0]->cell->ultimate_delay;
        if (plans[i]->cell->ultimate_delay < plans[widest]->cell->ultimate_delay)
            widest = i;
    }
    if (usable == 0) {
        rb_prose_add(caption, "No cell has a usable state, so there is nothing to draw.");
        return NULL;
    }
    rb_axes *axes = plot_regions(regions, NULL, plans[widest]->cell);
    for (size_t i = 0; i < count; i++) {
        const rb_point *best = &plans[i]->assessment->best;
        const rb_phrase number = rb_prose("%zu", i + 1);
        rb_style style = rb_best_style;
        style.fill = RB_WHITE;
        style.label = number.text;
        if (plans[i]->assessment->has_best)
            rb_axes_marker(axes, best->heat.rayleigh, best->mean.fluid.prandtl, style);
    }
    rb_prose_add(caption, "The Ra and Pr that each cell's usable states cover. Both onsets of the "
                          "ultimate regime are extrapolations in Pr.");
    if (shapes_differ)
        rb_prose_add(caption, "They are drawn for cell %zu, and come later in a slenderer one.",
                     widest + 1);
    if (usable < count)
        rb_prose_add(caption, "A cell with no usable state has no region.");
    return axes;
}

const rb_chart rb_coverage_chart = {"coverage", "The Ra–Pr plane", plot_coverage, NULL};
