#include "planner/data/plateaus/log.h"
#include "tests/planner/cells.h"

#include <gsl/gsl_randist.h>

enum { MOST_HOLDS = 8 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_rng, gsl_rng_free)

typedef struct {
    double start, end, delta_t, power;
} hold;

/* A log whose truth is known. Times are in settling constants, and noises are relative. */
typedef struct {
    hold holds[MOST_HOLDS];
    size_t count;
    bool holds_power; /* or else the temperatures, through a bath that lags */
    double step, noise, white_noise, correlation, spike_rate, gap_rate;
    rb_range pause; /* of the logger, from the start of each hold */
} recipe;

static const double SETTLING = 600; /* s */

static double power_at(double delta_t)
{
    return 23.5 * pow(delta_t, 4.0 / 3);
}

static void add_hold(recipe *r, double length, double delta_t)
{
    const double start = r->count ? r->holds[r->count - 1].end : 0;
    r->holds[r->count++] = (hold){start, start + length, delta_t, power_at(delta_t)};
}

static recipe random_recipe(GRand *random)
{
    recipe r = {.holds_power = g_rand_boolean(random),
                .step = random_log(random, 0.02, 0.3),
                .noise = random_log(random, 2e-4, 5e-3),
                .correlation = random_log(random, 0.02, 0.5),
                .spike_rate = g_rand_double_range(random, 0, 0.01),
                .gap_rate = g_rand_double_range(random, 0, 0.05)};
    r.white_noise = r.noise * random_log(random, 0.05, 1);
    double delta_t = random_log(random, 2, 10);
    for (int i = g_rand_int_range(random, 3, MOST_HOLDS); i > 0; i--) {
        add_hold(&r, g_rand_boolean(random) ? 15 : random_log(random, 15, 60), delta_t);
        const double factor = random_log(random, 1.08, 2);
        const bool rises = delta_t < 2 || (delta_t < 10 && g_rand_boolean(random));
        delta_t *= rises ? factor : 1 / factor;
    }
    return r;
}

static char *write_log(const recipe *r, unsigned long seed)
{
    g_autoptr(gsl_rng) random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, seed);
    GString *text = g_string_new("time [s],t_top [C],t_bottom [C],power [W]\n");
    const double memory = exp(-r->step / r->correlation);
    double wander = gsl_ran_ugaussian(random), delta_t = 0.5 * r->holds[0].delta_t, gap_end = 0;
    for (size_t i = 0, n = 0; i < r->count; i++) {
        const hold *h = &r->holds[i];
        for (double t; (t = (double)n * r->step) < h->end; n++) {
            delta_t = h->delta_t + (delta_t - h->delta_t) * exp(-r->step);
            wander = memory * wander + gsl_ran_gaussian(random, sqrt(1 - memory * memory));
            if (t > gap_end + 5 && gsl_rng_uniform(random) < r->gap_rate * r->step)
                gap_end = t + gsl_ran_flat(random, 0.3, 2);
            if (t < gap_end || (t - h->start > r->pause.low && t - h->start < r->pause.high))
                continue;
            double row[3] = {-delta_t / 2, delta_t / 2, h->power};
            if (r->holds_power)
                row[1] += delta_t * r->noise * wander;
            else /* the plate and the fluid take up heat as they warm */
                row[2] *= 1 + r->noise * wander + 0.4 * (1 - delta_t / h->delta_t);
            for (int k = 0; k < 3; k++)
                row[k] *= 1 + gsl_ran_gaussian(random, r->white_noise);
            if (gsl_rng_uniform(random) < r->spike_rate)
                row[gsl_rng_uniform_int(random, 3)] *= gsl_ran_flat(random, 1.3, 3);
            g_string_append_printf(text, "%.2f,%.6f,%.6f,%.6f\n", t * SETTLING, 40 + row[0],
                                   40 + row[1], row[2]);
        }
    }
    return g_string_free(text, FALSE);
}

static rb_measurements *read_log(const rb_cell *cell, const char *text)
{
    g_autoptr(GError) error = NULL;
    rb_measurements *data = rb_log_parse(cell, text, "log.csv", &error);
    if (!data)
        fail_msg("%s", error->message);
    return data;
}

