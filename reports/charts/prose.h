/* From the planner's plain text to the page's markup. A user's own text never comes this way: it
 * goes through rb_markup_escape. */
#pragma once

#include "planner/words.h"

/* Sets "Ra_max = 5.07e11 at -3 °C" with italic symbols, subscripts, powers of ten and true minus
 * signs, and ties each number to its unit. "^{1/3}" is a superscript, and what stands in single
 * quotes is left alone. The caller frees it. */
char *rb_prose_markup(const char *plain);

/* Returned by value, so that it can stand in an argument list: rb_prose(...).text */
typedef struct {
    char text[400];
} rb_phrase;

/* The same for a label or a table's cell. One that is too long for a phrase loses its styles. */
rb_phrase rb_prose(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Adds a sentence to markup, after a space if there is text before it. */
void rb_prose_add(GString *markup, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Plain text, to stand in those formats. */
#define RB_SAY(value, dimension) (rb_say(value, dimension).text)
#define RB_FIGURES(value) (rb_say_number(value).text)
#define RB_ROUGHLY(value, dimension) (rb_say_digits(value, dimension, 2).text)
