/* The region on the Ra–Pr chart agrees with the reach, which searches find on their own. */
#include "planner/survey/coverage.h"
#include "tests/reports/drawn.h"

static void the_edge_passes_through_the_reach(void **state G_GNUC_UNUSED)
{
    static const char *const files[] = {MINI, WATER, "cells/brno.yaml", "cells/chicago.yaml",
                                        "cells/goettingen.yaml"};
    const double tolerance = 0.2; /* about three points on the chart */
    for (size_t n = 0; n < RB_COUNT(files); n++) {
        g_autoptr(rb_cell) cell = cell_of(files[n]);
        g_autoptr(rb_plan) plan = rb_plan_new(cell);
        const rb_coverage region = rb_coverage_of(plan->assessment->survey, plan->prandtl);
        assert_true(plan->reach_count > 0);
        for (const rb_reach *row = plan->reach; row < plan->reach + plan->reach_count; row++) {
            double edge = 0;
            for (size_t i = 0; i < region.count && region.prandtl[i] <= row->prandtl_max; i++)
                edge = fmax(edge, region.ra_max[i]);
            assert_close(edge, row->point.heat.rayleigh, tolerance);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_edge_passes_through_the_reach)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
