/* Which readings give each measure, where a file has several. Private to this folder. */
#pragma once

#include "planner/data/measurements.h"

/* Sets the ways and the cross-checks. Fails where a measure has none, or its columns are
 * unreadable. */
bool rb_ways_choose(rb_measurements *data, GError **error);

/* For a whole table. A way stands in for the one that is used only if no row gives both: beside a
 * column that is full, as in a run sheet, a gap means that the point was not measured. */
void rb_ways_add_stand_ins(rb_measurements *data);

/* NULL for what is not measured. */
const rb_way *rb_way_of_row(const rb_measurements *data, rb_measure measure, size_t row);

static inline bool rb_way_takes(const rb_way *way, rb_reading_kind kind)
{
    return way && (way->first == kind || way->second == kind);
}

static inline double rb_way_value(const rb_measurements *data, const rb_way *way, size_t row)
{
    return way->formula(data->readings[way->first].series[RB_VALUES][row],
                        data->readings[way->second].series[RB_VALUES][row]);
}
