#include "reports/text/terminal.h"

#include "planner/data/plateaus/log.h"
#include "reports/text/layout.h"
#include "reports/text/reduction.h"

static void print_rows(FILE *file, const rb_reduction *reduction)
{
    const rb_measurements *data = reduction->data;
    const char *const format = "%-7s %-10s %-10s %-7s %-9s %-10s %-9s %s\n";
    const rb_shown_unit unit = rb_unit_for(data->cell->envelope.temperature.low, RB_TEMPERATURE);
    /* printf pads by bytes, and the degree sign has two. */
    fprintf(file, format, "line", unit.offset > 0 ? "T [°C]    " : "T [K]", "Ra", "Pr", "apparent",
            "less wall", "Nu", "by the law");
    for (size_t row = 0; row < data->rows && !ferror(file); row++) {
        const rb_reduced *r = &reduction->rows[row];
        g_autofree char *line = g_strdup_printf("%d", rb_measurements_line(data, row));
        g_autoptr(GError) reason = NULL;
        rb_point point;
        if (isnan(r->nusselt) && !rb_reduce_row(data, row, &point, &reason))
            rb_print_wrapped(file, 8, "%-7s not reduced: %s", line, reason->message);
        else
            fprintf(file, format, line,
                    rb_say_digits(r->temperature - unit.offset, RB_NUMBER, 6).text,
                    rb_say_digits(r->rayleigh, RB_NUMBER, 4).text, rb_say_number(r->prandtl).text,
                    rb_say_digits(r->nusselt_apparent, RB_NUMBER, 4).text,
                    rb_say_digits(r->nusselt_wall_corrected, RB_NUMBER, 4).text,
                    rb_say_digits(r->nusselt, RB_NUMBER, 4).text,
                    rb_say_digits(r->nusselt_predicted, RB_NUMBER, 4).text);
    }
    fputc('\n', file);
}

static void print_plateaus(FILE *file, const rb_reduction *reduction)
{
    const rb_measurements *data = reduction->data;
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "from", "to", "rows", "Ra", "Pr", "Nu", "error", "drift", NULL);
    rb_columns_end_row(table);
    for (size_t row = 0; row < data->rows; row++) {
        rb_point p;
        const bool reduced = rb_reduce_row(data, row, &p, NULL);
        rb_columns_add(table, rb_say(p.plateau.time_start, RB_TIME).text,
                       rb_say(p.plateau.time_end, RB_TIME).text, NULL);
        rb_columns_addf(table, "%.0f", p.plateau.samples);
        if (reduced)
            rb_columns_add(table, rb_say_digits(p.heat.rayleigh, RB_NUMBER, 4).text,
                           rb_say_number(p.mean.fluid.prandtl).text,
                           rb_say_digits(p.heat.flow.nusselt, RB_NUMBER, 5).text,
                           rb_say_digits(p.plateau.nusselt_error, RB_RATIO, 2).text,
                           rb_say_digits(p.plateau.drift, RB_RATIO, 2).text, NULL);
        if (!reduced || reduction->rows[row].is_unsettled)
            rb_columns_add(table, reduced ? "not settled" : "not reduced", NULL);
        rb_columns_end_row(table);
    }
    rb_columns_print(table, file);
    fputc('\n', file);
}

void rb_print_reduction(FILE *file, const rb_reduction *reduction, bool with_rows)
{
    if (with_rows)
        (reduction->data->log ? print_plateaus : print_rows)(file, reduction);
    g_autofree char *summary = rb_sum_up_reduction(reduction);
    rb_print_wrapped(file, 0, "%s", summary);
}

static void add_estimate(rb_columns *table, const char *name, const char *symbol,
                         rb_estimate estimate)
{
    if (isnan(estimate.value))
        return;
    /* Down to the error's second digit. */
    const double digits =
        rb_clamp(floor(log10(fabs(estimate.value))) - floor(log10(estimate.error)) + 2, 1, 8);
    rb_columns_add(table, "", name, symbol,
                   rb_say_digits(estimate.value, RB_NUMBER, isnan(digits) ? 1 : (int)digits).text,
                   NULL);
    rb_columns_addf(table, "± %s", rb_say_digits(estimate.error, RB_NUMBER, 2).text);
    rb_columns_end_row(table);
}

void rb_print_fit(FILE *file, const rb_fit *fit)
{
    fprintf(file, "Nu%s = N0 Ra^γ%s%s\n", isnan(fit->a.value) ? "" : "_p",
            isnan(fit->prandtl_exponent.value) ? "" : " Pr^β",
            isnan(fit->a.value) ? "" : " (1 − exp(−(aX)^b))");
    rb_columns *table = rb_columns_new();
    add_estimate(table, "prefactor", "N0", fit->prefactor);
    add_estimate(table, "exponent", "γ", fit->exponent);
    add_estimate(table, "prandtl_exponent", "β", fit->prandtl_exponent);
    add_estimate(table, "plates", "a", fit->a);
    add_estimate(table, "plates", "b", fit->b);
    rb_columns_print(table, file);
    rb_print_wrapped(file, 0,
                     "From %zu rows at Ra %s, which scatter by %s rms. The errors are standard "
                     "errors, and leave out systematic ones.",
                     fit->rows, rb_say_range(fit->rayleigh, RB_NUMBER).text,
                     rb_say_digits(fit->residual, RB_RATIO, 2).text);
}
