#include "planner/input/records.h"

#include "planner/input/fold.h"

#include <string.h>

/* libcsv grows its buffer by this much at a time; its own 128 bytes make a long field slow. */
enum { BUFFER_STEP = 1 << 20 };

/* libcsv's default counts a tab as a space, even where tabs separate. */
static int is_space(unsigned char character)
{
    return character == ' ';
}

void rb_records_open(rb_records *records, const char *text, char separator)
{
    *records = (rb_records){.next = text,
                            .next_line = 1,
                            .fields = g_string_new(NULL),
                            .starts = g_array_new(FALSE, FALSE, sizeof(size_t))};
    csv_init(&records->parser, 0);
    csv_set_delim(&records->parser, (unsigned char)separator);
    csv_set_space_func(&records->parser, is_space);
    csv_set_blk_size(&records->parser, BUFFER_STEP);
    csv_set_realloc_func(&records->parser, g_realloc);
    csv_set_free_func(&records->parser, g_free);
}

void rb_records_close(rb_records *records)
{
    csv_free(&records->parser);
    g_string_free(records->fields, TRUE);
    g_array_unref(records->starts);
}

static bool is_space_at(const char *text)
{
    return (guchar)*text < 0x80 ? g_ascii_isspace(*text) : g_unichar_isspace(g_utf8_get_char(text));
}

static void take_field(void *bytes, size_t size, void *data)
{
    rb_records *records = data;
    const char *start = size > 0 ? bytes : "", *end = start + size;
    while (start < end && is_space_at(start))
        start = g_utf8_next_char(start);
    while (start < end && is_space_at(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    records->count++;
    if (start < end)
        records->filled = records->count;
    if (records->count > RB_MAX_FIELDS)
        return;
    g_array_append_val(records->starts, records->fields->len);
    g_string_append_len(records->fields, start, end - start);
    g_string_append_c(records->fields, '\0');
}

static void end_record(int terminator, void *data)
{
    (void)terminator;
    ((rb_records *)data)->ended = true;
}

static void start_record(rb_records *records, unsigned char options)
{
    csv_fini(&records->parser, NULL, NULL, NULL);
    csv_set_opts(&records->parser, options);
    records->count = records->filled = 0;
    records->ended = false;
    g_string_truncate(records->fields, 0);
    g_array_set_size(records->starts, 0);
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
    start_record(records, CSV_STRICT | CSV_REPALL_NL);
    while (!records->ended && *records->next) {
        size_t length;
        const char *line = take_line(records, &length);
        if (!feed(records, line, length) || !feed(records, "\n", 1))
            return false;
    }
    return records->ended;
}

/* Any other is one line, so that a stray quote, as in 1/4", cannot swallow the rows below. */
static void read_record(rb_records *records)
{
    const char *start = records->next;
    records->line = records->next_line;
    if (read_strictly(records))
        return;
    records->next = start;
    records->next_line = records->line;
    start_record(records, 0);
    size_t length;
    const char *line = take_line(records, &length);
    feed(records, line, length);
    csv_fini(&records->parser, take_field, end_record, records);
}

/* A spreadsheet's error in the first column starts with '#' too, but its row is data. */
static bool is_comment(const char *line)
{
    static const char *const errors[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NUM!", "#NAME?",  "#NULL!"};
    for (size_t i = 0; *line == '#' && i < G_N_ELEMENTS(errors); i++) {
        if (strncmp(line, errors[i], strlen(errors[i])) == 0)
            return false;
    }
    return *line == '#';
}

bool rb_records_next(rb_records *records, bool uncomment)
{
    while (*records->next) {
        const char *content = rb_skip_spaces(records->next);
        bool commented = is_comment(content), is_fence = strncmp(content, "```", 3) == 0;
        if (is_fence || (commented && !uncomment)) {
            size_t length;
            take_line(records, &length);
            continue;
        }
        if (commented)
            records->next = content + 1;
        read_record(records);
        if (records->filled > 0)
            return true;
    }
    return false;
}

const char *rb_records_field(const rb_records *records, size_t index)
{
    if (index >= records->starts->len)
        return "";
    return records->fields->str + g_array_index(records->starts, size_t, index);
}
