#include "planner/input/table.h"

#include "planner/input/header.h"
#include "planner/input/table_store.h"

#include <string.h>

enum { MAX_ROWS = 1000000 };

typedef struct {
    rb_table *table;
    rb_known_column *known;
    rb_records records;
    /* The header's fields and those of the row of units, to know them if they come again. */
    GPtrArray *header, *units;
    size_t known_count;
    size_t width; /* up to the last column that has a name or a value */
    bool after_header;
} builder;

static rb_table *new_table(const char *source, char separator)
{
    rb_table *table = g_new(rb_table, 1);
    *table = (rb_table){.separator = separator,
                        .names = g_string_chunk_new(1024),
                        .columns = g_array_new(FALSE, FALSE, sizeof(rb_column)),
                        .rivals = g_ptr_array_new(),
                        .rows = g_array_new(FALSE, FALSE, sizeof(rb_row)),
                        .cells = g_array_new(FALSE, FALSE, sizeof(guint32)),
                        .text = g_string_new(NULL)};
    table->source = source ? g_string_chunk_insert(table->names, source) : NULL;
    return table;
}

static rb_place here(const builder *in)
{
    return (rb_place){in->table->source, in->records.line, 0};
}

static void keep_fields(const rb_records *record, GPtrArray *fields)
{
    for (size_t i = 0; i < MIN(record->count, RB_MAX_FIELDS); i++)
        g_ptr_array_add(fields, g_strdup(rb_records_field(record, i)));
}

static bool repeats(const rb_records *record, const GPtrArray *fields)
{
    for (guint i = 0; i < fields->len; i++) {
        if (strcmp(rb_records_field(record, i), fields->pdata[i]) != 0)
            return false;
    }
    return record->filled <= fields->len;
}

static bool read_header(builder *in, GError **error)
{
    if (in->records.filled > RB_MAX_FIELDS)
        return rb_fail_at(error, here(in),
                          "the header has more than 16,384 columns. Give each point a row.");
    keep_fields(&in->records, in->header);
    GStringChunk *names = in->table->names;
    for (guint i = 0; i < in->header->len; i++) {
        g_autofree char *name = NULL, *unit = NULL;
        rb_split_header(in->header->pdata[i], &name, &unit);
        rb_column column = {g_string_chunk_insert(names, in->header->pdata[i]),
                            g_string_chunk_insert(names, name), g_string_chunk_insert(names, unit),
                            here(in)};
        column.place.column = (int)i + 1;
        g_array_append_val(in->table->columns, column);
        g_ptr_array_add(in->table->rivals, NULL);
    }
    in->known_count = rb_count_known(&in->records, in->known);
    in->width = in->records.filled;
    in->after_header = true;
    return true;
}

static void read_units(builder *in)
{
    keep_fields(&in->records, in->units);
    GStringChunk *names = in->table->names;
    for (size_t i = 0; i < in->width; i++) {
        rb_column *column = &g_array_index(in->table->columns, rb_column, i);
        g_autofree char *unit = rb_bare_unit(rb_records_field(&in->records, i));
        if (*unit && *column->unit) {
            in->table->rivals->pdata[i] = g_string_chunk_insert(names, unit);
        } else if (*unit) {
            g_autofree char *header = g_strdup_printf("%s [%s]", column->header, unit);
            column->header = g_string_chunk_insert(names, header);
            column->unit = g_string_chunk_insert(names, unit);
        }
    }
}

static bool read_row(builder *in, GError **error)
{
    rb_table *table = in->table;
    if (table->rows->len == MAX_ROWS)
        return rb_fail_at(error, here(in),
                          "the file has more than 1,000,000 rows. Average the readings, or split "
                          "the file.");
    const rb_records *record = &in->records;
    /* A header that ends in a separator has room for a value only in a row that is no longer. */
    size_t room = record->count <= in->header->len ? in->header->len : in->width;
    rb_row row = {table->cells->len, (guint32)MIN(record->filled, room), record->line,
                  record->filled > room};
    for (size_t i = 0; i < row.cell_count; i++) {
        const char *field = rb_records_field(record, i);
        guint32 start = (guint32)table->text->len;
        g_array_append_val(table->cells, start);
        g_string_append_len(table->text, field, (gssize)strlen(field) + 1);
    }
    in->width = MAX(in->width, row.cell_count);
    g_array_append_val(table->rows, row);
    return true;
}

/* Files joined end to end repeat their headers. One that differs may change a column's unit. */
static bool refuse_change(const builder *in, GError **error)
{
    return rb_fail_at(error, here(in),
                      "the names or units of the columns change on this line. Make them the same "
                      "as at the top, or split the file here.");
}

static bool read_record(builder *in, GError **error)
{
    const rb_records *record = &in->records;
    bool after_header = in->after_header;
    in->after_header = repeats(record, in->header);
    if (in->after_header || repeats(record, in->units))
        return true;
    bool has_units_row = in->units->len > 0;
    if (after_header && rb_classify_row(record) != RB_ROW_DATA) {
        if (has_units_row || in->table->rows->len > 0)
            return refuse_change(in, error);
        read_units(in);
        return true;
    }
    if (!rb_holds_numbers(record) &&
        (rb_count_known(record, in->known) >= MIN(in->known_count, 2) ||
         (has_units_row && rb_classify_row(record) == RB_ROW_UNITS)))
        return refuse_change(in, error);
    return read_row(in, error);
}

static bool read_records(builder *in, rb_header header, GError **error)
{
    while (rb_records_next(&in->records, header.in_comment) && in->records.line < header.line)
        continue;
    if (!read_header(in, error))
        return false;
    while (rb_records_next(&in->records, false)) {
        if (!read_record(in, error))
            return false;
    }
    g_array_set_size(in->table->columns, (guint)in->width);
    in->table->habits = rb_table_find_habits(in->table);
    return true;
}

rb_table *rb_table_parse(const char *text, const char *source, rb_known_column *known,
                         GError **error)
{
    /* Cells are found by 32-bit offsets. */
    const char *end;
    if (!g_utf8_validate(text, -1, &end) || end - text > G_MAXINT32) {
        rb_fail_at(error, (rb_place){source, 0, 0}, "the text is not UTF-8, or is over 2 GB.");
        return NULL;
    }
    rb_header header;
    if (!rb_find_header(text, source, known, &header, error))
        return NULL;
    g_autoptr(rb_table) table = new_table(source, header.separator);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) units = g_ptr_array_new_with_free_func(g_free);
    builder in = {.table = table, .known = known, .header = names, .units = units};
    rb_records_open(&in.records, text, header.separator);
    bool read = read_records(&in, header, error);
    rb_records_close(&in.records);
    return read ? g_steal_pointer(&table) : NULL;
}
