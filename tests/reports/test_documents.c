/* What the documents say, and what their files are made of. */
#include "reports/charts/chart.h"
#include "tests/reports/drawn.h"

#include <string.h>

enum { LARGEST_FILE = 2000000 };

static void assert_says(GBytes *pdf, const char *const *phrases)
{
    g_autofree char *text = text_of(pdf);
    for (; *phrases; phrases++)
        if (!strstr(text, *phrases))
            fail_msg("the document does not say \"%s\"", *phrases);
}
#define assert_says_all(pdf, ...) assert_says(pdf, (const char *[]){__VA_ARGS__, NULL})

static bool holds_bytes(GBytes *bytes, const char *part)
{
    size_t size;
    const char *data = g_bytes_get_data(bytes, &size);
    for (size_t i = 0; i + strlen(part) <= size; i++)
        if (data[i] == *part && memcmp(data + i, part, strlen(part)) == 0)
            return true;
    return false;
}

static void the_review_gives_its_answer_with_its_caveats(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_cell) cell = cell_of(MINI);
    g_autoptr(GBytes) pdf = draw_cell(cell, &USUAL_DRAWING);
    assert_says_all(pdf, "Grenoble mini-cell", "rbplan " RB_VERSION, "Ra = 5.07 × 10", "strict",
                    "Boussinesq", "adiabatic", "turnover", "diffusion", "two-phase",
                    "critical point", "lower bound on the uncertainty", "doubt by 7 %",
                    "flanges and O-rings", "Cr is a hypothesis", "not a pressure-vessel",
                    "above 20 MPa", "relief valve", "may be bimodal", "second-hand",
                    "partly assumed", "Lyon", "goes outside");
    g_autofree char *text = text_of(pdf);
    assert_contains(text, "limits.max_pressure 7 bar ");
    assert_null(strstr(text, "limits.max_pressure 7 bar *"));
    assert_contains(text, "limits.min_delta_t 1 mK *");
    assert_null(strstr(text, "Mercury cell"));
}

static void a_cell_with_no_window_says_why(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_cell) cell = cell_of(WATER, "envelope.temperature=1..3 °C");
    g_autoptr(GBytes) pdf = draw_cell(cell, &USUAL_DRAWING);
    assert_says_all(pdf, "The design fails", "do not expand on heating", "geometry.height");
}

/* Every state outside the margin there has a window, which a map to 300 K is too coarse to see. */
static void the_close_up_judges_its_own_states(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_cell) cell =
        cell_of("tests/reference/helium-mini.yaml", "envelope.temperature=2..300 K",
                "limits.min_delta_t=0 K", "limits.adiabatic_fraction=1");
    g_autoptr(GBytes) pdf = draw_cell(cell, &(rb_drawing){.chart = "critical"});
    g_autofree char *text = text_of(pdf);
    assert_contains(text, "near-critical");
    assert_null(strstr(text, "unusable"));
}

static void the_file_is_vector_with_fonts_and_metadata(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_cell) cell = cell_of(MINI);
    g_autoptr(GBytes) pdf = draw_cell(cell, &USUAL_DRAWING);
    assert_true(g_bytes_get_size(pdf) < LARGEST_FILE);
    g_autofree char *info = read_with("pdfinfo -isodates %s", pdf);
    assert_contains(info, "Grenoble mini-cell");
    assert_contains(info, "rbplan " RB_VERSION);
    assert_contains(info, "2023-11-14T22:13:20");
    assert_contains(info, "(A4)");

    g_autofree char *outline = read_with("pdftohtml -xml -i -stdout %s", pdf);
    assert_contains(outline, "<item page=\"1\">The answer</item>");
    assert_contains(outline, ">Ultimate regime</item>");

    g_autofree char *images = read_with("pdfimages -list %s", pdf);
    assert_true(g_str_has_suffix(images, "---\n"));
    g_autofree char *fonts = read_with("pdffonts %s", pdf);
    g_auto(GStrv) rows = g_strsplit(g_strchomp(fonts), "\n", -1);
    assert_true(g_strv_length(rows) > 2);
    for (char **row = rows + 2; *row; row++)
        assert_contains(*row, "yes yes yes"); /* embedded, a subset, and with Unicode */
}

static void the_bytes_do_not_depend_on_the_run_or_the_threads(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_cell) cell = cell_of(MINI);
    g_setenv("OMP_NUM_THREADS", "1", TRUE);
    g_autoptr(GBytes) alone = draw_cell(cell, &USUAL_DRAWING);
    g_setenv("OMP_NUM_THREADS", "3", TRUE);
    g_autoptr(GBytes) shared = draw_cell(cell, &USUAL_DRAWING);
    g_unsetenv("OMP_NUM_THREADS");
    assert_true(g_bytes_equal(alone, shared));
}

