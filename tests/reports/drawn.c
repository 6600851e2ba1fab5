#include "tests/reports/drawn.h"

#include "reports/plot/drawing/path.h"

#include <string.h>

static const double TOUCH = 0.05; /* points by which two boxes may meet */

const rb_drawing USUAL_DRAWING = {.grid = 8, .date = 1700000000};

rb_cell *cell_from(const char *const *file_and_settings)
{
    g_autofree char *path = g_build_filename(RB_SOURCE_DIR, file_and_settings[0], NULL);
    g_autoptr(GError) error = NULL;
    rb_cell *cell = rb_cell_load(path, file_and_settings + 1, &error);
    if (!cell)
        fail_msg("%s", error->message);
    return cell;
}

GBytes *draw_cell(const rb_cell *cell, const rb_drawing *drawing)
{
    g_autoptr(rb_plan) plan = rb_plan_new(cell);
    g_autoptr(GError) error = NULL;
    GBytes *bytes = rb_draw_plan(plan, drawing, &error);
    if (!bytes)
        fail_msg("%s", error->message);
    return bytes;
}

char *text_of(GBytes *pdf)
{
    g_autofree char *text = read_with("pdftotext -raw %s -", pdf);
    g_autoptr(GRegex) spaces = g_regex_new("[\\s\u00a0]+", 0, 0, NULL);
    return g_regex_replace_literal(spaces, text, -1, 0, " ", 0, NULL);
}

static double attribute(const char *line, const char *name)
{
    return g_ascii_strtod(strstr(line, name) + strlen(name) + strlen("=\""), NULL);
}

typedef struct {
    rb_box box;
    const char *line;
} word;

void assert_words_clear(GBytes *pdf, const char *what)
{
    g_autofree char *listing = read_with("pdftotext -bbox %s -", pdf);
    g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(word));
    rb_box page = {0};
    int number = 0;
    char *rest = NULL;
    for (char *line = strtok_r(listing, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        if (strstr(line, "<page ")) {
            page = (rb_box){0, 0, attribute(line, "width"), attribute(line, "height")};
            g_array_set_size(words, 0);
            number++;
        }
        if (!strstr(line, "<word "))
            continue;
        const rb_box box = {attribute(line, "xMin"), attribute(line, "yMin"),
                            attribute(line, "xMax"), attribute(line, "yMax")};
        const word found = {rb_box_grow(box, -TOUCH), line};
        if (!rb_box_holds(page, found.box))
            fail_msg("%s, page %d: off the page:\n%s", what, number, line);
        for (guint i = 0; i < words->len; i++)
            if (rb_box_overlaps(g_array_index(words, word, i).box, found.box))
                fail_msg("%s, page %d: words overlap:\n%s\n%s", what, number,
                         g_array_index(words, word, i).line, line);
        g_array_append_val(words, found);
    }
    assert_true(words->len > 0);
}
