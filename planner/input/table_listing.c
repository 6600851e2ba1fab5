/* A table's header, as an error shows it. */
#include "planner/input/table.h"

enum { MOST_LISTED = 60 };

rb_place rb_header_place(const rb_table *table)
{
    rb_place place = rb_table_column(table, 0)->place;
    place.column = 1;
    return place;
}

char *rb_list_columns(const rb_table *table)
{
    const bool has_header = rb_table_has_header(table), has_rows = rb_table_height(table) > 0;
    GString *list = g_string_new(has_header ? "Its columns are" : "Its columns start with");
    for (size_t i = 0; i < MIN(rb_table_width(table), MOST_LISTED); i++)
        g_string_append_printf(list, "%s %zu '%s'%s", i ? "," : "", i + 1,
                               has_header || !has_rows ? rb_table_column(table, i)->header
                                                       : rb_table_text(table, 0, i),
                               has_rows && rb_table_column_is_empty(table, i) ? " (empty)" : "");
    g_string_append(list, rb_table_width(table) > MOST_LISTED ? " and more." : ".");
    return g_string_free(list, FALSE);
}
