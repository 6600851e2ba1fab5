/* Runs the real program, through a shell, in a scratch folder. */
#pragma once

#include "tests/support/check.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

typedef struct {
    int status;
    char *out, *err;
} outcome;

void outcome_clear(outcome *o);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(outcome, outcome_clear)

/* cmocka's group setup and teardown. The folder starts with helium.yaml and water.yaml, the two
 * reference cells; $SOURCE is the source tree, and rbplan is on the PATH. */
int enter_scratch(void **unused);
int leave_scratch(void **unused);

outcome shell(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The command must exit with this status. Returns its standard output. */
char *output_of(int status, const char *format, ...) G_GNUC_PRINTF(2, 3);
#define succeed(...) g_free(output_of(0, __VA_ARGS__))
#define json_of(...) parse_document(output_of(0, __VA_ARGS__))

/* Takes over the text, which must be a document with `format` and `warnings`. */
json_t *parse_document(char *text);

/* The command must exit with 2, print nothing, and give `cause` on standard error. */
void refuse(const char *cause, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* By a path such as "rows.0.nusselt", which must exist. */
json_t *at(json_t *document, const char *path);
double number_at(json_t *document, const char *path);
