/* Writes the table of reports/charts/facilities.h as C, from the shipped cells that were built. */
#include "planner/cell/shipped.h"
#include "planner/survey/coverage.h"
#include "planner/survey/extremes.h"

#include <gsl/gsl_errno.h>
#include <stdio.h>

static void append_numbers(GString *text, const double *values, size_t count)
{
    g_string_append(text, ",\n      {");
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(text, isnan(values[i]) ? "NAN, " : "%.6e, ", values[i]);
    g_string_append(text, "}");
}

static bool append_facility(GString *text, const rb_shipped *shipped, GError **error)
{
    g_autoptr(rb_cell) cell = rb_cell_parse(shipped->text, shipped->name, NULL, error);
    if (!cell)
        return false;
    g_autoptr(rb_survey) survey = rb_survey_new(cell, 0);
    const rb_coverage region = rb_coverage_of(survey, rb_find_range(survey, "prandtl"));
    if (!region.count)
        return rb_fail(error, "%s has no usable state.", shipped->name);
    g_autofree char *name = g_strescape(cell->name, NULL);
    g_string_append_printf(text, "    {\"%s\",\n     {%zu", name, region.count);
    append_numbers(text, region.prandtl, region.count);
    append_numbers(text, region.ra_min, region.count);
    append_numbers(text, region.ra_max, region.count);
    g_string_append(text, "}},\n");
    return true;
}

int main(int argc, char **argv)
{
    gsl_set_error_handler_off();
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = g_string_new(
        "#include \"reports/charts/facilities.h\"\n\nconst rb_facility rb_facilities[] = {\n");
    bool whole = argc == 2 || rb_fail(&error, "give the file to write.");
    for (const rb_shipped *shipped = rb_shipped_cells; whole && shipped->name; shipped++)
        whole =
            g_str_has_prefix(shipped->name, "example-") || append_facility(text, shipped, &error);
    g_string_append(text, "    {0},\n};\n");
    if (whole && g_file_set_contents(argv[1], text->str, -1, &error))
        return 0;
    fprintf(stderr, "%s\n", error->message);
    return 1;
}
