#include "planner/data/fit.h"
#include "tests/planner/cells.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics.h>

/* A cell, its data and their reduction. */
typedef struct {
    rb_cell *cell;
    rb_measurements *data;
    rb_reduction *reduction;
} experiment;

static void experiment_clear(experiment *e)
{
    rb_reduction_free(e->reduction);
    rb_measurements_free(e->data);
    rb_cell_free(e->cell);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(experiment, experiment_clear)

static experiment measure(rb_cell *cell, const char *text)
{
    g_autoptr(GError) error = NULL;
    rb_measurements *data = rb_measurements_parse(cell, text, "d.csv", &error);
    if (!data)
        fail_msg("%s", error->message);
    return (experiment){cell, data, rb_reduce(data, NULL)};
}

/* `keep` selects lines by a regular expression, or is NULL for all. */
static experiment published(const char *name, const char *setting, const char *keep)
{
    g_autofree char *cell = g_strdup_printf("cells/measurements/%s.yaml", name);
    g_autofree char *path = g_strdup_printf(RB_SOURCE_DIR "/cells/measurements/%s.csv", name),
                    *text = NULL;
    assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines + 1; keep && *line; line++)
        if (!g_regex_match_simple(keep, *line, 0, 0))
            **line = '\0';
    g_autofree char *kept = g_strjoinv("\n", lines);
    return measure(load(cell, setting), kept);
}

static double column(const experiment *e, size_t row, const char *name)
{
    for (size_t i = 0; i < rb_table_width(e->data->table); i++)
        if (g_str_equal(rb_table_column(e->data->table, i)->name, name))
            return g_ascii_strtod(rb_table_text(e->data->table, row, i), NULL);
    return NAN;
}

enum { RA, PR, WALL, NU, PREDICTED, MEASURES, MOST_ROWS = 300 };

typedef struct {
    double percent[MEASURES][MOST_ROWS];
    size_t count;
} errors;

static void add_errors(errors *all, const experiment *e)
{
    for (size_t row = 0; row < e->data->rows; row++, all->count++) {
        rb_point p;
        assert_true(rb_reduce_row(e->data, row, &p, NULL));
        const bool by_power = rb_measurements_use(e->data, RB_READ_POWER);
        const double ratios[MEASURES] = {
            p.heat.rayleigh / column(e, row, "published_rayleigh"),
            p.mean.fluid.prandtl / column(e, row, "published_prandtl"),
            p.mean.wall_number / column(e, row, "published_wall_number"),
            p.heat.flow.nusselt / column(e, row, "published_nusselt"),
            by_power ? p.reduced.heater_power_predicted / p.heat.heater_power
                     : p.reduced.nusselt_predicted / column(e, row, "published_nusselt"),
        };
        for (int i = 0; i < MEASURES; i++)
            all->percent[i][all->count] = 100 * fabs(ratios[i] - 1);
    }
}

/* Each median and worst error may exceed that of a separate evaluation by a fifth. */
static void check_errors(errors *all, const double sound[MEASURES][2])
{
    for (int i = 0; i < MEASURES; i++) {
        if (!sound[i][0])
            continue;
        const double worst = gsl_stats_max(all->percent[i], 1, all->count),
                     median = gsl_stats_median(all->percent[i], 1, all->count);

        assert_true(median <= 1.2 * sound[i][0] && worst <= 1.2 * sound[i][1]);
    }
}

static void roches_data_reduce_to_his_tables(void **unused)
{
    const double sound[2][MEASURES][2] = {
        {{3.3, 29}, {3.5, 17}, {0.8, 5.8}, {1.1, 4.8}, {3.8, 9.8}},
        {{1.3, 11}, {2.7, 13}, {0.8, 5.0}, {1.1, 4.4}, {4.0, 12}}};
    for (int model = 0; model < 2; model++) {
        g_auto(experiment) e =
            published("roche2004-mini-cell", model ? NULL : "models.helium=reference", NULL);
        errors all = {.count = 0};
        add_errors(&all, &e);
        assert_int_equal(all.count, 262);
        check_errors(&all, sound[model]);
    }
}

