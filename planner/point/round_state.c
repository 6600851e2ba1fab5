#include "planner/point/round_state.h"

#include "planner/point/window.h"
#include "planner/words.h"

enum { MOST_DIGITS = 7 };
static const double SAME_WINDOW = 0.005;

/* The nearest round value, or the one on its other side. One inside the envelope stays there. */
static double rounded(double value, rb_dimension dimension, int digits, bool is_further,
                      rb_range envelope)
{
    const double nearest = rb_round_shown(value, dimension, digits, 0);
    const double chosen =
        is_further ? rb_round_shown(value, dimension, digits, nearest > value ? -1 : +1) : nearest;
    return rb_clamp(chosen, fmin(envelope.low, value), fmax(envelope.high, value));
}

int rb_round_state(rb_mean_state *mean, int least, rb_state_test *serves, const void *context)
{
    const rb_cell *cell = mean->cell;
    for (int digits = least; digits <= MOST_DIGITS && mean->window.usable; digits++)
        for (int sides = 0; sides < 4; sides++) {
            const double temperature = rounded(mean->fluid.temperature, RB_TEMPERATURE, digits,
                                               sides & 1, cell->envelope.temperature);
            rb_fill fill = rb_fill_of(mean);
            fill.value = rounded(fill.value, rb_cell_fill_dimension(cell), digits, sides & 2,
                                 rb_cell_fill_range(cell));
            rb_mean_state other;
            if (rb_mean_state_lookup(cell, temperature, fill, &other, NULL) &&
                other.window.usable && serves(&other, context)) {
                *mean = other;
                return digits;
            }
        }
    return 0;
}

typedef struct {
    rb_window window;
    double rayleigh;
} quotation;

static bool has_same_window(const rb_mean_state *other, const void *context)
{
    const quotation *exact = context;
    return fabs(log(other->window.ra_max / exact->window.ra_max)) < SAME_WINDOW &&
           fabs(log(other->window.delta_t_max / exact->window.delta_t_max)) < SAME_WINDOW &&
           !(other->window.ra_min > exact->rayleigh);
}

int rb_round_quoted_state(rb_mean_state *mean, int least, double rayleigh)
{
    return rb_round_state(mean, least, has_same_window, &(quotation){mean->window, rayleigh});
}
