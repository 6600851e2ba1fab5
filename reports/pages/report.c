/* The design review of one cell, or one of its charts. */
#include "reports/pages/review.h"

#include <string.h>

/* Heights, in points. Two full figures with their captions fill a page. */
static const double FULL = 290, PAIR = 262, TALL = 330, BUDGET = 225, BUDGET_PAGE = 660;
static const double HEADING_SPACE = 40, TABLE_SPACE = 330;
static const rb_range SUMMARY = {175, 300};
static const double SUMMARY_CAPTION = 52, SKETCH_WIDTH = 135;

/* One chart, or two side by side. */
typedef struct {
    const rb_chart *charts[2];
    bool optional; /* where it has nothing to show, it is left out without a word */
    bool tall;
} figure;

enum { MOST_FIGURES = 6 };

static bool rotates(const rb_chart_data *data)
{
    return rb_cell_rotates(data->cell);
}

/* Its charts are those of a cell at rest, so a rotating cell has them only if it gets there. */
static bool shows_ultimate_regime(const rb_chart_data *data)
{
    const rb_verdict *verdict =
        rb_assessment_verdict(data->plan->assessment, RB_VERDICT_ULTIMATE_REGIME);
    return verdict && !(rotates(data) && isnan(verdict->ra_range.low));
}

static const struct {
    const char *heading;
    figure figures[MOST_FIGURES];
    bool (*applies)(const rb_chart_data *data); /* NULL for always */
} SECTIONS[] = {
    {"Rotation", {{.charts = {&rb_regimes_chart}, .tall = true}}, rotates},
    {"Reach", .figures = {{.charts = {&rb_reach_chart}},
                          {.charts = {&rb_reach_log_chart}, .optional = true},
                          {.charts = {&rb_critical_chart}, .optional = true},
                          {.charts = {&rb_ra_max_chart}, .optional = true},
                          {.charts = {&rb_limits_chart}},
                          {.charts = {&rb_prandtl_chart, &rb_departures_chart}}}},
    {"The Ra–Pr plane", .figures = {{.charts = {&rb_coverage_chart}, .tall = true}}},
    {"Lowest usable Ra", .figures = {{.charts = {&rb_floor_chart}},
                                     {.charts = {&rb_adiabatic_chart, &rb_decades_chart}}}},
    {"Side wall and plates",
     .figures = {{.charts = {&rb_wall_number_chart, &rb_wall_correction_chart}},
                 {.charts = {&rb_plate_ratio_chart, &rb_plate_factor_chart}}}},
    {"Ultimate regime",
     {{.charts = {&rb_criterion_chart}}, {.charts = {&rb_criterion_curve_chart}}},
     shows_ultimate_regime},
    {"Heat transport", .figures = {{.charts = {&rb_nusselt_chart}}, {.charts = {&rb_power_chart}}}},
    {"Times and lengths", .figures = {{.charts = {&rb_turnover_chart, &rb_diffusion_chart}},
                                      {.charts = {&rb_times_chart, &rb_lengths_chart}}}},
};

static rb_entry chart_entry(size_t index)
{
    const rb_chart *chart = rb_charts[index];
    return (rb_entry){chart ? chart->name : NULL, NULL, chart};
}

const rb_catalog rb_chart_catalog = {"chart", chart_entry};

typedef struct {
    const rb_chart *chart;
    rb_axes *axes;
    GString *caption;
} panel;

static panel make_panel(const rb_chart *chart, rb_chart_data *data)
{
    GString *caption = g_string_new(NULL);
    return (panel){chart, chart ? chart->plot(data, caption) : NULL, caption};
}

