/* What there is to say of a reduced file. */
#pragma once

#include "planner/data/fit.h"
#include "planner/words.h"
#include "reports/text/warnings.h"

/* Its warnings, then the remarks on its rows. Those start with the file's name. */
rb_sentences *rb_word_reduction(const rb_reduction *reduction);

/* "Reduced 3 of 4 rows. Corrections: …", and what became of a log's rows. The caller frees it. */
char *rb_sum_up_reduction(const rb_reduction *reduction);

/* What a row's `note` says of a plateau that has not settled. */
extern const char rb_unsettled_note[];

/* "adiabatic gradient, wall roche2004, plates brown-large" */
rb_words rb_say_corrections(const rb_reduction *reduction);

/* Adds what a fit left out, and what its exponent does not mean. It may have failed. */
void rb_word_fit(rb_sentences *sentences, const rb_fit *fit);
