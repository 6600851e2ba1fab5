#include "planner/data/sheet.h"

#include "planner/input/names.h"
#include "planner/input/text.h"

#include <glib/gstdio.h>

enum { MOST_MEGABYTES = 1 };

static bool marks_sheet(const char *name)
{
    return rb_same_name(name, "set_rayleigh");
}

bool rb_is_bench_sheet(const rb_table *table)
{
    for (size_t i = 0; i < rb_table_width(table); i++)
        if (marks_sheet(rb_table_column(table, i)->name))
            return true;
    return false;
}

static bool is_blank_sheet(const char *path)
{
    g_autofree char *text = rb_read_text(path, MOST_MEGABYTES, "run sheet", NULL);
    g_autoptr(rb_table) table = text ? rb_table_parse(text, path, marks_sheet, NULL) : NULL;
    if (!table || !rb_is_bench_sheet(table))
        return false;
    for (size_t i = 0; i < rb_table_width(table); i++) {
        const char *name = rb_table_column(table, i)->name;
        const bool is_planned =
            g_str_has_prefix(name, "set_") || rb_name_in(name, "fill|settle|average");
        if (!is_planned && !rb_table_column_is_empty(table, i))
            return false;
    }
    return true;
}

bool rb_check_sheet_replaceable(const char *path, GError **error)
{
    GStatBuf file;
    if (g_stat(path, &file) != 0 || !S_ISREG(file.st_mode) || file.st_size == 0 ||
        is_blank_sheet(path))
        return true;
    return rb_fail(error,
                   "%s may hold measurements, and a blank sheet would replace them. Give --log "
                   "another name, or remove that file.",
                   path);
}
