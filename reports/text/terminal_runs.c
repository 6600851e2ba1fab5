#include "reports/text/terminal.h"

#include "reports/text/layout.h"
#include "reports/text/schedule.h"

enum { SET_DIGITS = 7 }; /* a fill has been rounded to as few as will do */

static rb_words say_rotation(const rb_mean_state *mean)
{
    rb_words words = {""};
    if (rb_rotates(mean))
        g_snprintf(words.text, sizeof words.text, ", at %s for Ek = %s",
                   rb_say_digits(mean->rotation.rate, RB_ROTATION, 4).text,
                   rb_say_number(mean->rotation.ekman).text);
    return words;
}

/* Where the bulk is at rest, no turnover says how long to average. */
static rb_words say_time(double time, bool is_least)
{
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "%s%s", is_least ? "≥ " : "",
               rb_say(time, RB_TIME).text);
    return words;
}

void rb_print_schedule(FILE *file, const rb_schedule *schedule)
{
    const rb_point *rows = (const rb_point *)schedule->rows->data;
    const bool has_leaks = rb_has_surroundings(schedule->cell),
               by_density = rb_cell_by_density(schedule->cell);
    bool is_open = false;
    for (guint i = 0; i < schedule->rows->len; i++) {
        const rb_mean_state *mean = &rows[i].mean;
        rb_print_wrapped(
            file, 2, "Fill %.0f: %s%s, %s, %s, Pr = %s%s. Its window is Ra %s.", rows[i].run.fill,
            rb_is_liquefied(&rows[i]) ? "liquid at " : "",
            rb_say_digits(mean->fluid.temperature, RB_TEMPERATURE, SET_DIGITS).text,
            rb_say_digits(mean->fluid.density, RB_DENSITY, by_density ? SET_DIGITS : 4).text,
            rb_say_digits(mean->fluid.pressure, RB_PRESSURE, by_density ? 4 : SET_DIGITS).text,
            rb_say_number(mean->fluid.prandtl).text, say_rotation(mean).text,
            rb_say_range((rb_range){mean->window.ra_min, mean->window.ra_max}, RB_NUMBER).text);
        rb_columns *table = rb_columns_new();
        rb_columns_add(table, "", "Ra", "top", "bottom", "ΔT", "Q", "f(W)", "f(X)", "time",
                       has_leaks ? "leak" : NULL, NULL);
        for (;; i++) {
            const rb_point *p = &rows[i];
            is_open |= isnan(p->scales.average);
            rb_columns_end_row(table);
            rb_columns_add(table, "", rb_say_number(p->heat.rayleigh).text,
                           rb_say_digits(p->t_top, RB_TEMPERATURE, 6).text,
                           rb_say_digits(p->t_bottom, RB_TEMPERATURE, 6).text,
                           rb_say(p->heat.delta_t, RB_TEMPERATURE_DIFFERENCE).text,
                           rb_say(p->heat.heater_power, RB_POWER).text,
                           rb_say_digits(p->heat.wall_correction, RB_RATIO, 2).text,
                           rb_say_number(p->heat.plate_factor).text,
                           say_time(p->run.time, isnan(p->scales.average)).text,
                           has_leaks ? rb_say_digits(p->heat.heat_leak, RB_RATIO, 2).text : NULL,
                           NULL);
            if (i + 1 == schedule->rows->len || rows[i + 1].run.fill != p->run.fill)
                break;
        }
        rb_columns_print(table, file);
        fputc('\n', file);
    }
    for (guint i = 0; i < schedule->barred->len; i++) {
        const rb_barred *barred = &g_array_index(schedule->barred, rb_barred, i);
        g_autofree char *message = rb_word_barred(schedule, barred);
        rb_print_wrapped(file, 2, "Ra = %s is out of reach: %s.",
                         rb_say_number(barred->rayleigh).text, message);
    }
    if (schedule->fills && !(rb_is_single(schedule->cell->envelope.temperature) &&
                             rb_is_single(rb_cell_fill_range(schedule->cell))))
        rb_print_wrapped(file, 0,
                         "Each fill is at the state where the corrections to its rows are least%s.",
                         rb_goal_conditions(schedule->cell)
                             ? ", which need not be the goal point that 'check' judges"
                             : "");
    if (schedule->fills)
        rb_print_wrapped(file, 0, "Total: %s for %u point%s and %zu fill%s, with %s a fill.",
                         say_time(schedule->total_time, is_open).text, schedule->rows->len,
                         schedule->rows->len == 1 ? "" : "s", schedule->fills,
                         schedule->fills == 1 ? "" : "s",
                         rb_say(schedule->request.fill_time, RB_TIME).text);
}
