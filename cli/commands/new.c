#include "cli/command.h"

#include "planner/cell/cell.h"
#include "planner/cell/shipped.h"
#include "planner/words.h"
#include "reports/text/layout.h"

#include <string.h>

static rb_exit list(GError **error)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func((GDestroyNotify)rb_cell_free);
    for (const rb_shipped *shipped = rb_shipped_cells; shipped->name; shipped++) {
        g_ptr_array_add(cells, rb_cell_parse(shipped->text, shipped->name, NULL, error));
        if (!cells->pdata[cells->len - 1])
            return RB_STOPPED;
    }
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "name", "fluid", "height", "aspect ratio", NULL);
    for (guint i = 0; i < cells->len; i++) {
        const rb_cell *cell = cells->pdata[i];
        rb_columns_end_row(table);
        rb_columns_add(table, rb_shipped_cells[i].name, cell->fluid_name,
                       rb_say(cell->geometry.height, RB_LENGTH).text,
                       rb_say_digits(cell->geometry.aspect_ratio, RB_NUMBER, 2).text, NULL);
    }
    rb_columns_print(table, stdout);
    puts("\nStart from one: rbplan new grenoble-mini > cell.yaml");
    return RB_DONE;
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    if (!arguments->count)
        return list(error);
    g_autofree char *name = g_path_get_basename(arguments->operands[0]);
    if (g_str_has_suffix(name, ".yaml"))
        name[strlen(name) - strlen(".yaml")] = '\0';
    const rb_shipped *shipped = rb_catalog_find(&rb_shipped_catalog, name, error).thing;
    if (!shipped)
        return RB_STOPPED;
    fputs(shipped->text, stdout);
    return RB_DONE;
}

const rb_command rb_new_command = {
    .name = "new",
    .operands = "[NAME]",
    .most = 1,
    .question = "Prints a shipped cell, commented, to start from. Alone, the list.",
    .example = "rbplan new grenoble-mini > cell.yaml",
    .run = run,
};
