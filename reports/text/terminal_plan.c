#include "reports/text/terminal.h"

#include "reports/text/headline.h"
#include "reports/text/layout.h"
#include "reports/text/remedies.h"

static const double NOTABLE_SPREAD = 0.01; /* between the two helium models */

static rb_words say_goal_spread(const rb_point *goal)
{
    const double spread = goal->helium_model_spread;
    rb_words words = {""};
    if (fabs(spread) > NOTABLE_SPREAD)
        g_snprintf(words.text, sizeof words.text, " The other model's Ra is %s %s there.",
                   rb_say_digits(fabs(spread), RB_RATIO, 2).text, spread < 0 ? "lower" : "higher");
    return words;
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
        rb_print_wrapped(file, 0, "This design %s: see %s below.",
                         rb_verdicts_with(assessment, RB_FAIL) & ~RB_ONLY(RB_VERDICT_GOAL)
                             ? "does not work"
                             : "would not survive being pumped out",
                         barring);
    rb_print_wrapped(file, 0, "%s reaches Ra = %s at Pr = %s, at %s. %s", plan->cell->name,
                     rb_say_number(top->heat.rayleigh).text,
                     rb_say_number(top->mean.fluid.prandtl).text, rb_say_state(&top->mean).text,
                     rest);
    double spread = NAN;
    for (size_t i = 0; i < plan->reach_count; i++)
        spread = fmax(spread, fabs(plan->reach[i].point.helium_model_spread));
    if (!isnan(spread))
        rb_print_wrapped(
            file, 0, "The other helium model moves Ra by %s in the last row, and by %s at most.",
            rb_say_digits(fabs(top->helium_model_spread), RB_RATIO, 2).text,
            rb_say_digits(spread, RB_RATIO, 2).text);
    const rb_point *goal = &assessment->goal_point;
    if (assessment->has_goal_point)
        rb_print_wrapped(
            file, 2, "Goal met at Ra = %s, Pr = %s: %s, ΔT = %s.%s",
            rb_say_number(goal->heat.rayleigh).text, rb_say_number(goal->mean.fluid.prandtl).text,
            rb_quote_state(&goal->mean, goal->heat.rayleigh).both.text,
            rb_say(goal->heat.delta_t, RB_TEMPERATURE_DIFFERENCE).text, say_goal_spread(goal).text);
}

/* For a column whose head has it, to keep the table narrow. */
static rb_words without_unit(rb_words words)
{
    g_strdelimit(words.text, " ", '\0');
    return words;
}

static void print_reach(FILE *file, const rb_plan *plan)
{
    const bool by_density = rb_cell_by_density(plan->cell),
               in_kelvin =
                   rb_unit_for(plan->cell->envelope.temperature.high, RB_TEMPERATURE).offset == 0;
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "Pr", "Ra_max", "strict", in_kelvin ? "T [K]" : "T",
                   by_density ? "kg/m³" : "P", "ΔT", "Q", "limited by", NULL);
    for (size_t i = 0; i < plan->reach_count; i++) {
        const rb_reach *row = &plan->reach[i];
        const rb_point *p = &row->point;
        const rb_state_words state = rb_quote_state(&p->mean, NAN);
        rb_columns_end_row(table);
        if (isinf(row->prandtl_max))
            rb_columns_add(table, "any", NULL);
        else
            rb_columns_addf(table, "≤ %s", rb_say_number(row->prandtl_max).text);
        rb_columns_add(table, rb_say_number(p->heat.rayleigh).text,
                       row->has_strict
                           ? rb_say_digits(row->strict_point.heat.rayleigh, RB_NUMBER, 2).text
                           : "none",
                       (in_kelvin ? without_unit(state.temperature) : state.temperature).text,
                       (by_density ? without_unit(state.fill) : state.fill).text,
                       state.delta_t_max.text, rb_say(p->heat.heater_power, RB_POWER).text,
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
    g_autofree char *unsafe = rb_list_verdicts(rb_unsafe_verdicts(assessment));
    if (*unsafe && !(rb_barring_verdicts(assessment) & ~RB_ONLY(RB_VERDICT_GOAL)))
        rb_print_wrapped(file, 0, "Not shown to be safe to build: see %s.", unsafe);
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