static double true_nusselt(const rb_cell *cell, const hold *h)
{
    const rb_mean_state mean = mean_state_at(cell, 313.15, RB_ATMOSPHERE);
    return rb_heat_reduce(&mean, h->delta_t, h->power).flow.nusselt;
}

static void seeded_logs_give_their_plateaus_within_two_errors(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    double plateaus = 0, covered = 0, unsettled = 0;
    for (unsigned long seed = 1; seed <= 200; seed++) {
        const recipe r = random_recipe(random);
        g_autofree char *text = write_log(&r, seed);
        g_autoptr(rb_measurements) data = read_log(cell, text);
        if (data->rows != r.count)
            fail_msg("log %lu has %zu plateaus, not %zu", seed, data->rows, r.count);
        for (size_t i = 0; i < r.count; i++) {
            rb_point p;
            assert_true(rb_reduce_row(data, i, &p, NULL));
            assert_true(p.plateau.time_start > r.holds[i].start * SETTLING &&
                        p.plateau.time_end < (r.holds[i].end + 0.5) * SETTLING);
            const double error = p.heat.flow.nusselt / true_nusselt(cell, &r.holds[i]) - 1;
            plateaus++;
            covered += fabs(error) <= 2 * p.plateau.nusselt_error;
            unsettled += !rb_log_plateau(data->log, i)->is_settled;
        }
    }
    print_message("%.0f plateaus: %.1f %% within two errors, %.0f taken for unsettled\n", plateaus,
                  100 * covered / plateaus, unsettled);
    assert_true(covered >= 0.90 * plateaus && covered <= 0.99 * plateaus);
    assert_true(unsettled <= 0.02 * plateaus);
}

static const recipe QUIET = {.step = 0.05, .noise = 1e-3, .white_noise = 3e-4, .correlation = 0.1};

/* The mean of n terms of an AR(1) series has the variance σ²(1 + φ)/((1 − φ) n). */
static void the_error_allows_for_correlation(void **unused)
{
    g_autoptr(rb_cell) cell =
        load(WATER_HALF_METRE, "wall.correction=none", "plates.correction=none");
    for (int i = 0; i < 3; i++) {
        recipe r = {.step = 0.05, .noise = 3e-3, .correlation = 0.01 * pow(10, i)};
        add_hold(&r, 200, 10);
        const double memory = exp(-r.step / r.correlation);
        double ratio = 0;
        for (unsigned long seed = 1; seed <= 40; seed++) {
            g_autofree char *text = write_log(&r, seed);
            g_autoptr(rb_measurements) data = read_log(cell, text);
            const rb_plateau_figures f = rb_log_plateau(data->log, 0)->figures;
            ratio +=
                f.nusselt_error / (r.noise * sqrt((1 + memory) / (1 - memory) / f.samples)) / 40;
        }
        print_message("%.2f of the true error\n", ratio);
        assert_close(ratio, 1, 0.15);
    }
}

static void a_short_hold_is_kept_as_unsettled(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    for (unsigned long seed = 1; seed <= 20; seed++) {
        recipe r = QUIET;
        r.holds_power = seed % 2;
        add_hold(&r, 20, 4);
        add_hold(&r, 2.5, 6);
        add_hold(&r, 20, 9);
        add_hold(&r, 2, 12);
        g_autofree char *text = write_log(&r, seed);
        g_autoptr(rb_measurements) data = read_log(cell, text);
        assert_int_equal(data->rows, 4);
        for (size_t i = 0; i < 4; i++)
            assert_int_equal(rb_log_plateau(data->log, i)->is_settled, i % 2 == 0);
        assert_true(rb_log_plateau(data->log, 1)->figures.drift > 0.01);
    }
}

/* The logger stops for three settling constants, one after each step. */
static void a_gap_in_the_settling_makes_no_plateau(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    for (unsigned long seed = 1; seed <= 20; seed++) {
        recipe r = QUIET;
        r.holds_power = seed % 2;
        r.pause = (rb_range){1, 4};
        for (int i = 0; i < 4; i++)
            add_hold(&r, 15, 6 + 0.25 * (i % 2));
        g_autofree char *text = write_log(&r, seed);
        g_autoptr(rb_measurements) data = read_log(cell, text);
        assert_int_equal(data->rows, 4);
    }
}

