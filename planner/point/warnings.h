/* Where a model is used outside its data, or a number needs a caveat. */
#pragma once

#include "planner/point/point.h"
#include "planner/words.h"

enum { RB_WARNING_KINDS = 24 };

/* Each kind of warning is given once, with the numbers of the worst point that called for it. */
typedef struct {
    GPtrArray *texts;
    struct {
        bool given;
        guint index; /* in `texts` */
        double severity;
    } kinds[RB_WARNING_KINDS];
    unsigned changes; /* how often a text was added or replaced */
} rb_warnings;

/* Starts with those about the cell's file. `cell` may be NULL. */
rb_warnings rb_warnings_new(const rb_cell *cell);
void rb_warnings_clear(rb_warnings *warnings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(rb_warnings, rb_warnings_clear)

void rb_warn(rb_warnings *warnings, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* For a state alone: the critical region, and a table's limits. */
void rb_warn_of_state(rb_warnings *warnings, const rb_fluid *fluid, const rb_state *state,
                      bool near_critical);

/* For a whole point, its state included. */
void rb_warn_of_point(rb_warnings *warnings, const rb_point *point);

/* For the loads at a point alone: stresses past a strength, and pressure from outside. */
void rb_warn_of_loads(rb_warnings *warnings, const rb_point *point);

/* For a cell that will be run over a range of Ra. */
void rb_warn_of_range(rb_warnings *warnings, const rb_cell *cell, rb_range rayleigh);

/* "5.2473 K, 69.6 kg/m³" or "40 °C, 1.01 bar", as the cell's envelope has it. */
rb_words rb_say_state(const rb_mean_state *mean);
