/* Plain CSV, with no quoting, for tests that read reference values or the program's output. */
#pragma once

#include <glib.h>

typedef struct {
    char **header; /* without units */
    GPtrArray *rows;
} sheet;

sheet *sheet_parse(const char *text);

/* `path` is relative to the source tree. */
sheet *sheet_read(const char *path);

void sheet_free(sheet *s);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sheet, sheet_free)

const char *sheet_text(const sheet *s, unsigned row, const char *column);

/* NAN for an empty cell. */
double sheet_number(const sheet *s, unsigned row, const char *column);
