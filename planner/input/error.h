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
#define rb_fail(error, ...) rb_fail_at(error, ((rb_place){NULL, 0, 0}), __VA_ARGS__)

/* The same, with "source:line:column: " in front. */
#define rb_fail_at(...) (rb_set_error(__VA_ARGS__), rb_false())

/* Puts "source:line:column: " in front of an error that is already set. Returns false. */
#define rb_locate(...) (rb_prefix_place(__VA_ARGS__), rb_false())

/* Those three are macros so that static analysis sees the false. */
void rb_set_error(GError **error, rb_place place, const char *format, ...) G_GNUC_PRINTF(3, 4);
void rb_prefix_place(GError **error, rb_place place);

/* Errors that do not follow from one another, to be reported together. */
typedef GPtrArray rb_errors;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_errors, g_ptr_array_unref)

rb_errors *rb_errors_new(void);

/* A place for one more, to pass to a function that may fail. It lasts until the next call. */
GError **rb_errors_next(rb_errors *errors);

/* True if there are none. Otherwise `error` has the first ten, one to a line. */
bool rb_errors_report(const rb_errors *errors, GError **error);

static inline bool rb_false(void)
{
    return false;
}
