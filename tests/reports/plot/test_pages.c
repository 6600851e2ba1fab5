#include "reports/plot/plot.h"
#include "tests/support/check.h"
#include "tests/support/pdf.h"

#include <string.h>

enum { SIDE = 40 };

static const char AWKWARD[] = "<b> & \x01\xff\xef\xbf\xbf 漢字 שלום (office\\ \xe2\x80\x8b";

static double waves(const void *phase, size_t i, size_t j)
{
    double x = (double)i / SIDE, y = (double)j / SIDE;
    return hypot(x - 0.5, y) < 0.2 ? NAN : exp(9 * x + 4 * sin(7 * y + *(const double *)phase));
}

static rb_axes *crowded_map(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    double nodes[SIDE], phase = g_rand_double_range(random, 0, 2 * G_PI);
    for (int i = 0; i < SIDE; i++)
        nodes[i] = 1 + i;
    rb_field field = {
        .nx = SIDE, .ny = SIDE, .x = nodes, .y = nodes, .at = waves, .data = &phase, .log = true};
    rb_axes *axes = rb_axes_new(&(rb_axes_setup){.x = {.title = "<i>x</i>", .log = seed % 2}});
    rb_axes_contours(axes, &field,
                     (rb_contour_style){.filled = true, .bar_title = "z", .extend = 2});
    rb_axes_below(axes, &field, 10, (rb_style){.hatch = RB_HATCH_CROSS, .label = "low"});
    rb_axes_rule_y(axes, 20, (rb_style){.label = "rule", .legend = "rule"});
    for (size_t n = 0; n < 10; n++) {
        rb_style style = rb_style_series(n);
        style.label = "a point";
        double x = g_rand_double_range(random, 1, SIDE);
        rb_axes_marker(axes, x, g_rand_double_range(random, 1, SIDE), style);
    }
    return axes;
}

static void labels_keep_clear_of_everything(void **state G_GNUC_UNUSED)
{
    enum { MARKERS = 10 };
    g_autoptr(rb_canvas) canvas = rb_canvas_new(&(rb_canvas_setup){.size = RB_PAPER_A4});
    for (guint32 seed = 0; seed < 20; seed++) {
        g_autoptr(rb_axes) axes = crowded_map(seed);
        rb_box frame = rb_axes_draw(axes, canvas, (rb_box){0, 0, 380, 280});
        size_t count;
        const rb_box *boxes = rb_axes_occupied(axes, &count);
        assert_true(count > MARKERS + 12);
        for (size_t a = MARKERS; a < count; a++) {
            assert_true(rb_box_holds(frame, boxes[a]));
            for (size_t b = 0; b < a; b++)
                assert_false(rb_box_overlaps(boxes[a], boxes[b]));
        }
    }
}

static GBytes *document(rb_canvas_kind kind)
{
    g_autoptr(rb_canvas) canvas = rb_canvas_new(
        &(rb_canvas_setup){.kind = kind, .size = {400, 500}, .title = AWKWARD, .created = 86400});
    g_autofree char *name = rb_markup_escape(AWKWARD);
    g_autoptr(rb_page_flow) flow = rb_page_flow_new(canvas, 0, name);
    rb_page_heading(flow, name);
    rb_page_paragraph(flow, AWKWARD);
    g_autoptr(rb_axes) axes = crowded_map(1);
    rb_axes_draw(axes, canvas, rb_page_figure(flow, 0, "A caption."));
    GBytes *bytes = rb_canvas_finish(canvas, NULL);
    assert_non_null(bytes);
    return bytes;
}

static bool holds(GBytes *bytes, const char *text)
{
    size_t size, length = strlen(text);
    const char *data = g_bytes_get_data(bytes, &size);
    for (size_t i = 0; i + length <= size; i++)
        if (memcmp(data + i, text, length) == 0)
            return true;
    return false;
}

static void a_pdf_is_vector_and_the_same_twice(void **state G_GNUC_UNUSED)
{
    g_autoptr(GBytes) first = document(RB_CANVAS_PDF);
    g_autoptr(GBytes) second = document(RB_CANVAS_PDF);
    assert_true(g_bytes_equal(first, second));
    g_autofree char *info = read_with("pdfinfo -isodates %s", first);
    assert_contains(info, "1970-01-02T00:00:00");
    g_autofree char *outline = read_with("pdftohtml -xml -i -stdout %s", first);
    assert_contains(outline, "<outline>");
    g_autofree char *images = read_with("pdfimages -list %s", first);
    assert_true(g_str_has_suffix(images, "---\n")); /* the header, and no row */
}

static void a_reader_boxes_a_word_one_em_tall(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_canvas) canvas = rb_canvas_new(&(rb_canvas_setup){.size = {100, 100}});
    rb_text_draw(canvas, (rb_xy){9, 50}, "word", (rb_text_style){.size = 20});
    g_autoptr(GBytes) pdf = rb_canvas_finish(canvas, NULL);
    g_autofree char *words = read_with("pdftotext -bbox %s -", pdf);
    assert_contains(words, "yMin=");
    const size_t skip = strlen("yMin=\"");
    assert_close(g_ascii_strtod(strstr(words, "yMax=") + skip, NULL) -
                     g_ascii_strtod(strstr(words, "yMin=") + skip, NULL),
                 20, 0.01);
}

static void svg_and_png_are_written(void **state G_GNUC_UNUSED)
{
    g_autoptr(GBytes) svg = document(RB_CANVAS_SVG);
    g_autoptr(GBytes) png = document(RB_CANVAS_PNG);
    assert_true(holds(svg, "width=\"400pt\"") && !holds(svg, "<image"));
    assert_true(holds(png, "pHYs"));
}

