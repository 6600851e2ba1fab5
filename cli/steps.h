/* The steps that commands share. */
#pragma once

#include "cli/output.h"
#include "cli/progress_bar.h"
#include "reports/pages/report.h"
#include "reports/text/json.h"
#include "reports/text/rows.h"
#include "reports/text/terminal.h"

/* The cell of one operand, with every --set applied. */
rb_cell *rb_load_operand(const rb_arguments *arguments, size_t operand, GError **error);

/* The measurements in one operand; with --plateaus, those of a log. */
rb_measurements *rb_load_data(const rb_arguments *arguments, size_t operand, const rb_cell *cell,
                              GError **error);

/* For a command with no cell: the --set values alone. Any but the keys `used` is an error. */
rb_spec *rb_load_settings(const rb_arguments *arguments, const char *const *used, GError **error);

/* Of rb_variation: each value of an option, as `read` takes it. */
GArray *rb_load_variations(const rb_arguments *arguments, rb_option_id id,
                           bool (*read)(const char *, rb_variation *, GError **), GError **error);

/* Reads --paper, --chart, --grid and SOURCE_DATE_EPOCH, and the file's type from `path`, which may
 * be NULL. With `has_charts`, an SVG or a PNG needs --chart. */
bool rb_drawing_for(const rb_arguments *arguments, const char *path, bool has_charts,
                    rb_drawing *drawing, GError **error);

/* Takes over `bytes`, which are NULL if drawing failed. */
bool rb_write_bytes(FILE *file, GBytes *bytes);

/* Whether standard output is free for a summary: it has neither JSON nor a file. */
bool rb_wants_summary(const rb_arguments *arguments);

/* Prints a document if --json is given. Takes over `body`. */
void rb_print_json(const rb_arguments *arguments, json_t *body, const rb_sentences *warnings);

void rb_print_warnings(const rb_sentences *warnings);

/* Ends a summary, if there is one, with the files that were written and some advice, which may be
 * "". Then prints the warnings. */
void rb_print_ending(const rb_arguments *arguments, const char *advice,
                     const rb_sentences *warnings);

/* Whether a summary lists its rows: always, unless they are many and a file is written. */
bool rb_wants_rows(size_t rows, bool writes_file);

/* Adds another's warnings, each under a name. */
void rb_merge_warnings(rb_sentences *all, const char *name, const rb_sentences *some);
