/* Reduced measurements as CSV and as JSON. */
#include "reports/text/rows.h"

#include "planner/data/plateaus/log.h"
#include "planner/input/names.h"
#include "planner/parallel.h"
#include "reports/text/csv.h"
#include "reports/text/json.h"
#include "reports/text/reduction.h"

#include <string.h>

enum { BLOCK = 128 }; /* rows that one thread takes at a time */

typedef struct writer writer;
typedef void row_writer(GString *text, const writer *job, size_t row, const rb_point *point,
                        const char *note);

struct writer {
    FILE *file;
    const rb_measurements *data;
    row_writer *append;
    rb_csv_part before_note, after_note;
    GArray *kept;  /* of size_t: the columns that pass through */
    GArray *notes; /* of size_t: the user's own notes, which a reason is added to */
    char *measured[RB_READING_COUNT]; /* the key of each reading that is written too, or NULL */
};

static bool is_in(rb_csv_part part, const char *name)
{
    for (const rb_quantity *q = part.first; q != part.end && q->key; q++)
        if (q->groups & part.groups && rb_same_name(q->key, name))
            return true;
    return false;
}

static bool is_result(const writer *job, const char *name)
{
    return is_in(job->before_note, name) || is_in(job->after_note, name);
}

/* Release 1.0.0 passed through a column that has a later result's name, such as a measured
 * velocity, so that still holds. In a file that rbplan wrote, it is an old result. */
static bool passes_through(const writer *job, const char *name)
{
    const rb_measurements *data = job->data;
    bool is_own_file = false;
    for (size_t i = 0; i < rb_table_width(data->table) && is_in(job->after_note, name); i++)
        is_own_file |= g_str_equal(rb_table_column(data->table, i)->name, "kolmogorov_time");
    return !is_in(job->before_note, name) && !is_own_file;
}

static const rb_column *kept_column(const writer *job, guint index)
{
    return rb_table_column(job->data->table, g_array_index(job->kept, size_t, index));
}

static const char *kept_text(const writer *job, size_t row, guint index)
{
    return rb_table_text(job->data->table, row, g_array_index(job->kept, size_t, index));
}

static bool is_kept(const writer *job, const char *name)
{
    for (guint i = 0; i < job->kept->len; i++)
        if (rb_same_name(kept_column(job, i)->name, name))
            return true;
    return false;
}

static bool is_taken(const writer *job, const char *name)
{
    return is_kept(job, name) || is_result(job, name);
}

static bool is_replaced(const writer *job, const rb_file_reading *reading)
{
    for (guint i = 0; reading->has_values && !reading->error && i < reading->columns->len; i++)
        if (is_result(
                job,
                rb_table_column(job->data->table, rb_source_at(reading->columns, i)->index)->name))
            return true;
    return false;
}

/* Where the name is taken, as in a file that rbplan wrote, a reading that the results repeat is
 * not written again. */
static char *measured_key(const writer *job, rb_reading_kind kind, bool is_altered)
{
    const char *name = rb_reading_name(kind == RB_READ_DELTA_T_MEASURED ? RB_READ_DELTA_T : kind);
    g_autofree char *key = g_strconcat(name, "_measured", NULL);
    if (!is_replaced(job, &job->data->readings[kind]) || (is_taken(job, key) && !is_altered))
        return NULL;
    for (int copy = 2; is_taken(job, key) || g_strcmp0(key, job->measured[RB_READ_DELTA_T]) == 0;
         copy++) {
        g_free(key);
        key = g_strdup_printf("%s_measured_%d", name, copy);
    }
    return g_steal_pointer(&key);
}

static writer writer_new(FILE *file, const rb_reduction *reduction, row_writer *append)
{
    const rb_measurements *data = reduction->data;
    const rb_quantity *later = rb_quantity_at("froude") + 1; /* than release 1.0.0 */
    const unsigned groups = RB_OF_REDUCTION | (data->log ? RB_OF_PLATEAU : 0);
    writer job = {.file = file,
                  .data = data,
                  .append = append,
                  .before_note = {rb_quantities, later, groups},
                  .after_note = {later, NULL, groups},
                  .kept = g_array_new(FALSE, FALSE, sizeof(size_t)),
                  .notes = g_array_new(FALSE, FALSE, sizeof(size_t))};
    for (size_t i = 0; !data->log && i < rb_table_width(data->table); i++) {
        const char *name = rb_table_column(data->table, i)->name;
        if (passes_through(&job, name))
            g_array_append_val(rb_same_name(name, "note") ? job.notes : job.kept, i);
    }
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++)
        job.measured[kind] = measured_key(&job, kind, reduction->is_altered[kind]);
    return job;
}

