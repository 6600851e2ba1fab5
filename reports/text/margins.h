/* The words, the table and the JSON of margins. The caller frees each string. */
#pragma once

#include "planner/study/margins.h"
#include "planner/words.h"
#include "reports/text/json.h"

/* A key's path, or a name that is no key's: "plate_conductivity". */
const char *rb_doubt_name(const rb_doubt *doubt);

/* The same for people: "plates' conductivity". */
const char *rb_doubt_title(const rb_doubt *doubt);

/* "450 mm", "× 0.85" or "roche2004". */
rb_words rb_say_end(const rb_margins *margins, const rb_margin_row *row, bool high);

/* "7.3e11 (-27 %)", or "none". */
rb_words rb_say_outcome_rayleigh(const rb_margins *margins, double rayleigh);

/* What Ra is here, and its value as drawn. */
char *rb_word_nominal(const rb_margins *margins);

/* Whether the design survives all its doubts at once; each corner where it does not; the loads; and
 * the other onset. */
rb_sentences *rb_word_worst(const rb_margins *margins);

char *rb_word_what_to_measure(const rb_margins *margins);

void rb_print_margins(FILE *file, const rb_margins *margins);
void rb_print_worst(FILE *file, const rb_margins *margins);
json_t *rb_json_margins(const rb_margins *margins);
json_t *rb_json_worst(const rb_margins *margins);
