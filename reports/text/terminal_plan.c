#include "reports/text/terminal.h"

#include "reports/text/headline.h"
#include "reports/text/layout.h"
#include "reports/text/margins.h"
#include "reports/text/remedies.h"
#include "reports/text/schedule.h"

static rb_words say_fill(const rb_mean_state *mean)
{
    return rb_say_digits(rb_fill_of(mean).value, rb_cell_fill_dimension(mean->cell), 4);
}

static void print_headline(FILE *file, const rb_plan *plan)
{
    const rb_assessment *assessment = plan->assessment;
    const rb_point *top = &plan->reach[plan->reach_count - 1].point;
    g_autoptr(rb_sentences) sentences = rb_word_headline(plan);
    g_ptr_array_add(sentences, NULL);
    g_autofree char *rest = g_strjoinv(" ", (char **)sentences->pdata);
    g_autofree char *barring =
        rb_join_verdicts(rb_barring_verdicts(assessment) & ~RB_ONLY(RB_VERDICT_GOAL), ", ");
    if (*barring)
        rb_print_wrapped(file, 0, "This design does not work: see %s below.", barring);
    rb_print_wrapped(file, 0, "%s reaches Ra = %s at Pr = %s, at %s. %s", plan->cell->name,
                     rb_say_number(top->heat.rayleigh).text,
                     rb_say_number(top->mean.fluid.prandtl).text, rb_say_state(&top->mean).text,
                     rest);
    double spread = NAN;
    for (size_t i = 0; i < plan->reach_count; i++)
        spread = fmax(spread, fabs(plan->reach[i].point.helium_model_spread));
    if (!isnan(spread))
        rb_print_wrapped(
            file, 0,
            "The other helium model moves Ra by %s in the last row, and by up to %s in any.",
            rb_say_digits(fabs(top->helium_model_spread), RB_RATIO, 2).text,
            rb_say_digits(spread, RB_RATIO, 2).text);
    if (assessment->has_goal_point)
        rb_print_wrapped(
            file, 2, "Goal met at Ra = %s, Pr = %s: %s, ΔT = %s.",
            rb_say_number(assessment->goal_point.heat.rayleigh).text,
            rb_say_number(assessment->goal_point.mean.fluid.prandtl).text,
            rb_say_state(&assessment->goal_point.mean).text,
            rb_say(assessment->goal_point.heat.delta_t, RB_TEMPERATURE_DIFFERENCE).text);
}

static void print_reach(FILE *file, const rb_plan *plan)
{
    const bool by_density = rb_cell_by_density(plan->cell);
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "Pr", "Ra_max", "strict", "T", by_density ? "kg/m³" : "P", "ΔT", "Q",
                   "limited by", NULL);
    for (size_t i = 0; i < plan->reach_count; i++) {
        const rb_reach *row = &plan->reach[i];
        const rb_point *p = &row->point;
        rb_columns_end_row(table);
        if (isinf(row->prandtl_max))
            rb_columns_add(table, "any", NULL);
        else
            rb_columns_addf(table, "≤ %s", rb_say_number(row->prandtl_max).text);
        rb_columns_add(table, rb_say_number(p->heat.rayleigh).text,
                       row->has_strict
                           ? rb_say_digits(row->strict_point.heat.rayleigh, RB_NUMBER, 2).text
                           : "none",
                       rb_say_digits(p->mean.fluid.temperature, RB_TEMPERATURE, 4).text,
                       by_density ? rb_say_digits(p->mean.fluid.density, RB_NUMBER, 4).text
                                  : say_fill(&p->mean).text,
                       rb_say(p->heat.delta_t, RB_TEMPERATURE_DIFFERENCE).text,
                       rb_say(p->heat.heater_power, RB_POWER).text,
                       rb_limit_name(p->mean.window.limited_by), NULL);
    }
    rb_columns_print(table, file);
}

/* To keep to one screen, the hardware's verdicts that pass share a line. */
static void print_verdict_table(FILE *file, const rb_assessment *assessment)
{
    rb_columns *table = rb_columns_new();
    g_autoptr(GString) sound = g_string_new(NULL);
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        const rb_verdict *v = &assessment->verdicts[i];
        if (v->status == RB_PASS && rb_verdict_rules[v->id].of_hardware) {
            g_string_append_printf(sound, "%s%s", sound->len ? ", " : "", rb_verdict_name(v));
            continue;
        }
        rb_columns_add(table, rb_status_name(v->status), rb_verdict_name(v),
                       rb_verdict_title(assessment->cell, v->id).text, rb_verdict_extent(v).text,
                       NULL);
        rb_columns_end_row(table);
    }
    rb_columns_print(table, file);
    if (sound->len)
        rb_print_wrapped(file, 6, "%s  %s", rb_status_name(RB_PASS), sound->str);
    if (!isnan(assessment->best.engineering.warm_pressure))
        rb_print_wrapped(
            file, 0, "These loads are for a cold cell. It needs a relief valve for when it warms.");
}

