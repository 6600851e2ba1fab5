/* What the charts of one plan share. Each grid is computed when a chart first asks for it. */
#pragma once

#include "planner/design/plan.h"
#include "planner/survey/map.h"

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
    const rb_site *tracked[RB_MOST_TRACKS];
    size_t track_count;

    rb_map *states, *strip;
    rb_track *tracks[RB_MOST_TRACKS];
} rb_atlas;

/* A grid that is too coarse to read values from is made finer. The plan must outlive the atlas. */
rb_atlas *rb_atlas_new(const rb_plan *plan, size_t grid, rb_progress *progress);
void rb_atlas_free(rb_atlas *atlas);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_atlas, rb_atlas_free)

/* Every state at its greatest ΔT. */
const rb_map *rb_atlas_states(rb_atlas *atlas);

/* For a strip or one state: each state against ΔT, over the windows and a little beyond. */
const rb_map *rb_atlas_strip(rb_atlas *atlas);

const rb_track *rb_atlas_track(rb_atlas *atlas, size_t index);

/* The least and greatest of a field of rb_atlas_states over the usable ones; NAN if none is. */
rb_range rb_atlas_span(rb_atlas *atlas, const float *values);

/* The usable state that has the most of such a field, at its greatest ΔT: a node of the map, or
 * one of the plan's own points. Needs a design point. */
rb_point rb_atlas_greatest(rb_atlas *atlas, const char *key);

/* The quantity that the envelope's fill is, and the one that a strip varies. */
const rb_quantity *rb_atlas_fill(const rb_atlas *atlas);
const rb_quantity *rb_atlas_varied(const rb_atlas *atlas);

/* Whether a range of fills is wide enough to need a logarithmic axis. */
bool rb_spans_decades(rb_range range);
