#include "planner/study/margins.h"
#include "tests/planner/varied_cell.h"

static gint64 cell_count = 8; /* of seeded cells; an argument asks for more */

static rb_margins *margins_of(const rb_cell *cell)
{
    g_autoptr(GError) error = NULL;
    rb_margins *margins = rb_margins_new(cell, NULL, &error);
    if (!margins)
        fail_msg("%s", error->message);
    return margins;
}

static const rb_margin_row *row_of(const rb_margins *margins, rb_doubt_kind kind)
{
    for (size_t i = 0; i < margins->count; i++)
        if (margins->rows[i].doubt.kind == kind)
            return &margins->rows[i];
    return NULL;
}

/* As `check` gives it for the cell with these settings. */
static double checked_rayleigh(const rb_cell *cell, const char *settings)
{
    g_autoptr(rb_cell) changed = with_settings(cell, "goal.rayleigh=;%s", settings);
    g_autoptr(rb_assessment) a = rb_judge(changed, RB_ONLY(RB_VERDICT_GOAL), 0);
    return rb_goal_conditions(changed) ? a->goal.span.high : a->best.heat.rayleigh;
}

static void ra_goes_as_the_cube_of_the_height(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "tolerances.geometry.height=10 %");
    g_autoptr(rb_margins) m = margins_of(cell);
    assert_close(m->outcome.rayleigh, 2.016e11, 0.005);
    assert_close(m->rows[0].rayleigh_low / m->outcome.rayleigh, 0.729, 0.01);
    assert_close(m->rows[0].rayleigh_high / m->outcome.rayleigh, 1.331, 0.01);
    assert_close(m->outcome.worst_rayleigh, m->rows[0].rayleigh_low, 1e-3);
    assert_ptr_equal(m->to_measure, &m->rows[0]);
    assert_null(row_of(m, RB_DOUBT_HELIUM));
}

static void each_own_doubt_is_what_a_user_could_set(void **unused)
{
    /* The conductivities of copper and plexiglas are in doubt by 15 and 10 %. */
    g_autoptr(rb_cell) water =
        load(WATER_HALF_METRE, "envelope.temperature=40 C", "goal={plate_correction: 3 %}");
    const rb_mean_state mean = mean_state_at(water, 313.15, RB_ATMOSPHERE);
    g_autoptr(rb_margins) m = margins_of(water);
    g_autofree char *poor =
        g_strdup_printf("plates.conductivity=%.9g W/m/K", 0.85 * mean.hardware.top.conductivity);
    assert_close(row_of(m, RB_DOUBT_PLATES)->rayleigh_low, checked_rayleigh(water, poor), 1e-3);
    assert_true(row_of(m, RB_DOUBT_PLATES)->rayleigh_low < 0.7 * m->outcome.rayleigh);
    g_autoptr(rb_cell) measured = with_settings(water, "%s", poor);
    g_autoptr(rb_margins) without = margins_of(measured);
    assert_null(row_of(without, RB_DOUBT_PLATES));
    g_autoptr(rb_cell) leaky = rb_corner_cell(
        m->doubts, water, (rb_corner){0, RB_ONLY(row_of(m, RB_DOUBT_WALL)->index)}, NULL);
    assert_close(mean_state_at(leaky, 313.15, RB_ATMOSPHERE).wall_number, 1.1 * mean.wall_number,
                 1e-12);

    g_autoptr(rb_cell) helium = load(HELIUM_MINI, NULL);
    g_autoptr(rb_margins) h = margins_of(helium);
    const rb_margin_row *model = row_of(h, RB_DOUBT_HELIUM);
    assert_close(model->is_turned ? model->rayleigh_low : model->rayleigh_high,
                 checked_rayleigh(helium, "models.helium=roche2004"), 1e-3);

    g_autoptr(rb_cell) oil = with_settings(water, "fluid=glycerol;goal=");
    g_autoptr(rb_margins) o = margins_of(oil);
    const double share = oil->fluid->substance->table->uncertainty;
    assert_close(row_of(o, RB_DOUBT_FLUID)->rayleigh_low, (1 - share) * o->outcome.rayleigh, 1e-6);
}

