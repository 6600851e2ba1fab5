#include "planner/point/window.h"

static void tighten(rb_window *window, rb_limit limit, double delta_t)
{
    if (rb_limit_rules[limit].is_floor && delta_t > window->delta_t_min) {
        window->delta_t_min = delta_t;
        window->floor_set_by = limit;
    } else if (!rb_limit_rules[limit].is_floor && delta_t < window->delta_t_max) {
        window->delta_t_max = delta_t;
        window->limited_by = limit;
    }
}

/* The formulas come first, so that each solve looks no further than the greatest ΔT so far. */
static void apply_limits(const rb_mean_state *mean, const rb_limits *limits, bool halved_only,
                         rb_window *window)
{
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++) {
        const rb_limit_rule *rule = &rb_limit_rules[limit];
        if (rule->formula && (rule->is_halved || !halved_only))
            tighten(window, limit, rule->formula(mean, limits));
    }
    for (rb_limit limit = RB_LIMIT_COUNT; limit-- > 0 && window->delta_t_max > 0;) {
        const rb_limit_rule *rule = &rb_limit_rules[limit];
        if (rule->solve && (rule->is_halved || !halved_only))
            tighten(window, limit, rule->solve(rule, mean, limits, window->delta_t_max));
    }
    window->slack = asinh(window->delta_t_max / window->delta_t_min - 1);
    window->delta_t_max = fmax(0, window->delta_t_max);
    if (mean->fluid.alpha <= 0) {
        *window = RB_NO_WINDOW;
        window->delta_t_max = 0;
        window->limited_by = RB_STABLE;
    }
    const bool flows = window->delta_t_max > fmax(0, mean->delta_t_adiabatic);
    window->ra_min = rb_rayleigh_at(mean, window->delta_t_min);
    window->ra_max = flows ? rb_rayleigh_at(mean, window->delta_t_max) : NAN;
    window->usable = flows && !mean->near_critical && window->delta_t_min < window->delta_t_max;
}

void rb_find_window(rb_mean_state *mean)
{
    if (isnan(mean->fluid.alpha))
        return;
    mean->window.delta_t_min = -INFINITY;
    mean->window.delta_t_max = INFINITY;
    apply_limits(mean, &mean->cell->limits, false, &mean->window);
}

void rb_find_strict_window(rb_mean_state *mean)
{
    rb_limits strict = mean->cell->limits;
    strict.alpha_delta_t /= 2;
    strict.property_variation /= 2;
    mean->strict = mean->window;
    if (mean->window.delta_t_max > 0)
        apply_limits(mean, &strict, true, &mean->strict);
}

bool rb_mean_state_lookup(const rb_cell *cell, double temperature, rb_fill fill,
                          rb_mean_state *mean, GError **error)
{
    rb_state state;
    const bool valid = rb_lookup_state(cell->fluid, temperature, fill, &state, error) &&
                       rb_cell_covers(cell, (rb_range){temperature, temperature}, error);
    rb_cell_isotherm row;
    rb_cell_isotherm_init(&row, cell, temperature);
    *mean = rb_mean_state_new(&row, &state);
    if (valid)
        rb_find_window(mean);
    return valid;
}
