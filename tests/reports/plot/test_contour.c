#include "reports/plot/fields/contour.h"
#include "tests/support/check.h"

enum { SIDE = 120, NODES = SIDE * SIDE };
static double xs[SIDE], ys[SIDE];
static float values[NODES];

/* Over the unit square. */
static rb_field sample(double (*function)(rb_xy), double unevenness)
{
    for (int i = 0; i < SIDE; i++) {
        xs[i] = pow(i / (SIDE - 1.0), 1 + unevenness);
        ys[i] = pow(i / (SIDE - 1.0), 1 + unevenness / 2);
    }
    for (int k = 0; k < NODES; k++)
        values[k] = (float)function((rb_xy){xs[k % SIDE], ys[k / SIDE]});
    return (rb_field){.nx = SIDE, .ny = SIDE, .x = xs, .y = ys, .values = values};
}

static double dome(double x)
{
    return 0.5 - 3 * (x - 0.5) * (x - 0.5);
}

static double divergent(rb_xy p)
{
    return pow(hypot(p.x - 0.5, p.y - 0.5), -2.5);
}

static double divergent_over_dome(rb_xy p)
{
    return p.y < dome(p.x) ? NAN : divergent(p);
}

static void contours_have_their_value(void **state G_GNUC_UNUSED)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int trial = 0; trial < 20; trial++) {
        rb_field field = sample(divergent_over_dome, g_rand_double_range(random, 0, 0.4));
        field.log = true;
        double levels[] = {random_log(random, 4, 30), random_log(random, 40, 400)};
        rb_contour contours[2];
        rb_contour_trace(&field, levels, 2, contours);
        for (int k = 0; k < 2; k++) {
            rb_piece line;
            assert_true(contours[k].lines->len > 10);
            for (size_t cursor = 0; rb_path_next(contours[k].lines, &cursor, &line);)
                for (size_t i = 1; i < line.count; i++)
                    assert_close(divergent(rb_xy_between(line.points[i - 1], line.points[i],
                                                         g_rand_double(random))),
                                 levels[k], 0.02);
        }
        rb_contour_clear(contours, 2);
    }
}

/* Noise is full of saddles, and of holes that touch at their corners. */
static void areas_hold_just_the_nodes_that_reach_the_level(void **state G_GNUC_UNUSED)
{
    enum { SMALL = 24 };
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    rb_field field = sample(divergent, 0.3);
    field.nx = field.ny = SMALL;
    field.stride_y = SIDE;
    for (int k = 0; k < NODES; k++)
        values[k] = g_rand_double(random) < 0.08 ? NAN : (float)g_rand_int_range(random, 0, 4);
    const double levels[] = {-INFINITY, 0.5, 1.5, 2.5};
    rb_contour contours[4];
    rb_contour_trace(&field, levels, 4, contours);
    for (size_t j = 0; j + 1 < SMALL; j++)
        for (size_t i = 0; i + 1 < SMALL; i++) {
            const float *low = &values[j * SIDE + i], *high = low + SIDE;
            bool whole = !isnan(low[0] + low[1] + high[0] + high[1]);
            rb_xy probe = rb_xy_between((rb_xy){xs[i], ys[j]}, (rb_xy){xs[i + 1], ys[j + 1]}, 0.01);
            for (int k = 0; k < 4; k++)
                assert_int_equal(rb_path_encloses(contours[k].area, probe),
                                 whole && low[0] >= levels[k]);
        }
    rb_contour_clear(contours, 4);
}

static double disc(rb_xy p)
{
    return hypot(p.x - 0.5, p.y - 0.5) < 0.3;
}

static void a_mask_loses_its_steps(void **state G_GNUC_UNUSED)
{
    rb_field field = sample(disc, 0);
    field.stepped = true;
    rb_contour contour;
    rb_contour_trace(&field, &(double){0.5}, 1, &contour);
    size_t cursor = 0;
    rb_piece ring;
    assert_true(rb_path_next(contour.lines, &cursor, &ring));
    for (size_t i = 2; i < ring.count; i++) {
        rb_xy a = ring.points[i - 2], b = ring.points[i - 1], c = ring.points[i];
        double turn = atan2(c.y - b.y, c.x - b.x) - atan2(b.y - a.y, b.x - a.x);
        assert_true(fabs(remainder(turn, 2 * G_PI)) < 0.2); /* a step turns by 0.79 */
        assert_close(hypot(b.x - 0.5, b.y - 0.5), 0.3, 0.012);
    }
    assert_false(rb_path_next(contour.lines, &cursor, &ring));
    rb_contour_clear(&contour, 1);
}

static double plane_over_dome(rb_xy p)
{
    return p.y < dome(p.x) ? NAN : p.x + 2 * p.y;
}

static void an_extended_field_reaches_under_the_overlay(void **state G_GNUC_UNUSED)
{
    rb_field field = sample(plane_over_dome, 0);
    g_autofree rb_field *extended = rb_field_extend(&field, 2);
    assert_close(rb_field_value(extended, 60, 58), xs[60] + 2 * ys[58], 1e-5);
    assert_true(isnan(rb_field_value(extended, 60, 50)));
    rb_contour contour;
    rb_contour_trace(extended, &(double){-INFINITY}, 1, &contour);
    for (int i = 100; i <= 900; i++)
        assert_true(rb_path_encloses(contour.area, (rb_xy){i / 1000.0, dome(i / 1000.0)}));
    rb_contour_clear(&contour, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contours_have_their_value),
        cmocka_unit_test(areas_hold_just_the_nodes_that_reach_the_level),
        cmocka_unit_test(a_mask_loses_its_steps),
        cmocka_unit_test(an_extended_field_reaches_under_the_overlay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
