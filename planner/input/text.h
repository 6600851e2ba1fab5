/* Text files in the encodings that people's editors and spreadsheets save. */
#pragma once

#include "planner/input/error.h"

/* Bytes to UTF-8 with '\n' line ends and no byte-order mark. The caller frees the result. */
char *rb_decode_text(const char *bytes, size_t size, const char *source, GError **error);

typedef struct {
    size_t offset;     /* how many bytes came before */
    const char *guess; /* the encoding that was assumed, where the bytes are not Unicode */
} rb_decoding;

/* The same for the next whole lines of a long file. An error has no place yet. */
char *rb_decode_block(const char *bytes, size_t size, rb_decoding *state, GError **error);

/* How many of the bytes make whole lines. */
size_t rb_whole_lines(const char *bytes, size_t size);

/* Reads and decodes a file, or standard input for "-". One of more than `max_megabytes` is
 * refused at once. `kind` names it in messages: "cell file". */
char *rb_read_text(const char *path, size_t max_megabytes, const char *kind, GError **error);

/* What messages call `path`: itself, or "standard input". */
const char *rb_source_name(const char *path);