static const char *const SANTA_BARBARA[] = {
    "nikolaenko2005-gamma-0.275", "nikolaenko2005-gamma-0.667", "nikolaenko2005-gamma-0.981"};

static void nikolaenkos_data_reduce_to_his_tables(void **unused)
{
    errors all = {.count = 0};
    for (size_t i = 0; i < RB_COUNT(SANTA_BARBARA); i++) {
        g_auto(experiment) e = published(SANTA_BARBARA[i], NULL, NULL);
        add_errors(&all, &e);
    }
    check_errors(&all, (const double[MEASURES][2]){
                           [RA] = {2.0, 2.1}, [NU] = {0.02, 0.15}, [PREDICTED] = {2.6, 5.4}});
}

static void fits_near_40_celsius_give_browns_exponents(void **unused)
{
    const double brown[] = {0.3194, 0.3287, 0.3251};
    for (size_t i = 0; i < RB_COUNT(SANTA_BARBARA); i++) {
        g_auto(experiment) e = published(SANTA_BARBARA[i], NULL, "^\\d+,(39|40)\\.");
        rb_fit fit;
        assert_true(rb_fit_power_law(&e.reduction, 1, false, &fit, NULL));
        assert_true(fabs(fit.exponent.value - brown[i]) < 0.002 && isnan(fit.a.value));
    }
}

/* Data of a known law and plate correction, which the returned cell does not know. */
static experiment synthetic(const char *plates, double noise, gsl_rng *random)
{
    g_autoptr(rb_cell) truth =
        load(WATER_HALF_METRE, plates, "plates.correction={a: 0.33, b: 0.45}",
             "models.nusselt={prefactor: 0.08, exponent: 0.32}");
    g_autoptr(GString) text = g_string_new("T [K],dT [K],Q [W]\n");
    const rb_mean_state mean = mean_state_at(truth, 313.15, RB_ATMOSPHERE);
    for (int i = 0; i < 40; i++) {
        const double delta_t = rb_along_log((rb_range){0.5, 20}, i / 39.0);
        g_string_append_printf(text, "313.15,%.12g,%.12g\n", delta_t,
                               rb_heat_predict(&mean, delta_t).heater_power *
                                   (1 + gsl_ran_gaussian(random, noise)));
    }
    return measure(load(WATER_HALF_METRE, plates), text->str);
}

static void copper_and_aluminium_give_back_a_and_b(void **unused)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    enum { TRIALS = 20 };
    double squares = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        g_auto(experiment) copper = synthetic("plates.material=copper", 1e-3, random);
        g_auto(experiment) aluminium = synthetic("plates.material=aluminium", 1e-3, random);
        rb_fit fit;
        assert_true(rb_fit_power_law((rb_reduction *[]){copper.reduction, aluminium.reduction}, 2,
                                     false, &fit, NULL));
        assert_true(fabs(fit.a.value - 0.33) < 3 * fit.a.error &&
                    fabs(fit.b.value - 0.45) < 3 * fit.b.error);
        squares += rb_square((fit.a.value - 0.33) / fit.a.error) +
                   rb_square((fit.prefactor.value - 0.08) / fit.prefactor.error);
    }
    /* The errors are no wider than the scatter either. */
    assert_close(sqrt(squares / (2 * TRIALS)), 1, 0.4);
    gsl_rng_free(random);
}

static void an_undetermined_fit_says_so(void **unused)
{
    const struct {
        const char *rows;
        bool with_prandtl;
        const char *reason;
    } cases[] = {
        {"40,5,200\n40,10,500\n", false, "at least 3 rows"},
        {"40,5,200\n40,5,201\n40,5.01,199\n", false, "Ra spans only"},
        {"40,5,200\n40,10,500\n40,15,860\n40,20,1250\n", true, "Pr spans only"},
        {"40,5,200\n40,5.5,400\n40,6,150\n40,5.2,300\n", false, "scatter"},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autofree char *text = g_strconcat("T [C],dT [K],Q [W]\n", cases[i].rows, NULL);
        g_auto(experiment) e = measure(load(WATER_HALF_METRE, NULL), text);
        g_autoptr(GError) error = NULL;
        assert_false(
            rb_fit_power_law(&e.reduction, 1, cases[i].with_prandtl, &(rb_fit){0}, &error));
        assert_contains(error->message, cases[i].reason);
    }
}

