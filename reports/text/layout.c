#include "reports/text/layout.h"

#include <string.h>

enum { GAP = 2 };

struct rb_columns {
    GPtrArray *rows, *row; /* of GPtrArray, and of strings */
};

char *rb_printable(const char *text, gboolean keep_lines)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *clean = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(clean,
                                g_unichar_iscntrl(c) && !(keep_lines && c == '\n') ? ' ' : c);
    }
    return g_string_free(clean, FALSE);
}

static int width_of(const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar c = g_utf8_get_char(text);
        width += g_unichar_iszerowidth(c) ? 0 : g_unichar_iswide(c) ? 2 : 1;
    }
    return width;
}

rb_columns *rb_columns_new(void)
{
    rb_columns *columns = g_new(rb_columns, 1);
    *columns =
        (rb_columns){g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref), NULL};
    return columns;
}

static void add_cell(rb_columns *columns, const char *text)
{
    if (!columns->row) {
        columns->row = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(columns->rows, columns->row);
    }
    g_ptr_array_add(columns->row, rb_printable(text, FALSE));
}

void rb_columns_add(rb_columns *columns, ...)
{
    va_list cells;
    va_start(cells, columns);
    for (const char *text = va_arg(cells, const char *); text; text = va_arg(cells, const char *))
        add_cell(columns, text);
    va_end(cells);
}

void rb_columns_addf(rb_columns *columns, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    add_cell(columns, text);
}

void rb_columns_end_row(rb_columns *columns)
{
    columns->row = NULL;
}

void rb_columns_print(rb_columns *columns, FILE *file)
{
    g_autoptr(GArray) widths = g_array_new(FALSE, TRUE, sizeof(int));
    for (guint r = 0; r < columns->rows->len; r++) {
        const GPtrArray *row = columns->rows->pdata[r];
        g_array_set_size(widths, MAX(widths->len, row->len));
        for (guint c = 0; c + 1 < row->len; c++)
            g_array_index(widths, int, c) =
                MAX(g_array_index(widths, int, c), width_of(row->pdata[c]));
    }
    for (guint r = 0; r < columns->rows->len; r++) {
        const GPtrArray *row = columns->rows->pdata[r];
        g_autoptr(GString) line = g_string_new(NULL);
        for (guint c = 0; c < row->len; c++)
            g_string_append_printf(
                line, "%s%*s", (char *)row->pdata[c],
                MAX(0, g_array_index(widths, int, c) + GAP - width_of(row->pdata[c])), "");
        fprintf(file, "%s\n", g_strchomp(line->str));
    }
    g_ptr_array_unref(columns->rows);
    g_free(columns);
}

/* A number stays on one line with its unit, and an equation with both its sides. */
static gboolean may_break(const char *text, const char *space)
{
    const gboolean after_number = space > text && g_ascii_isdigit(space[-1]);
    return !after_number && space[1] != '=' && !(space > text && space[-1] == '=');
}

void rb_print_wrapped(FILE *file, int hanging, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *text = rb_printable(raw, FALSE);
    int column = 0;
    for (const char *word = text; *word;) {
        const char *end = word + strspn(word, " ");
        while (*end && !(*end == ' ' && may_break(text, end)))
            end++;
        g_autofree char *piece = g_strndup(word, (size_t)(end - word));
        if (column > hanging && column + width_of(piece) > RB_SCREEN_WIDTH) {
            fprintf(file, "\n%*s", hanging, "");
            column = hanging;
            g_strchug(piece);
        }
        fputs(piece, file);
        column += width_of(piece);
        word = end;
    }
    fputc('\n', file);
}

void rb_print_command(FILE *file, int indent, char *const *pieces)
{
    const int continuation = (int)strlen(" \\");
    for (int column = 0; *pieces; pieces++) {
        g_autofree char *piece = rb_printable(*pieces, FALSE);
        if (column == 0)
            column = fprintf(file, "%*s", indent, "");
        else if (column + 1 + width_of(piece) + continuation <= RB_SCREEN_WIDTH)
            column += fprintf(file, " ");
        else
            column = fprintf(file, " \\\n%*s", indent + GAP, "") - continuation - 1;
        fputs(piece, file);
        column += width_of(piece);
    }
    fputc('\n', file);
}
