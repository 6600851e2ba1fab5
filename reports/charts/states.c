/* The quantities that belong to a state, whatever its ΔT. */
#include "reports/charts/view.h"

static void caption_values(rb_atlas *atlas, const rb_quantity *quantity, const float *values,
                           double at_design, GString *caption)
{
    const rb_dimension dimension = quantity->dimension;
    const rb_range span = rb_atlas_span(atlas, values);
    if (atlas->form == RB_ONE_STATE) {
        rb_prose_add(caption, "It is %s, whatever ΔT is.", RB_SAY(at_design, dimension));
        return;
    }
    const rb_words low = rb_say_digits(fmin(span.low, at_design), dimension, 2),
                   high = rb_say_digits(fmax(span.high, at_design), dimension, 2);
    if (g_str_equal(low.text, high.text))
        rb_prose_add(caption, "It is about %s in every usable state.", low.text);
    else
        rb_prose_add(caption, "It is %s at the %s, and about %s to %s over the usable states.",
                     RB_SAY(at_design, dimension), atlas->design_name, low.text, high.text);
}

static rb_axes *plot_state(rb_atlas *atlas, const char *key, const char *what, GString *caption)
{
    if (rb_lacks_design(atlas, caption))
        return NULL;
    const rb_quantity *quantity = rb_quantity_at(key);
    const float *values = rb_map_field(rb_atlas_states(atlas), key);
    rb_prose_add(caption, "%s", what);
    caption_values(atlas, quantity, values, rb_quantity_number(quantity, atlas->design), caption);
    return rb_plot_by_state(atlas, quantity, values);
}

static rb_axes *plot_prandtl(rb_atlas *atlas, GString *caption)
{
    if (rb_lacks_design(atlas, caption))
        return NULL;
    rb_prose_add(caption, "The usable Pr is %s.",
                 rb_say_range(atlas->plan->prandtl, RB_NUMBER).text);
    return rb_plot_by_state(atlas, rb_quantity_at("prandtl"),
                            rb_map_field(rb_atlas_states(atlas), "prandtl"));
}

static rb_axes *plot_adiabatic(rb_atlas *atlas, GString *caption)
{
    rb_axes *axes = plot_state(
        atlas, "delta_t_adiabatic",
        "ΔT_ad is the part of ΔT that the adiabatic gradient takes, and that drives no flow.",
        caption);
    if (atlas->design)
        rb_prose_add(caption, "A window starts at no less than %s times ΔT_ad.",
                     RB_FIGURES(1 / atlas->cell->limits.adiabatic_fraction));
    return axes;
}

static rb_axes *plot_decades(rb_atlas *atlas, GString *caption)
{

    if (rb_lacks_design(atlas, caption))
        return NULL;
    const rb_map *map = rb_atlas_states(atlas);
    const float *low = rb_map_field(map, "ra_min"), *high = rb_map_field(map, "ra_max");
    g_autofree float *values = g_new(float, map->rows * map->columns);
    for (size_t i = 0; i < map->rows * map->columns; i++)
        values[i] = log10f(high[i] / low[i]);
    const rb_window *window = &atlas->design->site.window;
    const double at_design = log10(window->ra_max / window->ra_min);
    rb_prose_add(caption, "By ΔT alone, and so at one Pr, the %s's state spans %s decades of Ra.",
                 atlas->design_name, RB_ROUGHLY(at_design, RB_NUMBER));
    if (atlas->form != RB_ONE_STATE)
        rb_prose_add(caption, "The widest window spans about %s.",
                     RB_ROUGHLY(fmax(rb_atlas_span(atlas, values).high, at_design), RB_NUMBER));
    return rb_plot_by_state(atlas, &rb_window_decades, values);
}

static rb_axes *plot_wall_number(rb_atlas *atlas, GString *caption)
{
    return plot_state(atlas, "wall_number",
                      "W is the side wall's conductance over that of the fluid at rest.", caption);
}

static rb_axes *plot_diffusion(rb_atlas *atlas, GString *caption)
{
    return plot_state(atlas, "time_diffusion", "The thermal diffusion time is τ_κ = h^{2}/κ.",
                      caption);
}

const rb_chart rb_prandtl_chart = {"prandtl", "Prandtl number Pr", plot_prandtl, NULL};
const rb_chart rb_adiabatic_chart = {"adiabatic", "Adiabatic difference ΔT_ad", plot_adiabatic,
                                     NULL};
const rb_chart rb_decades_chart = {"decades", "Decades of Ra in the window", plot_decades, NULL};
const rb_chart rb_wall_number_chart = {"wall-number", "Wall number W", plot_wall_number, NULL};
const rb_chart rb_diffusion_chart = {"diffusion", "Thermal diffusion time τ_κ", plot_diffusion,
                                     NULL};
