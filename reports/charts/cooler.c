/* The cooler's load, on its load curve. */
#include "reports/charts/track.h"

static const double MARGIN = 0.08;  /* of each axis */
static const double NOTABLY = 1.05; /* a ratio */

typedef struct {
    double cold_end[RB_TRACK_POINTS], load[RB_TRACK_POINTS];
} load_line;

/* Through the design state's window. */
static load_line line_of(rb_chart_data *data, bool with_transition)
{
    load_line line;
    for (size_t i = 0; i < RB_TRACK_POINTS; i++) {
        const rb_point *p = &rb_chart_track(data, 0)->points[i];
        line.load[i] = with_transition ? rb_ultimate_load(&p->heat, p->heater_power_ultimate)
                                       : p->heat.cooler_load;
        line.cold_end[i] = rb_cold_end(&p->mean, p->heat.delta_t, line.load[i]);
    }
    return line;
}

static void add_capacity(rb_axes *axes, rb_curve capacity, rb_range temperatures)
{
    g_autofree double *x = g_new(double, capacity.count + 2),
                      *y = g_new(double, capacity.count + 2);
    for (size_t i = 0; i < capacity.count; i++) {
        x[i + 1] = isnan(capacity.samples[i].temperature) ? temperatures.low
                                                          : capacity.samples[i].temperature;
        y[i + 1] = capacity.samples[i].value;
    }
    x[0] = x[1];
    y[0] = 0;
    x[capacity.count + 1] = fmax(temperatures.high, x[capacity.count]);
    y[capacity.count + 1] = y[capacity.count];
    rb_style style = rb_limit_line(RB_COOLING_CAPACITY);
    style.width = 1.6 * RB_CURVE_WIDTH;
    rb_axes_line(axes, x, y, capacity.count + 2, style);
}

static void write_caption(const rb_chart_data *data, GString *caption)
{
    const rb_point *p = data->design;
    const double load = p->heat.cooler_load,
                 capacity = rb_cooling_capacity(&p->mean, p->heat.delta_t);
    rb_prose_add(caption,
                 "The cooler's load through the window of the %s's state. At that point it takes "
                 "%s with its cold end at %s.",
                 data->design_name, RB_SAY(load, RB_POWER),
                 RB_SAY(rb_cold_end(&p->mean, p->heat.delta_t, load), RB_TEMPERATURE));
    if (isfinite(capacity))
        rb_prose_add(caption, "It could take %s from the top plate there.",
                     RB_SAY(capacity, RB_POWER));
    if (p->heat.rayleigh > p->ra_ultimate_early)
        rb_prose_add(caption, "With a transition it may need to take %s.",
                     RB_SAY(rb_ultimate_load(&p->heat, p->heater_power_ultimate), RB_POWER));
}

static rb_axes *plot_cooler(rb_chart_data *data, GString *caption)
{
    if (rb_lacks_design(data, caption))
        return NULL;
    const rb_cell *cell = data->cell;
    const rb_point *p = data->design;
    if (!rb_has_cooler(cell)) {
        rb_prose_add(caption,
                     "The cell's file describes no cooling, so the top plate is taken to hold any "
                     "temperature under any load. At the %s it must shed %s at %s.",
                     data->design_name, RB_SAY(p->heat.cooler_load, RB_POWER),
                     RB_SAY(p->t_top, RB_TEMPERATURE));
        return NULL;
    }
    const rb_curve capacity = cell->cooling.capacity;
    const load_line plain = line_of(data, false), ultimate = line_of(data, true);
    const size_t top = RB_TRACK_POINTS - 1;
    const double coldest =
        fmax(cell->cooling.bath_temperature, capacity.count ? capacity.samples->temperature : NAN);
    const bool transition = p->mean.window.ra_max > p->ra_ultimate_early &&
                            ultimate.load[top] > NOTABLY * plain.load[top];
    const double capacity_here = rb_cooling_capacity(&p->mean, 0);
    const double most =
        fmax(isinf(capacity_here) ? 0 : capacity_here, (transition ? ultimate : plain).load[top]);
    rb_axes_setup setup = {.x = rb_scale_of(rb_quantity_at("temperature"), p->t_top, false),
                           .y = rb_scale_of(rb_quantity_at("cooler_load"), most, false)};
    const rb_phrase title = rb_prose("cold end (%s)", rb_unit_for(p->t_top, RB_TEMPERATURE).name);
    setup.x.title = title.text;
    rb_scale_fit(&setup.x, fmin(coldest, plain.cold_end[top]), plain.cold_end[0], MARGIN);
    rb_scale_fit(&setup.y, fmin(0, plain.load[0]), most, MARGIN);
    rb_axes *axes = rb_axes_new(&setup);
    if (capacity.count)
        add_capacity(axes, capacity, (rb_range){setup.x.min, setup.x.max});
    if (!isnan(cell->cooling.bath_temperature))
        rb_axes_rule_x(axes, cell->cooling.bath_temperature, rb_threshold_style("bath"));
    rb_axes_line(axes, plain.cold_end, plain.load, RB_TRACK_POINTS,
                 (rb_style){.width = RB_CURVE_WIDTH, .legend = "load"});
    if (transition)
        rb_axes_line(axes, ultimate.cold_end, ultimate.load, RB_TRACK_POINTS,
                     (rb_style){.stroke = RB_PURPLE,
                                .dash = RB_DOTTED,
                                .width = RB_CURVE_WIDTH,
                                .legend = "load with a transition"});
    rb_axes_marker(axes, rb_cold_end(&p->mean, p->heat.delta_t, p->heat.cooler_load),
                   p->heat.cooler_load, rb_design_style(data));
    write_caption(data, caption);
    return axes;
}

const rb_chart rb_cooler_chart = {"cooler", "The cooler’s load", plot_cooler, NULL};
