/* From a log's rows to one for each plateau. Private to planner/data/. */
#pragma once

#include "planner/data/plateaus/clock.h"

/* Replaces the readings by their means over each plateau, and sets `data->log`. */
bool rb_average_plateaus(rb_measurements *data, rb_clock *clock, rb_progress *progress,
                         GError **error);
