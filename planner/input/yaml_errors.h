/* The errors that people make in YAML: mended where harmless, else explained. Private to this
 * folder. */
#pragma once

#include "planner/input/error.h"

#include <yaml.h>

/* The text with no-break spaces, and tabs on otherwise empty lines or before a comment, as plain
 * spaces. Every line and column stays where it was. The caller frees it. */
char *rb_yaml_mend_spaces(const char *text);

/* Turns libyaml's failure on `text` into a place, a cause and a mend. Returns false. */
bool rb_yaml_explain(const yaml_parser_t *parser, const char *text, const char *source,
                     GError **error);

/* Fails if `text`, which starts at `place`, starts like "height:20 mm". */
bool rb_yaml_check_colon(const char *text, rb_place place, GError **error);

/* Fails on a tag that asks for more than the value as written, as !include does. It may be NULL. */
bool rb_yaml_check_tag(const char *tag, rb_place place, GError **error);

rb_place rb_yaml_place(const char *source, yaml_mark_t mark);
