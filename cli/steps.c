#include "cli/steps.h"

#include "planner/data/plateaus/log.h"
#include "planner/input/names.h"
#include "planner/survey/map.h"
#include "reports/text/layout.h"

#include <string.h>
#include <unistd.h>

rb_cell *rb_load_operand(const rb_arguments *arguments, size_t operand, GError **error)
{
    rb_cell *cell = rb_cell_load(arguments->operands[operand],
                                 (const char *const *)arguments->values[RB_SET], error);
    if (cell && cell->chosen_fluid->isobar)
        rb_outputs_protect(cell->chosen_fluid->isobar->path);
    return cell;
}

rb_measurements *rb_load_data(const rb_arguments *arguments, size_t operand, const rb_cell *cell,
                              GError **error)
{
    const char *path = arguments->operands[operand];
    return arguments->given[RB_OPTION_PLATEAUS] ? rb_log_load(cell, path, rb_progress_bar, error)
                                                : rb_measurements_load(cell, path, error);
}

rb_spec *rb_load_settings(const rb_arguments *arguments, const char *const *used, GError **error)
{
    return rb_spec_of_settings((const char *const *)arguments->values[RB_SET], used, error);
}

GArray *rb_load_variations(const rb_arguments *arguments, rb_option_id id,
                           bool (*read)(const char *, rb_variation *, GError **), GError **error)
{
    g_autoptr(GArray) varied = g_array_new(FALSE, FALSE, sizeof(rb_variation));
    for (char **text = arguments->values[id]; text && *text; text++) {
        rb_variation variation;
        if (!read(*text, &variation, error))
            return NULL;
        g_array_append_val(varied, variation);
    }
    return g_steal_pointer(&varied);
}

static bool find_type(const char *path, bool has_chart, rb_file_type *type, GError **error)
{
    const char *dot = strrchr(path, '.'), *extension = dot ? dot + 1 : "";
    if (g_str_equal(path, "-") && isatty(STDOUT_FILENO))
        return rb_fail(error, "a PDF would go to the terminal. Redirect it, or name a file.");
    if (g_str_equal(path, "-") || (g_str_has_prefix(path, "/dev/") && !dot))
        extension = "pdf";
    if (!rb_name_in(extension, "pdf|svg|png"))
        return rb_fail(error, "-o %s: the name must end in .pdf, .svg or .png.%s", path,
                       rb_same_name(extension, "csv") ? " Use --csv for rows." : "");
    *type = rb_same_name(extension, "svg")   ? RB_AS_SVG
            : rb_same_name(extension, "png") ? RB_AS_PNG
                                             : RB_AS_PDF;
    if (*type == RB_AS_PDF || has_chart)
        return true;
    g_autoptr(GString) names = g_string_new(NULL);
    for (size_t i = 0; rb_chart_catalog.entry(i).name; i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "", rb_chart_catalog.entry(i).name);
    return rb_fail(error, "-o %s holds one chart. Add --chart with one of: %s.", path, names->str);
}

static bool find_date(gint64 *date, GError **error)
{
    const gint64 year_9999 = 253402300799;
    const char *epoch = g_getenv("SOURCE_DATE_EPOCH");
    *date = g_get_real_time() / G_USEC_PER_SEC;
    return !epoch || !*epoch || g_ascii_string_to_signed(epoch, 10, 0, year_9999, date, NULL) ||
           rb_fail(error, "SOURCE_DATE_EPOCH is '%s'. Give whole seconds since 1970, or unset it.",
                   epoch);
}

bool rb_drawing_for(const rb_arguments *arguments, const char *path, bool has_charts,
                    rb_drawing *drawing, GError **error)
{
    *drawing = (rb_drawing){.grid = RB_GRID_DEFAULT, .progress = rb_progress_bar};
    const char *paper = rb_argument(arguments, RB_OPTION_PAPER),
               *chart = rb_argument(arguments, RB_OPTION_CHART);
    if (paper && !rb_name_in(paper, "a4|letter|us letter"))
        return rb_fail(error, "--paper: unknown size '%s'. Choose a4 or letter.", paper);
    drawing->paper = !paper || rb_same_name(paper, "a4") ? RB_A4 : RB_LETTER;
    if (chart && !(drawing->chart = rb_catalog_find(&rb_chart_catalog, chart, error).name))
        return rb_locate(error, (rb_place){"--chart", 0, 0});
    return rb_argument_count(arguments, RB_OPTION_GRID, RB_GRID_MIN, RB_GRID_MAX, &drawing->grid,
                             error) &&
           (!path || (find_type(path, chart || !has_charts, &drawing->type, error) &&
                      find_date(&drawing->date, error)));
}

bool rb_write_bytes(FILE *file, GBytes *bytes)
{
    if (!bytes)
        return false;
    rb_progress_erase();
    fwrite(g_bytes_get_data(bytes, NULL), 1, g_bytes_get_size(bytes),
           file); /* checked at the commit */
    g_bytes_unref(bytes);
    return true;
}

bool rb_wants_summary(const rb_arguments *arguments)
{
    rb_progress_erase();
    const bool both = g_strcmp0(g_getenv("RBPLAN_SUMMARY"), "1") == 0; /* for the Python package */
    return (both || !arguments->given[RB_JSON]) && !rb_outputs_use_stdout();
}

void rb_print_json(const rb_arguments *arguments, json_t *body, const rb_sentences *warnings)
{
    g_autoptr(json_t) document = rb_json_document(body, warnings);
    rb_progress_erase();
    if (arguments->given[RB_JSON] &&
        json_dumpf(document, stdout, RB_JSON_FLAGS | JSON_INDENT(2)) == 0)
        putchar('\n');
}

void rb_print_warnings(const rb_sentences *warnings)
{
    rb_progress_erase();
    fflush(stdout);
    for (guint i = 0; i < warnings->len; i++) {
        g_autofree char *text = rb_printable(warnings->pdata[i], FALSE);
        if (isatty(STDERR_FILENO))
            rb_print_wrapped(stderr, 2, "warning: %s", text);
        else
            fprintf(stderr, "warning: %s\n", text);
    }
}

void rb_print_ending(const rb_arguments *arguments, const char *advice,
                     const rb_sentences *warnings)
{
    g_autofree char *written = rb_word_outputs();
    if (rb_wants_summary(arguments) && (*written || *advice))
        printf("%s%s%s\n", written, *written && *advice ? " " : "", advice);
    rb_print_warnings(warnings);
}

bool rb_wants_rows(size_t rows, bool writes_file)
{
    enum { FEW_ROWS = 20 };
    return !writes_file || rows <= FEW_ROWS;
}

void rb_merge_warnings(rb_sentences *all, const char *name, const rb_sentences *some)
{
    for (guint i = 0; i < some->len; i++) {
        const char *text = some->pdata[i];
        rb_sentences_add(all, "%s%s%s", g_str_has_prefix(text, name) ? "" : name,
                         g_str_has_prefix(text, name) ? "" : ": ", text);
    }
}