static void writer_clear(writer *job)
{
    g_array_unref(job->kept);
    g_array_unref(job->notes);
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        g_free(job->measured[kind]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(writer, writer_clear)

static void add_note(GString *note, const char *text)
{
    if (!strstr(note->str, text))
        g_string_append_printf(note, "%s%s", note->len ? "; " : "", text);
}

static void produce_rows(size_t block, GString *text, void *context)
{
    const writer *job = context;
    const rb_measurements *data = job->data;
    for (size_t row = block * BLOCK; row < MIN((block + 1) * BLOCK, data->rows); row++) {
        rb_point point;
        g_autoptr(GError) reason = NULL;
        g_autoptr(GString) note = g_string_new(NULL);
        for (guint i = 0; i < job->notes->len; i++)
            add_note(note, rb_table_text(data->table, row, g_array_index(job->notes, size_t, i)));
        if (!rb_reduce_row(data, row, &point, &reason))
            add_note(note, reason->message);
        else if (data->log && !rb_log_plateau(data->log, row)->is_settled)
            add_note(note, rb_unsettled_note);
        job->append(text, job, row, &point, note->str);
    }
}

static bool emit(const GString *text, void *job)
{
    return fwrite(text->str, 1, text->len, ((writer *)job)->file) == text->len;
}

static void stream(writer *job, rb_progress *progress)
{
    rb_parallel_text((job->data->rows + BLOCK - 1) / BLOCK, (rb_pipeline){produce_rows, emit, job},
                     progress, "writing the rows");
}

static void append_csv(GString *text, const writer *job, size_t row, const rb_point *point,
                       const char *note)
{
    for (guint i = 0; i < job->kept->len; i++)
        rb_csv_text(text, kept_text(job, row, i));
    rb_csv_part_values(text, point, job->before_note);
    rb_csv_text(text, note);
    rb_csv_part_values(text, point, job->after_note);
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        if (job->measured[kind])
            rb_csv_number(text, job->data->readings[kind].series[RB_VALUES][row]);
    rb_csv_end(text);
}

void rb_csv_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress)
{
    g_auto(writer) job = writer_new(file, reduction, append_csv);
    g_autoptr(GString) line = g_string_new(NULL);
    for (guint i = 0; i < job.kept->len; i++)
        rb_csv_text(line, kept_column(&job, i)->header);
    rb_csv_part_header(line, job.before_note);
    rb_csv_text(line, "note");
    for (const rb_quantity *q = job.after_note.first; q->key; q++) {
        if (q->groups & job.after_note.groups && is_kept(&job, q->key))
            g_string_append(line, "rbplan_");
        rb_csv_part_header(line, (rb_csv_part){q, q + 1, job.after_note.groups});
    }
    for (rb_reading_kind kind = 0; kind < RB_READING_COUNT; kind++) {
        const char *unit = rb_dimension_unit(rb_reading_dimension(kind));
        if (job.measured[kind])
            g_string_append_printf(line, "%s%s%s%s,", job.measured[kind], *unit ? " [" : "", unit,
                                   *unit ? "]" : "");
    }
    rb_csv_end(line);
    fputs(line->str, file);
    stream(&job, progress);
}

static int append_piece(const char *piece, size_t size, void *text)
{
    g_string_append_len(text, piece, (gssize)size);
    return 0;
}

static void append_json(GString *text, const writer *job, size_t row, const rb_point *point,
                        const char *note)
{
    g_autoptr(json_t) object = rb_json_point(point, (rb_group)job->after_note.groups);
    json_object_set_new(object, "note", *note ? json_string(note) : json_null());
    for (size_t kind = 0; kind < RB_READING_COUNT; kind++)
        if (job->measured[kind])
            json_object_set_new(object, job->measured[kind],
                                rb_json_number(job->data->readings[kind].series[RB_VALUES][row]));
    for (guint i = 0; i < job->kept->len; i++) {
        const rb_column *column = kept_column(job, i);
        g_autofree char *key =
            json_object_get(object, column->header)
                ? g_strdup_printf("%s (column %d)", column->header, column->place.column)
                : g_strdup(column->header);
        json_object_set_new(object, key, json_string(kept_text(job, row, i)));
    }
    g_string_append(text, row ? ",\n    " : "\n    ");
    json_dump_callback(object, append_piece, text, RB_JSON_FLAGS);
}

static json_t *count_rows(const rb_log *log)
{
    return json_pack("{sI sI sI sI sI}", "rows", (json_int_t)log->rows, "averaged",
                     (json_int_t)log->averaged, "settling", (json_int_t)rb_log_settling_rows(log),
                     "spikes", (json_int_t)log->spikes.count, "unreadable",
                     (json_int_t)log->unreadable.count);
}

void rb_json_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress)
{
    const rb_measurements *data = reduction->data;
    g_autoptr(rb_sentences) warnings = rb_word_reduction(reduction);
    g_autoptr(json_t) head =
        rb_json_document(json_pack("{ss so*}", "corrections", rb_say_corrections(reduction).text,
                                   "log", data->log ? count_rows(data->log) : NULL),
                         warnings);
    g_autoptr(GString) text = g_string_new(NULL);
    json_dump_callback(head, append_piece, text, RB_JSON_FLAGS | JSON_INDENT(2));
    g_string_truncate(text, text->len - strlen("\n}"));
    fprintf(file, "%s,\n  \"rows\": [", text->str);
    g_auto(writer) job = writer_new(file, reduction, append_json);
    stream(&job, progress);
    fputs("\n  ]\n}\n", file);
}