static void expect_failure(rb_canvas_setup setup, bool turn_page)
{
    g_autoptr(rb_canvas) canvas = rb_canvas_new(&setup);
    g_autoptr(GError) error = NULL;
    rb_text_draw(canvas, (rb_xy){9, 9}, "text", (rb_text_style){0});
    if (turn_page)
        rb_canvas_next_page(canvas);
    assert_null(rb_canvas_finish(canvas, &error));
    assert_true(error && error->domain == RB_PLOT_ERROR);
}

static void failures_come_back_as_errors(void **state G_GNUC_UNUSED)
{
    expect_failure((rb_canvas_setup){.size = {NAN, 100}}, false);
    expect_failure((rb_canvas_setup){.kind = RB_CANVAS_PNG, .size = {14000, 10}}, false);
    expect_failure((rb_canvas_setup){.kind = RB_CANVAS_SVG, .size = {100, 100}}, true);
}

static void long_text_wraps_and_tables_turn_pages(void **state G_GNUC_UNUSED)
{
    enum { ROWS = 100 };
    g_autoptr(rb_canvas) canvas = rb_canvas_new(&(rb_canvas_setup){.size = RB_PAPER_LETTER});
    g_autofree char *word = g_strnfill(5000, 'm');
    rb_text_size size = rb_text_measure(canvas, word, (rb_text_style){.width = 100});
    assert_true(size.width <= 100 && size.lines > 100);
    word[3] = '\n';
    size = rb_text_measure(canvas, word, (rb_text_style){.width = 100, .max_lines = 2});
    assert_true(size.width <= 100 && size.lines == 2);

    g_autoptr(rb_page_flow) flow = rb_page_flow_new(canvas, 0, NULL);
    const char *cells[2 * ROWS] = {"Key", "Value", "long", word};
    rb_page_table(flow, "lr", cells, ROWS);
    assert_int_equal(rb_canvas_page(canvas), 3);
    rb_page_turn(flow);
    rb_page_turn(flow);
    assert_int_equal(rb_canvas_page(canvas), 4);
}

/* The table starts a row lower each time, so a page ends at each of its rows in turn. */
static void no_page_has_a_stray_row_of_a_table(void **state G_GNUC_UNUSED)
{
    const char *const cells[] = {"head", "row", "row", "row", "row", "row", "row", "row", "row"};
    g_autoptr(rb_canvas) canvas = rb_canvas_new(&(rb_canvas_setup){.size = RB_PAPER_A4});
    g_autoptr(rb_page_flow) flow = rb_page_flow_new(canvas, 0, NULL);
    for (int room = 20; room < 160; room += 10) {
        const rb_box rest = rb_page_rest(flow);
        rb_page_skip(flow, rest.bottom - rest.top - room);
        rb_page_table(flow, "l", cells, G_N_ELEMENTS(cells));
        rb_page_turn(flow);
    }
    g_autoptr(GBytes) pdf = rb_canvas_finish(canvas, NULL);
    g_autofree char *text = read_with("pdftotext %s -", pdf);
    g_auto(GStrv) pages = g_strsplit(text, "\f", -1);
    unsigned counts = 0; /* of rows on a page, as bits */
    for (char **page = pages; *page; page++) {
        g_auto(GStrv) pieces = g_strsplit(*page, "row", -1);
        counts |= 1U << (MAX(g_strv_length(pieces), 1) - 1);
    }
    assert_int_equal(counts, 1U << 0 | 1U << 3 | 1U << 4 | 1U << 5 | 1U << 8);
}

static void odd_data_is_drawn_without_fault(void **state G_GNUC_UNUSED)
{
    const double odd[] = {0, NAN, -1, 1e300, INFINITY, 1e-300, -INFINITY, 2}, nodes[] = {1, 2};
    const float holes[] = {NAN, NAN, NAN, NAN}, flat[] = {1, 1, 1, 1};
    g_autoptr(rb_canvas) canvas = rb_canvas_new(&(rb_canvas_setup){.size = RB_PAPER_A4});
    for (size_t n = 0; n < 12; n++) {
        rb_style style = rb_style_area(n);
        style.label = style.legend = "odd";
        g_autoptr(rb_axes) axes = rb_axes_new(&(rb_axes_setup){.y = {.log = n % 2}});
        rb_field field = {
            .nx = n % 3, .ny = 2, .x = nodes, .y = nodes, .values = n % 2 ? holes : flat};
        rb_axes_contours(axes, &field, (rb_contour_style){.filled = true, .extend = 2});
        rb_axes_categories(axes, &field, (rb_style[]){style, style}, 2);
        rb_axes_line(axes, odd, odd + 1, 7, style);
        rb_axes_markers(axes, odd, odd, 8, style);
        rb_axes_band(axes, odd, odd + 1, odd + 2, 6, style);
        rb_axes_polygon(axes, odd + 1, odd, 7, style);
        rb_axes_note(axes, odd[n % 8], 1.5, "note", 0);
        rb_axes_notice(axes, n % 4 ? NULL : "Nothing to show.");
        rb_axes_draw(axes, canvas, (rb_box){0, 0, 30 * (double)n, 25 * (double)n});
    }
    g_autoptr(GBytes) bytes = rb_canvas_finish(canvas, NULL);
    assert_non_null(bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(labels_keep_clear_of_everything),
        cmocka_unit_test(a_pdf_is_vector_and_the_same_twice),
        cmocka_unit_test(a_reader_boxes_a_word_one_em_tall),
        cmocka_unit_test(svg_and_png_are_written),
        cmocka_unit_test(failures_come_back_as_errors),
        cmocka_unit_test(long_text_wraps_and_tables_turn_pages),
        cmocka_unit_test(no_page_has_a_stray_row_of_a_table),
        cmocka_unit_test(odd_data_is_drawn_without_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
