/* The words of every warning. */
#pragma once

#include "planner/point/warnings.h"

/* Sentences, as strings that the array owns. */
typedef GPtrArray rb_sentences;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_sentences, g_ptr_array_unref)

rb_sentences *rb_sentences_new(void);
void rb_sentences_add(rb_sentences *sentences, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* One for each of the cell's notes, then one for each warning. */
rb_sentences *rb_word_warnings(const rb_warnings *warnings);

/* One alone. The caller frees it. */
char *rb_word_warning(const rb_warning *warning);
