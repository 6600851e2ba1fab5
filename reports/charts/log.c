#include "reports/charts/log.h"

#include "planner/data/plateaus/log.h"
#include "reports/charts/marks.h"

enum { PANELS = RB_MEASURE_TEMPERATURE + 1, MOST_NUMBERED = 30 };

static const double LEFT_MARGIN = 52, LEGEND_HEIGHT = 18; /* points */
static const double WIDE = 30; /* a ratio of plateaus that needs a logarithmic axis */

static double level_of(const rb_measurements *data, size_t row, rb_measure measure)
{
    const rb_measurement m = rb_measurement_at(data, row);
    const double levels[PANELS] = {m.delta_t, fmax(m.power, m.nusselt_apparent), m.temperature};
    return levels[measure];
}

static rb_scale scale_of(const rb_reduction *reduction, rb_measure measure)
{
    const rb_measurements *data = reduction->data;
    const bool by_nusselt = data->ways[RB_MEASURE_HEAT]->first == RB_READ_NUSSELT_APPARENT;
    const char *const keys[PANELS] = {"delta_t", by_nusselt ? "nusselt_apparent" : "heater_power",
                                      "temperature"};
    rb_range levels = {NAN, NAN};
    for (size_t row = 0; row < data->rows; row++) {
        const double level =
            isnan(reduction->rows[row].nusselt) ? NAN : level_of(data, row, measure);
        levels = (rb_range){fmin(levels.low, level), fmax(levels.high, level)};
    }
    const bool is_wide = levels.high > WIDE * levels.low;
    rb_scale scale = rb_scale_of(rb_quantity_at(keys[measure]), levels.high, is_wide);
    if (is_wide) { /* noise about zero would take most of the axis */
        scale.min = levels.low / 3;
        scale.max = levels.high * 3;
    }
    return scale;
}

static rb_style stretch_style(const rb_reduced *row)
{
    if (isnan(row->nusselt))
        return (rb_style){.fill = RB_PALE_GREY, .legend = "not reduced"};
    if (row->is_unsettled)
        return (rb_style){.fill = rb_colour_tint(RB_ORANGE, 0.45), .legend = "not settled"};
    return (rb_style){.fill = rb_colour_tint(RB_SKY, 0.4), .legend = "averaged"};
}

static rb_axes *plot_panel(const rb_reduction *reduction, rb_measure measure)
{
    const rb_measurements *data = reduction->data;
    const rb_trace *trace = &data->log->trace;
    const double last = rb_log_plateau(data->log, data->rows - 1)->figures.time_end;
    const rb_quantity time = {.symbol = "t", .unit = "s", .dimension = RB_TIME};
    rb_axes *axes = rb_axes_new(&(rb_axes_setup){
        .x = rb_scale_over(&time, (rb_range){0, fmax(last, trace->time[trace->count - 1])}, false),
        .y = scale_of(reduction, measure),
        .legend = measure + 1 == PANELS ? RB_LEGEND_BELOW : RB_LEGEND_NONE,
        .left = LEFT_MARGIN});
    for (size_t row = 0; row < data->rows; row++) {
        const rb_plateau_figures *f = &rb_log_plateau(data->log, row)->figures;
        rb_axes_rectangle(axes, f->time_start, f->time_end, -INFINITY, INFINITY,
                          stretch_style(&reduction->rows[row]));
    }
    rb_axes_line(axes, trace->time, trace->values[measure], trace->count,
                 (rb_style){.stroke = RB_BLACK, .width = 0.5, .legend = "the log"});
    for (size_t row = 0; row < data->rows; row++) {
        const rb_plateau_figures *f = &rb_log_plateau(data->log, row)->figures;
        const double level = level_of(data, row, measure);
        rb_axes_line(axes, (double[]){f->time_start, f->time_end}, (double[]){level, level}, 2,
                     (rb_style){.stroke = RB_VERMILION, .width = 1.2, .legend = "mean"});
        g_autofree char *number = g_strdup_printf("%zu", row + 1);
        if (measure == 0 && data->rows <= MOST_NUMBERED)
            rb_axes_note(axes, (f->time_start + f->time_end) / 2, level, number, RB_VERMILION);
    }
    return axes;
}

void rb_draw_log(const rb_reduction *reduction, rb_canvas *canvas, rb_box box)
{
    const double height = (box.bottom - box.top - LEGEND_HEIGHT) / PANELS;
    for (size_t i = 0; i < PANELS; i++) {
        g_autoptr(rb_axes) axes = plot_panel(reduction, (rb_measure)i);
        rb_box panel = box;
        panel.top += (double)i * height;
        panel.bottom = i + 1 < PANELS ? panel.top + height : box.bottom;
        rb_axes_draw(axes, canvas, panel);
    }
}

void rb_caption_log(const rb_reduction *reduction, GString *caption)
{
    const rb_log *log = reduction->data->log;
    rb_prose_add(caption, "ΔT, the heat and the mean temperature against time. Each shaded stretch "
                          "is averaged into one point, and what lies between is dropped.");
    rb_prose_add(caption, "The line leaves out spikes and breaks at gaps.");
    const size_t rows_each = (log->rows - log->unreadable.count) / log->trace.count;
    if (rows_each > 1)
        rb_prose_add(caption, "Each of its points is a mean of about %zu rows.", rows_each);
}