/* One row a minute, with ΔT and the power as functions of the minute. */
static char *log_of(int minutes, const char *format, double (*delta_t)(int), double (*power)(int))
{
    GString *text = g_string_new("time [min],T [C],dT [K],Q [W]\n");
    for (int i = 0; i < minutes; i++)
        g_string_append_printf(text, format, i, delta_t(i),
                               power ? power(i) : power_at(delta_t(i)));
    return g_string_free(text, FALSE);
}

static double ramp(int i)
{
    return 4 + 0.01 * i;
}

static double ramp_between_holds(int i)
{
    return ramp(CLAMP(i - 300, 0, 300));
}

static double ten_rows_each(int i)
{
    return 4 + 4 * floor(i / 10.0);
}

static double burst(int i)
{
    return i >= 400 && i < 420 ? 0 : 5;
}

static double flicker(int i)
{
    return 1.004 + 0.002 * sin(i / 30.0);
}

static double steady_power(int i)
{
    return power_at(5);
}

static double cold_start(int i)
{
    return i < 200 ? 1e-3 * sin(i * i) : 5;
}

static double heater_off(int i)
{
    return i < 200 ? 1e-3 * cos(i * i) : power_at(5);
}

static void ramps_bursts_and_last_digits_make_no_plateau(void **unused)
{
    static const char exact[] = "%d,40,%.6f,%.6f\n";
    const struct {
        int minutes;
        const char *format;
        double (*delta_t)(int), (*power)(int);
        size_t count;
        double last_delta_t;
    } cases[] = {
        {900, exact, ramp_between_holds, NULL, 2, 7},
        {30, exact, ten_rows_each, NULL, 3, 12},
        {900, exact, burst, steady_power, 1, 5},
        {900, "%d,40,%.2f,%.1f\n", flicker, steady_power, 1, 1.004},
        {600, exact, cold_start, heater_off, 2, 5},
    };
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    for (size_t i = 0; i < RB_COUNT(cases); i++) {
        g_autofree char *text =
            log_of(cases[i].minutes, cases[i].format, cases[i].delta_t, cases[i].power);
        g_autoptr(rb_measurements) data = read_log(cell, text);
        assert_int_equal(data->rows, cases[i].count);
        assert_close(rb_measurement_at(data, data->rows - 1).delta_t, cases[i].last_delta_t, 4e-3);
        assert_int_equal(rb_log_plateau(data->log, 0)->is_heated, cases[i].power != heater_off);
    }
    g_autofree char *text = log_of(900, exact, ramp, NULL);
    g_autoptr(GError) error = NULL;
    assert_null(rb_log_parse(cell, text, "log.csv", &error));
    assert_contains(error->message, "no steady stretch");
}

static double five(int i)
{
    return 5;
}

static double switched(int i)
{
    return i % 4 == 0 ? 0 : power_at(5) / 0.75;
}

static void a_switched_heater_gives_no_point(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    g_autofree char *text = log_of(600, "%d,40,%.6f,%.6f\n", five, switched);
    g_autoptr(rb_measurements) data = read_log(cell, text);
    g_autoptr(GError) error = NULL;
    assert_int_equal(data->rows, 1);
    assert_false(rb_reduce_row(data, 0, &(rb_point){0}, &error));
    assert_contains(error->message, "switched on and off");
}

static void a_step_in_rotation_alone_makes_a_plateau(void **unused)
{
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    g_autoptr(GString) text = g_string_new("time [s],T [C],dT [K],Q [W],rotation [rad/s]\n");
    for (int i = 0; i < 900; i++)
        g_string_append_printf(text, "%d,40,5,200,%.3f\n", i,
                               -floor(i / 300.0) + 1e-3 * sin(i * i));
    g_autoptr(rb_measurements) data = read_log(cell, text->str);
    assert_int_equal(data->rows, 3);
    assert_int_equal(data->log->spikes.count, 0);
    assert_true(rb_measurement_at(data, 0).rotation == 0);
    assert_close(rb_measurement_at(data, 2).rotation, -2, 1e-3);
}

