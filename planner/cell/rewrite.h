/* A changed spec, written as the file that it came from. */
#pragma once

#include "planner/cell/spec.h"

/* The file's text with only those values changed that differ from the spec's. Comments, order and
 * units stay. NULL if that would not read back as the spec. The caller frees it. */
char *rb_spec_rewrite(const rb_spec *spec);
