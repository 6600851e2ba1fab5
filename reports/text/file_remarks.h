/* What there is to say of how a measurement file was read. */
#pragma once

#include "planner/data/measurements.h"
#include "reports/text/warnings.h"

/* Adds the lines that were left out, and what was assumed. Each starts with the file's name. */
void rb_word_file_remarks(rb_sentences *sentences, const rb_measurements *data);

/* Both sides of a cross-check in one row, and how to choose. The caller frees it. */
char *rb_word_conflict(const rb_measurements *data, const rb_cross_check *check, size_t row);
