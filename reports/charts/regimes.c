/* The regime diagram of rotating convection: Ra over the bulk onset, against Ek. */
#include "planner/point/curves.h"
#include "reports/charts/track.h"

static const double MARGIN = 0.06; /* of the vertical axis */

static rb_axes *axes_for(const rb_regimes *r, const rb_point *design)
{
    const double below_onset = 3, above_onset = 30; /* factors, that are shown at least */
    rb_range shown = {design->rotation.supercriticality, above_onset};
    for (size_t i = 0; i < RB_CURVE_STEPS; i++)
        shown = (rb_range){fmin(shown.low, fmin(r->onset[i] / below_onset, r->window_low[i])),
                           fmax(shown.high, r->window_high[i])};
    rb_axes_setup setup = {.x = rb_scale_over(rb_quantity_at("ekman"),
                                              (rb_range){r->ekman[0], r->ekman[RB_CURVE_STEPS - 1]},
                                              true),
                           .y = {.title = "<i>Ra</i>/<i>Ra</i><sub>c</sub>", .log = true}};
    rb_scale_fit(&setup.y, shown.low, fmax(shown.high, design->rotation.supercriticality), MARGIN);
    return rb_axes_new(&setup);
}

static void add_regimes(rb_axes *axes, const rb_regimes *r)
{
    double floor[RB_CURVE_STEPS], one[RB_CURVE_STEPS], ceiling[RB_CURVE_STEPS];
    for (size_t i = 0; i < RB_CURVE_STEPS; i++) {
        floor[i] = 1e-30;
        one[i] = 1;
        ceiling[i] = 1e30;
    }
    const struct {
        const double *top;
        const char *name;
        rb_colour fill;
    } regimes[] = {
        {r->onset, "conduction", RB_PALE_GREY},
        {one, "wall modes", rb_colour_tint(RB_ORANGE, 0.45)},
        {r->dominated, "rotation-dominated", rb_colour_tint(RB_BLUE, 0.45)},
        {r->affected, "rotation-affected", rb_colour_tint(RB_SKY, 0.3)},
        {ceiling, "buoyancy-dominated", rb_colour_tint(RB_GREEN, 0.05)},
    };
    for (size_t k = 0; k < RB_COUNT(regimes); k++)
        rb_axes_band(axes, r->ekman, k ? regimes[k - 1].top : floor, regimes[k].top, RB_CURVE_STEPS,
                     (rb_style){.fill = regimes[k].fill, .legend = regimes[k].name});
    const rb_phrase dominated = rb_prose("Ro = %s", RB_FIGURES(RB_ROSSBY_DOMINATED)),
                    affected = rb_prose("Ro = %s", RB_FIGURES(RB_ROSSBY_AFFECTED));
    const char *labels[] = {"onset of wall modes", "bulk onset", dominated.text, affected.text};
    for (size_t k = 0; k < RB_COUNT(labels); k++) {
        double y[RB_CURVE_STEPS];
        for (size_t i = 0; i < RB_CURVE_STEPS; i++)
            y[i] = regimes[k].top == one || regimes[k].top[i] != 1 ? regimes[k].top[i] : NAN;
        rb_axes_line(
            axes, r->ekman, y, RB_CURVE_STEPS,
            (rb_style){.width = 0.6, .dash = k < 2 ? RB_SOLID : RB_DASHED, .label = labels[k]});
    }
}

static void write_caption(const rb_chart_data *data, const rb_regimes *r, GString *caption)
{
    const rb_point *p = data->design;
    rb_prose_add(caption,
                 "The regimes at the %s's state (%s, Pr = %s), with Ra_c the bulk onset. The "
                 "outline is what ΔT and the rate can cover, up to the Froude limit of %s: %s, or "
                 "Ek = %s. At %s the %s has Ek = %s, Ra = %s Ra_c and Ro = %s. The borders in Ro "
                 "are conventions.",
                 data->design_name, rb_say_state(&p->mean).text, RB_FIGURES(p->mean.fluid.prandtl),
                 RB_FIGURES(data->cell->limits.froude), RB_SAY(r->fastest_rate, RB_ROTATION),
                 RB_FIGURES(r->least_ekman), RB_SAY(p->mean.rotation.rate, RB_ROTATION),
                 data->design_name, RB_FIGURES(p->mean.rotation.ekman),
                 RB_FIGURES(p->rotation.supercriticality), RB_FIGURES(p->rotation.rossby));
    rb_caption_verdict(caption, data, RB_VERDICT_BULK_CONVECTION, "the bulk convects at that rate");
}

static rb_axes *plot_regimes(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_point *p = data->design;
    if (!rb_rotates(&p->mean)) {
        rb_prose_add(caption, "The cell is at rest. The regime diagram needs rotation.rate.");
        return NULL;
    }
    const rb_regimes r = rb_regimes_of(&p->mean);
    rb_axes *axes = axes_for(&r, p);
    add_regimes(axes, &r);
    rb_axes_band(axes, r.ekman, r.window_low, r.window_high, RB_CURVE_STEPS,
                 (rb_style){.width = 1.6, .legend = "what the cell covers"});
    rb_axes_rule_x(axes, r.least_ekman, rb_threshold_style("Froude limit"));
    const double Ek = p->mean.rotation.ekman, bulk = p->mean.rotation.ra_onset_bulk;
    rb_axes_line(
        axes, (double[]){Ek, Ek},
        (double[]){p->mean.window.ra_min / bulk, p->mean.window.ra_max / bulk}, 2,
        (rb_style){.stroke = RB_VERMILION, .width = 2, .legend = "the window at this rate"});
    rb_axes_marker(axes, Ek, p->rotation.supercriticality, rb_design_style(data));
    write_caption(data, &r, caption);
    return axes;
}

const rb_chart rb_regimes_chart = {"regimes", "Regimes of rotation", plot_regimes, NULL};
