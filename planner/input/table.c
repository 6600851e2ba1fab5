/* The lines below a table's header. Each becomes a row, is counted, or is an error. */
#include "planner/input/table_head.h"

#include "planner/input/names.h"

#include <string.h>

enum { MAX_ROWS = 1000000 };

static rb_place here(const rb_table *table, const rb_records *record)
{
    return (rb_place){table->source, record->line, 0};
}

static bool repeats(const rb_records *record, const GPtrArray *fields)
{
    for (guint i = 0; i < fields->len; i++) {
        if (strcmp(rb_records_field(record, i), fields->pdata[i]) != 0)
            return false;
    }
    return record->filled <= fields->len;
}

static bool repeats_header(const rb_table *table, const rb_records *record)
{
    const char *line = table->header_line;
    return line && (repeats(record, table->header) || (g_str_has_prefix(record->start, line) &&
                                                       strchr("\n", record->start[strlen(line)])));
}

static void add_cell(rb_table *table, const char *text)
{
    const guint32 start = (guint32)table->text->len;
    g_array_append_val(table->cells, start);
    g_string_append_len(table->text, text, (gssize)strlen(text) + 1);
}

/* Between spaces an empty cell leaves no trace, so only a last column of remarks may have more
 * words than one, or none. */
static bool ends_in_remarks(const rb_table *table)
{
    return rb_is_spacing(table->layout.separator) &&
           rb_name_in(rb_table_column(table, table->width - 1)->name,
                      "note|notes|comment|comments|remark|remarks");
}

static void add_cells(rb_table *table, const rb_records *record, rb_row *row)
{
    /* A header that ends in a separator has room for a value only in a row that is no longer. */
    const size_t named = table->columns->len, room = record->count <= named ? named : table->width;
    row->cell_count = (guint32)MIN(record->filled, room);
    row->overflows =
        record->filled > room || (rb_is_spacing(table->layout.separator) && record->count < room);
    for (size_t i = 0; i < row->cell_count; i++)
        add_cell(table, rb_records_field(record, i));
    if (!row->overflows || !ends_in_remarks(table))
        return;
    row->overflows = record->count + 1 < room ||
                     (record->count > room && rb_is_number(rb_records_field(record, room - 1)));
    for (size_t i = room; i < record->filled; i++) {
        table->text->str[table->text->len - 1] = ' ';
        g_string_append(table->text, rb_records_field(record, i));
        g_string_append_c(table->text, '\0');
    }
}

static bool read_row(rb_table *table, const rb_records *record, GError **error)
{
    if (table->rows->len == MAX_ROWS)
        return rb_fail_at(error, here(table, record),
                          "the file has more than 1,000,000 rows. If it is a log against time, "
                          "add --plateaus.");
    rb_row row = {.first_cell = table->cells->len, .line = record->line};
    add_cells(table, record, &row);
    table->width = MAX(table->width, row.cell_count);
    g_array_append_val(table->rows, row);
    if (record->has_hash_label)
        rb_tally_add(&table->lines[RB_LINE_HASH_LABEL], (size_t)record->line);
    if (!table->has_rows)
        table->has_labels = g_ascii_isalpha(*rb_records_field(record, 0));
    table->has_rows = true;
    return true;
}

/* Files joined end to end repeat their headers. One that differs may change a column's unit. */
static bool refuse_change(const rb_table *table, const rb_records *record, GError **error)
{
    return rb_fail_at(error, here(table, record),
                      "the names or units of the columns change on this line. Make them the same "
                      "as at the top, or split the file here.");
}

static bool is_another_header(const rb_table *table, const rb_records *record)
{
    if (rb_is_unit_line(record))
        return table->units_above;
    if (rb_records_has_number(record))
        return false;
    return (table->known_count > 0 &&
            rb_count_known(record, &table->hints) >= MIN(table->known_count, 2)) ||
           (table->units->len > 0 && !table->units_above && !rb_holds_numbers(record) &&
            rb_classify_row(record) == RB_ROW_UNITS);
}

/* A line that starts as one above the header did, where the rows start with figures. */
static bool starts_segment(const rb_table *table, const rb_records *record)
{
    const char *first = rb_records_field(record, 0);
    return table->has_rows && !table->has_labels && !g_ascii_isdigit(*first) &&
           g_hash_table_contains(table->preamble, first);
}

static bool leave_out(rb_table *table, const rb_records *record, rb_line_kind kind)
{
    rb_tally_add(&table->lines[kind], (size_t)record->line);
    return true;
}

static bool read_record(rb_table *table, const rb_records *record, GError **error)
{
    /* Where the header is a comment, as numpy writes it, so may its units and its successors be. */
    const bool may_head = !record->is_comment || table->header_is_comment;
    if (!may_head)
        return leave_out(table, record, RB_LINE_COMMENT);
    const bool after_header = table->after_header;
    table->after_header = repeats_header(table, record);
    if (table->after_header || repeats(record, table->units))
        return leave_out(table, record, RB_LINE_REPEATS_HEADER);
    if (after_header && rb_classify_row(record) != RB_ROW_DATA &&
        (!record->is_comment || record->filled == table->width)) {
        if (table->units->len > 0 || table->has_rows)
            return refuse_change(table, record, error);
        rb_table_read_units(table, record);
        return true;
    }
    if (is_another_header(table, record) &&
        (!record->is_comment || record->filled == table->width ||
         record->separator != table->layout.header_separator))
        return refuse_change(table, record, error);
    if (record->is_comment)
        return leave_out(table, record, RB_LINE_COMMENT);
    if (starts_segment(table, record))
        return leave_out(table, record, RB_LINE_REPEATS_HEADER);
    return read_row(table, record, error);
}

static bool read_records(rb_table *table, rb_records *records, GError **error)
{
    while (rb_records_next(records)) {
        if (!read_record(table, records, error))
            return false;
    }
    table->next_line = records->next_line;
    table->habits |= rb_table_find_habits(table);
    return true;
}

rb_table *rb_table_open(const char *text, const char *source, const rb_table_hints *hints,
                        GError **error)
{
    /* Cells are found by 32-bit offsets. */
    const char *end;
    if (!g_utf8_validate(text, -1, &end) || end - text > G_MAXINT32) {
        rb_fail_at(error, (rb_place){source, 0, 0}, "the text is not UTF-8, or is over 2 GB.");
        return NULL;
    }
    rb_layout layout;
    if (!rb_find_layout(text, source, hints, &layout, error))
        return NULL;
    g_autoptr(rb_table) table = rb_table_new(source, layout, hints);
    g_auto(rb_records) records;
    rb_records_open(&records, text, layout.separator);
    const bool read =
        rb_table_read_head(table, &records, error) && read_records(table, &records, error);
    return read ? g_steal_pointer(&table) : NULL;
}

rb_table *rb_table_parse(const char *text, const char *source, rb_known_column *known,
                         GError **error)
{
    return rb_table_open(text, source, &(rb_table_hints){.known = known}, error);
}

bool rb_table_continue(rb_table *table, const char *text, GError **error)
{
    g_array_set_size(table->rows, 0);
    g_array_set_size(table->cells, 0);
    g_string_truncate(table->text, 0);
    g_auto(rb_records) records;
    rb_records_open(&records, text, table->layout.separator);
    records.next_line = table->next_line;
    return read_records(table, &records, error);
}
