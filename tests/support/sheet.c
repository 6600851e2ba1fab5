#include "tests/support/sheet.h"

#include "tests/support/check.h"

#include <string.h>

sheet *sheet_parse(const char *text)
{
    sheet *s = g_new(sheet, 1);
    s->rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (const char *line = text; *line;) {
        const char *end = strchr(line, '\n');
        assert_non_null(end);
        g_autofree char *copy = g_strndup(line, (size_t)(end - line));
        g_ptr_array_add(s->rows, g_strsplit(g_strchomp(copy), ",", -1));
        line = end + 1;
    }
    assert_true(s->rows->len > 1);
    s->header = g_ptr_array_steal_index(s->rows, 0);
    for (char **name = s->header; *name; name++)
        (*name)[strcspn(*name, " ")] = '\0';
    return s;
}

sheet *sheet_read(const char *path)
{
    g_autofree char *full = g_build_filename(RB_SOURCE_DIR, path, NULL);
    g_autofree char *text = NULL;
    assert_true(g_file_get_contents(full, &text, NULL, NULL));
    return sheet_parse(text);
}

void sheet_free(sheet *s)
{
    g_strfreev(s->header);
    g_ptr_array_unref(s->rows);
    g_free(s);
}

const char *sheet_text(const sheet *s, unsigned row, const char *column)
{
    char **cells = s->rows->pdata[row];
    for (size_t i = 0; s->header[i] && cells[i]; i++)
        if (g_str_equal(s->header[i], column))
            return cells[i];
    fail_msg("no column %s in row %u", column, row);
    return "";
}

double sheet_number(const sheet *s, unsigned row, const char *column)
{
    const char *text = sheet_text(s, row, column);
    return *text ? g_ascii_strtod(text, NULL) : NAN;
}