/* With ideal plates and no wall, Q goes as Nu ΔT, so a heater's limit gives Ra Nu = constant. */
static void the_nu_band_costs_ra_where_the_heater_binds(void **unused)
{
    for (const char **rate = (const char *[]){"rotation=", "rotation.rate=40 rpm", NULL}; *rate;
         rate++) {
        g_autoptr(rb_cell) cell =
            load(WATER_HALF_METRE, "envelope.temperature=30 C", *rate, "wall.correction=none",
                 "plates.correction=none", "limits.max_heater_power=300 W");
        g_autoptr(rb_margins) m = margins_of(cell);
        const rb_mean_state mean = mean_state_at(cell, 303.15, RB_ATMOSPHERE);
        const double high = row_of(m, RB_DOUBT_NUSSELT)->rayleigh_high,
                     nominal = m->outcome.rayleigh;
        assert_close(high * rb_point_at(&mean, rb_delta_t_at(&mean, high)).nusselt_band.high,
                     nominal * rb_point_at(&mean, mean.window.delta_t_max).heat.flow.nusselt, 1e-3);
        assert_true(high < 0.95 * nominal);
    }
}

static void a_tolerance_moves_curves_and_ranges_whole(void **unused)
{
    g_autoptr(rb_cell) cell = load(
        WATER_HALF_METRE, "cooling.capacity=2 kW at 5 C",
        "losses.conductance=[[0 C, 1 W/K], [90 C, 2 W/K]]", "rotation.rate=-10 rpm",
        "tolerances={envelope: {temperature: ± 2 K}, losses.conductance: 10 %, cooling.capacity: "
        "[1, 3 kW],"
        "plates.conductivity: 20 %, rotation.rate: 15 rpm, geometry.diameter: 1 cm, plates.rrr: 1}",
        "tolerances.plates.rrr=");
    g_autoptr(rb_doubts) doubts = rb_doubts_new(cell, NULL);
    g_autoptr(rb_cell) low = rb_corner_cell(doubts, cell, (rb_corner){RB_ONLY(6) - 1, 0}, NULL);
    assert_int_equal(cell->tolerances->count, 6);
    assert_close(low->envelope.temperature.low, 281.15, 1e-12);
    assert_close(low->envelope.temperature.high, 351.15, 1e-12);
    assert_close(low->losses.conductance.samples[1].value, 1.8, 1e-12);
    assert_close(low->cooling.capacity.samples->value, 1000, 1e-12);
    assert_close(low->cooling.capacity.samples->temperature, 278.15, 1e-12);
    assert_close(low->bias.top, -0.2, 1e-12);
    assert_close(low->geometry.diameter, 0.49, 1e-12);
    assert_false(rb_cell_rotates(low));

    g_autofree char *yaml = rb_spec_write(cell->spec);
    g_autoptr(rb_cell) again = rb_cell_parse(yaml, "written", NULL, NULL);
    assert_memory_equal(&again->tolerances->list[2].ends, &((rb_range){1000, 3000}),
                        sizeof(rb_range));
}

/* Neither doubt does anything alone: the lower of two caps on the pressure holds. */
static void a_load_is_found_behind_two_doubts(void **unused)
{
    g_autoptr(rb_cell) cell =
        load(WATER_HALF_METRE, "envelope.pressure=1..3 bar", "limits.max_pressure=3 bar",
             "tolerances={envelope.pressure: 20 %, limits.max_pressure: 2.9..4 bar, "
             "wall.thickness: 10 %}");
    g_autoptr(rb_margins) m = margins_of(cell);
    const double pressure = 3.6e5 - RB_ATMOSPHERE + 1000 * 9.80665 * 0.5;
    assert_int_equal(m->outcome.cases[1].id, RB_VERDICT_WALL_STRESS);
    assert_close(exp(-m->outcome.cases[1].slack), pressure * 0.5 / (2 * 0.9 * 6.3e-3) / 48e6, 1e-3);
}

/* Past the count at which every corner is considered. */
static void many_doubts_still_find_the_worst(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, "envelope.temperature=40 C",
                                   "tolerances={wall.thickness: 5 %, wall.strength: 5 %, "
                                   "plates.thickness: 5 %, plates.rrr: 5 %, plates.density: 5 %,"
                                   "plates.strength: 5 %, limits.froude: 5 %, limits.min_delta_t: "
                                   "5 %, wall.young_modulus: 5 %, plates.young_modulus: 5 %,"
                                   "limits.phase_margin: 1 K, limits.plate_criterion: 5 %, "
                                   "geometry.height: 5 %, geometry.gravity: 5 %}");
    g_autoptr(rb_margins) m = margins_of(cell);
    assert_true(m->count > RB_ALL_CORNERS_UP_TO);
    assert_close(m->outcome.worst_rayleigh / m->outcome.rayleigh, pow(0.95, 4), 1e-3);
}