void rb_print_plan(FILE *file, const rb_plan *plan)
{
    const rb_assessment *assessment = plan->assessment;
    if (!plan->reach_count) {
        g_autofree char *message =
            rb_verdict_message(assessment, rb_assessment_verdict(assessment, RB_VERDICT_WINDOW));
        rb_print_wrapped(file, 0, "%s: %s", plan->cell->name, message);
        return;
    }
    print_headline(file, plan);
    fputc('\n', file);
    print_reach(file, plan);
    fputc('\n', file);
    print_verdict_table(file, assessment);
}

void rb_print_verdicts(FILE *file, const rb_assessment *assessment, rb_verdict_set wanted,
                       bool looks_further)
{
    unsigned remedies = 0;
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        const rb_verdict *v = &assessment->verdicts[i];
        if (!(wanted & RB_ONLY(v->id)))
            continue;
        g_autofree char *message = rb_verdict_message(assessment, v);
        g_auto(GStrv) further =
            looks_further ? rb_further_command(assessment, v, assessment->cell->spec) : NULL;
        rb_print_wrapped(file, 6, "%s  %s: %s%s", rb_status_name(v->status), rb_verdict_name(v),
                         message, further ? " " RB_TO_LOOK_FURTHER : "");
        if (further)
            rb_print_command(file, 8, further);
        remedies += v->remedy.count > 0;
    }
    if (remedies > 1)
        rb_print_wrapped(file, 0,
                         "Each remedy is for the cell as it stands. Apply one, then check again.");
}

static void compare_verdicts(rb_columns *table, rb_plan *const *plans, size_t count)
{
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++) {
        if (!rb_any_plan_has(plans, count, id))
            continue;
        rb_columns_add(table, rb_verdict_rules[id].name, NULL);
        for (size_t i = 0; i < count; i++) {
            const rb_verdict *v = rb_assessment_verdict(plans[i]->assessment, id);
            rb_columns_addf(table, "%s%s%s", v ? rb_status_name(v->status) : "-", v ? ", " : "",
                            v ? rb_verdict_extent(v).text : "");
        }
        rb_columns_end_row(table);
    }
}

void rb_print_comparison(FILE *file, rb_plan *const *plans, size_t count)
{
    static const char *const at_best[] = {
        "rayleigh",     "prandtl",    "temperature",     "pressure",           "delta_t",
        "heater_power", "limited_by", "wall_correction", "plate_factor_bound", "plate_criterion",
        "time_turnover"};
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "", NULL);
    for (size_t i = 0; i < count; i++)
        rb_columns_add(table, plans[i]->cell->name, NULL);
    rb_columns_end_row(table);
    rb_columns_add(table, "fluid", NULL);
    for (size_t i = 0; i < count; i++)
        rb_columns_addf(table, "%s, %s", plans[i]->cell->fluid_name,
                        rb_say_volume(rb_cell_volume(plans[i]->cell)).text);
    rb_columns_end_row(table);
    for (size_t step = 0; step < RB_MAX_REACH - 1; step++) {
        rb_columns_addf(table, "Ra_max at Pr ≤ %s", rb_say_number(rb_reach_prandtl[step]).text);
        for (size_t i = 0; i < count; i++) {
            const rb_reach *row = rb_reach_within(plans[i], rb_reach_prandtl[step]);
            rb_columns_add(table, row ? rb_say_number(row->point.heat.rayleigh).text : "-", NULL);
        }
        rb_columns_end_row(table);
    }
    for (size_t k = 0; k < RB_COUNT(at_best); k++) {
        rb_columns_addf(table, "best: %s", at_best[k]);
        for (size_t i = 0; i < count; i++) {
            const rb_assessment *assessment = plans[i]->assessment;
            rb_columns_add(
                table,
                assessment->has_best
                    ? rb_say_quantity(rb_quantity_at(at_best[k]), &assessment->best, 3).text
                    : "-",
                NULL);
        }
        rb_columns_end_row(table);
    }
    compare_verdicts(table, plans, count);
    rb_columns_print(table, file);
}

