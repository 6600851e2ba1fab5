#include "reports/charts/marks.h"

#define DARK_GREY RB_RGB(0x404040)
#define HATCH_GREY RB_RGB(0x606060)
#define DARK_RED RB_RGB(0xa01800)

const rb_style rb_unusable_style = {
    .stroke = HATCH_GREY, .width = 0.5, .hatch = RB_HATCH_RISING, .legend = "unusable"};
const rb_style rb_outside_window_style = {.stroke = RB_RGB(0xc4c4c4),
                                          .fill = RB_WHITE,
                                          .hatch = RB_HATCH_RISING,
                                          .legend = "outside the window"};
const rb_style rb_near_critical_style = {.stroke = DARK_RED,
                                         .width = 0.6,
                                         .hatch = RB_HATCH_CROSS,
                                         .legend = "near-critical, not trusted"};
const rb_style rb_two_phase_style = {.fill = DARK_GREY, .width = 0.8, .legend = "two-phase"};
const rb_style rb_onset_band_style = {.fill = RB_RGB(0xf6e3c0),
                                      .legend = "between the early and late onsets"};
const rb_style rb_best_style = {
    .marker = RB_STAR, .marker_size = 6, .fill = RB_VERMILION, .legend = "best point"};
const rb_style rb_goal_style = {
    .marker = RB_DIAMOND, .marker_size = 5, .fill = RB_ORANGE, .legend = "goal point"};

static const struct {
    const char *name;
    rb_colour stroke;
    rb_dash dash;
    double strength; /* of its tint, so that regions differ in grey too */
} LIMITS[RB_LIMIT_COUNT] = {
    [RB_BOUSSINESQ] = {"Boussinesq criterion", RB_BLUE, RB_SOLID, 0.16},
    [RB_PROPERTY_VARIATION] = {"property variation", RB_GREEN, RB_DASHED, 0.45},
    [RB_PHASE_CHANGE] = {"boiling or condensation", RB_VERMILION, RB_DASH_DOT, 0.6},
    [RB_MATERIAL_TEMPERATURE] = {"wall temperature", RB_GREY, RB_DASH_DOT_DOT, 0.35},
    [RB_FLUID_RANGE] = {"freezing or end of range", RB_SKY, RB_LONG_DASHED, 0.8},
    [RB_MAX_DELTA_T] = {"greatest Δ<i>T</i>", RB_PURPLE, RB_LONG_DASHED, 0.4},
    [RB_MAX_HEATER_POWER] = {"heater power", RB_PURPLE, RB_DOTTED, 0.8},
    [RB_COOLING] = {"cooling", RB_ORANGE, RB_DASH_DOT_DOT, 0.35},
    [RB_COOLING_CAPACITY] = {"cooler’s capacity", RB_SKY, RB_DASHED, 0.3},
    [RB_STABLE] = {"no expansion", RB_GREY, RB_SOLID, 0.1},
    [RB_MAX_PRESSURE] = {"greatest pressure", RB_GREY, RB_SOLID, 0.2},
    [RB_RESOLUTION] = {"resolution", RB_GREY, RB_DASHED, 0.08},
    [RB_ADIABATIC_GRADIENT] = {"adiabatic gradient", RB_ORANGE, RB_SOLID, 0.25},
    [RB_ONSET] = {"onset of convection", RB_BLUE, RB_DOTTED, 0.45},
    [RB_HEAT_LEAK] = {"heat leaking in", RB_VERMILION, RB_LONG_DASHED, 0.3},
};

rb_scale rb_scale_of(const rb_quantity *quantity, double typical, bool logarithmic)
{
    const rb_shown_unit unit = rb_unit_for(typical, quantity->dimension);
    g_autofree char *symbol = rb_prose_markup(quantity->symbol);
    g_autofree char *title = g_strdup_printf("%s (%s)", symbol, unit.name);
    return (rb_scale){.title = g_intern_string(*unit.name ? title : symbol),
                      .log = logarithmic,
                      .factor = 1 / unit.scale,
                      .offset = -unit.offset / unit.scale};
}

rb_scale rb_scale_over(const rb_quantity *quantity, rb_range range, bool logarithmic)
{
    const bool by_low_end = quantity->dimension == RB_TEMPERATURE;
    rb_scale scale = rb_scale_of(quantity, by_low_end ? range.low : range.high, logarithmic);
    scale.min = range.low;
    scale.max = range.high;
    return scale;
}

rb_style rb_limit_line(rb_limit limit)
{
    return (rb_style){.stroke = LIMITS[limit].stroke,
                      .dash = LIMITS[limit].dash,
                      .width = 1.3,
                      .legend = LIMITS[limit].name};
}

rb_style rb_limit_area(rb_limit limit)
{
    return (rb_style){.fill = rb_colour_tint(LIMITS[limit].stroke, LIMITS[limit].strength),
                      .label = LIMITS[limit].name,
                      .legend = LIMITS[limit].name};
}

rb_style rb_threshold_style(const char *label)
{
    return (rb_style){.stroke = DARK_RED, .width = 0.7, .label = label, .legend = label};
}

rb_style rb_design_style(const rb_chart_data *data)
{
    return data->plan->assessment->has_goal_point ? rb_goal_style : rb_best_style;
}

void rb_mark_points(rb_axes *axes, const rb_chart_data *data, const rb_quantity *x,
                    const rb_quantity *y)
{
    const rb_assessment *assessment = data->plan->assessment;
    const rb_point *best = &assessment->best, *goal = &assessment->goal_point;
    if (assessment->has_best)
        rb_axes_marker(axes, rb_quantity_number(x, best), rb_quantity_number(y, best),
                       rb_best_style);
    if (assessment->has_goal_point)
        rb_axes_marker(axes, rb_quantity_number(x, goal), rb_quantity_number(y, goal),
                       rb_goal_style);
}

void rb_caption_verdict(GString *caption, const rb_chart_data *data, rb_verdict_id id,
                        const char *clause)
{
    const rb_verdict *verdict = rb_assessment_verdict(data->plan->assessment, id);
    if (!verdict)
        return;
    if (isnan(verdict->ra_range.low))
        rb_prose_add(caption, "There is no usable setting where %s.", clause);
    else
        rb_prose_add(caption, "Across the envelope, %s at Ra = %s.", clause,
                     rb_say_range(verdict->ra_range, RB_NUMBER).text);
}

bool rb_lacks_design(const rb_chart_data *data, GString *caption)
{
    if (!data->design)
        rb_prose_add(caption, "No state is usable, so there is nothing to draw.");
    return !data->design;
}

bool rb_lacks_values(rb_chart_data *data, const char *key, GString *caption)
{
    const rb_map *map = rb_chart_states(data);
    const float *values = rb_map_field(map, key);
    for (size_t i = 0; i < map->rows * map->columns; i++)
        if (values[i] > 0)
            return false;
    rb_prose_add(caption, "No state of the envelope has a %s, so there is nothing to draw.",
                 rb_quantity_at(key)->symbol);
    return true;
}

void rb_caption_law(GString *caption, const rb_chart_data *data)
{
    if (data->design->nusselt_extrapolated)
        rb_prose_add(caption,
                     "The %s lies outside the data behind %s%s, so this is an extrapolation.",
                     data->design_name, data->cell->law.name,
                     rb_cell_rotates(data->cell) ? " with rotation" : "");
}
