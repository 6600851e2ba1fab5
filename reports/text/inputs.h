/* A cell's resolved values, for people. */
#pragma once

#include "planner/cell/cell.h"

/* "20 mm", "4.2 K to 7 K", "a curve from 4 K to 7 K" or a name, for a key that the cell has.
 * The caller frees it. */
char *rb_input_text(const rb_cell *cell, const rb_key *key);

/* Whether a key's value only repeats another's: a plate's that both plates share. */
bool rb_input_repeats(const rb_cell *cell, const rb_key *key);
