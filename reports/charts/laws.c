#include "reports/charts/laws.h"

#include "planner/point/curves.h"
#include "reports/charts/marks.h"

rb_axes *rb_laws_axes(rb_range shown)
{
    return rb_axes_new(&(rb_axes_setup){
        .x = rb_scale_of(rb_quantity_at("rayleigh"), 1, true),
        .y = {.title = rb_prose("Nu Ra^{-1/3}").text, .min = shown.low, .max = shown.high}});
}

/* The part of a law that is inside its data, or the part that is not. */
static void add_law(rb_axes *axes, const rb_law_curve *curve, bool covered, rb_style style)
{
    double y[RB_CURVE_STEPS];
    for (size_t i = 0; i < RB_CURVE_STEPS; i++)
        y[i] = curve->covered[i] == covered ? rb_compensated(curve->nusselt[i], curve->rayleigh[i])
                                            : NAN;
    rb_axes_line(axes, curve->rayleigh, y, RB_CURVE_STEPS, style);
}

static void add_band(rb_axes *axes, const rb_law_curve *curve)
{
    double low[RB_CURVE_STEPS], high[RB_CURVE_STEPS];
    for (size_t i = 0; i < RB_CURVE_STEPS; i++) {
        low[i] = rb_compensated(curve->band[i].low, curve->rayleigh[i]);
        high[i] = rb_compensated(curve->band[i].high, curve->rayleigh[i]);
    }
    rb_axes_band(axes, curve->rayleigh, low, high, RB_CURVE_STEPS,
                 (rb_style){.fill = RB_PALE_GREY, .legend = "band of <i>Nu</i>"});
}

/* Every other law; or, under rotation, the same law at rest. */
static void add_others(rb_axes *axes, const rb_cell *cell, rb_range rayleigh, rb_flow_parameters at)
{
    const bool rotates = at.ekman > 0;
    at.ekman = 0;
    for (size_t i = 0; rb_laws[i]; i++) {
        if (g_str_equal(rb_laws[i]->name, cell->law.name) != rotates)
            continue;
        const rb_law_curve curve = rb_law_along(rb_laws[i], rayleigh, at, false);
        rb_style style = rb_style_series(rotates ? 1 : i);
        style.width = 0.9;
        style.legend = rotates ? "the cell at rest" : rb_laws[i]->name;
        add_law(axes, &curve, true, style);
    }
}

void rb_laws_add(rb_axes *axes, const rb_cell *cell, rb_range rayleigh, rb_flow_parameters at)
{
    const rb_law_curve curve = rb_law_along(&cell->law, rayleigh, at, true);
    add_band(axes, &curve);
    add_others(axes, cell, rayleigh, at);
    const char *name = cell->law.name;
    g_autofree char *chosen =
        g_strconcat(name, at.ekman > 0 ? " with rotation" : " (chosen)", NULL);
    g_autofree char *beyond = g_strconcat(
        name, at.ekman > 0 ? " with rotation, outside the data" : " outside its data", NULL);
    add_law(axes, &curve, true, (rb_style){.width = 1.8, .legend = chosen});
    add_law(axes, &curve, false, (rb_style){.width = 1.8, .dash = RB_DOTTED, .legend = beyond});
}
