#include "planner/input/table_store.h"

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
    g_free(table);
}

size_t rb_table_width(const rb_table *table)
{
    return table->columns->len;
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
