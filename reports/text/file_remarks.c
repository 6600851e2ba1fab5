#include "reports/text/file_remarks.h"

#include "planner/data/plateaus/log.h"

static void count_lines(rb_sentences *sentences, const rb_measurements *data, rb_tally lines,
                        const char *what)
{
    if (lines.count == 1)
        rb_sentences_add(sentences, "%s: 1 line %s: line %zu.", data->source, what, lines.first);
    else if (lines.count > 1)
        rb_sentences_add(sentences, "%s: %zu lines %s. The first is line %zu.", data->source,
                         lines.count, what, lines.first);
}

static void word_log(rb_sentences *sentences, const rb_measurements *data)
{
    static const char *const orders[RB_DATE_ORDERS] = {"day/month/year", "month/day/year",
                                                       "year/month/day"};
    const rb_log *log = data->log;
    count_lines(sentences, data, log->unreadable,
                "left out for a time or a reading that is missing, unreadable or an overload");
    count_lines(sentences, data, log->spikes, "set aside for a spike");
    count_lines(sentences, data, log->clock.steps_back,
                "taken to follow the line before, though the time goes back");
    if (log->clock.lacks_unit)
        rb_sentences_add(sentences,
                         "%s: the times have no unit, and are taken for seconds. To change that, "
                         "set columns.time to {unit: min} or the like.",
                         data->source);
    if (log->clock.date_order != RB_DATE_ORDERS)
        rb_sentences_add(sentences,
                         "%s: the day and the month of its dates are ambiguous. They are read as "
                         "%s, which makes the log shortest. To settle it, set columns.time to "
                         "{unit: dmy} or {unit: mdy}.",
                         data->source, orders[log->clock.date_order]);
}

static void word_overridden_unit(rb_sentences *sentences, const rb_measurements *data,
                                 rb_reading_kind kind)
{
    const GArray *columns = data->readings[kind].columns;
    const rb_dimension dimension = rb_reading_dimension(kind);
    for (guint i = 0; i < columns->len; i++) {
        const rb_source_column *source = rb_source_at(columns, i);
        const rb_column *column = rb_table_column(data->table, source->index);
        g_autofree char *own = rb_header_unit(column, dimension);
        rb_unit a, b;
        if (own && source->unit && rb_parse_unit(own, dimension, &a, NULL) &&
            rb_parse_unit(source->unit, dimension, &b, NULL) &&
            (a.scale != b.scale || a.offset != b.offset))
            rb_sentences_add(sentences, "%s: '%s' is read in %s, as columns.%s says, not in %s.",
                             data->source, column->header, source->unit, rb_reading_name(kind),
                             own);
    }
}

void rb_word_file_remarks(rb_sentences *sentences, const rb_measurements *data)
{
    static const char *const kinds[RB_LINE_KINDS] = {
        [RB_LINE_COMMENT] =
            "below the header left out for starting as a comment does, with '#' or '%'",
        [RB_LINE_REPEATS_HEADER] = "left out for repeating the header or what stands above it",
        [RB_LINE_ABOVE_TABLE] = "of figures left out for standing above the table",
        [RB_LINE_HASH_LABEL] = "read as data, though starting with '#' and a number",
        [RB_LINE_ROW_NUMBER] = "taken to start a column of the rows' names, which the header lacks",
    };
    for (rb_line_kind kind = 0; kind < RB_LINE_KINDS; kind++)
        count_lines(sentences, data, rb_table_lines(data->table, kind), kinds[kind]);
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++)
        if (rb_measurements_use(data, kind))
            word_overridden_unit(sentences, data, kind);
    const GError *rotation = data->readings[RB_READ_ROTATION].error;
    if (rotation && !rb_measurements_use(data, RB_READ_ROTATION))
        rb_sentences_add(sentences, "%s The rows are taken to be at rest.", rotation->message);
    if (data->log)
        word_log(sentences, data);
}

static void add_headers(GString *text, const rb_measurements *data, const GArray *columns)
{
    for (guint i = 0; i < columns->len; i++)
        g_string_append_printf(
            text, "%s'%s'", i > 0 ? ", " : "",
            rb_table_column(data->table, rb_source_at(columns, i)->index)->header);
}

static void add_way(GString *text, const rb_measurements *data, const rb_way *way)
{
    add_headers(text, data, data->readings[way->first].columns);
    if (way->second != way->first)
        add_headers(g_string_append(text, " with "), data, data->readings[way->second].columns);
}

static rb_words say_apart(rb_comparison c)
{
    const double apart = fabs(c.other - c.used);
    if (c.dimension == RB_TEMPERATURE)
        return rb_say(apart, RB_TEMPERATURE_DIFFERENCE);
    return c.used == 0 ? rb_say(apart, c.dimension) : rb_say(apart / fabs(c.used), RB_RATIO);
}

char *rb_word_conflict(const rb_measurements *data, const rb_cross_check *check, size_t row)
{
    enum { DIGITS = 5 };
    rb_point point;
    rb_reduce_row(data, row, &point, NULL);
    const rb_comparison c = rb_compare_columns(data, check, row, &point);
    const rb_file_reading *reading = &data->readings[check->kind];
    const rb_way *used = check->way ? data->ways[check->way->measure] : NULL;
    GString *text = g_string_new(NULL);
    if (used)
        add_way(text, data, used);
    else
        add_headers(text, data, reading->columns);
    if (check->series == RB_SPREAD) {
        g_string_append_printf(
            text, " are averaged, but lie %s apart. Choose among them with columns.%s.",
            say_apart((rb_comparison){c.used, c.used + c.other, c.dimension, true}).text,
            rb_reading_name(check->kind));
        return g_string_free(text, FALSE);
    }
    g_string_append_printf(text, " gives %s, and is used; but ",
                           rb_say_digits(c.used, c.dimension, DIGITS).text);
    if (used)
        add_way(text, data, check->way);
    else
        add_headers(text, data, reading->rival);
    g_string_append_printf(text, " gives %s, which is %s away. To use that, name it in columns.%s",
                           rb_say_digits(c.other, c.dimension, DIGITS).text, say_apart(c).text,
                           rb_reading_name(check->kind));
    if (used && check->way->second != check->kind)
        g_string_append_printf(text, " and columns.%s", rb_reading_name(check->way->second));
    if (used)
        g_string_append_printf(text, "; to keep the first, in columns.%s",
                               rb_reading_name(used->first));
    return g_string_free(g_string_append_c(text, '.'), FALSE);
}
