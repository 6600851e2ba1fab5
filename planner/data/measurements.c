/* Reading a measurement file: a table of points, or a log. */
#include "planner/data/plateaus/log.h"
#include "planner/data/plateaus/samples.h"
#include "planner/data/ways.h"

#include "planner/input/text_file.h"

#include <string.h>

enum { TABLE_MEGABYTES = 200, LOG_MEGABYTES = 4096, LOG_ROWS = 20000000 };

static void read_rows(rb_measurements *data)
{
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++)
        rb_reading_append(&data->readings[kind], kind, data->table, data->rows);
    data->rows += rb_table_height(data->table);
}

/* From the whole of a table, or the first block of a log. */
static rb_measurements *start(const rb_cell *cell, const char *text, const char *source,
                              GError **error)
{
    g_autoptr(rb_measurements) data = g_new0(rb_measurements, 1);
    data->cell = cell;
    data->source = g_utf8_make_valid(source, -1);
    data->hints = rb_reading_hints(cell);
    data->table = rb_table_open(text, data->source, &data->hints, error);
    if (!data->table)
        return NULL;
    if (rb_table_height(data->table) == 0) {
        rb_fail_at(error, rb_header_place(data->table),
                   "the header has no rows of data below it.%s",
                   rb_table_lines(data->table, RB_LINE_COMMENT).count > 0
                       ? " Lines that start with '#' are comments: put such a label in quotes."
                       : "");
        return NULL;
    }
    if (!rb_readings_find(data->readings, cell, data->table, error))
        return NULL;
    read_rows(data);
    return rb_ways_choose(data, error) ? g_steal_pointer(&data) : NULL;
}

rb_measurements *rb_measurements_parse(const rb_cell *cell, const char *text, const char *source,
                                       GError **error)
{
    rb_measurements *data = start(cell, text, source, error);
    if (data) {
        data->is_summary = g_new0(bool, data->rows);
        rb_table_find_summaries(data->table, data->is_summary);
        rb_ways_add_stand_ins(data);
        data->set_rayleigh = rb_read_set_column(data->table, "set_rayleigh", RB_NUMBER);
        if (data->set_rayleigh)
            data->foreign = rb_find_foreign_sheet(cell, data->table, data->set_rayleigh);
    }
    return data;
}

/* An error that quotes text from a file in a guessed encoding may be due to the guess. */
static void mention_encoding(const rb_text_file *file, GError **error)
{
    if (!error || !*error || !rb_text_file_guess(file) || g_str_is_ascii((*error)->message))
        return;
    g_autoptr(GError) cause = g_steal_pointer(error);
    g_autofree char *head = g_strndup(cause->message, strcspn(cause->message, "\n"));
    rb_fail(error,
            "%s The file is not UTF-8, and was read as %s. If its names look garbled, the encoding "
            "is the cause: save it as UTF-8.%s",
            head, rb_text_file_guess(file), cause->message + strlen(head));
}

rb_measurements *rb_measurements_load(const rb_cell *cell, const char *path, GError **error)
{
    g_autoptr(rb_text_file) file =
        rb_text_file_open(path, TABLE_MEGABYTES, "measurement file", error);
    g_autofree char *text = file ? rb_text_file_rest(file, error) : NULL;
    if (!text)
        return NULL;
    rb_measurements *data = rb_measurements_parse(cell, text, rb_source_name(path), error);
    mention_encoding(file, error);
    return data;
}

static bool refuse_length(const rb_measurements *data, GError **error)
{
    return rb_fail_at(error, ((rb_place){data->source, 0, 0}),
                      "a log may have at most 20,000,000 rows, and this has more. Split it.");
}

/* `file` has the blocks after the first, or is NULL. */
static bool read_log(rb_measurements *data, rb_text_file *file, rb_progress *progress,
                     GError **error)
{
    g_autoptr(rb_clock) clock = rb_clock_new(data, error);
    if (!clock || !rb_clock_read(clock, error))
        return false;
    if (file && rb_text_file_is_longer(file, LOG_ROWS + (size_t)rb_table_line(data->table, 0) - 1))
        return refuse_length(data, error);
    while (file && !rb_text_file_ended(file)) {
        g_autofree char *text = rb_text_file_block(file, error);
        if (!text || !rb_table_continue(data->table, text, error) || !rb_clock_read(clock, error))
            return false;
        read_rows(data);
        if (data->rows > LOG_ROWS)
            return refuse_length(data, error);
        if (progress)
            progress("reading the log", rb_text_file_fraction(file));
    }
    return rb_ways_choose(data, error) && rb_average_plateaus(data, clock, progress, error);
}

rb_measurements *rb_log_parse(const rb_cell *cell, const char *text, const char *source,
                              GError **error)
{
    g_autoptr(rb_measurements) data = start(cell, text, source, error);
    return data && read_log(data, NULL, NULL, error) ? g_steal_pointer(&data) : NULL;
}

rb_measurements *rb_log_load(const rb_cell *cell, const char *path, rb_progress *progress,
                             GError **error)
{
    g_autoptr(rb_text_file) file = rb_text_file_open(path, LOG_MEGABYTES, "log", error);
    g_autofree char *text = file ? rb_text_file_block(file, error) : NULL;
    if (!text)
        return NULL;
    g_autoptr(rb_measurements) data = start(cell, text, rb_source_name(path), error);
    mention_encoding(file, error);
    return data && read_log(data, file, progress, error) ? g_steal_pointer(&data) : NULL;
}

int rb_measurements_line(const rb_measurements *data, size_t row)
{
    return data->log ? rb_log_plateau(data->log, row)->line : rb_table_line(data->table, row);
}

void rb_measurements_free(rb_measurements *data)
{
    if (!data)
        return;
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        rb_reading_clear(&data->readings[kind]);
    rb_table_free(data->table);
    rb_log_free(data->log);
    g_free((void *)data->hints.names);
    g_free(data->is_summary);
    g_free(data->set_rayleigh);
    g_free(data->source);
    g_free(data);
}
