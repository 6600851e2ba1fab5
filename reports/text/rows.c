#include "reports/text/rows.h"

#include "planner/input/names.h"
#include "planner/parallel.h"
#include "planner/survey/map.h"
#include "reports/text/csv.h"
#include "reports/text/json.h"
#include "reports/text/reduction.h"

#include <stdlib.h>
#include <string.h>

enum { BLOCK = 128 }; /* rows of data that one thread takes at a time */

/* The first member of every job, for `emit`. */
typedef struct {
    FILE *file;
} sink;

static bool emit(const GString *text, void *context)
{
    return fwrite(text->str, 1, text->len, ((sink *)context)->file) == text->len;
}

static void write_header(FILE *file, rb_group group)
{
    g_autoptr(GString) line = g_string_new(NULL);
    rb_csv_header(line, group);
    rb_csv_end(line);
    fputs(line->str, file);
}

typedef struct {
    sink out;
    const rb_cell *cell;
    rb_steps temperatures, fills;
} mapping;

static void append_state(size_t column G_GNUC_UNUSED, const rb_point *point, void *text)
{
    rb_csv_point(text, point, RB_OF_MAP);
    rb_csv_end(text);
}

static void produce_states(size_t row, GString *text, void *context)
{
    const mapping *job = context;
    rb_map_row(job->cell, rb_steps_at(job->temperatures, row), job->fills, append_state, text);
}

void rb_csv_map(FILE *file, const rb_cell *cell, size_t grid, rb_progress *progress)
{
    mapping job = {{file},
                   cell,
                   {cell->envelope.temperature, grid, false},
                   {rb_cell_fill_range(cell), grid, false}};
    write_header(file, RB_OF_MAP);
    rb_parallel_text(rb_steps_count(job.temperatures), (rb_pipeline){produce_states, emit, &job},
                     progress, "writing the map");
}

void rb_csv_schedule(FILE *file, const rb_schedule *schedule)
{
    write_header(file, RB_OF_RUN);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < schedule->rows->len; i++) {
        rb_csv_point(text, &g_array_index(schedule->rows, rb_point, i), RB_OF_RUN);
        rb_csv_end(text);
    }
    fputs(text->str, file);
}

typedef struct {
    sink out;
    const rb_measurements *data;
    GArray *kept;  /* of size_t: the columns that pass through */
    GArray *notes; /* of size_t: the user's own notes, which a reason is added to */
    void (*append)(GString *text, const void *job, size_t row, const rb_point *point,
                   const char *note);
} reducing;

static bool is_result(const char *name)
{
    for (const rb_quantity *q = rb_quantities; q->key; q++)
        if (q->groups & RB_OF_REDUCTION && rb_same_name(q->key, name))
            return true;
    return false;
}

static reducing sort_columns(FILE *file, const rb_measurements *data)
{
    reducing job = {{file},
                    data,
                    g_array_new(FALSE, FALSE, sizeof(size_t)),
                    g_array_new(FALSE, FALSE, sizeof(size_t)),
                    NULL};
    for (size_t i = 0; i < rb_table_width(data->table); i++) {
        const char *name = rb_table_column(data->table, i)->name;
        if (!is_result(name))
            g_array_append_val(rb_same_name(name, "note") ? job.notes : job.kept, i);
    }
    return job;
}

static const char *kept_header(const reducing *job, guint index)
{
    return rb_table_column(job->data->table, g_array_index(job->kept, size_t, index))->header;
}

static const char *kept_text(const reducing *job, size_t row, guint index)
{
    return rb_table_text(job->data->table, row, g_array_index(job->kept, size_t, index));
}

static void produce_rows(size_t block, GString *text, void *context)
{
    const reducing *job = context;
    for (size_t row = block * BLOCK; row < MIN((block + 1) * BLOCK, job->data->rows); row++) {
        rb_point point;
        g_autoptr(GError) reason = NULL;
        g_autoptr(GString) note = g_string_new(NULL);
        for (guint i = 0; i < job->notes->len; i++)
            g_string_append(
                note, rb_table_text(job->data->table, row, g_array_index(job->notes, size_t, i)));
        if (!rb_reduce_row(job->data, row, &point, &reason) && !strstr(note->str, reason->message))
            g_string_append_printf(note, "%s%s", note->len ? "; " : "", reason->message);
        job->append(text, job, row, &point, note->str);
    }
}

static void stream(reducing *job, rb_progress *progress)
{
    rb_parallel_text((job->data->rows + BLOCK - 1) / BLOCK, (rb_pipeline){produce_rows, emit, job},
                     progress, "writing the rows");
    g_array_unref(job->kept);
    g_array_unref(job->notes);
}

static void append_csv(GString *text, const void *context, size_t row, const rb_point *point,
                       const char *note)
{
    const reducing *job = context;
    for (guint i = 0; i < job->kept->len; i++)
        rb_csv_text(text, kept_text(job, row, i));
    rb_csv_point(text, point, RB_OF_REDUCTION);
    rb_csv_text(text, note);
    rb_csv_end(text);
}

void rb_csv_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress)
{
    reducing job = sort_columns(file, reduction->data);
    g_autoptr(GString) line = g_string_new(NULL);
    for (guint i = 0; i < job.kept->len; i++)
        rb_csv_text(line, kept_header(&job, i));
    rb_csv_header(line, RB_OF_REDUCTION);
    fprintf(file, "%snote\n", line->str);
    job.append = append_csv;
    stream(&job, progress);
}

static int append_piece(const char *piece, size_t size, void *text)
{
    g_string_append_len(text, piece, (gssize)size);
    return 0;
}

static void append_json(GString *text, const void *context, size_t row, const rb_point *point,
                        const char *note)
{
    const reducing *job = context;
    g_autoptr(json_t) object = rb_json_point(point, RB_OF_REDUCTION);
    json_object_set_new(object, "note", *note ? json_string(note) : json_null());
    for (guint i = 0; i < job->kept->len; i++) {
        g_autofree char *key = json_object_get(object, kept_header(job, i))
                                   ? g_strdup_printf("%s (column %zu)", kept_header(job, i),
                                                     g_array_index(job->kept, size_t, i) + 1)
                                   : g_strdup(kept_header(job, i));
        json_object_set_new(object, key, json_string(kept_text(job, row, i)));
    }
    g_string_append(text, row ? ",\n    " : "\n    ");
    json_dump_callback(object, append_piece, text, RB_JSON_FLAGS);
}

void rb_json_reduction(FILE *file, const rb_reduction *reduction, rb_progress *progress)
{
    g_autoptr(rb_sentences) warnings = rb_word_reduction(reduction);
    g_autoptr(json_t) head = rb_json_document(
        json_pack("{ss}", "corrections", rb_say_corrections(reduction->data->cell).text), warnings);
    g_autoptr(GString) text = g_string_new(NULL);
    json_dump_callback(head, append_piece, text, RB_JSON_FLAGS | JSON_INDENT(2));
    g_string_truncate(text, text->len - strlen("\n}"));
    fprintf(file, "%s,\n  \"rows\": [", text->str);
    reducing job = sort_columns(file, reduction->data);
    job.append = append_json;
    stream(&job, progress);
    fputs("\n  ]\n}\n", file);
}
