/* Aligned columns and wrapped paragraphs for a terminal. */
#pragma once

#include <glib.h>
#include <stdio.h>

enum { RB_SCREEN_WIDTH = 80 };

typedef struct rb_columns rb_columns;

rb_columns *rb_columns_new(void);

/* Adds cells to the present row, up to a NULL. */
void rb_columns_add(rb_columns *columns, ...) G_GNUC_NULL_TERMINATED;
void rb_columns_addf(rb_columns *columns, const char *format, ...) G_GNUC_PRINTF(2, 3);
void rb_columns_end_row(rb_columns *columns);

/* Prints and frees. A row's last cell does not widen its column. */
void rb_columns_print(rb_columns *columns, FILE *file);

/* One paragraph. Lines after the first are indented by `hanging` spaces. */
void rb_print_wrapped(FILE *file, int hanging, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* A command for a shell. A line breaks only between its pieces, which end in NULL. */
void rb_print_command(FILE *file, int indent, char *const *pieces);

/* A user's text with control characters made harmless; new lines stay if `keep_lines`.
 * The caller frees it. */
char *rb_printable(const char *text, gboolean keep_lines);
