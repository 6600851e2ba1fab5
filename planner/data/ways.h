/* Which readings give each measure, where a file has several. Private to this folder. */
#pragma once

#include "planner/data/measurements.h"

/* Sets the ways and the cross-checks. Fails where a measure has none, or its columns are
 * unreadable. */
bool rb_ways_choose(rb_measurements *data, GError **error);

static inline double rb_way_value(const rb_measurements *data, const rb_way *way, size_t row)
{
    return way->formula(data->readings[way->first].series[RB_VALUES][row],
                        data->readings[way->second].series[RB_VALUES][row]);
}