static void every_chart_stands_alone_and_is_documented(void **state G_GNUC_UNUSED)
{
    g_autofree char *manual = NULL;
    assert_true(g_file_get_contents(RB_SOURCE_DIR "/docs/report.md", &manual, NULL, NULL));
    g_autoptr(rb_cell) cell =
        cell_of(MINI, "instruments.delta_t=0.1 mK", "cooling.capacity=1.5 W at 4.2 K");
    g_autoptr(rb_cell) rotating = cell_of("cells/example-rotating.yaml");
    g_autoptr(rb_plan) plan = rb_plan_new(cell), rotating_plan = rb_plan_new(rotating);
    rb_drawing drawing = USUAL_DRAWING;
    for (size_t i = 0; (drawing.chart = rb_chart_catalog.entry(i).name); i++) {
        g_autoptr(GBytes) pdf = rb_draw_plan(plan, &drawing, NULL);
        if (!pdf)
            pdf = rb_draw_plan(rotating_plan, &drawing, NULL);
        assert_non_null(pdf);
        assert_words_clear(pdf, drawing.chart);
        g_autofree char *row = g_strdup_printf("| `%s` |", drawing.chart);
        assert_contains(manual, row);
    }
}

static void a_chart_comes_as_svg_or_png_or_says_why_not(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_cell) cell = cell_of(WATER);
    g_autoptr(rb_plan) plan = rb_plan_new(cell);
    g_autoptr(GBytes) svg = draw_cell(cell, &(rb_drawing){.type = RB_AS_SVG, .chart = "reach"});
    assert_true(holds_bytes(svg, "<svg") && !holds_bytes(svg, "<image"));
    g_autoptr(GBytes) png = draw_cell(cell, &(rb_drawing){.type = RB_AS_PNG, .chart = "section"});
    assert_memory_equal(g_bytes_get_data(png, NULL), "\x89PNG", 4);

    static const char *const refusals[][2] = {{"critical", "holds the critical point"},
                                              {"raech", "reach"}};
    for (size_t i = 0; i < RB_COUNT(refusals); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(rb_draw_plan(plan, &(rb_drawing){.chart = refusals[i][0]}, &error));
        assert_contains(error->message, refusals[i][1]);
    }
}

static void a_comparison_names_each_cell_even_an_unusable_one(void **state G_GNUC_UNUSED)
{
    rb_cell *cells[] = {cell_of(MINI),
                        cell_of(WATER, "name=A <b> & 1e9"),
                        cell_of(WATER, "name=Too cold", "envelope.temperature=1..3 °C"),
                        cell_of("cells/santa-barbara-small.yaml"),
                        cell_of("cells/example-box.yaml"),
                        cell_of("cells/example-liquid-metal.yaml")};
    rb_plan *plans[RB_COUNT(cells)];
    for (size_t i = 0; i < RB_COUNT(cells); i++)
        plans[i] = rb_plan_new(cells[i]);
    g_autoptr(GBytes) pdf = rb_draw_comparison(plans, RB_COUNT(plans), &USUAL_DRAWING, NULL);
    assert_words_clear(pdf, "the comparison");
    assert_says_all(pdf, "1: Grenoble mini-cell", "2: A <b> & 1e9", "3: Too cold",
                    "6: Mercury cell", "5.07 × 10", "under strict limits", "fail", "has no region",
                    "bimodal");
    g_autoptr(GBytes) bare = rb_draw_comparison(plans + 2, 1, &USUAL_DRAWING, NULL);
    assert_says_all(bare, "No cell has a usable state");
    for (size_t i = 0; i < RB_COUNT(cells); i++) {
        rb_plan_free(plans[i]);
        rb_cell_free(cells[i]);
    }
}

static GBytes *draw_reduced(const char *rows, int copies)
{
    g_autoptr(GString) table = g_string_new("T [°C],dT [K],Q [W]\n");
    for (int i = 0; i < copies; i++)
        g_string_append(table, rows);
    g_autoptr(rb_cell) cell = cell_of(WATER);
    g_autoptr(rb_measurements) data = rb_measurements_parse(cell, table->str, "W_1e3.csv", NULL);
    g_autoptr(rb_reduction) reduction = rb_reduce(data, NULL);
    GBytes *pdf = rb_draw_reduction(reduction, &USUAL_DRAWING, NULL);
    assert_words_clear(pdf, "the reduction");
    return pdf;
}

static void a_reduction_shows_each_correction(void **state G_GNUC_UNUSED)
{
    static const char rows[] = "40,2,55\n40,10,480\n40,,1\n";
    g_autoptr(GBytes) pdf = draw_reduced(rows, 1);
    assert_says_all(pdf, "as measured", "wall corrected", "fully corrected", "gl2013 (chosen)",
                    "2 of 3", "W_1e3.csv: 1 of 3 rows could not be reduced");
    g_autoptr(GBytes) many = draw_reduced(rows, 2000);
    assert_says_all(many, "One row in 3 is drawn");
    assert_true(g_bytes_get_size(many) < LARGEST_FILE);
    g_autoptr(GBytes) none = draw_reduced("40,-1,1\n", 1);
    assert_says_all(none, "No row could be reduced");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_review_gives_its_answer_with_its_caveats),
        cmocka_unit_test(a_cell_with_no_window_says_why),
        cmocka_unit_test(the_close_up_judges_its_own_states),
        cmocka_unit_test(the_file_is_vector_with_fonts_and_metadata),
        cmocka_unit_test(the_bytes_do_not_depend_on_the_run_or_the_threads),
        cmocka_unit_test(every_chart_stands_alone_and_is_documented),
        cmocka_unit_test(a_chart_comes_as_svg_or_png_or_says_why_not),
        cmocka_unit_test(a_comparison_names_each_cell_even_an_unusable_one),
        cmocka_unit_test(a_reduction_shows_each_correction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
