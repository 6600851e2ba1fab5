/* The states of an envelope at one temperature, on one side of the critical density.
 *
 * They are one unbroken range of densities. Each end is set by the envelope, the greatest pressure,
 * the dome, the near-critical band or the critical density itself. */
#pragma once

#include "planner/point/window.h"

typedef enum { RB_DILUTE, RB_DENSE } rb_side;

typedef struct {
    rb_cell_isotherm shared;
    /* x is ln ρ, even in an envelope of pressures: near Tc only density resolves an isotherm.
     * For a tabulated liquid, which is all on the dense side, it is ln P. */
    rb_range x;
    rb_fill low, high; /* the ends, exactly */
    bool is_empty;
    /* Changes where something else comes to set an end, where the line empties, and at the
     * temperature of the surroundings. */
    unsigned outline;
    bool is_rough; /* as its states are */
} rb_fill_line;

void rb_fill_line_init(rb_fill_line *line, const rb_cell *cell, rb_side side, double temperature);

/* With its window and, if asked, its strict one. */
rb_mean_state rb_fill_line_state(const rb_fill_line *line, double x, bool with_strict);
