#include "reports/text/rows.h"

#include "planner/parallel.h"
#include "planner/survey/map.h"
#include "reports/text/csv.h"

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
