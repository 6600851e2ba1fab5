/* A sweep as a table, as CSV and as JSON. */
#pragma once

#include "planner/study/sweep.h"
#include "planner/words.h"
#include "reports/text/warnings.h"

#include <stdio.h>

/* How many designs work, and the least of them. With `with_rows`, each design first. */
void rb_print_sweep(FILE *file, const rb_sweep *sweep, bool with_rows);
void rb_csv_sweep(FILE *file, const rb_sweep *sweep);
void rb_json_sweep(FILE *file, const rb_sweep *sweep, const rb_sentences *warnings);

rb_sentences *rb_word_sweep_warnings(const rb_sweep *sweep);

/* "geometry.height = 300 mm and plates.rrr = 250". The caller frees it. */
char *rb_word_design(const rb_sweep *sweep, const double *values);

/* "at Pr 0.5 to 2", or "at any Pr". */
rb_words rb_say_reach_prandtl(const rb_sweep *sweep);
