#include "cli/steps.h"
#include "planner/data/sheet.h"
#include "reports/text/schedule.h"

static bool read_request(const rb_arguments *a, const rb_cell *cell, rb_request *r, GError **error)
{
    *r = (rb_request){{NAN, NAN}, RB_RUNS_DEFAULT, cell->goal.prandtl, 2 * RB_HOUR, RB_HOUR, RB_DAY,
                      NAN};
    if (!rb_argument_range(a, RB_OPTION_RA_RANGE, RB_NUMBER, &r->rayleigh, error) ||
        !rb_argument_range(a, RB_OPTION_PRANDTL, RB_NUMBER, &r->prandtl, error) ||
        !rb_argument_quantity(a, RB_OPTION_EKMAN, RB_NUMBER, &r->ekman, error) ||
        !rb_argument_count(a, RB_OPTION_POINTS, 1, RB_RUNS_MAX, &r->points, error) ||
        !rb_argument_quantity(a, RB_OPTION_SETTLE, RB_TIME, &r->settle, error) ||
        !rb_argument_quantity(a, RB_OPTION_AVERAGE, RB_TIME, &r->average, error) ||
        !rb_argument_quantity(a, RB_OPTION_FILL_TIME, RB_TIME, &r->fill_time, error))
        return false;
    r->prandtl = rb_prandtl_band(r->prandtl);
    if (!(r->rayleigh.low >= 1))
        return rb_fail(error, "--rayleigh must give the first and last Ra, each 1 or more, such as "
                              "--rayleigh 1e8..1e11.");
    if (r->prandtl.low <= 0 || r->ekman <= 0)
        return rb_fail(error, "%s must be above zero.", r->ekman <= 0 ? "--ekman" : "--prandtl");
    if (a->given[RB_OPTION_LAB_UNITS] && !a->given[RB_OPTION_LOG])
        return rb_fail(error,
                       "--lab-units is for the sheet of --log. --csv and --json stay in SI.");
    if (r->points == 1 && !rb_is_single(r->rayleigh))
        return rb_fail(error, "--points 1 cannot hold both ends. Give 2 or more, or one Ra.");
    return fmin(r->settle, fmin(r->average, r->fill_time)) >= 0 ||
           rb_fail(error, "--settle, --average and --fill-time cannot be negative.");
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    rb_request request;
    FILE *csv, *sheet;
    const char *sheet_path = rb_argument(arguments, RB_OPTION_LOG);
    if (!cell || !read_request(arguments, cell, &request, error) ||
        !rb_output_open(arguments, rb_argument(arguments, RB_OPTION_CSV), &csv, error) ||
        !rb_output_open(arguments, sheet_path, &sheet, error) ||
        (sheet && sheet != stdout && !rb_check_sheet_replaceable(sheet_path, error)))
        return RB_STOPPED;
    g_autoptr(rb_schedule) schedule = rb_schedule_new(cell, request);
    if (schedule->rows->len) { /* an empty sheet would only destroy an earlier one */
        if (csv)
            rb_csv_schedule(csv, schedule);
        if (sheet)
            rb_csv_bench_sheet(sheet, schedule, arguments->given[RB_OPTION_LAB_UNITS]);
        if (!rb_outputs_commit(error))
            return RB_STOPPED;
    }
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&schedule->warnings);
    if (arguments->given[RB_JSON] || !rb_wants_summary(arguments)) {
        for (guint i = 0; i < schedule->barred->len; i++) {
            const rb_barred *barred = &g_array_index(schedule->barred, rb_barred, i);
            g_autofree char *message = rb_word_barred(schedule, barred);
            rb_sentences_add(warnings, "Ra = %s is out of reach: %s.",
                             rb_say_number(barred->rayleigh).text, message);
        }
    }
    rb_print_json(arguments, rb_json_schedule(schedule), warnings);
    if (rb_wants_summary(arguments))
        rb_print_schedule(stdout, schedule);
    rb_print_ending(arguments, "", warnings);
    return schedule->barred->len ? RB_OUT_OF_REACH : RB_DONE;
}

const rb_command rb_runs_command = {
    .name = "runs",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "Which set points do I dial, and how long will it take?",
    .example = "rbplan runs cell.yaml --rayleigh 1e7..1e9 --prandtl 1 --csv runs.csv",
    .options = {RB_OPTION_RA_RANGE, RB_OPTION_PRANDTL, RB_OPTION_EKMAN, RB_OPTION_POINTS,
                RB_OPTION_SETTLE, RB_OPTION_AVERAGE, RB_OPTION_FILL_TIME, RB_OPTION_CSV,
                RB_OPTION_LOG, RB_OPTION_LAB_UNITS, RB_SET, RB_JSON},
    .run = run,
};
