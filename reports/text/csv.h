/* The cells of a CSV file. Each function ends its cells with a comma; rb_csv_end ends the line. */
#pragma once

#include "planner/point/quantities.h"

/* A user's text, which stays text in a spreadsheet. A number stays a number. */
void rb_csv_text(GString *line, const char *text);

/* "key [unit]" for each quantity of a group, and a point's values under them. */
void rb_csv_header(GString *line, rb_group group);
void rb_csv_point(GString *line, const rb_point *point, rb_group group);

/* The same for the quantities from `first` to before `end`, which is NULL for all the rest. */
typedef struct {
    const rb_quantity *first, *end;
    unsigned groups;
} rb_csv_part;

void rb_csv_part_header(GString *line, rb_csv_part part);
void rb_csv_part_values(GString *line, const rb_point *point, rb_csv_part part);

/* Empty for NAN. */
void rb_csv_number(GString *line, double number);

void rb_csv_end(GString *line);
