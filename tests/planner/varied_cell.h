/* Seeded cells over every fluid and kind of envelope, with and without limits, cooling and goals.
 */
#pragma once

#include "tests/planner/cells.h"

rb_cell *varied_cell(GRand *random);

/* The same cell with a part of its envelope. NULL where that part is one barred state. */
rb_cell *with_smaller_envelope(GRand *random, const rb_cell *cell);
