/* The words for loads and for corrosion. */
#pragma once

#include "planner/design/verdicts.h"
#include "planner/words.h"

/* "the wall's stress is 248 MPa, against a strength of 48 MPa". The caller frees each. */
char *rb_word_load(rb_load_kind kind, const rb_load *load);
char *rb_word_corrosion(const rb_cell *cell);

/* The whole finding of a load's verdict. */
void rb_append_load_verdict(GString *text, const rb_verdict *verdict);

/* A load's value, or one of its bounds, in the unit that suits its kind. */
rb_words rb_say_load(rb_load_kind kind, double value);

/* "1.01 bar", or "1.01 bar and 30 rpm" where rotation adds to the load. */
rb_words rb_say_loading(const rb_mean_state *mean, const rb_load *load);

/* Of a cryogenic fill that is sealed and warmed: "at 44 bar", or above the fluid's range. */
rb_words rb_say_warm_pressure(double pressure);