static void reducing_a_predicted_point_returns_its_nusselt(void **unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(50);
    int tried = 0;
    for (int i = 0; i < 300; i++) {
        g_autoptr(rb_cell) cell = random_cell(random);
        rb_mean_state mean;
        if (!random_state(random, cell, &mean))
            continue;
        const rb_point p = rb_point_at(
            &mean, random_log(random, mean.window.delta_t_min, mean.window.delta_t_max));
        g_autofree char *text = g_strdup_printf(
            "t_top [K],t_bottom [K],P [Pa],%s\n%.17g,%.17g,%.17g,%.17g\n",
            i % 2 ? "Q [W]" : "nusselt_apparent", p.t_top, p.t_bottom, mean.fluid.pressure,
            i % 2 ? p.heat.heater_power : p.heat.nusselt_apparent);
        g_auto(experiment) e = measure(g_steal_pointer(&cell), text);
        assert_close(e.reduction->rows[0].nusselt, p.heat.flow.nusselt, 1e-6);
        tried++;
    }
    assert_true(tried > 200);
}

static void thermometer_depth_comes_off_delta_t(void **unused)
{
    g_auto(experiment) e = measure(
        load(WATER_HALF_METRE, "plates.conductivity=400 W/m/K", "plates.thermometer_depth=3 mm"),
        "T [C],dT [K],Q [W]\n40,10,500\n");
    rb_point p;
    assert_true(rb_reduce_row(e.data, 0, &p, NULL));
    assert_close(p.heat.delta_t, 10 - 2 * 500 * 0.003 / (M_PI * 0.0625 * 400), 1e-12);
}

static void a_bad_row_is_kept_with_its_reason(void **unused)
{
    g_auto(experiment) e =
        measure(load(HELIUM_MINI, NULL),
                "t [s],T [K],ρ [kg/m3],ΔT [mK],Q [uW],q [W/m2]\n"
                "0,4.2,70,10,100\n1,5.5,74,0.01,1\n2,5.5,,10,100\n3,5.5,74,n/"
                "a,100\n4,2,146,10,100\n5,5.5,74,10,0.1\n6,9e9,74,10,100\n7,5.5,74,20,340.0465\n");
    const char *const reasons[] = {"two-phase",   "adiabatic",  "ρ is missing",
                                   "'n/a'",       "superfluid", "the wall and the losses",
                                   "out of range"};
    for (size_t row = 0; row < RB_COUNT(reasons); row++) {
        rb_point p;
        g_autoptr(GError) error = NULL;
        assert_false(rb_reduce_row(e.data, row, &p, &error));
        assert_contains(error->message, reasons[row]);
        assert_true(isnan(p.heat.flow.nusselt) && isnan(p.heat.rayleigh) &&
                    p.heat.heater_power > 0);
    }
    assert_close(e.reduction->rows[7].nusselt, 194.0859101944, 1e-6);
    assert_int_equal(e.reduction->remarks[RB_ROW_FAILS].count, 7);
}

static void doubtful_rows_are_reduced_and_named(void **unused)
{
    const struct {
        const char *text;
        rb_remark remark;
        size_t row;
    } cases[] = {
        {"T [C],dT [K],P [mW]\n40,10,506\n", RB_ROW_STRAYS_FROM_LAW, 0},
        {"T [C],dT [K],Q [W]\n40,5,200\n40,10,5060\n", RB_ROW_STRAYS_FROM_LAW, 1},
        {"T [C],dT [K],Q [W]\n40,25,1650\n", RB_ROW_BREAKS_LIMITS, 0},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_auto(experiment) e = measure(load(WATER_HALF_METRE, NULL), cases[i].text);
        assert_int_equal(e.reduction->remarks[RB_ROW_FAILS].count, 0);
        assert_int_equal(e.reduction->remarks[cases[i].remark].count, 1);
        assert_int_equal(e.reduction->remarks[cases[i].remark].first, cases[i].row);
    }
}

