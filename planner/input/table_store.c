#include "planner/input/table_store.h"

#include "planner/input/fields.h"
#include "planner/input/names.h"

rb_table *rb_table_new(const char *source, rb_layout layout, const rb_table_hints *hints)
{
    rb_table *table = g_new(rb_table, 1);
    *table = (rb_table){.layout = layout,
                        .hints = *hints,
                        .names = g_string_chunk_new(1024),
                        .columns = g_array_new(FALSE, FALSE, sizeof(rb_column)),
                        .rivals = g_ptr_array_new(),
                        .rows = g_array_new(FALSE, FALSE, sizeof(rb_row)),
                        .cells = g_array_new(FALSE, FALSE, sizeof(guint32)),
                        .text = g_string_new(NULL),
                        .header = g_ptr_array_new_with_free_func(g_free),
                        .units = g_ptr_array_new_with_free_func(g_free),
                        .preamble = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    table->source = source ? g_string_chunk_insert(table->names, source) : NULL;
    return table;
}

void rb_table_free(rb_table *table)
{
    if (!table)
        return;
    g_string_chunk_free(table->names);
    g_array_unref(table->columns);
    g_ptr_array_unref(table->rivals);
    g_array_unref(table->rows);
    g_array_unref(table->cells);
    g_string_free(table->text, TRUE);
    g_ptr_array_unref(table->header);
    g_ptr_array_unref(table->units);
    g_hash_table_unref(table->preamble);
    g_free(table);
}

size_t rb_table_width(const rb_table *table)
{
    return table->width;
}

size_t rb_table_height(const rb_table *table)
{
    return table->rows->len;
}

const rb_column *rb_table_column(const rb_table *table, size_t column)
{
    return &g_array_index(table->columns, rb_column, column);
}

int rb_table_line(const rb_table *table, size_t row)
{
    return g_array_index(table->rows, rb_row, row).line;
}

bool rb_table_row_overflows(const rb_table *table, size_t row)
{
    return g_array_index(table->rows, rb_row, row).overflows;
}

const char *rb_table_text(const rb_table *table, size_t row, size_t column)
{
    const rb_row *cells = &g_array_index(table->rows, rb_row, row);
    if (column >= cells->cell_count)
        return "";
    return table->text->str + g_array_index(table->cells, guint32, cells->first_cell + column);
}

bool rb_table_has_header(const rb_table *table)
{
    return table->layout.header_line > 0;
}

rb_tally rb_table_lines(const rb_table *table, rb_line_kind kind)
{
    return table->lines[kind];
}

bool rb_table_column_is_empty(const rb_table *table, size_t column)
{
    for (size_t row = 0; row < rb_table_height(table); row++) {
        const char *cell = rb_table_text(table, row, column);
        if (*cell && !rb_name_in(cell, "-|NA|n/a|#N/A|NaN|null|None"))
            return false;
    }
    return true;
}

bool rb_table_has_number(const rb_table *table, size_t row, size_t column)
{
    return rb_is_number(rb_table_text(table, row, column));
}