/* Rounded inward like the ends of its interval, so that it lies between them as printed. */
static rb_words say_design(const rb_sizing *sizing, size_t key)
{
    const GArray *intervals = sizing->intervals[key];
    const bool at_top =
        intervals->len && sizing->design[key] >= g_array_index(intervals, rb_range, 0).high;
    return rb_say_rounded(sizing->design[key], sizing->varied[key].key->dimension, 6,
                          at_top ? -1 : +1);
}

static void print_sizing_headline(FILE *file, const rb_sizing *sizing)
{
    const rb_aim *aim = &sizing->aim;
    g_autofree char *goal = rb_goal_describe(sizing->cell);
    const char *corners = aim->robust ? " at every corner of its doubts" : "";
    if (!sizing->feasible) {
        rb_print_wrapped(file, 0,
                         "No design in these ranges %s%s%sholds together%s. The nearest miss:",
                         *goal ? "meets the goal (" : "", goal, *goal ? ") and " : "", corners);
        return;
    }
    g_autoptr(GString) subject = g_string_new("least design");
    if (aim->key)
        g_string_printf(subject, "design of least %s", aim->key->path);
    if (aim->quantity)
        g_string_printf(
            subject, "design of least %s (%s)", aim->quantity->key,
            rb_say_quantity(aim->quantity, rb_design_point(sizing->assessment), 3).text);
    rb_print_wrapped(file, 0, "The %s that works%s%s%s%s holds %s of fluid:", subject->str,
                     *goal ? " and meets the goal (" : "", goal, *goal ? ")" : "", corners,
                     rb_say_volume(rb_cell_volume(sizing->cell)).text);
}

void rb_print_sizing(FILE *file, const rb_sizing *sizing)
{
    const rb_assessment *assessment = sizing->assessment;
    print_sizing_headline(file, sizing);
    rb_columns *table = rb_columns_new();
    for (size_t i = 0; i < sizing->count; i++) {
        const rb_key *key = sizing->varied[i].key;
        rb_columns_add(table, "", key->path, say_design(sizing, i).text, NULL);
        for (guint k = 0; k < sizing->intervals[i]->len; k++)
            rb_columns_addf(
                table, "%s %s",
                k                                                                ? "and from"
                : rb_is_single(g_array_index(sizing->intervals[i], rb_range, k)) ? "works only at"
                                                                                 : "works from",
                rb_say_limits(g_array_index(sizing->intervals[i], rb_range, k), key->dimension)
                    .text);
        rb_columns_end_row(table);
    }
    rb_columns_print(table, file);
    g_autofree char *unsafe = rb_word_unsafe(rb_unsafe_verdicts(assessment));
    if (sizing->feasible && unsafe)
        rb_print_wrapped(file, 0, "%s", unsafe);
    fputc('\n', file);
    rb_print_verdicts(file, assessment,
                      sizing->feasible ? ~rb_verdicts_with(assessment, RB_PASS)
                                       : rb_barring_verdicts(assessment),
                      false);
    if (sizing->margins && !rb_barring_verdicts(assessment))
        rb_print_worst(file, sizing->margins);
}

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
    const bool has_leaks = rb_has_surroundings(schedule->cell);
    bool is_open = false;
    for (guint i = 0; i < schedule->rows->len; i++) {
        const rb_mean_state *mean = &rows[i].mean;
        rb_print_wrapped(
            file, 2, "Fill %.0f: %s%s, %s, %s, Pr = %s%s. Its window is Ra %s.", rows[i].run.fill,
            rb_is_liquefied(&rows[i]) ? "liquid at " : "",
            rb_say(mean->fluid.temperature, RB_TEMPERATURE).text,
            rb_say(mean->fluid.density, RB_DENSITY).text,
            rb_say_digits(mean->fluid.pressure, RB_PRESSURE, 4).text,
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
    if (schedule->fills)
        rb_print_wrapped(file, 0, "Total: %s for %u point%s and %zu fill%s, with %s a fill.",
                         say_time(schedule->total_time, is_open).text, schedule->rows->len,
                         schedule->rows->len == 1 ? "" : "s", schedule->fills,
                         schedule->fills == 1 ? "" : "s",
                         rb_say(schedule->request.fill_time, RB_TIME).text);
}