/* Three hours from 23:00 on 1 February, a row a minute. */
static rb_measurements *read_stamped(const rb_cell *cell, const char *header, const char *format,
                                     bool newest_first)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%s;T [C];dT [K];Q [W]\n", header);
    g_autoptr(GDateTime) start = g_date_time_new_utc(2024, 2, 1, 23, 0, 0);
    for (int i = 0; i <= 180; i++) {
        const int minute = newest_first ? 180 - i : i;
        g_autoptr(GDateTime) now = g_date_time_add_minutes(start, minute);
        g_autofree char *stamp = g_date_time_format(now, format);
        g_string_append_printf(text, "%s;40;%s\n", stamp, minute < 90 ? "5;200" : "10;500");
    }
    return read_log(cell, text->str);
}

static void time_is_read_in_every_usual_spelling(void **unused)
{
    const struct {
        const char *header, *format;
        rb_date_order doubt;
    } cases[] = {
        {"time [s]", "%s", RB_DATE_ORDERS},
        {"Time", "%H:%M:%S.125", RB_DATE_ORDERS},
        {"when", "%H:%M", RB_DATE_ORDERS},
        {"Time (UTC)", "%Y-%m-%dT%H:%M:%SZ", RB_DATE_ORDERS},
        {"Timestamp", "%Y/%m/%d %H:%M:%S", RB_DATE_ORDERS},
        {"Timestamp", "%Y%m%d_%H%M%S", RB_DATE_ORDERS},
        {"Timestamp", "%Y%m%d%H%M%S", RB_DATE_ORDERS},
        {"Zeit", "%d.%m.%Y %H:%M:%S,5", RB_DATE_ORDERS},
        {"date", "%a %b %d %H:%M:%S %Y", RB_DATE_ORDERS},
        {"time", "%d-%b-%Y %H:%M:%S", RB_DATE_ORDERS},
        {"Date;Time", "%Y-%m-%d;%H:%M:%S", RB_DATE_ORDERS},
        {"Time", "%-m/%-d/%Y %I:%M:%S:460 %p", RB_MONTH_FIRST},
        {"Time", "%d/%m/%Y %H:%M", RB_DAY_FIRST},
    };
    g_autoptr(rb_cell) cell = load(WATER_HALF_METRE, NULL);
    for (size_t i = 0; i < 2 * RB_COUNT(cases); i++) {
        g_autoptr(rb_measurements) data =
            read_stamped(cell, cases[i / 2].header, cases[i / 2].format, i % 2);
        assert_int_equal(data->rows, 2);
        assert_close(rb_log_plateau(data->log, 1)->figures.time_start, 5400, 1e-9);
        assert_close(rb_log_plateau(data->log, 1)->figures.time_end, 10800, 1e-9);
        assert_int_equal(data->log->clock.date_order, cases[i / 2].doubt);
        assert_int_equal(data->log->clock.steps_back.count, 0);
    }
    g_autoptr(rb_cell) told = load(WATER_HALF_METRE, "columns.time={unit: mdy}");
    g_autoptr(rb_measurements) data = read_stamped(told, "Time", "%d/%m/%Y %H:%M", false);
    assert_int_equal(data->log->clock.date_order, RB_DATE_ORDERS);
    assert_close(rb_log_plateau(data->log, 1)->figures.time_end, 10800 + 30 * RB_DAY, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seeded_logs_give_their_plateaus_within_two_errors),
        cmocka_unit_test(the_error_allows_for_correlation),
        cmocka_unit_test(a_short_hold_is_kept_as_unsettled),
        cmocka_unit_test(a_gap_in_the_settling_makes_no_plateau),
        cmocka_unit_test(ramps_bursts_and_last_digits_make_no_plateau),
        cmocka_unit_test(a_switched_heater_gives_no_point),
        cmocka_unit_test(a_step_in_rotation_alone_makes_a_plateau),
        cmocka_unit_test(time_is_read_in_every_usual_spelling),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
