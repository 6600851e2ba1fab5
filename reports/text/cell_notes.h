/* What a cell's file says that is not used as it stands. */
#pragma once

#include "planner/cell/cell.h"

/* The caller frees it. */
char *rb_word_cell_note(const rb_cell *cell, const rb_cell_note *note);
