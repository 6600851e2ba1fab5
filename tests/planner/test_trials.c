/* Seeded cells against a dense reference. Without arguments, a quick share; scripts/trials runs
 * the rest, as `planner_trials FIRST_SEED COUNT`. */

#include "planner/study/slacks.h"
#include "tests/planner/dense.h"
#include "tests/planner/varied_cell.h"

#include <stdio.h>
#include <stdlib.h>

static const double ALLOWED = 1.01;

static guint32 first_seed = 1, seed_count = 24;

static struct {
    guint32 seed;
    unsigned faults, rows, remedies, unmended;
    double worst; /* ratio of a reference to a reach */
} tally = {.worst = 1};

static void expect_at_least(double found, double reference, const char *what, const char *which)
{
    if (!(reference > 0) || found * ALLOWED >= reference)
        return;
    print_error("seed %u: %s %s is %.5g, against %.5g\n", tally.seed, what, which, found,
                reference);
    tally.faults++;
}

static double reach_of(const rb_plan *plan, size_t strict, size_t row)
{
    const rb_reach *reach = rb_reach_within(plan, rb_reach_prandtl[row]);
    if (!reach || (strict && !reach->has_strict))
        return 0;
    const rb_point *p = strict ? &reach->strict_point : &reach->point;
    const rb_cell *cell = plan->cell;
    assert_true(p->mean.window.usable && !p->violations &&
                p->mean.fluid.prandtl <= rb_reach_prandtl[row]);
    assert_true(rb_within(p->mean.fluid.temperature, cell->envelope.temperature));
    const rb_range fills = rb_cell_fill_range(cell);
    assert_true(rb_within(rb_fill_of(&p->mean).value,
                          (rb_range){fills.low * (1 - 1e-7), fills.high * (1 + 1e-7)}));
    return p->heat.rayleigh;
}

static void compare_reach(const rb_plan *plan, const dense_result *dense, const rb_plan *smaller)
{
    for (size_t strict = 0; strict < 2; strict++) {
        for (size_t row = 0; row < RB_MAX_REACH; row++) {
            g_autofree char *which =
                g_strdup_printf("%sat Pr <= %g", strict ? "strict " : "", rb_reach_prandtl[row]);
            const double found = reach_of(plan, strict, row), reference = dense->reach[strict][row];
            expect_at_least(found, reference, "the reach", which);
            expect_at_least(found, smaller ? reach_of(smaller, strict, row) : 0,
                            "against a part of the envelope, the reach", which);
            tally.rows += reference > 0;
            tally.worst = fmax(tally.worst, reference / found);
        }
    }
}

static void compare_verdicts(const rb_assessment *a, const dense_result *dense)
{
    for (size_t i = 0; i < a->verdict_count; i++) {
        const rb_verdict *v = &a->verdicts[i];
        const char *name = rb_verdict_rules[v->id].name;
        expect_at_least(v->ra_range.high, dense->holds[v->id].high, "the top of", name);
        expect_at_least(1 / v->ra_range.low, 1 / dense->holds[v->id].low, "1/the bottom of", name);
    }
    expect_at_least(a->goal.met, dense->meets_goal, "meeting", "the goal");
    if (!a->has_best)
        return;
    expect_at_least(rb_find_extreme(a->survey, "heater_power", RB_HIGHEST).heat.heater_power,
                    dense->heater_power, "the greatest", "power");
    expect_at_least(rb_find_extreme(a->survey, "pressure", RB_HIGHEST).mean.fluid.pressure,
                    dense->pressure, "the greatest", "pressure");
    expect_at_least(a->pressures.outward, dense->loads.outward, "the greatest", "outward load");
    expect_at_least(a->pressures.inward, dense->loads.inward, "the greatest", "inward load");
    expect_at_least(!rb_barring_verdicts(a) == (rb_design_margin(a->cell, 0, 0) >= 0), 1,
                    "agreement of", "size and check");
}

static void try_cell(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(tally.seed);
    g_autoptr(rb_cell) cell = varied_cell(random);
    g_autoptr(rb_cell) part = with_smaller_envelope(random, cell);
    if (seed_count == 1) {
        g_autofree char *yaml = rb_spec_write(cell->spec);
        fputs(yaml, stdout);
    }
    g_autoptr(rb_plan) plan = rb_plan_new(cell);
    g_autoptr(rb_plan) smaller = part ? rb_plan_from(rb_judge(part, 0, RB_WITH_STRICT)) : NULL;
    const dense_result dense = dense_search(cell);
    compare_reach(plan, &dense, smaller);
    compare_verdicts(plan->assessment, &dense);
    for (size_t i = 0; i < plan->assessment->verdict_count; i++) {
        const rb_verdict *verdict = &plan->assessment->verdicts[i];
        tally.unmended += verdict->status != RB_PASS && !verdict->remedy.count;
        tally.remedies += verdict->remedy.count > 0;
        if (verdict->remedy.count)
            expect_at_least(remedy_mends(plan->assessment, verdict), 1,
                            "the success of the remedy for", rb_verdict_rules[verdict->id].name);
    }
}

static void no_reference_beats_the_search_and_remedies_mend(void **unused)
{
    for (tally.seed = first_seed; tally.seed < first_seed + seed_count; tally.seed++)
        try_cell();
    print_message("%u cells: %u reach rows, the worst %.3f %% low; %u remedies applied, %u "
                  "verdicts without one; %u faults\n",
                  seed_count, tally.rows, 100 * (1 - 1 / tally.worst), tally.remedies,
                  tally.unmended, tally.faults);
    assert_int_equal(tally.faults, 0);
    assert_true(seed_count < 20 || tally.rows > 4 * seed_count);
}

/* In each of these a corner lies between two samples whose secants give no sign of it. */
static void hidden_corners_are_found(void **unused)
{
    const guint32 seeds[] = {489, 554, 1356, 1357, 1901, 2713, 3012};
    tally.faults = 0;
    for (size_t i = 0; i < RB_COUNT(seeds); i++) {
        tally.seed = seeds[i];
        try_cell();
    }
    assert_int_equal(tally.faults, 0);
}

int main(int argc, char **argv)
{
    if (argc == 3) {
        first_seed = (guint32)strtoul(argv[1], NULL, 10);
        seed_count = (guint32)strtoul(argv[2], NULL, 10);
        cmocka_set_skip_filter("hidden_*");
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_reference_beats_the_search_and_remedies_mend),
        cmocka_unit_test(hidden_corners_are_found)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
