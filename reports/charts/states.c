/* The quantities that belong to a state, whatever its ΔT. */
#include "reports/charts/view.h"

static void caption_values(rb_chart_data *data, const rb_quantity *quantity, const float *values,
                           double at_design, GString *caption)
{
    const rb_dimension dimension = quantity->dimension;
    const rb_range span = rb_chart_span(data, values);
    if (data->form == RB_ONE_STATE) {
        rb_prose_add(caption, "It is %s, whatever ΔT is.", RB_SAY(at_design, dimension));
        return;
    }
    const rb_words low = rb_say_digits(fmin(span.low, at_design), dimension, 2),
                   high = rb_say_digits(fmax(span.high, at_design), dimension, 2);
    if (g_str_equal(low.text, high.text))
        rb_prose_add(caption, "It is about %s in every usable state.", low.text);
    else
        rb_prose_add(caption, "It is %s at the %s, and about %s to %s over the usable states.",
                     RB_SAY(at_design, dimension), data->design_name, low.text, high.text);
}

static rb_axes *plot_state(rb_chart_data *data, const char *key, const char *what, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_quantity *quantity = rb_quantity_at(key);
    const float *values = rb_map_field(rb_chart_states(data), key);
    rb_prose_add(caption, "%s", what);
    caption_values(data, quantity, values, rb_quantity_number(quantity, data->design), caption);
    return rb_plot_by_state(data, quantity, values);
}

static rb_axes *plot_prandtl(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_range Pr = data->plan->prandtl;
    rb_prose_add(caption, "The usable Pr is %s.",
                 rb_is_flat(Pr) ? RB_FIGURES(Pr.low) : rb_say_range(Pr, RB_NUMBER).text);
    return rb_plot_by_state(data, rb_quantity_at("prandtl"),
                            rb_map_field(rb_chart_states(data), "prandtl"));
}

static rb_axes *plot_adiabatic(rb_chart_data *data, GString *caption)
{
    rb_axes *axes = plot_state(
        data, "delta_t_adiabatic",
        "ΔT_ad is the part of ΔT that the adiabatic gradient takes, and that drives no flow.",
        caption);
    if (data->design)
        rb_prose_add(caption, "A window starts at no less than %s times ΔT_ad.",
                     RB_FIGURES(1 / data->cell->limits.adiabatic_fraction));
    return axes;
}

static rb_axes *plot_decades(rb_chart_data *data, GString *caption)
{

    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_map *map = rb_chart_states(data);
    const float *low = rb_map_field(map, "ra_min"), *high = rb_map_field(map, "ra_max");
    g_autofree float *values = g_new(float, map->rows * map->columns);
    for (size_t i = 0; i < map->rows * map->columns; i++)
        values[i] = log10f(high[i] / low[i]);
    const rb_window *window = &data->design->mean.window;
    const double at_design = log10(window->ra_max / window->ra_min);
    rb_prose_add(caption, "By ΔT alone, and so at one Pr, the %s's state spans %s decades of Ra.",
                 data->design_name, RB_ROUGHLY(at_design, RB_NUMBER));
    if (data->form != RB_ONE_STATE)
        rb_prose_add(caption, "The widest window spans about %s.",
                     RB_ROUGHLY(fmax(rb_chart_span(data, values).high, at_design), RB_NUMBER));
    return rb_plot_by_state(data, &rb_window_decades, values);
}

static rb_axes *plot_wall_number(rb_chart_data *data, GString *caption)
{
    return plot_state(data, "wall_number",
                      "W is the side wall's conductance over that of the fluid at rest.", caption);
}

static rb_axes *plot_diffusion(rb_chart_data *data, GString *caption)
{
    return plot_state(data, "time_diffusion", "The thermal diffusion time is τ_κ = h^{2}/κ.",
                      caption);
}

const rb_chart rb_prandtl_chart = {"prandtl", "Prandtl number Pr", plot_prandtl, NULL};
const rb_chart rb_adiabatic_chart = {"adiabatic", "Adiabatic difference ΔT_ad", plot_adiabatic,
                                     NULL};
const rb_chart rb_decades_chart = {"decades", "Decades of Ra in the window", plot_decades, NULL};
const rb_chart rb_wall_number_chart = {"wall-number", "Wall number W", plot_wall_number, NULL};
const rb_chart rb_diffusion_chart = {"diffusion", "Thermal diffusion time τ_κ", plot_diffusion,
                                     NULL};
