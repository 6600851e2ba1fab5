/* A log against time, with the stretches that were averaged. */
#pragma once

#include "planner/data/measurements.h"
#include "reports/charts/chart.h"

/* ΔT, the heat and the mean temperature, one above the other. The data must be of a log. */
void rb_draw_log(const rb_reduction *reduction, rb_canvas *canvas, rb_box box);
void rb_caption_log(const rb_reduction *reduction, GString *caption);