static void clear_panel(panel *made)
{
    rb_axes_free(made->axes);
    g_string_free(made->caption, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(panel, clear_panel)

static char *joint_caption(const panel *a, const panel *b)
{
    return g_strdup_printf("(<i>a</i>)\u00a0%s (<i>b</i>)\u00a0%s", a->caption->str,
                           b->caption->str);
}

static void set_pair(rb_document *document, const panel *a, const panel *b)
{
    g_autofree char *caption = joint_caption(a, b);
    g_autofree char *left = g_strconcat("(<i>a</i>) ", rb_prose("%s", a->chart->title).text, NULL);
    g_autofree char *right = g_strconcat("(<i>b</i>) ", rb_prose("%s", b->chart->title).text, NULL);
    const rb_box box = rb_document_figure(document, PAIR, caption);
    rb_axes_draw_row((rb_axes *[]){a->axes, b->axes}, (const char *[]){left, right}, 2,
                     document->canvas, box);
}

/* A chart with nothing to draw leaves its caption, which gives the number or the reason. */
static void add_figure(rb_document *document, rb_chart_data *data, figure wanted)
{
    g_auto(panel) a = make_panel(wanted.charts[0], data);
    g_auto(panel) b = make_panel(wanted.charts[1], data);
    if (a.axes && b.axes) {
        set_pair(document, &a, &b);
        return;
    }
    const panel *panels[] = {&a, &b};
    for (size_t i = 0; i < RB_COUNT(panels); i++) {
        const panel *made = panels[i];
        const double height = wanted.tall ? TALL : wanted.charts[1] ? PAIR : FULL;
        if (made->axes || (made->chart && !wanted.optional))
            rb_document_chart(document, made->axes, height, made->caption->str);
    }
}

/* Roughly, to keep the table on one page. */
static double verdicts_height(const rb_assessment *assessment)
{
    enum { BYTES_IN_A_LINE = 85, LINES_OF_RULES = 4 };
    size_t lines = LINES_OF_RULES;
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        g_autofree char *message = rb_verdict_message(assessment, &assessment->verdicts[i]);
        lines += 1 + strlen(message) / BYTES_IN_A_LINE;
    }
    return (double)lines * rb_text_pitch((rb_text_style){0});
}

/* Small enough to leave the verdicts room on its page or, where it cannot, large enough to fill it.
 */
static double summary_height(const rb_document *document, const rb_assessment *assessment)
{
    const rb_box rest = rb_page_rest(document->flow);
    const double space = rest.bottom - rest.top - SUMMARY_CAPTION,
                 beside_verdicts = space - HEADING_SPACE - verdicts_height(assessment);
    return beside_verdicts >= SUMMARY.low ? fmin(beside_verdicts, PAIR)
                                          : rb_clamp(space, SUMMARY.low, SUMMARY.high);
}

static void add_summary(rb_document *document, rb_chart_data *data)
{
    g_auto(panel) bars = make_panel(&rb_verdicts_chart, data);
    g_auto(panel) section = make_panel(&rb_section_chart, data);
    g_autofree char *caption =
        bars.axes ? g_strdup_printf("Left: %s Right: %s", bars.caption->str, section.caption->str)
                  : g_strdup(section.caption->str);
    rb_box box =
        rb_document_figure(document, summary_height(document, data->plan->assessment), caption);
    if (bars.axes) {
        rb_axes_draw(bars.axes, document->canvas,
                     (rb_box){box.left, box.top, box.right - SKETCH_WIDTH, box.bottom});
        box.left = box.right - SKETCH_WIDTH;
    }
    rb_section_chart.sketch(data->cell, document->canvas, box);
}

static void add_findings(rb_document *document, const rb_plan *plan)
{
    rb_page_need(document->flow, HEADING_SPACE + verdicts_height(plan->assessment));
    rb_page_heading(document->flow, "Verdicts");
    rb_review_verdicts(document, plan->assessment);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&plan->assessment->warnings);
    if (warnings->len == 0)
        return;
    rb_page_subheading(document->flow, "Warnings, and models used outside their data");
    rb_document_warnings(document, plan->cell, warnings, NULL);
}

static void add_heat_budget(rb_document *document, rb_chart_data *data)
{
    const bool has_pair = rb_has_instruments(data->cell) || rb_has_cooler(data->cell);
    rb_page_need(document->flow, has_pair ? BUDGET_PAGE : HEADING_SPACE + TABLE_SPACE);
    document->heading = "Heat budget";
    g_auto(panel) budget = make_panel(&rb_budget_chart, data);
    rb_document_chart(document, budget.axes, BUDGET, budget.caption->str);
    add_figure(document, data, (figure){.charts = {&rb_errors_chart, &rb_cooler_chart}});
}

static void add_sections(rb_document *document, rb_chart_data *data)
{
    rb_review_margins(document, data);
    for (size_t i = 0; i < RB_COUNT(SECTIONS); i++) {
        if (SECTIONS[i].applies && !SECTIONS[i].applies(data))
            continue;
        document->heading = SECTIONS[i].heading;
        for (size_t k = 0; k < MOST_FIGURES && SECTIONS[i].figures[k].charts[0]; k++)
            add_figure(document, data, SECTIONS[i].figures[k]);
    }
    add_heat_budget(document, data);
    rb_page_need(document->flow, HEADING_SPACE + TABLE_SPACE);
    rb_page_heading(document->flow, "Engineering");
    rb_review_engineering(document, data);
}

static void explain_no_window(rb_document *document, rb_chart_data *data)
{
    document->heading = "Why no state is usable";
    add_figure(document, data, (figure){.charts = {&rb_limits_chart}});
    add_figure(document, data, (figure){.charts = {&rb_reach_chart}, .optional = true});
    rb_document_say(document, "The charts of the wall, the plates, the heat and the times, and the "
                              "engineering figures, need a usable state and are left out.");
}

static GBytes *draw_one_chart(rb_chart_data *data, const rb_drawing *drawing, GError **error)
{
    const char *name = drawing->chart ? drawing->chart : rb_reach_chart.name;
    const rb_chart *chart = rb_catalog_find(&rb_chart_catalog, name, error).thing;
    if (!chart)
        return NULL;
    g_auto(panel) made = make_panel(chart, data);
    g_autofree char *title = g_strdup_printf("%s: %s", data->cell->name, chart->title);
    if (!chart->sketch)
        return rb_draw_axes_alone(made.axes, drawing, title, made.caption->str, error);
    rb_box box;
    g_autoptr(rb_canvas) canvas = rb_chart_canvas(drawing, title, made.caption->str, &box);
    chart->sketch(data->cell, canvas, box);
    return rb_canvas_finish(canvas, error);
}

GBytes *rb_draw_plan(const rb_plan *plan, const rb_drawing *drawing, GError **error)
{
    g_autoptr(rb_chart_data) data = rb_chart_data_new(plan, drawing->grid, drawing->progress);
    if (rb_is_one_chart(drawing))
        return draw_one_chart(data, drawing, error);
    rb_document document = rb_document_begin(drawing, plan->cell->name,
                                             "Design review of a Rayleigh–Bénard convection cell");
    rb_review_answer(&document, data);
    add_summary(&document, data);
    add_findings(&document, plan);
    if (data->design)
        add_sections(&document, data);
    else
        explain_no_window(&document, data);
    rb_page_need(document.flow, HEADING_SPACE + TABLE_SPACE);
    rb_page_heading(document.flow, "Inputs and sources");
    rb_review_appendix(&document, data);
    return rb_document_end(&document, error);
}
