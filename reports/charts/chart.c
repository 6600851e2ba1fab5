#include "reports/charts/chart.h"

const rb_chart *const rb_charts[] = {
    &rb_verdicts_chart,        &rb_section_chart,         &rb_reach_chart,
    &rb_reach_log_chart,       &rb_critical_chart,        &rb_ra_max_chart,
    &rb_limits_chart,          &rb_prandtl_chart,         &rb_departures_chart,
    &rb_regimes_chart,         &rb_coverage_chart,        &rb_floor_chart,
    &rb_adiabatic_chart,       &rb_decades_chart,         &rb_wall_number_chart,
    &rb_wall_correction_chart, &rb_plate_ratio_chart,     &rb_plate_factor_chart,
    &rb_criterion_chart,       &rb_criterion_curve_chart, &rb_nusselt_chart,
    &rb_power_chart,           &rb_turnover_chart,        &rb_diffusion_chart,
    &rb_times_chart,           &rb_lengths_chart,         &rb_budget_chart,
    &rb_errors_chart,          &rb_cooler_chart,          NULL};
