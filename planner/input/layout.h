/* Where a table starts in its file, and what separates its columns. Private to this folder. */
#pragma once

#include "planner/input/table.h"

typedef struct {
    char separator, header_separator;
    int header_line; /* 0 where there is none */
    int first_line;  /* of the header, or else of the rows */
} rb_layout;

bool rb_find_layout(const char *text, const char *source, const rb_table_hints *hints,
                    rb_layout *layout, GError **error);
