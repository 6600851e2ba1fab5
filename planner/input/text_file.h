/* A text file that is read whole or a block at a time, within a limit on its size. */
#pragma once

#include "planner/input/text.h"

typedef struct rb_text_file rb_text_file;

/* As rb_read_text. `path` and `kind` must outlive the result. */
rb_text_file *rb_text_file_open(const char *path, size_t max_megabytes, const char *kind,
                                GError **error);
void rb_text_file_free(rb_text_file *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_text_file, rb_text_file_free)

/* All that is left, or the next megabyte or so of whole lines, decoded. The caller frees it. */
char *rb_text_file_rest(rb_text_file *file, GError **error);
char *rb_text_file_block(rb_text_file *file, GError **error);

bool rb_text_file_ended(const rb_text_file *file);

/* How much has been read; 0 for a pipe. */
double rb_text_file_fraction(const rb_text_file *file);

/* The encoding that was assumed, or NULL for Unicode. */
const char *rb_text_file_guess(const rb_text_file *file);

/* Whether it has more lines of text than this, at the speed of the disk. False for a pipe. */
bool rb_text_file_is_longer(const rb_text_file *file, size_t lines);
