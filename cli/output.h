/* Files that appear whole or not at all. Each is written beside its place, and all are renamed
 * into place together once every one is complete. */
#pragma once

#include "cli/command.h"

/* Makes an interrupt remove what is half written, and a file-size limit an ordinary error. */
void rb_outputs_guard(void);

/* Counts a file among the inputs, beside the operands. */
void rb_outputs_protect(const char *path);

/* Opens `path`, or standard output for "-", before the work starts. Refuses one of the command's
 * inputs, or a place that is already taken. A NULL path gives a NULL file and no error. */
bool rb_output_open(const rb_arguments *arguments, const char *path, FILE **file, GError **error);

/* Whether a file is going to standard output, which then takes no summary. */
bool rb_outputs_use_stdout(void);

/* Fails if any write to the file has. */
bool rb_flush(FILE *file, const char *name, GError **error);

bool rb_outputs_commit(GError **error);

/* "Wrote a.pdf and b.csv.", or "" if no file has been committed. The caller frees it. */
char *rb_word_outputs(void);

/* Removes whatever was not committed. */
void rb_outputs_discard(void);
