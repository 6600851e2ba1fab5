/* The one error domain. A message says what is wrong, then how to mend it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define RB_ERROR rb_error_quark()
GQuark rb_error_quark(void);

/* Where something was typed. `source` is a file or an option; line and column count from 1,
 * and are 0 where there is none. */
typedef struct {
    const char *source;
    int line, column;
} rb_place;

/* Sets the error and returns false, so that a caller can write `return rb_fail(...)`. */
bool rb_fail(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The same, with "source:line:column: " in front. */
bool rb_fail_at(GError **error, rb_place place, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Puts "source:line:column: " in front of an error that is already set. Returns false. */
bool rb_locate(GError **error, rb_place place);