static rb_cell *doubted_cell(GRand *random)
{
    g_autoptr(rb_cell) cell = varied_cell(random);
    const char *const extras[] = {"plates.thickness: 30 %", "geometry.gravity: 5 %",
                                  "wall.thickness: 30 %", "limits.alpha_delta_t: 20 %",
                                  "envelope.temperature: 0.1 %"};
    const char *extra = extras[g_rand_int_range(random, 0, RB_COUNT(extras))];
    const bool is_box = g_rand_int_range(random, 0, 3) == 0;
    return with_settings(cell, "%s;tolerances={geometry.height: 15 %%, %s, %s}",
                         is_box ? "geometry={width_ratio: 0.9, depth_ratio: 0.8}" : "", extra,
                         rb_cell_rotates(cell) ? "rotation.rate: 20 %"
                         : is_box              ? "geometry.depth: 25 %"
                                               : "geometry.aspect_ratio: 20 %");
}

static void compare_with_every_corner(const rb_margins *m)
{
    const guint32 all = RB_ONLY(m->count) - 1;
    rb_verdict_set failing = m->outcome.failing_as_drawn;
    double rayleigh = m->outcome.rayleigh, loads[RB_VERDICT_COUNT] = {0};
    for (guint32 high = 0; high <= all; high++) {
        g_autoptr(rb_cell) cell =
            rb_corner_cell(m->doubts, m->cell, (rb_corner){all & ~high, high}, NULL);
        g_autoptr(rb_assessment) a = rb_judge(cell, rb_decisive_verdicts(), 0);
        failing |= rb_barring_verdicts(a);
        rayleigh = fmin(rayleigh, exp(rb_corner_score(cell, RB_BY_RAYLEIGH)));
        for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
            if (rb_is_breaking_load(id))
                loads[id] = fmax(
                    loads[id],
                    exp(-rb_load_slack(cell, rb_verdict_rules[id].load,
                                       a->has_best ? a->pressures : (rb_pressures){NAN, NAN})));
    }
    /* A corner with no window fails the goal too, and need not be the goal's worst. */
    const rb_verdict_set window = rb_goal_conditions(m->cell) ? RB_ONLY(RB_VERDICT_WINDOW) : 0;
    assert_int_equal(m->outcome.failing | window, failing | window);
    assert_true(rayleigh > 0 ? m->outcome.worst_rayleigh < 1.005 * rayleigh
                             : isnan(m->outcome.worst_rayleigh));
    for (size_t i = 1; i < m->outcome.case_count; i++)
        assert_true(exp(-m->outcome.cases[i].slack) > 0.995 * loads[m->outcome.cases[i].id]);
}

static void no_corner_is_worse_than_the_worst(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(131);
    size_t sunk = 0, surviving = 0;
    for (gint64 i = 0; i < cell_count; i++) {
        g_autoptr(rb_cell) cell = doubted_cell(random);
        while (rb_design_margin(cell, 0, 0) < 0) {
            rb_cell_free(cell);
            cell = doubted_cell(random);
        }
        g_autoptr(rb_margins) m = rb_margins_new(cell, NULL, NULL);
        if (!m) /* an envelope that ends where a table does */
            continue;
        compare_with_every_corner(m);
        sunk += m->outcome.failing != 0;
        surviving += m->outcome.failing == 0;
    }
    assert_true(sunk >= 2 && surviving >= 2);
}

int main(int argc, char **argv)
{
    if (argc == 2)
        cell_count = g_ascii_strtoll(argv[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ra_goes_as_the_cube_of_the_height),
        cmocka_unit_test(each_own_doubt_is_what_a_user_could_set),
        cmocka_unit_test(the_nu_band_costs_ra_where_the_heater_binds),
        cmocka_unit_test(a_tolerance_moves_curves_and_ranges_whole),
        cmocka_unit_test(a_load_is_found_behind_two_doubts),
        cmocka_unit_test(many_doubts_still_find_the_worst),
        cmocka_unit_test(no_corner_is_worse_than_the_worst),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
