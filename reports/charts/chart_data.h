/* What the charts of one plan share. Each grid is computed when a chart first asks for it. */
#pragma once

#include "planner/design/plan.h"
#include "planner/survey/map.h"
#include "reports/text/verdicts.h"

/* By how many of the envelope's two values are ranges: both, one or none. */
typedef enum { RB_PLANE, RB_STRIP, RB_ONE_STATE } rb_form;

enum { RB_TRACK_POINTS = 61, RB_MOST_TRACKS = 3 };

/* One state through its window, evenly in log Ra. */
typedef struct {
    rb_point points[RB_TRACK_POINTS];
} rb_track;

typedef struct {
    const rb_plan *plan;
    const rb_cell *cell;
    rb_form form;
    size_t grid;
    rb_progress *progress;

    /* The goal point if there is one, or else the best point; NULL if no state is usable. */
    const rb_point *design;
    const char *design_name;

    /* The states worth following against Ra: the design point's, then the reach's at other Pr. */
    const rb_mean_state *tracked[RB_MOST_TRACKS];
    size_t track_count;

    rb_map *states, *strip;
    rb_track *tracks[RB_MOST_TRACKS];
} rb_chart_data;

/* A grid that is too coarse to read values from is made finer. The plan must outlive the chart
 * data. */
rb_chart_data *rb_chart_data_new(const rb_plan *plan, size_t grid, rb_progress *progress);
void rb_chart_data_free(rb_chart_data *data);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_chart_data, rb_chart_data_free)

/* Every state at its greatest ΔT. */
const rb_map *rb_chart_states(rb_chart_data *data);

/* For a strip or one state: each state against ΔT, over the windows and a little beyond. */
const rb_map *rb_chart_strip(rb_chart_data *data);

const rb_track *rb_chart_track(rb_chart_data *data, size_t index);

/* The least and greatest of a field of rb_chart_states over the usable ones; NAN if none is. */
rb_range rb_chart_span(rb_chart_data *data, const float *values);

/* Whether such a span is one value, to rounding, and so a sentence and not a chart. */
bool rb_is_flat(rb_range span);

/* The usable state that has the most of a quantity, at its greatest ΔT. Needs a design point. */
rb_point rb_chart_greatest(const rb_chart_data *data, const char *key);

/* The quantity that the envelope's fill is, and the one that a strip varies. */
const rb_quantity *rb_chart_fill(const rb_chart_data *data);
const rb_quantity *rb_chart_varied(const rb_chart_data *data);

/* Whether a range of fills is wide enough to need a logarithmic axis. */
bool rb_spans_decades(rb_range range);
