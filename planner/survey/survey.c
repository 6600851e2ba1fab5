#include "planner/survey/survey.h"

#include "planner/parallel.h"

/* Neighbouring samples are at most one step apart, by each of these measures. */
static const double LOG_DENSITY_STEP = 1.5;
static const double TEMPERATURE_STEP = 0.125; /* of the envelope's range */

/* Properties change fastest about the critical point, and along the ridge that leads from it. These
 * steps are in the logarithm of the distance from Tc and from ρc, down to a least distance. */
static const double TC_STEP = 0.7, NEAREST_TO_TC = 2e-3;
static const double RIDGE_STEP = 0.55, RIDGE_WIDTH = 0.1;

/* How many steps apart samples may be: where an envelope is only a line, and in a draft. */
static const double LINE_GAP = 0.25, DRAFT_GAP = 2.5;

static const double CORNER_PRECISION = 1e-8; /* of a temperature */

static rb_range temperatures_of(const rb_cell *cell)
{
    const rb_range wanted = cell->envelope.temperature, known = cell->fluid->temperatures;
    return (rb_range){rb_clamp(known.low, wanted.low, wanted.high),
                      rb_clamp(known.high, wanted.low, wanted.high)};
}

static double widest_gap(const rb_survey *survey)
{
    const rb_cell *cell = survey->cell;
    const bool is_line =
        rb_is_single(cell->envelope.temperature) || rb_is_single(rb_cell_fill_range(cell));
    return (is_line ? LINE_GAP : 1) * (survey->options & RB_DRAFT ? DRAFT_GAP : 1);
}

/* About the logarithm of the ratio of two distances from 1, but no finer than `least`. */
static double gap_about_one(double a, double b, double least)
{
    return fabs(asinh((a - 1) / least) - asinh((b - 1) / least));
}

/* In steps. */
static double fill_gap(const rb_cell *cell, double temperature, double x, double other)
{
    const rb_equation *equation = cell->fluid->substance->equation;
    const double gap = fabs(x - other) / LOG_DENSITY_STEP;
    if (!equation)
        return gap;
    const double width = RIDGE_WIDTH + fabs(temperature / equation->critical_temperature - 1);
    return gap + gap_about_one(exp(x) / equation->critical_density,
                               exp(other) / equation->critical_density, width) /
                     RIDGE_STEP;
}

/* Appends the samples after `from`, up to `to`. `halvings` is the least to make. */
static void add_fills(GArray *fills, const rb_survey *survey, double T, double from, double to,
                      int halvings)
{
    if (halvings > 0 || fill_gap(survey->cell, T, from, to) > widest_gap(survey)) {
        add_fills(fills, survey, T, from, (from + to) / 2, halvings - 1);
        add_fills(fills, survey, T, (from + to) / 2, to, halvings - 1);
    } else {
        g_array_append_val(fills, to);
    }
}

void rb_sampled_line_init(rb_sampled_line *sampled, const rb_survey *survey, rb_side side,
                          double temperature, bool with_strict)
{
    const rb_fill_line *line = &sampled->line;
    rb_fill_line_init(&sampled->line, survey->cell, side, temperature);
    sampled->line.is_rough = survey->options & RB_DRAFT;
    GArray *fills = g_array_new(FALSE, FALSE, sizeof(double));
    if (!line->is_empty)
        g_array_append_val(fills, line->x.low);
    if (!line->is_empty && line->x.high > line->x.low)
        add_fills(fills, survey, temperature, line->x.low, line->x.high,
                  survey->options & RB_DRAFT ? 1 : 2);
    sampled->count = fills->len;
    sampled->x = (double *)g_array_free(fills, FALSE);
    sampled->states = g_new(rb_mean_state, sampled->count);
    for (size_t i = 0; i < sampled->count; i++)
        sampled->states[i] = rb_fill_line_state(line, sampled->x[i], with_strict);
}

void rb_sampled_line_clear(rb_sampled_line *sampled)
{
    g_free(sampled->x);
    g_free(sampled->states);
}

/* As much of an isotherm as placing it needs. */
typedef struct {
    double temperature;
    rb_side side;
    rb_range x;
    bool is_empty;
    unsigned outline;
} section;

static section section_at(const rb_cell *cell, rb_side side, double temperature)
{
    rb_fill_line line;
    rb_fill_line_init(&line, cell, side, temperature);
    return (section){temperature, side, line.x, line.is_empty, line.outline};
}

static section section_between(const rb_cell *cell, section a, section b)
{
    return section_at(cell, a.side, (a.temperature + b.temperature) / 2);
}

