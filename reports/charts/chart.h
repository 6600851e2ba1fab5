/* The charts of a plan. A new one is a constant struct and a row of rb_charts. */
#pragma once

#include "reports/charts/chart_data.h"
#include "reports/charts/prose.h"
#include "reports/plot/plot.h"

typedef struct {
    const char *name;  /* for --chart */
    const char *title; /* plain text */
    /* Makes the chart, and adds what to conclude from it to `caption`, as markup. Where this cell
     * gives it nothing to show, it returns NULL, and the caption says why. */
    rb_axes *(*plot)(rb_chart_data *data, GString *caption);
    /* For a drawing without axes. Its `plot` gives only the caption. */
    void (*sketch)(const rb_cell *cell, rb_canvas *canvas, rb_box box);
} rb_chart;

/* In the order of the report, then NULL. */
extern const rb_chart *const rb_charts[];

extern const rb_chart rb_verdicts_chart, rb_section_chart;
extern const rb_chart rb_reach_chart, rb_reach_log_chart, rb_critical_chart, rb_ra_max_chart,
    rb_limits_chart, rb_prandtl_chart, rb_departures_chart;
extern const rb_chart rb_regimes_chart, rb_coverage_chart;
extern const rb_chart rb_floor_chart, rb_adiabatic_chart, rb_decades_chart;
extern const rb_chart rb_wall_number_chart, rb_wall_correction_chart, rb_plate_ratio_chart,
    rb_plate_factor_chart;
extern const rb_chart rb_criterion_chart, rb_criterion_curve_chart;
extern const rb_chart rb_nusselt_chart, rb_power_chart;
extern const rb_chart rb_turnover_chart, rb_diffusion_chart, rb_times_chart, rb_lengths_chart;
extern const rb_chart rb_budget_chart, rb_errors_chart, rb_cooler_chart;
