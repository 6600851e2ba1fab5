/* Text files in the encodings that people's editors and spreadsheets save. */
#pragma once

#include "planner/input/error.h"

/* Bytes to UTF-8 with '\n' line ends and no byte-order mark. The caller frees the result. */
char *rb_decode_text(const char *bytes, size_t size, const char *source, GError **error);

/* Reads and decodes a file, or standard input for "-". One of more than `max_megabytes` is
 * refused at once. `kind` names it in messages: "cell file". */
char *rb_read_text(const char *path, size_t max_megabytes, const char *kind, GError **error);

/* What messages call `path`: itself, or "standard input". */
const char *rb_source_name(const char *path);
