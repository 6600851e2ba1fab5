#include "reports/plot/drawing/path.h"
#include "tests/support/check.h"

static rb_path *path_of(const rb_xy *points, guint count)
{
    return g_array_append_vals(rb_path_new(), points, count);
}

static double length_of(rb_path *made)
{
    g_autoptr(rb_path) path = made;
    double length = 0;
    rb_piece piece;
    for (size_t cursor = 0; rb_path_next(path, &cursor, &piece);)
        for (size_t i = 1; i < piece.count; i++)
            length += hypot(piece.points[i].x - piece.points[i - 1].x,
                            piece.points[i].y - piece.points[i - 1].y);
    return length;
}

static void lines_are_cut_even_through_corners(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_path) diamond = path_of((rb_xy[]){{-1, 0}, {0, 1}, {1, 0}, {0, -1}}, 4);
    g_autoptr(rb_path) through = path_of((rb_xy[]){{-3, 0}, {-1, 0}, {0, 0}, {3, 0}}, 4);
    g_autoptr(rb_path) grazing = path_of((rb_xy[]){{-3, 1}, {3, 1}}, 2);
    assert_close(length_of(rb_lines_inside(through, diamond)), 2, 1e-12);
    assert_close(length_of(rb_lines_outside(through, diamond)), 4, 1e-12);
    assert_close(length_of(rb_lines_outside(grazing, diamond)), 6, 1e-12);
    assert_close(length_of(rb_path_clip_lines(through, (rb_box){-2, -1, 0.5, 1})), 2.5, 1e-12);
}

static void simplifying_stays_within_the_tolerance(void **state G_GNUC_UNUSED)
{
    g_autoptr(rb_path) circle = rb_path_new();
    for (int i = 0; i <= 1000; i++)
        rb_path_add(circle, (rb_xy){50 * cos(i * G_PI / 500), 50 * sin(i * G_PI / 500)});
    g_autoptr(rb_path) simple = rb_path_simplify(circle, 0.1);
    assert_in_range(simple->len, 20, 100);
    for (guint i = 0; i < circle->len; i++)
        assert_true(rb_path_distance(simple, g_array_index(circle, rb_xy, i)) <= 0.1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_cut_even_through_corners),
        cmocka_unit_test(simplifying_stays_within_the_tolerance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
