#include "planner/input/records.h"

#include "planner/input/fold.h"

#include <string.h>

/* libcsv grows its buffer by this much at a time; its own 128 bytes make a long field slow. */
enum { BUFFER_STEP = 1 << 16 };

/* libcsv's default counts a tab as a space, even where tabs separate. */
static int is_space(unsigned char character)
{
    return character == ' ';
}

void rb_records_open(rb_records *records, const char *text, char separator)
{
    *records = (rb_records){.next = text,
                            .next_line = 1,
                            .separator = separator,
                            .fields = g_string_new(NULL),
                            .starts = g_new(guint32, RB_MAX_FIELDS)};
    csv_init(&records->parser, 0);
    csv_set_space_func(&records->parser, is_space);
    csv_set_blk_size(&records->parser, BUFFER_STEP);
    csv_set_realloc_func(&records->parser, g_realloc);
    csv_set_free_func(&records->parser, g_free);
}

void rb_records_close(rb_records *records)
{
    csv_free(&records->parser);
    g_string_free(records->fields, TRUE);
    g_free(records->starts);
}

static bool is_space_at(const char *text)
{
    return (guchar)*text < 0x80 ? g_ascii_isspace(*text) : g_unichar_isspace(g_utf8_get_char(text));
}

static void add_field(rb_records *records, const char *start, const char *end)
{
    while (start < end && is_space_at(start))
        start = g_utf8_next_char(start);
    while (start < end && is_space_at(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    records->count++;
    if (start < end)
        records->filled = records->count;
    if (records->count > RB_MAX_FIELDS)
        return;
    records->starts[records->count - 1] = (guint32)records->fields->len;
    g_string_append_len(records->fields, start, end - start);
    g_string_append_c(records->fields, '\0');
}

/* Two ditto marks are a pair of quotes to RFC 4180. What they hold is the rest of a row and the
 * start of the next, or side by side a separator alone. */
static bool holds_cells(const char *field, char separator)
{
    const char marks[] = {separator, '\n', '\0'};
    if (!strchr(field, '\n'))
        return field[0] == separator && field[1] == '\0';
    g_auto(GStrv) parts = g_strsplit_set(field, marks, -1);
    size_t numbers = 0;
    for (char **part = parts; *part; part++)
        numbers += rb_is_number(g_strstrip(*part));
    return numbers >= 2 && strchr(field, separator);
}

static void take_field(void *bytes, size_t size, void *data)
{
    rb_records *records = data;
    const char *start = size > 0 ? bytes : "";
    g_autofree char *field = g_strndup(start, size);
    records->has_swallowed |= holds_cells(field, records->separator);
    add_field(records, start, start + size);
}

static void end_record(int terminator, void *data)
{
    (void)terminator;
    ((rb_records *)data)->ended = true;
}

static void start_record(rb_records *records)
{
    records->count = records->filled = 0;
    records->ended = records->has_swallowed = false;
    g_string_truncate(records->fields, 0);
}

static void start_parser(rb_records *records, unsigned char options)
{
    csv_fini(&records->parser, NULL, NULL, NULL);
    csv_set_opts(&records->parser, options);
    csv_set_delim(&records->parser, (unsigned char)records->separator);
    start_record(records);
}

static bool feed(rb_records *records, const char *text, size_t size)
{
    return csv_parse(&records->parser, text, size, take_field, end_record, records) == size;
}

/* The next line, without its line end. */
static const char *take_line(rb_records *records, size_t *length)
{
    const char *line = records->next;
    *length = strcspn(line, "\n");
    records->next = line + *length + (line[*length] == '\n');
    records->next_line++;
    return line;
}

/* A record that keeps RFC 4180's rules on quotes, and so may run over several lines. */
static bool read_strictly(rb_records *records)
{
    start_parser(records, CSV_STRICT | CSV_REPALL_NL);
    while (!records->ended && *records->next) {
        size_t length;
        const char *line = take_line(records, &length);
        if (!feed(records, line, length) || !feed(records, "\n", 1))
            return false;
    }
    return records->ended;
}

/* Quotes are ordinary characters here. */
static void split_plainly(rb_records *records, const char *line, const char *end)
{
    start_record(records);
    for (const char *mark; (mark = memchr(line, records->separator, (size_t)(end - line)));
         line = mark + 1)
        add_field(records, line, mark);
    add_field(records, line, end);
}

static void split_at_spaces(rb_records *records, const char *line, const char *line_end)
{
    start_record(records);
    while ((line += strspn(line, " \t")) < line_end) {
        /* As numpy and gnuplot read it, a comment may follow a row. */
        if (*line == '#' && !g_ascii_isdigit(line[1]) && records->count > 1 &&
            rb_is_number(rb_records_field(records, records->count - 1)))
            return;
        const char *end = rb_spaced_field_end(line, line_end, records->separator);
        const bool quoted = end - line > 1 && *line == '"' && end[-1] == '"';
        add_field(records, line + quoted, end - quoted);
        line = end;
    }
}

/* One line, so that a stray quote, as in 1/4", cannot swallow the rows below. */
static void read_loosely(rb_records *records, const char *line, size_t length)
{
    start_parser(records, 0);
    feed(records, line, length);
    csv_fini(&records->parser, take_field, end_record, records);
    const char *last = rb_records_field(records, records->count - 1);
    const bool left_open = strchr(last, records->separator) && line[length - 1] != '"';
    if (left_open || records->has_swallowed)
        split_plainly(records, line, line + length);
}

static void read_record(rb_records *records, const char *line)
{
    const size_t length = strcspn(line, "\n");
    if (rb_is_spacing(records->separator)) {
        split_at_spaces(records, line, line + length);
    } else if (!memchr(line, '"', length)) {
        split_plainly(records, line, line + length);
    } else {
        records->next = line;
        records->next_line = records->line;
        if (!records->is_comment && read_strictly(records) && !records->has_swallowed)
            return;
        read_loosely(records, line, length);
    }
    records->next = line + length + (line[length] == '\n');
    records->next_line = records->line + 1;
}

/* The length of the mark that makes a line a comment, or 0. MATLAB and COMSOL write '%'. A
 * spreadsheet's error in the first column starts with '#' too, but its row is data. */
static size_t comment_mark(const char *line)
{
    static const char *const errors[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NUM!", "#NAME?",  "#NULL!"};
    for (size_t i = 0; *line == '#' && i < G_N_ELEMENTS(errors); i++) {
        if (strncmp(line, errors[i], strlen(errors[i])) == 0)
            return 0;
    }
    if (*line != '#' && *line != '%' && strncmp(line, "// ", 3) != 0 &&
        strncmp(line, "```", 3) != 0)
        return 0;
    return strspn(line, "#%/`");
}

/* "#1" or "#2b" before figures. A row that is commented out starts with a space, a word, a decimal
 * or a time. */
static bool has_hash_label(const rb_records *records, const char *after_hash)
{
    const char *label = rb_records_field(records, 0);
    return g_ascii_isdigit(*after_hash) && !strpbrk(label, ".,:/") &&
           !rb_is_stamp(label, strlen(label)) && rb_records_figures(records) > 0;
}

void rb_records_seek(rb_records *records, const char *start, int line, char separator)
{
    const char *content = rb_skip_spaces(start);
    records->start = start;
    records->line = line;
    records->separator = separator;
    const size_t mark = comment_mark(content);
    records->is_comment = mark > 0;
    read_record(records, records->is_comment ? content + mark : start);
    records->has_hash_label =
        records->is_comment && *content == '#' && has_hash_label(records, content + 1);
    if (records->has_hash_label) {
        records->is_comment = false;
        read_record(records, start);
    }
}

bool rb_records_next(rb_records *records)
{
    while (*records->next) {
        rb_records_seek(records, records->next, records->next_line, records->separator);
        if (records->filled > 0)
            return true;
    }
    return false;
}

const char *rb_records_field(const rb_records *records, size_t index)
{
    if (index >= MIN(records->count, RB_MAX_FIELDS))
        return "";
    return records->fields->str + records->starts[index];
}

double rb_records_figures(const rb_records *records)
{
    double figures = 0, filled = 0;
    for (size_t i = 0; i < MIN(records->filled, RB_MAX_FIELDS); i++) {
        const char *field = rb_records_field(records, i);
        filled += *field != '\0';
        figures += rb_is_number(field) || rb_is_stamp(field, strlen(field));
    }
    return figures >= 2 ? figures / filled : 0;
}

bool rb_records_has_number(const rb_records *records)
{
    for (size_t i = 0; i < MIN(records->filled, RB_MAX_FIELDS); i++)
        if (rb_is_number(rb_records_field(records, i)))
            return true;
    return false;
}