/* In steps. */
static double section_gap(const rb_cell *cell, section a, section b)
{
    const rb_range all = temperatures_of(cell);
    double gap = log(b.temperature / a.temperature) / log(all.high / all.low) / TEMPERATURE_STEP;
    const rb_equation *equation = cell->fluid->substance->equation;
    if (equation) {
        const double scale = fmax(cell->limits.critical_margin, NEAREST_TO_TC),
                     Tc = equation->critical_temperature;
        gap = fmax(gap, gap_about_one(a.temperature / Tc, b.temperature / Tc, scale) / TC_STEP);
    }
    return fmax(gap, fmax(fill_gap(cell, a.temperature, a.x.low, b.x.low),
                          fill_gap(cell, a.temperature, a.x.high, b.x.high)));
}

static bool too_close(section a, section b)
{
    return b.temperature - a.temperature <= CORNER_PRECISION * b.temperature;
}

/* Appends the isotherms on both sides of each change of outline between two others. */
static void add_corners(GArray *corners, const rb_cell *cell, section a, section b, int halvings)
{
    if (too_close(a, b) && a.outline != b.outline) {
        g_array_append_vals(corners, (section[]){a, b}, 2);
    } else if (!too_close(a, b) && (halvings > 0 || a.outline != b.outline)) {
        const section middle = section_between(cell, a, b);
        add_corners(corners, cell, a, middle, halvings - 1);
        add_corners(corners, cell, middle, b, halvings - 1);
    }
}

/* Appends the isotherms after `a`, up to `b`. */
static void add_sections(GArray *sections, const rb_survey *survey, section a, section b,
                         int halvings)
{
    const rb_cell *cell = survey->cell;
    if (!too_close(a, b) && (halvings > 0 || section_gap(cell, a, b) > widest_gap(survey))) {
        const section middle = section_between(cell, a, b);
        add_sections(sections, survey, a, middle, halvings - 1);
        add_sections(sections, survey, middle, b, halvings - 1);
    } else if (b.temperature > a.temperature) {
        g_array_append_val(sections, b);
    }
}

static void add_patches(rb_survey *survey, GArray *sections, rb_side side)
{
    const rb_cell *cell = survey->cell;
    const rb_range all = temperatures_of(cell);
    const rb_equation *equation = cell->fluid->substance->equation;
    /* The band is narrow, and its outline is the same on both sides of it: look from its middle. */
    const double middle =
        equation ? rb_clamp(equation->critical_temperature, all.low, all.high) : all.low;
    const section stops[] = {section_at(cell, side, all.low), section_at(cell, side, middle),
                             section_at(cell, side, all.high)};
    g_autoptr(GArray) corners = g_array_new(FALSE, FALSE, sizeof(section));
    g_array_append_val(corners, stops[0]);
    add_corners(corners, cell, stops[0], stops[1], 3);
    add_corners(corners, cell, stops[1], stops[2], 3);
    g_array_append_val(corners, stops[2]);
    for (guint i = 0; i < corners->len; i += 2) {
        const section *ends = &g_array_index(corners, section, i);
        if (ends->is_empty)
            continue;
        const size_t first = sections->len;
        g_array_append_val(sections, ends[0]);
        add_sections(sections, survey, ends[0], ends[1], 1);
        g_array_append_vals(survey->patches, &(rb_patch){side, first, sections->len - first}, 1);
    }
}

typedef struct {
    rb_survey *survey;
    const section *sections;
} sampling;

static void sample_line(size_t index, void *context)
{
    const sampling *job = context;
    const section *at = &job->sections[index];
    rb_sampled_line_init(&job->survey->lines[index], job->survey, at->side, at->temperature,
                         job->survey->options & RB_WITH_STRICT);
}

rb_survey *rb_survey_new(const rb_cell *cell, unsigned options)
{
    rb_survey *survey = g_new(rb_survey, 1);
    *survey = (rb_survey){cell, options, g_array_new(FALSE, FALSE, sizeof(rb_patch)), 0, NULL};
    g_autoptr(GArray) sections = g_array_new(FALSE, FALSE, sizeof(section));
    add_patches(survey, sections, RB_DILUTE);
    add_patches(survey, sections, RB_DENSE);
    survey->line_count = sections->len;
    survey->lines = g_new(rb_sampled_line, sections->len);
    rb_parallel(sections->len, sample_line, &(sampling){survey, (const section *)sections->data},
                NULL, NULL);
    return survey;
}

void rb_survey_free(rb_survey *survey)
{
    if (!survey)
        return;
    for (size_t i = 0; i < survey->line_count; i++)
        rb_sampled_line_clear(&survey->lines[i]);
    g_free(survey->lines);
    g_array_unref(survey->patches);
    g_free(survey);
}
