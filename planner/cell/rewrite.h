/* A changed spec, written as the file that it came from, or as changes to it. */
#pragma once

#include "planner/cell/spec.h"

/* The file's text with only those values changed that differ from the spec's. Comments, order and
 * units stay. NULL if that would not read back as the spec. The caller frees it. */
char *rb_spec_rewrite(const rb_spec *spec);

/* The settings, for --set, that make the spec out of its file. The caller frees them. */
GStrv rb_spec_settings(const rb_spec *spec);