static void a_file_without_a_needed_column_is_refused(void **unused)
{
    g_autoptr(rb_cell) cell = load(HELIUM_MINI, NULL);
    const char *const cases[][2] = {
        {"T [K],dT [K],Q [W]\n5,1,1\n", "a density or a pressure"},
        {"T [K],rho [kg/m3],Q [W]\n5,1,1\n", "a ΔT"},
        {"T [K],rho [kg/m3],dT [K]\n5,1,1\n", "the heat"},
        {"T,rho [kg/m3],dT [K],Q [W]\n5,1,1,1\n", "unit"},
        {"T [K],rho [kg/m3],dT [K],ΔT [mK],Q [W]\n5,1,1,1,1\n", "both the delta_t"},
        {"T [K],rho [kg/m3],dT [K],Q [W]\n", "no rows of data"},
    };
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(rb_measurements_parse(cell, cases[i][0], "d.csv", &error));
        assert_contains(error->message, "d.csv:1:");
        assert_contains(error->message, cases[i][1]);
    }
}

static void each_row_may_give_a_quantity_its_own_way(void **unused)
{
    g_auto(experiment) mixed =
        measure(load(WATER_HALF_METRE, NULL),
                "t_top [C],t_bottom [C],T [C],dT [K],Q [W],U [V],I [A]\n"
                "37.5,42.5,,,180,,\n,,40,5,180,,\n37.5,42.5,,,,60,3\n37.5,,,,180,,\n");
    const rb_reduced *rows = mixed.reduction->rows;
    assert_close(rows[0].nusselt, rows[1].nusselt, 1e-9);
    assert_close(rows[2].nusselt, rows[1].nusselt, 1e-9);
    assert_true(isnan(rows[3].nusselt));

    /* Here the plates' columns could be a run sheet's predictions. */
    g_auto(experiment) gap =
        measure(load(WATER_HALF_METRE, NULL),
                "t_top [C],t_bottom [C],T [C],dT [K],Q [W]\n37.5,42.5,40,5,180\n37.5,42.5,,,180\n");
    assert_int_equal(gap.reduction->remarks[RB_ROW_FAILS].count, 1);
}

static void an_empty_rotation_takes_the_set_one_or_is_remarked(void **unused)
{
    g_auto(experiment) sheet = measure(load(WATER_HALF_METRE, "rotation.rate=6 rad/s"),
                                       "set_rotation [rad/s],T [C],dT [K],Q [W],rotation [rad/s]\n"
                                       "2,40,5,180,1\n2,40,5,180,\n,40,5,180,\n");
    const rb_reduced *rows = sheet.reduction->rows;
    assert_close(rows[0].ekman / rows[1].ekman, 2, 1e-9);
    assert_close(rows[0].ekman / rows[2].ekman, 6, 1e-9);
    const rb_tally lacking = sheet.reduction->remarks[RB_ROW_LACKS_ROTATION];
    assert_true(lacking.count == 1 && lacking.first == 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_row_may_give_a_quantity_its_own_way),
        cmocka_unit_test(an_empty_rotation_takes_the_set_one_or_is_remarked),
        cmocka_unit_test(roches_data_reduce_to_his_tables),
        cmocka_unit_test(nikolaenkos_data_reduce_to_his_tables),
        cmocka_unit_test(fits_near_40_celsius_give_browns_exponents),
        cmocka_unit_test(copper_and_aluminium_give_back_a_and_b),
        cmocka_unit_test(an_undetermined_fit_says_so),
        cmocka_unit_test(reducing_a_predicted_point_returns_its_nusselt),
        cmocka_unit_test(thermometer_depth_comes_off_delta_t),
        cmocka_unit_test(a_bad_row_is_kept_with_its_reason),
        cmocka_unit_test(doubtful_rows_are_reduced_and_named),
        cmocka_unit_test(a_file_without_a_needed_column_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
