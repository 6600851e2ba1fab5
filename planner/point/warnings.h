/* Where a model is used outside its data, or a number needs a caveat.
 * reports/text/warnings.c has the words for each. */
#pragma once

#include "planner/point/conditions.h"
#include "planner/point/loads.h"
#include "planner/point/point.h"

typedef enum {
    /* Of a fluid's state. */
    RB_WARN_NEAR_CRITICAL,
    RB_WARN_OUTSIDE_ROCHE,
    RB_WARN_TABLE_ERROR,
    RB_WARN_TABLE_PRESSURE,
    RB_WARN_ROUGH_ISOBAR,
    /* Of a cell that convects. */
    RB_WARN_BIMODAL,
    RB_WARN_STACKED_ROLLS,
    RB_WARN_BOX,
    RB_WARN_THIN_BOX,
    RB_WARN_PHASE_UNCHECKED,
    /* Of an operating point. */
    RB_WARN_OUTSIDE_ENVELOPE,
    RB_WARN_NO_WINDOW,
    RB_WARN_PAST_LIMITS,
    RB_WARN_NEAR_ONSET,
    RB_WARN_OUTSIDE_LAW,
    RB_WARN_PAST_EARLY_ONSET,
    RB_WARN_LOW_PRANDTL,
    RB_WARN_OUTSIDE_ROTATION,
    RB_WARN_WALL_MODES,
    RB_WARN_FLOW_AT_REST,
    RB_WARN_CENTRIFUGAL,
    RB_WARN_WALL_NUMBER,
    RB_WARN_PLATES_SATURATE,
    RB_WARN_PLATE_FIT,
    RB_WARN_PLATE_FIT_STEPS,
    RB_WARN_HEAT_FLUX,
    RB_WARN_RADIATION,
    RB_WARN_ABSORBING_GAS,
    RB_WARN_DENSE_OUTSIDE,
    RB_WARN_TOP_NEEDS_HEAT,
    RB_WARN_LARGE_LEAK,
    RB_WARN_PLATE_DROP,
    RB_WARN_NEAR_PHASE_CHANGE,
    RB_WARN_NEAR_FREEZING,
    RB_WARN_OVERLOAD,
    RB_WARN_CORROSION,
    /* Of a run sheet, and of sizing. */
    RB_WARN_ROWS_BREAK,
    RB_WARN_PUMPED_OUT,
    RB_WARN_DEEP_THERMOMETERS,
    RB_WARN_NO_GOAL,
    RB_WARN_FIXED_CONDUCTANCE,
    RB_WARN_OUTSIDE_TOLERANCE,
    RB_WARNING_COUNT
} rb_warning_id;

typedef struct {
    rb_warning_id id;
    double severity;       /* of two with one id, the more severe is kept */
    const rb_fluid *fluid; /* for a warning of a state, whose point has only its mean.fluid */
    rb_point point;
    const char *key; /* of the cell file, where the warning names one */

    /* Each condition that rows break, and each kind of load, has a warning of its own. */
    rb_condition condition;
    size_t count, total;
    rb_load_kind load;
} rb_warning;

typedef struct {
    const rb_cell *cell;  /* whose notes go with them; may be NULL */
    GArray *list;         /* of rb_warning */
    unsigned changes;     /* how often one was added or replaced */
    double best_rayleigh; /* where some are of a goal point and some of a best point above it; else
                             0 */
} rb_warnings;

#define RB_CLEARANCE 0.1    /* of ΔT, between a plate and a change of phase */
#define RB_NOTABLE_LEAK 0.1 /* of the heat through the cell */

/* The ranges that the warnings quote. */
extern const rb_range rb_bimodal_rayleigh, rb_roche_temperatures;

rb_warnings rb_warnings_new(const rb_cell *cell);
void rb_warnings_clear(rb_warnings *warnings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(rb_warnings, rb_warnings_clear)

/* NULL if it was not given. */
const rb_warning *rb_warning_find(const rb_warnings *warnings, rb_warning_id id);

void rb_warn(rb_warnings *warnings, const rb_warning *warning);

/* For a state alone: the critical region, and a table's limits. */
void rb_warn_of_state(rb_warnings *warnings, const rb_fluid *fluid, const rb_state *state,
                      bool near_critical);

/* For a whole point, its state included. */
void rb_warn_of_point(rb_warnings *warnings, const rb_point *point);

/* The same less what verdicts tell of: the loads, corrosion and the Froude number. */
void rb_warn_of_design_point(rb_warnings *warnings, const rb_point *point);

/* For a cell that will be run over a range of Ra. */
void rb_warn_of_range(rb_warnings *warnings, const rb_cell *cell, rb_range rayleigh);
