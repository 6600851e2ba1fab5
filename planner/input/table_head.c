/* The top of a table: the lines above its header, the header, and its units. */
#include "planner/input/table_head.h"

#include "planner/input/names.h"

#include <string.h>

enum { SAMPLED_ROWS = 20 };

static void keep_fields(const rb_records *record, GPtrArray *fields)
{
    g_ptr_array_set_size(fields, 0);
    for (size_t i = 0; i < MIN(record->count, RB_MAX_FIELDS); i++)
        g_ptr_array_add(fields, g_strdup(rb_records_field(record, i)));
}

static void add_column(rb_table *table, const char *header, int line)
{
    g_autofree char *name = NULL, *unit = NULL;
    rb_split_header(header, &name, &unit);
    const rb_column column = {g_string_chunk_insert(table->names, header),
                              g_string_chunk_insert(table->names, name),
                              g_string_chunk_insert(table->names, unit),
                              {table->source, line, (int)table->columns->len + 1}};
    g_array_append_val(table->columns, column);
    g_ptr_array_add(table->rivals, NULL);
}

static void apply_unit(rb_table *table, size_t index, const char *cell)
{
    rb_column *column = &g_array_index(table->columns, rb_column, index);
    g_autofree char *unit = rb_bare_unit(cell);
    if (*unit && *column->unit) {
        table->rivals->pdata[index] = g_string_chunk_insert(table->names, unit);
    } else if (*unit) {
        g_autofree char *header = g_strdup_printf("%s [%s]", column->header, unit);
        column->header = g_string_chunk_insert(table->names, header);
        column->unit = g_string_chunk_insert(table->names, unit);
    }
}

void rb_table_read_units(rb_table *table, const rb_records *record)
{
    keep_fields(record, table->units);
    for (size_t i = 0; i < MIN(table->width, table->units->len); i++)
        apply_unit(table, i, table->units->pdata[i]);
}

bool rb_is_unit_line(const rb_records *record)
{
    return strcmp(rb_records_field(record, 0), "Y_Unit_Label") == 0;
}

/* LabVIEW's line gives what the instrument measures, such as Volts, where a name may give what that
 * was scaled to. So it only fills in. */
static void apply_unit_line(rb_table *table)
{
    for (size_t i = 1; i < MIN(table->width, table->units->len); i++)
        if (!*rb_table_column(table, i)->unit)
            apply_unit(table, i, table->units->pdata[i]);
}

/* A word, or a whole number above the last. Between commas that could be half of a decimal. */
static bool is_row_name(const rb_records *row, bool is_first, guint64 *previous)
{
    const char *cell = rb_records_field(row, 0);
    return g_ascii_isalpha(*cell) ||
           (row->separator != ',' &&
            g_ascii_string_to_unsigned(cell, 10, *previous + !is_first, G_MAXINT, previous, NULL));
}

static bool quotes_only_first(const rb_records *row)
{
    const char *closing = *row->start == '"' ? strchr(row->start + 1, '"') : NULL;
    return closing && closing[1] && closing[2] != '"';
}

/* R and pandas start each row with a name, and give that column no header. The names are in quotes,
 * or count the rows, or are no values for the known column that they would fall under. */
static bool has_row_names(rb_table *table, const rb_records *header)
{
    g_auto(rb_records) row;
    rb_records_open(&row, header->next, table->layout.separator);
    row.next_line = header->next_line;
    bool quoted = *header->start == '"', counted = true;
    g_autofree char *name = NULL, *unit = NULL;
    rb_split_header(rb_records_field(header, 0), &name, &unit);
    bool misplaced = table->hints.known(name);
    int rows = 0, first_line = 0;
    guint64 previous = 0;
    while (rows < SAMPLED_ROWS && rb_records_next(&row)) {
        if (row.is_comment)
            continue;
        /* A separator at the end of each row also makes it one cell longer. */
        const bool may_trail = rows == 0 && row.filled <= header->filled;
        if (row.count != header->count + 1 ||
            (may_trail && !(misplaced && quotes_only_first(&row))))
            return false;
        g_autofree char *number = g_strdup_printf("%d", ++rows);
        first_line = rows == 1 ? row.line : first_line;
        quoted = quoted && *row.start == '"';
        counted = counted && g_str_equal(rb_records_field(&row, 0), number);
        misplaced = misplaced && is_row_name(&row, rows == 1, &previous);
    }
    counted = counted || misplaced;
    if (rows > 1 && counted && !quoted)
        rb_tally_add(&table->lines[RB_LINE_ROW_NUMBER], (size_t)first_line);
    return (rows > 0 && quoted) || (rows > 1 && counted);
}

static void read_header(rb_table *table, const rb_records *record)
{
    const bool row_names = has_row_names(table, record);
    if (row_names)
        add_column(table, "row", record->line);
    keep_fields(record, table->header);
    for (guint i = 0; i < table->header->len; i++)
        add_column(table, table->header->pdata[i], record->line);
    table->header_line = g_string_chunk_insert_len(table->names, record->start,
                                                   (gssize)strcspn(record->start, "\n"));
    table->known_count = rb_count_known(record, &table->hints);
    table->width = record->filled + row_names;
    table->after_header = true;
    table->header_is_comment = record->is_comment;
    apply_unit_line(table);
}

static void number_columns(rb_table *table, const rb_records *first_row)
{
    for (size_t i = 0; i < first_row->count; i++) {
        g_autofree char *name = g_strdup_printf("column %zu", i + 1);
        add_column(table, name, first_row->line);
    }
    table->width = first_row->filled;
}

/* Notes what a line above the table tells, and whether it may be a row that is lost there. */
static void read_preamble(rb_table *table, const rb_records *record, size_t width)
{
    const char *first = rb_records_field(record, 0);
    if (rb_is_unit_line(record)) {
        keep_fields(record, table->units);
        table->units_above = true;
    }
    if (g_str_equal(first, "Decimal_Separator") && *rb_records_field(record, 1) == ',')
        table->habits |= RB_DECIMAL_COMMA;
    if (record->is_comment)
        return;
    if (g_ascii_isalpha(*first) || *first == '*' || *first == '[')
        g_hash_table_add(table->preamble, g_strdup(first));
    else if (rb_records_figures(record) > 0 &&
             (table->layout.header_line == 0 ||
              (record->filled == width && rb_records_figures(record) >= 0.5)))
        rb_tally_add(&table->lines[RB_LINE_ABOVE_TABLE], (size_t)record->line);
}

bool rb_table_read_head(rb_table *table, rb_records *records, GError **error)
{
    const rb_layout layout = table->layout;
    const char *text = records->next, *start = text;
    for (int line = 1; line < layout.first_line; line++)
        start = strchr(start, '\n') + 1;
    rb_records_seek(records, start, layout.first_line, layout.header_separator);
    if (records->count >= RB_MAX_FIELDS + 1 &&
        (records->filled > RB_MAX_FIELDS || layout.header_line == 0))
        return rb_fail_at(error, (rb_place){table->source, records->line, 0},
                          "the header has more than 16,384 columns. Give each point a row.");

    g_auto(rb_records) above;
    rb_records_open(&above, text, layout.separator);
    while (rb_records_next(&above) && above.line < layout.first_line)
        read_preamble(table, &above, records->filled);

    if (layout.header_line > 0) {
        read_header(table, records);
    } else {
        number_columns(table, records);
        records->next = start;
        records->next_line = layout.first_line;
    }
    records->separator = layout.separator;
    return true;
}
